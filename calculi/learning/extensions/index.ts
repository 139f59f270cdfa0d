/** The logics that extend IPC, K4 or S4 by an axiom. */

import { type Budget, type Outcome, type Problem, ProofLog } from "../../../src/toolkit.js";
import { Attempt } from "../attempt.js";
import { Classical } from "../classical.js";
import { Constructive } from "../constructive.js";
import { Grammar } from "../grammar.js";
import { NormalForms } from "../simplify.js";
import { isLinear, lastRuleOf } from "./companions.js";
import { decideByInstances } from "./instances.js";
import { classicalChain, constructiveChain } from "./lines.js";

export function decideExtension(
  problem: Problem,
  budget: Budget,
  decide: (problem: Problem) => Outcome,
): Outcome {
  const { logic } = problem;
  if (!isLinear(logic) && !lastRuleOf(logic)) return decideByInstances(problem, budget, decide);
  return attemptAt(problem, budget).runUntil(Infinity) as Outcome;
}

function attemptAt(problem: Problem, budget: Budget): Attempt {
  const { logic, certify } = problem;
  const log = new ProofLog(certify, budget);
  if (logic.constructive) {
    const semantics = new Constructive(problem, log, budget);
    return new Attempt(
      semantics,
      certify,
      budget,
      isLinear(logic) ? constructiveChain(semantics, budget) : undefined,
    );
  }
  const grammar = new Grammar(problem, budget);
  const semantics = new Classical(
    new NormalForms(problem, grammar, log, budget),
    grammar.automata(0, false),
    budget,
  );
  return new Attempt(
    semantics,
    certify,
    budget,
    isLinear(logic) ? classicalChain(semantics, budget) : undefined,
  );
}
