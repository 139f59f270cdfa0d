/** The names that a caller or a file gives to premises and axioms. They are any text, and two may be the same. */

import { type Proof, type Role, SECOND_VERSION, type Used } from "./evidence.js";

/** By place in each list. One with no name has `undefined`, or lies beyond the end. Absent if none has a name. */
export type Names = Readonly<Record<Role, readonly (string | undefined)[]>>;

export type NameAt = (role: Role, place: number) => string | undefined;

export const namer = (names: Names | undefined): NameAt | undefined =>
  names && ((role, place) => names[role][place]);

/** The proof with what it uses. `nameAt` is absent if nothing has a name. */
export function withUsed(proof: Proof, used: Used, nameAt?: NameAt): Proof {
  if (!nameAt) return { ...proof, used };
  const names = (["premises", "axioms"] as const).flatMap((role) =>
    used[role].flatMap((place) => nameAt(role, place) ?? []),
  );
  return { ...proof, version: SECOND_VERSION, used: { ...used, names } };
}
