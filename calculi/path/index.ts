import { asksForWorld, type Calculus, conditionsIn, hasCompounds, isSerial } from "../../src/toolkit.js";
import { PathSearch } from "./search.js";

export const path: Calculus = {
  name: "path",
  summary: "searches for a multiplicity and a realization that close every path through the formula",
  supports: (problem) =>
    problem.logic.proofs.includes("labelled") &&
    !hasCompounds(problem) &&
    conditionsIn(problem.logic).every((each) => !asksForWorld(each) || isSerial(each)),
  search: (problem, budget) => new PathSearch(problem, budget).run(),
};
