/** The table that closes a benchmark: a line for each calculus and logic, then the runs that need a look. */

import { duration } from "../../src/show/amounts.js";
import { columns } from "../../src/show/columns.js";
import { isDecided, type Row } from "./results/row.js";
import { Warnings } from "./warnings.js";

const COUNTS: Record<string, (row: Row) => boolean> = {
  runs: () => true,
  solved: (row) => isDecided(row.status) && row.verdict !== "wrong",
  checked: (row) => row.checked,
  wrong: (row) => row.verdict === "wrong",
  disputed: (row) => row.verdict === "disputed",
  unknown: (row) => row.status === "unknown",
  unsupported: (row) => row.status === "unsupported",
  error: (row) => row.status === "error",
};
const MOST_REMARKS = 20;
/** Sums of conditions have long names, and there are many of them, so they share a line. */
const LONGEST_LOGIC = 24;

interface Tally {
  readonly calculus: string;
  readonly logic: string;
  readonly counts: number[];
  timeMs: number;
}

export class Summary {
  /** Whether a run was wrong or ended in an error. */
  failed = false;
  readonly warnings = new Warnings();
  private readonly tallies = new Map<string, Tally>();
  private readonly remarks: string[] = [];
  private remarkCount = 0;

  add(row: Row): void {
    for (const logic of [row.logic.length > LONGEST_LOGIC ? "(other sums)" : row.logic || "-", ""]) {
      const key = `${row.calculus}\n${logic}`;
      const tally = this.tallies.get(key) ?? { calculus: row.calculus, logic, counts: [], timeMs: 0 };
      this.tallies.set(key, tally);
      Object.values(COUNTS).forEach((counts, index) => {
        tally.counts[index] = (tally.counts[index] ?? 0) + Number(counts(row));
      });
      tally.timeMs += row.time_ms ?? 0;
    }
    const differs = row.verdict === "wrong" || row.verdict === "disputed";
    this.failed ||= row.verdict === "wrong" || row.status === "error";
    if ((differs || row.status === "error") && ++this.remarkCount <= MOST_REMARKS) {
      const detail = differs ? `${row.status}, but ${row.expected} is expected` : row.reason;
      this.remarks.push(`${differs ? row.verdict : "error"}: ${row.problem} (${row.calculus}): ${detail}`);
    }
  }

  /** Notes that the benchmark could not be finished. */
  abandon(why: string): void {
    this.failed = true;
    this.remarks.push(why);
    this.remarkCount++;
  }

  lines(): string[] {
    const tallies = [...this.tallies.values()];
    const rows = [...new Set(tallies.map(({ calculus }) => calculus))].flatMap((calculus) => {
      const own = tallies.filter((tally) => tally.calculus === calculus);
      const byLogic = own.filter(({ logic }) => logic !== "");
      const total = byLogic.length > 1 ? own.filter(({ logic }) => logic === "") : [];
      return [...byLogic, ...total].map(({ logic, counts, timeMs }) => [
        calculus,
        logic || "all",
        ...counts.map(String),
        duration(timeMs),
      ]);
    });
    const table = columns([["calculus", "logic", ...Object.keys(COUNTS), "time"], ...rows], 2);
    const rest = this.remarkCount - this.remarks.length;
    return [
      ...table,
      ...(this.remarkCount > 0 ? ["", ...this.remarks] : []),
      ...(rest > 0 ? [`… and ${rest} more`] : []),
    ];
  }
}
