/** Picks a calculus, runs it, and has the kernel check what it finds. */

import { calculi } from "../../calculi/index.js";
import { Budget, LimitReached } from "../core/budget.js";
import type { Calculus, Outcome, Problem } from "../core/calculus.js";
import { InputError } from "../core/errors.js";
import type { Formula } from "../core/formula.js";
import type { Logic } from "../core/logics.js";
import type { Result } from "../core/result.js";
import { FormulaTable } from "../core/table.js";
import { type Verdict, verify } from "../kernel/index.js";
import type { SavedAnswer } from "../read/answers.js";
import { logicFor, readProblem } from "../read/given.js";
import { doubtsOfLogic } from "../read/logics/settle.js";
import { findLogic } from "../read/logics/sums.js";
import { doubting, type Reading, type Statement } from "../read/statement.js";
import { minimise } from "./minimise.js";
import { type CheckOptions, findCalculus, type Options, validateOptions } from "./options.js";

/** Evidence from elsewhere may ask the kernel for more memory than there is. */
const CHECK_MEMORY_MB = 3072;

/** The calculus that was asked for cannot take the problem. */
export class Unsupported extends InputError {}

/**
 * Is the formula valid in the logic? A limit gives the status `unknown`.
 * Throws an `InputError` for a bad formula, logic or option.
 */
export function prove(formula: string | Formula, logic: string, options: Options = {}): Result {
  validateOptions(options);
  const name = logicFor(formula, logic);
  const found = findLogic(name);
  const table = new FormulaTable();
  const read = (budget: Budget): Statement =>
    doubting(readProblem(formula, options, { table, logic: found, budget }), doubtsOfLogic(name));
  return decide(found, table, read, options);
}

/**
 * Does the result's proof or countermodel establish its status, for this formula in this logic? If the result
 * is a saved answer to this very text, the text may be in the syntax of its day.
 */
export function check(
  formula: string | Formula,
  logic: string,
  result: Partial<Result>,
  options: CheckOptions = {},
): Verdict {
  validateOptions(options);
  const { formula: saved, syntax = 1 } = (result ?? {}) as Partial<SavedAnswer>;
  const inSyntax = (dialect: Dialect): Verdict => checkIn(dialect, formula, logic, result, options);
  try {
    if (typeof saved === "string" && saved === formula && syntax === 1 && inSyntax({ syntax }).ok)
      return { ok: true };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const verdict = inSyntax({});
  // Evidence from version 1 of the syntax has the other name for this atom.
  const hasPhi =
    !verdict.ok &&
    [formula, options.premises, options.axioms]
      .flat()
      .some((text) => typeof text === "string" && text.includes("\\phi"));
  return hasPhi && inSyntax({ hasTwoPhis: true }).ok ? { ok: true } : verdict;
}

type Dialect = Pick<Reading, "syntax" | "hasTwoPhis">;

/** `check`, with the texts read in this way alone. */
export function checkIn(
  dialect: Dialect,
  formula: string | Formula,
  logic: string,
  result: Partial<Result>,
  options: CheckOptions,
): Verdict {
  const found = findLogic(logicFor(formula, logic));
  const table = new FormulaTable();
  const statement = readProblem(formula, options, { ...dialect, table, logic: found });
  const problem: Problem = { logic: found, table, ...statement, certify: true };
  try {
    const verdict = verify(problem, result, new Budget({ timeoutMs: Infinity, memoryMb: CHECK_MEMORY_MB }));
    return verdict.ok ? { ok: true } : verdict;
  } catch (error) {
    if (error instanceof LimitReached) return { ok: false, error: "the evidence is too large to check" };
    throw error;
  }
}

/** `prove` for any reader. Reading counts towards the timeout. */
export function decide(
  logic: Logic,
  table: FormulaTable,
  read: (budget: Budget) => Statement,
  options: Omit<Options, keyof CheckOptions>,
): Result {
  const budget = new Budget(options);
  const asked = typeof options.calculus === "string" ? findCalculus(options.calculus) : options.calculus;
  const stats: Result["stats"] = { timeMs: 0, searchMs: 0, checkMs: 0, steps: 0 };
  const result: Result = {
    status: "unknown",
    logic: logic.name,
    calculus: (asked ?? calculi[0]).name,
    checked: false,
    stats,
  };
  let searchStart: number | undefined;
  let checkStart: number | undefined;
  try {
    const { formula, premises, axioms, doubts } = read(budget);
    if (doubts) result.warnings = doubts.map(({ kind: _, ...warning }) => warning);
    const problem: Problem = { logic, table, formula, premises, axioms, certify: options.certify ?? true };
    const calculus = pick(problem, asked);
    result.calculus = calculus.name;
    searchStart = budget.elapsedMs();
    const outcome = calculus.search(problem, budget);
    checkStart = budget.elapsedMs();
    certify(result, problem, outcome, budget);
    if (options.minimise && result.countermodel)
      result.countermodel = minimise(problem, result.countermodel, budget);
    if (outcome.rules !== undefined) stats.rules = outcome.rules;
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    result.reason = error.reason;
  }
  const end = budget.elapsedMs();
  stats.timeMs = rounded(end);
  stats.searchMs = rounded((checkStart ?? end) - (searchStart ?? end));
  stats.checkMs = rounded(end - (checkStart ?? end));
  stats.steps = budget.steps;
  return result;
}

function pick(problem: Problem, asked?: Calculus): Calculus {
  const fits = (calculus: Calculus): boolean => calculus.supports(problem);
  const picked = (asked ? [asked] : calculi).find(fits);
  if (picked) return picked;
  const able = calculi.filter(fits).map(({ name }) => name);
  const fault = asked ? `the calculus ${asked.name} does not support` : "no calculus supports";
  throw new Unsupported(
    `${fault} this problem in ${problem.logic.name}; ${able.length > 0 ? `use ${able.join(" or ")}` : "no built-in one does"}`,
  );
}

/** Puts the outcome into the result, once the kernel has accepted whatever evidence it has. */
function certify(result: Result, problem: Problem, outcome: Outcome, budget: Budget): void {
  const status = outcome?.status;
  if (status !== "valid" && status !== "invalid" && status !== "unknown")
    throw new Error(`the calculus ${result.calculus} gave no status`);
  const { proof, countermodel, reason = "incomplete" } = outcome;
  if (status === "unknown") result.reason = reason;
  else if (problem.certify && (proof !== undefined || countermodel !== undefined)) {
    const verdict = verify(problem, outcome, budget);
    if (!verdict.ok)
      throw new Error(`the kernel refused the evidence of ${result.calculus}: ${verdict.error}`);
    const { premises, axioms } = problem;
    result.checked = true;
    if (!proof || !verdict.used) result.countermodel = countermodel;
    else if (premises.length + axioms.length === 0) result.proof = proof;
    else
      result.proof = {
        ...proof,
        used: {
          premises: placesOf(verdict.used.premises, premises),
          axioms: placesOf(verdict.used.axioms, axioms),
        },
      };
  }
  result.status = status;
}

/** Of a formula that was given twice, the first counts. */
function placesOf(used: readonly number[], given: readonly number[]): number[] {
  const open = new Set(used);
  return [...given.keys()].filter((place) => open.delete(given[place]));
}

/** To the microsecond. */
const rounded = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1000;
