/** A term as a natural deduction. */

import type { TermProof } from "../../core/evidence.js";
import type { ExplainedProof } from "../../core/explanation.js";
import { freeNamesOf } from "../../core/labels.js";
import { termText } from "../../show/term.js";
import { notesOnDeduction } from "../notes.js";
import type { Shown, Theorem } from "../theorem.js";
import { fitch, gentzen } from "./figures.js";
import { deductionOf, nodesOf } from "./tree.js";

const LONGEST_TERM = 4000;

export const programOf = (proof: TermProof, { table, used, whole }: Theorem): ExplainedProof["term"] =>
  termText({ ...proof, freeNames: freeNamesOf(proof, used, whole) }, table, LONGEST_TERM);

/** Pre: it is run `cheaply`. */
export function naturalDeductionOf(problem: Theorem, proof: TermProof): Shown {
  const whole = deductionOf(problem, proof);
  const nodes = nodesOf(whole);
  const given = nodes.flatMap(({ formula, rank }) => (rank === undefined ? [] : formula));
  const axioms = given.filter((formula) => problem.axioms.includes(formula));
  const premises = given.filter((formula) => problem.premises.includes(formula) && !axioms.includes(formula));
  const instances = given.filter((formula) => !axioms.includes(formula) && !premises.includes(formula));
  return {
    kind: "deduction",
    figure: gentzen(whole),
    lines: fitch(whole),
    term: programOf(proof, problem),
    notes: notesOnDeduction(problem, nodes, instances),
    needs: { premises, axioms },
  };
}
