/** One call of the prover: its searches, the check of what they find, and the result that it fills in. */

import { calculi, defaults } from "../../calculi/index.js";
import type { Budget } from "../core/budget.js";
import { type Calculus, hasCompounds, type Outcome, type Problem } from "../core/calculus.js";
import { InputError } from "../core/errors.js";
import type { Proof, Used } from "../core/evidence.js";
import type { Asked } from "../core/explanation.js";
import { withNames } from "../core/labels.js";
import type { Logic } from "../core/logics.js";
import type { Result } from "../core/result.js";
import type { FormulaTable } from "../core/table.js";
import { type Answer, type Verdict, verify } from "../kernel/index.js";
import { addDerivation, addExplanation } from "./explain.js";
import { type Settings, UNLISTED } from "./listing.js";
import { adapt, copyOf, isPlugIn, takenBack } from "./loan.js";
import { minimise } from "./minimise.js";
import { findCalculus } from "./options.js";
import { withSpanning } from "./spanning.js";

/** The calculus that was asked for cannot take the problem. */
export class Unsupported extends InputError {}

/** The kernel's verdict. It has a `proof` if the one to hand out is another than the one given. */
type Judge = (problem: Problem, answer: Answer) => Verdict & { used?: Used; proof?: Proof };

export class Call {
  readonly result: Result;
  readonly asked: Calculus | undefined;
  private searchStart: number | undefined = undefined;
  private checkStart: number | undefined = undefined;
  /** The table and the budget of the latest search, and the steps of those before it. */
  private own: FormulaTable | undefined = undefined;
  private lent: Budget | undefined = undefined;
  private earlierSteps = 0;
  private release: (() => void) | undefined = undefined;

  constructor(
    logic: Logic,
    private readonly budget: Budget,
    readonly options: Settings,
  ) {
    this.asked = typeof options.calculus === "string" ? findCalculus(options.calculus) : options.calculus;
    this.result = unknown(logic.name, this.asked);
  }

  /** A plug-in's slip may have made its own no number. */
  get steps(): number {
    return this.earlierSteps + (typeof this.lent?.steps === "number" ? this.lent.steps : 0);
  }

  get stepsLeft(): number {
    return (this.options.maxSteps ?? Infinity) - this.steps;
  }

  /** Searches once, and answers. */
  settle(problem: Asked): void {
    const outcome = this.search(problem);
    this.certify(problem, outcome);
    this.present(problem, outcome);
  }

  /** At so much `effort` it throws, as at the limit on steps. */
  search(problem: Problem, effort: number = Infinity): Outcome {
    const { asked, budget, result } = this;
    const lent = budget.share(effort, this.stepsLeft);
    [this.earlierSteps, this.lent] = [this.steps, lent];
    const copy = copyOf(problem, lent);
    this.own = copy.table;
    if (asked && isPlugIn(asked)) this.release = adapt(copy);
    const calculus = (asked ? [asked] : defaults).find((each) => each.supports(copy));
    if (!calculus) throw unsupported(problem, asked);
    result.calculus = calculus.name;
    this.searchStart ??= budget.elapsedMs();
    this.checkStart = undefined;
    if (hasCompounds(problem) && calculus.decides?.(problem.logic, lent, copy) === false)
      this.warn(undecided(calculus, problem.logic));
    const found = calculus.search(copy, lent);
    this.checkStart = budget.elapsedMs();
    return this.release ? takenBack(found, problem) : found;
  }

  /** Puts the outcome into the result, once the kernel has accepted whatever evidence it has. */
  certify(
    problem: Asked,
    outcome: Outcome,
    judge: Judge = verify,
    named: (proof: Proof, used: Used, problem: Asked) => Proof = withNames,
  ): void {
    const { result } = this;
    const { status, proof: given, countermodel, certificate, reason = "incomplete" } = outcome;
    if (status !== "valid" && status !== "invalid" && status !== "unknown")
      throw new Error(`the calculus ${result.calculus} gave no status`);
    if (status === "unknown") {
      result.reason = reason;
      if (certificate) this.warn(UNLISTED);
    } else if (
      problem.certify &&
      (given !== undefined || countermodel !== undefined || certificate !== undefined)
    ) {
      const offered = withSpanning(problem, given?.used === undefined ? given : withoutUsed(given));
      const verdict = judge(problem, { status, proof: offered, countermodel, certificate });
      if (!verdict.ok)
        throw new Error(`the kernel refused the evidence of ${result.calculus}: ${verdict.error}`);
      const { used, proof = offered as Proof } = verdict;
      result.checked = true;
      if (status === "valid") result.proof = used ? named(proof, used, problem) : proof;
      else if (countermodel !== undefined) result.countermodel = countermodel;
      else result.certificate = certificate;
    }
    result.status = status;
    if (typeof outcome.rules === "number") result.stats.rules = outcome.rules;
  }

  /** Adds what the caller has asked to read. */
  present(problem: Asked, outcome: Outcome): void {
    const { result, options } = this;
    if ((options.minimise ?? options.explain) && result.countermodel)
      result.countermodel = minimise(problem, result.countermodel);
    if (options.explain) addExplanation(result, problem);
    if (options.derivation) addDerivation(result, outcome, problem, this.own as FormulaTable);
  }

  /** Call it last, whatever has happened. */
  end(): void {
    this.release?.();
    const { stats } = this.result;
    const end = this.budget.elapsedMs();
    stats.timeMs = rounded(end);
    stats.searchMs = rounded((this.checkStart ?? end) - (this.searchStart ?? end));
    stats.checkMs = rounded(end - (this.checkStart ?? end));
    stats.steps = this.steps;
  }

  private warn(message: string): void {
    const { warnings = [] } = this.result;
    if (!warnings.some((each) => each.message === message)) this.result.warnings = [...warnings, { message }];
  }
}

/** The answer of a call that has none yet, or that was stopped for a `reason` before it had one. */
export function unknown(
  logic: string,
  asked: Settings["calculus"],
  reason?: Result["reason"],
  timeMs: number = 0,
): Result {
  const calculus = typeof asked === "string" ? asked : (asked ?? calculi[0]).name;
  const stats = { timeMs: rounded(timeMs), searchMs: 0, checkMs: 0, steps: 0 };
  return { status: "unknown", logic, calculus, checked: false, ...(reason && { reason }), stats };
}

const undecided = (calculus: Calculus, logic: Logic): string =>
  `${calculus.name} is not known to decide ${logic.name} with these converses or groups; an answer is right all the same, but the search may find none`;

function unsupported(problem: Problem, asked: Calculus | undefined): Unsupported {
  const copy = copyOf(problem);
  const able = calculi.filter((calculus) => calculus.supports(copy)).map(({ name }) => name);
  const fault = asked ? `the calculus ${asked.name} does not support` : "no calculus supports";
  const why = asked?.whyNot?.(copyOf(problem));
  return new Unsupported(
    `${fault} this problem in ${problem.logic.name}${why ? `: ${why}` : ""}; ${able.length > 0 ? `use ${able.join(" or ")}` : "no built-in one does"}`,
  );
}

/** Only the kernel says what a proof uses. */
const withoutUsed = ({ used: _, ...proof }: Proof): Proof => proof;

/** To the microsecond. */
const rounded = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1000;
