/** A call of `prove` as a message. Formulas go as flat rows, since copying a message recurses on its depth. */

import type { Budget } from "../core/budget.js";
import { InputError } from "../core/errors.js";
import type { FormulaRow } from "../core/evidence.js";
import { extract, type Formula, intern } from "../core/formula.js";
import type { Result } from "../core/result.js";
import { readRows } from "../core/rows.js";
import { FormulaTable } from "../core/table.js";
import type { Listed } from "../read/listed.js";
import { FormulaRows } from "../search/evidence/rows.js";
import type { Options } from "./options.js";

export type Packed = string | FormulaRow[];

export interface Request {
  formula: Packed;
  logic: string;
  premises: Listed<Packed>;
  axioms: Listed<Packed>;
  calculus?: string;
  options: Omit<Options, "premises" | "axioms" | "calculus" | "timeoutMs">;
  /** When the call times out, on the clock of `now`. */
  deadline: number;
}

/** An error loses its class and its fields on the way between threads, so an input error goes as data. */
export type Reply<T = Result> =
  { result: T } | { fault: Pick<InputError, "message" | "detail" | "line" | "column"> };

/** A clock that threads share. */
export const now = (): number => performance.timeOrigin + performance.now();

const MENTION_BYTES = 100;

export function pack(given: string | Formula, budget: Budget): Packed {
  // A message has a copy for each mention, and so has the thread that gets it.
  budget.claim(MENTION_BYTES + (typeof given === "string" ? 2 * given.length : 0));
  if (typeof given === "string") return given;
  const table = new FormulaTable(budget);
  const formula = intern(table, given);
  const rows = new FormulaRows(table);
  rows.row(formula);
  return rows.rows;
}

export function unpack(packed: Packed, budget: Budget): string | Formula {
  if (typeof packed === "string") return packed;
  const table = new FormulaTable(budget);
  const formulas = readRows(packed, table);
  return extract(table, formulas[formulas.length - 1]);
}

export const faultOf = (error: InputError): Reply<never> => ({ fault: { ...error, message: error.message } });

export function resultOf<T>(reply: Reply<T>): T {
  if ("result" in reply) return reply.result;
  throw Object.assign(new InputError(reply.fault.detail), reply.fault);
}
