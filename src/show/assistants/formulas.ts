/** Formulas as Coq and Lean write them. */

import type { FormulaTable } from "../../core/table.js";
import { connectiveOf, type Layout, render } from "../render.js";
import type { Assistant } from "./assistant.js";
import { SOFT } from "./layout.js";

/**
 * How tightly each connective binds, and then what its parts must. Coq's ↔ binds tighter than its →, and Lean's less
 * tightly, so either has brackets within the other. Neither assistant is asked to group a chain of ↔.
 */
const BINDINGS: Readonly<Record<string, readonly number[]>> = {
  "↔": [1, 3, 3],
  "→": [2, 3, 2],
  "∨": [3, 4, 3],
  "∧": [4, 5, 4],
  "¬": [5, 5],
};
const SINGLE = 6;

/** A formula of more symbols gets a name, if it would else be written more than once. */
const LONGEST_REPEATED = 24;

/** An equivalence that was given only as two implications is written so, since Lean takes neither for the other. */
function givenConnective(table: FormulaTable, formula: number): ReturnType<typeof connectiveOf> {
  const own = connectiveOf(table, formula);
  return own.sign === "↔" && !table.isGivenAsIff(formula)
    ? { sign: "∧", parts: [table.left[formula], table.right[formula]] }
    : own;
}

/** `nameOf` gives the name of an atom, and that of any other formula that is written by its name. */
export function propositionText(
  table: FormulaTable,
  root: number,
  { signs }: Assistant,
  nameOf: (formula: number) => string | undefined,
  isClosed = false,
): string {
  const layout: Layout = (formula) => {
    const { sign, parts } = givenConnective(table, formula);
    // A proof may have an atom that its statement lacks, and is a proof with anything in its place.
    const name = sign === "⊥" ? "False" : (nameOf(formula) ?? (parts.length === 0 ? "True" : undefined));
    if (name !== undefined) return [SINGLE, [name]];
    const [own, first, second] = BINDINGS[sign];
    if (sign === "¬") return [own, [signs[sign], [parts[0], first]]];
    return [own, [[parts[0], first], ` ${signs[sign]}${SOFT}`, [parts[1], second]]];
  };
  const text = render(root, layout, table.budget);
  return isClosed && layout(root)[0] < SINGLE ? `(${text})` : text;
}

/** The formulas as they are written, with their parts: each once, in the order of the text, and with how often it is a part or a root. */
export function occurrences(table: FormulaTable, roots: readonly number[]): Map<number, number> {
  const counts = new Map<number, number>();
  const stack = roots.toReversed();
  for (let formula = stack.pop(); formula !== undefined; formula = stack.pop()) {
    table.budget.work(30);
    if (!counts.has(formula)) stack.push(...givenConnective(table, formula).parts.toReversed());
    counts.set(formula, (counts.get(formula) ?? 0) + 1);
  }
  return counts;
}

/** Those to name, parts before the whole, so that writing the roots takes space that is linear in their table. */
export function worthNaming(table: FormulaTable, roots: readonly number[]): number[] {
  const symbols = new Map<number, number>();
  const named: number[] = [];
  for (const [formula, count] of [...occurrences(table, roots)].sort(([one], [other]) => one - other)) {
    const own = givenConnective(table, formula).parts.reduce(
      (sum, part) => sum + (symbols.get(part) as number),
      1,
    );
    const isNamed = count > 1 && own > LONGEST_REPEATED;
    if (isNamed) named.push(formula);
    symbols.set(formula, isNamed ? 1 : own);
  }
  return named;
}
