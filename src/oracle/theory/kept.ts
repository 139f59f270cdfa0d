/** The lemmas that a theory keeps: those that took work to prove, and that speak only of its own atoms. */

import type { Problem } from "../../core/calculus.js";
import type { LemmaProof } from "../../core/evidence.js";
import { readRows } from "../../core/rows.js";
import { Stored } from "../../core/stored.js";
import { type FormulaTable, Kind } from "../../core/table.js";
import type { Excerpt, Theorem } from "../../kernel/theory/excerpt.js";
import { type Indexed, valueIn } from "./chapters.js";
import { asTheorem, landmarksOf } from "./lemmas.js";
import { TUNING } from "./tuning.js";

/** What a row or a lemma takes on the heap, and each number of a lemma's lists. */
const ROW_BYTES = 100;
const LEMMA_BYTES = 250;
const NUMBER_BYTES = 8;

const bytesOf = ({ formulas, lemmas }: LemmaProof): number =>
  lemmas.reduce(
    (sum, { left, right, from = [] }) =>
      sum + LEMMA_BYTES + NUMBER_BYTES * (left.length + right.length + from.length),
    ROW_BYTES * formulas.length,
  );

export class Kept {
  /** With their bytes, in the order in which they were last of use. */
  private readonly theorems: Map<Theorem, number>;

  /** It starts with those of the parent, and the two go their own ways. */
  constructor(parent?: Kept) {
    this.theorems = new Map(parent?.theorems);
  }

  /** Offers those whose atoms and modalities the table has. */
  cite(excerpt: Excerpt, table: FormulaTable): void {
    for (const theorem of this.theorems.keys()) {
      const { atomNames, modalityNames } = theorem.stored.table;
      if (
        atomNames.every((name) => table.findAtom(name) !== undefined) &&
        modalityNames.every((name) => table.modalityNames.includes(name))
      )
        excerpt.cite(theorem);
    }
  }

  /** Pre: the excerpt has accepted the proof, which a search of so many steps found. */
  learn(
    chapters: readonly Indexed[],
    excerpt: Excerpt,
    problem: Problem,
    proof: LemmaProof,
    steps: number,
  ): void {
    const { table } = problem;
    const long = TUNING.longProof / (steps >= TUNING.longSearch ? 10 : 1);
    if (excerpt.theorems.size === 0 && 2 * proof.lemmas.length < long) return;
    const formulas = readRows(proof.formulas, table);
    for (const { rule, formula } of proof.lemmas)
      if (rule === "axiom") this.renew(excerpt.theorems.get(formulas[formula as number]));
    const stored = new Stored(table);
    const isAboutTheory = (rows: readonly number[]): boolean => {
      const roots = rows.map((row) => formulas[row]);
      const parts = stored.partsOf(roots, table.budget, TUNING.largestLemma);
      return (
        parts.length <= TUNING.largestLemma &&
        parts.every(
          (part) => table.kind[part] !== Kind.Atom || valueIn(chapters, table.atomName(part)) !== undefined,
        )
      );
    };
    for (const place of landmarksOf(proof.lemmas, long, ({ left, right }) =>
      isAboutTheory(left.concat(right)),
    )) {
      const own = asTheorem(problem, proof, formulas, place);
      this.cite(excerpt, table);
      if (excerpt.theorems.has(own.formula) || bytesOf(own.proof) > TUNING.mostKeptBytes) continue;
      const theorem = excerpt.theorem(problem, own.formula, own.proof);
      // Lemmas that are mostly each other's proofs would make evidence grow from one to the next.
      if (theorem && theorem.places.length > 0 && theorem.proof.lemmas.length <= 2 * own.proof.lemmas.length)
        this.add(theorem);
    }
  }

  private renew(theorem: Theorem | undefined): void {
    const bytes = theorem && this.theorems.get(theorem);
    if (theorem && bytes && this.theorems.delete(theorem)) this.theorems.set(theorem, bytes);
  }

  private add(theorem: Theorem): void {
    const { theorems } = this;
    theorems.set(theorem, bytesOf(theorem.proof));
    let total = [...theorems.values()].reduce((sum, bytes) => sum + bytes);
    for (const [oldest, bytes] of theorems) {
      if (theorems.size <= TUNING.mostKept && total <= TUNING.mostKeptBytes) break;
      theorems.delete(oldest);
      total -= bytes;
    }
  }
}
