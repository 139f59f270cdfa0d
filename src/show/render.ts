/** Writes a formula out without recursion, in whatever syntax a layout describes. */

import type { Budget } from "../core/budget.js";
import { agentsOf, converseOf } from "../core/modalities.js";
import { FALSE, type FormulaTable, isBinary, isModal, Kind } from "../core/table.js";
import { Text } from "./text.js";

/** Text, or a formula and the weakest binding that it may have there without brackets. */
export type Piece = string | [formula: number, binding: number];

/** How tightly a formula's main connective binds, and what the formula is written as. */
export type Layout = (formula: number) => [binding: number, pieces: Piece[]];

/** A text that is longer than the limit is cut there, and ends in "…". */
export function render(root: number, layout: Layout, budget: Budget, limit: number = Infinity): string {
  const text = new Text(budget);
  const stack: Piece[] = [[root, 0]];
  for (let piece = stack.pop(); piece !== undefined && text.length <= limit; piece = stack.pop()) {
    if (typeof piece === "string") text.add(piece);
    else {
      budget.work(20);
      const [binding, pieces] = layout(piece[0]);
      stack.push(...(binding < piece[1] ? ["(", ...pieces, ")"] : pieces).reverse());
    }
  }
  return text.length > limit ? `${text.toString().slice(0, limit - 1)}…` : text.toString();
}

/** The two sides, if the formula is an equivalence. Writing it as one keeps a chain of them linear. */
export function sidesOfIff(
  { kind, left, right }: FormulaTable,
  formula: number,
): [number, number] | undefined {
  const [first, second] = [left[formula], right[formula]];
  if (kind[formula] !== Kind.And || kind[first] !== Kind.Implies || kind[second] !== Kind.Implies)
    return undefined;
  return left[first] === right[second] && right[first] === left[second]
    ? [left[first], right[first]]
    : undefined;
}

const SIGNS = ["⊥", "⊤", "", "∧", "∨", "→", "□", "◇"];

/** The main connective as a person writes it, and the parts that it is written with. An atom has no sign. */
export function connectiveOf(
  table: FormulaTable,
  formula: number,
): { sign: string; parts: readonly number[] } {
  const [kind, left, right] = [table.kind[formula], table.left[formula], table.right[formula]];
  const sides = sidesOfIff(table, formula);
  if (sides) return { sign: "↔", parts: sides };
  if (kind === Kind.Implies && right === FALSE) return { sign: "¬", parts: [left] };
  return { sign: SIGNS[kind], parts: isBinary(kind) ? [left, right] : isModal(kind) ? [left] : [] };
}

/** The members of a group, in the order in which they are written. */
export function forwardFirst(group: string): string[] {
  const [forward, backward] = agentsOf(group);
  return forward.concat(backward.map(converseOf));
}

/** □(A ⊃ B ⊃ C) as [A, B ⊢ C]. */
export function contextualBox({ kind, left, right }: FormulaTable, box: number, turnstile: string): Piece[] {
  const pieces: Piece[] = [];
  let body = left[box];
  for (; kind[body] === Kind.Implies && pieces.length < 1000; body = right[body])
    pieces.push(", ", [left[body], 0]);
  return ["[", ...pieces.slice(1), pieces.length > 0 ? turnstile : turnstile.trimStart(), [body, 0], "]"];
}
