/** Seeded problems in every kind of logic, and their countermodels as a person gets them. */

import type { Problem } from "../../src/core/calculus.js";
import { LOGICS } from "../../src/core/logics.js";
import { FormulaTable } from "../../src/core/table.js";
import type { Countermodel, Formula, Options } from "../../src/index.js";
import { explainModel } from "../../src/oracle/models/explain.js";
import { readProblem } from "../../src/read/given.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { TWO_ATOMS } from "./enumeration.js";
import { formulaIn, instanceIn, LATTICES, type Lattice, logicsOf, questionIn } from "./lattices.js";
import { Random } from "./random.js";
import type { Question } from "./semantics.js";

const [, TRANSITIVE, , , COMPOUND] = LATTICES;

const alone = (logic: string, lattice: Lattice): [string, Lattice] => [
  logic,
  { ...lattice, chains: [[logic]] },
];

const SUMS = [
  "KD(b) + subsuming(b,a)",
  "transitive(a,b,b)",
  "transitive(a,a,a,b)",
  "reverse-transitive(a,a,b)",
  "euclidean(a,b,b)",
  "KT(a) + subsuming(a,b,b)",
  "K4(a) + confluent(a,a,a,a)",
  "S4(b) + dense(a,b,a)",
];

/** Each logic of the table with the plain modality, those of the lattices, and sums with each condition. */
export const SAMPLED: [logic: string, lattice: Lattice][] = [
  ...LOGICS.filter(({ indexed, system }) => indexed && system?.hasBox).map(({ name }) =>
    alone(name, TRANSITIVE),
  ),
  ...LATTICES.flatMap((lattice) => logicsOf(lattice).map((logic): [string, Lattice] => [logic, lattice])),
  ...SUMS.map((logic) => alone(logic, COMPOUND)),
];

/** Every other one has more to refute at once, so that it needs more worlds. */
export function* questionsIn(lattice: Lattice, seed: number, count: number): Generator<Question> {
  const random = new Random(seed, TWO_ATOMS);
  for (let round = 0; round < count; round++) {
    const question = questionIn(lattice, random);
    const right = round % 4 === 1 ? instanceIn(lattice, random) : formulaIn(lattice, random, 6);
    yield round % 2 === 0
      ? question
      : { ...question, formula: { kind: "or", left: question.formula, right } };
  }
}

export function explained(
  formula: string | Formula,
  name: string,
  model: Countermodel,
  options: Options = {},
  satisfiability = false,
) {
  const [table, logic] = [new FormulaTable(), findLogic(name)];
  const problem: Problem = {
    logic,
    table,
    certify: true,
    ...readProblem(formula, options, { table, logic }),
  };
  return { problem, explanation: explainModel({ ...problem, satisfiability }, model) };
}
