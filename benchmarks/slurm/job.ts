/**
 * A job of ours in Slurm's queue. It is known by a name of its own, which it has before sbatch has answered.
 *
 * The shards' folder records it as NAME.job. A task makes its shard's file, and begins only if it then finds that
 * record. To stop the job, the record is first renamed. So a task either shows in the folder or never writes a
 * row, even if its job reaches the queue after we have looked.
 */

import { randomUUID } from "node:crypto";
import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../src/core/errors.js";
import { replaceFile } from "../run/results/record.js";
import { ask, pause } from "./clients.js";
import type { ShardFolder } from "./folder.js";

export interface Task {
  /** With the index, as in `12_3`. */
  readonly id: string;
  readonly state: string;
  readonly partitions: string;
  readonly reason: string;
}

/** Stopping is given up after this many failures of squeue or scancel in a row. */
const MOST_FAILURES = 4;
const RECORD = /^(stoup-[\da-f]+)\.(job|stopping)$/;

export class Job {
  private readonly wanted: string;
  private readonly stopping: string;

  constructor(
    readonly folder: ShardFolder,
    public clusters?: string,
    readonly name = `stoup-${randomUUID().slice(0, 8)}`,
  ) {
    this.wanted = join(folder.path, `${name}.job`);
    this.stopping = join(folder.path, `${name}.stopping`);
  }

  /** Those that the folder records. */
  static recorded(folder: ShardFolder): Job[] {
    return folder.matching(RECORD).map(([, name]) => {
      // The harness before us may be renaming it just now.
      const text = folder.read(`${name}.job`) ?? folder.read(`${name}.stopping`) ?? "";
      return new Job(folder, /^--clusters=(.+)\n$/.exec(text)?.[1], name);
    });
  }

  /** Those that run the folder's script. The first release kept no record, and a user may delete the folder. */
  static async queued(folder: ShardFolder, clusters?: string): Promise<Job[]> {
    const lines = await ask("squeue", ["--noheader", "--all", "--me", "--format=%j %o "], clusters);
    const names = (Array.isArray(lines) ? lines : []).flatMap((line) => {
      const [name] = line.split(" ");
      return RECORD.test(`${name}.job`) && line.startsWith(`${name} ${folder.script} `) ? name : [];
    });
    return [...new Set(names)].map((name) => new Job(folder, clusters, name));
  }

  /** The arguments that pick it out for squeue and scancel, as a user would type them. */
  get selection(): string {
    return `${this.clusters === undefined ? "" : `--clusters=${this.clusters} `}--name=${this.name}`;
  }

  get isWanted(): boolean {
    return existsSync(this.wanted);
  }

  get isRecorded(): boolean {
    return this.isWanted || existsSync(this.stopping);
  }

  record(): void {
    replaceFile(this.wanted, this.clusters === undefined ? "" : `--clusters=${this.clusters}\n`);
  }

  forget(): void {
    for (const path of [this.wanted, this.stopping]) rmSync(path, { force: true });
  }

  /** Those that have not ended, or else all that Slurm still knows. */
  async tasks(which: "live" | "all" = "live"): Promise<Task[] | InputError> {
    const states = which === "all" ? ["--states=all"] : [];
    const args = ["--noheader", "--all", `--name=${this.name}`, ...states, "--format=%i|%T|%P|%r"];
    const lines = await ask("squeue", args, this.clusters);
    if (!Array.isArray(lines)) return lines;
    return lines.map((line) => {
      const [id, state, partitions = "", reason = ""] = line.split("|");
      return { id, state, partitions, reason };
    });
  }

  /** No task begins after this. */
  revoke(): void {
    try {
      renameSync(this.wanted, this.stopping);
    } catch {
      // It was revoked before, or never recorded.
    }
  }

  /** Cancels it and waits until it has left the queue. If Slurm cannot be reached, it throws if a task may be alive. */
  async stop(): Promise<void> {
    this.revoke();
    const started = performance.now();
    for (let failures = 0, isCancelled = false; ; await pause(started)) {
      const cancelling = isCancelled ? [] : await ask("scancel", [`--name=${this.name}`], this.clusters);
      const tasks = await this.tasks();
      if (Array.isArray(tasks) && tasks.length === 0) return this.forget();
      isCancelled = Array.isArray(tasks) && tasks.every(({ state }) => state === "COMPLETING");
      const failure = [tasks, cancelling].find((answer) => answer instanceof InputError);
      failures = failure ? failures + 1 : 0;
      if (failures < MOST_FAILURES) continue;
      if (this.folder.unfinished().length === 0) return;
      throw new InputError(
        `tasks of the job ${this.name} may still be writing here, and ${failure?.message}; ` +
          `--resume when Slurm answers, or delete ${this.name}.stopping if the job has ended`,
      ).within(this.folder.path);
    }
  }
}
