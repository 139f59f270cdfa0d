/** The three classical calculi. ROUNDS and SEED in the environment make a longer or another run. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { Budget } from "../../src/core/budget.js";
import {
  and,
  atom,
  calculi,
  diamond,
  type LabelledProof,
  not,
  or,
  parse,
  prove,
  show,
} from "../../src/index.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { stoup } from "../support/command.js";
import { refuses } from "../support/errors.js";
import { CUBE, Random } from "../support/random.js";
import { refutes } from "../support/semantics.js";

const ROUNDS = Number(process.env.ROUNDS ?? 1500);
const SEED = Number(process.env.SEED ?? 0);

function calculiFor(logic: string): string[] {
  if (/dense|confluent/.test(logic)) return ["tableau"];
  return /subsuming\(\w,\w,\w\)/.test(logic) ? ["tableau", "path"] : ["learning", "tableau", "path"];
}

function expectAll(formula: string, logic: string, status: string, options = {}) {
  for (const calculus of calculiFor(logic)) {
    const result = prove(formula, logic, { ...options, calculus, maxSteps: 1e5 });
    assert.equal([result.status, result.checked], [status, true], `${calculus}, ${logic}: ${formula}`);
  }
}

/** A condition, its axiom, and the condition with its modalities in another order. */
const AXIOMS = [
  ["reflexive(a)", "[a]p -> p", "reflexive(b)"],
  ["symmetric(a,b)", "p -> [a]<b>p", "symmetric(b,a)"],
  ["transitive(a,b,c)", "[c]p -> [a][b]p", "transitive(b,a,c)"],
  ["euclidean(a,b,c)", "<b>p -> [a]<c>p", "euclidean(b,a,c)"],
  ["subsuming(a,b)", "[b]p -> [a]p", "subsuming(b,a)"],
  ["reverse-transitive(a,b,c)", "p -> [a][b]<c>p", "reverse-transitive(b,a,c)"],
  ["transitive(a,b,c,d)", "[d]p -> [a][b][c]p", "transitive(a,c,b,d)"],
  ["serial(a)", "[a]p -> <a>p", "serial(b)"],
  ["dense(a,b,c)", "<a>p -> <b><c>p", "dense(a,c,b)"],
  ["confluent(a,b,c,d)", "<a>[c]p -> [b]<d>p", "confluent(a,b,d,c)"],
];

for (const [condition, axiom, other] of AXIOMS) {
  test(`${condition} has its axiom, and only in that order`, () => {
    expectAll(axiom, condition, "valid");
    expectAll(axiom, other, "invalid");
    expectAll(axiom, "K", "invalid");
  });
}

test("subsuming(a,b,c) has no axiom of its own, but acts where both relations meet", () => {
  const formula = "[c]p -> [d]p";
  const both = "subsuming(d,a) + subsuming(d,b)";
  expectAll(formula, `${both} + subsuming(a,b,c)`, "valid");
  expectAll(formula, `${both} + subsuming(a,c,b)`, "invalid");
  expectAll(formula, "subsuming(d,a) + subsuming(a,b,c)", "invalid");
  expectAll(formula, both, "invalid");
});

test("the examples of the thesis", () => {
  expectAll("[1](p1 -> p2) -> [1]p1 -> [1]p2", "K", "valid");
  expectAll("[1](p1 -> p2) -> [2]p1 -> [3]p2", "K", "invalid");
  expectAll("[1](p1 -> p2) -> [2]p1 -> [3]p2", "subsuming(3,1) + subsuming(3,2)", "valid");
  expectAll("<1>p1 | <1>p2 -> <1>(p1 | p2)", "K", "valid");
  expectAll("<1><2>p1 -> <2><1>p1", "K", "invalid");
});

test("premises hold here and axioms everywhere, and a modality that only the logic names counts", () => {
  expectAll("[a][b]p", "symmetric(a,b)", "valid", { axioms: ["p"] });
  expectAll("[a][b]p", "symmetric(a,b)", "invalid", { premises: ["p"] });
  expectAll("false", "K4(a)", "invalid", { axioms: ["<a>p & <a>~p"] });
  expectAll("<a>true", "serial(c) + subsuming(c,a)", "valid");
  expectAll("p", "serial(c)", "invalid");
});

test("in random logics the three never contradict each other, and their models are models", () => {
  const random = new Random(SEED);
  const counts = { valid: 0, invalid: 0, unknown: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    const modalities = round % 2 === 0 ? ["a", "b"] : ["a", "b", "c"];
    const logic = round % 5 === 0 ? random.pick(CUBE) : random.sum(modalities);
    const problem = random.problem(logic, 10, modalities);
    const { formula, ...options } = problem;
    const answers = new Set<string>();
    for (const calculus of calculiFor(logic)) {
      const { status, checked, countermodel } = prove(formula, logic, {
        ...options,
        calculus,
        maxSteps: 400,
      });
      counts[status]++;
      if (status === "unknown") continue;
      answers.add(status);
      const isSmall = countermodel && countermodel.worlds.length < 10;
      assert.ok(
        checked && (!isSmall || refutes(logic, countermodel, problem)),
        `${calculus}, ${logic}: ${show(formula)}`,
      );
    }
    assert.ok(answers.size <= 1, `${logic}: ${show(formula)}`);
  }
  assert.ok(counts.valid > ROUNDS / 5 && counts.unknown < ROUNDS / 15, JSON.stringify(counts));
});

test("the tableau meets each set of formulas once, whether it closes or not", () => {
  // Each level has two ways down to the same formulas, so a tableau without a cache has 2^30 branches.
  const tower = (foot: string, join: string) => {
    let formula = parse(foot);
    for (let level = 0; level < 30; level++)
      formula = (join === "|" ? or : and)(diamond(and(formula, atom("a"))), diamond(and(formula, atom("b"))));
    return not(formula);
  };
  const closed = prove(tower("<>p & []~p", "|"), "K", { calculus: "tableau", maxSteps: 5000 });
  assert.ok((closed.proof as LabelledProof).lemmas.some(({ rule }) => rule === "transfer"));
  assert.is(closed.proof?.version, 2);
  assert.ok(prove(tower("p", "&"), "K", { calculus: "tableau", maxSteps: 5000 }).countermodel);
});

test("the tableau propagates, and jumps over the choices that play no part", () => {
  const times = (write: (at: number) => string) => Array.from({ length: 60 }, (_, at) => write(at));
  const idle = times((at) => `a${at} | b${at}`);
  const chain = times((at) => `p${59 - at} -> p${60 - at} | false`);
  assert.is(
    prove("p0 -> p60", "K", { calculus: "tableau", premises: [...idle, ...chain], maxSteps: 70 }).status,
    "valid",
  );
  const hard = ["p | q", "p | ~q", "~p | q", "~p | ~q"];
  assert.is(
    prove("false", "K", { calculus: "tableau", premises: [...idle, ...hard], maxSteps: 150 }).status,
    "valid",
  );
});

test("learning decides fusions, inclusions, tense, and knowledge with belief", () => {
  const decides = (logic: string) => calculi[0].decides?.(findLogic(logic), new Budget());
  for (const one of CUBE) {
    assert.ok(decides(`${one}(a) + symmetric(a,b) + symmetric(b,a)`), `tense ${one}`);
    for (const other of CUBE) {
      for (const links of [
        "",
        " + subsuming(a,b)",
        " + subsuming(a,b) + subsuming(b,a)",
        " + subsuming(a,b) + subsuming(b,c) + K5(c)",
      ]) {
        assert.ok(decides(`${one}(a) + ${other}(b)${links}`), `${one} ${other} ${links}`);
      }
    }
  }
  for (const knowledge of ["S5", "S4", "KT"]) {
    for (const more of [
      "",
      " + transitive(a,b,b)",
      " + transitive(a,b,b) + euclidean(a,b,b)",
      " + transitive(a,b,b) + euclidean(a,b,b) + transitive(b,a,b)",
    ]) {
      assert.ok(decides(`${knowledge}(a) + KD45(b) + subsuming(b,a)${more}`), knowledge + more);
    }
  }
  assert.not(decides("transitive(a,b,c) + transitive(c,b,b)"));
});

test("where the paths are not regular, learning deepens", () => {
  const logic = "transitive(a,s,b,s) + transitive(a,b,s)";
  const nested = (left: number, right: number) => `[s]p -> ${"[a]".repeat(left)}${"[b]".repeat(right)}p`;
  expectAll(nested(7, 7), logic, "valid");
  expectAll(nested(7, 6), logic, "invalid");
  assert.is(prove(nested(7, 7), logic, { maxSteps: 30 }).reason, "steps");
});

test("the default is tableau where learning does not apply", () => {
  assert.is(prove("p", "dense(a)").calculus, "tableau");
  assert.is(prove("p", "subsuming(a,b,c)").calculus, "tableau");
  refuses(() => prove("p", "confluent(a)", { calculus: "path" }), /path does not support.*tableau/);
  refuses(() => prove("p", "IPC", { calculus: "tableau" }), /does not support/);
});

test("a logic's name is read in any letter case, and a slip gets the right form", () => {
  assert.is(
    prove("p", " s5( a )+d45(b) + SUBSUMING(b, a)+transitive").logic,
    "S5(a) + KD45(b) + subsuming(b,a) + transitive",
  );
  expectAll("[b]p -> [b][b]p", "S5(a) + transitive", "valid");
  refuses(() => prove("p", "transitve(a,b,c)"), "did you mean transitive(i,j,k) or transitive(i,j,k,l)?");
  refuses(
    () => prove("p", "transitive(a,b)"),
    "expected transitive(i) or transitive(i,j,k) or transitive(i,j,k,l)",
  );
  refuses(() => prove("p", "KD54(a)"), "did you mean KD");
  refuses(() => prove("p", "IS4(a) + K(b)"), "K(b) is classical and IS4(a) is constructive");
  refuses(() => prove("p", "S5(a) +"), 'found nothing after "+"');
  refuses(() => prove("p", "S5(a"), "in the form S5(a)");
});

test("stoup logics lists the conditions, and says what is known of a logic", () => {
  assert.match(
    stoup(["logics"]).stdout,
    /^confluent\(i,j,k,l\) +w <-i- u -j-> x +some z has w -k-> z <-l- x$/m,
  );
  assert.match(
    stoup(["logics", "S5(a) + KD45(b) + subsuming(b,a)"]).stdout,
    /learning, tableau, path.*\ndecided: +yes/,
  );
  assert.match(stoup(["logics", "dense(a)"]).stdout, /calculi: +tableau .*\ndecided: +not known/);
});

test.run();
