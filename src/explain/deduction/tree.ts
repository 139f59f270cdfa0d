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
import { givenName, type Theorem } from "../theorem.js";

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
  /** Only of one that is given: the premises rank first, then the axioms, then those of the logic. */
  readonly rank?: number;
}

// biome-ignore format: the introductions, then the eliminations
const NAMES: Readonly<Record<Exclude<TermRule, "variable">, string>> = {
  unit: "I", pair: "I", left: "I₁", right: "I₂", fun: "I", box: "I", dia: "I",
  absurd: "E", first: "E₁", second: "E₂", case: "E", apply: "E", "let-box": "E", "let-dia": "E",
};

/** A line of Fitch's style may be cited from several subproofs, so a tree may have more steps than a proof has lines. */
const MOST_NODES = 2 * MOST_LINES;

/** The assumptions that are open at some place, by variable, and the terms that have been unfolded there. */
interface Scope {
  readonly open: ReadonlyMap<number, Assumption>;
  readonly unfolded: Map<number, Deduction>;
}

/** Pre: it is run `cheaply`. A free variable that is no premise or axiom stands for an axiom of the logic. */
export function deductionOf(problem: Theorem, proof: TermProof): Deduction {
  const { table, logic } = problem;
  const rows = readRows(proof.formulas, table);
  const formulas = formulasOf(proof, rows, table);
  let nodes = 0;
  const given = (formula: number): Deduction => {
    const rank = [...problem.premises, ...problem.axioms].lastIndexOf(formula);
    const role = rank < problem.premises.length ? "premises" : "axioms";
    return rank < 0
      ? { formula, rule: `axiom of ${logic.name}`, parts: [], rank: Number.MAX_SAFE_INTEGER }
      : { formula, rule: givenName(problem, role, formula), parts: [], rank };
  };
  const unfold = (at: number, scope: Scope): Deduction =>
    scope.unfolded.get(at) ?? (scope.unfolded.set(at, made(at, scope)).get(at) as Deduction);
  const made = (at: number, scope: Scope): Deduction => {
    if (++nodes > MOST_NODES) throw new LimitReached("steps");
    const [row, formula] = [proof.terms[at], formulas[at]];
    const { rule, variables = [], modality = PLAIN_MODALITY } = row;
    if (rule === "variable") {
      const assumption = scope.open.get(variables[0]);
      return assumption ? { formula, assumption, parts: [] } : given(formula);
    }
    const from = partsOf(row);
    if (rule === "absurd" && formula === FALSE) return unfold(from[0], scope);
    const parts = from.map((part, place): Part => {
      const [bound, isStrict] = [boundIn(row, place), isStrictIn(row, place, logic)];
      if (bound === undefined)
        return { deduction: unfold(part, isStrict ? { ...scope, unfolded: new Map() } : scope), isStrict };
      const validFor = rule === "let-box" ? modality : undefined;
      const assumes = { formula: rows[proof.variables[bound]], validFor };
      const open = new Map(scope.open).set(bound, assumes);
      return { deduction: unfold(part, { open, unfolded: new Map() }), assumes, isStrict };
    });
    const name = NAMES[rule];
    const others = crossing(parts, scope);
    if (rule === "let-dia") others.push(table.modalityNames[table.right[formula]]);
    const links = [...new Set(others)]
      .filter((other) => other !== modality)
      .map((other) => ` by ${conditionName("subsuming", [modality, other])}`);
    const symbol = symbolOf(table, name[0] === "I" ? formula : formulas[from[0]]);
    return { formula, rule: symbol + name + links.join(""), parts };
  };
  return unfold(proof.terms.length - 1, { open: new Map(), unfolded: new Map() });
}

/** The modalities of the valid assumptions that the strict parts take from around them. */
function crossing(parts: readonly Part[], { open }: Scope): string[] {
  const outer = new Set(open.values());
  return parts
    .flatMap(({ deduction, isStrict }) => (isStrict ? nodesOf(deduction) : []))
    .flatMap(({ assumption }) => (assumption && outer.has(assumption) && assumption.validFor) || []);
}

/** The deduction and all that it is made of, each once. */
export function nodesOf(whole: Deduction): Deduction[] {
  const nodes = new Set([whole]);
  for (const { parts } of nodes) for (const { deduction } of parts) nodes.add(deduction);
  return [...nodes];
}
