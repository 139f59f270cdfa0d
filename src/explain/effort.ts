/** How much an explanation may cost, and how long it may be. Effort is the same on any machine, and so is what is shown. */

import { limitOf } from "../core/budget.js";
import type { Problem } from "../core/calculus.js";
import type { Proof } from "../core/evidence.js";
import type { Figure } from "../core/figure.js";
import { type FormulaTable, Kind } from "../core/table.js";
import { connectiveOf } from "../show/render.js";

/** For each way of finding a proof to read. This much takes a few hundredths of a second. */
const EFFORT = 2500;

/** A proof with more lines or more symbols gives way to its outline. */
export const MOST_LINES = 150;
const MOST_SYMBOLS = 2000;
const MOST_IN_A_LINE = 120;
const LETTERS_OF_A_SYMBOL = 16;
/** Evidence has more steps than lines are shown: a lemma for each clause, or a term for each use of an assumption. */
const STEPS_OF_A_LINE = 1.5;

/** Nothing if the work, which counts against the table's budget, is not cheap. Any other limit is thrown on. */
export function cheaply<T>(table: FormulaTable, work: () => T | undefined): T | undefined {
  const { budget } = table;
  table.budget = budget.share(EFFORT);
  try {
    return work();
  } catch (error) {
    if (limitOf(error) !== "steps") throw error;
    return undefined;
  } finally {
    table.budget = budget;
  }
}

/** About how many symbols the formulas have as they are written. The count stops once they are too many for a line. */
function symbolsOf(table: FormulaTable, formulas: readonly number[]): number {
  const { kind } = table;
  const parts = [...formulas];
  let symbols = 0;
  for (const part of parts) {
    symbols += kind[part] === Kind.Atom ? Math.ceil(table.atomName(part).length / LETTERS_OF_A_SYMBOL) : 1;
    if (symbols > MOST_IN_A_LINE) break;
    parts.push(...connectiveOf(table, part).parts);
  }
  table.budget.work(5 * parts.length);
  return symbols;
}

/** A long proof of a long problem is not worth trying to shorten. */
export function isPromising({ table, formula, premises, axioms }: Problem, proof: Proof): boolean {
  const steps = proof.format === "terms" ? proof.terms.length : proof.lemmas.length;
  const all = [formula, ...premises, ...axioms];
  if (steps > STEPS_OF_A_LINE * MOST_LINES) return symbolsOf(table, all) <= MOST_IN_A_LINE / 2;
  return all.length < MOST_LINES && all.every((each) => isShort(table, each));
}

export const isShort = (table: FormulaTable, formula: number): boolean =>
  symbolsOf(table, [formula]) <= MOST_IN_A_LINE;

export function isReadable(table: FormulaTable, { steps }: Figure): boolean {
  if (steps.length > MOST_LINES) return false;
  const sizes = steps.map(({ line }) =>
    symbolsOf(
      table,
      line.filter((piece) => typeof piece === "number"),
    ),
  );
  return Math.max(...sizes) <= MOST_IN_A_LINE && sizes.reduce((sum, size) => sum + size) <= MOST_SYMBOLS;
}
