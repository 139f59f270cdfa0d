/** What each part of a checked proof term proves, and from what. */

import type { TermProof, TermRow, TermRule } from "../core/evidence.js";
import { isLax, type Logic } from "../core/logics.js";
import { PLAIN_MODALITY } from "../core/modalities.js";
import { readRows } from "../core/rows.js";
import { type FormulaTable, Kind, TRUE } from "../core/table.js";

export interface Judgement {
  readonly formula: number;
  /** Its free variables, and whether each is needed as valid. */
  readonly free: ReadonlyMap<number, boolean>;
}

/** How many parts a term has, where that is not one. */
const PARTS: Partial<Record<TermRule, number>> = {
  variable: 0,
  unit: 0,
  pair: 2,
  apply: 2,
  "let-box": 2,
  "let-dia": 2,
  case: 3,
};

/** The kernel reads no more than the rule needs, so no more is taken on trust. */
export const partsOf = ({ rule, from }: TermRow): number[] =>
  PARTS[rule] === 0 ? [] : (from ?? []).slice(0, PARTS[rule] ?? 1);

/** Also gives the formula of each variable. */
export function judgementsOf(
  proof: TermProof,
  table: FormulaTable,
  logic: Logic,
): { judgements: Judgement[]; types: number[] } {
  const formulas = readRows(proof.formulas, table);
  const types = proof.variables.map((row) => formulas[row]);
  const judgements: Judgement[] = [];
  for (const row of proof.terms) {
    const { rule, variables = [], formula, modality = PLAIN_MODALITY } = row;
    table.budget.work(100);
    const parts = partsOf(row).map((part) => judgements[part]);
    const free = new Map<number, boolean>(rule === "variable" ? [[variables[0], false]] : []);
    for (const [at, part] of parts.entries()) {
      table.budget.work(10 * part.free.size);
      const bound =
        rule === "fun" ? variables[0] : rule === "pair" || rule === "apply" ? undefined : variables[at - 1];
      const dropsContext = rule === "box" || (rule === "let-dia" && at === 1 && !isLax(logic, modality));
      for (const [variable, valid] of part.free) {
        if (variable !== bound) free.set(variable, valid || dropsContext || free.get(variable) === true);
      }
    }
    const [first, second] = parts.map((part) => part.formula);
    const proved = (): number => {
      if (rule === "absurd" || rule === "left" || rule === "right") return formulas[formula as number];
      if (rule === "variable") return types[variables[0]];
      if (rule === "unit") return TRUE;
      if (rule === "pair") return table.make(Kind.And, first, second);
      if (rule === "fun") return table.make(Kind.Implies, types[variables[0]], first);
      if (rule === "box" || rule === "dia")
        return table.make(rule === "box" ? Kind.Box : Kind.Diamond, first, table.modality(modality));
      if (rule === "first") return table.left[first];
      return rule === "second" || rule === "apply" ? table.right[first] : second;
    };
    judgements.push({ formula: proved(), free });
  }
  return { judgements, types };
}
