/** A table that outlives the calls which use it. A call takes a few formulas from it, and pays for those alone. */

import type { Budget } from "./budget.js";
import { type FormulaTable, isBinary, isModal, Kind } from "./table.js";

export class Stored {
  /** By formula: the last walk that met it, and its latest copy. Neither means anything after that walk. */
  private readonly walks: number[];
  private readonly copies: number[];
  private walk = 0;

  constructor(readonly table: FormulaTable) {
    this.walks = table.column(0);
    this.copies = table.column(0);
  }

  /** The subformulas of the roots, each once, parts before the whole. Beyond the `most`, it gives more than that many of them. */
  partsOf(roots: readonly number[], budget: Budget, most: number = Infinity): number[] {
    const { kind, left, right } = this.table;
    const { walks } = this;
    const walk = ++this.walk;
    const parts: number[] = [];
    const stack = roots.toReversed();
    while (stack.length > 0) {
      if (parts.length + stack.length > most) return parts.concat(stack);
      const formula = stack[stack.length - 1];
      budget.work(10);
      if (kind[formula] > Kind.Atom && walks[left[formula]] !== walk) stack.push(left[formula]);
      else if (isBinary(kind[formula]) && walks[right[formula]] !== walk) stack.push(right[formula]);
      else {
        if (walks[formula] !== walk) parts.push(formula);
        walks[stack.pop() as number] = walk;
      }
    }
    return parts;
  }

  /** The same formulas in another table. */
  copy(roots: readonly number[], into: FormulaTable): number[] {
    const { table, copies } = this;
    for (const formula of this.partsOf(roots, into.budget)) {
      const [kind, left, right] = [table.kind[formula], table.left[formula], table.right[formula]];
      if (isBinary(kind)) copies[formula] = into.make(kind, copies[left], copies[right]);
      else if (isModal(kind))
        copies[formula] = into.make(kind, copies[left], into.modality(table.modalityNames[right]));
      else copies[formula] = kind === Kind.Atom ? into.atom(table.atomName(formula)) : formula;
    }
    return roots.map((root) => copies[root]);
  }
}
