/** Gives an answer its calculus's own derivation. The answer stands whether or not that can be written. */

import { limitOf } from "../core/budget.js";
import type { Outcome, Problem } from "../core/calculus.js";
import type { Result, ShownDerivation } from "../core/result.js";
import type { FormulaTable } from "../core/table.js";
import { figuresText } from "../show/figures/text.js";
import { figuresLatex } from "../show/latex/figures.js";
import { latexProof } from "../show/latex/proof.js";
import { proofLines } from "../show/proof.js";

export const UNSHOWN = "the derivation is not shown: ";

/** A calculus that draws no figures has its proof as its derivation. Figures speak of the calculus's `own` table. */
export function addDerivation(
  result: Result,
  { figures }: Outcome,
  problem: Problem,
  own: FormulaTable,
): void {
  const { status, proof, calculus } = result;
  if (status === "unknown") return;
  let why = "it is too large to read";
  let derivation: Partial<ShownDerivation> = {};
  try {
    const drawn = figures?.();
    if (drawn)
      derivation = {
        text: figuresText(drawn, own),
        latex: figuresLatex(drawn, own, {
          problem,
          valid: status === "valid",
          satisfiability: false,
          calculus,
        }),
      };
    else if (!figures && proof)
      derivation = { text: proofLines(proof, problem.table)?.join("\n"), latex: latexProof(proof, problem) };
    else if (!figures)
      why = `${calculus} has none ${status === "valid" ? "without its proof" : "for a refutation"}`;
  } catch (error) {
    why = `it went beyond the limit on ${limitOf(error) === "timeout" ? "time" : "memory"}`;
  }
  const { text, latex } = derivation;
  if (text !== undefined && latex !== undefined) result.derivation = { text, latex };
  else result.warnings = [...(result.warnings ?? []), { message: UNSHOWN + why }];
}
