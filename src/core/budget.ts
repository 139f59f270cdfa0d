/** Limits on time, steps and memory. Each phase reports what it uses, and is stopped by an exception. */

import { type Gauge, gauge } from "./heap.js";
import { SMALL_BYTES, smallFlags, smallIntegers } from "./slab.js";

export type Reason = "timeout" | "steps" | "memory" | "aborted" | "incomplete";

export interface Limits {
  /** For the whole call, reading and checking included. `Infinity` lifts it. Default 30000. */
  timeoutMs?: number;
  /** A deterministic limit: the same call gives the same answer on any machine. Default none. */
  maxSteps?: number;
  /** For all that the call adds to the process. Default 2048. */
  memoryMb?: number;
}

export const DEFAULT_TIMEOUT_MS = 30_000;
export const DEFAULT_MEMORY_MB = 2048;
/** Only the heap's own end stops work under these. */
export const NO_LIMITS = Object.freeze({ timeoutMs: Infinity, memoryMb: Infinity });

/** The clock is read once in this much work. A unit of work is roughly one visit to an array. */
const WORK_BETWEEN_READINGS = 20_000;
/** The heap is looked at once in this much, and before so many bytes are taken at once. */
const WORK_BETWEEN_LOOKS = 200_000;
const LARGE_BYTES = 2 ** 20;
/** What a step counts as, so that a search which reports only steps still meets its deadline. */
const WORK_OF_A_STEP = 1000;
/** Measured memory may reach this much under any limit, since V8's new objects and compiled code take nearly that. */
const LEAST_MEASURED_BYTES = 56 * 2 ** 20;

/** Unwinds a search. `prove` turns it into the answer `unknown`, so a calculus must let it pass. */
export class LimitReached extends Error {
  override readonly name = "LimitReached";

  constructor(readonly reason: Reason) {
    super(`limit reached: ${reason}`);
  }

  /** By name, since a plug-in has this class from the toolkit, and the command has its own. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    return error instanceof Error && error.name === "LimitReached";
  }
}

/** The limit that an error stands for. Any other error is thrown on. V8's bounds on sizes are limits on memory. */
export function limitOf(error: unknown): Reason {
  if (error instanceof LimitReached) return error.reason;
  if (error instanceof RangeError && /string length|maximum size|allocation failed/.test(error.message))
    return "memory";
  throw error;
}

export class Budget {
  /** The steps taken so far. */
  steps = 0;
  private bytes = 0;
  private credit = 0;
  private unlooked = 0;
  /** The work that `credit` has been given. */
  private granted = 0;
  private mostGranted = Infinity;
  private readonly started: number;
  private hasRoom: Gauge;
  private readonly timeoutMs: number;
  private readonly maxSteps: number;
  private readonly maxBytes: number;

  /** With an `earlier` budget, time and measured memory count from where that one began. Nothing else is shared. */
  constructor(limits: Limits = {}, earlier?: Budget) {
    this.started = earlier?.started ?? performance.now();
    this.hasRoom = earlier?.hasRoom ?? gauge();
    this.timeoutMs = limits.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    this.maxSteps = limits.maxSteps ?? Infinity;
    this.maxBytes = (limits.memoryMb ?? DEFAULT_MEMORY_MB) * 2 ** 20;
  }

  elapsedMs(): number {
    return performance.now() - this.started;
  }

  leftMs(): number {
    return this.timeoutMs - this.elapsedMs();
  }

  /** The steps so far, and all other work reckoned in steps. Like `steps`, it is the same on any machine. */
  effort(): number {
    return (this.granted - this.credit) / WORK_OF_A_STEP;
  }

  /** A budget with this one's clock and memory, whose limit on steps is met at so much effort. */
  share(effort: number, maxSteps?: number): Budget {
    const share = new Budget(
      { timeoutMs: this.timeoutMs, maxSteps, memoryMb: this.maxBytes / 2 ** 20 },
      this,
    );
    share.mostGranted = effort * WORK_OF_A_STEP;
    return share;
  }

  /** Runs work that adds no effort, since its result is kept and later calls are spared it. */
  once<T>(work: () => T): T {
    const done = this.granted - this.credit;
    const result = work();
    this.granted = done + this.credit;
    return result;
  }

  /** Runs work whose steps are none of the calculus's, and meet no limit. */
  uncounted<T>(work: () => T): T {
    const { steps } = this;
    this.steps = -Infinity;
    try {
      return work();
    } finally {
      this.steps = steps;
    }
  }

  /** The bytes that are claimed and not released. */
  claimed(): number {
    return this.bytes;
  }

  /** Counts one step of the calculus. */
  step(): void {
    if (this.steps + 1 > this.maxSteps) throw new LimitReached("steps");
    this.steps++;
    this.work(WORK_OF_A_STEP);
  }

  /** Reports work that is no step, so that the clock and the heap are looked at in time. */
  work(amount: number): void {
    this.credit -= amount;
    // A plug-in's slip may have made it no number.
    if (!(this.credit > 0)) this.renew();
  }

  /** Call before taking memory that stays taken. */
  claim(bytes: number): void {
    this.count(bytes);
    this.expect(bytes);
  }

  release(bytes: number): void {
    this.bytes -= bytes;
  }

  /** Call before taking much of the heap at once, if it is not claimed. */
  expect(bytes: number): void {
    if (bytes >= LARGE_BYTES) this.look(bytes, 0);
    this.work(bytes >>> 4);
  }

  /** Call after the caller's own code has run, so that the memory which it took is not held against this budget. */
  resume(): void {
    this.hasRoom = gauge();
  }

  /** Runs a search whose tables are garbage once it ends. */
  temporarily<T>(search: () => T): T {
    const { bytes } = this;
    const result = search();
    this.bytes = bytes;
    return result;
  }

  /** A zeroed array, claimed. An allocation that the machine refuses counts as the limit too. */
  integers(length: number): Int32Array {
    this.count(4 * length);
    this.work(10 + (length >>> 2));
    return 4 * length <= SMALL_BYTES ? smallIntegers(length) : this.large(Int32Array, length);
  }

  /** The same, of signed bytes. */
  flags(length: number): Int8Array {
    this.count(length);
    this.work(10 + (length >>> 4));
    return length <= SMALL_BYTES ? smallFlags(length) : this.large(Int8Array, length);
  }

  /** A longer copy of the array, with room for at least `length` numbers. */
  grow(array: Int32Array, length: number): Int32Array {
    const longer = this.integers(Math.max(length, 2 * array.length));
    longer.set(array);
    this.release(array.byteLength);
    return longer;
  }

  private count(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > this.maxBytes) throw new LimitReached("memory");
  }

  private renew(): void {
    this.unlooked += WORK_BETWEEN_READINGS - this.credit;
    this.granted += WORK_BETWEEN_READINGS - this.credit;
    this.credit = WORK_BETWEEN_READINGS;
    if (this.elapsedMs() >= this.timeoutMs) throw new LimitReached("timeout");
    if (this.granted > this.mostGranted) throw new LimitReached("steps");
    if (!(this.unlooked < WORK_BETWEEN_LOOKS)) this.look(0, 0);
  }

  private look(onHeap: number, beside: number): void {
    this.unlooked = 0;
    const allowed = Math.max(this.maxBytes, LEAST_MEASURED_BYTES);
    if (!this.hasRoom(allowed, onHeap, beside)) throw new LimitReached("memory");
  }

  private large<T>(Typed: { new (length: number): T; BYTES_PER_ELEMENT: number }, length: number): T {
    const bytes = length * Typed.BYTES_PER_ELEMENT;
    if (bytes >= LARGE_BYTES) this.look(0, bytes);
    try {
      if (length < 2 ** 31) return new Typed(length);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    throw new LimitReached("memory");
  }
}

// A calculus has a budget of its own, but would share these methods with the kernel's.
Object.freeze(Budget.prototype);
