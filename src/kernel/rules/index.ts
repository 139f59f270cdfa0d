/** The rules of lemma lists that depend on the logic. A logic's row names those that it has. */

import type { LogicRule } from "../../core/logics.js";
import type { InferenceRule } from "../sequent.js";
import { ruleK, serial } from "./classical.js";
import { boxRight, diamondLeft, impliesRight } from "./constructive.js";
import { frameAxiom } from "./frame.js";

export const RULES: Readonly<Record<LogicRule, InferenceRule>> = {
  "implies-right": impliesRight,
  "box-right": boxRight,
  "diamond-left": diamondLeft,
  K: ruleK,
  serial,
  frame: frameAxiom,
};
