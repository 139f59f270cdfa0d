import {
  type Calculus,
  hasCompounds,
  type Outcome,
  smallModels,
  TUNING,
  takeTurns,
  untilFound,
} from "../../src/toolkit.js";
import { TableauSearch } from "./search.js";

export const tableau: Calculus = {
  name: "tableau",
  summary:
    "builds a tableau over frame images, with derived rules, backjumping and caching, for CPC, the cube and its sums",
  supports: (problem) => problem.logic.proofs.includes("labelled") && !hasCompounds(problem),
  search: (problem, budget) => new TableauSearch(problem, budget).runUntil(Infinity) as Outcome,
};

/** What runs when no calculus is named: the tableau takes turns with the search for small models. */
export const tableauWithSmallModels: Calculus = {
  ...tableau,
  search(problem, budget) {
    const { alone, first, growth } = TUNING.tableau;
    const search = new TableauSearch(problem, budget);
    return (
      search.runUntil(budget.effort() + alone) ??
      takeTurns(
        [
          { first, growth, run: (turn) => smallModels(problem, budget, turn) },
          { first, growth, isEssential: true, run: (turn) => untilFound(search, turn) },
        ],
        budget,
      )
    );
  },
};
