/** Natural deduction terms as a search builds them, and their flat form as evidence. */

import type { Budget } from "../../core/budget.js";
import {
  EVIDENCE_VERSION,
  SECOND_VERSION,
  type TermProof,
  type TermRow,
  type TermRule,
} from "../../core/evidence.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import type { FormulaTable } from "../../core/table.js";
import { FormulaRows } from "./rows.js";

/** Variables are told apart by identity. */
export interface Variable {
  readonly formula: number;
}

export interface Term {
  readonly rule: TermRule;
  readonly parts: readonly Term[];
  readonly variables?: readonly Variable[];
  readonly formula?: number;
  /** That of the box or the diamond which it makes or opens. By default it is the plain one. */
  readonly modality?: number;
}

/** `formula` is what the term proves. It is kept only for the rules whose parts do not settle it. */
export function term(
  rule: TermRule,
  parts: readonly Term[],
  variables?: readonly Variable[],
  formula?: number,
  modality?: number,
): Term {
  const stated = rule === "left" || rule === "right" || rule === "absurd";
  return { rule, parts, variables, formula: stated ? formula : undefined, modality };
}

const ROW_BYTES = 250;

/** A term that stands in several places is written once. */
export function termProof(root: Term, table: FormulaTable, budget: Budget): TermProof {
  const rows = new FormulaRows(table);
  const terms: TermRow[] = [];
  const variables: number[] = [];
  const places = new Map<Term | Variable, number>();
  const numberOf = (variable: Variable): number => {
    if (!places.has(variable)) places.set(variable, variables.push(rows.row(variable.formula)) - 1);
    return places.get(variable) as number;
  };
  const stack = [root];
  while (stack.length > 0) {
    budget.work(50);
    const top = stack[stack.length - 1];
    const unwritten = top.parts.find((part) => !places.has(part));
    if (unwritten) {
      stack.push(unwritten);
      continue;
    }
    budget.claim(ROW_BYTES);
    const row: TermRow = { rule: top.rule };
    if (top.parts.length > 0) row.from = top.parts.map((part) => places.get(part) as number);
    if (top.variables) row.variables = top.variables.map(numberOf);
    if (top.formula !== undefined) row.formula = rows.row(top.formula);
    const modality = top.modality === undefined ? PLAIN_MODALITY : table.modalityNames[top.modality];
    if (modality !== PLAIN_MODALITY) row.modality = modality;
    places.set(stack.pop() as Term, terms.push(row) - 1);
  }
  const version = terms.some(({ modality }) => modality !== undefined) ? SECOND_VERSION : EVIDENCE_VERSION;
  return { format: "terms", version, formulas: rows.rows, variables, terms };
}
