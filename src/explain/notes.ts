/** A sentence on each rule that a reader may not know. */

import { AXIOMS } from "../core/axioms.js";
import type { Problem } from "../core/calculus.js";
import type { Rule } from "../core/evidence.js";
import type { Sentence } from "../core/explanation.js";
import { intern } from "../core/formula.js";
import { fails } from "../core/signed.js";
import { isAxiom } from "./names.js";
import type { Ground } from "./refutation.js";

/** The axiom schemes of the logic that these formulas are instances of. */
export function schemeNotes(problem: Problem, instances: readonly number[]): Sentence[] {
  const { logic, table } = problem;
  return (logic.schemes ?? []).flatMap((scheme, at): Sentence[] => {
    const only = { ...problem, logic: { ...logic, schemes: [scheme] } };
    if (!instances.some((formula) => isAxiom(only, "scheme", [fails(formula)], formula))) return [];
    return [
      [
        `${logic.name} ${at === 0 ? "has as its axiom" : "also has"} each formula of the form `,
        intern(table, scheme),
        ".",
      ],
    ];
  });
}

export function notesOn(problem: Problem, grounds: readonly Ground[]): Sentence[] {
  const { logic, table } = problem;
  const K =
    "The rule K goes to a world that this one sees. Boxes on the left and diamonds on the right give their bodies there.";
  const CROSSING = "A modal rule goes to a world that this one sees, and keeps only what must hold there.";
  const notes: Partial<Record<Rule, () => Sentence>> = {
    K: () => [K],
    "box-right": () => [CROSSING],
    "diamond-left": () => [CROSSING],
    loeb: () => [
      "The rule Löb is the rule K with the axiom ",
      intern(table, AXIOMS.loeb),
      ": the premise may assume the box that is proved.",
    ],
    grz: () => [
      "The rule Grz is the rule K with the axiom ",
      intern(table, AXIOMS.grz),
      ": the premise is about the last world that will do.",
    ],
    linear: () => [
      `Linearity has one premise for each ${logic.constructive ? "implication on the right" : "box on the right or diamond on the left"}, in which the world that it asks for comes first.`,
    ],
    unfold: () => [
      "Unfolding: what is common knowledge is known to each member, and so is that it is common knowledge.",
    ],
    induction: () => [
      "Induction: what holds after a step by any member, and is kept by every further step, is common knowledge.",
    ],
  };
  const sentences = [...new Set(grounds.map(({ rule }) => rule))].flatMap((rule) =>
    notes[rule] ? [notes[rule]()] : [],
  );
  const instances = grounds.flatMap(({ rule, formula }) => (rule === "scheme" ? formula : []));
  return [
    ...new Map(sentences.map((sentence) => [sentence[0], sentence])).values(),
    ...schemeNotes(problem, instances),
  ];
}
