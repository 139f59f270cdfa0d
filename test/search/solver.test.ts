import { test } from "uvu";
import * as assert from "uvu/assert";
import { AuditedSolver, pigeonClauses, randomClauses } from "../support/cnf.js";
import { Random } from "../support/random.js";

test("agrees with a truth table as clauses and assumptions change", () => {
  const random = new Random(1);
  const seen = new Set();
  for (let round = 0; round < 300; round++) {
    const solver = new AuditedSolver(8);
    const clauses: number[][] = [];
    let assumptions: number[] = [];
    for (let call = 0; call < 12; call++) {
      const added = randomClauses(random, 8, random.below(5), random.pick([1, 2, 3, 3, 3, 3, 4, 4, 5]));
      clauses.push(...added);
      solver.add(added);
      assumptions = [...assumptions.slice(0, random.below(4)), ...random.some(3, () => random.below(16))];
      const all = [...clauses, ...assumptions.map((literal) => [literal])];
      const expected = [...Array(256).keys()].some((row) =>
        all.every((clause) => clause.some((literal) => ((row >> (literal >> 1)) & 1) !== (literal & 1))),
      );
      assert.is(solver.satisfiable(assumptions), expected);
      seen.add(expected);
    }
  }
  assert.is(seen.size, 2);
});

test("keeps its proof sound through restarts and clause deletion", () => {
  const solver = new AuditedSolver(9 * 8);
  solver.add(pigeonClauses(9, 8));
  assert.not(solver.satisfiable());
});

test("the empty clause refutes for good", () => {
  const solver = new AuditedSolver(1);
  assert.ok(solver.satisfiable());
  solver.add([[], [0]]);
  assert.not(solver.satisfiable([0]));
});

test.run();
