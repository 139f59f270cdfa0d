/** What the constructive logics offer beside an answer: all normal proofs, and the derived rules. */

import { normalProofs } from "../../calculi/focused/enumerate.js";
import { Budget, LimitReached, type Limits } from "../core/budget.js";
import type { Problem } from "../core/calculus.js";
import { InputError } from "../core/errors.js";
import type { TermProof } from "../core/evidence.js";
import type { Formula } from "../core/formula.js";
import { FormulaTable } from "../core/table.js";
import { verify } from "../kernel/index.js";
import { readProblem } from "../read/given.js";
import { findLogic } from "../read/logics/sums.js";
import { termProof } from "../search/evidence/terms.js";
import { deriveRules } from "../search/tree/rules.js";
import { signsOf } from "../search/tree/signs.js";
import { describeRule, type RuleDescription } from "../show/rules.js";
import { termText } from "../show/term.js";
import { type CheckOptions, validateOptions } from "./options.js";

const LONGEST_TERM = 2 ** 26;

/**
 * The normal proofs of the formula, smallest first, each once and each checked. They are found as they are
 * asked for, and the iteration ends when there are no more. A limit, of which time has none by default, is for
 * the whole iteration, and throws an `InputError` whose `cause` is a `LimitReached`.
 */
export function proofs(
  formula: string | Formula,
  logic: string,
  options: CheckOptions & Limits = {},
): Generator<TermProof, void> {
  return checkedProofs(constructiveProblem(formula, logic, options, "normal proofs"), options);
}

/** The rules that are derived from the formula, in IS4 unless another constructive logic is named. */
export function derivedRules(
  formula: string | Formula,
  logic: string = "IS4",
  options: CheckOptions = {},
): RuleDescription[] {
  const problem = constructiveProblem(formula, logic, options, "derived rules");
  try {
    const rules = deriveRules(problem.table, signsOf(problem), new Budget({ timeoutMs: Infinity }));
    return rules.map((rule) => describeRule(rule, problem.table, problem.logic.operators === "lax"));
  } catch (error) {
    throw error instanceof LimitReached ? new InputError("the formula has too many rules to list") : error;
  }
}

/** A proof term as a program. */
export function showTerm(proof: TermProof): string {
  if (proof?.format !== "terms") throw new InputError('expected a proof of the format "terms"');
  const program = termText(proof, LONGEST_TERM);
  if (!program) throw new InputError("the term is too large to write out");
  return program.text;
}

function constructiveProblem(
  formula: string | Formula,
  name: string,
  options: CheckOptions,
  wanted: string,
): Problem {
  validateOptions(options);
  const logic = findLogic(name);
  if (!logic.constructive) throw new InputError(`${logic.name} has no ${wanted}; IPC, IS4 and PLL have`);
  const table = new FormulaTable();
  return { logic, table, ...readProblem(formula, options, { table, logic }), certify: true };
}

function* checkedProofs(problem: Problem, limits: Limits): Generator<TermProof, void> {
  try {
    for (const term of normalProofs(
      problem,
      new Budget({ ...limits, timeoutMs: limits.timeoutMs ?? Infinity }),
    )) {
      const budget = new Budget({ timeoutMs: Infinity });
      const proof = termProof(term, problem.table, budget);
      const verdict = verify(problem, { status: "valid", proof }, budget);
      if (!verdict.ok) throw new Error(`the kernel refused a listed proof: ${verdict.error}`);
      yield proof;
    }
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    throw Object.assign(new InputError(`the next proof was not found within the limits (${error.reason})`), {
      cause: error,
    });
  }
}
