/** A search for worlds with its proof log: it can be paused, and it ends in an outcome. */

import {
  type Budget,
  EVIDENCE_VERSION,
  type FormulaRow,
  FormulaRows,
  type FormulaTable,
  type Lemma,
  type LemmaProof,
  type Outcome,
  type Pausable,
  type ProofLog,
  SECOND_VERSION,
  type Technique,
  TUNING,
  type Turn,
  untilFound,
} from "../../src/toolkit.js";
import { Classical } from "./classical.js";
import { Fulfilment } from "./common/fulfilment.js";
import { type Advancing, type Demand, type Found, Search, type Semantics } from "./search.js";

/** Version 1 of the evidence has neither these rules nor groups. It has converses, which the states of automata need. */
const hasLaterRule = ({ rule }: Lemma): boolean => rule === "loeb" || rule === "grz" || rule === "linear";
const isOfGroup = (row: FormulaRow): boolean => row[0] === "common" || row[0] === "reachable";

export function lemmaProof(
  table: FormulaTable,
  log: ProofLog,
  last: number,
  meanings: readonly number[],
): LemmaProof {
  const rows = new FormulaRows(table);
  const lemmas = log.finish(last, meanings, (formula) => rows.row(formula));
  const isLater = lemmas.some(hasLaterRule) || rows.rows.some(isOfGroup);
  return {
    format: "lemmas",
    version: isLater ? SECOND_VERSION : EVIDENCE_VERSION,
    formulas: rows.rows,
    lemmas,
  };
}

/** The effort up to which a search runs alone, if the problem's clauses have this cost. */
export const aloneUntil = (cost: number, budget: Budget): number =>
  budget.effort() + TUNING.search.alone + TUNING.search.aloneCosts * cost;

/** A search as the technique that the others take turns with. */
export const lead = (run: (turn: Turn) => Pausable): Technique => ({
  ...TUNING.search,
  isEssential: true,
  run,
});

const searchFor = (semantics: Semantics<Demand>, budget: Budget): Advancing =>
  semantics instanceof Classical && semantics.eventualities.size > 0
    ? new Fulfilment(semantics, budget)
    : new Search(semantics, budget);

export class Attempt {
  private ended: Outcome | undefined = undefined;

  /** It gives a proof if the log is enabled. */
  constructor(
    private readonly semantics: Semantics<Demand>,
    private readonly wantsModel: boolean,
    private readonly budget: Budget,
    private readonly search: Advancing = searchFor(semantics, budget),
  ) {}

  /** Pauses at the first world or conflict after the budget has reached that effort, or at more than so many worlds. */
  runUntil(effort: number, mostWorlds: number = Infinity): Outcome | undefined {
    const { search, budget } = this;
    while (!this.ended && budget.effort() < effort && search.liveWorlds <= mostWorlds) {
      const found = search.advance(effort);
      if (found) this.ended = this.outcome(found);
    }
    return this.ended;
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
