/** What a thread that keeps theories does. It is sent whole lines, so the main thread reads no axiom. */

import { getHeapStatistics } from "node:v8";
import { parentPort } from "node:worker_threads";
import { type Limits, NO_LIMITS } from "../../core/budget.js";
import { InputError } from "../../core/errors.js";
import type { Result, Warning } from "../../core/result.js";
import type { Givens } from "../../read/listed.js";
import { asWritten, type Fields, fieldsOf } from "../fields.js";
import { faultOf, type Reply } from "../request.js";
import { type Theory, theory } from "../theory/index.js";

/** A definition, with its parent as a key. */
export interface Source {
  readonly key: number;
  readonly parent?: number;
  readonly line: string;
}

export interface Summary {
  readonly logic: string;
  readonly size: number;
  readonly warnings?: readonly Warning[];
}

/** `rebuild` is for what another thread has accepted, parents first. All but `drop` get a reply. */
export type Task =
  { define: Source } | { rebuild: Source[] } | { ask: string; key: number } | { drop: number[] };

/** With the bytes by which the questions so far have grown the heap. */
export type Report = Reply<unknown> & { readonly learnt: number };

let learnt = 0;
const built = new Map<number, Theory>();

const builtAs = (key: number): Theory => built.get(key) as Theory;

const read = (line: string): Fields => asWritten(fieldsOf(JSON.parse(line)), line);

function build({ key, parent, line }: Source, limits?: Limits): Theory {
  const { logic, axioms = [], timeoutMs, memoryMb } = read(line);
  const within = limits ?? ({ timeoutMs, memoryMb } as Limits);
  const made =
    parent === undefined
      ? theory(logic as string, axioms as Givens, within)
      : builtAs(parent).extend(axioms as Givens, within);
  built.set(key, made);
  return made;
}

function define(source: Source): Summary {
  const { logic, size, warnings } = build(source);
  return { logic, size, warnings: warnings.length > 0 ? warnings : undefined };
}

function ask(key: number, line: string): Result {
  const { theory: _, formula, ...options } = read(line);
  const before = getHeapStatistics().used_heap_size;
  const result = builtAs(key).prove(formula as string, options);
  learnt = Math.max(0, learnt + getHeapStatistics().used_heap_size - before);
  return result;
}

/** Any other error ends the thread, whose theories might be in a bad state. */
function reply(work: () => unknown): void {
  let message: Reply<unknown>;
  try {
    message = { result: work() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    message = faultOf(error);
  }
  parentPort?.postMessage({ ...message, learnt } satisfies Report);
}

parentPort?.on("message", (task: Task) => {
  if ("ask" in task) reply(() => ask(task.key, task.ask));
  else if ("define" in task) reply(() => define(task.define));
  else if ("drop" in task) for (const key of task.drop) built.delete(key);
  else {
    for (const source of task.rebuild) build(source, NO_LIMITS);
    reply(() => undefined);
  }
});
