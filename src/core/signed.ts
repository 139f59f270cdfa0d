/**
 * Signed formulas. `2f` says that the formula f holds, as a hypothesis does, and `2f + 1` that it fails,
 * as the goal does in a countermodel. So `s ^ 1` is the opposite of s, and `s >> 1` is its formula.
 */

import { FALSE, type FormulaTable, Kind, TRUE } from "./table.js";

export const holds = (formula: number): number => 2 * formula;
export const fails = (formula: number): number => 2 * formula + 1;

/** "s at every world that the modality reaches": □A holds, or ◇A fails. */
export function necessarily(table: FormulaTable, modality: number, signed: number): number {
  const sign = signed & 1;
  return 2 * table.make(sign === 0 ? Kind.Box : Kind.Diamond, signed >> 1, modality) + sign;
}

/** "s at some world that the modality reaches": ◇A holds, or □A fails. */
export function possibly(table: FormulaTable, modality: number, signed: number): number {
  return necessarily(table, modality, signed ^ 1) ^ 1;
}

/** Is it a constant with the sign that it cannot have? */
export const isAbsurd = (signed: number): boolean => signed === holds(FALSE) || signed === fails(TRUE);

/** The same for two lists with the same members. */
export const keyOf = (signed: readonly number[]): string => `${[...new Set(signed)].sort((a, b) => a - b)}`;
