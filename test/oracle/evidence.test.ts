/** What a host gets back beside the answer. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { hasTerms, LOGICS } from "../../src/core/logics.js";
import { type Countermodel, check, prove, show } from "../../src/index.js";
import { Random } from "../support/random.js";

const CALCULI = { lemmas: ["learning"], terms: ["focused", "inverse"], labelled: ["tableau", "path"] };

test("a proof says which premises and axioms it used, and stands on those alone", () => {
  const options = { premises: ["s", "p -> q"], axioms: ["t", "q -> r"] };
  for (const [logic, calculus] of [
    ["IS4", "learning"],
    ["IS4", "natural"],
    ["IPC", "inverse"],
    ["K", "learning"],
    ["K", "tableau"],
    ["K", "path"],
  ]) {
    assert.equal(
      prove("u, p |- r", logic, { ...options, calculus }).proof?.used,
      { premises: [1, 3], axioms: [1] },
      calculus,
    );
  }
  const random = new Random(1);
  for (let round = 0; round < 1500; round++) {
    const { name, proofs } = random.pick(random.below(4) > 0 ? LOGICS.filter(hasTerms) : LOGICS);
    const { formula, premises, axioms } = random.problem(name, 5);
    const calculus = random.pick(proofs.flatMap((format) => CALCULI[format]));
    const result = prove(formula, name, { premises, axioms, calculus, maxSteps: 1000 });
    const { used } = result.proof ?? {};
    if (!used) continue;
    const only = {
      premises: used.premises.map((at) => premises[at]),
      axioms: used.axioms.map((at) => axioms[at]),
    };
    assert.ok(check(formula, name, result, only).ok, show(formula));
  }
});

test("a minimised countermodel passes the kernel, and loses that with any atom or pair", () => {
  const random = new Random(2);
  let shrunk = 0;
  for (let round = 0; round < 600; round++) {
    const logic = round % 4 === 0 ? random.sum(["a", "b"]) : random.pick(LOGICS).name;
    const { formula, ...options } = random.problem(logic, 10, ["a", "b"]);
    const plain = prove(formula, logic, { ...options, maxSteps: 300 }).countermodel;
    if (!plain) continue;
    const model = prove(formula, logic, { ...options, minimise: true }).countermodel as Countermodel;
    const passes = () => check(formula, logic, { status: "invalid", countermodel: model }, options).ok;
    assert.ok(passes() && model.worlds.length <= plain.worlds.length);
    shrunk += Number(model.worlds.length < plain.worlds.length);
    for (const list of [...model.worlds, ...Object.values(model.access), model.order ?? []] as unknown[][]) {
      for (let at = 0; at < list.length; at++) {
        const [item] = list.splice(at, 1);
        assert.not(passes(), `${logic}: ${show(formula)}`);
        list.splice(at, 0, item);
      }
    }
  }
  assert.ok(shrunk > 30, `${shrunk}`);
  assert.is(prove("<>p -> []<>p", "S4", { minimise: true }).countermodel?.worlds.length, 2);
});

test.run();
