/** A calculus takes each formula apart down to its atoms. This drops the steps that only put one together again. */

import type { Budget } from "../../core/budget.js";
import type { TermProof, TermRow, TermRule } from "../../core/evidence.js";

/** The η-contractions, and a ⊥E that gives ⊥. */
export function tidied(proof: TermProof, budget: Budget): TermProof {
  const terms: TermRow[] = [];
  /** Equal terms are one row. */
  const rows = new Map<string, number>();
  /** By row: the variables that it mentions. */
  const mentions: Set<number>[] = [];
  const part = (at: number, rule: TermRule, place: number = 0): number | undefined =>
    terms[at].rule === rule ? terms[at].from?.[place] : undefined;
  const isVariable = (at: number | undefined, variable: number): boolean =>
    at !== undefined && terms[at].rule === "variable" && terms[at].variables?.[0] === variable;

  const contracted = ({
    rule,
    from = [],
    variables = [],
    formula,
    modality,
  }: TermRow): number | undefined => {
    const [[first, second], [x]] = [from, variables];
    if (rule === "absurd") return proof.formulas[formula as number][0] === "false" ? first : undefined;
    if (rule === "pair")
      return part(first, "first") === part(second, "second") ? part(first, "first") : undefined;
    if (rule === "fun") {
      const head = part(first, "apply");
      return head !== undefined && isVariable(part(first, "apply", 1), x) && !mentions[head].has(x)
        ? head
        : undefined;
    }
    if (rule !== "let-box" && rule !== "let-dia") return undefined;
    const body = part(second, rule === "let-box" ? "box" : "dia");
    return isVariable(body, x) && terms[second].modality === modality ? first : undefined;
  };
  const entered = (row: TermRow): number => {
    const key = JSON.stringify(row);
    if (!rows.has(key)) {
      rows.set(key, terms.push(row) - 1);
      mentions.push(
        new Set([...(row.variables ?? []), ...(row.from ?? []).flatMap((each) => [...mentions[each]])]),
      );
    }
    return rows.get(key) as number;
  };

  const places: number[] = [];
  for (const given of proof.terms) {
    const row = { ...given, from: given.from?.map((each) => places[each]) };
    places.push(contracted(row) ?? entered(row));
    budget.work(200 + 10 * (mentions.at(-1)?.size ?? 0));
  }
  return { ...proof, terms: terms.slice(0, (places.at(-1) as number) + 1) };
}
