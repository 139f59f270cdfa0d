/** The rules of IPC, IS4 and PLL. Where the conclusion fails, some later or accessible world refutes the premise. */

import type { Problem } from "../../core/calculus.js";
import { systemOf } from "../../core/logics.js";
import { fails, holds } from "../../core/signed.js";
import { Kind } from "../../core/table.js";
import { ensure } from "../refusal.js";
import { isLeft, type Sequent } from "../sequent.js";

/**
 *     Γ, A ⊢ B
 *  ─────────────── ⊃R    Δ is dropped: it need not fail where A holds.
 *   Γ ⊢ A ⊃ B, Δ
 */
export function impliesRight({ table }: Problem, sequent: Sequent, principal: number): Sequent {
  const { kind, left, right } = table;
  ensure(
    kind[principal] === Kind.Implies && sequent.includes(fails(principal)),
    "⊃R concludes an implication",
  );
  const premise = sequent.filter(isLeft);
  premise.push(holds(left[principal]), fails(right[principal]));
  return premise;
}

/**
 *       □Γ ⊢ A
 *  ───────────────── □R
 *   □Γ, Γ′ ⊢ □A, Δ
 */
export function boxRight(problem: Problem, sequent: Sequent, principal: number): Sequent {
  const { kind, left } = problem.table;
  ensure(kind[principal] === Kind.Box && sequent.includes(fails(principal)), "□R concludes a box");
  return [...lasting(problem, sequent, principal), fails(left[principal])];
}

/**
 *     □Γ, A ⊢ ◇C
 *  ────────────────── ◇L    The right side is ◇C alone. PLL keeps Γ′ too.
 *   □Γ, Γ′, ◇A ⊢ ◇C
 */
export function diamondLeft(problem: Problem, sequent: Sequent, principal: number): Sequent {
  const { kind, left, right } = problem.table;
  const goals = sequent.filter((signed) => !isLeft(signed));
  const goal = goals[0] >> 1;
  ensure(kind[principal] === Kind.Diamond && sequent.includes(holds(principal)), "◇L opens a diamond");
  ensure(
    goals.length === 1 && kind[goal] === Kind.Diamond && right[goal] === right[principal],
    "◇L concludes one diamond",
  );
  return [...lasting(problem, sequent, principal), holds(left[principal]), goals[0]];
}

/** The hypotheses that hold too at the worlds which the principal formula's modality reaches. */
function lasting({ table, logic }: Problem, sequent: Sequent, principal: number): Sequent {
  const { kind, right, modalityNames } = table;
  const keeps = systemOf(logic, modalityNames[right[principal]])?.keeps;
  const isOwnBox = (formula: number): boolean =>
    kind[formula] === Kind.Box && right[formula] === right[principal];
  return sequent.filter(
    (signed) => isLeft(signed) && (keeps === "all" || (keeps === "boxes" && isOwnBox(signed >> 1))),
  );
}
