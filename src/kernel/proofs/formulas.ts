/** Reads a proof's table of formulas into the problem's, where equal formulas get equal numbers. */

import type { Problem } from "../../core/calculus.js";
import { missingOperator } from "../../core/logics.js";
import { FALSE, isBinary, KIND_NAMES, Kind, TRUE } from "../../core/table.js";
import { ensure, index, list, Refusal, text } from "../refusal.js";

/** Returns the formula of each row. */
export function readFormulas({ table, logic }: Problem, rows: unknown): number[] {
  const formulas: number[] = [];
  const earlier = (row: unknown): number => formulas[index(row, formulas.length, "an earlier formula")];
  for (const row of list(rows, "the proof's formulas")) {
    table.budget.work(20);
    const { 0: name, 1: first, 2: second, 3: direction } = list(row, "a formula");
    const position = (KIND_NAMES as readonly unknown[]).indexOf(name);
    ensure(position >= 0, "a formula is of no known kind");
    const kind = position as Kind;
    if (kind === Kind.False || kind === Kind.True) formulas.push(kind === Kind.True ? TRUE : FALSE);
    else if (kind === Kind.Atom) formulas.push(table.atom(text(first, "the name of an atom")));
    else if (isBinary(kind)) formulas.push(table.make(kind, earlier(first), earlier(second)));
    else {
      const modality = text(second, "the name of a modality");
      const missing = missingOperator(logic, kind, modality);
      if (missing) throw new Refusal(missing);
      ensure(
        direction === undefined || (direction === "converse" && logic.rules.includes("frame")),
        "no such direction",
      );
      const letter = 2 * table.modality(modality) + (direction === undefined ? 0 : 1);
      formulas.push(table.make(kind, earlier(first), table.modalityOf(letter)));
    }
  }
  return formulas;
}
