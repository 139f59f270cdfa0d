/** A valid problem that is cut down to the premises and axioms which its proof uses, and what is shown for it. */

import type { Problem } from "../core/calculus.js";
import type { Used } from "../core/evidence.js";
import type { ExplainedProof } from "../core/explanation.js";
import type { Needs } from "../kernel/used.js";

export interface Theorem extends Problem {
  readonly whole: Problem;
}

export type Shown = Omit<ExplainedProof, "used"> & { readonly needs: Needs };

export function theoremOf(whole: Problem, used: Used = { premises: [], axioms: [] }): Theorem {
  const [premises, axioms] = (["premises", "axioms"] as const).map((role) =>
    used[role].map((place) => whole[role][place]),
  );
  return { ...whole, premises, axioms, whole };
}

export const premiseName = ({ whole }: Theorem, formula: number): string =>
  `premise ${whole.premises.indexOf(formula) + 1}`;

export const globalName = ({ whole }: Theorem, formula: number): string =>
  `axiom ${whole.axioms.indexOf(formula) + 1}`;
