/** A proof without modalities, of any format, as a graph of sequents. */

import type { Problem } from "../../core/calculus.js";
import type { LabelledProof, Lemma, LemmaProof, Proof } from "../../core/evidence.js";
import { fails, holds } from "../../core/signed.js";
import { FALSE, type FormulaTable, Kind } from "../../core/table.js";
import { sequentsOf } from "../../show/coq/sequents.js";

/** `split` is ⊢ A, A ⊃ B. The others that are no rules of lemma lists define a connective, and go by their terms. */
type Rule = Definition | "cut" | "count" | "implies-right";
// biome-ignore format: one line
type Definition = "absurd" | "unit" | "first" | "second" | "pair" | "case" | "left" | "right" | "apply" | "constant" | "split";

export interface Step {
  readonly rule: Rule;
  /** Its signed formulas, each once. */
  readonly sequent: readonly number[];
  readonly principal: number;
  readonly from: readonly Step[];
  readonly groups?: Lemma["groups"];
}

export const step = (rule: Rule, sequent: number[], from: readonly Step[] = [], principal = FALSE): Step => ({
  rule,
  sequent: [...new Set(sequent)],
  principal,
  from,
});

export const rightOf = ({ sequent }: Step): number[] =>
  sequent.flatMap((signed) => (signed & 1 ? signed >> 1 : []));

/** The sequents that give the formula's main connective its meaning. Only the last of an implication is classical. */
export function definitionsOf(table: FormulaTable, formula: number): Step[] {
  const [a, b] = [table.left[formula], table.right[formula]];
  const [has, lacks] = [holds(formula), fails(formula)];
  const by = (rule: Definition, ...sequent: number[]): Step => step(rule, sequent, [], formula);
  table.budget.work(200);
  switch (table.kind[formula]) {
    case Kind.False:
      return [by("absurd", has)];
    case Kind.True:
      return [by("unit", lacks)];
    case Kind.And:
      return [by("first", has, fails(a)), by("second", has, fails(b)), by("pair", holds(a), holds(b), lacks)];
    case Kind.Or:
      return [by("case", has, fails(a), fails(b)), by("left", holds(a), lacks), by("right", holds(b), lacks)];
    case Kind.Implies:
      return [
        by("apply", has, holds(a), fails(b)),
        by("constant", holds(b), lacks),
        by("split", fails(a), lacks),
      ];
    default:
      return [];
  }
}

/** The last step. Pre: the kernel has accepted the proof, in IPC, MPC or CPC. */
export function stepsOf(proof: Proof, problem: Problem): Step {
  const { table } = problem;
  const steps: Step[] = [];
  for (const lemma of sequentsOf(proof.format === "labelled" ? unlabelled(proof) : proof, problem)) {
    const { rule, left, right, formula = FALSE, groups } = lemma;
    const sequent = [...left.map(holds), ...right.map(fails)];
    table.budget.work(100 + 20 * sequent.length);
    const from = (): Step[] => (lemma.from ?? []).map((earlier) => steps[earlier]);
    const isStated = (definition: Step): boolean =>
      definition.sequent.every((each) => sequent.includes(each));
    if (rule === "definition") steps.push(definitionsOf(table, formula).find(isStated) as Step);
    else if (rule === "axiom") steps.push(step("cut", [fails(formula)]));
    else if (rule === "count") steps.push({ ...step(rule, sequent, from()), groups });
    else if (rule === "implies-right")
      steps.push(step(rule, [...left.map(holds), fails(formula)], from(), formula));
    else steps.push(step("cut", sequent, from()));
  }
  return steps[steps.length - 1];
}

/** Without modalities all worlds may be one, which sees itself. A `transfer` is then a cut. */
function unlabelled({ formulas, facts, lemmas, version }: LabelledProof): LemmaProof {
  const row = (fact: number): number => (facts[fact].length === 2 ? facts[fact][1] : formulas.length);
  return {
    format: "lemmas",
    version,
    formulas: [...formulas, ["true"]],
    lemmas: lemmas.map((lemma) => ({
      ...lemma,
      left: lemma.left.map(row),
      right: lemma.right.map(row),
      formula:
        lemma.rule === "definition" || lemma.rule === "axiom" ? row(lemma.formula as number) : undefined,
      groups: lemma.groups?.map((group) => group.map(([demand, fact]) => [demand, row(fact)])),
    })),
  };
}
