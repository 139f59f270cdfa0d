import { type Calculus, Derivations, hasTerms } from "../../src/toolkit.js";
import { FocusedSearch } from "./search.js";

export const focused: Calculus = {
  name: "focused",
  summary: "searches backward in the focused sequent calculus MJ, with histories",
  supports: ({ logic }) => hasTerms(logic),
  decides: () => true,
  search(problem, budget) {
    const derivations = new Derivations(problem, budget);
    return derivations.outcome(new FocusedSearch(derivations).run(), derivations.ruleInstances());
  },
};
