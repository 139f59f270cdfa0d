/** A checked proof, for a paper. */

import type { Problem } from "../../core/calculus.js";
import type { LabelledProof, LemmaProof, Proof, Rule, TermProof, TermRule } from "../../core/evidence.js";
import type { Piece, Step } from "../../core/figure.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { readRows } from "../../core/rows.js";
import type { FormulaTable } from "../../core/table.js";
import { hasAgents, hasValidContext } from "../../core/terms.js";
import { judgementsOf, partsOf } from "../judgements.js";
import { justificationOf } from "../justification.js";
import { figuresLatex } from "./figures.js";

const MOST_LINES = 2000;
const MOST_IN_A_TREE = 30;

// biome-ignore format: grouped by kind of proof
const LABELS: Partial<Record<Rule | TermRule, string>> = {
  definition: "def", "implies-right": "⊃R", "box-right": "□R", "diamond-left": "◇L", nu: "ν", pi: "π", loeb: "Löb", grz: "Grz",
  variable: "hyp", unit: "⊤I", absurd: "⊥E", pair: "∧I", first: "∧E₁", second: "∧E₂",
  left: "∨I₁", right: "∨I₂", case: "∨E", fun: "⊃I", apply: "⊃E",
  box: "□I", "let-box": "□E", dia: "◇I", "let-dia": "◇E",
};

const listed = (items: readonly Piece[][]): Piece[] =>
  items.flatMap((item, at) => (at > 0 ? [", ", ...item] : item));

function ofLemmas(proof: LemmaProof | LabelledProof, table: FormulaTable): Step[] {
  const formulas = readRows(proof.formulas, table);
  const item = (row: number): Piece[] => {
    if (proof.format === "lemmas") return [formulas[row]];
    const [world, what, to] = proof.facts[row];
    return typeof what === "number"
      ? [`w${world}: `, formulas[what]]
      : [`w${world}`, { modality: table.modality(what) }, `w${to}`];
  };
  const side = (rows: readonly number[]): Piece[] => listed([...new Set(rows)].map(item));
  return proof.lemmas.map(({ rule, left, right }, at) => {
    const { condition, from } = justificationOf(proof, at);
    return {
      line: [...side(left), " ⊢ ", ...side(right)],
      rule: rule === "cut" && from.length === 0 ? "id" : (LABELS[rule] ?? condition ?? rule),
      from,
    };
  });
}

/** Each judgement shows the hypotheses that it needs, and Δ only in IS4. */
function ofTerms(proof: TermProof, { table, logic }: Problem): Step[] {
  const { judgements, types } = judgementsOf(proof, table, logic);
  const opened = new Map(
    proof.terms.flatMap(({ rule, variables = [], modality = PLAIN_MODALITY }) =>
      rule === "let-box" ? [[variables[0], modality]] : [],
    ),
  );
  const assumed = new Set(
    proof.terms.flatMap(({ rule, variables = [] }) =>
      rule === "let-box" || rule === "variable" ? [] : variables,
    ),
  );
  const outer = judgements[judgements.length - 1].free;
  const [hasValid, isMarked] = [hasValidContext(logic), hasAgents(table)];
  const hypothesis = (variable: number, valid: boolean): Piece[] => {
    const modality = valid && isMarked ? opened.get(variable) : undefined;
    return [...(modality === undefined ? [] : [{ validFor: table.modality(modality) }]), types[variable]];
  };
  return judgements.map(({ formula, free }, at) => {
    const isValid = ([variable, valid]: [number, boolean]): boolean =>
      valid || (!assumed.has(variable) && (outer.get(variable) ?? opened.has(variable)));
    const context = (valid: boolean): Piece[] => {
      const own = [...free].filter((each) => isValid(each) === valid);
      return own.length === 0 && hasValid
        ? ["·"]
        : listed(own.map(([variable]) => hypothesis(variable, valid)));
    };
    return {
      line: [...(hasValid ? [...context(true), "; "] : []), ...context(false), " ⊢ ", formula],
      rule: LABELS[proof.terms[at].rule],
      from: partsOf(proof.terms[at]),
    };
  });
}

/** Nothing if the proof is too large for a paper. */
export function latexProof(proof: Proof, problem: Problem): string | undefined {
  if ((proof.format === "terms" ? proof.terms : proof.lemmas).length > MOST_LINES) return undefined;
  const steps = proof.format === "terms" ? ofTerms(proof, problem) : ofLemmas(proof, problem.table);
  return figuresLatex([{ layout: steps.length > MOST_IN_A_TREE ? "list" : "tree", steps }], problem.table);
}
