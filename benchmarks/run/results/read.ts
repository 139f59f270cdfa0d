/** Reads a file of results: as the harness wrote it, cut short, or saved again by a spreadsheet. */

import { calculi } from "../../../calculi/index.js";
import { InputError, naming } from "../../../src/core/errors.js";
import { LOGICS } from "../../../src/core/logics.js";
import { readText } from "../../../src/read/disk/file.js";
import { findHeader, refuseMisspelt } from "../../../src/read/tables/header.js";
import { cellsOf, rowsOf } from "../../../src/read/tables/rows.js";
import { didYouMean } from "../../../src/read/text/spelling.js";
import { type Cell, numberReader } from "./numbers.js";
import { COLUMNS, type Row, verdictOf } from "./row.js";

export interface Results {
  readonly rows: Row[];
  /** The columns that someone has added, and each row's cells in them. */
  readonly added: { readonly columns: string[]; readonly cells: string[][] };
  /** Whether the last line was cut short, and is left out. */
  readonly torn: boolean;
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

/** The names of our calculi and logics ignore letter case, here as on the command line. */
const spellings = (all: readonly { name: string }[]): Map<string, string> =>
  new Map(all.map(({ name }) => [name.toLowerCase(), name]));
const NAMES = { calculus: spellings(calculi), logic: spellings(LOGICS) };

export function readResults(path: string): Results {
  return naming(path, () => parseResults(readText(path).replace(/\r\n?/g, "\n")));
}

function parseResults(text: string): Results {
  const header = findHeader(text, "calculus");
  const missing = REQUIRED.find((column) => !header?.cells.includes(column));
  if (!header || missing) {
    const near = didYouMean(missing ?? "", header?.cells ?? []).replace(/did you mean (.*)\?/, 'is it "$1"?');
    throw new InputError(`expected the results of stoup bench, with a column "${missing}"${near}`, {
      line: header?.line ?? 1,
      column: 1,
    });
  }
  refuseMisspelt(text, header, COLUMNS);
  const addedAt = [...header.cells.keys()].filter(
    (at) => !(COLUMNS as readonly string[]).includes(header.cells[at]),
  );
  const columnOf = new Map(header.cells.map((column) => [column, header.cells.indexOf(column)]));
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
  const isCut =
    timeout !== undefined && (timeout === "" || (timeout !== earlier && earlier.startsWith(timeout)));
  const isEmpty = last.length > 0 && last.every((cell) => cell.trim() === "");
  const torn = !isEmpty && (last.length !== header.cells.length || isCut);
  if (!torn && !isEmpty) records.push({ cells: last, line: text.split("\n").length });

  const rows = records.map(({ cells, line }) => ({
    line,
    cell: (column: string) => cells[columnOf.get(column) ?? -1]?.trim() ?? "",
  }));
  const number = numberReader(
    rows.map(({ cell }) => cell),
    header.delimiter,
  );
  return {
    rows: rows.map(({ cell, line }) => readRow(cell, number, line)),
    added: {
      columns: addedAt.map((at) => header.cells[at]),
      cells: records.map(({ cells }) => addedAt.map((at) => cells[at] ?? "")),
    },
    torn,
  };
}

function readRow(cell: Cell, readNumber: ReturnType<typeof numberReader>, line: number): Row {
  const fault = (column: string, wanted: string): InputError =>
    new InputError(`expected ${wanted} in the column ${column}, found "${cell(column).slice(0, 30)}"`, {
      line,
      column: 1,
    });
  const text = (column: string): string => cell(column).replace(/^'(?=[=+\-@\t\r＝＋－＠])/, "");
  const name = (column: keyof typeof NAMES): string =>
    NAMES[column].get(text(column).normalize("NFKC").toLowerCase()) ?? text(column).normalize("NFC");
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
    problem: text("problem").normalize("NFC"),
    logic: name("logic"),
    calculus: name("calculus"),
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
  };
}
