import { type Calculus, Derivations } from "../../src/toolkit.js";
import { FocusedSearch } from "./search.js";

export const focused: Calculus = {
  name: "focused",
  summary: "searches backward in the focused sequent calculus MJ, with histories",
  supports: ({ logic }) => logic.proofs.includes("terms"),
  decides: () => true,
  search(problem, budget) {
    const derivations = new Derivations(problem, budget);
    return derivations.outcome(new FocusedSearch(derivations).run(), derivations.ruleInstances());
  },
};
