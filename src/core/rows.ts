/** Reads a proof's table of formulas, and the lemmas that name its rows, once the kernel has accepted it. */

import type { FormulaRow, Lemma } from "./evidence.js";
import { converseOf, groupFrom } from "./modalities.js";
import { FALSE, type FormulaTable, KIND_NAMES, Kind, TRUE } from "./table.js";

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
  const kind = kindOfRow(row[0]) as Kind;
  if (row.length === 1) return row[0] === "true" ? TRUE : FALSE;
  if (row[0] === "atom") return table.atom(row[1]);
  if (typeof row[2] === "number") return table.make(kind, earlier[row[1]], earlier[row[2]]);
  const name =
    typeof row[2] !== "string" ? groupFrom(row[2], row[3] as string[]) : row[3] ? converseOf(row[2]) : row[2];
  return table.make(kind, earlier[row[1]], table.modality(name));
}

const ROW_KINDS = new Map<unknown, Kind>([
  ...KIND_NAMES.map((name, kind): [string, Kind] => [name, kind as Kind]),
  ["common", Kind.Box],
  ["reachable", Kind.Diamond],
]);

export const kindOfRow = (name: unknown): Kind | undefined => ROW_KINDS.get(name);

/** The same lemma, where formulas and earlier lemmas have other numbers. */
export function renumbered(
  { rule, left, right, formula, from, groups }: Lemma,
  row: (old: number) => number,
  earlier: (old: number) => number = (old) => old,
): Lemma {
  const lemma: Lemma = { rule, left: left.map(row), right: right.map(row) };
  if (formula !== undefined) lemma.formula = row(formula);
  if (from) lemma.from = from.map(earlier);
  if (groups) lemma.groups = groups.map((group) => group.map(([demand, option]) => [demand, row(option)]));
  return lemma;
}
