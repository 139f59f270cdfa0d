/** Which rows of an earlier start are of the problems as they are now. */

import type { Plan } from "./plan.js";
import { storedCalculus, storedName, unguarded } from "./results/cells.js";
import { keyOf, problemKey, type Row } from "./results/row.js";

export interface SortedRows {
  /** The rows that stay, in their order. Each has its problem's name and digest, if the plan has the problem. */
  readonly kept: Row[];
  /** Those of a problem that has changed since, those that could be of two problems, and repeats. */
  readonly stale: Row[];
  /** How many of the kept rows had no digest, and are taken on trust. */
  readonly trusted: number;
  /** How many of the kept rows are of no problem in the plan. */
  readonly strangers: number;
}

type Mark = Required<Pick<Row, "problem" | "digest">>;

export function sortOut(rows: readonly Row[], plan: Plan): SortedRows {
  const { now, formerly } = marksOf(rows, plan);
  const names = new Map(plan.names.map((name) => [storedCalculus(name), name]));
  const kept = new Map<string, Row>();
  const stale: Row[] = [];
  let [trusted, strangers] = [0, 0];
  for (const row of rows) {
    const [mark, rival] = (row.digest ? now : formerly).get(problemKey(row)) ?? [];
    // A file that could not be read has a row under its own name, which no problem has once it is mended.
    const isStale = mark
      ? rival !== undefined || (row.digest ?? mark.digest) !== mark.digest
      : row.status === "error" && plan.files.some((file) => row.reason?.startsWith(`${file}: `));
    if (isStale) {
      stale.push(row);
      continue;
    }
    const current = { ...row, ...mark, calculus: names.get(row.calculus) ?? row.calculus };
    const repeated = kept.get(keyOf(current));
    if (repeated) stale.push(repeated);
    else if (!mark) strangers++;
    else if (!row.digest) trusted++;
    kept.set(keyOf(current), current);
  }
  return { kept: [...kept.values()], stale, trusted, strangers };
}

/**
 * The plan's problems that have rows: by their key, and by the one that version 1 of the results gave them. That
 * numbered the repeats of a name without a look at the other names, and lost a quote in front of a formula.
 */
function marksOf(rows: readonly Row[], plan: Plan): Record<"now" | "formerly", Map<string, Mark[]>> {
  const wanted = (hasDigest: boolean): Map<string, Mark[]> =>
    new Map(rows.flatMap((row) => (Boolean(row.digest) === hasDigest ? [[problemKey(row), []]] : [])));
  const [now, formerly] = [wanted(true), wanted(false)];
  const counts = new Map<string, number>();
  for (const problem of rows.length > 0 ? plan.problems() : []) {
    const { name, given, logic } = problem;
    const add = (marks?: Mark[]): unknown => marks?.push({ problem: name, digest: plan.digestOf(problem) });
    add(now.get(problemKey({ problem: name, logic })));
    if (formerly.size === 0) continue;
    const count = (counts.get(`${given}\n${logic}`) ?? 0) + 1;
    counts.set(`${given}\n${logic}`, count);
    const former = unguarded(storedName(count > 1 ? `${given}#${count}` : given), 1);
    add(formerly.get(problemKey({ problem: former, logic })));
  }
  return { now, formerly };
}
