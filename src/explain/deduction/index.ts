/** A term as a natural deduction. */

import type { Problem } from "../../core/calculus.js";
import type { TermProof } from "../../core/evidence.js";
import type { ExplainedProof, Sentence } from "../../core/explanation.js";
import { termText } from "../../show/term.js";
import { schemeNotes } from "../notes.js";
import type { Shown, Theorem } from "../theorem.js";
import { fitch, gentzen } from "./figures.js";
import { deductionOf, nodesOf } from "./tree.js";

const LONGEST_TERM = 4000;

export const programOf = (proof: TermProof, { table }: Problem): ExplainedProof["term"] =>
  termText(proof, table, LONGEST_TERM);

/** Pre: it is run `cheaply`. */
export function naturalDeductionOf(problem: Theorem, proof: TermProof): Shown {
  const whole = deductionOf(problem, proof);
  const nodes = nodesOf(whole);
  const given = nodes.flatMap(({ formula, isGiven }) => (isGiven ? formula : []));
  const axioms = given.filter((formula) => problem.axioms.includes(formula));
  const premises = given.filter((formula) => problem.premises.includes(formula) && !axioms.includes(formula));
  const instances = given.filter((formula) => !axioms.includes(formula) && !premises.includes(formula));
  const notes: Sentence[] = schemeNotes(problem, instances);
  const uses = (rule: string, strictly: boolean = false): boolean =>
    nodes.some(
      (node) => node.rule?.startsWith(rule) && node.parts.some(({ isStrict }) => isStrict) === strictly,
    );
  if (uses("□E"))
    notes.push([
      "□E assumes the body of a box as valid: true here (axiom T), and in every world that is reached (axiom 4).",
    ]);
  if (uses("□I", true)) notes.push(["□I is necessitation: its premise rests only on what is valid."]);
  if (uses("◇I")) notes.push(["◇I is axiom T: what is true is possible."]);
  if (uses("◇E", true))
    notes.push([
      "◇E assumes the body of a diamond, keeps only what is valid, and must end in a diamond (axioms K and 4).",
    ]);
  if (uses("◇E"))
    notes.push(["◇E assumes the body of a lax diamond, keeps all else, and must end in a diamond."]);
  return {
    kind: "deduction",
    figure: gentzen(whole),
    lines: fitch(whole),
    term: programOf(proof, problem),
    notes,
    needs: { premises, axioms },
  };
}
