/** What we ask of the cluster for each task, and what we settle for if it does not give that. */

import { counted } from "../../src/show/amounts.js";
import type { Benchmark } from "../run/benchmark.js";
import { tell } from "../run/progress.js";
import { ask } from "./clients.js";
import type { SbatchOptions } from "./options.js";

/** Beyond its timeout, a run may have to be killed and its worker replaced. */
const RUN_MARGIN_MS = 2000;
const TIME_FACTOR = 1.1;
/** For a task to start and read the problems. */
const START_MINUTES = 5;
/** What a worker holds before its run or gains between two looks at it, and what the task holds itself. */
const [WORKER_MB, TASK_MB] = [256, 512];
/** Slurm's counters overflow not far above these, so more is asked for as no limit. */
const [MOST_MINUTES, MOST_MB] = [365 * 24 * 60, 2 ** 31];

/** What sbatch or squeue says when there is too much of a thing. */
const TOO_LONG = /time ?limit|MaxWall|MinutesPerJob/i;
const TOO_LARGE = /memory|MaxMem/i;
const NO_SUCH_NODE = /node configuration|PartitionConfig|BadConstraints/;
const TOO_MANY = /job array specification|submit ?job|MaxSubmit|queue full|unable to accept job/i;

/** What the cluster tells of its limits. One that it does not tell is `Infinity`. */
interface Offer {
  readonly minutes: number;
  readonly nodeMb: number;
  /** The most that one job may have of a node. */
  readonly jobMb: number;
  readonly tasks: number;
}

export class Request {
  /** The highest index that a task may have. */
  mostShards: number;
  private asksTime: boolean;
  /** The values of `--mem` that are left to try. */
  private readonly memories: number[] = [];
  private readonly neededMb: number;
  private isCutShort = false;

  static async of(benchmark: Benchmark, options: SbatchOptions): Promise<Request> {
    return new Request(benchmark, options, await offerOf(options));
  }

  private constructor(
    private readonly benchmark: Benchmark,
    private readonly options: SbatchOptions,
    private readonly offer: Offer,
  ) {
    this.mostShards = Math.max(1, offer.tasks);
    this.asksTime = !options.value("time");
    this.neededMb = Math.ceil(benchmark.jobs * (benchmark.memoryMb + WORKER_MB) + TASK_MB);
    if (["mem", "mem-per-cpu", "mem-per-gpu"].some((name) => options.value(name))) return;
    if (this.neededMb < MOST_MB) this.memories.push(this.neededMb);
    // 0 is all that a node has. A node whose memory nobody has told Slurm has 1 MB.
    if (offer.nodeMb > 1)
      this.memories.push(offer.jobMb < Math.min(offer.nodeMb, this.neededMb) ? offer.jobMb : 0);
  }

  /** The options for tasks that have at most this many runs. */
  resources(runs: number): string[] {
    return [
      ...(this.options.value("cpus-per-gpu") ? [] : [`--cpus-per-task=${this.benchmark.jobs}`]),
      ...(this.asksTime ? [`--time=${this.time(runs)}`] : []),
      // Slurm drops a job whose least time would pass its deadline.
      ...(this.asksTime && this.options.value("deadline") ? ["--time-min=1"] : []),
      ...this.memories.slice(0, 1).map((megabytes) => `--mem=${megabytes}`),
    ];
  }

  /** Asks for less from now on, if what we chose may be why the cluster does not run these tasks. */
  backDown(cause: string, tasks: number): boolean {
    const { nodeMb, jobMb } = this.offer;
    const isTooLarge =
      TOO_LARGE.test(cause) || (NO_SUCH_NODE.test(cause) && this.memories[0] > Math.min(nodeMb, jobMb));
    if (this.memories.length > 0 && isTooLarge) {
      const refused = this.memories.shift();
      const instead = this.memories.length > 0 ? "all the memory that it gives on a node" : "no --mem";
      tell(
        `the cluster refuses --mem=${refused} (${cause}), so the tasks ask for ${instead}; a run may be killed below its --memory`,
      );
    } else if (this.asksTime && TOO_LONG.test(cause)) {
      this.asksTime = false;
      tell(`the cluster refuses our --time (${cause}), so the tasks get its default`);
    } else if (this.mostShards > 1 && TOO_MANY.test(cause)) {
      this.mostShards = Math.ceil(tasks / 2);
    } else return false;
    return true;
  }

  private time(runs: number): number | string {
    const { timeoutMs, jobs } = this.benchmark;
    const runsMs = Math.ceil(runs / jobs) * (timeoutMs + RUN_MARGIN_MS);
    const needed = Math.ceil((TIME_FACTOR * runsMs) / 60_000) + START_MINUTES;
    const { minutes } = this.offer;
    if (needed > minutes && !this.isCutShort) {
      this.isCutShort = true;
      tell(
        `the partition allows ${counted(minutes, "minute")}, and a task may need more; what it leaves is submitted again`,
      );
    }
    const asked = Math.max(Math.min(needed, minutes), minutesOf(this.options.value("time-min") ?? "0"));
    return asked < MOST_MINUTES ? asked : "UNLIMITED";
  }
}

/** Slurm's `M`, `M:S`, `H:M:S` and `D-H[:M[:S]]`. Any other word means no limit. */
function minutesOf(time: string): number {
  const [, days, clock] = /^(?:(\d+)-)?([\d:]+)$/.exec(time) ?? [];
  if (clock === undefined) return Infinity;
  const parts = clock.split(":").map(Number);
  const [hours, minutes = 0, seconds = 0] = days || parts.length === 3 ? parts : [0, ...parts];
  return Math.ceil((Number(days ?? 0) * 24 + hours) * 60 + minutes + seconds / 60);
}

async function offerOf(options: SbatchOptions): Promise<Offer> {
  const clusters = options.value("clusters");
  const [nodes, partitions, settings] = await Promise.all([
    ask("sinfo", ["--noheader", "--all", "--exact", "--format=%P %l %m"], clusters),
    ask("scontrol", ["--all", "--oneliner", "show", "partition"], clusters),
    ask("scontrol", ["show", "config"], clusters),
  ]).then((answers) => answers.map((answer) => (Array.isArray(answer) ? answer : [])));
  const named = options.value("partition")?.split(",");
  const usable = nodes
    .map((line) => line.split(" "))
    .filter(([partition]) => named?.includes(partition.replace(/\*$/, "")) ?? partition.endsWith("*"));
  const most = (values: number[]): number => Math.max(0, ...values) || Infinity;
  const setting = (name: string, lines = settings): number =>
    Number(new RegExp(`\\b${name} *= *(\\d+)`, "i").exec(lines.join("\n"))?.[1] ?? Infinity);
  const own = (partition: string): string[] =>
    partitions.filter((line) => line.startsWith(`PartitionName=${partition.replace(/\*$/, "")} `));
  return {
    minutes: most(usable.map(([, time]) => minutesOf(time))),
    nodeMb: most(usable.map(([, , memory]) => Number.parseInt(memory, 10))),
    jobMb: most(usable.map(([partition]) => setting("MaxMemPerNode", [...own(partition), ...settings]))),
    // The jobs of others count towards MaxJobCount, and so do those that have lately ended.
    tasks: Math.min(
      setting("MaxArraySize") - 1,
      setting("max_array_tasks"),
      Math.floor(setting("MaxJobCount") / 2),
    ),
  };
}
