/**
 * The rules of the constructive logics. Where the conclusion fails, some later or accessible world refutes the premise.
 * Γ/m is what crosses the modality m: the bodies of the boxes [n] with m ⊑ n in CK and CT, those boxes themselves in IS4,
 * and all of Γ in PLL.
 */

import type { Problem } from "../../core/calculus.js";
import { type System, systemOf } from "../../core/logics.js";
import { fails, holds } from "../../core/signed.js";
import { isSubsumedIn } from "../../core/subsuming.js";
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
 *      Γ/m ⊢ A
 *  ─────────────── □R
 *   Γ ⊢ [m]A, Δ
 */
export function boxRight(problem: Problem, sequent: Sequent, principal: number): Sequent {
  const { kind, left } = problem.table;
  ensure(kind[principal] === Kind.Box && sequent.includes(fails(principal)), "□R concludes a box");
  return [...crossing(problem, sequent, principal), fails(left[principal])];
}

/**
 *      Γ/m, A ⊢ C               Γ/m, A ⊢ ⟨n⟩C
 *  ─────────────────  CK, CT   ─────────────────  IS4, PLL    ◇L, for m ⊑ n. The right side is ⟨n⟩C alone.
 *   Γ, ⟨m⟩A ⊢ ⟨n⟩C              Γ, ⟨m⟩A ⊢ ⟨n⟩C
 *
 * Some later world has no Rₙ-successor with C. It has an Rₘ-successor with A, which is an Rₙ-successor too. So C fails
 * there, and if Rₙ is transitive, so does ⟨n⟩C.
 */
export function diamondLeft(problem: Problem, sequent: Sequent, principal: number): Sequent {
  const { kind, left } = problem.table;
  const goals = sequent.filter((signed) => !isLeft(signed));
  const goal = goals[0] >> 1;
  ensure(kind[principal] === Kind.Diamond && sequent.includes(holds(principal)), "◇L opens a diamond");
  ensure(
    goals.length === 1 && kind[goal] === Kind.Diamond && subsumes(problem, goal, principal),
    "◇L concludes one diamond, of a modality that subsumes the one opened",
  );
  const kept = keeps(problem, goal) === "bodies" ? left[goal] : goal;
  return [...crossing(problem, sequent, principal), holds(left[principal]), fails(kept)];
}

/** Γ/m, for the modality m of the principal formula: what holds at every world that Rₘ reaches from a later one. */
function crossing(problem: Problem, sequent: Sequent, principal: number): Sequent {
  const { kind, left } = problem.table;
  const kept = keeps(problem, principal);
  const hypotheses = sequent.filter(isLeft);
  if (kept === "all") return hypotheses;
  const boxes = hypotheses.filter(
    (signed) => kind[signed >> 1] === Kind.Box && subsumes(problem, signed >> 1, principal),
  );
  return kept === "boxes" ? boxes : boxes.map((signed) => holds(left[signed >> 1]));
}

const keeps = ({ table, logic }: Problem, modal: number): System["keeps"] | undefined =>
  systemOf(logic, table.modalityNames[table.right[modal]])?.keeps;

/** Does the one formula's modality subsume the other's? Then the two have one system. */
function subsumes(problem: Problem, one: number, other: number): boolean {
  const { right } = problem.table;
  return isSubsumedIn(problem, right[other], right[one]);
}
