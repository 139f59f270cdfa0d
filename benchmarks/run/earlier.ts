/** Which rows of an earlier start are of the problems as they are now. */

import type { Plan } from "./plan.js";
import { storedCalculus, storedName, unguarded } from "./results/cells.js";
import { keyOf, problemKey, type Row } from "./results/row.js";

export interface SortedRows {
  /** The rows that stay, in their order. Each has its problem's name and digest, if the plan has the problem. */
  readonly kept: Row[];
  /** Those of a problem that has changed or has another number since, those that could be of two problems, and repeats. */
  readonly stale: Row[];
  /** How many of the kept rows had no digest, and are taken on trust. */
  readonly trusted: number;
  /** How many of the kept rows are of no problem in the plan. */
  readonly strangers: number;
}

type Mark = Pick<Row, "problem" | "digest" | "expected">;

/** The plan's problems that have rows. */
interface Marks {
  /** By their key. */
  readonly now: Map<string, Mark[]>;
  /**
   * By the key that version 1 of the results gave them. That numbered the repeats of a name without a look at the
   * other names, and lost a quote in front of a formula.
   */
  readonly formerly: Map<string, Mark[]>;
  /** Their digests, by `stemKey`. */
  readonly stems: Map<string, Set<Row["digest"]>>;
}

/** Without the numbers that end the name, which change as other problems come and go, or in a spreadsheet. */
const stemKey = (name: string, logic: string): string =>
  problemKey({ problem: name.replace(/(?<![#.\d])[#.\d]+$/, ""), logic });

export function sortOut(rows: readonly Row[], plan: Plan): SortedRows {
  const { now, formerly, stems } = marksOf(rows, plan);
  const names = new Map(plan.names.map((name) => [storedCalculus(name), name]));
  const kept = new Map<string, Row>();
  const stale: Row[] = [];
  let [trusted, strangers] = [0, 0];
  for (const row of rows) {
    const [mark, rival] = (row.digest ? now : formerly).get(problemKey(row)) ?? [];
    const isRenumbered = stems.get(stemKey(row.problem, row.logic))?.has(row.digest);
    // A file that could not be read has a row under its own name, which no problem has once it is mended.
    const isMended = (): boolean =>
      row.status === "error" &&
      row.logic === plan.givenLogic &&
      plan.files.some((file) => row.reason?.startsWith(`${file}: `));
    if (mark ? rival || differs(row, mark) : isRenumbered || isMended()) {
      stale.push(row);
      continue;
    }
    const current = {
      ...row,
      ...mark,
      expected: row.expected,
      calculus: names.get(row.calculus) ?? row.calculus,
    };
    const repeated = kept.get(keyOf(current));
    if (repeated) stale.push(repeated);
    else if (!mark) strangers++;
    else if (!row.digest) trusted++;
    kept.set(keyOf(current), current);
  }
  return { kept: [...kept.values()], stale, trusted, strangers };
}

/** A row of version 1 shows nothing of its problem but the expected answer. */
function differs(row: Row, { digest, expected }: Mark): boolean {
  return row.digest ? row.digest !== digest : row.expected !== undefined && row.expected !== expected;
}

function marksOf(rows: readonly Row[], plan: Plan): Marks {
  const wanted = (hasDigest: boolean): Map<string, Mark[]> =>
    new Map(rows.flatMap((row) => (Boolean(row.digest) === hasDigest ? [[problemKey(row), []]] : [])));
  const [now, formerly] = [wanted(true), wanted(false)];
  const stems = new Map(
    rows.map(({ problem, logic }) => [stemKey(problem, logic), new Set<Row["digest"]>()]),
  );
  const counts = new Map<string, number>();
  for (const problem of rows.length > 0 ? plan.problems() : []) {
    const { name, given, logic, expected } = problem;
    const mark = { problem: name, digest: plan.digestOf(problem), expected };
    now.get(problemKey({ problem: name, logic }))?.push(mark);
    stems.get(stemKey(name, logic))?.add(mark.digest);
    if (formerly.size === 0) continue;
    const count = (counts.get(`${given}\n${logic}`) ?? 0) + 1;
    counts.set(`${given}\n${logic}`, count);
    const former = unguarded(storedName(count > 1 ? `${given}#${count}` : given), 1);
    formerly.get(problemKey({ problem: former, logic }))?.push(mark);
  }
  return { now, formerly, stems };
}
