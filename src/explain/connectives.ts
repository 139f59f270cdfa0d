/** The textbook's rules for the connectives, as the user wrote them: ¬A and A ↔ B are not spelt out. */

import type { Problem } from "../core/calculus.js";
import { holds, isAbsurd } from "../core/signed.js";
import { FALSE, type FormulaTable } from "../core/table.js";
import { Shape, SignedTree } from "../core/tree.js";
import { connectiveOf } from "../show/render.js";

export const symbolOf = (table: FormulaTable, formula: number): string => connectiveOf(table, formula).sign;

/** The name of a signed formula's rule in a sequent calculus. */
export const sideOf = (table: FormulaTable, signed: number): string =>
  symbolOf(table, signed >> 1) + (signed & 1 ? "R" : "L");

/** What each branch gets from a signed formula, at its own world. Nothing if no rule for a connective takes it apart. */
export function branchesOf({ table, logic }: Problem, signed: number): number[][] | undefined {
  const tree = new SignedTree(table, logic.constructive);
  const [shape, first, second] = [tree.shape(signed), tree.first(signed), tree.second(signed)];
  // In minimal logic ⊥ is like an atom, and ¬A like any implication.
  const isSpelt = logic.minimal || connectiveOf(table, signed >> 1).sign !== "¬";
  if (isAbsurd(signed)) return logic.minimal && signed === holds(FALSE) ? undefined : [];
  if (shape === Shape.Beta) return isSpelt ? [[first], [second]] : [[first]];
  if (shape === Shape.Alpha) return [isSpelt ? [first, second] : [first]];
  // In a constructive model A may hold only at a later world.
  return shape === Shape.Later && isSpelt ? [[second]] : undefined;
}
