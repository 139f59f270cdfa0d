/** What a lemma takes, and in which order. One that was stated in Coq or Lean keeps its binders, so that it can stand in its place. */

import type { Asked } from "../../core/explanation.js";
import { Kind } from "../../core/table.js";

/** An atom, or the hypothesis at a place among the premises and then the axioms. */
export interface Slot {
  readonly atom?: number;
  readonly place?: number;
  readonly isImplicit?: boolean;
}

/** Atoms that the statement does not bind come first, as they are `mentioned`, and such hypotheses last. */
export function slotsOf(
  { table, premises, axioms, parameters = [] }: Asked,
  mentioned: ReadonlyMap<number, unknown>,
): Slot[] {
  const own = parameters.map(
    ({ binds, isImplicit }): Slot =>
      typeof binds === "string" ? { atom: table.atom(binds), isImplicit } : { place: binds, isImplicit },
  );
  const bound = new Set(parameters.map(({ binds }) => binds));
  const atoms = [...mentioned.keys()].filter(
    (each) => table.kind[each] === Kind.Atom && !bound.has(table.atomName(each)),
  );
  const places = [...premises.concat(axioms).keys()].filter((place) => !bound.has(place));
  return [...atoms.map((atom) => ({ atom })), ...own, ...places.map((place) => ({ place }))];
}

/** Neighbouring atoms of one kind share a binder. */
export function runsOf(slots: readonly Slot[]): Slot[][] {
  const runs: Slot[][] = [];
  for (const [at, slot] of slots.entries()) {
    const { atom, isImplicit } = slots[at - 1] ?? {};
    if (atom !== undefined && slot.atom !== undefined && !isImplicit === !slot.isImplicit)
      runs.at(-1)?.push(slot);
    else runs.push([slot]);
  }
  return runs;
}
