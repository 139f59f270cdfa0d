import { ANY_MODALITIES, BackwardFigure, type Calculus, Derivations, outcomeOf } from "../../src/toolkit.js";
import { FocusedSearch } from "./search.js";

export const focused: Calculus = {
  name: "focused",
  summary: "searches backward in the focused sequent calculus MJ, with look-ahead and a memory of results",
  ...ANY_MODALITIES,
  search(problem, budget) {
    const derivations = new Derivations(problem, budget);
    return outcomeOf(new FocusedSearch(derivations), derivations.ruleInstances(), ({ term }) =>
      new BackwardFigure(derivations).draw(term),
    );
  },
};
