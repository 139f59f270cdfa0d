/**
 * The rules of GL and Grz. Their frames are transitive, finite and without cycles, so among the worlds that witness the
 * principal formula there is a last one. Each rule is K, with what else holds at that world.
 */

import type { Problem } from "../../core/calculus.js";
import { fails, holds } from "../../core/signed.js";
import { Kind } from "../../core/table.js";
import type { Sequent } from "../sequent.js";
import { ruleK } from "./classical.js";

/**
 *    Γ, A ⊢ ◇A, Δ          Γ, □A ⊢ A, Δ
 *  ───────────────       ─────────────── loeb    The last witness does not see itself, so it sees none.
 *   □Γ, ◇A ⊢ ◇Δ           □Γ ⊢ □A, ◇Δ
 */
export function loeb(problem: Problem, sequent: Sequent, principal: number): Sequent {
  const isBox = problem.table.kind[principal] === Kind.Box;
  return [...ruleK(problem, sequent, principal), isBox ? holds(principal) : fails(principal)];
}

/**
 *   Γ, □(◇A ⊃ A), A ⊢ Δ       Γ, □(A ⊃ □A) ⊢ A, Δ
 *  ─────────────────────     ───────────────────── grz    A world after the last witness sees none.
 *      □Γ, ◇A ⊢ ◇Δ               □Γ ⊢ □A, ◇Δ
 */
export function grz(problem: Problem, sequent: Sequent, principal: number): Sequent {
  const { table } = problem;
  const premise = ruleK(problem, sequent, principal);
  const body = table.left[principal];
  const [first, second] = table.kind[principal] === Kind.Box ? [body, principal] : [principal, body];
  return [
    ...premise,
    holds(table.make(Kind.Box, table.make(Kind.Implies, first, second), table.right[principal])),
  ];
}
