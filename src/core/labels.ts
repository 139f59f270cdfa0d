/** The names that a caller or a file gives to premises and axioms. They are any text, and two may be the same. */

import type { Problem } from "./calculus.js";
import { type Proof, ROLES, type Role, SECOND_VERSION, type TermProof, type Used } from "./evidence.js";
import { readRows } from "./rows.js";

/** By place in each list. One with no name has `undefined`, or lies beyond the end. Absent if none has a name. */
export type Names = Readonly<Record<Role, readonly (string | undefined)[]>>;

/** How an argument that is not written gets its value. A `strict` one does so only once a later one is given. */
export type Inference = "implicit" | "strict" | "instance";

/** What a statement of Coq or Lean binds: an atom, by its name, or a premise, by its place. */
export interface Parameter {
  readonly binds: string | number;
  readonly inference?: Inference;
}

export type NameAt = (role: Role, place: number) => string | undefined;

export const namer = (names: Names | undefined): NameAt | undefined =>
  names && ((role, place) => names[role][place]);

/** The proof with what it uses. `nameAt` is absent if nothing has a name. */
export function withUsed(proof: Proof, used: Used, nameAt?: NameAt): Proof {
  if (!nameAt) return { ...proof, used };
  const names = ROLES.flatMap((role) => used[role].flatMap((place) => nameAt(role, place) ?? []));
  return { ...proof, version: SECOND_VERSION, used: { ...used, names } };
}

type Named = Problem & { readonly names?: Names };

/** `withUsed` for a whole problem. A term also gets the names of its free variables, so that it can be shown alone. */
export function withNames(given: Proof, used: Used, problem: Named): Proof {
  const proof = withUsed(given, used, namer(problem.names));
  return problem.names && proof.format === "terms"
    ? { ...proof, freeNames: freeNamesOf(proof, used, problem) }
    : proof;
}

/** A formula that is used both as a premise and as an axiom has the axiom's name, which serves everywhere. */
export function freeNamesOf(proof: TermProof, used: Used, problem: Named): TermProof["freeNames"] {
  const { names, table } = problem;
  if (!names) return undefined;
  const byFormula = new Map(
    ROLES.flatMap((role) => used[role].map((place) => [problem[role][place], names[role][place]] as const)),
  );
  return readRows(proof.formulas, table).flatMap((formula, row): [number, string][] => {
    const name = byFormula.get(formula);
    return name === undefined ? [] : [[row, name]];
  });
}
