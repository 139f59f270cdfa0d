/**
 * A sequent Γ ⊢ Δ says that if all of Γ hold, one of Δ does. It is handled as the signed items that would refute it,
 * where Γ holds and Δ fails. Every rule allows more items on either side of its conclusion, unless it says otherwise.
 */

import type { Problem } from "../core/calculus.js";

export type Sequent = readonly number[];

/** What a member of a set takes on the heap, at most. */
export const MEMBER_BYTES = 80;

export const isLeft = (signed: number): boolean => (signed & 1) === 0;

export function within(part: Sequent, whole: Sequent): boolean {
  if (part.length <= 4 || whole.length <= 16) {
    for (let i = 0; i < part.length; i++) {
      let at = 0;
      while (at < whole.length && whole[at] !== part[i]) at++;
      if (at === whole.length) return false;
    }
    return true;
  }
  const members = new Set(whole);
  return part.every((signed) => members.has(signed));
}

/** The premises of a rule that has several: each is one case, with what all have in common. */
export interface Cases {
  readonly common: Sequent;
  readonly cases: readonly Sequent[];
}

/**
 * Refuses a sequent that the rule cannot conclude for this principal formula. A rule with premises returns the
 * largest that give the conclusion.
 */
export type InferenceRule = (
  problem: Problem,
  sequent: Sequent,
  principal: number,
) => Sequent | Cases | undefined;
