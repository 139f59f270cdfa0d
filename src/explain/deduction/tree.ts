/** A term that the kernel has accepted, unfolded into a natural deduction. */

import { LimitReached } from "../../core/budget.js";
import type { TermProof, TermRule } from "../../core/evidence.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { readRows } from "../../core/rows.js";
import { FALSE } from "../../core/table.js";
import { boundIn, formulasOf, isStrictIn, partsOf } from "../../show/judgements.js";
import { symbolOf } from "../connectives.js";
import { MOST_LINES } from "../effort.js";
import { conditionName } from "../names.js";
import { globalName, premiseName, type Theorem } from "../theorem.js";

/** An assumption that a rule discharges. The body of a box is valid for its modality: it holds wherever that leads. */
export interface Assumption {
  readonly formula: number;
  readonly validFor?: string;
}

export interface Part {
  readonly deduction: Deduction;
  readonly assumes?: Assumption;
  /** Whether it may rest only on what is valid, beside its own assumption. */
  readonly isStrict: boolean;
}

/** An assumption, a rule with its parts, or with no parts a premise or an axiom. */
export interface Deduction {
  readonly formula: number;
  readonly assumption?: Assumption;
  readonly rule?: string;
  readonly parts: readonly Part[];
  readonly isGiven?: boolean;
}

// biome-ignore format: the introductions, then the eliminations
const NAMES: Readonly<Record<Exclude<TermRule, "variable">, string>> = {
  unit: "I", pair: "I", left: "I₁", right: "I₂", fun: "I", box: "I", dia: "I",
  absurd: "E", first: "E₁", second: "E₂", case: "E", apply: "E", "let-box": "E", "let-dia": "E",
};

/** A line of Fitch's style may be cited several times, so a tree may be larger than a proof may be long. */
const MOST_NODES = 2 * MOST_LINES;

/** Pre: it is run `cheaply`. A free variable that is no premise or axiom stands for an axiom of the logic. */
export function deductionOf(problem: Theorem, proof: TermProof): Deduction {
  const { table, logic } = problem;
  const rows = readRows(proof.formulas, table);
  const formulas = formulasOf(proof, rows, table);
  let nodes = 0;
  const givenName = (formula: number): string => {
    if (problem.axioms.includes(formula)) return globalName(problem, formula);
    return problem.premises.includes(formula) ? premiseName(problem, formula) : `axiom of ${logic.name}`;
  };
  const unfold = (at: number, scope: ReadonlyMap<number, Assumption>): Deduction => {
    if (++nodes > MOST_NODES) throw new LimitReached("steps");
    const row = proof.terms[at];
    const [{ rule, variables = [], modality = PLAIN_MODALITY }, formula, from] = [
      row,
      formulas[at],
      partsOf(row),
    ];
    if (rule === "variable") {
      const assumption = scope.get(variables[0]);
      return assumption
        ? { formula, assumption, parts: [] }
        : { formula, rule: givenName(formula), parts: [], isGiven: true };
    }
    if (rule === "absurd" && formula === FALSE) return unfold(from[0], scope);
    const parts = from.map((part, place): Part => {
      const [bound, isStrict] = [boundIn(row, place), isStrictIn(row, place, logic)];
      if (bound === undefined) return { deduction: unfold(part, scope), isStrict };
      const assumes = {
        formula: rows[proof.variables[bound]],
        validFor: rule === "let-box" ? modality : undefined,
      };
      return { deduction: unfold(part, new Map(scope).set(bound, assumes)), assumes, isStrict };
    });
    const name = NAMES[rule];
    const outer = new Set(scope.values());
    const crossing = parts.flatMap(({ deduction, isStrict }) => (isStrict ? nodesOf(deduction) : []));
    const wider = crossing.flatMap(
      ({ assumption }) => (assumption && outer.has(assumption) && assumption.validFor) || [],
    );
    if (rule === "let-dia") wider.push(table.modalityNames[table.right[formula]]);
    const links = [...new Set(wider)]
      .filter((other) => other !== modality)
      .map((other) => ` by ${conditionName("subsuming", [modality, other])}`);
    return {
      formula,
      rule: symbolOf(table, name[0] === "I" ? formula : formulas[from[0]]) + name + links.join(""),
      parts,
    };
  };
  return unfold(proof.terms.length - 1, new Map());
}

/** The deduction and all that it is made of. */
export function nodesOf(whole: Deduction): Deduction[] {
  const nodes = [whole];
  for (const { parts } of nodes) nodes.push(...parts.map(({ deduction }) => deduction));
  return nodes;
}
