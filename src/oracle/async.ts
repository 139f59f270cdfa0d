import { calculi } from "../../calculi/index.js";
import { Budget, DEFAULT_TIMEOUT_MS, limitOf } from "../core/budget.js";
import { InputError } from "../core/errors.js";
import type { Formula } from "../core/formula.js";
import type { Result } from "../core/result.js";
import { logicFor } from "../read/given.js";
import { listed, mapListed } from "../read/listed.js";
import { findLogic } from "../read/logics/sums.js";
import { unknown } from "./call.js";
import { type Options, validateOptions } from "./options.js";
import { now, pack, type Request, resultOf } from "./request.js";

export interface AsyncOptions extends Options {
  /** Aborting it settles the call as `unknown`. */
  signal?: AbortSignal;
}

/** A search that heeds its budget stops by itself within this long of its timeout, and keeps its thread. */
const GRACE_MS = 40;
const COMPILING_MS = 3000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * `prove` on a pool of threads. The timeout includes any wait for a thread. A calculus of your own is given
 * as the path of its module. Bad input rejects with an `InputError`.
 */
export async function proveAsync(
  formula: string | Formula,
  logic: string,
  given: AsyncOptions = {},
): Promise<Result> {
  const started = now();
  const { signal, ...rest } = given ?? {};
  validateOptions(typeof given === "object" && given !== null && !Array.isArray(given) ? rest : given);
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw new InputError("the option signal must be an AbortSignal");
  }
  const { premises = [], axioms = [], calculus, timeoutMs = DEFAULT_TIMEOUT_MS, ...options } = rest;
  if (typeof calculus === "object" && !calculi.includes(calculus)) {
    throw new InputError("a calculus cannot be sent to a thread; give the path of its module");
  }
  const asked = typeof calculus === "object" ? calculus.name : calculus;
  const budget = new Budget({ ...options, timeoutMs });
  let name = logic;
  let request: Request;
  try {
    const written = logicFor(formula, logic, budget);
    name = findLogic(written, budget).name;
    request = {
      formula: pack(formula, budget),
      logic: written,
      premises: mapListed(listed(premises), "premise", (premise) => pack(premise, budget)),
      axioms: mapListed(listed(axioms), "axiom", (axiom) => pack(axiom, budget)),
      calculus: asked,
      options,
      deadline: started + timeoutMs,
    };
  } catch (error) {
    return unknown(name ?? "", asked, limitOf(error), now() - started);
  }

  const stop = new AbortController();
  const stopped = new Promise<Result>((resolve) => {
    stop.signal.addEventListener("abort", () =>
      resolve(unknown(name, asked, stop.signal.reason, Math.round(now() - started))),
    );
  });
  const abort = (): void => stop.abort("aborted");
  const forget = signal && onAbort(signal, abort);
  if (signal?.aborted) abort();
  const timer = whenOverdue(request.deadline - now(), () => stop.abort("timeout"));
  try {
    return await Promise.race([
      stopped,
      stop.signal.aborted ? stopped : run(request, threadSignal(stop.signal, asked)),
    ]);
  } finally {
    clearTimeout(timer);
    forget?.();
  }
}

/** Acts once a search with so much time left should have stopped by itself. */
export function whenOverdue(leftMs: number, act: () => void): ReturnType<typeof setTimeout> | undefined {
  const delay = Math.max(0, leftMs) + GRACE_MS;
  return delay < LONGEST_TIMER_MS ? setTimeout(act, delay) : undefined;
}

/** A thread that was ended while it compiled a plug-in would leave the next to start again, and so on for ever. */
function threadSignal(stop: AbortSignal, calculus: string = ""): AbortSignal {
  if (!/\.[cm]?ts$/.test(calculus)) return stop;
  const later = new AbortController();
  stop.addEventListener("abort", () =>
    setTimeout(() => later.abort(), stop.reason === "timeout" ? COMPILING_MS : 0).unref(),
  );
  return later.signal;
}

let pool: Promise<typeof import("./pool.js")> | undefined;

async function run(request: Request, signal: AbortSignal): Promise<Result> {
  pool ??= import("./pool.js");
  return resultOf(await (await pool).submit(request, signal));
}

const waiting = new WeakMap<AbortSignal, Set<() => void>>();

/** Many calls may share a signal. They share one listener too, since Node warns of more than ten. */
function onAbort(signal: AbortSignal, abort: () => void): () => void {
  const calls = waiting.get(signal) ?? new Set();
  if (!waiting.has(signal)) {
    waiting.set(signal, calls);
    // The latest first, so that a freed thread is not handed a call that is about to be aborted.
    signal.addEventListener("abort", () => {
      for (const each of [...calls].reverse()) each();
    });
  }
  calls.add(abort);
  return () => calls.delete(abort);
}
