/** Brings the rows that tasks have written into the results, each once. */

import { closeSync, existsSync, fsyncSync, openSync, readFileSync, rmSync } from "node:fs";
import { InputError } from "../../src/core/errors.js";
import { counted } from "../../src/show/amounts.js";
import type { Benchmark } from "../run/benchmark.js";
import { sortOut } from "../run/earlier.js";
import type { Plan } from "../run/plan.js";
import { tell } from "../run/progress.js";
import { ResultFile } from "../run/results/csv.js";
import { readResults } from "../run/results/read.js";
import { recordPath } from "../run/results/record.js";
import { keyOf, type Row } from "../run/results/row.js";
import { Summary } from "../run/summary.js";
import { ShardFolder } from "./folder.js";
import { Job } from "./job.js";

export class Gathering {
  readonly summary = new Summary();
  /** The keys of the rows so far. */
  readonly done = new Set<string>();

  /** Opens the results, and settles what an earlier start on Slurm has left: its tasks first, and then its rows. */
  static async open(
    out: string,
    benchmark: Benchmark,
    plan: Plan,
    onSlurm?: { clusters?: string },
  ): Promise<Gathering> {
    const folder = new ShardFolder(out);
    if (folder.exists && !benchmark.force) ensureResumable(folder, benchmark);
    const gathering = new Gathering(folder, await ResultFile.open(out, benchmark, plan), benchmark, plan);
    if (benchmark.force) folder.drop();
    const queued = onSlurm || folder.exists ? await Job.queued(folder, onSlurm?.clusters) : [];
    const jobs = [...queued, ...Job.recorded(folder)];
    for (const job of new Map(jobs.map((job) => [job.name, job])).values()) {
      tell(`stopping what is left of the job ${job.name}, from an earlier start`);
      await job.stop();
    }
    if (!folder.isDropped) gathering.merge();
    folder.remove();
    return gathering;
  }

  private constructor(
    readonly folder: ShardFolder,
    readonly file: ResultFile,
    private readonly benchmark: Benchmark,
    private readonly plan: Plan,
  ) {
    for (const row of file.earlier) this.note(row);
  }

  /** Takes the shards' rows, and deletes their files. No task may be alive. */
  merge(): void {
    const { folder } = this;
    const shards = folder.shards();
    if (shards.length === 0) return;
    const { kept, stale } = sortOut(
      shards.flatMap((shard) => this.rowsOf(shard)),
      this.plan,
    );
    for (const row of kept.filter((row) => !this.done.has(keyOf(row)))) {
      this.file.add(row);
      this.note(row);
    }
    const lost = stale.filter((row) => !this.done.has(keyOf(row)));
    if (lost.length > 0)
      tell(
        `${folder.path}: a task saw another problem than is there now in ${counted(lost.length, "row")}, first ${lost[0].problem}; those are left out`,
      );
    // If this machine crashes, the rows must be in one of the two places.
    const descriptor = openSync(folder.out, "a");
    fsyncSync(descriptor);
    closeSync(descriptor);
    for (const shard of shards) {
      this.takeWarnings(folder.warnings(shard));
      for (const path of [folder.warnings(shard), folder.rows(shard), recordPath(folder.rows(shard))])
        rmSync(path, { recursive: true, force: true });
    }
  }

  private note(row: Row): void {
    this.done.add(keyOf(row));
    this.summary.add(row);
  }

  private rowsOf(shard: number): Row[] {
    const path = this.folder.rows(shard);
    if (this.folder.isEmpty(shard)) return [];
    try {
      const { rows, hasHoles } = readResults(path);
      if (hasHoles)
        tell(`${path}: it is damaged by zeros, as after a crash; the rows that were there are run again`);
      const { timeoutMs, memoryMb } = this.benchmark;
      if (
        rows.every((row) => row.timeout_ms === timeoutMs) &&
        (recordedMemory(path) ?? memoryMb) === memoryMb
      )
        return rows;
      tell(`${path}: it was made under other limits; its rows are run again`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      tell(`${error.message}; it is damaged, and its rows are run again`);
    }
    return [];
  }

  private takeWarnings(path: string): void {
    try {
      if (existsSync(path)) this.summary.warnings.addSaved(readFileSync(path, "utf8"));
    } catch {
      tell(`${path}: it is damaged, and its warnings are lost`);
    }
  }
}

/** Nothing if the shard's record is lost or damaged: the order has the limits too. */
function recordedMemory(shard: string): number | undefined {
  try {
    return JSON.parse(readFileSync(recordPath(shard), "utf8")).limits.memoryMb ?? Infinity;
  } catch {
    return undefined;
  }
}

function ensureResumable(folder: ShardFolder, benchmark: Benchmark): void {
  const refusal = (why: string): InputError => new InputError(why).within(folder.path);
  if (!benchmark.resume)
    throw refusal("it has rows of an earlier run; go on with --resume, or drop them with --force");
  if (folder.isDropped || folder.shards().length + Job.recorded(folder).length === 0) return;
  const order = folder.readOrder();
  if (!order) tell(`${folder.path}: its benchmark.json is damaged, so the shards' options are not known`);
  const [before, now] = [settingsOf(order ?? benchmark), settingsOf(benchmark)];
  for (const [subject, setting] of before) {
    if ((now.get(subject) ?? setting) !== setting)
      throw refusal(`it was made with ${setting}, not ${now.get(subject)}; resume with the same`);
  }
}

/** What a row depends on, in the words of the command line. A prover may come or go, but not change. */
function settingsOf(benchmark: Benchmark): Map<string, string> {
  const { timeoutMs, memoryMb, input, translate, axioms = [], external = [] } = benchmark;
  const flagged = (flag: string, values: readonly string[] = [], start = ""): string[] =>
    values.filter((value) => value.startsWith(start)).map((value) => `${flag} ${value}`);
  const provers = external.map((command): [string, string] => {
    const start = command.slice(0, command.indexOf("=") + 1);
    const words = [
      `--external ${command}`,
      ...flagged("--valid-pattern", benchmark.validPattern, start),
      ...flagged("--invalid-pattern", benchmark.invalidPattern, start),
      ...flagged("--external-logics", benchmark.externalLogics, start),
      ...flagged("--external-exits", benchmark.externalExits, start),
    ];
    return [start, words.join(" ")];
  });
  return new Map([
    ["timeout", `--timeout ${timeoutMs / 1000}`],
    ["memory", `--memory ${memoryMb}`],
    ["input", input ? `--input ${input}` : "no --input"],
    ["translate", translate ? "--translate" : "no --translate"],
    ["axioms", flagged("--axioms", axioms).sort().join(" ") || "no --axioms"],
    ...provers,
  ]);
}
