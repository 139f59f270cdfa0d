/** The readers with every format loaded, so that a test need not wait for one. */

import { FormulaTable } from "../../src/core/table.js";
import { formatOf } from "../../src/read/detect.js";
import { readText } from "../../src/read/disk/file.js";
import { problemName } from "../../src/read/disk/folder.js";
import { type Entry, type FormatName, problemFile } from "../../src/read/entry.js";
import { loadFormats } from "../../src/read/formats.js";
import { settleLogic } from "../../src/read/logics/settle.js";
import { findLogic } from "../../src/read/logics/sums.js";
import type { Reading } from "../../src/read/statement.js";
import { formulaText } from "../../src/show/formula.js";

const formats = await loadFormats();

export function entriesOf(text: string, format?: FormatName, path?: string): Entry[] {
  const file = problemFile(text, path === undefined ? "file" : problemName(path), path);
  return [...formats[format ?? formatOf(file)].entries(file)];
}

export const readEntries = (path: string) => entriesOf(readText(path), undefined, path);

export const readEntry = (
  entry: Entry,
  table: FormulaTable,
  logic?: Reading["logic"],
  budget?: Reading["budget"],
) => formats[entry.format].read(entry, { table, logic, budget });

export const settled = (entry: Entry, given?: string) => settleLogic(entry, formats[entry.format], given);

/** `axioms; premises |- formula`, or `axioms; premises satisfiable?` */
export function question(entry: Entry, given?: string): string {
  const table = new FormulaTable();
  const { formula, premises, axioms, satisfiability } = readEntry(entry, table, settled(entry, given).logic);
  const texts = (formulas: number[]) => formulas.map((part) => formulaText(table, part)).join(", ");
  const asked = satisfiability ? "satisfiable?" : `|- ${texts([formula])}`;
  return [axioms.length > 0 && `${texts(axioms)};`, texts(premises), asked].filter(Boolean).join(" ");
}

export function warningsOf(entry: Entry, logic = "K"): string[] {
  return (readEntry(entry, new FormulaTable(), findLogic(logic)).doubts ?? []).map(({ message }) => message);
}
