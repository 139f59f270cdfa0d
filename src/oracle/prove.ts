/** Picks a calculus, runs it, and has the kernel check what it finds. */

import { calculi, defaults } from "../../calculi/index.js";
import { Budget, type Limits, limitOf } from "../core/budget.js";
import { type Calculus, hasCompounds, type Outcome, type Problem } from "../core/calculus.js";
import { InputError } from "../core/errors.js";
import type { Proof } from "../core/evidence.js";
import type { Asked } from "../core/explanation.js";
import type { Formula } from "../core/formula.js";
import { withNames } from "../core/labels.js";
import type { Logic } from "../core/logics.js";
import type { Result } from "../core/result.js";
import { FormulaTable } from "../core/table.js";
import { verify } from "../kernel/index.js";
import { logicFor, readProblem } from "../read/given.js";
import { doubtsOfLogic } from "../read/logics/settle.js";
import { findLogic } from "../read/logics/sums.js";
import { doubting, type Statement } from "../read/statement.js";
import { addDerivation, addExplanation } from "./explain.js";
import { mostWorldsFor, type Settings, UNLISTED } from "./listing.js";
import { adapt, copyOf, isPlugIn, takenBack } from "./loan.js";
import { minimise } from "./minimise.js";
import { findCalculus, type Options, validateOptions } from "./options.js";
import { withSpanning } from "./spanning.js";

/** The calculus that was asked for cannot take the problem. */
export class Unsupported extends InputError {}

/**
 * Is the formula valid in the logic? A limit gives the status `unknown`.
 * Throws an `InputError` for a bad formula, logic or option.
 */
export function prove(formula: string | Formula, logic: string, options: Options = {}): Result {
  validateOptions(options);
  const budget = new Budget(options);
  let name = logic;
  let found: Logic;
  try {
    name = logicFor(formula, logic, budget);
    found = findLogic(name, budget);
  } catch (error) {
    return unknown(name ?? "", options.calculus, limitOf(error), budget.elapsedMs());
  }
  const table = new FormulaTable(budget);
  const read = (): Statement =>
    doubting(readProblem(formula, options, { table, logic: found }), doubtsOfLogic(name));
  return decide(found, table, read, options);
}

/** The answer of a call that was stopped before it had one. */
export function unknown(
  logic: string,
  asked: Options["calculus"],
  reason: Result["reason"],
  timeMs: number,
): Result {
  const calculus = typeof asked === "string" ? asked : (asked ?? calculi[0]).name;
  const stats = { timeMs: rounded(timeMs), searchMs: 0, checkMs: 0, steps: 0 };
  return { status: "unknown", logic, calculus, checked: false, reason, stats };
}

/** `prove` for any reader, which reads into the table. The table's budget has the limits of the options. */
export function decide(logic: Logic, table: FormulaTable, read: () => Statement, options: Settings): Result {
  const { budget } = table;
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
  let lent: Budget | undefined;
  let release: (() => void) | undefined;
  try {
    const { formula, premises, axioms, names, doubts, satisfiability } = read();
    if (doubts) result.warnings = doubts.map(({ kind: _, ...warning }) => warning);
    const mostWorlds = mostWorldsFor(options, table);
    const problem: Asked = {
      logic,
      table,
      formula,
      premises,
      axioms,
      names,
      certify: options.certify ?? true,
      mostWorlds,
      record: options.derivation,
      satisfiability,
    };
    const copy = copyOf(problem, options);
    lent = copy.table.budget;
    if (asked && isPlugIn(asked)) release = adapt(copy);
    const calculus = (asked ? [asked] : defaults).find((each) => each.supports(copy));
    if (!calculus) throw unsupported(problem, asked, options);
    result.calculus = calculus.name;
    searchStart = budget.elapsedMs();
    if (hasCompounds(problem) && calculus.decides?.(logic, lent, copy) === false)
      result.warnings = [...(result.warnings ?? []), { message: undecided(calculus, logic) }];
    const found = calculus.search(copy, lent);
    checkStart = budget.elapsedMs();
    const outcome = release ? takenBack(found, problem) : found;
    certify(result, problem, outcome);
    if ((options.minimise ?? options.explain) && result.countermodel)
      result.countermodel = minimise(problem, result.countermodel);
    if (typeof outcome.rules === "number") stats.rules = outcome.rules;
    if (options.explain) addExplanation(result, problem);
    if (options.derivation) addDerivation(result, outcome, problem, copy.table);
  } catch (error) {
    result.reason = limitOf(error);
  } finally {
    release?.();
  }
  const end = budget.elapsedMs();
  const steps = lent?.steps;
  stats.timeMs = rounded(end);
  stats.searchMs = rounded((checkStart ?? end) - (searchStart ?? end));
  stats.checkMs = rounded(end - (checkStart ?? end));
  stats.steps = typeof steps === "number" ? steps : 0;
  return result;
}

const undecided = (calculus: Calculus, logic: Logic): string =>
  `${calculus.name} is not known to decide ${logic.name} with these converses or groups; an answer is right all the same, but the search may find none`;

function unsupported(problem: Problem, asked: Calculus | undefined, limits: Limits): Unsupported {
  const copy = copyOf(problem, limits);
  const able = calculi.filter((calculus) => calculus.supports(copy)).map(({ name }) => name);
  const fault = asked ? `the calculus ${asked.name} does not support` : "no calculus supports";
  const why = asked?.whyNot?.(copyOf(problem, limits));
  return new Unsupported(
    `${fault} this problem in ${problem.logic.name}${why ? `: ${why}` : ""}; ${able.length > 0 ? `use ${able.join(" or ")}` : "no built-in one does"}`,
  );
}

/** Puts the outcome into the result, once the kernel has accepted whatever evidence it has. */
function certify(result: Result, problem: Asked, outcome: Outcome): void {
  const { status, proof: given, countermodel, certificate, reason = "incomplete" } = outcome;
  if (status !== "valid" && status !== "invalid" && status !== "unknown")
    throw new Error(`the calculus ${result.calculus} gave no status`);
  if (status === "unknown") {
    result.reason = reason;
    if (certificate) result.warnings = [...(result.warnings ?? []), { message: UNLISTED }];
  } else if (
    problem.certify &&
    (given !== undefined || countermodel !== undefined || certificate !== undefined)
  ) {
    const proof = withSpanning(problem, given?.used === undefined ? given : withoutUsed(given));
    const verdict = verify(problem, { status, proof, countermodel, certificate });
    if (!verdict.ok)
      throw new Error(`the kernel refused the evidence of ${result.calculus}: ${verdict.error}`);
    result.checked = true;
    if (status === "valid")
      result.proof = verdict.used ? withNames(proof as Proof, verdict.used, problem) : proof;
    else if (countermodel !== undefined) result.countermodel = countermodel;
    else result.certificate = certificate;
  }
  result.status = status;
}

/** Only the kernel says what a proof uses. */
const withoutUsed = ({ used: _, ...proof }: Proof): Proof => proof;

/** To the microsecond. */
const rounded = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1000;
