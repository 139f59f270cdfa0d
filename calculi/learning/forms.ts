/**
 * Signed formulas in normal form have no negation inside. The signs of the parts choose the connective, and the parts
 * are ordered, so formulas that differ only by De Morgan's laws, duality or commutation get one form:
 *
 *   A and B: A ∧ B holds     not A and not B: A ∨ B fails     A and not B: A ⊃ B fails
 */

import { FALSE, type FormulaTable, fails, holds, Kind, type Problem } from "../../src/toolkit.js";

export const ALWAYS = fails(FALSE);
export const NEVER = holds(FALSE);

export function conjunction(table: FormulaTable, x: number, y: number): number {
  if ((x & 1) !== (y & 1))
    return fails(x & 1 ? table.make(Kind.Implies, y >> 1, x >> 1) : table.make(Kind.Implies, x >> 1, y >> 1));
  const sign = x & 1;
  return 2 * table.make(sign ? Kind.Or : Kind.And, Math.min(x, y) >> 1, Math.max(x, y) >> 1) + sign;
}

/** The premises and the failing formula. */
export function askedOf({ premises, formula }: Problem): number[] {
  const asked = premises.map(holds);
  asked.push(fails(formula));
  return asked;
}
