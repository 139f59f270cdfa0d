/**
 * The line protocol: a JSON request on each line in, and a JSON reply on each line out, as they finish.
 *
 * Memory stays bounded because reading waits while the backlog is full or the replies are not being taken.
 * The backlog is what lets a `cancel` be seen behind other requests.
 */

import { isUtf8 } from "node:buffer";
import { once } from "node:events";
import type { Writable } from "node:stream";
import { Budget, limitOf, NO_LIMITS } from "../core/budget.js";
import { InputError } from "../core/errors.js";
import type { Result } from "../core/result.js";
import { jsonText, lostTo } from "../show/json.js";
import { type AsyncOptions, proveAsync } from "./async.js";
import { linesOf } from "./lines.js";
import { findCalculus } from "./options.js";
import { THREADS } from "./pool.js";

const MOST_FIELDS = 1000;
const MOST_WAITING = 1000;
const MOST_WAITING_CHARACTERS = 2 ** 25;
/** Guessing another encoding could make two names one. */
const NOT_UTF8 = "expected a line of JSON in UTF-8, found a byte of another encoding";

interface Call {
  readonly id: unknown;
  readonly fields: Record<string, unknown>;
  readonly length: number;
  readonly stop: AbortController;
}

export class Server {
  private waiting: Call[] = [];
  private waitingCharacters = 0;
  private readonly running = new Set<Call>();
  private wake?: () => void;

  constructor(private readonly output: Writable) {
    output.on("drain", () => this.dispatch());
  }

  /** Ends when the input has, and every request has its reply. */
  async run(input: AsyncIterable<Buffer>, mostLineBytes: number): Promise<void> {
    for await (const line of linesOf(input, mostLineBytes)) {
      if (line === undefined)
        this.refuse(null, new InputError(`the line is longer than ${mostLineBytes} bytes`));
      else if (!isUtf8(line) || line.includes(0))
        this.refuse(idOf(line.toString()), new InputError(NOT_UTF8));
      else this.take(line.toString().trim());
      if (this.output.writableNeedDrain) await once(this.output, "drain");
      while (this.waiting.length >= MOST_WAITING || this.waitingCharacters > MOST_WAITING_CHARACTERS)
        await this.progress();
    }
    while (this.running.size + this.waiting.length > 0) await this.progress();
  }

  private progress(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }

  private take(line: string): void {
    if (line === "") return;
    let request: Record<string, unknown>;
    try {
      request = JSON.parse(line);
      // An id that is nested too deeply to be written back fails here.
      JSON.stringify([request?.id, request?.cancel]);
    } catch (error) {
      this.refuse(null, new InputError(`expected a line of JSON: ${(error as Error).message}`));
      return;
    }
    if (typeof request !== "object" || request === null || Array.isArray(request)) {
      this.refuse(null, new InputError('expected an object with "id", "formula" and "logic"'));
    } else if (
      [request.id, request.cancel].some(
        (id) => typeof id === "number" && Math.abs(id) > Number.MAX_SAFE_INTEGER,
      )
    ) {
      this.refuse(null, new InputError("an id of 2^53 or more would be rounded; send it as a string"));
    } else if ("cancel" in request) this.cancel(request.cancel);
    else if (Object.keys(request).length > MOST_FIELDS) {
      this.refuse(request.id ?? null, new InputError(`expected a request, found over ${MOST_FIELDS} fields`));
    } else {
      const { id = null, ...fields } = request;
      this.waiting.push({ id, fields, length: line.length, stop: new AbortController() });
      this.waitingCharacters += line.length;
      this.dispatch();
    }
  }

  /** A request that has had its reply is no longer known, so an unknown id is no fault. */
  private cancel(id: unknown): void {
    const isMeant = (call: Call): boolean => JSON.stringify(call.id) === JSON.stringify(id);
    for (const call of [...this.running, ...this.waiting].filter(isMeant)) call.stop.abort();
    const dropped = this.waiting.filter(isMeant);
    this.waiting = this.waiting.filter((call) => !isMeant(call));
    for (const call of dropped) void this.answer(call);
  }

  /** A request's timeout starts here, when a thread is free for it. */
  private dispatch(): void {
    while (this.running.size < THREADS && this.waiting.length > 0 && !this.output.writableNeedDrain) {
      void this.answer(this.waiting.shift() as Call);
    }
    this.wake?.();
  }

  private async answer(call: Call): Promise<void> {
    this.running.add(call);
    this.waitingCharacters -= call.length;
    try {
      const result = await ask(call);
      this.output.write(`${replyOf(call.id, result)}\n`);
    } catch (error) {
      this.refuse(call.id, error);
    }
    this.running.delete(call);
    this.dispatch();
  }

  private refuse(id: unknown, error: unknown): void {
    const { message, line, column } = error as InputError;
    const whole = error instanceof InputError ? message : `internal error: ${message}`;
    this.output.write(`${JSON.stringify({ id, error: { message: whole, line, column } })}\n`);
  }
}

/** Evidence that the heap has no room to write out is lost to the limit on memory. */
function replyOf(id: unknown, result: Result): string {
  const start = `{"id":${JSON.stringify(id)},`;
  try {
    return start + jsonText(result, new Budget(NO_LIMITS)).slice(1);
  } catch (error) {
    return JSON.stringify({ id, ...lostTo(limitOf(error), result) });
  }
}

/** The id of a line that is not UTF-8, if its bad bytes are elsewhere. */
function idOf(line: string): unknown {
  try {
    const { id } = JSON.parse(line);
    return Number.isSafeInteger(id) || (typeof id === "string" && !id.includes("\ufffd")) ? id : null;
  } catch {
    return null;
  }
}

async function ask({ fields: { formula, logic, ...options }, stop }: Call): Promise<Result> {
  // Only the built-in calculi: a request must not be able to load code.
  if (typeof options.calculus === "string") findCalculus(options.calculus);
  const given: AsyncOptions = Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== null),
  );
  return proveAsync(formula as string, logic as string, { ...given, signal: stop.signal });
}
