/** The learning calculus: a clause-learning search for worlds. `search.ts` has the loop. */

import { type Calculus, hasCompounds, LOGICS, type Logic } from "../../src/toolkit.js";
import { Grammar, isGrammatical, isRegular } from "./grammar.js";
import { decide } from "./schedule.js";

const kindOf = ({ rules, models }: Logic): string => `${rules} ${models}`;

const taken = new WeakMap<Logic, boolean>();

/** It has a part for the rules and the conditions of each row, and a sum has those of a row. */
function takes(logic: Logic): boolean {
  if (!taken.has(logic)) taken.set(logic, LOGICS.map(kindOf).includes(kindOf(logic)));
  return taken.get(logic) as boolean;
}

export const learning: Calculus = {
  name: "learning",
  summary: "builds Kripke worlds with a clause-learning SAT solver, and learns a lemma from each that fails",
  // No other calculus takes a converse or a group, so it does what it can with those under any conditions.
  supports: (problem) => takes(problem.logic) && (isGrammatical(problem.logic) || hasCompounds(problem)),
  decides: (logic, budget, problem) =>
    problem && !logic.constructive && isGrammatical(logic)
      ? new Grammar(problem, budget).isExact()
      : isRegular(logic, budget),
  search: decide,
};
