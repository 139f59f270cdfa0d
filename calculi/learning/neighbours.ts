/**
 * A classical problem can be hard in its own logic and easy in a neighbour. A proof in K holds in every logic,
 * and its boxes reach least far. Transitive frames often have a far smaller countermodel, since worlds at all
 * depths can be shared. So a long search takes turns with searches in these two.
 */

import { BASIC_MODAL, type Budget, conditionsOf, type Outcome, type Problem } from "../../src/toolkit.js";
import { Attempt } from "./attempt.js";
import { Classical } from "./classical.js";
import { refutes } from "./evaluate.js";
import { Grammar } from "./grammar.js";

/**
 * The steps of the first turn. Turns in the problem's own logic grow fourfold and the neighbours' twofold, so a
 * long search gives them an ever smaller share.
 */
const OWN_STEPS = 4000;
const NEIGHBOUR_STEPS = 2000;

interface Neighbour {
  readonly attempt: Attempt;
  /** Does its outcome carry over to the problem's own logic? */
  readonly settles: (outcome: Outcome) => boolean;
}

export function finishAmongNeighbours(
  own: Attempt,
  problem: Problem,
  grammar: Grammar,
  budget: Budget,
): Outcome {
  let neighbours: Set<Neighbour> | undefined;
  for (let turn = 0; ; turn++) {
    const outcome = own.runFor(OWN_STEPS * 4 ** turn);
    if (outcome) return outcome;
    neighbours ??= new Set(neighboursOf(problem, grammar, budget));
    for (const neighbour of neighbours) {
      const found = neighbour.attempt.runFor(NEIGHBOUR_STEPS * 2 ** turn);
      if (found && neighbour.settles(found)) return found;
      if (found) neighbours.delete(neighbour);
    }
  }
}

function* neighboursOf(problem: Problem, grammar: Grammar, budget: Budget): Generator<Neighbour> {
  const { table, logic, certify } = problem;
  const attempt = (other: Grammar, wantsProof: boolean, wantsModel: boolean): Attempt =>
    new Attempt(
      table,
      (log) => new Classical(problem, other, other.automata(0, false), log, budget),
      wantsProof,
      wantsModel,
      budget,
    );
  if (conditionsOf(problem).length > 0) {
    yield {
      attempt: attempt(new Grammar({ ...problem, logic: BASIC_MODAL }, budget), certify, false),
      settles: ({ status }) => status === "valid",
    };
  }
  if (grammar.isTransitive()) return;
  const conditions = [...logic.conditions, "transitive"];
  const transitive = new Grammar({ ...problem, logic: { ...logic, conditions } }, budget);
  if (transitive.isExact()) {
    yield {
      attempt: attempt(transitive, false, true),
      settles: ({ countermodel }) => countermodel !== undefined && refutes(problem, countermodel, budget),
    };
  }
}
