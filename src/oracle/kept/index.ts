/**
 * The theories of `serve`, by name. A `define` or a `forget` is a change, and changes are made one at a time, in the
 * order of their lines. A question waits only for the earlier changes of its own name. So no reply depends on how
 * fast the lines were sent.
 */

import { once } from "node:events";
import { DEFAULT_TIMEOUT_MS, LimitReached, limitOf } from "../../core/budget.js";
import { InputError } from "../../core/errors.js";
import { describe } from "../../core/formula.js";
import type { Result } from "../../core/result.js";
import { didYouMean } from "../../read/text/spelling.js";
import { unknown } from "../call.js";
import { asWritten, type Call, type Fields } from "../fields.js";
import { type Options, validateOptions } from "../options.js";
import { now } from "../request.js";
import { type Definition, Holds, type Room } from "./room.js";
import { Threads } from "./threads.js";
import type { Summary } from "./worker.js";

export type Changed = ({ defined: string } & Summary) | { forgotten: string };

const DEFINING = ["define", "logic", "theory", "axioms", "timeoutMs", "memoryMb"];

export class Theories {
  private readonly named = new Map<string, { definition: Definition; logic: string }>();
  /** By names, and by the definition that is being made. This counts against the room. */
  private readonly kept = new Holds();
  /** By names, and by any call without a reply. The threads drop the rest. */
  private readonly needed = new Holds();
  private readonly threads: Threads;
  private keys = 0;
  /** These resolve when the last change so far is over: that of any name, and that of each. */
  private latest = Promise.resolve();
  private readonly changing = new Map<string, Promise<void>>();

  constructor(private readonly room: Room) {
    this.threads = new Threads(room.maxLearnt * 2 ** 20);
  }

  /** Gives nothing for a call that is not about a theory. Calls must come in the order of their lines. */
  answer(call: Call): Promise<Result | Changed> | undefined {
    if ("define" in call.fields) return this.define(call);
    if ("forget" in call.fields) return this.forget(call);
    return "theory" in call.fields ? this.ask(call) : undefined;
  }

  close(): void {
    this.threads.close();
  }

  private async define({ fields, line, stop: { signal }, turn }: Call): Promise<Changed> {
    const { logic, theory, timeoutMs, memoryMb } = fields;
    requireOnly(fields, DEFINING);
    const name = nameIn(fields, "define");
    const extended = theory === undefined ? undefined : nameIn(fields, "theory");
    if ((logic === undefined) === (theory === undefined))
      throw new InputError('"define" takes either "logic", or "theory" with the name of one to extend');
    validateOptions({ timeoutMs, memoryMb });
    return this.change(name, signal, async () => {
      const parent = extended === undefined ? undefined : this.find(extended).definition;
      const definition = { key: this.keys++, parent, line, bytes: Buffer.byteLength(line) };
      const old = this.named.get(name)?.definition;
      this.kept.replace(old, definition);
      this.needed.hold(definition);
      try {
        this.kept.requireWithin(this.room);
        await turn();
        const summary = await this.threads.run(parent, signal, (thread) => thread.define(definition, signal));
        this.named.set(name, { definition, logic: summary.logic });
        this.release(old);
        return { defined: name, ...summary };
      } catch (error) {
        this.kept.replace(definition, old);
        this.release(definition);
        throw error instanceof LimitReached ? cancelled() : error;
      }
    });
  }

  private async forget({ fields, line, stop: { signal } }: Call): Promise<Changed> {
    requireOnly(fields, ["forget"]);
    const name = nameIn(asWritten(fields, line), "forget");
    return this.change(name, signal, async () => {
      const { definition } = this.find(name);
      this.named.delete(name);
      this.kept.release(definition);
      this.release(definition);
      return { forgotten: name };
    });
  }

  private async change(name: string, signal: AbortSignal, make: () => Promise<Changed>): Promise<Changed> {
    const earlier = this.latest;
    const own = after(earlier, signal).then(() => (signal.aborted ? Promise.reject(cancelled()) : make()));
    const over = Promise.allSettled([earlier, own]).then(() => {
      if (this.changing.get(name) === over) this.changing.delete(name);
    });
    this.latest = over;
    this.changing.set(name, over);
    return own;
  }

  private async ask({ fields, line, stop: { signal }, turn }: Call): Promise<Result> {
    const { theory: _, formula: __, logic, ...options } = fields;
    const name = nameIn(fields, "theory");
    if (logic !== undefined) throw new InputError('a theory has its own logic; give "theory" or "logic"');
    validateOptions(options);
    const { calculus, timeoutMs = DEFAULT_TIMEOUT_MS }: Options = options;
    // The next change waits in the same way and began to wait later, so this goes on first.
    const earlier = this.changing.get(name);
    if (earlier) await after(earlier, signal);
    if (signal.aborted) return unknown("", calculus, "aborted", 0);
    const found = this.find(name);
    const { definition } = found;
    let started: number | undefined;
    this.needed.hold(definition);
    try {
      await turn();
      return await this.threads.run(definition, signal, (thread) => {
        started = now();
        return thread.ask(definition, line, signal, timeoutMs);
      });
    } catch (error) {
      return unknown(found.logic, calculus, limitOf(error), started ? now() - started : 0);
    } finally {
      this.release(definition);
    }
  }

  private find(name: string): { definition: Definition; logic: string } {
    const found = this.named.get(name);
    if (found) return found;
    throw new InputError(
      `there is no theory ${describe(name)}; no earlier "define" made it, or it was forgotten`,
    );
  }

  private release(definition: Definition | undefined): void {
    this.threads.drop(this.needed.release(definition));
  }
}

const after = (earlier: Promise<void>, signal: AbortSignal): Promise<unknown> =>
  Promise.race([earlier, once(signal, "abort")]);

const cancelled = (): InputError => new InputError("the request was cancelled, and has changed nothing");

function nameIn(fields: Fields, field: string): string {
  const name = fields[field];
  if (typeof name === "string") return name;
  throw new InputError(`"${field}" must be the name of a theory, as a string, not ${describe(name)}`);
}

function requireOnly(fields: Fields, known: readonly string[]): void {
  const other = Object.keys(fields).find((field) => !known.includes(field));
  if (other === undefined) return;
  throw new InputError(
    `"${known[0]}" takes no field ${describe(other)}; expected one of id, ${known.join(", ")}${didYouMean(other, known)}`,
  );
}
