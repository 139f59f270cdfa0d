/**
 * The inverse method in MJᶠ (Heilala and Pientka, section 6). A thread grows one rule at a time, through
 * focused sequents that are kept and subsumed like any other. The stoup ▷¹ will drop into Γ, and ▷² into Δ:
 *
 *   Δ₁; Γ₁ ↦ A   Δ₂; Γ₂ ▷ⁱ B ↦ C          Δ; Γ ▷ⁱ Aⱼ ↦ C           Δ; Γ ▷¹ A ↦ C         Δ; Γ ▷² A ↦ C
 *  ────────────────────────────── ⊃L   ───────────────────── ∧L   ─────────────── ch₁   ─────────────── ch₂
 *   Δ₁, Δ₂; Γ₁, Γ₂ ▷ⁱ A ⊃ B ↦ C         Δ; Γ ▷ⁱ A₁ ∧ A₂ ↦ C         Δ; Γ, A ↦ C           Δ, A; Γ ↦ C
 *
 *    Δ; Γ, A ↦ C
 *  ─────────────── blur    for a positive A, where it is a part of another formula. It serves both stoups.
 *   Δ; Γ ▷ A ↦ C
 */

import {
  type Calculus,
  choiceName,
  type Derivation,
  Derivations,
  type Focused,
  ForwardSearch,
  forwardFigure,
  Groups,
  hasValidContext,
  type Kept,
  Kind,
  keepsFocus,
  type Origin,
  outcomeOf,
  type Piece,
  PLAIN_MODALITY_ONLY,
  Sign,
  STOUP,
  sharedArePositive,
  signed,
  term,
  UNFOCUSED,
  type Uses,
} from "../../src/toolkit.js";

/** A stoup has the number 4A + its sort. */
const [TRUE_STOUP, VALID_STOUP, BLURRED] = [0, 1, 2];

class Inverse extends ForwardSearch {
  /** The stoups that a stoup leads to, and the implications in a stoup by their antecedent. */
  private readonly parents = new Groups<number>();
  private readonly byAntecedent = new Groups<number>();
  private readonly hasValid = hasValidContext(this.derivations.problem.logic);

  constructor(derivations: Derivations) {
    super(derivations);
    const { kind, left, right } = derivations.table;
    for (const formula of signed(derivations.signs, STOUP)) {
      if (!keepsFocus(kind[formula])) continue;
      derivations.budget.work(100);
      for (const stoup of this.stoupsOf(formula)) {
        this.parents.add(this.part(stoup, right[formula]), stoup);
        if (kind[formula] === Kind.Implies) this.byAntecedent.add(left[formula], stoup);
        else if (left[formula] !== right[formula]) this.parents.add(this.part(stoup, left[formula]), stoup);
      }
    }
  }

  written(stoup: number): Piece[] {
    return [` ▷${this.hasValid ? ["¹", "²", ""][stoup & 3] : ""} `, stoup >> 2];
  }

  protected closed(head: number, focused: Focused, origin: Origin): void {
    for (const stoup of origin.rule === "blur" ? [4 * head + BLURRED] : this.stoupsOf(head))
      this.kept.add(focused, stoup, origin);
  }

  protected givenFocused(given: Kept<Focused>, isNew: boolean): void {
    const { derivations, kept } = this;
    const { kind, left } = derivations.table;
    const [formula, sort, rest] = [given.stoup >> 2, given.stoup & 3, given.derivation];
    const valid = sort === VALID_STOUP;
    if (isNew && sort !== BLURRED && derivations.signs[formula] & (valid ? Sign.Valid : Sign.True)) {
      const rule = choiceName(derivations.problem.logic, valid);
      this.add(derivations.choose(this.hypothesis(formula, valid), rest), {
        rule,
        from: [given],
        hypothesis: formula,
      });
    }
    for (const parent of this.parents.get(given.stoup)) {
      if (kind[parent >> 2] === Kind.Implies) {
        const twigs = kept.shelf(UNFOCUSED, left[parent >> 2]);
        for (const { partner, uses } of kept.extend([{ uses: given.uses }], twigs, rest.goal, parent))
          this.impliesLeft(parent, partner as Kept<Derivation>, given, uses);
      } else if (isNew) {
        const [rule, name] =
          left[parent >> 2] === formula ? (["first", "∧L₁"] as const) : (["second", "∧L₂"] as const);
        const focused: Focused = {
          goal: rest.goal,
          needs: rest.needs,
          eliminate: (major) => term(rule, [major]),
          rest,
        };
        kept.add(focused, parent, { rule: name, from: [given] }, given.uses);
      }
    }
  }

  protected givenTwig(twig: Kept<Derivation>): void {
    const { kept } = this;
    for (const stoup of this.byAntecedent.get(twig.derivation.goal)) {
      for (const shelf of kept.shelvesOf(this.part(stoup, this.derivations.table.right[stoup >> 2])))
        for (const { partner, uses } of kept.extend([{ uses: twig.uses }], shelf, shelf.goal, stoup))
          this.impliesLeft(stoup, twig, partner as Kept<Focused>, uses);
    }
  }

  private impliesLeft(stoup: number, twig: Kept<Derivation>, focused: Kept<Focused>, uses: Uses): void {
    const [argument, rest] = [twig.derivation, focused.derivation];
    const needs = this.contexts.join(argument.needs, rest.needs);
    const derivation: Focused = {
      goal: rest.goal,
      needs,
      eliminate: (major) => term("apply", [major, argument.term]),
      rest,
    };
    this.kept.add(derivation, stoup, { rule: "⊃L", from: [twig, focused] }, uses);
  }

  /** The stoup above this one, which has a part of its formula. */
  private part(stoup: number, formula: number): number {
    return 4 * formula + (this.derivations.signs[formula] & Sign.Positive ? BLURRED : stoup & 3);
  }

  private stoupsOf(formula: number): number[] {
    const signs = this.derivations.signs[formula];
    return [
      ...(signs & Sign.TrueStoup ? [4 * formula + TRUE_STOUP] : []),
      ...(signs & Sign.ValidStoup ? [4 * formula + VALID_STOUP] : []),
    ];
  }
}

export const inverse: Calculus = {
  name: "inverse",
  summary: "saturates forward in the focused calculus, with polarities and subsumption",
  ...PLAIN_MODALITY_ONLY,
  search(problem, budget) {
    const search = new Inverse(new Derivations(problem, budget, sharedArePositive(problem.table)));
    return outcomeOf(search, search.derivations.ruleInstances(), () =>
      forwardFigure(search, { stoup: (stoup) => search.written(stoup) }),
    );
  },
};
