/** An explanation as a fragment of LaTeX. */

import type { Problem } from "../../core/calculus.js";
import type { ExplainedProof, Explanation } from "../../core/explanation.js";
import { claimLatex } from "./claim.js";
import { figureLatex } from "./figures.js";
import { PAGE_WIDTH } from "./lines.js";
import { modelBlocks } from "./model.js";
import { Setter } from "./setter.js";

const OPENINGS: Record<ExplainedProof["kind"], string> = {
  deduction: "A proof by natural deduction:",
  tableau: "A closed tableau:",
  sequents: "A proof in the sequent calculus:",
  outline: "The proof is long. Its outline:",
};
/** What the formulas of an outline's line may take together. */
const OUTLINE_WIDTH = 2 * PAGE_WIDTH;

function proofBlocks({ kind, figure, notes, term }: ExplainedProof, setter: Setter): string[] {
  const title = figure.title ?? OPENINGS[kind];
  const blocks = [
    figureLatex({ ...figure, title }, setter, kind === "outline" ? OUTLINE_WIDTH : undefined),
    ...notes.map((note) => setter.sentence(note)),
  ];
  if (!term) return blocks;
  const free = term.free.flatMap(([name, formula], at) => [
    at === 0 ? ", where " : ", ",
    `${name} proves `,
    formula,
  ]);
  return [
    ...blocks,
    `As a program: ${setter.notation.program(term.text)}${setter.sentence(free, PAGE_WIDTH)}.`,
  ];
}

/** With `satisfiability`, the question was whether the premises have a model. */
export function explanationLatex(
  explanation: Explanation,
  problem: Problem,
  satisfiability: boolean = false,
): string {
  const setter = new Setter(problem.table, { arrows: true });
  const valid = explanation.kind !== "model";
  const claim = claimLatex(
    { problem, valid, satisfiability, used: valid ? explanation.used : undefined },
    setter,
  );
  const [first, ...rest] = valid
    ? proofBlocks(explanation, setter)
    : modelBlocks(explanation, problem, satisfiability, setter);
  return setter.fragment([claim + first, ...rest]);
}
