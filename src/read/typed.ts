/** What may be typed wherever a formula is taken: the plain syntax, or one statement of Coq or Lean. */

import type { Budget } from "../core/budget.js";
import { languageOf } from "./assistants/languages.js";
import { readStatement } from "./assistants/statement.js";
import type { Entry, Format } from "./entry.js";
import { readPlain, statedLogic } from "./plain/index.js";
import type { Reading, Statement } from "./statement.js";
import { Source, START } from "./text/source.js";

export function readTyped(source: Source, reading: Reading): Statement {
  const language = reading.syntax === 1 ? undefined : languageOf(source);
  return language ? readStatement({ source }, [], language, reading) : readPlain(source, reading);
}

/** The entry with the logic on its turnstile, if nothing else states one. */
export function withTurnstile(entry: Entry, budget?: Budget): Entry {
  const stated =
    entry.logic === undefined ? statedLogic(new Source(entry.text, entry.origin, budget)) : undefined;
  return stated ? { ...entry, logic: stated.name, logicPlace: stated.place, insists: true } : entry;
}

export const typed: Format = {
  entries: ({ text, name, budget }) => [
    withTurnstile({ name, format: "plain", text, origin: START }, budget),
  ],
  read: ({ text, origin }, reading) => readTyped(new Source(text, origin, reading.table.budget), reading),
};
