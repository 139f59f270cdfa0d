/** Which proofs the file for Coq can state. Its formulas have one box and one diamond, those of IS4 or PLL. */

import { modalitiesOf, type Problem } from "../../core/calculus.js";
import type { Proof } from "../../core/evidence.js";
import { hasTerms, logicsWith } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { hasTermsAt } from "../../core/terms.js";

/** Why it cannot state this one, if it cannot. */
export function coqLacks(problem: Problem, proof?: Proof): string | undefined {
  const { logic } = problem;
  const scope = `coq is for ${logicsWith(hasTerms)}`;
  if (!hasTerms(logic)) return scope;
  const names = modalitiesOf(problem).concat(
    proof?.formulas.flatMap((row) => (row[0] === "box" || row[0] === "diamond" ? row[2] : [])) ?? [],
  );
  if (names.some((name) => name !== PLAIN_MODALITY)) return `${scope}, with no modality but [] and <>`;
  return names.length > 0 && !hasTermsAt(logic, PLAIN_MODALITY)
    ? `${scope}, and here [] and <> are not theirs`
    : undefined;
}
