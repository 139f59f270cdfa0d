/** Answers a question that has been read for a theory, as `prove` would with all the axioms in the problem. */

import { learning } from "../../../calculi/learning/index.js";
import { limitOf } from "../../core/budget.js";
import type { Asked } from "../../core/explanation.js";
import { type NameAt, namer, withUsed } from "../../core/labels.js";
import { Excerpt } from "../../kernel/theory/excerpt.js";
import type { Call } from "../call.js";
import { type Indexed, sizeOf } from "./chapters.js";
import type { Context } from "./context.js";
import { Rounds } from "./rounds.js";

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
