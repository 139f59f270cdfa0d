/** The techniques against the search for worlds, the kernel, and the definition of a model. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  and,
  atom,
  box,
  type Countermodel,
  check,
  diamond,
  type Formula,
  falsity,
  not,
  or,
  prove,
  show,
} from "../../src/index.js";
import { CUBE, Random } from "../support/random.js";
import { type Question, refutes } from "../support/semantics.js";
import { times } from "../support/shapes.js";
import { elimination, naming, small, sweeping, tally } from "../support/techniques.js";

const ROUNDS = Number(process.env.ROUNDS ?? 1);
const LAYERED = ["K", "KD", "KT", "K4", "KD4", "S4", "S4(a) + KD(b)", "K4(a) + KT(b) + KD(c)"];
const SUMS = [
  "S5(a) + KD45(b) + subsuming(b,a) + transitive(a,b,b)",
  "K4(a) + symmetric(a,b) + symmetric(b,a)",
  "serial + symmetric + transitive",
  "KDB(a) + euclidean(a) + subsuming(a,b)",
];

const modalitiesFor = (logic: string, round: number) =>
  logic.includes("(") || round % 3 === 0 ? ["a", "b"] : ["1"];

/** Gives the status that both have. */
function agree(logic: string, problem: Question, calculus: typeof small) {
  const { formula, ...options } = problem;
  const note = `${logic}: ${[formula, ...(problem.premises ?? []), ...(problem.axioms ?? [])].map(show).join(" ; ")}`;
  const result = prove(formula, logic, { ...options, calculus });
  assert.equal([result.status, result.checked], [prove(formula, logic, options).status, true], note);
  if (result.countermodel && result.countermodel.worlds.length < 30)
    assert.ok(refutes(logic, result.countermodel, problem), note);
  return result.status;
}

LAYERED.forEach((logic, seed) => {
  test(`${logic}: elimination agrees, and the model that its certificate stands for is one`, () => {
    const random = new Random(seed);
    const counts = { valid: 0, invalid: 0, unknown: 0 };
    for (let round = 0; round < 250 * ROUNDS; round++) {
      const problem = random.problem(logic, 10, modalitiesFor(logic, round));
      const { formula, ...options } = problem;
      const status = agree(logic, problem, elimination);
      counts[status]++;
      assert.is(prove(formula, logic, { ...options, calculus: elimination, certify: false }).status, status);
      if (status === "valid") continue;
      const certified = prove(formula, logic, { ...options, calculus: elimination, listModel: false });
      assert.equal([certified.certificate?.format, certified.countermodel], ["elimination", undefined]);
      assert.equal(check(show(formula), logic, JSON.parse(JSON.stringify(certified)), options), { ok: true });
    }
    assert.ok(counts.valid > 30 && counts.invalid > 30, JSON.stringify(counts));
  });
});

test("elimination sees through negations and constants, on either side of a connective", () => {
  const body = "[][]((p | q) & (p -> []r) & (q -> <>~r))";
  const clausesOf = (premise: string) =>
    prove("false", "KT", {
      premises: [premise],
      calculus: elimination,
      listModel: false,
    }).certificate?.layers.map(({ clauses }) => clauses.length);
  const plain = clausesOf(body);
  assert.is(plain?.length, 4);
  const disguises = [
    (inner: string) => `~~(${inner})`,
    (inner: string) => `false | (${inner})`,
    (inner: string) => `true -> (${inner})`,
    (inner: string) => `~(~(${inner}) & true)`,
  ];
  for (const disguise of disguises) {
    assert.equal(clausesOf(disguise(body)), plain);
    for (const formula of [
      `(${disguise("[]p")}) -> p`,
      `(${disguise("[]p")}) | q -> [](${disguise("p")}) | q`,
      `<>(${disguise("false")}) | (${disguise("false")}) -> q`,
    ]) {
      const { status, checked } = prove(formula, "KT", { calculus: elimination });
      assert.equal([status, checked], ["valid", true], formula);
    }
  }
});

test("elimination gives up where a world's successors bear on it", () => {
  for (const logic of ["KB", "K5", "S5", "subsuming(a,b)"])
    assert.is(prove("[a]p", logic, { calculus: elimination }).reason, "incomplete");
});

test("sweeping agrees, having found constants and merged formulas", () => {
  const random = new Random(1);
  const before = { ...tally };
  for (const logic of [...CUBE, ...SUMS, "CPC"])
    for (let round = 0; round < 80 * ROUNDS; round++)
      agree(logic, random.problem(logic, 14, modalitiesFor(logic, round)), sweeping);
  assert.ok(
    tally.constants - before.constants > 200 && tally.merged - before.merged > 200,
    JSON.stringify(tally),
  );
});

test("naming the successors agrees, over atoms and over boxes", () => {
  const random = new Random(2);
  const counts = { valid: 0, invalid: 0, unknown: 0 };
  const signed = (formula: Formula) => (random.below(2) === 0 ? formula : not(formula));
  for (const logic of [...CUBE, ...SUMS]) {
    for (let round = 0; round < 12 * ROUNDS; round++) {
      const modalities = modalitiesFor(logic, round);
      const modal = (body: Formula) =>
        signed(
          random.pick([box, diamond])(body, random.below(5) === 0 ? random.pick(modalities) : modalities[0]),
        );
      const atoms = times(round % 4 === 0 ? 6 : 3, (at) => atom(`p${at}`));
      const over = (letters: Formula[]) => () => {
        const letter = () => signed(random.pick(letters));
        return modal(random.pick([and, or])(letter(), random.pick([and, or])(letter(), letter())));
      };
      const inner = over(atoms);
      const outer = over([atoms[0], ...times(3, inner)]);
      const literal = round % 2 === 0 ? inner : () => random.pick([inner, outer, outer])();
      const premises = times(8 + random.below(14), () => or(literal(), literal()));
      counts[agree(logic, { formula: falsity, premises, axioms: [] }, naming)]++;
    }
  }
  assert.ok(counts.valid > 30 && counts.invalid > 30, JSON.stringify(counts));
  assert.ok(tally.families > 150 && tally.nested > 20, JSON.stringify(tally));
});

test("small models refute what is invalid and nothing else, in every kind of logic", () => {
  const random = new Random(3);
  const counts = { found: 0, missed: 0, larger: 0 };
  const sums = times(25 * ROUNDS, () => random.sum(["a", "b"]));
  for (const logic of ["IPC", "IS4", "PLL", "CPC", ...CUBE, ...sums]) {
    for (let round = 0; round < (sums.includes(logic) ? 6 : 25); round++) {
      const problem = random.problem(logic, 6, modalitiesFor(logic, round));
      const { formula, ...options } = problem;
      const { status, countermodel } = prove(formula, logic, { ...options, maxSteps: 2000 });
      const own = prove(formula, logic, {
        ...options,
        calculus: small,
        maxSteps: status === "invalid" ? 2000 : 4,
      });
      const note = `${logic}: ${show(formula)}`;
      if (own.status === "unknown") {
        if (status === "invalid") counts.missed++;
        continue;
      }
      counts.found++;
      assert.equal([own.status, own.checked, status === "valid"], ["invalid", true, false], note);
      assert.ok(refutes(logic, own.countermodel as Countermodel, problem), note);
      if (
        !["IS4"].includes(logic) &&
        (own.countermodel?.worlds.length ?? 0) > (countermodel?.worlds.length ?? Infinity)
      )
        counts.larger++;
    }
  }
  assert.ok(counts.found > 300, JSON.stringify(counts));
  assert.equal([counts.missed, counts.larger], [0, 0]);
});

test.run();
