/** Reads a file of results: as the harness wrote it, cut short, or saved again by a spreadsheet. */

import { InputError, naming } from "../../../src/core/errors.js";
import { findHeader, refuseMisspelt } from "../../../src/read/tables/header.js";
import { cellsOf, rowsOf } from "../../../src/read/tables/rows.js";
import { didYouMean } from "../../../src/read/text/spelling.js";
import { DIGEST } from "../digest.js";
import { storedCalculus, storedLogic, storedName, unguarded } from "./cells.js";
import { readUndamaged } from "./damage.js";
import { type Cell, numberReader } from "./numbers.js";
import { type Column, FIRST_COLUMNS, LATER_COLUMNS, type Row, verdictOf } from "./row.js";

/** The columns to write: ours, and those that someone has added, with their places in a row's `cells`. */
export type Layout = readonly (Column | { readonly added: string; readonly at: number })[];

export interface Results {
  readonly rows: Row[];
  /** Every column of the file, and at the end those that it lacks of the later ones. */
  readonly layout: Layout;
  /** Whether the last line was cut short, and is left out. */
  readonly torn: boolean;
  /** Whether lines with zeros in them are left out. */
  readonly hasHoles: boolean;
}

const REQUIRED = ["problem", "logic", "calculus", "status", "time_ms"];
const WORDS: Record<string, readonly string[]> = {
  status: ["valid", "invalid", "unknown", "unsupported", "error"],
  expected: ["valid", "invalid", ""],
  verdict: ["correct", "wrong", "new", "disputed", "unsolved", ""],
};
/** Spreadsheets translate their truth values. */
const TRUTHS = ["true", "1", "wahr", "vrai", "verdadero", "vero", "waar", "verdadeiro"];
const FALSEHOODS = ["false", "0", "", "falsch", "faux", "falso", "onwaar"];

export function readResults(path: string): Results {
  return naming(path, () => {
    const { text, hasHoles } = readUndamaged(path);
    return { ...parseResults(text.replace(/\r\n?/g, "\n")), hasHoles };
  });
}

/** In version 1 the later names were free for anyone's columns, and ours come after those. */
function layoutOf(
  titles: readonly string[],
  version: 1 | 2,
): { layout: Layout; columnOf: Map<string, number> } {
  const places = [
    ...FIRST_COLUMNS.map((column) => [column, titles.indexOf(column)] as const),
    ...LATER_COLUMNS.map((column) => [column, version > 1 ? titles.lastIndexOf(column) : -1] as const),
  ];
  const columnOf = new Map<string, number>(places.filter(([, at]) => at >= 0));
  const further = titles.flatMap(
    (title, at): Layout =>
      columnOf.get(title) === at
        ? LATER_COLUMNS.filter((column) => column === title)
        : [{ added: title, at }],
  );
  const lacking = LATER_COLUMNS.filter((column) => !columnOf.has(column));
  return { layout: [...FIRST_COLUMNS, ...further, ...lacking], columnOf };
}

function parseResults(text: string): Omit<Results, "hasHoles"> {
  const header = findHeader(text, "calculus");
  const missing = REQUIRED.find((column) => !header?.cells.includes(column));
  if (!header || missing) {
    const near = didYouMean(missing ?? "", header?.cells ?? []).replace(/did you mean (.*)\?/, 'is it "$1"?');
    throw new InputError(`expected the results of stoup bench, with a column "${missing}"${near}`, {
      line: header?.line ?? 1,
      column: 1,
    });
  }
  refuseMisspelt(text, header, FIRST_COLUMNS);
  const version = header.cells.includes("digest") ? 2 : 1;
  const { layout, columnOf } = layoutOf(header.cells, version);
  const shape = {
    isShortRow: (cells: readonly string[]) =>
      WORDS.status.includes(cells[columnOf.get("status") as number]?.trim().toLowerCase()),
  };
  const ended = text.includes("\n", header.offset) ? text.lastIndexOf("\n") + 1 : text.length;
  const records = Array.from(rowsOf(text.slice(0, ended), header, shape), ({ cells, source }) => ({
    cells,
    line: source.place(0).line,
  }));

  // The harness ends every line. A spreadsheet need not, so a last line counts if it looks whole.
  const unended = text.slice(ended);
  const last = cellsOf(unended, header.delimiter) ?? [];
  const [timeout, earlier = ""] = [last, records.at(-1)?.cells].map((cells) =>
    cells?.[header.cells.indexOf("timeout_ms")]?.trim(),
  );
  const digest = last[columnOf.get("digest") ?? -1]?.trim();
  const isCut = digest
    ? !DIGEST.test(digest)
    : timeout !== undefined && (timeout === "" || (timeout !== earlier && earlier.startsWith(timeout)));
  const isEmpty = last.length > 0 && last.every((cell) => cell.trim() === "");
  const torn = !isEmpty && (last.length !== header.cells.length || isCut);
  if (!torn && !isEmpty) records.push({ cells: last, line: text.split("\n").length });

  const rows = records.map(({ cells, line }) => ({
    line,
    cells,
    cell: (column: string) => cells[columnOf.get(column) ?? -1]?.trim() ?? "",
  }));
  const number = numberReader(
    rows.map(({ cell }) => cell),
    header.delimiter,
  );
  const hasAdded = layout.some((column) => typeof column !== "string");
  return {
    rows: rows.map(({ cell, cells, line }) => ({
      ...readRow(cell, number, line, version),
      ...(hasAdded && { cells }),
    })),
    layout,
    torn,
  };
}

function readRow(cell: Cell, readNumber: ReturnType<typeof numberReader>, line: number, version: 1 | 2): Row {
  const fault = (column: string, wanted: string): InputError =>
    new InputError(`expected ${wanted} in the column ${column}, found "${cell(column).slice(0, 30)}"`, {
      line,
      column: 1,
    });
  const text = (column: string): string => unguarded(cell(column), version);
  const word = <T>(column: string): T | undefined => {
    const found = cell(column).toLowerCase();
    if (!WORDS[column].includes(found)) throw fault(column, WORDS[column].filter(Boolean).join(", "));
    return (found || undefined) as T | undefined;
  };
  const number = (column: string): number | undefined => {
    const value = readNumber(cell(column), column);
    if (typeof value === "string") throw fault(column, value);
    return value;
  };
  const checked = TRUTHS.includes(cell("checked").toLowerCase());
  if (!checked && !FALSEHOODS.includes(cell("checked").toLowerCase()))
    throw fault("checked", "true or false");
  for (const column of ["problem", "calculus"]) if (cell(column) === "") throw fault(column, "a name");
  const [status, expected] = [
    word<Row["status"]>("status") as Row["status"],
    word<Row["expected"]>("expected"),
  ];
  return {
    problem: storedName(text("problem")),
    logic: storedLogic(text("logic")),
    calculus: storedCalculus(text("calculus")),
    status,
    expected,
    verdict: word<Row["verdict"]>("verdict") ?? verdictOf({ status, checked }, expected),
    checked,
    reason: text("reason") || undefined,
    time_ms: number("time_ms"),
    search_ms: number("search_ms"),
    check_ms: number("check_ms"),
    memory_mb: number("memory_mb"),
    steps: number("steps"),
    rules: number("rules"),
    timeout_ms: number("timeout_ms") ?? Infinity,
    exit_status: cell("exit_status") || undefined,
    cpu_ms: number("cpu_ms"),
    output: text("output") || undefined,
    digest: cell("digest").toLowerCase() || undefined,
  };
}
