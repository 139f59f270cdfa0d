/** Which problems have proof terms. A sum has them for its IS4 and PLL modalities, but any that it does not name is CK. */

import { type Problem, subformulasOf } from "./calculus.js";
import { hasTerms, type Logic, systemOf } from "./logics.js";
import { PLAIN_MODALITY } from "./modalities.js";

/** Is the modality's system IS4 or PLL? */
export const hasTermsAt = (logic: Logic, modality: string): boolean =>
  (systemOf(logic, modality)?.keeps ?? "bodies") !== "bodies";

/** The modalities of the problem that pass the test. */
function modalitiesThat(problem: Problem, test: (modality: string) => boolean): string[] {
  const { table } = problem;
  if (!table.modalityNames.some(test)) return [];
  return table
    .modalitiesAmong(subformulasOf(problem))
    .map((modality) => table.modalityNames[modality])
    .filter(test);
}

/** Is it a problem of IPC, or of IS4 or PLL with the plain modality alone? */
export const hasPlainTerms = (problem: Problem): boolean =>
  hasTerms(problem.logic) &&
  modalitiesThat(problem, (name) => name !== PLAIN_MODALITY || !hasTermsAt(problem.logic, name)).length === 0;
