/** A valid problem that is cut down to the premises and axioms which its proof uses, and what is shown for it. */

import type { Problem } from "../core/calculus.js";
import { ROLES, type Role, type Used } from "../core/evidence.js";
import type { Asked, ExplainedProof } from "../core/explanation.js";
import type { Needs } from "../kernel/used.js";
import { labelOf } from "../show/labels.js";

export interface Theorem extends Problem {
  readonly whole: Asked;
  /** Where its premises and axioms stand in the whole. */
  readonly used: Used;
}

export type Shown = Omit<ExplainedProof, "used"> & { readonly needs: Needs };

export function theoremOf(whole: Asked, used: Used = { premises: [], axioms: [] }): Theorem {
  const [premises, axioms] = ROLES.map((role) => used[role].map((place) => whole[role][place]));
  return { ...whole, premises, axioms, whole, used };
}

export const givenName = (problem: Theorem, role: Role, formula: number): string =>
  labelOf(problem.whole, role, problem.used[role][problem[role].indexOf(formula)]);
