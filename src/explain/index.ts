/**
 * Turns a proof that the kernel has accepted into one to read. What is shown is put together from the steps of that
 * proof, or of another that was found cheaply and checked in its turn.
 */

import { tableau } from "../../calculi/tableau/index.js";
import { type LabelledProof, type LemmaProof, type Proof, ROLES } from "../core/evidence.js";
import type { Asked, ExplainedProof } from "../core/explanation.js";
import { hasTerms, type Logic, logicOf } from "../core/logics.js";
import { readRows } from "../core/rows.js";
import { placesOf } from "../kernel/used.js";
import { naturalDeductionOf } from "./deduction/index.js";
import { termsFor } from "./deduction/search.js";
import { cheaply, isPromising, isReadable } from "./effort.js";
import { outlineOf } from "./outline.js";
import { extract, proofBy } from "./rerun.js";
import { sequentsOf } from "./sequents/index.js";
import { tableauOf } from "./tableau/index.js";
import { type Shown, type Theorem, theoremOf } from "./theorem.js";

type Way = () => Shown | undefined;

/** Pre: the kernel has accepted the proof, and said what it uses. */
export function explainProof(whole: Asked, proof: Proof): ExplainedProof {
  const problem = theoremOf(whole, proof.used);
  let shown: Shown | undefined;
  if (isPromising(problem, proof))
    shown = proof.format === "lemmas" ? textbook(problem, proof) : own(problem, proof);
  return withPlaces(shown ?? outlineOf(problem, proof), problem);
}

/** The same, but keeping to the proof's own steps. Nothing if that is too long to read. */
export function ownSteps(whole: Asked, proof: Proof): ExplainedProof | undefined {
  const problem = theoremOf(whole, proof.used);
  const shown = isPromising(problem, proof) ? own(problem, proof) : undefined;
  return shown && withPlaces(shown, problem);
}

function withPlaces({ needs, ...shown }: Shown, problem: Theorem): ExplainedProof {
  const own = placesOf(needs, problem);
  const [premises, axioms] = ROLES.map((role) => own[role].map((place) => problem.used[role][place]));
  return { ...shown, used: { premises, axioms } };
}

function readable({ table }: Theorem, way: Way): Shown | undefined {
  const shown = cheaply(table, way);
  return shown && isReadable(table, shown.lines ?? shown.figure) ? shown : undefined;
}

const own = (problem: Theorem, proof: Proof): Shown | undefined =>
  readable(problem, () => {
    if (proof.format === "terms") return naturalDeductionOf(problem, proof);
    if (proof.format === "lemmas") return sequentsOf(problem, proof, true);
    return tableauOf(problem, proof, readRows(proof.formulas, problem.table));
  });

/** A natural deduction or a tableau where the logic has one, and else sequents. */
function textbook(problem: Theorem, proof: LemmaProof): Shown | undefined {
  if (problem.logic.constructive) {
    const deduction = shortest(
      termsFor(problem, proof).map((term) => readable(problem, () => naturalDeductionOf(problem, term))),
    );
    // Where a calculus has failed to find a short term, so would a search for sequents.
    if (deduction || hasTerms(problem.logic)) return deduction ?? own(problem, proof);
  } else {
    for (const logic of framesWithin(problem.logic)) {
      const found = readable(problem, () => tableauIn(logic, problem));
      if (found) return found;
    }
  }
  return shortest([readable(problem, () => sequentsOf(problem, proof, false)), own(problem, proof)]);
}

/** Logics of frame conditions whose theorems the logic has, the weakest first. Convergent frames are the confluent ones. */
function framesWithin(logic: Logic): Logic[] {
  const { base, models } = logic;
  if (!base) return [logic];
  return models.includes("directed")
    ? [base, logicOf({ ...base, conditions: [...base.conditions, "confluent"] })]
    : [base];
}

function tableauIn(logic: Logic, problem: Theorem): Shown | undefined {
  const { problem: small, restore } = extract({ ...problem, logic });
  const proof = proofBy(tableau, small) as LabelledProof | undefined;
  return proof && tableauOf(problem, proof, readRows(proof.formulas, small.table).map(restore));
}

function shortest(all: readonly (Shown | undefined)[]): Shown | undefined {
  const length = ({ lines, figure }: Shown): number => (lines ?? figure).steps.length;
  return all.filter((shown) => shown !== undefined).sort((one, other) => length(one) - length(other))[0];
}
