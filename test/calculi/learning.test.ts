import { test } from "uvu";
import * as assert from "uvu/assert";
import { LOGICS } from "../../src/core/logics.js";
import { box, type Countermodel, type Formula, not, prove, show } from "../../src/index.js";
import { Random } from "../support/random.js";
import { refutes } from "../support/semantics.js";

LOGICS.forEach(({ name }, seed) => {
  test(`${name}: random answers agree with the definition of a model`, () => {
    const random = new Random(seed);
    const counts = { valid: 0, invalid: 0, unknown: 0 };
    for (let round = 0; round < 400; round++) {
      const modalities = round % 3 === 0 ? ["a", "b"] : ["1"];
      const problem = random.problem(name, 9, modalities);
      const { formula, ...options } = problem;
      const result = prove(formula, name, options);
      counts[result.status]++;
      assert.ok(result.checked, show(formula));
      assert.is(prove(formula, name, { ...options, certify: false }).status, result.status);
      if (result.status === "invalid") {
        assert.ok(result.countermodel?.worlds.every((atoms) => new Set(atoms).size === atoms.length));
        assert.ok(refutes(name, result.countermodel as Countermodel, problem), show(formula));
      }
      for (let trial = 0; trial < 20 && result.status === "valid"; trial++) {
        assert.not(refutes(name, random.structure(name, modalities), problem), show(formula));
      }
    }
    assert.ok(counts.valid > 50 && counts.invalid > 50, JSON.stringify(counts));
  });
});

test("a state of an automaton is not taken for the atom that it stands for", () => {
  for (const [formula, logic] of [
    ["<a>r -> (p <-> <a>p)", "KDB(b) + euclidean(a,b,a)"],
    ["(p1 | ~~[a]~p2) & ~~[a]p2 & ~[a][a]~p2 -> [b]p2", "reverse-transitive(a,a,a)"],
  ]) {
    const { status, checked } = prove(formula, logic);
    assert.equal([status, checked], ["invalid", true], logic);
  }
});

function boxed(formula: Formula): Formula {
  if (!("left" in formula)) return box(formula);
  return box({ kind: formula.kind, left: boxed(formula.left), right: boxed(formula.right) });
}

test("IPC agrees with S4 by Gödel's translation, and with CPC by Glivenko's", () => {
  const random = new Random(99);
  for (let round = 0; round < 1500; round++) {
    const { formula } = random.problem("IPC", 20);
    assert.is(prove(formula, "IPC").status, prove(boxed(formula), "S4").status, show(formula));
    assert.is(prove(not(not(formula)), "IPC").status, prove(formula, "CPC").status, show(formula));
  }
});

test("each axiom of the cube holds in just the logics that have it", () => {
  const axioms = {
    "[a]p -> <a>p": "KD KT KDB KTB KD4 S4 KD5 KD45 S5",
    "[a]p -> p": "KT KTB S4 S5",
    "p -> [a]<a>p": "KB KDB KTB KB4 S5",
    "[a]p -> [a][a]p": "K4 KD4 S4 K45 KD45 KB4 S5",
    "<a>p -> [a]<a>p": "K5 KD5 K45 KD45 KB4 S5",
    "[a]p -> [b]p": "",
  };
  const cube = LOGICS.filter(({ operators }) => operators === "indexed").map(({ name }) => name);
  for (const [axiom, logics] of Object.entries(axioms)) {
    assert.is(cube.filter((logic) => prove(axiom, logic).status === "valid").join(" "), logics);
  }
});

test("a world that chooses an implication in a disjunction binds the later ones to it", () => {
  for (const logic of ["IPC", "IS4", "PLL"]) {
    assert.is(prove("p | (p -> r) -> p | (p -> q)", logic).status, "invalid");
    assert.is(prove("p | ~p -> (p -> q | r) -> (p -> q) | (p -> r)", logic).status, "valid");
    assert.is(prove("(s -> p | (p -> r)) -> s -> p | (p -> r | q)", logic).status, "valid");
  }
});

test("IS4 is Pfenning and Davies's, and PLL is stronger", () => {
  const statuses = (formula: string) => ["IS4", "PLL"].map((logic) => prove(formula, logic).status).join(" ");
  assert.is(statuses("<>(p | q) -> <>p | <>q"), "invalid invalid");
  assert.is(statuses("~<>false"), "invalid invalid");
  assert.is(statuses("p & <>q -> <>(p & q)"), "invalid valid");
  assert.is(statuses("<><>p -> <>p"), "valid valid");
});

test("a countermodel that is huge as a tree is found among the transitive frames", () => {
  const boxes = (depth: number, body: string) => `${"[]".repeat(depth)}(${body})`;
  const levels = Array.from({ length: 30 }, (_, level) => level + 1);
  const tree = levels.reduce((below, level) => `[](${below}) & <>v${level} & <>~v${level}`, "true");
  const memories = levels
    .slice(0, 15)
    .flatMap((depth) => [
      boxes(depth, `v${31 - depth} | ${boxes(15, `w${depth}`)}`),
      boxes(depth, `~v${31 - depth} | ${boxes(15, `u${depth}`)}`),
    ]);
  for (const logic of ["K", "KT"]) {
    const { status, checked } = prove("false", logic, { premises: [tree, ...memories], maxSteps: 8000 });
    assert.equal([status, checked], ["invalid", true]);
  }
});

test.run();
