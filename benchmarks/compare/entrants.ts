/** Files of results as entrants: a calculus with its row for each problem. */

import { basename } from "node:path";
import { InputError } from "../../src/core/errors.js";
import { counted } from "../../src/show/amounts.js";
import { readResults } from "../run/results/read.js";
import { isDecided, problemKey, type Row } from "../run/results/row.js";

export interface Entrant {
  /** The calculus, and the file too if the calculus has several runs. */
  label: string;
  readonly calculus: string;
  readonly file: string;
  /** By `problemKey`. */
  readonly rows: Map<string, Row>;
}

export const isSolved = (row?: Row): row is Row & { status: "valid" | "invalid" } =>
  row !== undefined && isDecided(row.status) && row.verdict !== "wrong";

/** Files with other problems for a calculus, such as shards, are one run. Files with the same ones are two. */
export function readEntrants(paths: readonly string[], warn: (message: string) => void): Entrant[] {
  const entrants: Entrant[] = [];
  const digests = new Map<string, string>();
  for (const path of paths) {
    const { rows, torn, hasHoles } = readResults(path);
    if (hasHoles) warn(`${path}: a part of it is zeros, as after a crash, and those lines are left out`);
    const others = rows.filter(
      (row) => row.digest && (digests.get(problemKey(row)) ?? row.digest) !== row.digest,
    );
    if (others.length > 0)
      warn(
        `${path}: an earlier file has another problem under the same name for ${counted(others.length, "row")}, first ${others[0].problem}`,
      );
    for (const row of rows) if (row.digest) digests.set(problemKey(row), row.digest);
    if (torn) warn(`${path}: the last line is cut short, and is left out`);
    const untimed = rows.filter((row) => isSolved(row) && row.time_ms === undefined);
    if (untimed.length > 0)
      warn(
        `${path}: time_ms is empty in ${counted(untimed.length, "solved row")}, first ${untimed[0].problem}; each counts as its timeout`,
      );
    for (const calculus of new Set(rows.map((row) => row.calculus))) {
      const own = rows.filter((row) => row.calculus === calculus);
      const byProblem = new Map(own.map((row) => [problemKey(row), row]));
      if (byProblem.size < own.length)
        warn(`${path}: ${calculus} has some problems twice; the later row counts`);
      const run = entrants.find(
        (other) => other.calculus === calculus && own.every((row) => !other.rows.has(problemKey(row))),
      );
      if (run) for (const [key, row] of byProblem) run.rows.set(key, row);
      else entrants.push({ label: calculus, calculus, file: path, rows: byProblem });
    }
  }
  if (entrants.length === 0)
    throw new InputError("expected rows of results below the header").within(paths[0]);
  for (const entrant of entrants) {
    const runs = entrants.filter(({ calculus }) => calculus === entrant.calculus);
    const names = runs.map(({ file }) => basename(file).replace(/\.csv$/i, ""));
    const at = runs.indexOf(entrant);
    if (runs.length > 1)
      entrant.label += ` (${new Set(names).size === runs.length ? names[at] : `run ${at + 1}`})`;
  }
  return entrants;
}
