/** A countermodel is accepted in just the logics of which it is a model. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { type Countermodel, check, show } from "../../src/index.js";
import { LATTICES, logicsOf, questionIn } from "../support/lattices.js";
import { Random } from "../support/random.js";
import { refutes } from "../support/semantics.js";

/** Worlds are written "p q, q", and pairs "01 12". */
function model(
  worlds: string,
  relations: Record<string, string>,
  more: Partial<Countermodel> = {},
): Countermodel {
  const { order, ...access } = Object.fromEntries(
    Object.entries(relations).map(([name, pairs]) => [
      name,
      pairs.split(" ").map(([from, to]): [number, number] => [Number(from), Number(to)]),
    ]),
  );
  return { worlds: worlds.split(",").map((atoms) => atoms.match(/\w/g) ?? []), access, order, ...more };
}

const FORK = "01 02";
const DIAMOND = "01 02 13 23";
const HOLDS = /holds at world 0/;

// biome-ignore format: one case a line
const CASES: [formula: string, Countermodel, accepted: string, refused: string, why: RegExp][] = [
  ["~p | ~~p", model(", p,", { order: FORK }), "BD2", "KC", /worlds . and . reach no common world/],
  ["(p -> q) | (q -> p)", model(", p, q, p q", { order: DIAMOND }), "KC", "LC", /neither of the worlds/],
  ["p | (p -> q) | ~q", model(", p, q", { order: FORK }), "BD2", "HT", /neither of the worlds/],
  ["p | (p -> q) | ~q", model(", p, p q", { order: "01 12" }), "LC", "HT", /a chain of three/],
  ["p | (p -> q | ~q)", model(", p, p q", { order: "02 01 12" }), "LC", "BD2", /a chain of three/],
  ["false -> p", model("", {}, { absurd: [0] }), "MPC", "IPC", /no absurd worlds/],
  ["[]([]p -> p) -> []p", model("", { 1: "00" }), "K4", "GL", /sees itself/],
  ["[]([]p -> p) -> []p", model(",,", { 1: "01 12 21" }), "K4.3", "GL", /sees itself/],
  ["[]([](p -> []p) -> p) -> p", model(", p", { 1: "01 10" }), "S4.3", "Grz", /see each other/],
  ["<>[]p -> []<>p", model(", p,", { 1: FORK }), "Grz", "S4.2", /reach no common world/],
  ["[]([]p -> q) | []([]q -> p)", model(", p, q, p q", { 1: DIAMOND }), "S4.2", "S4.3", /neither of the worlds/],
  ["[](p & []p -> q) | [](q & []q -> p)", model(", p, q", { 1: FORK }), "GL", "K4.3", /neither of the worlds/],
  ["[a]p -> p", model("", {}), "CK(a) + CT(b)", "CT(a) + CK(b)", HOLDS],
  ["p -> <a>p", model("p", {}), "CK", "CT", HOLDS],
  ["[a]p -> [a][a]p", model("p, p,", { a: "01 12" }), "CT", "IS4", HOLDS],
  ["<a><a>p -> <a>p", model(",, p", { a: "01 12" }), "CT", "IS4(a)", HOLDS],
  ["p & <a>q -> <a>(p & q)", model("p, q", { a: "01" }), "IS4(a) + PLL(b)", "PLL(a) + IS4(b)", /not at the later world/],
  ["[b]p -> [a]p", model(",", { a: "01" }), "CK + subsuming(b,a)", "CK + subsuming(a,b)", HOLDS],
  ["<a>p -> <c>p", model(", p", { a: "01" }), "PLL + subsuming(a,b)", "PLL + subsuming(b,c) + subsuming(a,b)", HOLDS],
  ["~<a>false", model(",", { a: "01" }, { fallible: [1] }), "CK", "K", /no fallible worlds/],
  ["[-a]p -> p", model("", {}), "K", "KT", HOLDS],
  ["[-a]p -> [a]p", model(",", { a: "01" }), "K", "KB", HOLDS],
  ["[-a]p -> [-a][-a]p", model(", p,", { a: "21 10" }), "K", "K4", HOLDS],
  ["[a]p -> [a]+p", model(", p,", { a: "01 12" }), "K", "K4", HOLDS],
  ["[a,b]+p -> p", model(", p", { a: "01" }), "K", "KT(b)", HOLDS],
  ["[a]+p -> [a,b]+p", model(",", { b: "01" }), "K", "subsuming(b,a)", HOLDS],
];

for (const [formula, countermodel, accepted, refused, why] of CASES) {
  test(`a countermodel of ${formula} in ${accepted} is none in ${refused}`, () => {
    const verdict = (logic: string) => check(formula, logic, { status: "invalid", countermodel });
    assert.equal(verdict(accepted), { ok: true });
    assert.match((verdict(refused) as { error: string }).error, why);
  });
}

test("a loop of worlds that only put a diamond off does not fulfil it", () => {
  const countermodel = model(",", { a: "01", b: "10" });
  assert.not(check("~<a,b>+p", "K", { status: "invalid", countermodel }).ok);
  assert.ok(check("<a,b>+p", "K", { status: "invalid", countermodel }).ok);
});

for (const lattice of LATTICES) {
  test(`in ${lattice.name}, a random structure is accepted just if it refutes`, () => {
    const random = new Random(1);
    for (const logic of logicsOf(lattice)) {
      let accepted = 0;
      for (let round = 0; round < 400; round++) {
        const question = questionIn(lattice, random);
        const { formula, ...options } = question;
        const countermodel = random.structure(logic, lattice.agents);
        const { ok } = check(formula, logic, { status: "invalid", countermodel }, options);
        assert.is(
          ok,
          refutes(logic, countermodel, question),
          `${logic}: ${show(formula)} ${JSON.stringify(countermodel)}`,
        );
        accepted += Number(ok);
      }
      assert.ok(accepted >= 5, `${logic}: ${accepted}`);
    }
  });
}

test.run();
