/**
 * A *point* gives each atom one value for all worlds. Call a formula *true* in a model if it holds at every world, and
 * *false* if it holds only at the fallible ones. Where the atoms are so, some formulas are true or false by their form
 * alone, in every model of every logic, as in Kleene's three-valued tables. That is the syntactic locality of
 * Cuenca Grau, Horrocks, Kazakov and Sattler (JAIR 2008), at any point in place of the empty one.
 *
 * □⊤ is true, and a classical ◇⊥ is false. Any other box or diamond has the value of its body if the model meets the
 * *sides* ◇⊤, ¬□⊥ and ¬◇⊥ at every world. The ⊥ of minimal logic is like an atom that nothing is known of.
 */

import type { Logic } from "../../core/logics.js";
import type { Stored } from "../../core/stored.js";
import { isModal, Kind } from "../../core/table.js";

/** The *grounds* of a value are atoms, and this, which stands for the sides. */
export const SIDES = -1;

const [NO, OPEN, YES] = [-1, 0, 1];

export class Point {
  private readonly values: number[];

  constructor(
    readonly logic: Logic,
    readonly stored: Stored,
    /** The atoms that are true. */
    readonly truths: ReadonlySet<number>,
  ) {
    this.values = stored.table.column(OPEN);
  }

  /** Are the roots true in each model that has the known grounds? Pre: these are their `partsOf`. */
  settles(
    parts: readonly number[],
    isKnown: (ground: number) => boolean,
    roots: readonly number[] = parts.slice(-1),
  ): boolean {
    const { values, logic } = this;
    const { kind, left, right } = this.stored.table;
    for (const formula of parts) {
      let value: number;
      const own = kind[formula];
      if (own === Kind.Atom) value = !isKnown(formula) ? OPEN : this.truths.has(formula) ? YES : NO;
      else if (own < Kind.Atom) value = own === Kind.True ? YES : logic.minimal ? OPEN : NO;
      else if (isModal(own)) {
        value = values[left[formula]];
        const isPlain = own === Kind.Box ? value === YES : value === NO && !logic.constructive;
        if (!isPlain && !isKnown(SIDES)) value = OPEN;
      } else {
        const [a, b] = [values[left[formula]], values[right[formula]]];
        value = own === Kind.And ? Math.min(a, b) : Math.max(own === Kind.Or ? a : OPEN - a, b);
      }
      values[formula] = value;
    }
    return roots.every((root) => values[root] === YES);
  }
}
