/** Where a box has no exact automaton, the logic may be undecidable. This closes in on it from both sides, without end. */

import {
  type Budget,
  type Outcome,
  type Pausable,
  type Problem,
  ProofLog,
  type Turn,
} from "../../src/toolkit.js";
import { Attempt } from "./attempt.js";
import { Classical } from "./classical.js";
import { refutes } from "./evaluate.js";
import { Grammar, grammaticalPart } from "./grammar.js";
import { NormalForms } from "./simplify.js";

/** Where some conditions are no productions, it does without them. A proof is one all the same, but a model may not be. */
export function* proveByProductions(problem: Problem, budget: Budget, turn: Turn): Pausable {
  const weaker = { ...problem, logic: grammaticalPart(problem.logic) };
  const outcome = yield* closeIn(weaker, new Grammar(weaker, budget), budget, turn);
  return outcome?.status === "valid" ? outcome : undefined;
}

export function* closeIn(problem: Problem, grammar: Grammar, budget: Budget, turn: Turn): Pausable {
  const { certify } = problem;
  const attempt = (depth: number, generous: boolean): Pausable<Outcome> => {
    const normal = new NormalForms(problem, grammar, new ProofLog(certify && !generous, budget), budget);
    const semantics = new Classical(normal, grammar.automata(depth, generous), budget);
    return new Attempt(semantics, certify || !generous, budget).inTurns(turn);
  };
  for (let depth = 2; ; depth++) {
    const sparing = yield* attempt(depth, false);
    if (!sparing.countermodel || refutes(problem, sparing.countermodel, budget)) return sparing;
    const generous = yield* attempt(depth, true);
    if (generous.status === "invalid") return generous;
    turn.release();
  }
}
