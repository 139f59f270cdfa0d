/** The answers in each logic, against a search that knows only what a model is, and against those in the others. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { type Countermodel, parse, prove, show } from "../../src/index.js";
import { searchIn, TWO_ATOMS } from "../support/enumeration.js";
import { LATTICES, logicsOf, questionIn } from "../support/lattices.js";
import { Random } from "../support/random.js";
import { type Question, refutes } from "../support/semantics.js";

const written = ({ formula, premises, axioms }: Question) =>
  `${axioms.map(show)}; ${premises.map(show)} |- ${show(formula)}`;

function answer(logic: string, { formula, ...options }: Question) {
  const result = prove(formula, logic, options);
  assert.ok(result.checked, `${logic}: ${written({ formula, ...options })}`);
  return result;
}

for (const lattice of LATTICES) {
  for (const [seed, logic] of logicsOf(lattice).entries()) {
    test(`${logic}, among ${lattice.name}, agrees with a search of small models`, () => {
      const random = new Random(seed, TWO_ATOMS);
      const search = searchIn(logic, lattice.agents);
      const counts = { valid: 0, invalid: 0, unknown: 0, found: 0 };
      for (let round = 0; round < 50; round++) {
        const question = questionIn(lattice, random);
        const { status, countermodel } = answer(logic, question);
        const isFound = search(question) !== undefined;
        const agrees = status === "valid" ? !isFound : refutes(logic, countermodel as Countermodel, question);
        assert.ok(agrees, written(question));
        counts[status]++;
        counts.found += Number(isFound);
      }
      assert.ok(
        counts.valid >= 5 && counts.found >= Math.max(5, 0.8 * counts.invalid),
        JSON.stringify(counts),
      );
    });
  }

  test(`answers are monotone along ${lattice.name}, and each inclusion is proper`, () => {
    const random = new Random(1);
    const steps = lattice.chains.flatMap((chain) => chain.slice(1).map((logic, at) => [chain[at], logic]));
    const unparted = new Set(steps);
    const schemes = lattice.schemes.map((text) => ({ formula: parse(text), premises: [], axioms: [] }));
    for (const question of [...schemes, ...Array.from({ length: 150 }, () => questionIn(lattice, random))]) {
      const theorems = logicsOf(lattice).filter((logic) => answer(logic, question).status === "valid");
      for (const step of steps) {
        const [weaker, stronger] = step.map((logic) => theorems.includes(logic));
        assert.ok(stronger || !weaker, `${step.join(" and ")}: ${written(question)}`);
        if (stronger && !weaker) unparted.delete(step);
      }
    }
    assert.equal([...unparted], []);
  });
}

test("a formula with one modality has the same answer beside another modality", () => {
  const random = new Random(2);
  for (let round = 0; round < 400; round++) {
    const [system, other] = [0, 1].map(() => random.pick(["CK", "CT", "IS4", "PLL"]));
    const question = random.problem(system, 8);
    const renamed = JSON.parse(JSON.stringify(question).replaceAll('"1"', '"a"'));
    const sum = `${system}(a) + ${other}(b)${system === other ? " + subsuming(b,a)" : ""}`;
    assert.is(answer(sum, renamed).status, answer(system, question).status, `${sum}: ${written(renamed)}`);
  }
});

test.run();
