/** The rules of lemma lists that depend on the logic. A logic's row names those that it has. */

import type { LogicRule } from "../../core/logics.js";
import type { InferenceRule } from "../sequent.js";
import { ruleK, serial } from "./classical.js";
import { induction, unfold } from "./common.js";
import { boxRight, diamondLeft, impliesRight } from "./constructive.js";
import { frameAxiom } from "./frame.js";
import { grz, loeb } from "./last.js";
import { linear } from "./linear.js";
import { scheme } from "./scheme.js";

export const RULES: Readonly<Record<LogicRule, InferenceRule>> = {
  "implies-right": impliesRight,
  "box-right": boxRight,
  "diamond-left": diamondLeft,
  K: ruleK,
  serial,
  frame: frameAxiom,
  scheme,
  loeb,
  grz,
  linear,
  unfold,
  induction,
};
