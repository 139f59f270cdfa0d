/** Every proof that is printed for a random theorem follows, line by line. ROUNDS and SEED make a longer or another run. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { LOGICS } from "../../src/core/logics.js";
import { calculi, type Options, parse, prove, show } from "../../src/index.js";
import { CUBE, Random } from "../support/random.js";
import { type Claim, readProof } from "../support/reader.js";

const ROUNDS = Number(process.env.ROUNDS ?? 20);
const SEED = Number(process.env.SEED ?? 0);
const AGENTS = ["a", "b"];

/** How many proofs of each kind there were. */
function kindsOf(
  seed: number,
  make: (random: Random) => Claim,
  options: Options = { explain: true },
  rounds = ROUNDS,
) {
  const random = new Random(SEED + seed);
  const kinds: Record<string, number> = {};
  for (let found = 0; found < rounds; ) {
    const claim = make(random);
    const { formula, logic, premises, axioms } = claim;
    const { status, explanation, derivation } = prove(formula, logic, {
      premises,
      axioms,
      maxSteps: 2000,
      ...options,
    });
    if (status !== "valid") continue;
    found++;
    const { text } = explanation ?? derivation ?? { text: "This is an outline" };
    try {
      assert.not.match(text, /definition|false \|-|\bnu\b|\bpi\b|undefined/);
      const kind = readProof(text, claim);
      kinds[kind] = (kinds[kind] ?? 0) + 1;
      if (kind === "outline" && process.env.SHOW)
        console.log("OUTLINE", logic, ";", show(formula), premises?.map(show), axioms?.map(show));
    } catch (error) {
      (error as Error).message +=
        `\n${logic}: ${show(formula)} from ${premises?.map(show)}; ${axioms?.map(show)}\n${text}`;
      throw error;
    }
  }
  return kinds;
}

const within = (logic: string, agents?: string[]) => (random: Random) => ({
  logic,
  ...random.problem(logic, 9, agents),
});

for (const [seed, { name, constructive, system, base }] of LOGICS.entries()) {
  test(`small theorems of ${name} are proved in full, in the textbook's way and by the steps of learning`, () => {
    const wanted = constructive ? (system?.keeps === "bodies" ? "sequents" : "deduction") : "tableau";
    const kinds = kindsOf(seed, within(name));
    assert.is(
      kinds[wanted] + ((base && !constructive && kinds.sequents) || 0),
      ROUNDS,
      JSON.stringify(kinds),
    );
    assert.equal(kindsOf(seed, within(name), { derivation: true }), { sequents: ROUNDS });
  });
}

for (const { name, base, schemes = [] } of LOGICS.filter(({ base }) => base)) {
  test(`so are those that need the axiom of ${name}`, () => {
    const beyond = (random: Random): Claim => {
      const part = () => `(${show(random.formula(name, random.below(2), ["1"]))})`;
      const parts: Record<string, string> = { A: part(), B: part(), C: part() };
      const text = random
        .pick(["(# -> C) -> C", "# | C", "C -> # & C"])
        .replace("#", `(${show(random.pick(schemes))})`);
      const formula = parse(text.replace(/[ABC]/g, (letter) => parts[letter]));
      return prove(formula, base?.name as string).status === "valid"
        ? beyond(random)
        : { logic: name, formula };
    };
    assert.not.ok(kindsOf(1, beyond).outline);
    assert.not.ok(kindsOf(1, beyond, { derivation: true }).outline);
  });
}

test("in sums with interactions each edge is by a condition that the logic has", () => {
  const kinds = kindsOf(1, (random) => within(random.sum(AGENTS), AGENTS)(random), undefined, 5 * ROUNDS);
  assert.ok(kinds.tableau > 4.7 * ROUNDS, JSON.stringify(kinds));
});

test("constructive sums keep each valid assumption to its modality", () => {
  for (const logic of ["IS4(a) + IS4(b) + subsuming(a,b)", "PLL + subsuming(a,b)"])
    assert.equal(kindsOf(2, within(logic, AGENTS), undefined, 2 * ROUNDS), { deduction: 2 * ROUNDS });
  assert.not.ok(kindsOf(2, within("CK(a) + CK(b) + subsuming(a,b)", AGENTS)).outline);
});

test("converses and groups are proved in sequents", () => {
  const compound = (random: Random): Claim => {
    const logic = random.pick(CUBE);
    return { logic, formula: random.compounded(random.problem(logic, 8, AGENTS).formula, AGENTS) };
  };
  const kinds = kindsOf(3, compound, undefined, 5 * ROUNDS);
  assert.ok(kinds.sequents > ROUNDS / 2 && !kinds.outline, JSON.stringify(kinds));
});

for (const { name } of calculi.filter(({ name }) => name !== "learning" && name !== "two-level")) {
  test(`the proofs of ${name} are shown as they are`, () => {
    const isClassical = name === "tableau" || name === "path";
    const make = (random: Random) => within(random.pick(isClassical ? CUBE : ["IPC", "IS4", "PLL"]))(random);
    assert.equal(kindsOf(4, make, { explain: true, calculus: name }, 2 * ROUNDS), {
      [isClassical ? "tableau" : "deduction"]: 2 * ROUNDS,
    });
  });
}

test.run();
