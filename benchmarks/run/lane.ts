/** Gives runs to a worker one after another, kills it if one passes a limit, and then starts the next. */

import type { Limits } from "./benchmark.js";
import { Child } from "./child.js";
import type { Leftovers } from "./leftovers.js";
import { endingOf, type Measurement } from "./results/row.js";
import { Watch } from "./watch.js";
import type { Task } from "./worker.js";

/** A calculus that heeds its budget stops by itself within this long of the timeout, with its figures. */
const GRACE_MS = 250;
/** A process that has grown by this much, or by half the limit, is replaced: its garbage is not the next run's. */
const RECYCLE_MB = 150;

export class Lane {
  private child?: Child;

  constructor(
    private readonly limits: Limits,
    private readonly leftovers: Leftovers,
  ) {}

  async run(task: Task): Promise<Measurement> {
    const { timeoutMs, memoryMb } = this.limits;
    if (!this.child || this.child.exitStatus !== undefined) {
      await this.close();
      // A start may fail by chance, as when the system kills a process for lack of memory.
      const start = (): Promise<Child> => Child.start(memoryMb, this.leftovers);
      this.child = await start().catch(start);
    }
    const { child } = this;
    const failure = (when: string): Measurement => ({
      status: "error",
      checked: false,
      reason: `the worker ${endingOf(child.exitStatus)}${when}`,
      exit_status: child.exitStatus,
    });
    if (!(await child.load(task.calculus))) {
      await this.close();
      return failure(" as it loaded the calculus");
    }
    const watch = new Watch(
      { timeoutMs: timeoutMs + GRACE_MS, memoryMb: child.idleMb + memoryMb },
      () => child.residentMb(child.idleMb + memoryMb),
      () => child.kill(),
    );
    const answer = await child.run(task);
    const time_ms = watch.end();
    const memory_mb = Math.max(answer?.memory_mb ?? 0, watch.peakMb ?? 0) || undefined;
    const grown = (memory_mb ?? 0) - child.idleMb;
    if (!answer || watch.exceeded || grown > Math.min(RECYCLE_MB, memoryMb / 2)) await this.close();

    const late = answer?.status !== "unknown" && (answer?.time_ms ?? 0) > timeoutMs;
    const reason = grown > memoryMb ? "memory" : late ? "timeout" : answer ? undefined : watch.exceeded;
    const measured = { ...(answer ?? { ...failure(""), time_ms }), memory_mb };
    return reason ? { time_ms, ...measured, status: "unknown", checked: false, reason } : measured;
  }

  async close(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    await child?.close();
  }
}
