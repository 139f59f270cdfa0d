/**
 * One child process, which takes runs one after another and is killed if one passes a limit.
 *
 * It is a process and not a thread, because a thread that runs out of memory takes its host with it. Each
 * lane has a pool of one, so that a run never waits in a queue and we know whom to kill.
 */

import type { ChildProcess } from "node:child_process";
import { Tinypool } from "tinypool";
import { compiled } from "../../src/oracle/package.js";
import type { Limits } from "./benchmark.js";
import { kill } from "./clearing.js";
import type { Leftovers } from "./leftovers.js";
import { residentMb } from "./memory.js";
import type { Measurement } from "./results/row.js";
import { LONGEST_TIMER_MS, Watch } from "./watch.js";
import type { Task } from "./worker.js";

/** A calculus that heeds its budget stops by itself within this long of the timeout, with its figures. */
const GRACE_MS = 250;
/** A process that has grown by this much, or by half the limit, is replaced: its garbage is not the next run's. */
const RECYCLE_MB = 150;

interface Child {
  readonly pool: Tinypool;
  readonly process: ChildProcess;
  /** What it holds before its first run. The limit is on what a run adds to that. */
  idleMb: number;
  /** The calculi that it has loaded. */
  readonly loaded: Set<string | undefined>;
}

export class Lane {
  private child?: Child;

  constructor(
    private readonly limits: Limits,
    private readonly leftovers: Leftovers,
  ) {}

  async run(task: Task): Promise<Measurement> {
    const { pool, process: child, idleMb } = await this.loading(task.calculus);
    const { timeoutMs, memoryMb } = this.limits;
    const pid = child.pid as number;
    const watch = new Watch(
      { timeoutMs: timeoutMs + GRACE_MS, memoryMb: idleMb + memoryMb },
      () => residentMb(pid),
      () => kill(pid),
    );
    const answer: Measurement | undefined = await pool.run(task).catch(() => undefined);
    const time_ms = watch.end();
    const memory_mb = answer?.memory_mb ?? watch.peakMb;
    const grown = (memory_mb ?? 0) - idleMb;
    const ending = child.signalCode
      ? `was killed by ${child.signalCode}`
      : `exited with status ${child.exitCode}`;
    if (!answer || watch.exceeded || grown > Math.min(RECYCLE_MB, memoryMb / 2)) await this.close();

    const late = answer?.status !== "unknown" && (answer?.time_ms ?? 0) > timeoutMs;
    const reason = grown > memoryMb ? "memory" : late ? "timeout" : answer ? undefined : watch.exceeded;
    if (reason) return { time_ms, memory_mb, ...answer, status: "unknown", checked: false, reason };
    return answer ?? { status: "error", checked: false, reason: `the worker ${ending}`, time_ms, memory_mb };
  }

  async close(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    if (!child) return;
    const closed = child.pool.destroy().catch(() => {});
    child.process.kill("SIGKILL");
    await closed;
  }

  /** Compiling a plug-in takes time and memory that are no run's. */
  private async loading(calculus?: string): Promise<Child> {
    const child = this.child ?? (await this.start());
    if (child.loaded.has(calculus)) return child;
    child.loaded.add(calculus);
    const before = residentMb(child.process.pid as number);
    const after: number = await child.pool.run(calculus, { name: "ready" }).catch(() => before);
    child.idleMb += Math.max(0, after - before);
    return child;
  }

  private async start(): Promise<Child> {
    const { memoryMb } = this.limits;
    const pool = new Tinypool({
      filename: compiled("benchmarks/run/worker.js").href,
      runtime: "child_process",
      serialization: "advanced",
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: LONGEST_TIMER_MS,
      // Well above the limit, so that the watch sees a run pass it before the heap gives out.
      execArgv: Number.isFinite(memoryMb) ? [`--max-old-space-size=${Math.ceil(1.5 * memoryMb) + 256}`] : [],
    });
    pool.on("error", () => {
      if (this.child?.pool === pool) this.child = undefined;
    });
    const ready: Promise<number> = pool.run(null, { name: "ready" });
    const [{ process: child }] = pool.threads as unknown as { process: ChildProcess }[];
    child.once("exit", this.leftovers.track({ pid: child.pid as number }));
    this.child = { pool, process: child, idleMb: await ready, loaded: new Set([undefined]) };
    return this.child;
  }
}
