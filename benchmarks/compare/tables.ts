/** The tables of a comparison, ready for a terminal, a CSV or a page. */

import { duration } from "../../src/show/amounts.js";
import { isDecided, type Row, timeOf } from "../run/results/row.js";
import { type Entrant, isSolved } from "./entrants.js";

export interface Table {
  readonly title: string;
  readonly note: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
  /** The columns from this one on hold numbers. */
  readonly firstNumeric?: number;
}

export const VIRTUAL_BEST = "virtual best";
/** A change in time counts if it is twofold, and the slower run took this long. */
const NOTICEABLE_MS = 100;

/** By problem: each entrant's row, if it has one. */
export function lineUp(entrants: readonly Entrant[]): (Row | undefined)[][] {
  const keys = new Set(entrants.flatMap(({ rows }) => [...rows.keys()]));
  return [...keys].map((key) => entrants.map(({ rows }) => rows.get(key)));
}

const present = (rows: readonly (Row | undefined)[]): Row[] => rows.filter((row) => row !== undefined);

export function fastest(rows: readonly (Row | undefined)[]): Row | undefined {
  return rows.filter(isSolved).sort((a, b) => timeOf(a) - timeOf(b) || 0)[0];
}

export function scores(entrants: readonly Entrant[]): Table {
  const problems = lineUp(entrants);
  const score = (
    label: string,
    pick: (rows: readonly (Row | undefined)[]) => Row | undefined,
    runs: number,
    alone: boolean,
  ): (string | number)[] => {
    const picked = problems.map(pick);
    const penalised = picked.reduce((sum, row, at) => {
      const timeout = row?.timeout_ms ?? Math.max(...present(problems[at]).map((other) => other.timeout_ms));
      return sum + (isSolved(row) ? timeOf(row) : 2 * timeout);
    }, 0);
    return [
      label,
      runs,
      picked.filter(isSolved).length,
      picked.filter((row) => row?.verdict === "wrong").length,
      alone
        ? picked.filter((row, at) => isSolved(row) && problems[at].filter(isSolved).length === 1).length
        : "",
      (penalised / problems.length / 1000).toFixed(3),
    ];
  };
  return {
    title: "Scores",
    note: `par2 is the mean time in seconds over all ${problems.length} problems, where an unsolved one costs twice its timeout.`,
    columns: ["calculus", "runs", "solved", "wrong", "alone", "par2"],
    rows: [
      ...entrants.map(({ label, rows }, at) => score(label, (each) => each[at], rows.size, true)),
      score(VIRTUAL_BEST, fastest, problems.length, false),
    ],
    firstNumeric: 1,
  };
}

export function families(entrants: readonly Entrant[]): Table {
  /** By family: its sizes, and the largest that each entrant solved. */
  const found = new Map<string, { sizes: Set<number>; solved: number[] }>();
  for (const rows of lineUp(entrants)) {
    const [, name, size] = /^(.+)\.(\d+)$/.exec(present(rows)[0].problem) ?? [];
    if (name === undefined) continue;
    const family = found.get(name) ?? { sizes: new Set(), solved: entrants.map(() => -1) };
    found.set(name, family);
    family.sizes.add(Number(size));
    family.solved = family.solved.map((largest, at) =>
      isSolved(rows[at]) ? Math.max(largest, Number(size)) : largest,
    );
  }
  return {
    title: "Largest size solved",
    note: "A problem's size is the number that ends its name.",
    columns: ["family", "of", ...entrants.map(({ label }) => label)],
    rows: [...found].map(([name, { sizes, solved }]) => [
      name,
      [...sizes].reduce((a, b) => Math.max(a, b)),
      ...solved.map((size) => (size < 0 ? "-" : size)),
    ]),
    firstNumeric: 1,
  };
}

export function disagreements(entrants: readonly Entrant[]): Table {
  const rows = lineUp(entrants).flatMap((each) => {
    const { problem, logic } = present(each)[0];
    const expected = present(each).find((row) => row.expected)?.expected;
    const sides = ["valid", "invalid"].map((status) => [
      ...(expected === status ? ["expected"] : []),
      ...entrants.flatMap(({ label }, at) =>
        each[at]?.status === status ? [label + (each[at].checked ? " (checked)" : "")] : [],
      ),
    ]);
    return sides.every((side) => side.length > 0)
      ? [[problem, logic, ...sides.map((side) => side.join(", "))]]
      : [];
  });
  return {
    title: "Disagreements",
    note: rows.length === 0 ? "None." : "",
    columns: ["problem", "logic", "valid", "invalid"],
    rows,
  };
}

/** A table for each run of a calculus after its first. */
export function changes(entrants: readonly Entrant[]): Table[] {
  const outcome = (row: Row): string => {
    if (isSolved(row)) return row.time_ms === undefined ? "solved" : duration(row.time_ms);
    return isDecided(row.status)
      ? "wrong"
      : row.status === "unknown"
        ? (row.reason ?? "unknown")
        : row.status;
  };
  const change = (before: Row, after: Row): string | undefined => {
    if (isSolved(before) !== isSolved(after))
      return isSolved(after) ? "better: now solved" : "worse: no longer solved";
    if ((before.verdict === "wrong") !== (after.verdict === "wrong"))
      return after.verdict === "wrong" ? "worse: now wrong" : "better: no longer wrong";
    const [old, recent] = [before.time_ms, after.time_ms];
    if (old === undefined || recent === undefined) return undefined;
    if (!isDecided(after.status) || Math.max(old, recent) < NOTICEABLE_MS) return undefined;
    return 2 * recent <= old ? "better: faster" : recent >= 2 * old ? "worse: slower" : undefined;
  };
  return entrants.flatMap((later, at) => {
    const earlier = entrants.slice(0, at).findLast(({ calculus }) => calculus === later.calculus);
    if (!earlier) return [];
    const rows = lineUp([earlier, later]).flatMap(([before, after]) => {
      const found = before && after && change(before, after);
      return found ? [[after.problem, found, outcome(before), outcome(after)]] : [];
    });
    const better = rows.filter(([, found]) => found.startsWith("better")).length;
    return {
      title: `From ${earlier.label} to ${later.label}`,
      note: `${better} better, ${rows.length - better} worse. A time counts if it changed twofold and reached ${NOTICEABLE_MS} ms.`,
      columns: ["problem", "change", "before", "after"],
      rows: rows.sort((a, b) => b[1].localeCompare(a[1], "en")),
      firstNumeric: 2,
    };
  });
}

export function tablesOf(entrants: readonly Entrant[]): Table[] {
  const sizes = families(entrants);
  return [
    scores(entrants),
    ...(sizes.rows.length > 0 ? [sizes] : []),
    disagreements(entrants),
    ...changes(entrants),
  ];
}
