/**
 * Type-checks natural deduction terms, in the system of Pfenning and Davies with one Δ for each modality.
 *
 * Each term gets the judgement Δ; Γ ⊢ M : A with the least contexts, so a shared term is checked once.
 */

import type { Problem } from "../../core/calculus.js";
import { hasTerms, isLax, missingOperator } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { isSubsumed } from "../../core/subsuming.js";
import { FALSE, Kind, TRUE } from "../../core/table.js";
import { hasTermsAt } from "../../core/terms.js";
import { ensure, type Fields, index, list, Refusal, record, text } from "../refusal.js";
import type { Needs } from "../used.js";
import { readFormulas } from "./formulas.js";
import { across, type Contexts, discharge, join, unbox, variableOnly } from "./variables.js";

type Judgement = readonly [type: number, contexts: Contexts];

export function checkTerms(problem: Problem, proof: Fields): Needs {
  ensure(hasTerms(problem.logic), `terms are no proofs in ${problem.logic.name}`);
  const { budget } = problem.table;
  const formulas = readFormulas(problem, proof.formulas);
  const formula = (row: unknown): number => {
    budget.work(5);
    return formulas[index(row, formulas.length, "a formula")];
  };
  const types = Array.from(list(proof.variables, "the proof's variables"), formula);
  const judged: Judgement[] = [];
  for (const term of list(proof.terms, "the proof's terms")) {
    try {
      const fields = record(term, "it");
      const part = (at: number): Judgement =>
        judged[index(list(fields.from, "from")[at], judged.length, "an earlier term")];
      const variable = (at: number): number =>
        index(list(fields.variables, "variables")[at], types.length, "a variable");
      const stated = (): number => formula(fields.formula);
      const judgement = infer(problem, fields, types, part, variable, stated);
      budget.work(40 + judgement[1].length);
      budget.claim(8 * judgement[1].length);
      judged.push(judgement);
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(`term ${judged.length}: ${error.message}`) : error;
    }
  }
  ensure(judged.length > 0, "the proof has no terms");
  const [type, contexts] = judged[judged.length - 1];
  ensure(type === problem.formula, "the last term does not prove the formula that was asked");
  const [premises, axioms] = [new Set(problem.premises), new Set(problem.axioms)];
  const used = { premises: [] as number[], axioms: [] as number[] };
  for (const { variable, crossed } of contexts) {
    const isPremise = crossed.length === 0 && premises.has(types[variable]);
    ensure(
      isPremise || axioms.has(types[variable]),
      `variable ${variable} is free, and is no ${crossed.length > 0 ? "axiom" : "premise or axiom"}`,
    );
    (isPremise ? used.premises : used.axioms).push(types[variable]);
  }
  return used;
}

function infer(
  { table, logic }: Problem,
  { rule, modality: named = PLAIN_MODALITY }: Fields,
  types: readonly number[],
  part: (at: number) => Judgement,
  variable: (at: number) => number,
  stated: () => number,
): Judgement {
  if (rule === "variable") return [types[variable(0)], variableOnly(variable(0))];
  if (rule === "unit") return [TRUE, []];
  const [major, used] = part(0);
  const sides = (formula: number, kind: Kind): [number, number] => {
    ensure(table.kind[formula] === kind, `${rule} meets a formula with another connective`);
    return [table.left[formula], table.right[formula]];
  };
  const { budget, modalityNames } = table;
  /** The term's modality. The rules below are not sound in CK and CT, whose relations are not transitive. */
  const modality = (kind: Kind): string => {
    const name = text(named, "its modality");
    const missing = missingOperator(logic, kind, name);
    if (missing) throw new Refusal(missing);
    ensure(hasTermsAt(logic, name), `${rule} is a rule only for the modalities of IS4 and PLL`);
    return name;
  };
  /** The body of the major premise, which must have the term's modality. */
  const opened = (kind: Kind): number => {
    const [body, own] = sides(major, kind);
    ensure(modalityNames[own] === modality(kind), `${rule} meets a formula with another modality`);
    return body;
  };
  /** The term's variable number `at`, which must stand for the formula. */
  const bound = (at: number, formula: number): number => {
    ensure(types[variable(at)] === formula, `the variable of ${rule} has another formula`);
    return variable(at);
  };
  switch (rule) {
    case "absurd":
      ensure(major === FALSE, "absurd takes a proof of false");
      return [stated(), used];
    case "pair":
      return [table.make(Kind.And, major, part(1)[0]), join(used, part(1)[1], budget)];
    case "first":
    case "second":
      return [sides(major, Kind.And)[rule === "first" ? 0 : 1], used];
    case "left":
    case "right":
      ensure(sides(stated(), Kind.Or)[rule === "left" ? 0 : 1] === major, `${rule} proves another disjunct`);
      return [stated(), used];
    case "case": {
      const [one, other] = sides(major, Kind.Or).map((side, at) =>
        discharge(part(at + 1)[1], bound(at, side)),
      );
      ensure(part(1)[0] === part(2)[0], "the two cases prove different formulas");
      return [part(1)[0], join(used, join(one, other, budget), budget)];
    }
    case "fun":
      return [table.make(Kind.Implies, types[variable(0)], major), discharge(used, variable(0))];
    case "apply":
      ensure(sides(major, Kind.Implies)[0] === part(1)[0], "the argument proves another formula");
      return [table.right[major], join(used, part(1)[1], budget)];
    //   Δ/m; · ⊢ A          Δ; Γ ⊢ [m]A    Δ, A in Δₘ; Γ ⊢ C
    //  ───────────── □I    ────────────────────────────────── □E    Δ/m has the axioms, and each Δₙ with m ⊑ n.
    //   Δ; Γ ⊢ [m]A                    Δ; Γ ⊢ C
    case "box": {
      const name = modality(Kind.Box);
      return [table.make(Kind.Box, major, table.modality(name)), across(used, name, budget)];
    }
    case "let-box": {
      const valid = bound(0, opened(Kind.Box));
      const mayCross = (other: string): boolean =>
        isSubsumed(logic, other, modalityNames[table.right[major]], budget);
      return [part(1)[0], join(used, unbox(part(1)[1], valid, mayCross), budget)];
    }
    //    Δ; Γ ⊢ A           Δ; Γ ⊢ ⟨m⟩A    Δ/m; A ⊢ ⟨n⟩C
    //  ───────────── ◇I    ────────────────────────────── ◇E    for m ⊑ n. PLL keeps Δ and Γ, since its Rₘ is within ≤.
    //   Δ; Γ ⊢ ⟨m⟩A                 Δ; Γ ⊢ ⟨n⟩C
    //
    // Every later world has an Rₘ-successor with A, and that has an Rₙ-successor with C. Rₙ has Rₘ, and is transitive.
    case "dia":
      return [table.make(Kind.Diamond, major, table.modality(modality(Kind.Diamond))), used];
    case "let-dia": {
      const rest = discharge(part(1)[1], bound(0, opened(Kind.Diamond)));
      const [goal, name] = [part(1)[0], modalityNames[table.right[major]]];
      ensure(
        table.kind[goal] === Kind.Diamond &&
          isSubsumed(logic, name, modalityNames[table.right[goal]], budget),
        "let dia concludes a diamond, of a modality that subsumes the one opened",
      );
      return [goal, join(used, isLax(logic, name) ? rest : across(rest, name, budget), budget)];
    }
    default:
      throw new Refusal("it is of no known rule");
  }
}
