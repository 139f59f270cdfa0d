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
import { proveAsync } from "./async.js";
import { asWritten, type Call, fieldsOf, hasRecord } from "./fields.js";
import { type Changed, Theories } from "./kept/index.js";
import { DEFAULT_ROOM, type Room } from "./kept/room.js";
import { linesOf } from "./lines.js";
import { findCalculus, validateOptions } from "./options.js";
import { THREADS } from "./pool.js";

const MOST_FIELDS = 1000;
const MOST_WAITING = 1000;
const MOST_WAITING_CHARACTERS = 2 ** 25;
/** Guessing another encoding could make two names one. */
const NOT_UTF8 = "expected a line of JSON in UTF-8, found a byte of another encoding";

interface Open extends Call {
  readonly id: unknown;
}

export class Server {
  /** A call without a reply is in one of these two. */
  private readonly waiting = new Set<Open>();
  private readonly running = new Set<Open>();
  private waitingCharacters = 0;
  /** Those that wait for nothing but a thread, in order, each with what starts it. */
  private readonly ready = new Map<Open, () => void>();
  private readonly theories: Theories;
  private wake?: () => void;

  constructor(
    private readonly output: Writable,
    room: Room = DEFAULT_ROOM,
  ) {
    this.theories = new Theories(room);
    output.on("drain", () => this.dispatch());
  }

  /** Ends when the input has, and every request has its reply. */
  run(input: AsyncIterable<Buffer>, mostLineBytes: number): Promise<void> {
    return this.read(input, mostLineBytes).finally(() => this.theories.close());
  }

  private async read(input: AsyncIterable<Buffer>, mostLineBytes: number): Promise<void> {
    for await (const line of linesOf(input, mostLineBytes)) {
      if (line === undefined)
        this.refuse(null, new InputError(`the line is longer than ${mostLineBytes} bytes`));
      else if (!isUtf8(line) || line.includes(0))
        this.refuse(idOf(line.toString()), new InputError(NOT_UTF8));
      else this.take(line.toString().trim());
      if (this.output.writableNeedDrain) await once(this.output, "drain");
      while (this.waiting.size >= MOST_WAITING || this.waitingCharacters > MOST_WAITING_CHARACTERS)
        await this.progress();
    }
    while (this.running.size + this.waiting.size > 0) await this.progress();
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
      const call: Open = {
        id: request.id ?? null,
        fields: fieldsOf(request),
        line,
        stop: new AbortController(),
        turn: () => this.turn(call),
      };
      void this.answer(call);
    }
  }

  /** A request that has had its reply is no longer known, so an unknown id is no fault. */
  private cancel(id: unknown): void {
    for (const call of [...this.running, ...this.waiting]) {
      if (JSON.stringify(call.id) !== JSON.stringify(id)) continue;
      call.stop.abort();
      this.ready.get(call)?.();
      this.ready.delete(call);
    }
  }

  private turn(call: Open): Promise<void> {
    return new Promise((start) => {
      if (call.stop.signal.aborted) start();
      else this.ready.set(call, start);
      this.dispatch();
    });
  }

  private dispatch(): void {
    for (const [call, start] of this.ready) {
      if (this.running.size >= THREADS || this.output.writableNeedDrain) break;
      this.ready.delete(call);
      this.stopWaiting(call);
      this.running.add(call);
      start();
    }
    this.wake?.();
  }

  private stopWaiting(call: Open): void {
    if (this.waiting.delete(call)) this.waitingCharacters -= call.line.length;
  }

  private async answer(call: Open): Promise<void> {
    this.waiting.add(call);
    this.waitingCharacters += call.line.length;
    try {
      const reply = await (this.theories.answer(call) ?? ask(call));
      this.output.write(`${replyOf(call.id, reply)}\n`);
    } catch (error) {
      this.refuse(call.id, error);
    }
    this.stopWaiting(call);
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
function replyOf(id: unknown, result: Result | Changed): string {
  if (!("status" in result)) return JSON.stringify({ id, ...result });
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

async function ask({ fields, line, stop, turn }: Call): Promise<Result> {
  await turn();
  const { formula, logic, ...options } = hasRecord(fields) ? asWritten(fields, line) : fields;
  // `proveAsync` knows one more, the `signal` that is the server's to give.
  validateOptions(options);
  // Only the built-in calculi: a request must not be able to load code.
  if (typeof options.calculus === "string") findCalculus(options.calculus);
  return proveAsync(formula as string, logic as string, { ...options, signal: stop.signal });
}
