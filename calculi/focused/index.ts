import type { Calculus } from "../../src/core/calculus.js";
import { Derivations } from "../../src/search/sequents/derivations.js";
import { FocusedSearch } from "./search.js";

export const focused: Calculus = {
  name: "focused",
  summary: "searches backward in the focused sequent calculus MJ, with histories",
  supports: ({ logic }) => logic.constructive,
  decides: () => true,
  search(problem, budget) {
    const derivations = new Derivations(problem, budget);
    return derivations.outcome(new FocusedSearch(derivations).run(), derivations.ruleInstances());
  },
};
