/**
 * Brings a proof with a realization up to version 2. Version 1, which is also what a calculus gives, names neither its
 * roots nor why every path is closed. The solver finds that out here, so that the kernel need not search. Nothing here
 * is trusted: a proof that cannot be completed goes to the kernel as it is, and is refused there.
 */

import type { Problem } from "../core/calculus.js";
import { type LabelledProof, type Realization, SECOND_VERSION, type Spanning } from "../core/evidence.js";
import { SignedTree } from "../core/tree.js";
import { readFormulas } from "../kernel/proofs/formulas.js";
import { readMatrix } from "../kernel/proofs/realization.js";
import { Refusal } from "../kernel/refusal.js";
import { ProofLog } from "../search/evidence/log.js";
import { Solver } from "../search/sat/solver.js";
import { NONE } from "../search/sat/trail.js";
import { layouts } from "./layouts.js";

export function withSpanning<P>(problem: Problem, given: P): P {
  const { format, version = 1, realization, formulas: rows } = (given ?? {}) as Partial<LabelledProof>;
  const isEarlier =
    format === "labelled" && version === 1 && realization && realization.spanning === undefined;
  if (!isEarlier || !problem.logic.proofs.includes(format)) return given;
  const { budget } = problem.table;
  const formulas = unlessRefused(() => readFormulas(problem, rows));
  let first: P | undefined;
  for (const roots of formulas
    ? layouts(problem, new SignedTree(problem.table, false), realization, formulas)
    : []) {
    const rooted = { ...realization, roots };
    const spanning = budget.temporarily(() =>
      budget.uncounted(() => unlessRefused(() => spanningOf(problem, rooted, formulas ?? []))),
    );
    if (spanning) return { ...given, version: SECOND_VERSION, realization: { ...rooted, spanning } };
    first ??= { ...given, realization: rooted };
  }
  return first ?? given;
}

/** Nothing if a path is open. */
function spanningOf(
  problem: Problem,
  realization: Realization,
  formulas: readonly number[],
): Spanning | undefined {
  const { budget } = problem.table;
  const { indexed, sequents } = readMatrix(problem, { ...realization }, formulas);
  const log = new ProofLog(true, budget);
  const solver = new Solver(indexed.nodes.length, log, budget);
  for (const sequent of sequents) {
    const clause = sequent.map((signed) => signed ^ 1);
    solver.addClause(clause, log.infer("definition", NONE, clause));
  }
  const core = solver.solve([]);
  if (!core) return undefined;
  const places = new Map<number, number>();
  const literals = Array.from({ length: 2 * indexed.nodes.length }, (_, literal) => literal);
  const lemmas = log.finish(
    core.step,
    literals,
    (item) => places.get(item) ?? places.set(item, places.size).size - 1,
  );
  return { nodes: [...places.keys()].map((item) => indexed.nodes[item].name), lemmas };
}

function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
