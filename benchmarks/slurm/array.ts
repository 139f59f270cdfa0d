/**
 * Runs a benchmark's shards as a Slurm job array. Each task writes a file of its own into a folder beside the
 * results, which must be on a file system that the nodes share. The files are merged when the array has
 * ended, and the shards that still lack rows are submitted again.
 */

import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { InputError } from "../../src/core/errors.js";
import { compiled } from "../../src/oracle/package.js";
import { counted } from "../../src/show/amounts.js";
import { isProgram } from "../outside/external.js";
import type { Benchmark } from "../run/benchmark.js";
import { sortOut } from "../run/earlier.js";
import { Leftovers } from "../run/leftovers.js";
import { planOf, STANDARD_INPUT } from "../run/plan.js";
import { ResultFile } from "../run/results/csv.js";
import { readResults } from "../run/results/read.js";
import { keyOf } from "../run/results/row.js";
import { Summary } from "../run/summary.js";

export interface Cluster {
  readonly shards: number;
  /** More arguments for sbatch. */
  readonly sbatch: readonly string[];
}

/** Submitting ends after this many arrays in a row that add no row. */
const MOST_FUTILE_ROUNDS = 2;

export async function runOnSlurm(benchmark: Benchmark, { shards, sbatch }: Cluster): Promise<Summary> {
  const { out } = benchmark;
  if (out === undefined) throw new InputError("--slurm needs --out, on a file system that the nodes share");
  if (benchmark.shard) throw new InputError("--slurm makes the shards itself; say how many with --shards");
  if (benchmark.paths.includes(STANDARD_INPUT))
    throw new InputError("the nodes cannot read standard input; name a file");
  if (!isProgram("sbatch")) throw new InputError("--slurm needs sbatch, which is not on the PATH");
  const plan = await planOf(benchmark);
  const folder = resolve(`${out}.shards`);
  if (existsSync(folder) && !benchmark.resume && !benchmark.force) {
    throw new InputError(
      "it has rows of an earlier run; go on with --resume, or drop them with --force",
    ).within(folder);
  }
  const file = await ResultFile.open(out, benchmark, plan);
  if (benchmark.force) rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  const summary = new Summary();
  const done = new Set(file.earlier.map(keyOf));
  for (const row of file.earlier) summary.add(row);
  const merge = (): void => {
    for (const path of readdirSync(folder).map((name) => join(folder, name))) {
      if (path.endsWith(".warnings")) {
        summary.warnings.addSaved(readFileSync(path, "utf8"));
        rmSync(path);
      }
      if (!path.endsWith(".csv")) continue;
      for (const row of statSync(path).size > 0 ? sortOut(readResults(path).rows, plan).kept : []) {
        if (done.has(keyOf(row)) || row.timeout_ms !== benchmark.timeoutMs) continue;
        done.add(keyOf(row));
        file.add(row);
        summary.add(row);
      }
      rmSync(path);
    }
  };
  const unfinished = (): number[] =>
    Array.from({ length: shards }, (_, at) => at + 1).filter(
      (shard) => !plan.runs(done, [shard, shards]).next().done,
    );

  const leftovers = new Leftovers();
  const order = join(folder, "benchmark.json");
  // JSON has no Infinity, so the limits go as text.
  const limits = { timeoutMs: `${benchmark.timeoutMs}`, memoryMb: `${benchmark.memoryMb}` };
  writeFileSync(
    order,
    JSON.stringify({ ...benchmark, ...limits, shard: [0, shards], alsoDone: resolve(out) }),
  );
  merge();
  for (let futile = 0, left = unfinished(); left.length > 0; left = unfinished()) {
    if (futile === MOST_FUTILE_ROUNDS) {
      summary.abandon(
        `${counted(plan.count(done, [1, 1]), "run")} could not be made; see the logs in ${folder}, then --resume`,
      );
      break;
    }
    process.stderr.write(
      `Submitting ${counted(left.length, "shard")} of ${shards}, ${counted(done.size, "row")} so far.\n`,
    );
    const before = done.size;
    await submit(left, folder, order, benchmark, sbatch, leftovers);
    merge();
    futile = done.size > before ? 0 : futile + 1;
  }
  await leftovers.close();
  file.close();
  if (unfinished().length === 0) rmSync(folder, { recursive: true, force: true });
  return summary;
}

async function submit(
  shards: readonly number[],
  folder: string,
  order: string,
  { jobs }: Benchmark,
  more: readonly string[],
  leftovers: Leftovers,
): Promise<void> {
  // The script only runs its arguments, so no path passes through the shell.
  const script = join(folder, "task.sh");
  writeFileSync(script, '#!/bin/sh\nexec "$@"\n');
  const name = `stoup-${randomUUID().slice(0, 8)}`;
  const task = [process.execPath, fileURLToPath(compiled("benchmarks/slurm/task.js")), order];
  const logs = join(folder.replaceAll("%", "%%"), "%A-%a.log");
  const options = [
    "--wait",
    "--parsable",
    `--array=${shards}`,
    `--cpus-per-task=${jobs}`,
    `--output=${logs}`,
    ...more,
    `--job-name=${name}`,
  ];
  const forgetJob = leftovers.track({ command: ["scancel", `--name=${name}`] });
  const child = spawn("sbatch", [...options, script, ...task], { stdio: ["ignore", "pipe", "pipe"] });
  const forget = leftovers.track({ pid: child.pid as number });
  const [job, complaint] = await Promise.all([text(child.stdout), text(child.stderr)]);
  forget();
  forgetJob();
  if (!/^\d+/m.test(job)) throw new InputError(`sbatch did not take the job: ${complaint.trim()}`);
}
