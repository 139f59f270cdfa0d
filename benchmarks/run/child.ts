/**
 * A worker of the harness, as its parent sees it.
 *
 * It is a process and not a thread, because a thread that runs out of memory takes its host with it. Each has a
 * pool of its own, so that a run never waits in a queue and we know whom to kill.
 */

import type { ChildProcess } from "node:child_process";
import { totalmem } from "node:os";
import { Tinypool } from "tinypool";
import { compiled } from "../../src/oracle/package.js";
import { Family } from "./family.js";
import type { Leftovers } from "./leftovers.js";
import { residentMb } from "./memory.js";
import { endingOf, type Measurement } from "./results/row.js";
import { LONGEST_TIMER_MS } from "./watch.js";
import type { Task } from "./worker.js";

/** For starting, and for loading a calculus. */
const PATIENCE_MS = 120_000;

export class NoWorker extends Error {}

export class Child {
  /** What it holds before its first run. The limit is on what a run adds to that. */
  idleMb = 0;
  /** Set once it has ended. */
  exitStatus?: string;
  private readonly loaded = new Set<string | undefined>([undefined]);
  private readonly process: ChildProcess;
  private readonly ended: Promise<undefined>;

  static async start(memoryMb: number, leftovers: Leftovers): Promise<Child> {
    // Well above the limit, so that the watch sees a run pass it before the heap gives out. V8 refuses a vast one.
    const heapMb = Math.ceil(1.5 * Math.min(memoryMb, totalmem() / 2 ** 20)) + 256;
    const family = new Family();
    const pool = new Tinypool({
      filename: compiled("benchmarks/run/worker.js").href,
      runtime: "child_process",
      serialization: "advanced",
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: LONGEST_TIMER_MS,
      // A large process takes long to end, and the pool would throw where nothing can catch it.
      terminateTimeout: 0,
      env: { ...process.env, ...family.env } as Record<string, string>,
      execArgv: [`--max-old-space-size=${heapMb}`],
    });
    // The process's end says more.
    pool.on("error", () => {});
    const answer = pool.run(null, { name: "ready" });
    const child = new Child(pool, family, leftovers);
    const { stderr } = child.process;
    let complaint = "";
    const note = (chunk: Buffer): string => (complaint += chunk);
    stderr?.unpipe(process.stderr).on("data", note).resume();
    const idleMb = await child.patiently(answer);
    if (idleMb === undefined) {
      await child.close();
      const line = /^(?!\s|.*\bthrow\b).*error.*/im.exec(complaint)?.[0] ?? complaint.trim().split("\n")[0];
      throw new NoWorker(
        `no worker starts; it ${endingOf(child.exitStatus)}${line && `: ${line.slice(0, 300)}`}`,
      );
    }
    process.stderr.write(complaint);
    stderr?.off("data", note).pipe(process.stderr);
    child.idleMb = idleMb;
    return child;
  }

  private constructor(
    private readonly pool: Tinypool,
    /** The worker, and what its plug-ins start. */
    private readonly family: Family,
    leftovers: Leftovers,
  ) {
    const [{ process: child }] = pool.threads as unknown as { process: ChildProcess }[];
    this.process = child;
    this.ended = new Promise((resolve) => {
      if (child.pid === undefined) return resolve(undefined);
      family.root = child.pid;
      const forget = leftovers.track({ family: family.mark, root: child.pid });
      child.prependOnceListener("exit", (code, signal) => {
        this.exitStatus = signal ?? `${code}`;
        family.kill();
        forget();
        resolve(undefined);
      });
    });
  }

  /** Compiling a plug-in takes time and memory that are no run's. Says whether the process has survived it. */
  async load(calculus?: string): Promise<boolean> {
    if (this.loaded.has(calculus)) return true;
    this.loaded.add(calculus);
    const before = residentMb(this.process.pid as number);
    const after = await this.patiently(this.pool.run(calculus, { name: "ready" }));
    this.idleMb += Math.max(0, (after ?? 0) - before);
    return after !== undefined;
  }

  /** Nothing if the process fails. Pre: it has not ended, or the pool would start another. */
  run(task: Task): Promise<Measurement | undefined> {
    return this.pool.run(task).catch(() => undefined);
  }

  residentMb(limitMb: number): number {
    return this.family.residentMb(limitMb);
  }

  kill(): void {
    // Its children are known by their parent only while it lives.
    this.family.look();
    this.process.kill("SIGKILL");
  }

  async close(): Promise<void> {
    // A signal to a process that was never made would go to our own group.
    if (this.process.pid === undefined) return;
    this.kill();
    this.pool.destroy().catch(() => {});
    this.process.ref();
    await this.ended;
  }

  /** The pool never settles a task whose worker has ended before it was ready. */
  private async patiently(answer: Promise<number>): Promise<number | undefined> {
    const timer = setTimeout(() => this.kill(), PATIENCE_MS);
    const size = await Promise.race([answer.catch(() => undefined), this.ended]);
    clearTimeout(timer);
    return size;
  }
}
