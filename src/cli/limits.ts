/** What the command adds to a call's limits: a stop from outside, and a share for writing the answer. */

import { Script } from "node:vm";
import { type Budget, LimitReached, type Limits } from "../core/budget.js";

/** Work that heeds its budget stops by itself within this long of the timeout. */
const STOP_GRACE_MS = 100;
/** An answer that was found in time is still written in this much more, and with this much more memory. */
const WRITING_GRACE_MS = 400;
const WRITING_SHARE = 1.15;
const LONGEST_TIMEOUT_MS = 2 ** 32 - 1;

export type Bounds = Required<Pick<Limits, "timeoutMs" | "memoryMb">>;

export function forWriting({ timeoutMs, memoryMb }: Bounds): Bounds {
  return { timeoutMs: timeoutMs + WRITING_GRACE_MS, memoryMb: WRITING_SHARE * memoryMb };
}

/** Runs work that may never look at its budget, as a plug-in's may, and ends it soon after the timeout. */
export type Guard = <T>(budget: Budget, timeoutMs: number, work: () => T) => T;

const unguarded: Guard = (_budget, _timeoutMs, work) => work();

const KEY = "stoup: guarded work";
let script: Script | undefined;

/** Node can end a script from another thread. That costs a thread each time, so small inputs go without. */
export const guarded: Guard = (budget, timeoutMs, work) => {
  const timeout = Math.ceil(Math.max(0, timeoutMs - budget.elapsedMs()) + STOP_GRACE_MS);
  if (timeout > LONGEST_TIMEOUT_MS) return work();
  script ??= new Script(`globalThis[Symbol.for("${KEY}")]()`);
  Reflect.set(globalThis, Symbol.for(KEY), work);
  try {
    return script.runInThisContext({ timeout, displayErrors: false });
  } catch (error) {
    const isStopped = (error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    throw isStopped ? new LimitReached("timeout") : error;
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(KEY));
  }
};

const SMALL_CHARACTERS = 50_000;

export const guardFor = (characters: number): Guard => (characters > SMALL_CHARACTERS ? guarded : unguarded);

/** The limits that are left once a text is held: its bytes, and its characters. */
export function holding<Own extends Bounds>(limits: Own, characters: number): Own {
  return { ...limits, memoryMb: Math.max(0, limits.memoryMb - (2 * characters) / 2 ** 20) };
}
