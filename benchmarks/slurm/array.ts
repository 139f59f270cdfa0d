/**
 * Runs a benchmark's shards as a Slurm job array. Each task writes a file of its own into a folder beside the
 * results, which must be on a file system that the nodes share. The files are merged when the array has
 * ended, and the shards that still lack rows are submitted again.
 */

import { existsSync, rmSync, statSync } from "node:fs";
import { InputError } from "../../src/core/errors.js";
import { counted } from "../../src/show/amounts.js";
import { isProgram } from "../outside/external.js";
import type { Benchmark } from "../run/benchmark.js";
import { Leftovers } from "../run/leftovers.js";
import { type Plan, planOf, STANDARD_INPUT } from "../run/plan.js";
import { tell } from "../run/progress.js";
import { recordPath } from "../run/results/record.js";
import type { Summary } from "../run/summary.js";
import { failureOf, follow } from "./follow.js";
import { Gathering } from "./gather.js";
import { Job } from "./job.js";
import { SbatchOptions } from "./options.js";
import { Request } from "./request.js";
import { guard, submit } from "./submit.js";

export interface Cluster {
  readonly shards: number;
  /** More arguments for sbatch. */
  readonly sbatch: readonly string[];
}

/** Submitting ends after this many arrays in a row that add no row. */
const MOST_FUTILE_ROUNDS = 2;

export async function runOnSlurm(benchmark: Benchmark, cluster: Cluster): Promise<Summary> {
  // The tasks need no terminal, so one that has gone is no reason to stop.
  process.stderr.on("error", () => {});
  const out = ensureShareable(benchmark);
  const options = new SbatchOptions(cluster.sbatch);
  const clusters = options.value("clusters");
  const plan = await planOf(benchmark);
  const request = await Request.of(benchmark, options);
  const isNew = !existsSync(out);
  const gathering = await Gathering.open(out, benchmark, plan, { clusters });
  const { folder, summary, done } = gathering;
  const leftovers = new Leftovers();

  let { shards } = cluster;
  let last: Job | undefined;
  for (let futile = 0; ; ) {
    const left = runsLeft(plan, done, shards);
    const indices = [...left.keys()].sort((a, b) => a - b);
    if (left.size === 0) break;
    if (indices[indices.length - 1] > request.mostShards) {
      shards = request.mostShards;
      tell(`the cluster takes fewer tasks at once, so the runs go into ${counted(shards, "shard")}`);
      last = undefined;
      continue;
    }
    const failure = last && (await failureOf(last, indices[0]));
    if (futile === MOST_FUTILE_ROUNDS) {
      const runs = counted(plan.count(done), "run");
      summary.abandon(`${runs} could not be made: ${failure}\nSee the logs in ${folder.path}, then --resume`);
      break;
    }
    if (failure) tell(failure);
    process.stderr.write(
      `Submitting ${counted(left.size, "shard")} of ${shards}, ${counted(done.size, "row")} so far.\n`,
    );
    folder.prepare({
      ...benchmark,
      paths: plan.files,
      shard: [0, shards],
      directory: process.cwd(),
      searchPath: /(^|,)PATH=/.test(options.value("export") ?? "") ? undefined : process.env.PATH,
    });
    const job = new Job(folder, clusters);
    const array = shards > 1 ? [`--array=${ranges(indices)}${options.throttle}`] : [];
    const resources = request.resources([...left.values()].reduce((a, b) => Math.max(a, b)));
    const refusal = await runJob(job, indices, [...array, ...resources, ...options.words], leftovers);
    const before = done.size;
    gathering.merge();
    last = refusal ? undefined : job;
    if (!refusal) futile = done.size > before ? 0 : futile + 1;
    else if (!request.backDown(refusal.cause, left.size)) {
      folder.remove();
      // The command can then be mended and given again as it is.
      if (isNew && done.size === 0) for (const path of [out, recordPath(out)]) rmSync(path, { force: true });
      throw new InputError(`${refusal.outcome}: ${refusal.cause}`);
    }
  }
  await leftovers.close();
  gathering.file.close();
  if (plan.count(done) === 0) folder.remove();
  return summary;
}

/** Gives the results' file. */
function ensureShareable({ out, shard, paths, axioms = [] }: Benchmark): string {
  if (out === undefined) throw new InputError("--slurm needs --out, on a file system that the nodes share");
  if (shard) throw new InputError("--slurm makes the shards itself; say how many with --shards");
  if (paths.includes(STANDARD_INPUT))
    throw new InputError("the nodes cannot read standard input; name a file");
  for (const path of [out, ...paths, ...axioms].filter((path) => existsSync(path))) {
    const stats = statSync(path);
    if (/^\/dev\/(stdin|fd\/)/.test(path) || !(stats.isFile() || stats.isDirectory()))
      throw new InputError("the nodes cannot share a pipe or a device; name a file").within(path);
  }
  const missing = ["sbatch", "squeue", "scancel"].find((program) => !isProgram(program));
  if (missing) throw new InputError(`--slurm needs ${missing}, which is not on the PATH`);
  return out;
}

/** By shard, for those that have any. */
function runsLeft(plan: Plan, done: ReadonlySet<string>, shards: number): Map<number, number> {
  const left = new Map<number, number>();
  for (const { turn } of plan.runs(done)) {
    const shard = (turn % shards) + 1;
    left.set(shard, (left.get(shard) ?? 0) + 1);
  }
  return left;
}

/** Ascending numbers as `1-3,7`. */
function ranges(indices: readonly number[]): string {
  const firsts = indices.filter((index, at) => indices[at - 1] !== index - 1);
  const lasts = indices.filter((index, at) => indices[at + 1] !== index + 1);
  return firsts.map((first, at) => (first === lasts[at] ? first : `${first}-${lasts[at]}`)).join();
}

/** Returns when no task of the job is alive, with the reason if the cluster would not run it. */
async function runJob(
  job: Job,
  shards: readonly number[],
  options: readonly string[],
  leftovers: Leftovers,
): Promise<{ outcome: string; cause: string } | undefined> {
  let release = guard(job, leftovers);
  job.record();
  const { cluster, refusal } = await submit(job, options, leftovers);
  if (cluster !== undefined) {
    job.clusters = cluster;
    job.record();
    const former = release;
    release = guard(job, leftovers);
    former();
  }
  const obstacle = refusal ? undefined : await follow(job, shards);
  if (!job.isWanted)
    throw new InputError("another stoup bench has taken it over, or it was deleted").within(job.folder.path);
  if (refusal || obstacle) await job.stop();
  job.forget();
  release();
  if (refusal) return { outcome: "sbatch did not take the job", cause: refusal };
  const outcome = `the job could never start with ${options.join(" ")}, and is cancelled`;
  return obstacle ? { outcome, cause: obstacle } : undefined;
}
