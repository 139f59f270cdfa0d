/** The rules of common knowledge. [G]⁺A holds if A does after one or more steps, each by a member m of G. */

import type { Problem } from "../../core/calculus.js";
import { fails, holds } from "../../core/signed.js";
import { isModal, Kind } from "../../core/table.js";
import { ensure } from "../refusal.js";
import type { Cases, Sequent } from "../sequent.js";

/**
 *   [G]⁺A ⊢ [m]A        ⟨m⟩A ⊢ ⟨G⟩⁺A
 *   [G]⁺A ⊢ [m][G]⁺A    ⟨m⟩⟨G⟩⁺A ⊢ ⟨G⟩⁺A    A step by m, alone or before others, is a way of G.
 */
export function unfold({ table }: Problem, sequent: Sequent, principal: number): undefined {
  const { kind, left, right } = table;
  const members = isModal(kind[principal]) ? table.members(right[principal]) : undefined;
  const whole = kind[principal] === Kind.Box ? holds(principal) : fails(principal);
  const isStep = (signed: number, formula: number = signed >> 1): boolean =>
    (signed & 1) !== (whole & 1) &&
    kind[formula] === kind[principal] &&
    members?.includes(right[formula]) === true &&
    (left[formula] === principal || left[formula] === left[principal]);
  ensure(sequent.includes(whole) && sequent.some((signed) => isStep(signed)), "it is no step of the group");
}

/**
 *   J ⊢ [m]J   for each m of G
 *  ──────────────────────────── induction    J holds after the first step, and every further step keeps it.
 *   [m₁]J, …, [mₖ]J ⊢ [G]⁺J
 */
export function induction({ table }: Problem, sequent: Sequent, principal: number): Cases {
  const members = table.kind[principal] === Kind.Box ? table.members(table.right[principal]) : undefined;
  ensure(members !== undefined && sequent.includes(fails(principal)), "induction concludes common knowledge");
  const invariant = table.left[principal];
  const boxes = members.map((member) => table.make(Kind.Box, invariant, member));
  const given = new Set(sequent);
  ensure(
    boxes.every((box) => given.has(holds(box))),
    "induction needs the first step of each member",
  );
  return { common: [holds(invariant)], cases: boxes.map((box) => [fails(box)]) };
}
