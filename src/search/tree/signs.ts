/**
 * Where each node of the signed tree can stand in a focused derivation (Heilala and Pientka, Definition 1). A formula
 * that fails is a goal, +. The other four signs tell apart the places of one that holds.
 *
 *   parent    ⊃       ∧    ∨    □    ◇
 *   +         −, +    +    +    +    +
 *   ∼         +, ∼    ∼    −    =    −
 *   ≈         +, ≈    ≈    −    =    −
 *
 * A − formula is also ∼, and a = formula also ≈. The paper prints − under (□A)≈, where = is meant.
 */

import type { Problem } from "../../core/calculus.js";
import { fails, holds } from "../../core/signed.js";
import { Kind } from "../../core/table.js";
import { SignedTree } from "../../core/tree.js";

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
  /** No place, but a polarity: a thread that comes to it ends there, and puts it into Γ. */
  Positive: 32,
  /** No place either: it is in Δ from the start, and no rule drops it. */
  Axiom: 64,
} as const);

export const HYPOTHESIS = Sign.True | Sign.Valid;
export const STOUP = Sign.TrueStoup | Sign.ValidStoup;

/** Is a formula positive that has these signs so far, and that threads come to from so many formulas? */
export type Polarity = (formula: number, signs: number, arrivals: number) => boolean;

/** By formula: the sum of its signs. A shared subformula has those of all its places. By default none is positive. */
export function signsOf(
  { table, logic, formula, premises, axioms }: Problem,
  isPositive?: Polarity,
): number[] {
  const tree = new SignedTree(table, logic.constructive);
  const signs = table.column(0);
  const arrivals = isPositive && table.column(0);
  const give = (parent: number, holding: number): void => {
    for (const part of tree.parts(parent)) {
      signs[part >> 1] |= part & 1 ? Sign.Goal : holding;
      if (arrivals && (part & 1) === 0 && holding & STOUP) arrivals[part >> 1]++;
    }
  };
  signs[formula] |= Sign.Goal;
  for (const premise of premises) signs[premise] |= Sign.True;
  for (const axiom of axioms) signs[axiom] |= Sign.Valid | Sign.Axiom;
  for (let parent = table.size - 1; parent >= 0; parent--) {
    table.budget.work(10);
    if (arrivals?.[parent] && isPositive?.(parent, signs[parent], arrivals[parent]))
      signs[parent] = (signs[parent] & ~STOUP) | Sign.Positive | Sign.True;
    if (signs[parent] & Sign.True) signs[parent] |= Sign.TrueStoup;
    if (signs[parent] & Sign.Valid) signs[parent] |= Sign.ValidStoup;
    const kind = table.kind[parent];
    if (kind <= Kind.Atom) continue;
    if (signs[parent] & Sign.Goal) give(fails(parent), Sign.True);
    const stoups = signs[parent] & STOUP;
    if (stoups !== 0)
      give(holds(parent), keepsFocus(kind) ? stoups : kind === Kind.Box ? Sign.Valid : Sign.True);
  }
  return signs;
}

/** Does a thread go on through a formula of this kind? */
export const keepsFocus = (kind: Kind): boolean => kind === Kind.Implies || kind === Kind.And;

/** The formulas that have one of the signs, parts before the whole. */
export function signed(signs: readonly number[], wanted: number): number[] {
  const formulas: number[] = [];
  for (let formula = 0; formula < signs.length; formula++)
    if ((signs[formula] & wanted) !== 0) formulas.push(formula);
  return formulas;
}
