/** The header of a table, which tells its separator and its columns. */

import { describe } from "../../core/formula.js";
import { Source } from "../text/source.js";
import { didYouMean } from "../text/spelling.js";

export const LIST_COLUMNS = ["formula", "name", "logic", "expected"] as const;

const DELIMITERS = ["\t", ";", ","];
/** A spreadsheet may have a title above the header. */
const LINES_SEARCHED = 30;
const LONGEST_HEADER = 100_000;

export interface Header {
  readonly line: number;
  readonly offset: number;
  readonly delimiter: string;
  readonly cells: readonly string[];
}

/** Each way to read one of the first lines as a header. */
function* candidates(text: string): Generator<Header> {
  let offset = 0;
  for (const [index, line] of text.split("\n", LINES_SEARCHED).entries()) {
    for (const delimiter of line.length < LONGEST_HEADER && !/^(%|#(?![\t;,]))/.test(line)
      ? DELIMITERS
      : []) {
      const cells = cellsOf(line, delimiter).map((cell) =>
        cell
          .replace(/["\u201c\u201d]/g, "")
          .trim()
          .toLowerCase(),
      );
      yield { line: index + 1, offset, delimiter, cells };
    }
    offset += line.length + 1;
  }
}

/** A separator between quotes parts nothing. */
function cellsOf(line: string, delimiter: string): string[] {
  const masked = line.replace(/"[^"]*"|\u201c[^\u201c\u201d]*\u201d/g, (quoted) =>
    quoted.replaceAll(delimiter, "\n"),
  );
  return masked.split(delimiter).map((cell) => cell.replaceAll("\n", delimiter));
}

/** The header of a table that has this column. Pre: lines end in "\n". */
export function findHeader(text: string, column: string): Header | undefined {
  for (const header of candidates(text)) if (header.cells.includes(column)) return header;
  return undefined;
}

/** A title may be the word "formula" too, so a line with two of our columns comes first. */
export function findListHeader(text: string): Header | undefined {
  if (!/formula|name|logic|expected/i.test(text.slice(0, LONGEST_HEADER))) return undefined;
  let first: Header | undefined;
  for (const header of candidates(text)) {
    const known = LIST_COLUMNS.filter((column) => header.cells.includes(column));
    if (known.includes("formula")) {
      if (known.length > 1) return header;
      first ??= header;
    } else if (!first && known.length > 0 && header.cells.every((cell) => /^[\w ]*$/.test(cell))) {
      refuseMisspelt(text, header, ["formula"]);
    }
  }
  return first;
}

/** A column of one's own is ignored, but not if its name is near that of a column which is missing. */
export function refuseMisspelt(text: string, header: Header, columns: readonly string[]): void {
  const missing = columns.filter((column) => !header.cells.includes(column));
  for (const [index, cell] of header.cells.entries()) {
    const help = columns.includes(cell) ? "" : didYouMean(cell, missing);
    if (help === "") continue;
    const cells = cellsOf(text.slice(header.offset).split("\n", 1)[0], header.delimiter).slice(0, index);
    const offset = cells.reduce((sum, { length }) => sum + length + 1, header.offset);
    throw new Source(text).error(offset, `there is no column ${describe(cell)}${help}`);
  }
}
