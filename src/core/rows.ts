/** Reads a proof's table of formulas, once the kernel has accepted it. */

import type { FormulaRow } from "./evidence.js";
import { FALSE, type FormulaTable, KIND_NAMES, type Kind, TRUE } from "./table.js";

/** Enters rows that can be trusted in a table, and returns the formula of each row. */
export function readRows(rows: readonly FormulaRow[], table: FormulaTable): number[] {
  const formulas: number[] = [];
  for (const row of rows) {
    table.budget.work(20);
    formulas.push(enter(table, row, formulas));
  }
  return formulas;
}

function enter(table: FormulaTable, row: FormulaRow, earlier: readonly number[]): number {
  const kind = KIND_NAMES.indexOf(row[0]) as Kind;
  if (row.length === 1) return row[0] === "true" ? TRUE : FALSE;
  if (row[0] === "atom") return table.atom(row[1]);
  if (typeof row[2] === "number") return table.make(kind, earlier[row[1]], earlier[row[2]]);
  return table.make(kind, earlier[row[1]], table.modalityOf(2 * table.modality(row[2]) + (row[3] ? 1 : 0)));
}
