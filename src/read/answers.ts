/** Saved answers: JSON objects one after another, a line each or spread over many, or an array of them. */

import type { Budget } from "../core/budget.js";
import { InputError, type Place } from "../core/errors.js";
import { ROLES, type Role } from "../core/evidence.js";
import { ESCAPING_BYTES } from "../core/names.js";
import type { Result } from "../core/result.js";
import type { Givens } from "./listed.js";
import { Source } from "./text/source.js";

/** The question of a saved answer has been validated. The rest is left to the kernel. */
export interface SavedAnswer extends Partial<Result> {
  name?: string;
  formula?: string;
  premises?: Givens<string>;
  axioms?: Givens<string>;
  /** By place in those lists, with `null` for one that has no name. */
  names?: Record<Role, (string | null)[]>;
  logic: string;
  /** The version of the syntax that its formulas are in. One that does not say is in version 1. */
  syntax?: number;
}

const WANTED = "JSON, as stoup prove --format json writes it";
const BETWEEN_ANSWERS = /[\s,[\]]*/y;

/** One answer's text, where it starts, and about how much of the heap it takes once it is parsed. */
export interface AnswerText {
  readonly text: string;
  readonly place: Place;
  readonly bytes: number;
}

/** What an array or an object takes, and what an item does, beside the characters of its strings. */
const CONTAINER_BYTES = 56;
const ITEM_BYTES = 10;
const STRING_BYTES = 12;

/** Each answer. One that is not closed runs to the next line that opens an object. */
export function answerTexts(text: string): Iterable<AnswerText> {
  const source = new Source(text);
  const start = source.match(BETWEEN_ANSWERS, 0).length;
  if (start === text.length) throw source.expected("an answer saved by stoup prove --format json", start);
  return answersFrom(source, start);
}

function* answersFrom(source: Source, first: number): Generator<AnswerText> {
  const { text } = source;
  let start = first;
  while (start < text.length) {
    const { end, bytes } = outline(text, start);
    yield { text: text.slice(start, end), place: source.place(start), bytes };
    start = end + source.match(BETWEEN_ANSWERS, end).length;
  }
}

function outline(text: string, start: number): { end: number; bytes: number } {
  let [depth, bytes, quoted] = [0, 0, false];
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === "{" && at > start && (text[at - 1] === "\n" || text[at - 1] === "\r"))
      return { end: at, bytes };
    if (quoted) {
      bytes++;
      if (character === "\\") [at, bytes] = [at + 1, bytes + ESCAPING_BYTES];
      else quoted = character !== '"';
    } else if (character === ",") bytes += ITEM_BYTES;
    else if (character === '"') {
      quoted = true;
      bytes += STRING_BYTES;
    } else if (character === "[" || character === "{") {
      bytes += CONTAINER_BYTES;
      if (character === "{") depth++;
    } else if (character === "}" && --depth === 0) return { end: at + 1, bytes };
  }
  return { end: text.length, bytes };
}

/** Names are compared in composed form. The letter of an escape must not take the accent after it. */
export function composed(text: string): string {
  if (text.normalize("NFC") === text) return text;
  return text.replace(/(\\u[\da-f]{4}|\\.)|[^\\]+/gi, (part, isEscape) =>
    isEscape ? part : part.normalize("NFC"),
  );
}

export function readAnswer({ text, place, bytes }: AnswerText, budget: Budget): SavedAnswer {
  // Parsing cannot be stopped half way.
  budget.expect(bytes);
  let answer: Record<string, unknown> | null;
  try {
    answer = JSON.parse(composed(text));
  } catch (error) {
    const { message } = error as Error;
    const offset = /\bend of\b/.test(message) ? text.length : /at position (\d+)/.exec(message)?.[1];
    if (offset === undefined)
      throw new InputError(`expected ${WANTED}; ${message.split(",")[0].replace(/\p{C}/gu, " ")}`, place);
    throw new Source(text, place).expected(WANTED, Number(offset));
  }
  // A limit may have come before the problem was read, or written.
  const hasNoProblem = answer?.status === "unknown" && answer.formula === undefined;
  for (const field of ["formula", "logic"]) {
    if (!hasNoProblem && typeof answer?.[field] !== "string")
      throw new InputError(`expected "${field}" as text in this answer`, place);
  }
  for (const field of ROLES) {
    const formulas = answer?.[field] ?? [];
    if (typeof formulas !== "object" || Object.values(formulas).some((each) => typeof each !== "string")) {
      throw new InputError(
        `expected "${field}" as a list of texts in this answer, or as a record of them`,
        place,
      );
    }
  }
  return answer as unknown as SavedAnswer;
}
