/** The rules of the classical modal logics, apart from their frame axioms. */

import type { Problem } from "../../core/calculus.js";
import { isSerial } from "../../core/frames.js";
import { instancesFor } from "../../core/logics.js";
import { partOf } from "../../core/parts.js";
import { fails, holds } from "../../core/signed.js";
import { FALSE, isModal, Kind } from "../../core/table.js";
import { ensure } from "../refusal.js";
import { isLeft, type Sequent } from "../sequent.js";

/**
 *      Γ, A ⊢ Δ              Γ ⊢ A, Δ
 *  ───────────────       ─────────────── K    All of one modality. The principal formula's witness would refute
 *   □Γ, ◇A ⊢ ◇Δ           □Γ ⊢ □A, ◇Δ         the premise.
 */
export function ruleK({ table }: Problem, sequent: Sequent, principal: number): Sequent {
  const { kind, left, right } = table;
  const witness = kind[principal] === Kind.Diamond ? holds(principal) : fails(principal);
  ensure(
    isModal(kind[principal]) && sequent.includes(witness),
    "K needs a ◇ on the left or a □ on the right",
  );
  const universal = (signed: number): boolean =>
    kind[signed >> 1] === (isLeft(signed) ? Kind.Box : Kind.Diamond) &&
    right[signed >> 1] === right[principal];
  return [witness, ...sequent.filter(universal)].map((signed) => 2 * left[signed >> 1] + (signed & 1));
}

/** □⊥ ⊢, for a serial modality: every world sees one, and ⊥ fails there. */
export function serial({ table, logic }: Problem, sequent: Sequent, principal: number): undefined {
  const isBlind = table.kind[principal] === Kind.Box && table.left[principal] === FALSE;
  ensure(isBlind && sequent.includes(holds(principal)), "seriality refutes a box of false");
  ensure(!table.members(table.right[principal]), "seriality is that of one modality, not of a group");
  const letter = table.letterOf(table.right[principal]);
  const part = partOf(logic, table.modalityNames[letter >> 1], table.budget);
  ensure(
    instancesFor(part, table, [letter >> 1]).some((each) => isSerial(each) && each.demands[0] === letter),
    `the modality is not serial in ${logic.name}`,
  );
}
