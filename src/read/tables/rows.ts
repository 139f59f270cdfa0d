/** The rows below a table's header. Only a row with a quote needs the CSV parser, and may span lines. */

import { CsvError, parse } from "csv-parse/sync";
import type { Budget } from "../../core/budget.js";
import type { InputError } from "../../core/errors.js";
import { splittingBytes } from "../text/characters.js";
import { Source } from "../text/source.js";
import type { Header } from "./header.js";

/** A row is parsed anew at each line that may end it, so their number is bounded. */
const MOST_QUOTED_LINES = 100;

export interface TableRow {
  readonly cells: readonly string[];
  readonly source: Source;
}

/** What tells a cell of several lines from rows that a stray quote has joined. */
export interface Shape {
  /** Would a line with these cells, fewer than the header has, be a row of its own? */
  isShortRow?(cells: readonly string[]): boolean;
  /** Is this text of several lines sure to be one cell of that column? */
  isWhole?(column: number, text: string): boolean;
}

/** Empty rows are left out. Pre: lines end in "\n". */
export function* rowsOf(text: string, header: Header, shape: Shape, budget?: Budget): Generator<TableRow> {
  const { offset, line: first, delimiter } = header;
  const lineEnd = (from: number): number => (text.indexOf("\n", from) + 1 || text.length + 1) - 1;
  for (let start = lineEnd(offset) + 1, line = first + 1; start < text.length; ) {
    const rowTo = (end: number): Source => {
      const row = text.slice(start, end);
      budget?.expect(splittingBytes(row, delimiter) + splittingBytes(row, "\n"));
      return new Source(row, { line, column: 1 }, budget);
    };
    let source = rowTo(lineEnd(start));
    let cells = cellsOf(source.text, delimiter);
    for (let tries = 0; cells === undefined; tries++) {
      const quote = text.indexOf('"', start + source.text.length);
      if (quote < 0 || tries === MOST_QUOTED_LINES)
        throw source.error(0, 'expected a " to close the quoted cell in this row');
      source = rowTo(lineEnd(quote));
      cells = cellsOf(source.text, delimiter);
    }
    const lines = source.text.split("\n");
    const row = { cells, source };
    const joined = lines.length > 1 && joinedRows(row, lines, header, shape);
    if (joined) throw joined;
    if (cells.some((cell) => cell.trim() !== "")) yield row;
    line += lines.length;
    start += source.text.length + 1;
  }
}

/** A no-break space beside a quote is a blank. */
export const withPlainBlanks = (text: string): string => text.replace(/\u00a0(?=")|(?<=")\u00a0/g, " ");

/** Nothing if a quoted cell is still open. Blanks around a quoted cell do not count. */
export function cellsOf(row: string, delimiter: string): string[] | undefined {
  if (!row.includes('"')) return row.split(delimiter);
  const spaced = withPlainBlanks(row);
  // Trimming refuses a cell that only starts with a quotation, such as `"Big" one`.
  for (const trim of [true, false]) {
    try {
      return parse(spaced, { delimiter, record_delimiter: "\n", relax_quotes: true, trim, to: 1 })[0];
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      if (error.code === "CSV_QUOTE_NOT_CLOSED") break;
    }
  }
  return undefined;
}

function joinedRows(
  row: TableRow,
  lines: readonly string[],
  { delimiter, cells: columns }: Header,
  shape: Shape,
): InputError | undefined {
  const isRow = (cells: string[]): boolean =>
    cells.length > 1 && (cells.length >= columns.length || shape.isShortRow?.(cells) === true);
  const [first, ...rest] = lines.map((line, at) =>
    isRow((at === 0 ? line.replaceAll('"', "") : line).split(delimiter)),
  );
  const column = row.cells.findIndex((cell, at) => cell.includes("\n") && !shape.isWhole?.(at, cell));
  // A line break that is in no cell follows a quote that the parser took as text.
  const isLost = row.cells.join("").split("\n").length < lines.length;
  if (!isLost && (column < 0 || !first || !rest.includes(true))) return undefined;
  const last = row.source.place(row.source.text.length).line;
  const detail = `this quote joins the lines up to ${last} into one row, though they look like rows; take it out, or put the cell on one line`;
  return row.source.error(
    column < 0 ? row.source.text.indexOf('"') : offsetOf(row, column, delimiter) - 1,
    detail,
  );
}

/** Where the text of a cell starts in its row. */
export function offsetOf({ cells, source: { text } }: TableRow, column: number, delimiter: string): number {
  for (let at = 0, offset = 0; at < cells.length && column >= 0; at++) {
    let start = offset;
    while (text[start] === " " || text[start] === "\u00a0") start++;
    const isQuoted = text[start] === '"';
    if (at === column) return isQuoted ? start + 1 : cells[at].startsWith(text[offset]) ? offset : start;
    offset =
      text.indexOf(delimiter, isQuoted ? start + cells[at].length + cells[at].split('"').length : start) + 1;
  }
  return text.trimEnd().length;
}
