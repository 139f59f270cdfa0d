/** Formulas in the plain syntax, with no more brackets than reading them back needs. */

import { withinLimits } from "../core/errors.js";
import { type Formula, intern } from "../core/formula.js";
import { agentOf, isConverse, isGroup, PLAIN_MODALITY } from "../core/modalities.js";
import { isBare, isInfixWord, isReserved, NAME_PATTERN, onDemand, quoted } from "../core/names.js";
import { FALSE, FormulaTable, Kind } from "../core/table.js";
import { contextualBox, forwardFirst, type Layout, type Piece, render, sidesOfIff } from "./render.js";

const words = onDemand(NAME_PATTERN, "gu");

/** How tightly each connective binds. */
const IFF = 1;
const IMPLIES = 2;
const OR = 3;
const AND = 4;
const UNARY = 5;

/** The formula in the plain syntax. `parse` reads it back as the same formula. */
export function show(formula: Formula): string {
  const table = new FormulaTable();
  return withinLimits("the formula could not be written", () => formulaText(table, intern(table, formula)));
}

/** Whether □(A ⊃ B ⊃ p) is written [A, B |- p], and whether an equivalence within another always has brackets. */
export interface Style {
  readonly contextual?: boolean;
  readonly bracketed?: boolean;
}

/** With a `limit`, a longer text is cut there and ends in "…". */
export function formulaText(
  table: FormulaTable,
  root: number,
  limit: number = Infinity,
  { contextual, bracketed }: Style = {},
): string {
  const written: Layout = (formula) => {
    if (contextual && table.kind[formula] === Kind.Box) return [UNARY, contextualBox(table, formula, " |- ")];
    const sides = bracketed && sidesOfIff(table, formula);
    return sides ? [IFF, [[sides[0], IMPLIES], " <-> ", [sides[1], IMPLIES]]] : layout(table, formula);
  };
  return render(root, written, table.budget, limit);
}

function layout(table: FormulaTable, formula: number): [binding: number, pieces: Piece[]] {
  const [left, right] = [table.left[formula], table.right[formula]];
  const binary = (binding: number, sign: string, first: number, second: number): [number, Piece[]] => [
    binding,
    [[first, binding + 1], sign, [second, binding]],
  ];
  switch (table.kind[formula]) {
    case Kind.False:
      return [UNARY, ["false"]];
    case Kind.True:
      return [UNARY, ["true"]];
    case Kind.Atom:
      return [UNARY, [atomText(table.atomName(formula))]];
    case Kind.And: {
      const sides = sidesOfIff(table, formula);
      return sides ? binary(IFF, " <-> ", ...sides) : binary(AND, " & ", left, right);
    }
    case Kind.Or:
      return binary(OR, " | ", left, right);
    case Kind.Implies:
      return right === FALSE ? [UNARY, ["~", [left, UNARY]]] : binary(IMPLIES, " -> ", left, right);
    case Kind.Box: {
      const name = table.modalityNames[right];
      // `[-a]v(p)` is `~a | p`.
      const isLikeInfix =
        isConverse(name) &&
        table.kind[left] === Kind.Atom &&
        isInfixWord(table.atomName(left).split("(", 1)[0]);
      return [UNARY, [operatorText(name, "[]"), [left, isLikeInfix ? UNARY + 1 : UNARY]]];
    }
    case Kind.Diamond:
      return [UNARY, [operatorText(table.modalityNames[right], "<>"), [left, UNARY]]];
  }
}

export function atomText(name: string): string {
  const head = name.split("(", 1)[0];
  const bare = isBare(head) && !isReserved(head);
  return bare && (head === name || areArguments(name.slice(head.length))) ? name : quoted(name);
}

/** The box or the diamond of a modality. */
export function operatorText(name: string, [open, close]: "[]" | "<>"): string {
  if (!isGroup(name)) return open + modalityText(name) + close;
  const members = forwardFirst(name);
  return `${open}${members.length === 1 ? modalityText(members[0]) : members.map(stepText).join(",")}${close}+`;
}

/** What stands between the brackets of a box or a diamond. Pre: it is no group. */
export const modalityText = (name: string): string => (name === PLAIN_MODALITY ? "" : stepText(name));

function stepText(name: string): string {
  return isConverse(name) ? `-${stepText(agentOf(name))}` : isBare(name) ? name : quoted(name);
}

/** Is it like `(a,f(b))`? */
function areArguments(text: string): boolean {
  const outline = text.replace(words(), "a");
  if (/[^a(),]|[(,][^a]|\)[a(]/.test(outline)) return false;
  let depth = 0;
  for (let at = 0; at < outline.length; at++) {
    depth += outline[at] === "(" ? 1 : outline[at] === ")" ? -1 : 0;
    if (depth === 0) return at === outline.length - 1;
  }
  return false;
}
