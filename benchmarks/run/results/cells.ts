/** Text in a cell: how it is written, so that it stays text in a spreadsheet and is read back as it was. */

import { stringify } from "csv-stringify/sync";
import { calculi } from "../../../calculi/index.js";
import { LOGICS } from "../../../src/core/logics.js";
import { withPlainBlanks } from "../../../src/read/tables/rows.js";

/** What a spreadsheet would take for a formula, after any quotes. */
const FORMULA = /^('*)[=+\-@\t\r＝＋－＠]/;

/** A formula gets a quote in front. So does text that looks as if it had got one, which keeps the two apart. */
export const guarded = (cell: unknown): unknown =>
  typeof cell === "string" && FORMULA.test(cell) ? `'${cell}` : cell;

/** Version 1 put no second quote in front of a first. */
export function unguarded(cell: string, version: 1 | 2): string {
  const quotes = FORMULA.exec(cell)?.[1].length ?? 0;
  return quotes === 1 || (quotes > 1 && version > 1) ? cell.slice(1) : cell;
}

export function csvLines(rows: readonly (readonly unknown[])[]): string {
  return stringify(rows as unknown[][], { cast: { boolean: String } });
}

/** A row is one line of its file, which is how a torn one is told. */
export const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, " ").trim();

/** A name as it comes back from a file. */
export const storedName = (name: string): string => oneLine(withPlainBlanks(name)).normalize("NFC");

/** The names of our calculi and logics ignore letter case, here as on the command line. */
function spelling(all: readonly { name: string }[]): (name: string) => string {
  const names = new Map(all.map(({ name }) => [name.toLowerCase(), name]));
  return (name) => names.get(name.normalize("NFKC").toLowerCase()) ?? storedName(name);
}

export const storedCalculus = spelling(calculi);
export const storedLogic = spelling(LOGICS);
