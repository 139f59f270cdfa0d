/** A short list of lemmas for a person: one sequent a line, with its rule. */

import type { LabelledProof, Lemma, LemmaProof } from "../core/evidence.js";
import { readRows } from "../core/rows.js";
import type { FormulaTable } from "../core/table.js";
import { columns } from "./columns.js";
import { formulaText, modalityText } from "./formula.js";
import { justificationOf } from "./justification.js";

const MOST_LEMMAS = 40;
const WIDEST_SEQUENT = 120;

/** Nothing if the proof is too large to read. */
export function lemmaLines(proof: LemmaProof | LabelledProof, table: FormulaTable): string[] | undefined {
  const isWide = ({ left, right }: Lemma): boolean =>
    new Set(left).size + new Set(right).size > WIDEST_SEQUENT;
  if (proof.lemmas.length > MOST_LEMMAS || proof.lemmas.some(isWide)) return undefined;
  const formulas = readRows(proof.formulas, table);
  const formula = (row: number): string => formulaText(table, formulas[row], WIDEST_SEQUENT);
  const item = (row: number): string => {
    if (proof.format === "lemmas") return formula(row);
    const [world, what, to] = proof.facts[row];
    return typeof what === "number"
      ? `w${world}: ${formula(what)}`
      : `w${world} -${modalityText(what)}-> w${to}`;
  };
  const side = (rows: readonly number[]): string => [...new Set(rows)].map(item).join(", ");
  const rows = proof.lemmas.map((lemma, index) => [
    `${index + 1}.`.padStart(`${proof.lemmas.length}.`.length),
    `${side(lemma.left)} |- ${side(lemma.right)}`.trim(),
    justification(proof, index),
  ]);
  return rows.some(([, sequent]) => sequent.length > WIDEST_SEQUENT) ? undefined : columns(rows);
}

function justification(proof: LemmaProof | LabelledProof, at: number): string {
  const { rule } = proof.lemmas[at];
  const { condition, from } = justificationOf(proof, at);
  if (rule === "cut" && from.length === 0) return "identity";
  return `${condition ?? rule} ${from.map((lemma) => lemma + 1).join(", ")}`;
}
