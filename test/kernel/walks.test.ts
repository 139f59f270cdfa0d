import { test } from "uvu";
import * as assert from "uvu/assert";
import { Budget, NO_LIMITS } from "../../src/core/budget.js";
import type { Pair } from "../../src/core/evidence.js";
import { isProduction } from "../../src/core/frames.js";
import { instancesFor } from "../../src/core/logics.js";
import { FormulaTable } from "../../src/core/table.js";
import { check } from "../../src/index.js";
import { Closure } from "../../src/kernel/models/closure.js";
import { members } from "../../src/kernel/models/relation.js";
import { diamondsByWalks } from "../../src/kernel/models/walks.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { Random } from "../support/random.js";
import { times } from "../support/shapes.js";

const KNOWN = [
  "S4(a) + S4(b) + subsuming(a,b)",
  "S5(a) + KD45(b) + subsuming(b,a) + transitive(a,b,b)",
  "K4(a) + symmetric(a,b) + symmetric(b,a)",
  "transitive(a,b,b) + transitive(b,a,b)",
  "K4(a) + K4(b) + transitive(a,b,c)",
];

/** Whether the logic has automata, which then agree with the listed closure on some random frames. */
function agrees(logic: string, random: Random): boolean {
  const budget = new Budget(NO_LIMITS);
  const table = new FormulaTable(budget);
  const modalities = ["a", "b", "c"].map((name) => table.modality(name));
  const conditions = instancesFor(findLogic(logic), table, modalities).filter(isProduction);
  for (let round = 0; round < 3; round++) {
    const worlds = 2 + random.below(14);
    const pairs = new Map(
      modalities.map((each) => [
        each,
        random.some(worlds >> 1, (): Pair => [random.below(worlds), random.below(worlds)]),
      ]),
    );
    const letters = modalities.flatMap((modality) =>
      [2 * modality, 2 * modality + 1].slice(0, 1 + (round % 2)),
    );
    const diamonds = diamondsByWalks(worlds, pairs, conditions, letters, budget);
    if (!diamonds) return false;
    const closure = new Closure(worlds, pairs, conditions, budget);
    for (const [letter, diamond] of diamonds) {
      for (let world = 0; world < worlds; world++)
        assert.equal(members(diamond(Int32Array.of(1 << world))), closure.next([world], letter ^ 1), logic);
    }
  }
  return true;
}

test("an automaton gives just the closed relation, or is not used", () => {
  const random = new Random(5);
  for (const logic of KNOWN) for (let round = 0; round < 10; round++) assert.ok(agrees(logic, random), logic);
  assert.not(agrees("transitive(a,b,c,b)", random));
  const walked = times(250, () => agrees(random.sum(["a", "b", "c"]), random)).filter(Boolean).length;
  assert.ok(walked > 100 && walked < 250, `${walked}`);
});

test("a long chain is checked in the memory of its pairs, and each far fault is found", () => {
  const logic = "KD4(a) + K4(b) + subsuming(a,b)";
  const length = 60_000;
  const model = (atoms: string[], loops: boolean) => ({
    countermodel: {
      worlds: times(length, (world) => (world === length - 1 ? atoms : ["p"])),
      access: {
        a: times(loops ? length : length - 1, (world): Pair => [world, Math.min(world + 1, length - 1)]),
      },
    },
  });
  const options = { memoryMb: 100 };
  assert.equal(check("[b]p", logic, model([], true), options), { ok: true });
  assert.equal(check("[b]p", logic, model(["p"], true), options), {
    ok: false,
    error: "the formula holds at world 0",
  });
  assert.equal(check("[b]p", logic, model([], false), options), {
    ok: false,
    error: `serial(a) asks for a world that world ${length - 1} lacks`,
  });
});

test.run();
