/** Finds the lemmas that do the work of a proof, and makes each a proof of one formula. The kernel checks that anew. */

import type { Problem } from "../../core/calculus.js";
import type { Lemma, LemmaProof } from "../../core/evidence.js";
import { renumbered } from "../../core/rows.js";
import { FALSE, Kind } from "../../core/table.js";
import { FormulaRows } from "../../search/evidence/rows.js";
import { inOrder } from "../../search/evidence/support.js";
import { TUNING } from "./tuning.js";

/**
 * The places of fit lemmas that rest on `long` proofs. It goes down from the last lemma for as long as nearly all the work
 * lies below one premise, since a lemma further down has less of the question in it.
 */
export function landmarksOf(
  lemmas: readonly Lemma[],
  long: number,
  isFit: (lemma: Lemma) => boolean,
): number[] {
  /** By lemma: the steps and citations of its proof as a tree, up to `long`. */
  const lengths: number[] = [];
  for (const { from = [] } of lemmas)
    lengths.push(
      Math.min(
        long,
        from.reduce((sum, premise) => sum + 1 + lengths[premise], 1),
      ),
    );
  const isLong = (place: number): boolean => lengths[place] === long;
  const found = new Set<number>();
  const starts = new Set([lemmas.length - 1].filter(isLong));
  for (const start of starts) {
    let best: number | undefined;
    let below = [start];
    for (let passed = 0; below.length === 1 && passed < long / 2; ) {
      const { from = [] } = lemmas[below[0]];
      if (isFit(lemmas[below[0]])) best = below[0];
      below = [...new Set(from.filter(isLong))];
      for (const premise of from) passed += isLong(premise) ? 1 : lengths[premise];
    }
    if (best === undefined) for (const place of below) starts.add(place);
    else if (found.add(best).size === TUNING.lemmasPerProof) break;
  }
  return [...found];
}

/** The lemma Γ ⊢ Δ as the formula Γ ⊃ ⋁Δ, with its proof. `formulas` has the formula of each of the proof's rows. */
export function asTheorem(
  { table, logic }: Problem,
  { lemmas: all, version }: LemmaProof,
  formulas: readonly number[],
  last: number,
): { formula: number; proof: LemmaProof } {
  const rows = new FormulaRows(table);
  const places = new Map<number, number>();
  const lemmas = inOrder([last], (place) => all[place].from ?? []).map((place, at) => {
    table.budget.work(100);
    places.set(place, at);
    return renumbered(
      all[place],
      (row) => rows.row(formulas[row]),
      (earlier) => places.get(earlier) as number,
    );
  });
  const add = (lemma: Lemma): number => lemmas.push(renumbered(lemma, (formula) => rows.row(formula))) - 1;
  const define = (formula: number, left: number[], right: number[]): number =>
    add({ rule: "definition", formula, left, right });

  const [left, right] = [all[last].left, all[last].right].map((side) => side.map((row) => formulas[row]));
  let formula = right.pop() ?? FALSE;
  const from = [lemmas.length - 1];
  for (const other of right) {
    const either = table.make(Kind.Or, other, formula);
    from.unshift(define(either, [other], [either]), define(either, [formula], [either]));
    formula = either;
  }
  let step = add({ rule: "cut", left, right: [formula], from });
  for (let first = left.pop(); first !== undefined; first = left.pop()) {
    const whole = table.make(Kind.Implies, first, formula);
    const sides = { left, right: [whole] };
    step = logic.constructive
      ? add({ rule: "implies-right", formula: whole, ...sides, from: [step] })
      : add({
          rule: "cut",
          ...sides,
          from: [define(whole, [], [first, whole]), define(whole, [formula], [whole]), step],
        });
    formula = whole;
  }
  return { formula, proof: { format: "lemmas", version, formulas: rows.rows, lemmas } };
}
