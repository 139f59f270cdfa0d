/** An explanation as a fragment of LaTeX. */

import type { Asked, ExplainedProof, Explanation } from "../../core/explanation.js";
import type { Figure } from "../../core/figure.js";
import { claimLatex } from "./claim.js";
import { figureLatex } from "./figures.js";
import { PAGE_WIDTH } from "./lines.js";
import { modelBlocks } from "./model.js";
import { Setter } from "./setter.js";

const OPENINGS: Record<ExplainedProof["kind"], string> = {
  deduction: "A proof by natural deduction:",
  tableau: "A closed tableau:",
  sequents: "A proof in the sequent calculus:",
  outline: "The main steps of a proof:",
};
/** What the formulas of an outline's line may take together. */
const OUTLINE_WIDTH = 2 * PAGE_WIDTH;

/** How to read the lines of a tableau. */
function keyOf({ steps }: Figure): string {
  const pieces = steps.flatMap(({ line }) => line).filter((piece) => typeof piece === "object");
  const hasWorlds = pieces.some((piece) => "holds" in piece && piece.world !== undefined);
  const [place, at] = hasWorlds ? ["w{:}\\ ", " at the world $w$"] : ["", ""];
  return [
    `$${place}\\mathsf{T}\\ A$ says that $A$ is true${at}, and $${place}\\mathsf{F}\\ A$ that it is false.`,
    ...(pieces.some((piece) => "modality" in piece) ? ["$w \\mathrel{R} v$ says that $w$ sees $v$."] : []),
    "Beside a line stand its rule and the lines that it comes from, and below $\\times$ the lines that close the branch.",
  ].join("\n");
}

function proofBlocks({ kind, figure, lines, notes, term }: ExplainedProof, setter: Setter): string[] {
  const title = figure.title ?? OPENINGS[kind];
  const blocks = [
    figureLatex({ ...figure, title }, setter, {
      most: kind === "outline" ? OUTLINE_WIDTH : undefined,
      instead: lines,
    }),
    kind === "tableau" ? keyOf(figure) : "",
    ...notes.map((note) => setter.sentence(note)),
  ];
  if (!term) return blocks;
  const { notation } = setter;
  const free = term.free.map(
    ([name, formula], at) =>
      `${at === 0 ? ", where" : at < term.free.length - 1 ? "," : " and"}\n${notation.program(name)} proves ${setter.sentence([formula], PAGE_WIDTH)}`,
  );
  return [...blocks, `As a program:\n${notation.program(term.text)}${free.join("")}.`];
}

export function explanationLatex(explanation: Explanation, problem: Asked): string {
  const setter = new Setter(problem.table, { arrows: true });
  const valid = explanation.kind !== "model";
  const claim = claimLatex({ problem, valid, used: valid ? explanation.used : undefined }, setter);
  const [first, ...rest] = valid
    ? proofBlocks(explanation, setter)
    : modelBlocks(explanation, problem, setter);
  return setter.fragment([claim + first, ...rest]);
}
