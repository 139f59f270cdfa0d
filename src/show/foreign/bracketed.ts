/** A formula in the signs of another prover. */

import { FALSE, type FormulaTable, Kind } from "../../core/table.js";
import { type Layout, render, sidesOfIff } from "../render.js";

export interface Words {
  readonly constants: readonly [falsity: string, truth: string];
  readonly arrows: readonly [implies: string, iff: string];
}

export interface Signs extends Words {
  atom(formula: number): string;
  modal(isBox: boolean, modality: number): readonly [before: string, after: string];
}

/** Provers disagree on precedence, so every binary connective has its brackets. Chains of & or | share one pair. */
export function bracketed(table: FormulaTable, root: number, signs: Signs): string {
  const [LOOSE, TIGHT] = [1, 2];
  const layout: Layout = (formula) => {
    const [kind, left, right] = [table.kind[formula], table.left[formula], table.right[formula]];
    const sides = sidesOfIff(table, formula);
    if (sides) return [LOOSE, [[sides[0], TIGHT], ` ${signs.arrows[1]} `, [sides[1], TIGHT]]];
    if (kind <= Kind.Atom)
      return [
        TIGHT,
        [kind === Kind.Atom ? signs.atom(formula) : signs.constants[kind === Kind.True ? 1 : 0]],
      ];
    if (kind >= Kind.Box) {
      const [before, after] = signs.modal(kind === Kind.Box, right);
      return [TIGHT, [before, [left, TIGHT], after]];
    }
    if (kind === Kind.Implies && right === FALSE) return [TIGHT, ["~ ", [left, TIGHT]]];
    const sign = kind === Kind.And ? "&" : kind === Kind.Or ? "|" : signs.arrows[0];
    const chains = kind !== Kind.Implies && table.kind[right] === kind && !sidesOfIff(table, right);
    return [LOOSE, [[left, TIGHT], ` ${sign} `, [right, chains ? LOOSE : TIGHT]]];
  };
  return `(${render(root, layout, table.budget)})`;
}
