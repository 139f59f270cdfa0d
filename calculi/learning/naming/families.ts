/** Finds many boxes and diamonds whose bodies are made of a few letters: atoms, or boxes and diamonds of their own. */

import { type Budget, Groups, hasCompounds, isBinary, isModal, Kind, TUNING } from "../../../src/toolkit.js";
import { askedOf } from "../forms.js";
import type { NormalForms } from "../simplify.js";

/** Modal formulas of one modality and one modal depth. */
export interface Family {
  readonly modality: number;
  readonly members: readonly number[];
  readonly letters: readonly number[];
}

export function familiesOf(normal: NormalForms, budget: Budget): Family[] {
  if (hasCompounds(normal.problem)) return [];
  const { table } = normal.problem;
  const { kind, left, right, modalityNames } = table;
  const { mostLetters, mostNodes, fewest, valuationsPerBox } = TUNING.naming;
  const depths = table.column(0);
  // Counted as a tree, down to the letters.
  const nodes = table.column(1);
  const groups = new Groups<number>();
  for (const formula of table.subformulas(normal.roots(askedOf(normal.problem)).map((root) => root >> 1))) {
    budget.work(20);
    if (isBinary(kind[formula])) {
      depths[formula] = Math.max(depths[left[formula]], depths[right[formula]]);
      nodes[formula] = Math.min(mostNodes, 1 + nodes[left[formula]] + nodes[right[formula]]);
    } else if (isModal(kind[formula])) {
      depths[formula] = 1 + depths[left[formula]];
      if (nodes[left[formula]] < mostNodes)
        groups.add(depths[formula] * modalityNames.length + right[formula], formula);
    }
  }
  return [...groups.keys()].flatMap((key) => {
    const members = groups.get(key);
    if (members.length < fewest) return [];
    const letters = new Set<number>();
    const open = members.map((member) => left[member]);
    while (open.length > 0 && letters.size <= mostLetters) {
      const formula = open.pop() as number;
      budget.work(10);
      if (isBinary(kind[formula])) open.push(left[formula], right[formula]);
      else if (kind[formula] >= Kind.Atom) letters.add(formula);
    }
    const isWorthIt =
      letters.size > 0 &&
      letters.size <= mostLetters &&
      members.length > letters.size &&
      members.length * valuationsPerBox >= 2 ** letters.size;
    return isWorthIt ? [{ modality: key % modalityNames.length, members, letters: [...letters] }] : [];
  });
}
