/** A checked proof, for a paper. */

import type { Problem } from "../../core/calculus.js";
import type { LabelledProof, LemmaProof, Proof, Rule, TermProof, TermRule } from "../../core/evidence.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { readRows } from "../../core/rows.js";
import type { FormulaTable } from "../../core/table.js";
import { hasAgents, hasValidContext } from "../../core/terms.js";
import { judgementsOf, partsOf } from "../judgements.js";
import { justificationOf } from "../justification.js";
import { joined } from "../text.js";
import { formulaText, modalityText, validFor } from "./formula.js";
import { type Inference, numberedLines, proofTree, withPackages } from "./inferences.js";

const MOST_LINES = 2000;

// biome-ignore format: grouped by kind of proof
const LABELS: Partial<Record<Rule | TermRule, string>> = {
  definition: "def", "implies-right": "$\\supset$R", "box-right": "$\\Box$R", "diamond-left": "$\\Diamond$L", nu: "$\\nu$", pi: "$\\pi$",
  loeb: 'L\\"ob', grz: "Grz",
  variable: "hyp", unit: "$\\top$I", absurd: "$\\bot$E", pair: "$\\land$I", first: "$\\land$E$_1$", second: "$\\land$E$_2$",
  left: "$\\lor$I$_1$", right: "$\\lor$I$_2$", case: "$\\lor$E", fun: "$\\supset$I", apply: "$\\supset$E",
  box: "$\\Box$I", "let-box": "$\\Box$E", dia: "$\\Diamond$I", "let-dia": "$\\Diamond$E",
};

function ofLemmas(proof: LemmaProof | LabelledProof, table: FormulaTable): Inference[] {
  const formulas = readRows(proof.formulas, table);
  const item = (row: number): string => {
    if (proof.format === "lemmas") return formulaText(table, formulas[row]);
    const [world, what, to] = proof.facts[row];
    return typeof what === "number"
      ? `w_{${world}} : ${formulaText(table, formulas[what])}`
      : `w_{${world}} R_{${modalityText(what)}} w_{${to}}`;
  };
  const side = (rows: readonly number[]): string =>
    joined([...new Set(rows)].map(item), ",\\; ", table.budget);
  return proof.lemmas.map(({ rule, left, right }, at) => {
    const { condition, from } = justificationOf(proof, at);
    return {
      conclusion: `${side(left)} \\vdash ${side(right)}`,
      label: rule === "cut" && from.length === 0 ? "id" : (LABELS[rule] ?? condition ?? rule),
      from,
    };
  });
}

/** Each judgement shows the hypotheses that it needs, and Δ only in IS4. */
function ofTerms(proof: TermProof, { table, logic }: Problem): Inference[] {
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
  const hypothesis = (variable: number, valid: boolean): string => {
    const modality = valid && isMarked ? opened.get(variable) : undefined;
    return (modality === undefined ? "" : validFor(modality)) + formulaText(table, types[variable]);
  };
  return judgements.map(({ formula, free }, at) => {
    const isValid = ([variable, valid]: [number, boolean]): boolean =>
      valid || (!assumed.has(variable) && (outer.get(variable) ?? opened.has(variable)));
    const context = (valid: boolean): string =>
      [...free]
        .filter((each) => isValid(each) === valid)
        .map(([variable]) => hypothesis(variable, valid))
        .join(",\\; ");
    const contexts = hasValid
      ? `${context(true) || "\\cdot"}\\,;\\; ${context(false) || "\\cdot"}`
      : context(false);
    const { rule } = proof.terms[at];
    return {
      conclusion: `${contexts} \\vdash ${formulaText(table, formula)}`,
      label: LABELS[rule] as string,
      from: partsOf(proof.terms[at]),
    };
  });
}

/** Nothing if the proof is too large for a paper. */
export function latexProof(proof: Proof, problem: Problem): string | undefined {
  if ((proof.format === "terms" ? proof.terms : proof.lemmas).length > MOST_LINES) return undefined;
  let inferences: Inference[];
  try {
    inferences = proof.format === "terms" ? ofTerms(proof, problem) : ofLemmas(proof, problem.table);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  const { budget } = problem.table;
  return withPackages(proofTree(inferences, budget) ?? numberedLines(inferences, budget));
}
