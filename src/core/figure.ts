/** A derivation before it is set as text, as LaTeX or on a page, and the names that the calculi use in theirs. */

import type { Logic } from "./logics.js";
import { type FormulaTable, Kind } from "./table.js";
import { hasValidContext } from "./terms.js";
import { Shape } from "./tree.js";

/**
 * A formula of the problem's table, the arrow of a modality's edge, the mark before a hypothesis in a modality's Δ, the
 * sign before a formula of a tableau, the number of an assumption, or the calculus's own notation, such as "⊢" or "a8^1".
 */
export type Piece =
  | number
  | { readonly modality: number }
  | { readonly validFor: number }
  | { readonly holds: boolean; readonly world?: number }
  | { readonly label: number }
  | string;

export interface Step {
  readonly line: readonly Piece[];
  /** The name of the rule that gives it. An assumption of a tree has none, and no bar above it. */
  readonly rule?: string;
  /** In a tree: the labels of the assumptions that the rule discharges. */
  readonly discharges?: readonly number[];
  /** In a list: how many subproofs it stands in, whether it opens the last, and the first and last lines of those it cites. */
  readonly depth?: number;
  readonly opens?: boolean;
  readonly subproofs?: readonly (readonly [first: number, last: number])[];
  /** Earlier steps. The layout says what they are to this one. */
  readonly from?: readonly number[];
}

export interface Figure {
  readonly title?: string;
  /**
   *   tree       the last step is the conclusion, and `from` has a step's premises
   *   list       numbered lines, and `from` has the lines that one follows from
   *   tableau    `from` has the line above, or -1 for a first one, and then those that are cited
   *   matrix     the last step is the whole; `from` has its parts, side by side if its rule is α and stacked if β
   *   notes      plain lines
   */
  readonly layout: "tree" | "list" | "tableau" | "matrix" | "notes";
  readonly steps: readonly Step[];
  /** Whether □(A ⊃ B ⊃ p) is written [A, B ⊢ p]. */
  readonly contextual?: boolean;
}

/** A derivation of more steps than this is not written out. */
export const MOST_STEPS = 2000;

export const forced = (world: string, signed: number): Piece[] => [
  `${world} ${signed & 1 ? "⊮" : "⊩"} `,
  signed >> 1,
];

export const LETTERS = Object.freeze({
  [Shape.Alpha]: "α",
  [Shape.Beta]: "β",
  [Shape.Nu]: "ν",
  [Shape.Pi]: "π",
}) as Readonly<Record<Shape, "α" | "β" | "ν" | "π">>;

const CLOSINGS: Partial<Record<Kind, "⊥L" | "∨L" | "□L" | "◇L">> = {
  [Kind.False]: "⊥L",
  [Kind.Or]: "∨L",
  [Kind.Box]: "□L",
  [Kind.Diamond]: "◇L",
};

/** The rule at the top of a thread with this head. */
export const closingOf = ({ kind }: FormulaTable, head: number): "init" | "⊥L" | "∨L" | "□L" | "◇L" =>
  CLOSINGS[kind[head]] ?? "init";

/** The rule that puts a hypothesis into the stoup. Only a logic with a box tells Γ from Δ. */
export function choiceName(logic: Logic, valid: boolean): string {
  if (!hasValidContext(logic)) return "ch";
  return valid ? "ch₂" : "ch₁";
}
