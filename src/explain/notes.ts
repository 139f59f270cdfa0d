/** A sentence or two on each rule that a reader may not know, so that the steps by it can be checked. */

import { AXIOMS } from "../core/axioms.js";
import type { Problem } from "../core/calculus.js";
import type { Rule } from "../core/evidence.js";
import type { Sentence } from "../core/explanation.js";
import type { Step } from "../core/figure.js";
import { atom, box, converseDiamond, diamond, type Formula, implies, intern, or } from "../core/formula.js";
import { isConverse } from "../core/modalities.js";
import { fails } from "../core/signed.js";
import { hasAgents } from "../core/terms.js";
import type { Deduction } from "./deduction/tree.js";
import { isAxiom, WITH_4 } from "./names.js";
import type { Ground } from "./refutation.js";

type Note = readonly (string | Formula)[];

const A = atom("A");

const sentences = (notes: readonly Note[], { table }: Problem): Sentence[] =>
  notes.map((note) => note.map((piece) => (typeof piece === "string" ? piece : intern(table, piece))));

/** The axiom schemes of the logic that these formulas are instances of. */
function onSchemes(problem: Problem, instances: readonly number[]): Note[] {
  const { logic } = problem;
  return (logic.schemes ?? []).flatMap((scheme, at): Note[] => {
    const only = { ...problem, logic: { ...logic, schemes: [scheme] } };
    if (!instances.some((formula) => isAxiom(only, "scheme", [fails(formula)], formula))) return [];
    return [
      [`${logic.name} ${at === 0 ? "has as its axiom" : "also has"} each formula of the form `, scheme, "."],
    ];
  });
}

export function notesOnDeduction(
  problem: Problem,
  nodes: readonly Deduction[],
  instances: readonly number[],
): Sentence[] {
  const { logic, table } = problem;
  const uses = (rule: string, strictly: boolean): boolean =>
    nodes.some(
      (node) => node.rule?.startsWith(rule) && node.parts.some(({ isStrict }) => isStrict) === strictly,
    );
  const own = hasAgents(table)
    ? `the same modality${logic.specific.length > 0 ? " or one that subsumes it" : ""}`
    : "";
  const [valid, end] = [
    `what is valid${own && ` for ${own}`}`,
    `must end in a diamond${own && ` of ${own}`}`,
  ];
  const notes = [
    uses("□E", false) &&
      "□E assumes the body of a box as valid: true here (axiom T), and wherever the box leads (axiom 4).",
    uses("□I", true) && `□I is necessitation: its premise rests only on ${valid}.`,
    uses("◇I", false) && "◇I is axiom T: what is true is possible.",
    uses("◇E", true) && `◇E (axioms K and 4) assumes the body of a diamond, keeps only ${valid}, and ${end}.`,
    uses("◇E", false) && `◇E assumes the body of a lax diamond, keeps all else, and ${end}.`,
  ];
  return sentences(
    [...onSchemes(problem, instances), ...notes.flatMap((note) => (note ? [[note]] : []))],
    problem,
  );
}

export function notesOnSequents(
  problem: Problem,
  grounds: readonly Ground[],
  steps: readonly Step[],
): Sentence[] {
  const { logic, table } = problem;
  const own = hasAgents(table) ? ", if they are of that modality" : "";
  const K = [
    `The rule K goes to the world that a box on the right or a diamond on the left asks for. That formula gives its body there, as do the boxes on the left and the diamonds on the right${own}.`,
  ];
  const CROSSING = ["A modal rule goes to a world that this one sees, and keeps only what must hold there."];
  const last = (name: string, axiom: Formula, forBox: Formula, forDiamond: Formula, side: string): Note[] => [
    K,
    [
      `The rule ${name} is the rule K with the axiom `,
      axiom,
      ". For ",
      box(A),
      " on the right, its premise may also have ",
      forBox,
      " on the left. For ",
      diamond(A),
      " on the left, it may have ",
      forDiamond,
      ` on the ${side}.`,
    ],
  ];
  const linearity: Note = logic.constructive
    ? [
        "Linearity has a premise for each implication on the right, which is taken apart as by →R while the other implications stay.",
      ]
    : [
        "Linearity has a premise for each box on the right and each diamond on the left, in which that one gives its body and the others stay",
        ...(logic.conditions.includes("reflexive")
          ? []
          : [", with ", diamond(A), " as ", or(A, diamond(A)), " and dually"]),
        ". The boxes on the left and the diamonds on the right stay, and give their bodies too.",
      ];
  const notes: Partial<Record<Rule, Note[]>> = {
    K: [K],
    "box-right": [CROSSING],
    "diamond-left": [CROSSING],
    loeb: last("Löb", AXIOMS.loeb, box(A), diamond(A), "right"),
    grz: last("Grz", AXIOMS.grz, box(implies(A, box(A))), box(implies(diamond(A), A)), "left"),
    linear: [linearity],
    unfold: [
      ["Unfolding: what is common knowledge is known to each member, and so is that it is common knowledge."],
    ],
    induction: [
      [
        "Induction: what holds after a step by any member, and is kept by every further step, is common knowledge.",
      ],
    ],
  };
  const looksBack = ({ rule, items }: Ground): boolean =>
    rule === "frame" &&
    table
      .modalitiesAmong(table.subformulas(items.map((item) => item >> 1)))
      .some((each) => isConverse(table.modalityNames[each]));
  const instances = grounds.flatMap(({ rule, formula }) => (rule === "scheme" ? formula : []));
  const all = [
    ...new Set(grounds.flatMap(({ rule }) => notes[rule] ?? [])),
    ...onSchemes(problem, instances),
  ];
  if (!logic.constructive && steps.some(({ rule }) => rule?.endsWith(WITH_4)))
    all.push([
      "With axiom 4, which is transitivity, the boxes on the left and the diamonds on the right may also stay as they are.",
    ]);
  if (grounds.some(looksBack))
    all.push([
      "A converse goes back along each step that its modality takes, so ",
      implies(A, box(converseDiamond(A, "a"), "a")),
      ".",
    ]);
  return sentences(all, problem);
}
