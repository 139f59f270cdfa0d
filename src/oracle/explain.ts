/** An answer for a person: what its evidence shows, and how its calculus came to it. The answer stands without either. */

import { limitOf } from "../core/budget.js";
import type { Outcome } from "../core/calculus.js";
import type { Asked, Explanation } from "../core/explanation.js";
import type { Result, ShownDerivation } from "../core/result.js";
import type { FormulaTable } from "../core/table.js";
import { explainProof, ownSteps } from "../explain/index.js";
import { withLabels } from "../show/figures/labels.js";
import { figuresText } from "../show/figures/text.js";
import { explanationLatex } from "../show/latex/explanation.js";
import { figuresLatex } from "../show/latex/figures.js";
import { proofLines } from "../show/proof.js";
import { explanationLines } from "../show/result.js";
import { joined } from "../show/text.js";
import { explainModel } from "./models/explain.js";

type Part = "explanation" | "derivation";

const unshown = (part: Part): string => `the ${part} is not shown: `;

/** Does the warning say that one of the two is missing? */
export const tellsOfUnshown = (warning: string): boolean =>
  warning.startsWith(unshown("explanation")) || warning.startsWith(unshown("derivation"));

/** Nothing if the result has neither a proof nor a countermodel. Throws at a limit of the table's budget. */
export function explain(problem: Asked, { proof, countermodel }: Result): Explanation | undefined {
  if (countermodel) return explainModel(problem, countermodel);
  return proof && explainProof(problem, proof);
}

export function addExplanation(result: Result, problem: Asked): void {
  add(result, "explanation", () => {
    const explanation = explain(problem, result);
    if (!explanation) return "the answer has neither a proof nor a countermodel";
    const text = joined(explanationLines(explanation, problem), "\n", problem.table.budget);
    return { text, latex: explanationLatex(explanation, problem) };
  });
}

/** A calculus that draws no figures has the steps of its proof as its derivation. Figures speak of its `own` table. */
export function addDerivation(result: Result, { figures }: Outcome, problem: Asked, own: FormulaTable): void {
  const { status, proof, calculus } = result;
  const TOO_LARGE = "it is too large to read";
  add(result, "derivation", () => {
    if (figures) {
      const drawn = figures()?.map((figure) => withLabels(figure, problem));
      const claim = { problem, valid: status === "valid", calculus };
      return drawn ? { text: figuresText(drawn, own), latex: figuresLatex(drawn, own, claim) } : TOO_LARGE;
    }
    if (!proof)
      return `${calculus} has none ${status === "valid" ? "without its proof" : "for a refutation"}`;
    const steps = ownSteps(problem, proof);
    return steps
      ? {
          text: proofLines(steps, problem, false).join("\n"),
          latex: explanationLatex(steps, problem),
        }
      : TOO_LARGE;
  });
}

/** `make` gives the part, or says why there is none. */
function add(result: Result, part: Part, make: () => ShownDerivation | string): void {
  if (result.status === "unknown") return;
  let made: ShownDerivation | string;
  try {
    made = make();
  } catch (error) {
    made = `it went beyond the limit on ${limitOf(error) === "timeout" ? "time" : "memory"}`;
  }
  if (typeof made !== "string") result[part] = made;
  else result.warnings = [...(result.warnings ?? []), { message: unshown(part) + made }];
}
