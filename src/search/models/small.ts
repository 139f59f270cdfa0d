/**
 * Asks the solver for a countermodel of 1, 2, 3… worlds. That works under any frame conditions, and finds the small
 * models that a search which makes a world for each demand walks past. It proves nothing, and never ends by itself.
 */

import type { Budget } from "../../core/budget.js";
import type { Problem } from "../../core/calculus.js";
import { PAUSED, Solver } from "../sat/solver.js";
import { costOfClauses, TUNING } from "../tuning.js";
import type { Pausable, Turn } from "../turns.js";
import { Grounding } from "./grounding.js";
import { translate } from "./translation.js";

/** Pre: the logic's row has no condition on models but its frame conditions and `infallible`. */
export function* smallModels(problem: Problem, budget: Budget, turn: Turn): Pausable {
  const { sizeGrowth, patience } = TUNING.smallModels;
  let cost = costOfClauses(problem);
  while (turn.isOver(cost)) yield;
  const translation = translate(problem);
  for (let worlds = 1; ; ) {
    const start = budget.effort();
    const grounding = new Grounding(translation, worlds);
    const solver = new Solver(grounding.variables, { learn: () => 0 }, budget);
    for (const clause of grounding.clauses.splice(0)) solver.addClause(clause, 0);
    cost = budget.effort() - start;
    // A size that is hard to rule out must not keep the larger ones waiting.
    for (let left = patience * (1 + cost); left > 0; ) {
      while (turn.isOver()) yield;
      const from = budget.effort();
      const core = solver.solveUntil(Math.min(turn.end, from + left), []);
      if (core === undefined) {
        const countermodel = problem.certify ? grounding.countermodel(solver.values) : undefined;
        return { status: "invalid", countermodel };
      }
      left = core === PAUSED ? left - (budget.effort() - from) : 0;
    }
    turn.release();
    const next = Math.ceil(worlds * sizeGrowth);
    while (turn.isOver(cost * (next / worlds) ** 3)) yield;
    worlds = next;
  }
}
