/** The kernel and the calculi go by a logic's row, so a new one is taken for no other. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { LOGICS, type Logic, logicOf } from "../../src/core/logics.js";
import { FormulaTable } from "../../src/core/table.js";
import { calculi, prove } from "../../src/index.js";
import { verify } from "../../src/kernel/index.js";
import { readProblem } from "../../src/read/given.js";
import { findLogic } from "../../src/read/logics/sums.js";

const like = (name: string, change: object): Logic => logicOf({ ...findLogic(name), name: "new", ...change });

function problemIn(logic: Logic, formula: string) {
  const table = new FormulaTable();
  return { logic, table, ...readProblem(formula, {}, { table, logic }), certify: true };
}

test("the fields that released plug-ins read are as they were", () => {
  const fields = ({ name, constructive, operators, conditions, specific }: Logic) =>
    `${name} ${constructive} ${operators} ${conditions} ${specific.map(({ condition, modalities }) => condition.name + modalities)}`;
  assert.equal(
    ["int", "CS4", "lax", "CPC", "K", "S4", "KT(a) + K4"].map((name) => fields(findLogic(name))),
    [
      "IPC true none  ",
      "IS4 true plain  ",
      "PLL true lax  ",
      "CPC false none  ",
      "K false indexed  ",
      "S4 false indexed reflexive,transitive ",
      "KT(a) + K4 false indexed transitive reflexivea",
    ],
  );
  for (const { aliases, summary } of LOGICS) assert.ok(Array.isArray(aliases) && summary.length > 0);
});

test("the kernel has just the rules, formats, systems and conditions of the row", () => {
  const system = (name: string, change: object) => ({ system: { ...findLogic(name).system, ...change } });
  const cases: [formula: string, logic: string, change: object, calculus?: string][] = [
    ["p -> p", "IPC", { rules: [] }],
    ["p -> p", "IPC", { proofs: ["lemmas"] }, "focused"],
    ["[]p -> [][]p", "IS4", { rules: ["implies-right", "diamond-left"] }],
    ["[]p -> [][]p", "IS4", system("IS4", { keeps: "bodies" })],
    ["[]p -> p", "IS4", system("IS4", { reflexive: false })],
    ["p & <>q -> <>(p & q)", "PLL", system("PLL", { keeps: "boxes" })],
    ["~<>false", "IS4", { models: ["infallible"] }],
    ["[](p & q) -> []p", "K", { rules: ["frame", "serial"] }],
    ["[]p -> p", "KT", { rules: ["K", "serial"] }],
    ["<>true", "KD", { rules: ["K", "frame"] }],
    ["[]p -> p", "KT", { proofs: ["lemmas"] }, "tableau"],
  ];
  for (const [formula, name, change, calculus] of cases) {
    const result = prove(formula, name, { calculus });
    assert.ok(verify(problemIn(like(name, {}), formula), result).ok, formula);
    assert.not(
      verify(problemIn(like(name, change), formula), result).ok,
      `${formula} ${JSON.stringify(change)}`,
    );
  }
});

test("no calculus takes a logic with a rule or a condition that it does not know", () => {
  const takers = (logic: Logic) =>
    calculi.filter((each) => each.supports(problemIn(logic, "p"))).map(({ name }) => name);
  assert.equal(takers(like("IPC", {})), takers(findLogic("IPC")));
  assert.equal(takers(like("K4", { proofs: ["lemmas"] })), ["learning"]);
  assert.equal(takers(like("IPC", { proofs: ["lemmas"], rules: ["implies-right", "magic"] })), []);
  assert.equal(takers(like("K4", { proofs: ["lemmas"], models: ["infallible", "dense"] })), []);
});

test("a copy of a logic, as the command hands one to a plug-in, is taken like the logic", () => {
  for (const logic of LOGICS) {
    const [own, copy] = [logic, structuredClone(logic)].map((each) =>
      calculi.map((calculus) => calculus.supports(problemIn(each, "p"))),
    );
    assert.equal(copy, own, logic.name);
  }
  assert.ok(calculi[0].supports(problemIn(structuredClone(findLogic("S5")), "[a,b]+p")));
});

test("a plug-in that goes by `operators` is not handed a modality that it cannot know", () => {
  const seen = (formula: string, logic: string) => {
    let operators: unknown;
    const supports = (problem: { logic: Logic }) => {
      operators = problem.logic.operators;
      return true;
    };
    prove(formula, logic, {
      calculus: { name: "old", summary: "", supports, search: () => ({ status: "unknown" }) },
    });
    return operators;
  };
  assert.equal([seen("[]p", "IS4"), seen("<>p", "PLL"), seen("[a]p", "S5")], ["plain", "lax", "indexed"]);
  const later = [
    seen("[a]p", "IS4"),
    seen("<a>p", "PLL"),
    seen("[-a]p", "K"),
    seen("[a]+p", "S5"),
    seen("p", "GL"),
  ];
  assert.equal([...new Set(later)], ["other"]);
});

test.run();
