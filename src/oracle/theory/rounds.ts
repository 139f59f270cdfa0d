/**
 * Answers a question about a theory in rounds, each with more of its axioms. A proof ends them. So does a countermodel
 * that the axioms which are left out cannot spoil. Quotas grow by a factor, so the last round costs about as much as all.
 */

import { learning } from "../../../calculi/learning/index.js";
import { limitOf } from "../../core/budget.js";
import type { Outcome, Problem } from "../../core/calculus.js";
import type { Asked } from "../../core/explanation.js";
import { type NameAt, namer, withUsed } from "../../core/labels.js";
import { fails, holds } from "../../core/signed.js";
import { Excerpt, hasFrameOf } from "../../kernel/theory/excerpt.js";
import type { Call } from "../call.js";
import { formulasIn, type Indexed, sizeOf } from "./chapters.js";
import type { Context } from "./context.js";
import { Guesses } from "./guesses.js";
import type { Kept } from "./kept.js";
import { Module } from "./module.js";
import { TUNING } from "./tuning.js";

/** The problem's own axioms count after those of the chapters. */
export function settleIn({ chapters, kept }: Context, call: Call, problem: Asked): void {
  const { asked, options, result } = call;
  const excerpt = new Excerpt(
    chapters.map(({ chapter }) => chapter),
    problem.table,
  );
  // Another calculus, and a derivation, are wanted for what they do with the problem as it stands.
  const isDefault = !asked || (asked === learning && asked.supports(problem));
  if (chapters.length === 0 || options.derivation || !isDefault) {
    call.settle(wholeOf(chapters, excerpt, problem));
    return;
  }
  const outcome = new Rounds(chapters, kept, call, problem, excerpt).run();
  call.certify(
    problem,
    outcome,
    (own, answer) => excerpt.verify(own, answer),
    (proof, used) => withUsed(proof, used, nameAtOf(chapters, problem)),
  );
  try {
    if (result.proof && outcome.proof?.format === "lemmas")
      kept.learn(chapters, excerpt, problem, outcome.proof, call.steps);
    if (options.explain || options.minimise) call.present(wholeOf(chapters, excerpt, problem), outcome);
  } catch (error) {
    limitOf(error);
  }
}

function wholeOf(chapters: readonly Indexed[], excerpt: Excerpt, problem: Asked): Asked {
  const axioms = chapters.flatMap(({ chapter }) => excerpt.take(chapter));
  const nameAt = nameAtOf(chapters, problem);
  const all = axioms.concat(problem.axioms);
  const names = nameAt && {
    premises: [],
    ...problem.names,
    axioms: all.map((_, place) => nameAt("axioms", place)),
  };
  return { ...problem, axioms: all, names };
}

function nameAtOf(chapters: readonly Indexed[], problem: Asked): NameAt | undefined {
  if (!problem.names && !chapters.some(({ names }) => names)) return undefined;
  const size = sizeOf(chapters);
  return (role, place) => {
    if (role === "premises" || place >= size)
      return namer(problem.names)?.(role, role === "axioms" ? place - size : place);
    const { names, chapter } = chapters.findLast(({ chapter }) => chapter.first <= place) as Indexed;
    return names?.[place - chapter.first];
  };
}

class Rounds {
  private readonly question: number[];
  private readonly module: Module;
  private guesses: Guesses | undefined = undefined;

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
    const { module, problem } = this;
    for (let quota: number = TUNING.firstQuota; ; quota *= TUNING.quotaGrowth) {
      const axioms = this.gather(quota);
      const effort = module.isClosed ? Infinity : TUNING.roundEffort + TUNING.effortPerQuota * quota;
      let outcome = this.search(axioms, effort);
      if (outcome.status === "valid" || module.isWhole) return outcome;
      const frame = outcome.countermodel && module.spares(outcome.countermodel) ? module.frame() : [];
      if (outcome.countermodel && frame.length > 0 && !hasFrameOf(problem, frame, outcome.countermodel)) {
        outcome = this.search(axioms.concat(frame), effort);
        if (outcome.status === "valid") {
          module.giveUpSides();
          continue;
        }
      }
      const { countermodel } = outcome;
      if (countermodel && module.spares(countermodel))
        return { ...outcome, countermodel: module.completed(countermodel) };
      // A certificate is for the problem that it was found for, and more axioms may decide what these leave open.
      if (!countermodel && module.isClosed) module.takeAll();
    }
  }

  private gather(quota: number): number[] {
    const { chapters, module, excerpt, problem } = this;
    module.grow(quota);
    if (!module.isClosed && quota > TUNING.firstQuota && quota >= formulasIn(chapters)) module.takeAll();
    if (!module.isClosed) {
      this.guesses ??= new Guesses(chapters, excerpt, problem.table, this.question);
      this.guesses.grow(TUNING.guessShare * quota);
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
