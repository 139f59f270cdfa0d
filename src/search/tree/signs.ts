/**
 * Where each subformula can stand in a focused derivation (Heilala and Pientka, Definition 1).
 *
 *   parent    ⊃       ∧    ∨    □    ◇
 *   +         −, +    +    +    +    +
 *   ∼         +, ∼    ∼    −    =    −
 *   ≈         +, ≈    ≈    −    =    −
 *
 * A − formula is also ∼, and a = formula also ≈. The paper prints − under (□A)≈, where = is meant.
 */

import type { Problem } from "../../core/calculus.js";
import { isBinary, Kind } from "../../core/table.js";

export const Sign = Object.freeze({
  /** + */
  Goal: 1,
  /** −: in Γ. */
  True: 2,
  /** ∼: in the stoup that drops into Γ. */
  TrueStoup: 4,
  /** =: in Δ. */
  Valid: 8,
  /** ≈: in the stoup that drops into Δ. */
  ValidStoup: 16,
} as const);

export const HYPOTHESIS = Sign.True | Sign.Valid;
export const STOUP = Sign.TrueStoup | Sign.ValidStoup;

/** By formula: the sum of its signs. A shared subformula has those of all its places. */
export function signsOf({ table, formula, premises, axioms }: Problem): number[] {
  const signs = table.column(0);
  signs[formula] |= Sign.Goal;
  for (const premise of premises) signs[premise] |= Sign.True;
  for (const axiom of axioms) signs[axiom] |= Sign.Valid;
  for (let parent = table.size - 1; parent >= 0; parent--) {
    table.budget.work(10);
    if (signs[parent] & Sign.True) signs[parent] |= Sign.TrueStoup;
    if (signs[parent] & Sign.Valid) signs[parent] |= Sign.ValidStoup;
    const kind = table.kind[parent];
    if (kind <= Kind.Atom) continue;
    const give = (left: number, right: number): void => {
      signs[table.left[parent]] |= left;
      if (isBinary(kind)) signs[table.right[parent]] |= right;
    };
    if (signs[parent] & Sign.Goal) give(kind === Kind.Implies ? Sign.True : Sign.Goal, Sign.Goal);
    const stoups = signs[parent] & STOUP;
    if (stoups === 0) continue;
    if (kind === Kind.Implies || kind === Kind.And) give(kind === Kind.And ? stoups : Sign.Goal, stoups);
    else give(kind === Kind.Box ? Sign.Valid : Sign.True, Sign.True);
  }
  return signs;
}

/** The formulas that have one of the signs, parts before the whole. */
export function signed(signs: readonly number[], wanted: number): number[] {
  const formulas: number[] = [];
  for (let formula = 0; formula < signs.length; formula++)
    if ((signs[formula] & wanted) !== 0) formulas.push(formula);
  return formulas;
}
