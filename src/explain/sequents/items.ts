/** The signed formulas of a sequent, as the modal rules see them. */

import { type FormulaTable, Kind } from "../../core/table.js";
import { isLeft, type Sequent } from "../../kernel/sequent.js";
import type { Refutation } from "../refutation.js";

export type Derive = (items: Sequent) => Refutation | undefined;

/** A box on the left or a diamond on the right speaks of every world that is seen. */
export const isUniversal = ({ kind }: FormulaTable, item: number): boolean =>
  kind[item >> 1] === (isLeft(item) ? Kind.Box : Kind.Diamond);

/** Pre: it is a box or a diamond. */
export const bodyOf = ({ left }: FormulaTable, item: number): number => 2 * left[item >> 1] + (item & 1);

export const keyOf = (items: Sequent): string => `${[...new Set(items)].sort((a, b) => a - b)}`;
