/**
 * Type-checks natural deduction terms, in the dual-context system of Pfenning and Davies.
 *
 * Each term gets the judgement Δ; Γ ⊢ M : A with the least contexts, so a shared term is checked once. A
 * variable may be assumed in either context. It is put in Γ, and moves to Δ once it stands under a rule
 * that drops Γ; from then on only `let box` can bind it.
 */

import type { Problem } from "../../core/calculus.js";
import { hasTerms, isLax, missingOperator } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { FALSE, Kind, TRUE } from "../../core/table.js";
import { ensure, type Fields, index, list, Refusal, record } from "../refusal.js";
import type { Needs } from "../used.js";
import { readFormulas } from "./formulas.js";

/** Free variables in ascending order: 2x for an x in Γ, and 2x + 1 for one in Δ. */
type Contexts = readonly number[];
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
      const judgement = infer(problem, fields.rule, types, part, variable, stated);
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
  for (const free of contexts) {
    const isPremise = (free & 1) === 0 && premises.has(types[free >> 1]);
    ensure(
      isPremise || axioms.has(types[free >> 1]),
      `variable ${free >> 1} is free, and is no ${free & 1 ? "axiom" : "premise or axiom"}`,
    );
    (isPremise ? used.premises : used.axioms).push(types[free >> 1]);
  }
  return used;
}

function infer(
  { table, logic }: Problem,
  rule: unknown,
  types: readonly number[],
  part: (at: number) => Judgement,
  variable: (at: number) => number,
  stated: () => number,
): Judgement {
  if (rule === "variable") return [types[variable(0)], [2 * variable(0)]];
  if (rule === "unit") return [TRUE, []];
  const [major, used] = part(0);
  const sides = (formula: number, kind: Kind): [number, number] => {
    ensure(table.kind[formula] === kind, `${rule} meets a formula with another connective`);
    return [table.left[formula], table.right[formula]];
  };
  const modal = (kind: Kind): number => {
    const missing = missingOperator(logic, kind, PLAIN_MODALITY);
    if (missing) throw new Refusal(missing);
    return table.make(kind, major, table.modality(PLAIN_MODALITY));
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
      return [table.make(Kind.And, major, part(1)[0]), join(used, part(1)[1])];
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
      return [part(1)[0], join(used, join(one, other))];
    }
    case "fun":
      return [table.make(Kind.Implies, types[variable(0)], major), discharge(used, variable(0))];
    case "apply":
      ensure(sides(major, Kind.Implies)[0] === part(1)[0], "the argument proves another formula");
      return [table.right[major], join(used, part(1)[1])];
    //   Δ; · ⊢ A            Δ; Γ ⊢ □A    Δ, A; Γ ⊢ C
    //  ─────────── □I      ────────────────────────── □E
    //   Δ; Γ ⊢ □A                  Δ; Γ ⊢ C
    case "box":
      return [modal(Kind.Box), allValid(used)];
    case "let-box": {
      const valid = bound(0, sides(major, Kind.Box)[0]);
      const rest = part(1)[1].filter((free) => free >> 1 !== valid);
      return [part(1)[0], join(used, rest)];
    }
    //   Δ; Γ ⊢ A            Δ; Γ ⊢ ◇A    Δ; A ⊢ ◇C
    //  ─────────── ◇I      ──────────────────────── ◇E    PLL keeps Γ beside A.
    //   Δ; Γ ⊢ ◇A                 Δ; Γ ⊢ ◇C
    case "dia":
      return [modal(Kind.Diamond), used];
    case "let-dia": {
      const rest = discharge(part(1)[1], bound(0, sides(major, Kind.Diamond)[0]));
      ensure(table.kind[part(1)[0]] === Kind.Diamond, "let dia concludes a diamond");
      return [part(1)[0], join(used, isLax(logic) ? rest : allValid(rest))];
    }
    default:
      throw new Refusal("it is of no known rule");
  }
}

/** Binds a variable in Γ. */
function discharge(contexts: Contexts, variable: number): Contexts {
  ensure(!contexts.includes(2 * variable + 1), `variable ${variable} is only true, but is used as valid`);
  return contexts.filter((free) => free !== 2 * variable);
}

const allValid = (contexts: Contexts): Contexts => contexts.map((free) => free | 1);

/** The union. A variable that one side needs in Δ is in Δ. */
function join(one: Contexts, other: Contexts): Contexts {
  const joined: number[] = [];
  let [i, j] = [0, 0];
  while (i < one.length && j < other.length) {
    if (one[i] >> 1 === other[j] >> 1) joined.push(one[i++] | other[j++]);
    else joined.push(one[i] < other[j] ? one[i++] : other[j++]);
  }
  return joined.concat(one.slice(i), other.slice(j));
}
