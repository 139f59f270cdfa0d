/**
 * Puts the proofs of theorems in front of a proof that takes them as axioms. Each lemma of a checked list holds at every
 * world of every model of the axioms, as an axiom does, so the result needs no second check.
 */

import type { Budget } from "../../core/budget.js";
import type { FormulaRow, Lemma, LemmaProof } from "../../core/evidence.js";
import { renumbered } from "../../core/rows.js";

/** What the copy of a row or a lemma takes on the heap, apart from its lists. */
const COPY_BYTES = 200;

/** `proofAt` gives the proof of a row that is a theorem. The result shares nothing with what it is made of. */
export function spliced(
  proof: LemmaProof,
  proofAt: (row: number) => LemmaProof | undefined,
  budget: Budget,
): LemmaProof {
  const whole: LemmaProof = { format: "lemmas", version: proof.version, formulas: [], lemmas: [] };
  const ends = new Map<LemmaProof | undefined, number>();
  const cited = ({ rule, formula }: Lemma): LemmaProof | undefined =>
    rule === "axiom" ? proofAt(formula as number) : undefined;
  const append = ({ version, formulas, lemmas }: LemmaProof): number => {
    const [rows, earlier] = [whole.formulas.length, whole.lemmas.length];
    budget.claim(COPY_BYTES * (formulas.length + lemmas.length));
    whole.version = Math.max(whole.version, version);
    for (const row of formulas) whole.formulas.push(shifted(row, rows));
    for (const lemma of lemmas)
      whole.lemmas.push(
        renumbered(
          lemma,
          (row) => rows + row,
          (place) => earlier + place,
        ),
      );
    return earlier;
  };
  for (const each of new Set(proof.lemmas.map(cited)))
    if (each) ends.set(each, append(each) + each.lemmas.length - 1);
  const start = append(proof);
  for (const [place, lemma] of proof.lemmas.entries()) {
    const end = ends.get(cited(lemma));
    const { left, right } = whole.lemmas[start + place];
    if (end !== undefined) whole.lemmas[start + place] = { rule: "cut", left, right, from: [end] };
  }
  return whole;
}

const shifted = (row: FormulaRow, by: number): FormulaRow =>
  row.map((part) =>
    typeof part === "number" ? by + part : typeof part === "string" ? part : part?.slice(),
  ) as FormulaRow;
