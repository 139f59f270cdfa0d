/** The record of one run: one problem under one calculus. docs/benchmarking.md describes the columns. */

import type { Status } from "../../../src/core/calculus.js";
import type { Doubt } from "../../../src/read/statement.js";
import { storedCalculus, storedLogic, storedName } from "./cells.js";

export interface Row {
  problem: string;
  logic: string;
  calculus: string;
  status: Status | "unsupported" | "error";
  expected?: "valid" | "invalid";
  verdict: "correct" | "wrong" | "new" | "disputed" | "unsolved";
  checked: boolean;
  reason?: string;
  time_ms?: number;
  search_ms?: number;
  check_ms?: number;
  memory_mb?: number;
  steps?: number;
  rules?: number;
  timeout_ms: number;
  /** How the process ended, if it did: its status, or the name of the signal. */
  exit_status?: string;
  cpu_ms?: number;
  /** The file that has what an outside prover printed. */
  output?: string;
  /** Of the problem as it was run. Version 1 of the results has none. */
  digest?: string;
  /** All its cells, if it comes from a file to which someone has added columns. */
  cells?: readonly string[];
}

/** Those of version 1. */
export const FIRST_COLUMNS = [
  "problem",
  "logic",
  "calculus",
  "status",
  "expected",
  "verdict",
  "checked",
  "reason",
  "time_ms",
  "search_ms",
  "check_ms",
  "memory_mb",
  "steps",
  "rules",
  "timeout_ms",
] as const satisfies readonly (keyof Row)[];
/** Programs read the columns by their places, so new ones go at the end. */
export const LATER_COLUMNS = ["exit_status", "cpu_ms", "output", "digest"] as const;
export const COLUMNS = [...FIRST_COLUMNS, ...LATER_COLUMNS];
export type Column = (typeof COLUMNS)[number];
export const HEADER = `${COLUMNS.join()}\n`;

/** What a run finds out. */
export type Measurement = Pick<Row, "status" | "checked"> & Partial<Row> & { doubts?: readonly Doubt[] };

export const isDecided = (status: Row["status"]): boolean => status === "valid" || status === "invalid";

export function verdictOf({ status, checked }: Measurement, expected: Row["expected"]): Row["verdict"] {
  if (!isDecided(status)) return "unsolved";
  if (expected === undefined) return "new";
  return status === expected ? "correct" : checked ? "disputed" : "wrong";
}

/** The time that a solved run counts as. With none it counts as its timeout, so that it never gains by that. */
export const timeOf = (row: Row): number => row.time_ms ?? row.timeout_ms;

export const isSignal = (status: string): boolean => status.startsWith("SIG");

/** An exit status in words. */
export function endingOf(status?: string): string {
  if (status === undefined) return "did not start";
  return isSignal(status) ? `was killed by ${status}` : `exited with status ${status}`;
}

/** What tells one problem from another, whether its row has been through a file or not. */
export const problemKey = ({ problem, logic }: Pick<Row, "problem" | "logic">): string =>
  `${storedName(problem)}\n${storedLogic(logic)}`;

/** The same for a run. */
export const keyOf = (row: Pick<Row, "problem" | "logic" | "calculus">): string =>
  `${problemKey(row)}\n${storedCalculus(row.calculus)}`;
