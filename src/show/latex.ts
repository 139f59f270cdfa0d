/** A proof for a paper: a tree for the package bussproofs if it is small, and else numbered lines. */

import type { Problem } from "../core/calculus.js";
import type { LabelledProof, LemmaProof, Proof, Rule, TermProof, TermRule } from "../core/evidence.js";
import { isLax } from "../core/logics.js";
import { readRows } from "../core/rows.js";
import { CONVERSE, FALSE, type FormulaTable, Kind, PLAIN_MODALITY } from "../core/table.js";
import { judgementsOf, partsOf } from "./judgements.js";
import { justificationOf } from "./justification.js";
import { type Layout, render, sidesOfIff } from "./render.js";
import { joined } from "./text.js";

interface Inference {
  readonly conclusion: string;
  readonly label: string;
  readonly from: readonly number[];
}

const MOST_IN_A_TREE = 30;
/** About as many symbols as fit across a page. */
const WIDEST_TREE = 110;
const MOST_LINES = 2000;
const LONGEST_FORMULA = 5000;
const ARITIES = ["Unary", "Unary", "Binary", "Trinary", "Quaternary", "Quinary"];

// biome-ignore format: grouped by kind of proof
const LABELS: Partial<Record<Rule | TermRule, string>> = {
  definition: "def", "implies-right": "$\\supset$R", "box-right": "$\\Box$R", "diamond-left": "$\\Diamond$L", nu: "$\\nu$", pi: "$\\pi$",
  variable: "hyp", unit: "$\\top$I", absurd: "$\\bot$E", pair: "$\\land$I", first: "$\\land$E$_1$", second: "$\\land$E$_2$",
  left: "$\\lor$I$_1$", right: "$\\lor$I$_2$", case: "$\\lor$E", fun: "$\\supset$I", apply: "$\\supset$E",
  box: "$\\Box$I", "let-box": "$\\Box$E", dia: "$\\Diamond$I", "let-dia": "$\\Diamond$E",
};

/** A name with anything unusual in it is set in typewriter type, where each ASCII character has its own code. */
function nameText(name: string): string {
  if (/^[A-Za-z](_?\d+)?$/.test(name)) return name.replace(/_?(\d+)/, "_{$1}");
  if (/^[A-Za-z0-9]+$/.test(name)) return `\\mathit{${name}}`;
  return `\\texttt{${name.replace(/[^\p{L}\p{N}(),.\u0080-\u{10ffff}]/gu, (each) => (each === " " ? "\\ " : `\\symbol{${each.charCodeAt(0)}}`))}}`;
}

function modalityText(name: string): string {
  return name.startsWith(CONVERSE)
    ? `{${nameText(name.slice(1))}^-}`
    : /^\d+$/.test(name)
      ? name
      : nameText(name);
}

function formulaText(table: FormulaTable, root: number): string {
  const [LOOSE, ARROW, JUNCTION, TIGHT] = [1, 2, 3, 4];
  const layout: Layout = (formula) => {
    const [kind, left, right] = [table.kind[formula], table.left[formula], table.right[formula]];
    const sides = sidesOfIff(table, formula);
    if (sides) return [LOOSE, [[sides[0], JUNCTION], " \\equiv ", [sides[1], JUNCTION]]];
    if (kind <= Kind.Atom)
      return [
        TIGHT,
        [kind === Kind.Atom ? nameText(table.atomName(formula)) : kind === Kind.True ? "\\top" : "\\bot"],
      ];
    if (kind === Kind.Implies)
      return right === FALSE
        ? [TIGHT, ["\\lnot ", [left, TIGHT]]]
        : [ARROW, [[left, JUNCTION], " \\supset ", [right, ARROW]]];
    if (kind < Kind.Box)
      return [
        JUNCTION,
        [
          [left, TIGHT],
          kind === Kind.And ? " \\land " : " \\lor ",
          [right, table.kind[right] === kind ? JUNCTION : TIGHT],
        ],
      ];
    const name = table.modalityNames[right];
    return [
      TIGHT,
      [
        `${kind === Kind.Box ? "\\Box" : "\\Diamond"}${name === PLAIN_MODALITY ? "" : `_{${modalityText(name)}}`} `,
        [left, TIGHT],
      ],
    ];
  };
  const text = render(root, layout, table.budget, LONGEST_FORMULA);
  if (text.length >= LONGEST_FORMULA) throw new RangeError("too large");
  return text;
}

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
  const { judgements, types } = judgementsOf(proof, table, isLax(logic));
  const opened = new Set(
    proof.terms.flatMap(({ rule, variables = [] }) => (rule === "let-box" ? variables : [])),
  );
  const assumed = new Set(
    proof.terms.flatMap(({ rule, variables = [] }) =>
      rule === "let-box" || rule === "variable" ? [] : variables,
    ),
  );
  const outer = judgements[judgements.length - 1].free;
  return judgements.map(({ formula, free }, at) => {
    const isValid = ([variable, valid]: [number, boolean]): boolean =>
      valid || (!assumed.has(variable) && (outer.get(variable) ?? opened.has(variable)));
    const context = (valid: boolean): string =>
      [...free]
        .filter((each) => isValid(each) === valid)
        .map(([variable]) => formulaText(table, types[variable]))
        .join(",\\; ");
    const contexts = logic.system?.hasBox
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
  const sizes: number[] = [];
  for (const { from } of inferences)
    sizes.push(from.length < ARITIES.length ? from.reduce((sum, at) => sum + sizes[at], 1) : Infinity);
  const widths: number[] = [];
  for (const { conclusion, from } of inferences) {
    problem.table.budget.expect(4 * conclusion.length);
    const own = conclusion.replace(/\\symbol\{\d+\}|\\[A-Za-z]+/g, "x").replace(/[\s{}_\\]/g, "").length + 8;
    widths.push(
      Math.max(
        own,
        from.reduce((sum, at) => sum + widths[at], 0),
      ),
    );
  }
  if (sizes[sizes.length - 1] > MOST_IN_A_TREE || widths[widths.length - 1] > WIDEST_TREE) {
    const lines = inferences.map(
      ({ conclusion, label, from }, at) =>
        `  ${at + 1}.\\quad & ${conclusion} && \\text{${label} ${from.map((each) => each + 1).join(", ")}}`,
    );
    return `% \\usepackage{amsmath, amssymb}\n{\\allowdisplaybreaks\n\\begin{align*}\n${joined(lines, " \\\\\n", problem.table.budget)}\n\\end{align*}}`;
  }
  const tree = (at: number): string[] => {
    const { conclusion, label, from } = inferences[at];
    return [
      ...(from.length === 0 ? ["\\AxiomC{}"] : from.flatMap(tree)),
      `\\RightLabel{\\scriptsize ${label}}\\${ARITIES[from.length]}InfC{$${conclusion}$}`,
    ];
  };
  return `% \\usepackage{amsmath, amssymb, bussproofs}\n\\begin{prooftree}\n  ${tree(inferences.length - 1).join("\n  ")}\n\\end{prooftree}`;
}
