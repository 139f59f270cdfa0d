/** A constructive proof of either format as one list of sequents over the problem's formulas. */

import type { Problem } from "../../core/calculus.js";
import type { Lemma, LemmaProof, Rule, TermProof } from "../../core/evidence.js";
import { isLax } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { readRows, renumbered } from "../../core/rows.js";
import { FALSE, Kind } from "../../core/table.js";
import { judgementsOf, partsOf } from "../judgements.js";

export function sequentsOf(proof: LemmaProof | TermProof, problem: Problem): Lemma[] {
  if (proof.format === "terms") return fromTerms(proof, problem);
  const formulas = readRows(proof.formulas, problem.table);
  return proof.lemmas.map((lemma) => {
    problem.table.budget.work(60 + 2 * (lemma.left.length + lemma.right.length));
    return renumbered(lemma, (row) => formulas[row]);
  });
}

/** Δ; Γ ⊢ A becomes □Δ, Γ ⊢ A. A cut's hints may include some that it turns out not to need. */
function fromTerms(proof: TermProof, { table, logic, formula, premises, axioms }: Problem): Lemma[] {
  const lax = isLax(logic);
  const { judgements, types } = judgementsOf(proof, table, logic);
  const lemmas: Lemma[] = [];
  const add = (rule: Rule, left: number[], right: number[], principal?: number, ...from: number[]): number =>
    lemmas.push({ rule, left, right, formula: principal, from }) - 1;
  const define = (principal: number, left: number[], right: number[]): number =>
    add("definition", left, right, principal);
  const boxed = (body: number): number => table.make(Kind.Box, body, table.modality(PLAIN_MODALITY));
  /** Every box among the hypotheses is opened first, for the parts that need its body only as true. */
  const cut = (left: number[], goal: number, ...hints: number[]): number => {
    const opened = left
      .filter((each) => table.kind[each] === Kind.Box)
      .map((box) => define(box, [box], [table.left[box]]));
    return add("cut", left, [goal], undefined, ...opened, ...hints);
  };
  const contextOf = (free: Iterable<[number, boolean]>): number[] =>
    [...free].map(([variable, valid]) => (valid ? boxed(types[variable]) : types[variable]));

  const steps: number[] = [];
  for (const [index, row] of proof.terms.entries()) {
    const { rule, variables = [] } = row;
    const from = partsOf(row);
    const { formula: goal, free } = judgements[index];
    table.budget.work(200 + 50 * free.size);
    const context = contextOf(free);
    const [one, two, three] = from.map((part) => steps[part]);
    const [major, minor] = from.map((part) => judgements[part].formula);
    const [a, b] = [table.left[major], table.right[major]];
    const prove = (): number => {
      switch (rule) {
        case "variable":
          return cut(context, goal);
        case "unit":
          return define(goal, [], [goal]);
        case "absurd":
          return cut(context, goal, one, define(FALSE, [FALSE], []));
        case "pair":
          return cut(context, goal, one, two, define(goal, [major, minor], [goal]));
        case "first":
        case "second":
          return cut(context, goal, one, define(major, [major], [goal]));
        case "left":
        case "right":
        case "dia":
          return cut(context, goal, one, define(goal, [major], [goal]));
        case "case":
          return cut(context, goal, one, two, three, define(major, [major], [a, b]));
        case "apply":
          return cut(context, goal, one, two, define(major, [major, a], [b]));
        case "fun":
          return add("implies-right", context, [goal], goal, one);
        case "box":
          return add("box-right", context, [goal], goal, cut(context, major, one));
        case "let-box":
          return cut(context, goal, one, define(major, [major], [a]), two);
        case "let-dia": {
          const others = [...judgements[from[1]].free].filter(([variable]) => variable !== variables[0]);
          const kept = contextOf(others.map(([variable, valid]) => [variable, valid || !lax]));
          return cut(
            context,
            goal,
            one,
            add("diamond-left", [major, ...kept], [goal], major, cut([a, ...kept], goal, two)),
          );
        }
      }
    };
    steps.push(prove());
  }

  const assumed = [...judgements[judgements.length - 1].free].flatMap(([variable, valid]) => {
    const axiom = types[variable];
    if (!axioms.includes(axiom)) return [];
    const step = add("axiom", [], [axiom], axiom);
    return valid ? add("box-right", [], [boxed(axiom)], boxed(axiom), step) : step;
  });
  add("cut", [...premises], [formula], undefined, ...assumed, steps[steps.length - 1]);
  return lemmas;
}
