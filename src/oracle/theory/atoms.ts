/** The atoms of a formula, with the signs that they have in it. */

import { type FormulaTable, Kind } from "../../core/table.js";
import { SignedTree } from "../../core/tree.js";

/** The signed atoms below a signed formula, from left to right, but for those to which the way has been `seen`. */
export function signedAtoms(table: FormulaTable, root: number, seen: Set<number> = new Set()): number[] {
  const tree = new SignedTree(table, true);
  const atoms: number[] = [];
  const stack = [root];
  for (let signed = stack.pop(); signed !== undefined; signed = stack.pop()) {
    table.budget.work(20);
    if (seen.has(signed)) continue;
    seen.add(signed);
    if (table.kind[signed >> 1] === Kind.Atom) atoms.push(signed);
    else stack.push(...tree.parts(signed).reverse());
  }
  return atoms;
}
