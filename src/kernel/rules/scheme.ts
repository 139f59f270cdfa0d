/**
 *  ─────── scheme    A is an instance of an axiom of the logic.
 *    ⊢ A
 *
 * The axiom holds in every frame of the logic, wherever its atoms hold. So it does if they hold where some formulas do.
 */

import type { Problem } from "../../core/calculus.js";
import type { Formula } from "../../core/formula.js";
import { fails } from "../../core/signed.js";
import { type FormulaTable, KIND_NAMES } from "../../core/table.js";
import { ensure } from "../refusal.js";
import type { Sequent } from "../sequent.js";

export function scheme({ table, logic }: Problem, sequent: Sequent, principal: number): undefined {
  table.budget.work(200);
  const isInstance = logic.schemes?.some((axiom) => matches(table, axiom, principal, new Map())) === true;
  ensure(isInstance && sequent.includes(fails(principal)), `it is no instance of the axiom of ${logic.name}`);
}

/** `parts` has the formula that each atom of the pattern stands for. */
function matches(
  table: FormulaTable,
  pattern: Formula,
  formula: number,
  parts: Map<string, number>,
): boolean {
  const [left, right] = [table.left[formula], table.right[formula]];
  if (pattern.kind === "atom") {
    if (!parts.has(pattern.name)) parts.set(pattern.name, formula);
    return parts.get(pattern.name) === formula;
  }
  if (pattern.kind !== KIND_NAMES[table.kind[formula]]) return false;
  if ("left" in pattern)
    return matches(table, pattern.left, left, parts) && matches(table, pattern.right, right, parts);
  if (!("modality" in pattern)) return true;
  return pattern.modality === table.modalityNames[right] && matches(table, pattern.body, left, parts);
}
