/**
 * Derived rules (Heilala and Pientka, section 7). Each focused thread that a proof of the problem could use
 * is run once, before the search, and becomes one rule:
 *
 *   Δ; Γ ⊢ twig   …   Δ; Γ ⊢ twig     trunks
 *  ──────────────────────────────────────────    with the hypothesis in Γ, or in Δ
 *                  Δ; Γ ⊢ C
 *
 *   head     trunks                               C
 *   P        none                                 P
 *   ⊥        none                                 any
 *   A ∨ B    Δ; Γ, A ⊢ C  and  Δ; Γ, B ⊢ C        any
 *   □A       Δ, A; Γ ⊢ C                          any
 *   ◇A       Δ; A ⊢ C                             a diamond
 */

import type { Budget } from "../../core/budget.js";
import { type FormulaTable, Kind } from "../../core/table.js";
import { HYPOTHESIS, Sign, signed } from "./signs.js";
import { type Thread, threadsFrom, twigsOf } from "./threads.js";

export interface DerivedRule {
  /** Its place among the problem's rules. */
  readonly number: number;
  readonly hypothesis: number;
  /** Whether the hypothesis is in Δ. */
  readonly valid: boolean;
  /** Each once. */
  readonly twigs: readonly number[];
  readonly head: number;
  readonly thread: Thread;
}

const RULE_BYTES = 200;

/** Threads with the same hypothesis, twigs and head are one rule. */
export function deriveRules(table: FormulaTable, signs: readonly number[], budget: Budget): DerivedRule[] {
  const rules: DerivedRule[] = [];
  for (const hypothesis of signed(signs, HYPOTHESIS)) {
    const seen = new Set<string>();
    for (const thread of threadsFrom(hypothesis, table, budget)) {
      const head = thread.stoup;
      if (table.kind[head] === Kind.Atom && (signs[head] & Sign.Goal) === 0) continue;
      const met = twigsOf(thread);
      const twigs = [...new Set(met)];
      budget.work(100 + 20 * met.length);
      const key = `${head} ${twigs.toSorted((a, b) => a - b)}`;
      if (seen.has(key)) continue;
      seen.add(key);
      for (const sign of [Sign.True, Sign.Valid]) {
        if ((signs[hypothesis] & sign) === 0) continue;
        budget.claim(RULE_BYTES + 16 * twigs.length);
        rules.push({ number: rules.length, hypothesis, valid: sign === Sign.Valid, twigs, head, thread });
      }
    }
  }
  return rules;
}
