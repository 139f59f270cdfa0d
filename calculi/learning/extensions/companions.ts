/**
 * The formula that a logic's own rule has beside a diamond ◇A, or dually beside a failing box:
 *
 *   GL     not ◇A       holds at the last witness
 *   Grz    □(◇A ⊃ A)    holds at the last witness
 *   S4.3   ◇A           holds at a world that is no later than the witness
 *   K4.3   A ∨ ◇A       the same
 */

import { holds, isModal, Kind, type Logic, NONE, type Problem } from "../../../src/toolkit.js";

export const lastRuleOf = ({ rules, base }: Logic): "loeb" | "grz" | undefined =>
  base && rules.find((rule) => rule === "loeb" || rule === "grz");

export const isLinear = ({ rules, base }: Logic): boolean => base !== undefined && rules.includes("linear");

/** For a signed formula that demands a world. NONE if the logic has no such rule. */
export function companionOf({ logic, table }: Problem, signed: number): number {
  const last = lastRuleOf(logic);
  if (!last && !isLinear(logic)) return NONE;
  const [formula, isBox] = [signed >> 1, signed & 1];
  const body = table.left[formula];
  if (last === "loeb") return signed ^ 1;
  if (last === "grz") {
    const guard = isBox ? table.make(Kind.Implies, body, formula) : table.make(Kind.Implies, formula, body);
    return holds(table.make(Kind.Box, guard, table.right[formula]));
  }
  if (logic.conditions.includes("reflexive")) return signed;
  return 2 * table.make(isBox ? Kind.And : Kind.Or, body, formula) + isBox;
}

/** Those of all the boxes and diamonds below the signed roots. */
export function companionsIn(problem: Problem, roots: readonly number[]): number[] {
  const { logic, table } = problem;
  if (!lastRuleOf(logic) && !isLinear(logic)) return [];
  return table
    .subformulas(roots.map((root) => root >> 1))
    .filter((formula) => isModal(table.kind[formula]))
    .map((formula) => companionOf(problem, 2 * formula + (table.kind[formula] === Kind.Box ? 1 : 0)));
}
