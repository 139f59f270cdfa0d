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

/** The variable that a term binds in its part at this place. */
export function boundIn({ rule, variables }: TermRow, place: number): number | undefined {
  if (rule === "fun") return variables?.[0];
  return place > 0 && rule !== "pair" && rule !== "apply" ? variables?.[place - 1] : undefined;
}

/** May that part rest only on what is valid? */
export const isStrictIn = ({ rule, modality }: TermRow, place: number, logic: Logic): boolean =>
  rule === "box" || (rule === "let-dia" && place === 1 && !isLax(logic, modality));

/** `rows` has the formula of each row of the proof's table. */
export function formulasOf(proof: TermProof, rows: readonly number[], table: FormulaTable): number[] {
  const formulas: number[] = [];
  const proved = (row: TermRow): number => {
    const { rule, variables = [], formula, modality = PLAIN_MODALITY } = row;
    const [first, second] = partsOf(row).map((part) => formulas[part]);
    if (rule === "absurd" || rule === "left" || rule === "right") return rows[formula as number];
    if (rule === "variable") return rows[proof.variables[variables[0]]];
    if (rule === "unit") return TRUE;
    if (rule === "pair") return table.make(Kind.And, first, second);
    if (rule === "fun") return table.make(Kind.Implies, rows[proof.variables[variables[0]]], first);
    if (rule === "box" || rule === "dia")
      return table.make(rule === "box" ? Kind.Box : Kind.Diamond, first, table.modality(modality));
    if (rule === "first") return table.left[first];
    return rule === "second" || rule === "apply" ? table.right[first] : second;
  };
  for (const row of proof.terms) {
    table.budget.work(100);
    formulas.push(proved(row));
  }
  return formulas;
}

/** Also gives the formula of each variable. */
export function judgementsOf(
  proof: TermProof,
  table: FormulaTable,
  logic: Logic,
): { judgements: Judgement[]; types: number[] } {
  const rows = readRows(proof.formulas, table);
  const judgements: Judgement[] = [];
  for (const [at, formula] of formulasOf(proof, rows, table).entries()) {
    const row = proof.terms[at];
    const free = new Map<number, boolean>(
      row.rule === "variable" ? [[row.variables?.[0] as number, false]] : [],
    );
    for (const [place, part] of partsOf(row).entries()) {
      table.budget.work(100 + 10 * judgements[part].free.size);
      const [bound, isStrict] = [boundIn(row, place), isStrictIn(row, place, logic)];
      for (const [variable, valid] of judgements[part].free) {
        if (variable !== bound) free.set(variable, valid || isStrict || free.get(variable) === true);
      }
    }
    judgements.push({ formula, free });
  }
  return { judgements, types: proof.variables.map((row) => rows[row]) };
}
