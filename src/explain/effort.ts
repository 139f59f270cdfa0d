/** How much an explanation may cost, and how long it may be. Effort is the same on any machine, and so is what is shown. */

import { limitOf } from "../core/budget.js";
import type { Figure } from "../core/figure.js";
import { type FormulaTable, isBinary, Kind } from "../core/table.js";

/** For each way of finding a proof to read. This much takes a few hundredths of a second. */
const EFFORT = 2500;

/** A proof with more lines, or with a formula of more symbols, gives way to its outline. */
export const MOST_LINES = 150;
const MOST_SYMBOLS = 250;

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

/** Can these formulas be written out in a line each? */
export function areShort({ kind, left, right, budget }: FormulaTable, formulas: Iterable<number>): boolean {
  for (const root of new Set(formulas)) {
    const parts = [root];
    for (const part of parts) {
      if (kind[part] > Kind.Atom) parts.push(left[part]);
      if (isBinary(kind[part])) parts.push(right[part]);
      if (parts.length > MOST_SYMBOLS) return false;
    }
    budget.work(parts.length);
  }
  return true;
}

export const isReadable = (table: FormulaTable, { steps }: Figure): boolean =>
  steps.length <= MOST_LINES &&
  areShort(
    table,
    steps.flatMap(({ line }) => line.filter((piece) => typeof piece === "number")),
  );
