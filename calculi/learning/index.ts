/** The learning calculus: a clause-learning search for worlds. `search.ts` has the loop. */

import type { Calculus, Logic, LogicRule, ModelCondition } from "../../src/toolkit.js";
import { isGrammatical, isRegular } from "./grammar.js";
import { decide } from "./schedule.js";

/** What it has a part for. A logic with any other rule or condition is not its own. */
const RULES: readonly LogicRule[] = ["implies-right", "box-right", "diamond-left", "K", "frame", "serial"];
const MODELS: readonly ModelCondition[] = ["infallible"];

const taken = new WeakMap<Logic, boolean>();

function takes(logic: Logic): boolean {
  let isTaken = taken.get(logic);
  if (isTaken === undefined) {
    const hasParts =
      logic.rules.every((rule) => RULES.includes(rule)) &&
      logic.models.every((each) => MODELS.includes(each));
    isTaken = hasParts && isGrammatical(logic);
    taken.set(logic, isTaken);
  }
  return isTaken;
}

export const learning: Calculus = {
  name: "learning",
  summary: "builds Kripke worlds with a clause-learning SAT solver, and learns a lemma from each that fails",
  supports: ({ logic }) => takes(logic),
  decides: isRegular,
  search: decide,
};
