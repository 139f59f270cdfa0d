/** The textbook's rules for the connectives, as the user wrote them: ¬A and A ↔ B are not spelt out. */

import type { Problem } from "../core/calculus.js";
import { fails, holds } from "../core/signed.js";
import { FALSE, type FormulaTable, Kind } from "../core/table.js";
import { sidesOfIff } from "../show/render.js";

const SYMBOLS = ["⊥", "⊤", "", "∧", "∨", "→", "□", "◇"];

export function symbolOf(table: FormulaTable, formula: number): string {
  if (sidesOfIff(table, formula)) return "↔";
  const kind = table.kind[formula];
  return kind === Kind.Implies && table.right[formula] === FALSE ? "¬" : SYMBOLS[kind];
}

/** The name of a signed formula's rule in a sequent calculus. */
export const sideOf = (table: FormulaTable, signed: number): string =>
  symbolOf(table, signed >> 1) + (signed & 1 ? "R" : "L");

/** What each branch gets from a signed formula, at its own world. Nothing if no rule for a connective takes it apart. */
export function branchesOf({ table, logic }: Problem, signed: number): number[][] | undefined {
  const formula = signed >> 1;
  const [a, b] = [table.left[formula], table.right[formula]];
  const isTrue = signed === holds(formula);
  switch (table.kind[formula]) {
    case Kind.False:
      return isTrue && !logic.minimal ? [] : undefined;
    case Kind.True:
      return isTrue ? undefined : [];
    case Kind.And:
      return isTrue ? [[holds(a), holds(b)]] : [[fails(a)], [fails(b)]];
    case Kind.Or:
      return isTrue ? [[holds(a)], [holds(b)]] : [[fails(a), fails(b)]];
    case Kind.Implies: {
      const isNegation = b === FALSE && !logic.minimal;
      if (isTrue) return isNegation ? [[fails(a)]] : [[fails(a)], [holds(b)]];
      // In a constructive model A may hold only at a later world.
      const added = [...(logic.constructive ? [] : [holds(a)]), ...(isNegation ? [] : [fails(b)])];
      return added.length > 0 ? [added] : undefined;
    }
    default:
      return undefined;
  }
}
