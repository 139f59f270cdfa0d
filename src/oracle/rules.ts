/** The rules that are derived from a problem, as the calculi use them. */

import { hasCompounds } from "../core/calculus.js";
import { InputError, withinLimits } from "../core/errors.js";
import { describe, type Formula } from "../core/formula.js";
import { hasTerms, type Logic } from "../core/logics.js";
import { SignedTree } from "../core/tree.js";
import { deriveClassicalRules } from "../search/tree/classical.js";
import { sharedArePositive } from "../search/tree/polarity.js";
import { deriveRules, numbering } from "../search/tree/rules.js";
import { signsOf } from "../search/tree/signs.js";
import { describeClassicalRule, describeRule, type RuleDescription } from "../show/rules.js";
import { problemIn } from "./constructive.js";
import { type CheckOptions, validateOptions } from "./options.js";

export interface RuleOptions extends CheckOptions {
  /** In a constructive logic: the rules of `inverse-derived`. One that is there without this too keeps its number. */
  polarised?: boolean;
}

/** In IS4 unless another logic is named. A limit, of which time has none by default, throws an `InputError`. */
export function derivedRules(
  formula: string | Formula,
  logic: string = "IS4",
  options: RuleOptions = {},
): RuleDescription[] {
  if (typeof options !== "object" || options === null || Array.isArray(options)) validateOptions(options);
  const { polarised = false, ...others } = options;
  if (typeof polarised !== "boolean")
    throw new InputError(`the option polarised must be true or false, not ${describe(polarised)}`);
  const lack = (found: Logic): string | false =>
    !hasTerms(found) &&
    (found.proofs.includes("labelled")
      ? polarised && "polarised rules; they are for constructive logics"
      : "derived rules");
  const problem = problemIn(formula, logic, others, lack);
  const { table } = problem;
  if (hasCompounds(problem)) throw new InputError("a converse or common knowledge has no derived rules");
  return withinLimits("the formula has too many rules to list", () => {
    if (!hasTerms(problem.logic))
      return deriveClassicalRules(new SignedTree(table, false), problem).map((rule) =>
        describeClassicalRule(rule, table),
      );
    const plain = deriveRules(table, signsOf(problem), table.budget);
    const rules = polarised
      ? deriveRules(table, signsOf(problem, sharedArePositive(table)), table.budget)
      : plain;
    const numberOf = polarised ? numbering(plain, rules) : undefined;
    return rules
      .map((rule) => describeRule(rule, numberOf?.(rule) ?? rule.number + 1, problem))
      .sort((a, b) => a.number - b.number);
  });
}
