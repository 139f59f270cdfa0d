/** Holds a run to its limits, from outside. */

import type { Limits } from "./benchmark.js";

const READ_MEMORY_EVERY_MS = 20;
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class Watch {
  /** The limit that the run was stopped for. */
  exceeded?: "timeout" | "memory";
  /** The most memory that was seen, if the run lasted long enough for a look. */
  peakMb?: number;
  private readonly timers: NodeJS.Timeout[];

  constructor(
    { timeoutMs, memoryMb }: Limits,
    measure: () => number,
    kill: () => void,
    private readonly started = performance.now(),
  ) {
    const stop = (limit: "timeout" | "memory"): void => {
      this.exceeded ??= limit;
      kill();
    };
    const look = (): void => {
      const megabytes = measure();
      // It has just ended.
      if (megabytes === 0) return;
      this.peakMb = Math.max(this.peakMb ?? 0, Math.round(megabytes));
      if (this.peakMb > memoryMb) stop("memory");
    };
    this.timers = [
      setTimeout(stop, Math.min(timeoutMs, LONGEST_TIMER_MS), "timeout"),
      setInterval(look, READ_MEMORY_EVERY_MS),
    ];
  }

  elapsedMs(): number {
    return Math.round(1000 * (performance.now() - this.started)) / 1000;
  }

  /** Returns how long the run took. */
  end(): number {
    for (const timer of this.timers) clearTimeout(timer);
    return this.elapsedMs();
  }
}
