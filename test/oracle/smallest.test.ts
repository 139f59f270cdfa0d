/** A minimised countermodel has the fewest worlds, by a search that knows only what a model is. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { type Countermodel, prove, show } from "../../src/index.js";
import { searchIn } from "../support/enumeration.js";
import { questionsIn, SAMPLED } from "../support/models.js";
import { refutes } from "../support/semantics.js";
import { times } from "../support/shapes.js";

const smallest = (formula: string, logic: string) =>
  prove(formula, logic, { minimise: true }).countermodel as Countermodel;

test("in every logic, no enumerated countermodel has fewer worlds", () => {
  const sizes = [0, 0, 0, 0, 0];
  for (const [seed, [logic, lattice]] of SAMPLED.entries()) {
    const search = searchIn(logic, lattice.agents);
    for (const question of questionsIn(lattice, seed, 24)) {
      const { formula, ...options } = question;
      const { countermodel } = prove(formula, logic, { ...options, minimise: true, maxSteps: 300 });
      if (!countermodel) continue;
      const { length } = countermodel.worlds;
      const fewest = length === 1 ? 1 : (search(question) ?? Infinity);
      assert.ok(refutes(logic, countermodel, question) && length <= fewest, `${logic}: ${show(formula)}`);
      if (length === fewest) sizes[length]++;
    }
  }
  assert.ok(sizes[1] > 300 && sizes[2] > 200 && sizes[3] > 20, `${sizes}`);
});

test("beyond enumeration, it has as many worlds as a count shows to be needed", () => {
  const kinds = (count: number, sign: string) =>
    times(count, (at) => `${sign}(${times(3, (bit) => `${(at >> bit) & 1 ? "" : "~"}p${bit}`).join(" & ")})`);
  const seeing = (count: number) => `~(${kinds(count, "<>").join(" & ")})`;
  const path = times(6, (at) => `(p${at} -> p${at + 1})`).join(" | ");
  const cases: [string, string, number][] = [
    ...["K", "KD45", "S4", "S5", "Grz", "S4.3", "K4.3"].map((logic): [string, string, number] => [
      seeing(6),
      logic,
      6,
    ]),
    [seeing(6), "GL", 7],
    [kinds(5, "~").join(" | "), "IPC", 6],
    [kinds(5, "~").join(" | "), "BD2", 6],
    [path, "LC", 6],
    ["[][][][][]false", "K", 1],
    ["[][][][][]false", "GL", 6],
    ["[]p & [][]p & [][][]p -> []+p", "K", 4],
  ];
  for (const [formula, logic, worlds] of cases)
    assert.is(smallest(formula, logic).worlds.length, worlds, `${logic}: ${formula}`);
});

test("then it has the fewest fallible worlds, pairs and atoms", () => {
  assert.equal(smallest("[]p -> [][]p", "K"), {
    version: 1,
    worlds: [[], ["p"]],
    access: {
      1: [
        [0, 1],
        [1, 0],
      ],
    },
  });
  assert.equal(smallest("<a>p & <b>q -> [c]p", "IS4(a) + PLL(b) + CT(c)").fallible, []);
  assert.equal(smallest("~<>false", "CK").fallible, [1]);
  assert.equal(smallest("(p | q & r) & (s & t | p) -> u", "CPC").worlds, [["p"]]);
});

test("it takes none of the calculus's steps, and a limit on those does not stop it", () => {
  const { stats, countermodel } = prove("[]p -> [][]p", "K");
  const shrunk = prove("[]p -> [][]p", "K", { minimise: true, maxSteps: stats.steps });
  assert.equal([countermodel?.worlds.length, shrunk.countermodel?.worlds.length], [3, 2]);
  assert.is(shrunk.stats.steps, stats.steps);
});

test.run();
