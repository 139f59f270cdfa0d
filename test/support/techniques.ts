/** Each technique of `learning` as a calculus by itself, so that it is tried on formulas too easy for the schedule to reach it. */

import { Attempt } from "../../calculi/learning/attempt.js";
import { Classical } from "../../calculi/learning/classical.js";
import { eliminate } from "../../calculi/learning/elimination/index.js";
import { Grammar } from "../../calculi/learning/grammar.js";
import { familiesOf } from "../../calculi/learning/naming/families.js";
import { Sweeper } from "../../calculi/learning/sweeping/index.js";
import { type Calculus, type Outcome, smallModels, type Technique, takeTurns } from "../../src/toolkit.js";

/** Its turns are as short as can be, so that it is paused wherever it can be. */
const alone = (
  name: string,
  run: (...args: Parameters<Calculus["search"]>) => Technique["run"],
): Calculus => ({
  name,
  summary: name,
  supports: () => true,
  search: (problem, budget) =>
    takeTurns([{ first: 1, growth: 1, isEssential: true, run: run(problem, budget) }], budget),
});

export const elimination = alone(
  "elimination",
  (problem, budget) => (turn) => eliminate(problem, budget, turn, () => {}),
);

export const small = alone("small", (problem, budget) => (turn) => smallModels(problem, budget, turn));

/** What sweeping and naming have done so far. */
export const tally = { constants: 0, merged: 0, families: 0, nested: 0 };

const swept = (names: boolean): Calculus =>
  alone(names ? "naming" : "sweeping", (problem, budget) => (turn) => {
    const grammar = new Grammar(problem, budget);
    const sweeper = new Sweeper(problem, budget);
    const normal = sweeper.sweep(grammar, problem.certify, true);
    const families = names ? familiesOf(normal, budget) : undefined;
    tally.constants += sweeper.constants;
    tally.merged += sweeper.merged;
    tally.families += families?.length ?? 0;
    if (families?.some(({ letters }) => letters.some((letter) => problem.table.kind[letter] > 2)))
      tally.nested++;
    const semantics = new Classical(normal, grammar.automata(0, false), budget, families);
    return new Attempt(semantics, problem.certify, budget).inTurns(turn) as Generator<void, Outcome>;
  });

export const sweeping = swept(false);
export const naming = swept(true);
