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
 *   [m]A     Δ, [m]: A; Γ ⊢ C                     any
 *   ⟨m⟩A     Δ/m; A ⊢ C, or in PLL Δ; Γ, A ⊢ C    a diamond ⟨n⟩ with m ⊑ n
 *   A⁺       Δ; Γ, A ⊢ C                          any; only where the signs have a polarity
 *
 * [m]: A is in the Δ of the modality m. Δ/m has the axioms, and the Δ of each modality that subsumes m.
 */

import type { Budget } from "../../core/budget.js";
import { type FormulaTable, Kind } from "../../core/table.js";
import { boxesAround } from "./boxes.js";
import { HYPOTHESIS, Sign, signed } from "./signs.js";
import { blurs, type Thread, threadsFrom, twigsOf } from "./threads.js";

export interface DerivedRule {
  /** Its place among the problem's rules. */
  readonly number: number;
  readonly hypothesis: number;
  /** Whether the hypothesis is in Δ. */
  readonly valid: boolean;
  /** Whose Δ that is, unless no rule drops the hypothesis. */
  readonly modality?: number;
  /** Each once. */
  readonly twigs: readonly number[];
  readonly head: number;
  /** Whether it ends in a positive formula, which it puts into Γ. */
  readonly blurs: boolean;
  readonly thread: Thread;
}

type Outline = Pick<DerivedRule, "hypothesis" | "valid" | "modality" | "twigs" | "head" | "blurs">;

const keyOf = ({ hypothesis, valid, modality, twigs, head, blurs }: Outline): string =>
  `${hypothesis} ${valid} ${modality} ${head} ${blurs} ${twigs.toSorted((a, b) => a - b)}`;

/** The numbers that rules are shown with, from 1. A rule has that of its first place in the lists, taken in order. */
export function numbering(...lists: (readonly DerivedRule[])[]): (rule: Outline) => number {
  const numbers = new Map<string, number>();
  for (const key of lists.flat().map(keyOf)) if (!numbers.has(key)) numbers.set(key, numbers.size + 1);
  return (rule) => numbers.get(keyOf(rule)) as number;
}

const RULE_BYTES = 200;

type Context = Pick<DerivedRule, "valid" | "modality">;

/** Where a hypothesis can be that has these signs, and is the body of boxes of these modalities. */
function contextsOf(signs: number, modalities: readonly number[]): Context[] {
  const contexts: Context[] = signs & Sign.True ? [{ valid: false, modality: undefined }] : [];
  if (signs & Sign.Valid && modalities.length === 0) contexts.push({ valid: true, modality: undefined });
  for (const modality of modalities) contexts.push({ valid: true, modality });
  return contexts;
}

/** Threads with the same hypothesis, twigs and head are one rule. */
export function deriveRules(table: FormulaTable, signs: readonly number[], budget: Budget): DerivedRule[] {
  const rules: DerivedRule[] = [];
  const boxes = boxesAround(table, signs);
  for (const hypothesis of signed(signs, HYPOTHESIS)) {
    const contexts = contextsOf(signs[hypothesis], boxes.get(hypothesis));
    const seen = new Set<string>();
    for (const thread of threadsFrom(hypothesis, table, budget, signs)) {
      const head = thread.stoup;
      if (table.kind[head] === Kind.Atom && (signs[head] & Sign.Goal) === 0) continue;
      const met = twigsOf(thread);
      const twigs = [...new Set(met)];
      budget.work(100 + 20 * met.length);
      const key = `${head} ${twigs.toSorted((a, b) => a - b)}`;
      if (seen.has(key)) continue;
      seen.add(key);
      for (const { valid, modality } of contexts) {
        budget.claim(RULE_BYTES + 16 * twigs.length);
        rules.push({
          number: rules.length,
          hypothesis,
          valid,
          modality,
          twigs,
          head,
          blurs: blurs(thread, signs),
          thread,
        });
      }
    }
  }
  return rules;
}
