/** Reads a proof's table of formulas into the problem's, where equal formulas get equal numbers. */

import type { Problem } from "../../core/calculus.js";
import { missingOperator } from "../../core/logics.js";
import { converseOf, groupFrom } from "../../core/modalities.js";
import { kindOfRow } from "../../core/rows.js";
import { FALSE, isBinary, KIND_NAMES, Kind, TRUE } from "../../core/table.js";
import { ensure, index, list, Refusal, text } from "../refusal.js";

/** Returns the formula of each row. */
export function readFormulas({ table, logic }: Problem, rows: unknown): number[] {
  const formulas: number[] = [];
  const earlier = (row: unknown): number => formulas[index(row, formulas.length, "an earlier formula")];
  for (const row of list(rows, "the proof's formulas")) {
    table.budget.work(20);
    const { 0: name, 1: first, 2: second, 3: direction } = list(row, "a formula");
    const kind = kindOfRow(name);
    ensure(kind !== undefined, "a formula is of no known kind");
    if (kind === Kind.False || kind === Kind.True) formulas.push(kind === Kind.True ? TRUE : FALSE);
    else if (kind === Kind.Atom) formulas.push(table.atom(text(first, "the name of an atom")));
    else if (isBinary(kind)) formulas.push(table.make(kind, earlier(first), earlier(second)));
    else {
      const modality = name === KIND_NAMES[kind] ? stepOf(second, direction) : groupOf(second, direction);
      const missing = missingOperator(logic, kind, modality);
      if (missing) throw new Refusal(missing);
      formulas.push(table.make(kind, earlier(first), table.modality(modality)));
    }
  }
  return formulas;
}

const agent = (name: unknown): string => text(name, "the name of a modality");

function stepOf(name: unknown, direction: unknown): string {
  ensure(direction === undefined || direction === "converse", "no such direction");
  return direction ? converseOf(agent(name)) : agent(name);
}

function groupOf(...lists: unknown[]): string {
  const [forward, backward] = lists.map((names) => Array.from(list(names, "a group"), agent));
  ensure(forward.length + backward.length > 0, "a group needs a modality");
  return groupFrom(forward, backward);
}
