/**
 * The rule of LC, S4.3 and K4.3 (Sonobe 1975; Goré 1994). Suppose that a world refutes the conclusion. Each *demand* in
 * it, a ⊃ or □ on the right or a ◇ on the left, has a witness. The witnesses lie on one line, so one of them is the
 * first: each other is that world, or is seen by it. That world refutes the premise for its own demand.
 *
 *   Γ, Aᵢ ⊢ Bᵢ, A₁ ⊃ B₁, …, Aₙ ⊃ Bₙ   for each i
 *  ────────────────────────────────────────────── in LC
 *           Γ ⊢ A₁ ⊃ B₁, …, Aₙ ⊃ Bₙ, Δ
 *
 *   Γ, □Γ, Aᵢ, ◇A₁, …, ◇Aₙ ⊢ Δ, ◇Δ   for each i
 *  ───────────────────────────────────────────── in S4.3; K4.3 has A ∨ ◇A for each ◇A above
 *             □Γ, ◇A₁, …, ◇Aₙ ⊢ ◇Δ
 *
 * A □B on the right is the dual of ◇A on the left, with B ∧ □B in K4.3.
 */

import type { Problem } from "../../core/calculus.js";
import { fails, holds } from "../../core/signed.js";
import { isModal, Kind } from "../../core/table.js";
import { ensure } from "../refusal.js";
import { type Cases, isLeft, type Sequent } from "../sequent.js";

export function linear({ table, logic }: Problem, sequent: Sequent, principal: number): Cases {
  const { kind, left, right } = table;
  const isReflexive = logic.conditions.includes("reflexive");
  const common: number[] = [];
  const cases: Sequent[] = [];
  for (const signed of sequent) {
    const formula = signed >> 1;
    const body = 2 * left[formula] + (signed & 1);
    if (logic.constructive) {
      if (kind[formula] === Kind.Implies && !isLeft(signed))
        cases.push([holds(left[formula]), fails(right[formula])]);
      if (kind[formula] === Kind.Implies || isLeft(signed)) common.push(signed);
    } else if (kind[formula] === (isLeft(signed) ? Kind.Diamond : Kind.Box)) {
      cases.push([body]);
      const join = isLeft(signed) ? Kind.Or : Kind.And;
      common.push(isReflexive ? signed : 2 * table.make(join, left[formula], formula) + (signed & 1));
    } else if (isModal(kind[formula])) common.push(signed, body);
  }
  ensure(cases.length > 0 && sequent.some((signed) => signed >> 1 === principal), "the rule needs a demand");
  return { common, cases };
}
