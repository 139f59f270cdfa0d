/**
 * One thread, and which theories it has built. It is not of `proveAsync`'s pool, which cannot be told to send a task
 * to one thread, and ends a thread at every abort.
 */

import { Worker } from "node:worker_threads";
import { LimitReached, type Reason } from "../../core/budget.js";
import type { Result } from "../../core/result.js";
import { whenOverdue } from "../async.js";
import { compiled } from "../package.js";
import { IDLE_MS, THREAD_OPTIONS } from "../pool.js";
import { type Reply, resultOf } from "../request.js";
import type { Definition } from "./room.js";
import type { Report, Source, Summary, Task } from "./worker.js";

/** A task that nobody waits for may go on this long, since its thread's theories would have to be built again. */
const ABANDONED_MS = 250;

interface Listener {
  freed(): void;
  idle(): void;
  ended(): void;
}

const sourceOf = ({ key, parent, line }: Definition): Source => ({ key, parent: parent?.key, line });

export class Thread {
  /** What it will have once it has done all that it was sent. With each comes its parent. */
  readonly built = new Set<Definition>();
  private readonly worker = new Worker(compiled("src/oracle/kept/worker.js"), THREAD_OPTIONS);
  private open?: { resolve(reply: Reply<unknown>): void; reject(error: Error): void };
  private timer?: NodeJS.Timeout;

  constructor(
    mostLearnt: number,
    private readonly listener: Listener,
  ) {
    this.worker
      .on("message", (report: Report) => {
        this.open?.resolve(report);
        this.open = undefined;
        this.after(IDLE_MS, () => listener.idle());
        if (report.learnt > mostLearnt) this.end();
        else listener.freed();
      })
      .on("error", (error) => this.end(error))
      .on("exit", (code) => this.end(new Error(`worker exited with code: ${code}`)));
  }

  get isFree(): boolean {
    return this.open === undefined;
  }

  /** It must have the parent. A definition that fails is to be dropped like any other. */
  define(definition: Definition, signal: AbortSignal): Promise<Summary> {
    this.built.add(definition);
    return this.run({ define: sourceOf(definition) }, signal);
  }

  /** Nothing stops this: it is known to end, and the next call would only start it again. */
  rebuild(definition: Definition): Promise<void> {
    const lacking: Source[] = [];
    for (let at: Definition | undefined = definition; at && !this.built.has(at); at = at.parent) {
      this.built.add(at);
      lacking.push(sourceOf(at));
    }
    return this.run({ rebuild: lacking.reverse() });
  }

  ask({ key }: Definition, line: string, signal: AbortSignal, timeoutMs: number): Promise<Result> {
    return this.run({ ask: line, key }, signal, timeoutMs);
  }

  drop(definitions: readonly Definition[]): void {
    const drop = definitions.filter((definition) => this.built.delete(definition)).map(({ key }) => key);
    if (drop.length > 0) this.worker.postMessage({ drop } satisfies Task);
  }

  end(error = new Error("the thread was ended")): void {
    clearTimeout(this.timer);
    void this.worker.terminate();
    this.open?.reject(error);
    this.listener.ended();
  }

  /** Rejects with `LimitReached` as soon as the task is aborted or overdue. */
  private async run<T>(task: Task, signal?: AbortSignal, timeoutMs = Infinity): Promise<T> {
    const reply = await new Promise<Reply<unknown>>((resolve, reject) => {
      const abandon = (reason: Reason): void => {
        if (this.open?.reject !== reject) return;
        reject(new LimitReached(reason));
        this.after(ABANDONED_MS, () => this.end());
      };
      this.open = { resolve, reject };
      this.worker.postMessage(task);
      signal?.addEventListener("abort", () => abandon("aborted"));
      clearTimeout(this.timer);
      this.timer = whenOverdue(timeoutMs, () => abandon("timeout"));
    });
    return resultOf(reply) as T;
  }

  private after(delayMs: number, act: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(act, delayMs).unref();
  }
}
