/** What a lemma takes, and in which order. One that was stated in Coq or Lean keeps its binders, so that it can stand in its place. */

import type { Asked } from "../../core/explanation.js";
import type { Inference } from "../../core/labels.js";
import { Kind } from "../../core/table.js";

/** An atom, or the hypothesis at a place among the premises and then the axioms. */
export interface Slot {
  readonly atom?: number;
  readonly place?: number;
  readonly inference?: Inference;
}

/** Atoms that the statement does not bind come first, as they are `mentioned`, and such hypotheses last. */
export function slotsOf(
  { table, premises, axioms, parameters = [] }: Asked,
  mentioned: ReadonlyMap<number, unknown>,
): Slot[] {
  const own = parameters.map(
    ({ binds, inference }): Slot =>
      typeof binds === "string" ? { atom: table.atom(binds), inference } : { place: binds, inference },
  );
  const bound = new Set(parameters.map(({ binds }) => binds));
  const atoms = [...mentioned.keys()].filter(
    (each) => table.kind[each] === Kind.Atom && !bound.has(table.atomName(each)),
  );
  const places = [...premises.concat(axioms).keys()].filter((place) => !bound.has(place));
  return [...atoms.map((atom) => ({ atom })), ...own, ...places.map((place) => ({ place }))];
}

/** Neighbouring atoms of one kind share a binder, but for instances, of which a binder has one. */
export function runsOf(slots: readonly Slot[]): Slot[][] {
  const runs: Slot[][] = [];
  for (const [at, slot] of slots.entries()) {
    const { atom, inference } = slots[at - 1] ?? {};
    if (
      atom !== undefined &&
      slot.atom !== undefined &&
      inference === slot.inference &&
      inference !== "instance"
    )
      runs.at(-1)?.push(slot);
    else runs.push([slot]);
  }
  return runs;
}
