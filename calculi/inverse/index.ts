/**
 * The inverse method in MJᶠ (Heilala and Pientka, section 6). A thread grows one rule at a time, through
 * focused sequents that are kept and subsumed like any other. The stoup ▷¹ will drop into Γ, and ▷² into Δ:
 *
 *   Δ₁; Γ₁ ↦ A   Δ₂; Γ₂ ▷ⁱ B ↦ C          Δ; Γ ▷ⁱ Aⱼ ↦ C           Δ; Γ ▷¹ A ↦ C         Δ; Γ ▷² A ↦ C
 *  ────────────────────────────── ⊃L   ───────────────────── ∧L   ─────────────── ch₁   ─────────────── ch₂
 *   Δ₁, Δ₂; Γ₁, Γ₂ ▷ⁱ A ⊃ B ↦ C         Δ; Γ ▷ⁱ A₁ ∧ A₂ ↦ C         Δ; Γ, A ↦ C           Δ, A; Γ ↦ C
 *
 * The stoup ▷¹ A has the number 2A, and ▷² A the number 2A + 1.
 */

import {
  type Calculus,
  type Derivation,
  Derivations,
  type Focused,
  ForwardSearch,
  Groups,
  hasTerms,
  type Kept,
  Kind,
  Sign,
  STOUP,
  signed,
  term,
} from "../../src/toolkit.js";

class Inverse extends ForwardSearch {
  /** The stoups that a stoup leads to, and the implications in a stoup by their antecedent. */
  private readonly parents = new Groups<number>();
  private readonly byAntecedent = new Groups<number>();

  constructor(derivations: Derivations) {
    super(derivations);
    const { kind, left, right } = derivations.table;
    for (const formula of signed(derivations.signs, STOUP)) {
      if (kind[formula] !== Kind.And && kind[formula] !== Kind.Implies) continue;
      derivations.budget.work(100);
      for (const stoup of this.stoupsOf(formula)) {
        this.parents.add(2 * right[formula] + (stoup & 1), stoup);
        if (kind[formula] === Kind.Implies) this.byAntecedent.add(left[formula], stoup);
        else if (left[formula] !== right[formula]) this.parents.add(2 * left[formula] + (stoup & 1), stoup);
      }
    }
  }

  protected closed(head: number, focused: Focused): void {
    for (const stoup of this.stoupsOf(head)) this.add(focused, stoup);
  }

  protected givenFocused(rest: Kept<Focused>): void {
    const { derivations } = this;
    const { kind, left } = derivations.table;
    const formula = rest.stoup >> 1;
    const valid = (rest.stoup & 1) === 1;
    if (derivations.signs[formula] & (valid ? Sign.Valid : Sign.True)) {
      this.add(derivations.choose(this.hypothesis(formula, valid), rest));
    }
    for (const parent of this.parents.get(rest.stoup)) {
      if (kind[parent >> 1] === Kind.Implies) {
        for (const twig of this.withGoal(left[parent >> 1])) this.impliesLeft(parent, twig, rest);
      } else {
        const rule = left[parent >> 1] === formula ? "first" : "second";
        this.add(
          { goal: rest.goal, needs: rest.needs, eliminate: (major) => term(rule, [major]), rest },
          parent,
        );
      }
    }
  }

  protected givenTwig(twig: Derivation): void {
    for (const stoup of this.byAntecedent.get(twig.goal)) {
      const consequent = 2 * this.derivations.table.right[stoup >> 1] + (stoup & 1);
      for (const rest of this.withStoup(consequent)) this.impliesLeft(stoup, twig, rest);
    }
  }

  private impliesLeft(stoup: number, twig: Derivation, rest: Focused): void {
    const needs = this.contexts.join(twig.needs, rest.needs);
    this.add(
      { goal: rest.goal, needs, eliminate: (major) => term("apply", [major, twig.term]), rest },
      stoup,
    );
  }

  private stoupsOf(formula: number): number[] {
    const signs = this.derivations.signs[formula];
    return [
      ...(signs & Sign.TrueStoup ? [2 * formula] : []),
      ...(signs & Sign.ValidStoup ? [2 * formula + 1] : []),
    ];
  }
}

export const inverse: Calculus = {
  name: "inverse",
  summary: "saturates forward in the focused calculus, with subsumption",
  supports: ({ logic }) => hasTerms(logic),
  decides: () => true,
  search(problem, budget) {
    const derivations = new Derivations(problem, budget);
    return derivations.outcome(new Inverse(derivations).run(), derivations.ruleInstances());
  },
};
