/** One problem of a file, before its formula is parsed, and what a format does with one. */

import type { Budget } from "../core/budget.js";
import type { Place } from "../core/errors.js";
import type { Reading, Statement } from "./statement.js";
import { inParts } from "./text/characters.js";

export const FORMAT_NAMES = [
  "plain",
  "list",
  "tptp",
  "lwb",
  "intohylo",
  "spartacus",
  "ksp",
  "cegarbox",
  "coq",
  "lean",
] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export interface ProblemFile {
  /** It has no byte-order mark, and its lines end in "\n". */
  readonly text: string;
  /** The file's name without its extension. */
  readonly name: string;
  readonly path?: string;
  /** For finding its problems and their logics. */
  readonly budget?: Budget;
}

export function problemFile(content: string, name: string, path?: string): ProblemFile {
  const whole = content.replace(/^\ufeff/, "");
  const text = whole.includes("\r")
    ? inParts(
        whole,
        (part) => part.split(/\r\n?/).join("\n"),
        (part) => part.endsWith("\r"),
      )
    : whole;
  return { text, name, path };
}

/** It is plain data, so it can go to a worker. A format may add fields of its own. */
export interface Entry {
  readonly name: string;
  readonly format: FormatName;
  readonly text: string;
  /** Where the text starts in its file. */
  readonly origin: Place;
  /** The logic that the file states, where it does so, and the answer that it expects in that logic. */
  readonly logic?: string;
  readonly logicPlace?: Place;
  readonly expected?: "valid" | "invalid";
  /** The same logic as a sum of frame conditions, which has more calculi and more modalities. */
  readonly sum?: string;
  /** Whether that logic is a part of the problem, so that the caller may not give another. */
  readonly insists?: boolean;
  /** In a file that states no logic: the answer that it expects in each logic, by name. */
  readonly answers?: Readonly<Record<string, "valid" | "invalid" | undefined>>;
  /** What is wrong with this part of the file, apart from its formula. */
  readonly fault?: { readonly detail: string; readonly place: Place };
}

/** An entry, and the file to name in a message about it. */
export interface Filed {
  readonly entry: Entry;
  readonly file?: string;
}

export interface Format<Own extends Entry = Entry> {
  /** In a format that can hold several problems: a quick look at whether this text may. */
  mayHaveSeveral?(text: string): boolean;
  entries(file: ProblemFile): Iterable<Own>;
  read(entry: Own, reading: Reading): Statement;
}

/** Does the pattern, which has the flag `g`, match at least so often? */
export function matchesAtLeast(count: number, pattern: RegExp, text: string): boolean {
  let found = 0;
  for (const _ of text.matchAll(pattern)) if (++found === count) return true;
  return false;
}
