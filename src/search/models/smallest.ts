/**
 * A countermodel with the fewest worlds, in any logic: the solver is asked for one of 1, 2, 3… worlds. Among those of the
 * first size that has any, it seeks the fewest worlds at which ⊥ holds, then the fewest pairs, and then the fewest true atoms.
 * Its effort is bounded, and is the same on any machine.
 */

import type { Budget } from "../../core/budget.js";
import type { Problem } from "../../core/calculus.js";
import type { Countermodel } from "../../core/evidence.js";
import { Kind } from "../../core/table.js";
import { PAUSED, Solver } from "../sat/solver.js";
import { TUNING } from "../tuning.js";
import { Grounding } from "./grounding.js";
import { numberWorlds } from "./numbering.js";
import { type Translation, translate } from "./translation.js";

/** `known` is the size of a countermodel at hand. Nothing if the effort ran out before one was found that is as good. */
export function smallestModel(problem: Problem, known: number): Countermodel | undefined {
  return bySize(problem, known, TUNING.fewestWorlds.effort, (grounding, translation, first) => {
    const { values, isLeast } = sparsest(grounding, translation, first);
    return isLeast || grounding.worlds < known ? grounding.countermodel(values) : undefined;
  });
}

/** Any countermodel of the first size that has one, if that is found within the effort. */
export const modelOfAtMost = (problem: Problem, most: number, effort: number): Countermodel | undefined =>
  bySize(problem, most, effort, (grounding, _, values) => grounding.countermodel(values));

function bySize(
  problem: Problem,
  most: number,
  effort: number,
  modelOf: (grounding: Grounding, translation: Translation, values: Int8Array) => Countermodel | undefined,
): Countermodel | undefined {
  const { table, logic } = problem;
  const { budget } = table;
  const { share, formulaCost } = TUNING.fewestWorlds;
  const end = budget.effort() + effort;
  let cost = formulaCost * (table.size + logic.specific.length);
  let translation: Translation | undefined;
  for (let worlds = 1; worlds <= most && budget.effort() + cost < end; worlds++) {
    const found = budget.temporarily(() => {
      translation ??= translate(problem, true);
      const start = budget.effort();
      const grounding = new Grounding(translation, worlds);
      numberWorlds(grounding, problem, translation);
      const solver = solverOf(grounding, budget);
      cost = (budget.effort() - start) * ((worlds + 1) / worlds) ** 3;
      const answer = solver.solveUntil(budget.effort() + share * (end - budget.effort()), []);
      return answer === undefined ? modelOf(grounding, translation, solver.values) : undefined;
    });
    if (found) return found;
  }
  return undefined;
}

function solverOf({ variables, clauses }: Grounding, budget: Budget): Solver {
  const solver = new Solver(variables, { learn: () => 0 }, budget);
  for (const clause of clauses) solver.addClause(clause, 0);
  return solver;
}

/** `isLeast` says that it had the effort to settle the pairs. */
function sparsest(
  grounding: Grounding,
  { table, falsity }: Translation,
  first: Int8Array,
): { values: Int8Array; isLeast: boolean } {
  const { budget } = table;
  const end = budget.effort() + TUNING.fewestWorlds.effort;
  const worlds = [...Array(grounding.worlds).keys()];
  const atoms = [...table.kind.keys()].filter((formula) => table.kind[formula] === Kind.Atom);
  const pairs = grounding
    .modalities()
    .flatMap((modality) => worlds.flatMap((x) => worlds.map((y) => grounding.edge(x, 2 * modality, y))));
  let values = first;
  const lower = (literals: readonly number[]): boolean => {
    const count = (): number => literals.filter((literal) => values[literal] > 0).length;
    if (count() === 0) {
      for (const literal of literals) grounding.add([literal ^ 1]);
      return true;
    }
    const size = grounding.clauses.length + 2 * literals.length * (count() + 1);
    if (budget.effort() + TUNING.fewestWorlds.clauseCost * size > end) return false;
    const moreThan = counter(grounding, literals, count());
    const solver = solverOf(grounding, budget);
    for (let most = count(); most > 0; most = count()) {
      const answer = solver.solveUntil(end, [moreThan[most - 1] ^ 1]);
      if (answer === PAUSED) return false;
      if (answer) break;
      values = solver.values.slice();
    }
    grounding.add([moreThan[count()] ^ 1]);
    return true;
  };
  const isLeast = lower(grounding.valuesOf(atoms.filter((atom) => atom === falsity))) && lower(pairs);
  if (isLeast) lower(grounding.valuesOf(atoms));
  return { values, isLeast };
}

/** For 0, 1, … `most`: a literal that is true if more of the literals are. It is the sequential counter (Sinz, CP 2005). */
function counter(grounding: Grounding, literals: readonly number[], most: number): number[] {
  let before: number[] = [];
  for (const literal of literals) {
    const sums = Array.from({ length: most + 1 }, () => 2 * grounding.variables++);
    grounding.add([literal ^ 1, sums[0]]);
    for (const [count, sum] of before.entries()) {
      grounding.add([sum ^ 1, sums[count]]);
      if (count < most) grounding.add([sum ^ 1, literal ^ 1, sums[count + 1]]);
    }
    before = sums;
  }
  return before;
}
