/** A search for worlds with its proof log: it can be paused, and it ends in an outcome. */

import {
  type Budget,
  EVIDENCE_VERSION,
  FormulaRows,
  type FormulaTable,
  type LemmaProof,
  type Outcome,
  type Pausable,
  type ProofLog,
  type Turn,
  untilFound,
} from "../../src/toolkit.js";
import { type Demand, type Found, Search, type Semantics } from "./search.js";

export function lemmaProof(
  table: FormulaTable,
  log: ProofLog,
  last: number,
  meanings: readonly number[],
): LemmaProof {
  const rows = new FormulaRows(table);
  const lemmas = log.finish(last, meanings, (formula) => rows.row(formula));
  return { format: "lemmas", version: EVIDENCE_VERSION, formulas: rows.rows, lemmas };
}

export class Attempt {
  private readonly search: Search<Demand>;

  /** It gives a proof if the log is enabled. */
  constructor(
    private readonly semantics: Semantics<Demand>,
    private readonly wantsModel: boolean,
    private readonly budget: Budget,
  ) {
    this.search = new Search(semantics, budget);
  }

  /** Pauses at the first world or conflict after the budget has reached that effort, or at more than so many worlds. */
  runUntil(effort: number, mostWorlds: number = Infinity): Outcome | undefined {
    const { search, budget } = this;
    while (budget.effort() < effort && search.liveWorlds <= mostWorlds) {
      const found = search.advance(effort);
      if (found) return this.outcome(found);
    }
    return undefined;
  }

  inTurns(turn: Turn): Pausable<Outcome> {
    return untilFound(this, turn);
  }

  private outcome(found: Found): Outcome {
    const { semantics } = this;
    const { clauses, meanings, log, tree } = semantics.encoding;
    const rules = clauses.length;
    if ("root" in found) {
      const countermodel = this.wantsModel ? semantics.countermodel(found.root) : undefined;
      return { status: "invalid", countermodel, rules };
    }
    const proof = log.enabled
      ? lemmaProof(tree.table, log, semantics.conclude(found.core), meanings)
      : undefined;
    return { status: "valid", proof, rules };
  }
}
