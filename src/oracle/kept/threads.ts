/** Finds a task a thread that has its theory. Threads start on first use, and build a theory when it is needed. */

import { once } from "node:events";
import { LimitReached } from "../../core/budget.js";
import { THREADS } from "../pool.js";
import type { Definition } from "./room.js";
import { Thread } from "./thread.js";

export class Threads {
  private readonly all = new Set<Thread>();
  /** What wakes the tasks that wait for a thread, in their order. */
  private readonly sleepers: (() => void)[] = [];

  /** A thread is ended once its questions have left more bytes than this. */
  constructor(private readonly mostLearnt: number) {}

  /** Starts the task on the first thread that is free and has the theory. Until there is one, another builds it. */
  async run<T>(
    needed: Definition | undefined,
    signal: AbortSignal,
    start: (thread: Thread) => Promise<T>,
  ): Promise<T> {
    let building: Promise<void> | undefined;
    let aborted: Promise<unknown> | undefined;
    while (!signal.aborted) {
      const free = [...this.all].filter((thread) => thread.isFree);
      const ready = needed ? free.find(({ built }) => built.has(needed)) : (free[0] ?? this.added());
      if (ready) return start(ready);
      if (needed)
        building ??= (nearest(free, needed) ?? this.added())?.rebuild(needed).then(() => {
          building = undefined;
        });
      aborted ??= once(signal, "abort");
      const woken = new Promise<void>((wake) => this.sleepers.push(wake));
      await Promise.race([woken, aborted, building ?? woken]);
    }
    throw new LimitReached("aborted");
  }

  drop(definitions: readonly Definition[]): void {
    for (const thread of this.all) thread.drop(definitions);
  }

  close(): void {
    for (const thread of this.all) thread.end();
  }

  private added(): Thread | undefined {
    if (this.all.size >= THREADS) return undefined;
    const thread = new Thread(this.mostLearnt, {
      freed: () => this.wake(),
      // The one that was used last stays, with its theories.
      idle: () => {
        if (this.all.size > 1) thread.end();
      },
      ended: () => {
        this.all.delete(thread);
        this.wake();
      },
    });
    this.all.add(thread);
    return thread;
  }

  private wake(): void {
    for (const wake of this.sleepers.splice(0)) wake();
  }
}

/** The thread that has the most of what the definition extends. */
function nearest(threads: readonly Thread[], { parent }: Definition): Thread | undefined {
  for (let at = parent; at && threads.length > 0; at = at.parent) {
    for (const thread of threads) if (thread.built.has(at)) return thread;
  }
  return threads[0];
}
