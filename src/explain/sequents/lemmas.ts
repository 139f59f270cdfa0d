/** A derivation of sequents as a list of lemmas, in which the kernel checks each of its lines. */

import { type Lemma, type LemmaProof, SECOND_VERSION } from "../../core/evidence.js";
import type { FormulaTable } from "../../core/table.js";
import { isLeft } from "../../kernel/sequent.js";
import { FormulaRows } from "../../search/evidence/rows.js";
import type { Ground, Refutation } from "../refutation.js";

export function lemmasOf(whole: Refutation, table: FormulaTable): LemmaProof {
  const rows = new FormulaRows(table);
  const lemmas: Lemma[] = [];
  const places = new Map<Ground | Refutation, number>();
  const side = (items: readonly number[], left: boolean): number[] =>
    items.filter((item) => isLeft(item) === left).map((item) => rows.row(item >> 1));
  const ruleOf = (step: Ground | Refutation): Pick<Lemma, "rule" | "formula" | "from"> => {
    if (!("move" in step))
      return { rule: step.rule, formula: rows.row(step.formula), from: step.from?.map(write) };
    const {
      parts,
      move: { grounds = [] },
    } = step;
    // A fork's branches settle what the move then joins. Any other move settles what its one branch starts from.
    return {
      rule: "cut",
      from: (parts.length > 1 ? [...parts, ...grounds] : [...grounds, ...parts]).map(write),
    };
  };
  const write = (step: Ground | Refutation): number => {
    table.budget.work(100);
    if (!places.has(step))
      places.set(
        step,
        lemmas.push({ ...ruleOf(step), left: side(step.items, true), right: side(step.items, false) }) - 1,
      );
    return places.get(step) as number;
  };
  write(whole);
  return { format: "lemmas", version: SECOND_VERSION, formulas: rows.rows, lemmas };
}
