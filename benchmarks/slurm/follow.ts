/** Waits for a job, and finds out why it waits or has failed. */

import { tell } from "../run/progress.js";
import { pause, quoted } from "./clients.js";
import type { Job } from "./job.js";

/** The reasons for which a task would wait for ever. */
const HOPELESS =
  /^(Partition(Config|TimeLimit|NodeLimit)|BadConstraints|DependencyNeverSatisfied|MaxMemPerLimit|QOSMin\w+|\w+NotAllowed|\w+Max\w+Per(Job|Node)(Limit)?)$/;
/** A new job has this reason for any limit of its partition, until the scheduler has had a look and names the limit. */
const [VAGUE, FIRST_LOOK_MS] = ["PartitionConfig", 5000];
/** How long squeue may fail before we give up. */
const OUTAGE_MS = 3_600_000;
const LOG_LINES = 5;
const LOG_CHARACTERS = 1000;

/** Returns when the tasks of these shards have ended, or else with the reason why they never start. */
export async function follow(job: Job, shards: readonly number[]): Promise<string | undefined> {
  const told = new Set<string>();
  const tellOnce = (message: string): void => {
    if (!told.has(message)) tell(message);
    told.add(message);
  };
  const started = performance.now();
  for (let answered = started; ; await pause(started)) {
    const tasks = await job.tasks();
    if (!Array.isArray(tasks)) {
      if (shards.every((shard) => job.folder.isFinished(shard))) return undefined;
      if (performance.now() - answered > OUTAGE_MS) throw tasks;
      tellOnce(`${tasks.message}; the tasks go on, and it is tried again`);
      continue;
    }
    answered = performance.now();
    if (tasks.length === 0) return undefined;
    if (tasks.some(({ state }) => state !== "PENDING")) continue;
    const [{ id, reason, partitions }] = tasks;
    if (reason === VAGUE && answered - started < FIRST_LOOK_MS) continue;
    // With several partitions, the reason may hold for one alone.
    if (HOPELESS.test(reason) && !partitions.includes(",")) return reason;
    if (reason !== "None") tellOnce(`the job ${id.split("_")[0]} waits to start: ${reason}`);
  }
}

/** What Slurm and the log say of the task that has left this shard unfinished. */
export async function failureOf(job: Job, shard: number): Promise<string> {
  const tasks = await job.tasks("all");
  const task = Array.isArray(tasks)
    ? (tasks.find(({ id }) => id.endsWith(`_${shard}`)) ?? tasks[0])
    : undefined;
  const state = task ? ` as ${task.state}${task.reason === "None" ? "" : ` (${task.reason})`}` : "";
  // The log of a job that is no array has a number that no shard has.
  const logs = job.folder.matching(new RegExp(`^${job.name}.*\\.log$`)).map(([name]) => name);
  const log =
    logs.find((name) => name.endsWith(`-${shard}.log`)) ?? (logs.length === 1 ? logs[0] : undefined);
  const ending = `the task of shard ${shard} ended${state}`;
  if (log === undefined) return `${ending}, and left no log in ${job.folder.path}`;
  const lines = (job.folder.read(log) ?? "")
    .split(/[\n\0]/)
    .filter((line) => /\w/.test(line) && !/^\s+at |^Node\.js v|^\d+\/\d+ runs, /.test(line));
  const last = quoted(lines.slice(-LOG_LINES).join("\n")).slice(-LOG_CHARACTERS);
  return last ? `${ending}; its log ends: ${last}` : ending;
}
