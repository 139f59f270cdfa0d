/** Answers a question that has been read for a theory, as `prove` would with all the axioms in the problem. */

import { learning } from "../../../calculi/learning/index.js";
import { limitOf } from "../../core/budget.js";
import type { Asked } from "../../core/explanation.js";
import { type NameAt, namer, withUsed } from "../../core/labels.js";
import { FormulaTable } from "../../core/table.js";
import { Excerpt } from "../../kernel/theory/excerpt.js";
import type { Call } from "../call.js";
import { type Indexed, sizeOf } from "./chapters.js";
import type { Context } from "./context.js";
import { Rounds } from "./rounds.js";

/** The problem's own axioms count after those of the chapters. */
export function settleIn({ chapters, kept }: Context, call: Call, problem: Asked): void {
  const { asked, options } = call;
  // Another calculus, and a derivation, are wanted for what they do with the problem as it stands.
  const isDefault = !asked || (asked === learning && asked.supports(problem));
  if (chapters.length === 0 || options.derivation || !isDefault) {
    call.settle(wholeOf(chapters, problem));
    return;
  }
  const whole = (options.explain || options.minimise) && wholeOf(chapters, problem);
  const excerpt = excerptOf(chapters, problem.table);
  const outcome = new Rounds(chapters, kept, call, problem, excerpt).run();
  call.certify(
    problem,
    outcome,
    (own, answer) => excerpt.verify(own, answer),
    (proof, used) => withUsed(proof, used, nameAtOf(chapters, problem)),
  );
  if (whole) call.present(whole, outcome);
  if (!call.result.checked || outcome.proof?.format !== "lemmas") return;
  try {
    kept.learn(chapters, excerpt, problem, outcome.proof, call.steps);
  } catch (error) {
    limitOf(error);
  }
}

const excerptOf = (chapters: readonly Indexed[], table: FormulaTable): Excerpt =>
  new Excerpt(
    chapters.map(({ chapter }) => chapter),
    table,
  );

/** It has a table of its own. */
function wholeOf(chapters: readonly Indexed[], problem: Asked): Asked {
  const table = new FormulaTable(problem.table.budget, problem.table);
  const axioms = excerptOf(chapters, table).takeAll().concat(problem.axioms);
  const nameAt = nameAtOf(chapters, problem);
  const names = nameAt && {
    premises: [],
    ...problem.names,
    axioms: axioms.map((_, place) => nameAt("axioms", place)),
  };
  return { ...problem, table, axioms, names };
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
