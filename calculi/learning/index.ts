/** The learning calculus: a clause-learning search for worlds. `search.ts` has the loop. */

import type {
  Budget,
  Calculus,
  Logic,
  LogicRule,
  ModelCondition,
  Outcome,
  Problem,
  ProofLog,
} from "../../src/toolkit.js";
import { Attempt } from "./attempt.js";
import { Classical } from "./classical.js";
import { Constructive } from "./constructive.js";
import { refutes } from "./evaluate.js";
import { Grammar, isGrammatical, isRegular } from "./grammar.js";
import { finishAmongNeighbours } from "./neighbours.js";

/** What it has a part for. A logic with any other rule or condition is not its own. */
const RULES: readonly LogicRule[] = ["implies-right", "box-right", "diamond-left", "K", "frame", "serial"];
const MODELS: readonly ModelCondition[] = ["infallible"];

const taken = new WeakMap<Logic, boolean>();

function takes(logic: Logic): boolean {
  let isTaken = taken.get(logic);
  if (isTaken === undefined) {
    const hasParts =
      logic.rules.every((rule) => RULES.includes(rule)) &&
      logic.models.every((each) => MODELS.includes(each));
    isTaken = hasParts && isGrammatical(logic);
    taken.set(logic, isTaken);
  }
  return isTaken;
}

export const learning: Calculus = {
  name: "learning",
  summary: "builds Kripke worlds with a clause-learning SAT solver, and learns a lemma from each that fails",
  supports: ({ logic }) => takes(logic),
  decides: isRegular,
  search(problem: Problem, budget: Budget): Outcome {
    const { table, certify } = problem;
    if (problem.logic.constructive) {
      return new Attempt(
        table,
        (log) => new Constructive(problem, log, budget),
        certify,
        certify,
        budget,
      ).finish();
    }
    const grammar = new Grammar(problem, budget);
    const classical = (depth: number, generous: boolean) => (log: ProofLog) =>
      new Classical(problem, grammar, grammar.automata(depth, generous), log, budget);
    if (grammar.isExact()) {
      const own = new Attempt(table, classical(0, false), certify, certify, budget);
      return finishAmongNeighbours(own, problem, grammar, budget);
    }

    // The logic may be undecidable. Close in on it from both sides, for as long as the budget lasts.
    for (let depth = 2; ; depth++) {
      const outcome = budget.temporarily(() => {
        const sparing = new Attempt(table, classical(depth, false), certify, true, budget).finish();
        if (!sparing.countermodel || refutes(problem, sparing.countermodel, budget)) return sparing;
        const generous = new Attempt(table, classical(depth, true), false, certify, budget).finish();
        return generous.status === "invalid" ? generous : undefined;
      });
      if (outcome) return outcome;
    }
  },
};
