/** Finds out whether worlds that were built with too few paths still refute the problem once they are closed. */

import {
  type Budget,
  type Countermodel,
  conditionsOf,
  endOf,
  Frame,
  isModal,
  Kind,
  type Problem,
  subformulasOf,
} from "../../src/toolkit.js";

/** Pre: the model has the successors that seriality asks for. */
export function refutes(problem: Problem, { worlds, access }: Countermodel, budget: Budget): boolean {
  const { table } = problem;
  const frame = new Frame(conditionsOf(problem), budget);
  for (const _ of worlds) frame.addWorld();
  for (const [name, pairs] of Object.entries(access)) {
    for (const [from, to] of pairs) frame.connect(from, 2 * table.modality(name), to);
  }
  frame.close();

  const values: boolean[][] = [];
  const holdsAt = (formula: number, world: number): boolean => {
    const [kind, left, right] = [table.kind[formula], table.left[formula], table.right[formula]];
    if (kind <= Kind.Atom)
      return kind === Kind.Atom ? worlds[world].includes(table.atomName(formula)) : kind === Kind.True;
    const [a, b] = [values[left][world], values[right][world]];
    return kind === Kind.And ? a && b : kind === Kind.Or ? a || b : !a || b;
  };
  /** From the witnesses of a box or a diamond back to the worlds that see one, and for a group on from those. */
  const modalValues = (formula: number): boolean[] => {
    const isBox = table.kind[formula] === Kind.Box;
    const members = table.members(table.right[formula]);
    const letters = table.lettersOf(table.right[formula]).map((letter) => letter ^ 1);
    const own = worlds.map(() => isBox);
    const seen = [...worlds.keys()].filter((world) => values[table.left[formula]][world] !== isBox);
    for (const world of seen) {
      for (const letter of letters) {
        for (const edge of frame.along(world, letter)) {
          const seer = endOf(edge, letter);
          if (members && own[seer] === isBox) seen.push(seer);
          own[seer] = !isBox;
        }
      }
    }
    return own;
  };
  for (const formula of subformulasOf(problem)) {
    budget.work(10 * worlds.length);
    budget.claim(8 * worlds.length);
    values[formula] = isModal(table.kind[formula])
      ? modalValues(formula)
      : worlds.map((_, world) => holdsAt(formula, world));
  }
  return (
    !values[problem.formula][0] &&
    problem.premises.every((premise) => values[premise][0]) &&
    problem.axioms.every((axiom) => !values[axiom].includes(false))
  );
}
