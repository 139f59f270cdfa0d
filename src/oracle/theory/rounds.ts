/**
 * Answers a question about a theory in rounds, each with more of its axioms. A proof ends them. So does a countermodel
 * that the axioms which are left out cannot spoil. Quotas grow ever faster, so the last round costs about as much as all.
 */

import { learning } from "../../../calculi/learning/index.js";
import { limitOf } from "../../core/budget.js";
import type { Outcome, Problem } from "../../core/calculus.js";
import { fails, holds } from "../../core/signed.js";
import { type Excerpt, hasFrameOf } from "../../kernel/theory/excerpt.js";
import { modelOfAtMost } from "../../search/models/smallest.js";
import type { Call } from "../call.js";
import { formulasIn, type Indexed } from "./chapters.js";
import { Guesses } from "./guesses.js";
import type { Kept } from "./kept.js";
import { Module } from "./module.js";
import { TUNING } from "./tuning.js";

export class Rounds {
  private readonly question: number[];
  private readonly module: Module;
  private guesses: Guesses | undefined = undefined;
  /** Whether the last search had loose axioms, and found no model of a few worlds. */
  private wasCrowded = false;

  constructor(
    private readonly chapters: readonly Indexed[],
    private readonly kept: Kept,
    private readonly call: Call,
    private readonly problem: Problem,
    private readonly excerpt: Excerpt,
  ) {
    this.question = [...problem.premises.map(holds), fails(problem.formula), ...problem.axioms.map(holds)];
    this.module = new Module(chapters, excerpt, problem.table, this.question);
  }

  /** A countermodel in the outcome is one of the whole theory. */
  run(): Outcome {
    const { module } = this;
    for (let round = 1, quota: number = TUNING.firstQuota; ; quota *= ++round) {
      const axioms = this.gather(quota);
      const effort = module.isClosed ? Infinity : TUNING.roundEffort + TUNING.effortPerQuota * quota;
      const outcome = this.round(axioms, effort);
      const { status, countermodel } = outcome ?? {};
      if (countermodel && module.spares(countermodel))
        return { ...outcome, status: "invalid", countermodel: module.completed(countermodel) };
      if (outcome && (status === "valid" || module.isWhole)) return outcome;
      const isUnlisted = status === "unknown" && outcome?.certificate && module.isClosed;
      if (isUnlisted && module.frame().length === 0) return outcome;
      // A certificate is for the problem that it was found for, and more axioms may decide what these leave open.
      if (outcome && !countermodel && module.isClosed) module.takeAll();
    }
  }

  /** A model that the module spares has the frame that it needs. Nothing if no model has that frame. */
  private round(axioms: readonly number[], effort: number): Outcome | undefined {
    const { module, problem, wasCrowded } = this;
    const early = wasCrowded && this.small(axioms.concat(module.frame()));
    if (early) return early;
    let outcome = this.search(axioms, effort);
    const isCrowded = (): boolean => (outcome.countermodel?.worlds.length ?? Infinity) > TUNING.fewWorlds;
    const hasLoose = this.chapters.some(({ chapter }) => chapter.loose.length > 0);
    this.wasCrowded = hasLoose && isCrowded();
    if (!outcome.countermodel || !module.spares(outcome.countermodel)) return outcome;
    const frame = module.frame();
    const hasFrame = frame.length === 0 || hasFrameOf(problem, frame, outcome.countermodel);
    if (!hasFrame) outcome = this.search(axioms.concat(frame), effort);
    if (outcome.status === "valid") {
      module.giveUpSides();
      return undefined;
    }
    const mayShrink = !wasCrowded && (hasLoose || !hasFrame) && isCrowded();
    return (mayShrink && this.small(axioms.concat(frame))) || outcome;
  }

  /** Loose axioms and sides bear on every question. A search gives each demand of theirs a world, where a few may meet all. */
  private small(axioms: readonly number[]): Outcome | undefined {
    const problem = { ...this.problem, axioms };
    const { budget, size } = problem.table;
    const effort = TUNING.fewWorldsEffort + TUNING.fewWorldsEffortPerFormula * size;
    const countermodel = budget.uncounted(() => modelOfAtMost(problem, TUNING.fewWorlds, effort));
    return countermodel && { status: "invalid", countermodel };
  }

  private gather(quota: number): number[] {
    const { chapters, module, excerpt, problem } = this;
    module.grow(quota);
    if (!module.isClosed && quota > TUNING.firstQuota && quota >= TUNING.wholeShare * formulasIn(chapters))
      module.takeAll();
    if (!module.isClosed) {
      this.guesses ??= new Guesses(chapters, excerpt, problem.table, this.question);
      this.guesses.grow(TUNING.guessShare * quota, module.axioms);
    }
    // A question that a few axioms answer is spared the long proof of a lemma.
    if ((module.isClosed || quota > TUNING.firstQuota) && learning.supports(problem))
      this.kept.cite(excerpt, problem.table);
    const guesses = module.isClosed ? [] : (this.guesses?.axioms ?? []);
    return [...new Set([...module.axioms, ...guesses, ...excerpt.theorems.keys(), ...problem.axioms])];
  }

  /** It is `unknown` beyond the effort. A model is needed even where the caller wants none. */
  private search(axioms: readonly number[], effort: number): Outcome {
    try {
      return this.call.search({ ...this.problem, axioms, certify: true }, effort);
    } catch (error) {
      if (limitOf(error) !== "steps" || effort === Infinity || this.call.stepsLeft < 1) throw error;
      return { status: "unknown" };
    }
  }
}
