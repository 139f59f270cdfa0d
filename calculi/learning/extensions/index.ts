/** The logics that extend IPC, K4 or S4 by an axiom. */

import {
  type Budget,
  costOfClauses,
  type LemmaProof,
  type Logic,
  type Outcome,
  type Pausable,
  type Problem,
  ProofLog,
  scaleOf,
  TUNING,
  type Turn,
  takeTurns,
} from "../../../src/toolkit.js";
import { Attempt, aloneUntil, lead } from "../attempt.js";
import { Classical } from "../classical.js";
import { Constructive } from "../constructive.js";
import { Grammar } from "../grammar.js";
import { NormalForms } from "../simplify.js";
import { isLinear, lastRuleOf } from "./companions.js";
import { decideByInstances } from "./instances.js";
import { classicalChain, constructiveChain } from "./lines.js";
import { discharged, hasB, instancesOf } from "./schemes.js";

/** `decide` is for problems of the base logic. */
export function decideExtension(
  problem: Problem,
  budget: Budget,
  decide: (problem: Problem) => Outcome,
): Outcome {
  const { logic } = problem;
  if (!isLinear(logic) && !lastRuleOf(logic)) return decideByInstances(problem, budget, decide);
  const own = attemptAt(problem, problem.certify, budget);
  const effort = isLinear(logic) ? aloneUntil(costOfClauses(problem), budget) : Infinity;
  return (
    own.runUntil(effort) ??
    takeTurns(
      [
        { ...TUNING.neighbours, run: (turn) => proveInBase(problem, budget, turn) },
        lead((turn) => own.inTurns(turn)),
      ],
      budget,
      scaleOf(problem),
    )
  );
}

/**
 * A search along a line may go through every order of the witnesses, where all that matters is that the line has an end.
 * So the base logic is searched for a proof beside it, with the instances of the schemes that say so.
 */
function* proveInBase(problem: Problem, budget: Budget, turn: Turn): Pausable {
  const { logic, table, premises } = problem;
  const instances = instancesOf(problem, logic.schemes?.filter((scheme) => !hasB(scheme)) ?? []);
  const base = { ...problem, logic: logic.base as Logic, premises: premises.concat(instances) };
  const outcome = yield* attemptAt(base, false, budget).inTurns(turn);
  if (outcome.status !== "valid") return undefined;
  return { ...outcome, proof: outcome.proof && discharged(outcome.proof as LemmaProof, instances, table) };
}

function attemptAt(problem: Problem, wantsModel: boolean, budget: Budget): Attempt {
  const log = new ProofLog(problem.certify, budget);
  const isOnLine = isLinear(problem.logic);
  if (problem.logic.constructive) {
    const semantics = new Constructive(problem, log, budget);
    return new Attempt(
      semantics,
      wantsModel,
      budget,
      isOnLine ? constructiveChain(semantics, budget) : undefined,
    );
  }
  const grammar = new Grammar(problem, budget);
  const normal = new NormalForms(problem, grammar, log, budget);
  const semantics = new Classical(normal, grammar.automata(0, false), budget);
  return new Attempt(semantics, wantsModel, budget, isOnLine ? classicalChain(semantics, budget) : undefined);
}
