/** The answer to a question, and the files that can be made of it. */

import { Budget } from "../../core/budget.js";
import type { Problem } from "../../core/calculus.js";
import type { LemmaProof, TermProof } from "../../core/evidence.js";
import type { Explanation } from "../../core/explanation.js";
import type { Result } from "../../core/result.js";
import { explain } from "../../oracle/explain.js";
import { UNLISTED } from "../../oracle/listing.js";
import { coqFile } from "../../show/coq/index.js";
import { coqLacks } from "../../show/coq/scope.js";
import { dotGraph } from "../../show/dot.js";
import { answerJson } from "../../show/json.js";
import { latexDocument } from "../../show/latex/document.js";
import { explanationLatex } from "../../show/latex/explanation.js";
import type { Answer, ProverJobs, Question } from "../messages.js";
import { limitsOf, problemOf, resultOf, statedOf, unlessLimited, verdictOf } from "./problem.js";

/** More do not fit a screen, and take Graphviz long. */
const MOST_WORLDS_DRAWN = 60;

interface Solved {
  readonly asked: string;
  readonly problem: Problem;
  readonly result: Result;
  readonly explanation?: Explanation;
}

/** Kept for the downloads. */
let latest: Solved | undefined;

function solve(question: Question): Solved {
  latest = undefined;
  const problem = problemOf(question);
  const settings = { ...limitsOf(question), calculus: question.calculus || undefined, minimise: true };
  const result = resultOf(problem, settings);
  const explanation = unlessLimited(() => explain(problem, result));
  latest = { asked: JSON.stringify(question), problem, result, explanation };
  return latest;
}

export function answer(question: Question): Answer {
  const { problem, result, explanation } = solve(question);
  problem.table.budget = new Budget(limitsOf(question));
  const graph =
    explanation?.kind === "model" && explanation.model.worlds.length <= MOST_WORLDS_DRAWN
      ? unlessLimited(() => dotGraph(explanation, problem))
      : undefined;
  const notes = (result.warnings ?? []).flatMap(({ message }) => (message === UNLISTED ? [] : message));
  const lack = explanation ? undefined : whyUnexplained(result);
  if (lack && result.status !== "unknown") notes.push(lack);
  const { proof } = result;
  const misfits = {
    LaTeX: lack,
    SVG: graph
      ? undefined
      : proof
        ? "SVG is for the graph of a countermodel, and this answer has a proof. LaTeX has that."
        : (lack ?? "The countermodel is too large to draw. JSON has it."),
    Coq: proof
      ? coqLacks(problem, proof)?.replace(/^coq (.*)/, "The export to Coq $1.")
      : `Coq is for proofs, and this answer has ${result.countermodel ? "a countermodel" : "none"}.`,
  };
  return { verdict: verdictOf(result), stated: statedOf(problem), explanation, graph, notes, misfits };
}

function whyUnexplained({ status, checked, calculus, certificate }: Result): string {
  if (status === "unknown") return "There is no answer, and so nothing to draw.";
  if (certificate)
    return "The countermodel is too large to list. A certificate shows that it exists, and the JSON file has that.";
  return checked
    ? "The evidence could not be set out within the limits. The JSON file has it."
    : `The calculus ${calculus} gives no evidence for this answer. The default calculus always does.`;
}

export const written: ProverJobs["written"] = (question, format) => {
  const { problem, result, explanation } =
    latest?.asked === JSON.stringify(question) ? latest : solve(question);
  problem.table.budget = new Budget(limitsOf(question));
  if (format === "JSON") return answerJson(result, problem);
  if (format === "Coq") return coqFile(result.proof as LemmaProof | TermProof, problem);
  return latexDocument(explanationLatex(explanation as Explanation, problem));
};
