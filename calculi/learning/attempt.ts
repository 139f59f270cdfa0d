/** A search with its proof log: it can be paused, and it ends in an outcome. */

import {
  type Budget,
  EVIDENCE_VERSION,
  FormulaRows,
  type FormulaTable,
  type Outcome,
  ProofLog,
} from "../../src/toolkit.js";
import { type Demand, type Found, Search, type Semantics } from "./search.js";

export class Attempt {
  private readonly log: ProofLog;
  private readonly semantics: Semantics<Demand>;
  private readonly search: Search<Demand>;

  constructor(
    private readonly table: FormulaTable,
    encode: (log: ProofLog) => Semantics<Demand>,
    private readonly wantsProof: boolean,
    private readonly wantsModel: boolean,
    private readonly budget: Budget,
  ) {
    this.log = new ProofLog(wantsProof, budget);
    this.semantics = encode(this.log);
    this.search = new Search(this.semantics, this.log, budget);
  }

  finish(): Outcome {
    return this.runFor(Infinity) as Outcome;
  }

  /** Pauses at the first world after so many steps. */
  runFor(steps: number): Outcome | undefined {
    const { search, budget } = this;
    for (const last = budget.steps + steps; budget.steps < last; ) {
      const found = search.advance();
      if (found) return this.outcome(found);
    }
    return undefined;
  }

  private outcome(found: Found): Outcome {
    const { semantics } = this;
    const { clauses, meanings } = semantics.encoding;
    const rules = clauses.length;
    if ("root" in found) {
      const countermodel = this.wantsModel ? semantics.countermodel(found.root) : undefined;
      return { status: "invalid", countermodel, rules };
    }
    if (!this.wantsProof) return { status: "valid", rules };
    const last = semantics.conclude(found.core);
    const rows = new FormulaRows(this.table);
    const lemmas = this.log.finish(last, meanings, (formula) => rows.row(formula));
    return {
      status: "valid",
      proof: { format: "lemmas", version: EVIDENCE_VERSION, formulas: rows.rows, lemmas },
      rules,
    };
  }
}
