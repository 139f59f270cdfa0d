/** The record of one run: one problem under one calculus. docs/benchmarking.md describes the columns. */

import type { Status } from "../../../src/core/calculus.js";
import type { Doubt } from "../../../src/read/statement.js";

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
}

export const COLUMNS = [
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
  "exit_status",
  "cpu_ms",
  "output",
] as const satisfies readonly (keyof Row)[];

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

/** A row is one line of its file, which is how a torn one is told. */
export const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, " ").trim();

/** What tells one run from another. */
export function keyOf({ problem, logic, calculus }: Pick<Row, "problem" | "logic" | "calculus">): string {
  return `${oneLine(problem)}\n${logic}\n${calculus}`;
}
