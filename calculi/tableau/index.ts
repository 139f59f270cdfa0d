import type { Calculus } from "../../src/toolkit.js";
import { TableauSearch } from "./search.js";

export const tableau: Calculus = {
  name: "tableau",
  summary: "builds a tableau over frame images, with backjumping and blocking, for every classical logic",
  supports: ({ logic }) => logic.proofs.includes("labelled"),
  search: (problem, budget) => new TableauSearch(problem, budget).run(),
};
