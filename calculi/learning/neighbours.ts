/**
 * A classical problem can be hard in its own logic and easy in a neighbour. A proof in K holds in every logic,
 * and its boxes reach least far. Transitive frames often have a far smaller countermodel, since worlds at all
 * depths can be shared.
 */

import {
  BASIC_MODAL,
  type Budget,
  conditionsOf,
  type Logic,
  type Pausable,
  type Problem,
  ProofLog,
  type Turn,
} from "../../src/toolkit.js";
import { Attempt } from "./attempt.js";
import { Classical } from "./classical.js";
import { refutes } from "./evaluate.js";
import { Grammar } from "./grammar.js";
import { NormalForms } from "./simplify.js";
import type { Sweeper } from "./sweeping/index.js";

/** It keeps the constants that sweeping found. Merged formulas could cost it a proof that K has. */
export function* proveInK(problem: Problem, sweeper: Sweeper, budget: Budget, turn: Turn): Pausable {
  if (conditionsOf(problem).length === 0) return undefined;
  const grammar = new Grammar({ ...problem, logic: BASIC_MODAL }, budget);
  const normal =
    sweeper.constants > 0
      ? sweeper.sweep(grammar, problem.certify, false)
      : new NormalForms(problem, grammar, new ProofLog(problem.certify, budget), budget);
  const outcome = yield* new Attempt(
    new Classical(normal, grammar.automata(0, false), budget),
    false,
    budget,
  ).inTurns(turn);
  return outcome.status === "valid" ? outcome : undefined;
}

export function* refuteTransitively(problem: Problem, own: Grammar, budget: Budget, turn: Turn): Pausable {
  if (own.isTransitive()) return undefined;
  const grammar = new Grammar({ ...problem, logic: transitiveOf(problem.logic) }, budget);
  if (!grammar.isExact()) return undefined;
  const normal = new NormalForms(problem, grammar, new ProofLog(false, budget), budget);
  const outcome = yield* new Attempt(
    new Classical(normal, grammar.automata(0, false), budget),
    true,
    budget,
  ).inTurns(turn);
  return outcome.countermodel && refutes(problem, outcome.countermodel, budget) ? outcome : undefined;
}

const transitiveOf = (logic: Logic): Logic => ({ ...logic, conditions: [...logic.conditions, "transitive"] });
