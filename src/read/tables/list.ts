/** Lists of problems: a header with `formula` and any of `name`, `logic` and `expected`, then a row each. */

import { InputError, type Place } from "../../core/errors.js";
import { describe } from "../../core/formula.js";
import { type Entry, type Format, matchesAtLeast, type ProblemFile } from "../entry.js";
import { parse } from "../given.js";
import { START } from "../text/source.js";
import { typed, withTurnstile } from "../typed.js";
import { findListHeader, type Header, LIST_COLUMNS, refuseMisspelt } from "./header.js";
import { offsetOf, rowsOf, type TableRow } from "./rows.js";

type Column = (typeof LIST_COLUMNS)[number];

export const list: Format = {
  mayHaveSeveral: (text) => matchesAtLeast(2, /\n[^\n]/g, text),
  entries,
  read: typed.read,
};

function* entries({ text, name, budget }: ProblemFile): Generator<Entry> {
  const header = findListHeader(text);
  if (!header) throw new InputError('expected a header with a column "formula"', START);
  const repeated = LIST_COLUMNS.find(
    (column) => header.cells.indexOf(column) !== header.cells.lastIndexOf(column),
  );
  const top = { line: header.line, column: 1 };
  if (repeated) throw new InputError(`expected one column "${repeated}", found two`, top);
  const assumed = header.cells.find((cell) => /^(premises?|axioms?|hypothes[ie]s|assumptions?)$/.test(cell));
  if (assumed) {
    const help = "write premises in front of |- in the formula, and give axioms with --axiom or --axioms";
    throw new InputError(`a list has no column "${assumed}"; ${help}`, top);
  }
  refuseMisspelt(text, header, LIST_COLUMNS);
  let count = 0;
  const formulas = header.cells.indexOf("formula");
  const isWhole = (column: number, cell: string): boolean => column === formulas && isFormula(cell);
  const isShortRow = (cells: readonly string[]): boolean => isFormula(cells[formulas] ?? "");
  for (const row of rowsOf(text, header, { isWhole, isShortRow }, budget)) {
    budget?.work(200 + row.source.text.length);
    yield withTurnstile(rowEntry(row, header, `${name}.${++count}`), budget);
  }
  if (count === 0) throw new InputError("expected a row of a problem below this header", top);
}

function isFormula(text: string): boolean {
  try {
    return parse(text) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Has the comma in `p, q |- p` parted the cells? */
function isCutSequent(row: TableRow, { cells: columns, delimiter }: Header): boolean {
  const at = columns.indexOf("formula");
  const rest = row.cells.slice(at);
  const turnstile = rest.findIndex((cell) => /\|-|[⊢⊨∴]/.test(cell));
  if (delimiter !== "," || turnstile < 1) return false;
  return (
    !row.source.text.slice(Math.max(0, offsetOf(row, at, delimiter) - 1)).includes('"') &&
    isFormula(rest.slice(0, turnstile + 1).join())
  );
}

function rowEntry(row: TableRow, header: Header, defaultName: string): Entry {
  const { cells, source } = row;
  const placeOf = (index: number): Place => source.spot(offsetOf(row, index, header.delimiter));
  const indexOf = (column: Column): number => header.cells.indexOf(column);
  const cell = (column: Column): string => cells[indexOf(column)]?.trim() ?? "";

  const answer = cell("expected").toLowerCase();
  const expected = answer === "valid" || answer === "invalid" ? answer : undefined;
  const extra = cells.findIndex((text, index) => index >= header.cells.length && text.trim() !== "");
  let fault: Entry["fault"];
  if (extra >= 0) {
    const detail = "expected no more cells than the header has; a cell with the separator in it needs quotes";
    fault = { detail, place: placeOf(extra) };
  } else if (isCutSequent(row, header)) {
    const detail =
      "found a turnstile in the cell after the formula; a formula with a comma in it needs quotes";
    fault = { detail, place: placeOf(indexOf("formula")) };
  } else if (expected === undefined && answer !== "" && answer !== "unknown") {
    const detail = `expected "valid", "invalid" or nothing, found ${describe(cell("expected"))}`;
    fault = { detail, place: placeOf(indexOf("expected")) };
  }
  return {
    name: cell("name") || defaultName,
    format: "list",
    text: cells[indexOf("formula")] ?? "",
    origin: source.place(offsetOf(row, indexOf("formula"), header.delimiter)),
    logic: cell("logic") || undefined,
    logicPlace: indexOf("logic") < 0 ? undefined : placeOf(indexOf("logic")),
    expected,
    fault,
  };
}
