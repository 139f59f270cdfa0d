/** Which problems have proof terms. A sum has them for its IS4 and PLL modalities, but any that it does not name is CK. */

import { modalityThat, type Problem } from "./calculus.js";
import { hasTerms, type Logic, logicsWith, nameOfSystem, systemOf } from "./logics.js";
import { PLAIN_MODALITY } from "./modalities.js";
import { quoted } from "./names.js";
import type { FormulaTable } from "./table.js";

/** Is the modality's system IS4 or PLL? */
export const hasTermsAt = (logic: Logic, modality: string): boolean =>
  (systemOf(logic, modality)?.keeps ?? "bodies") !== "bodies";

/** Do its sequents have a Δ beside Γ? Only a box of IS4 puts anything there. */
export const hasValidContext = ({ system, systems = {} }: Logic): boolean =>
  [system, ...Object.values(systems)].some((each) => each?.keeps === "boxes");

/** Has it any modality but the plain one? Then a hypothesis in Δ says whose Δ that is. */
export const hasAgents = ({ modalityNames }: FormulaTable): boolean =>
  modalityNames.some((name) => name !== PLAIN_MODALITY);

/** Why the problem has no proof terms, or nothing if it has. */
export function missingTerms(problem: Problem): string | undefined {
  const { logic } = problem;
  const only = (): string => `only ${logicsWith(hasTerms)} have proof terms`;
  if (!hasTerms(logic)) return only();
  const modality = modalityThat(problem, (name) => !hasTermsAt(logic, name));
  if (modality === undefined) return undefined;
  const system = nameOfSystem(systemOf(logic, modality));
  const which = modality === PLAIN_MODALITY ? "plain modality" : `modality ${quoted(modality)}`;
  const why = Object.hasOwn(logic.systems ?? {}, modality) ? "" : ", as is any that the sum does not name";
  return `the ${which} is ${system}${why}, and ${only()}`;
}

/** The same, for a calculus that knows only the plain modality. It takes no sum that leaves that one to CK. */
export function missingPlainTerms(problem: Problem): string | undefined {
  const { logic } = problem;
  const isPlain =
    (!logic.system || hasTermsAt(logic, PLAIN_MODALITY)) &&
    modalityThat(problem, (name) => name !== PLAIN_MODALITY) === undefined;
  return missingTerms(problem) ?? (isPlain ? undefined : "it knows only the plain [] and <> of IS4 and PLL");
}
