import { asksForWorld, type Calculus, instancesFor, isSerial } from "../../src/toolkit.js";
import { PathSearch } from "./search.js";

export const path: Calculus = {
  name: "path",
  summary: "searches for a multiplicity and a realization that close every path through the formula",
  supports: ({ logic, table }) =>
    !logic.constructive &&
    instancesFor(logic, table, [0]).every((each) => !asksForWorld(each) || isSerial(each)),
  search: (problem, budget) => new PathSearch(problem, budget).run(),
};
