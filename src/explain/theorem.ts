/** A valid problem that is cut down to the premises and axioms which its proof uses, and what is shown for it. */

import type { Problem } from "../core/calculus.js";
import type { Used } from "../core/evidence.js";
import { type Asked, type ExplainedProof, nounOf } from "../core/explanation.js";
import type { Needs } from "../kernel/used.js";

export interface Theorem extends Problem {
  readonly whole: Asked;
}

export type Shown = Omit<ExplainedProof, "used"> & { readonly needs: Needs };

export function theoremOf(whole: Asked, used: Used = { premises: [], axioms: [] }): Theorem {
  const [premises, axioms] = (["premises", "axioms"] as const).map((role) =>
    used[role].map((place) => whole[role][place]),
  );
  return { ...whole, premises, axioms, whole };
}

export const premiseName = ({ whole }: Theorem, formula: number): string =>
  `${nounOf("premises", whole)} ${whole.premises.indexOf(formula) + 1}`;

export const globalName = ({ whole }: Theorem, formula: number): string =>
  `axiom ${whole.axioms.indexOf(formula) + 1}`;
