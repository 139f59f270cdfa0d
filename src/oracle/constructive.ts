/** What the constructive logics offer beside an answer: all normal proofs, and their terms as programs. */

import { normalProofs } from "../../calculi/focused/enumerate.js";
import { Budget, type Limits, NO_LIMITS } from "../core/budget.js";
import { InputError, pastLimits, withinLimits } from "../core/errors.js";
import type { TermProof, Used } from "../core/evidence.js";
import type { Asked } from "../core/explanation.js";
import type { Formula } from "../core/formula.js";
import { type Names, withNames } from "../core/labels.js";
import { hasTerms, type Logic, logicsWith } from "../core/logics.js";
import { FormulaTable } from "../core/table.js";
import { missingTerms } from "../core/terms.js";
import { verify } from "../kernel/index.js";
import { readProblem } from "../read/given.js";
import { findLogic } from "../read/logics/sums.js";
import { termProof } from "../search/evidence/terms.js";
import { termText } from "../show/term.js";
import { copyOf } from "./loan.js";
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
  return namedProofs(formula, logic, options);
}

/** The same, with `names` for the lists of the options. */
export function namedProofs(
  formula: string | Formula,
  logic: string,
  options: CheckOptions & Limits,
  names?: Names,
): Generator<TermProof, void> {
  const lack = (found: Logic): string | false =>
    !hasTerms(found) && `normal proofs; ${logicsWith(hasTerms)} have`;
  return checkedProofs({ names, ...problemIn(formula, logic, options, lack) }, options);
}

/** A proof term as a program. */
export function showTerm(proof: TermProof): string {
  if (proof?.format !== "terms") throw new InputError('expected a proof of the format "terms"');
  return withinLimits("the term could not be written", () => programOf(proof, new Budget(NO_LIMITS)));
}

export function programOf(proof: TermProof, budget: Budget): string {
  const program = termText(proof, new FormulaTable(budget), LONGEST_TERM);
  if (!program) throw new InputError("the term is too large to write out");
  return program.text;
}

const untimed = (limits: Limits): Limits => ({ ...limits, timeoutMs: limits.timeoutMs ?? Infinity });

/** `lack` says why a logic will not do, if it will not. In a sum with terms, each modality of the problem must have them. */
export function problemIn(
  formula: string | Formula,
  name: string,
  options: CheckOptions,
  lack: (logic: Logic) => string | false,
): Asked {
  validateOptions(options);
  const table = new FormulaTable(new Budget(untimed(options)));
  return withinLimits("the formula could not be read", () => {
    const logic = findLogic(name, table.budget);
    const fault = lack(logic);
    if (fault) throw new InputError(`${logic.name} has no ${fault}`);
    const problem = { logic, table, ...readProblem(formula, options, { table, logic }), certify: true };
    const missing = hasTerms(logic) && missingTerms(problem);
    if (missing) throw new InputError(`in ${logic.name}, ${missing}`);
    return problem;
  });
}

/** The clock starts when the first proof is asked for. */
function* checkedProofs(problem: Asked, given: Limits): Generator<TermProof, void> {
  const limits = untimed(given);
  const budget = new Budget(limits);
  problem.table.budget = budget;
  try {
    const copy = copyOf(problem, new Budget(limits, budget));
    for (const term of normalProofs(copy, copy.table.budget)) {
      const proof = budget.temporarily(() => termProof(term, copy.table, budget));
      const verdict = budget.temporarily(() => verify(problem, { status: "valid", proof }));
      if (!verdict.ok) throw new Error(`the kernel refused a listed proof: ${verdict.error}`);
      yield problem.names && verdict.used
        ? budget.temporarily(() => withNames(proof, verdict.used as Used, problem) as TermProof)
        : proof;
      for (const each of [budget, copy.table.budget]) each.resume();
    }
  } catch (error) {
    throw pastLimits("the next proof was not found", error);
  }
}
