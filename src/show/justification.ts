/** The earlier lemmas that a checked lemma follows from. Fields that the kernel does not read for its rule may hold anything. */

import type { LabelledProof, LemmaProof, Rule } from "../core/evidence.js";

// biome-ignore format: one list
const WITH_PREMISES: readonly Rule[] = ["cut", "count", "implies-right", "box-right", "diamond-left", "K", "loeb", "grz", "linear", "induction", "transfer"];

export function justificationOf(proof: LemmaProof | LabelledProof, at: number): number[] {
  const { rule, from } = proof.lemmas[at];
  const given = WITH_PREMISES.includes(rule) ? (from ?? []) : [];
  return given.filter((earlier) => Number.isInteger(earlier) && earlier >= 0 && earlier < at);
}
