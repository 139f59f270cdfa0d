/** Premises and axioms with names, through the library. */

import { runInNewContext } from "node:vm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { atom, check, common, type Options, proofs, prove, showTerm, truth } from "../../src/index.js";
import { refuses } from "../support/errors.js";
import { ODD_LABELS } from "../support/latex.js";
import { Random } from "../support/random.js";

const office = { ladder: "[](boss -> staff)", spare: "rain", keys: "staff -> <>inside" };

const termOf = (formula: string, logic: string, options: Options): string =>
  showTerm(JSON.parse(JSON.stringify(prove(formula, logic, { ...options, calculus: "focused" }).proof)));

const explained = (formula: string, logic: string, options: Options) =>
  prove(formula, logic, { ...options, explain: true }).explanation ?? { text: "", latex: "" };

test("a record has the answer and the evidence of its list, and the names of the places that are used", () => {
  const random = new Random(1);
  let named = 0;
  for (const [logic, calculus] of [["IPC"], ["IS4", "focused"], ["S4"], ["K", "tableau"], ["KT", "path"]]) {
    for (let round = 0; round < 40; round++) {
      const some = () => random.some(3, () => random.formula(logic, 1 + random.below(3), ["1"]));
      const [formula, lists] = [random.problem(logic, 3).formula, { premises: some(), axioms: some() }];
      const [premises, axioms] = (["premises", "axioms"] as const).map((role) =>
        Object.fromEntries(lists[role].map((each, at) => [role + at, each])),
      );
      const [plain, result] = [lists, { premises, axioms }].map((given) =>
        prove(formula, logic, { ...given, calculus, maxSteps: 2000 }),
      );
      assert.equal([result.status, result.countermodel], [plain.status, plain.countermodel]);
      if (!result.checked) continue;
      for (const answer of [plain, result])
        for (const given of [lists, { premises, axioms }]) assert.ok(check(formula, logic, answer, given).ok);
      const used = plain.proof?.used;
      if (!used) continue;
      const names = [
        ...used.premises.map((at) => `premises${at}`),
        ...used.axioms.map((at) => `axioms${at}`),
      ];
      assert.equal(Object.keys(used), ["premises", "axioms"]);
      assert.equal(result.proof?.used, { ...used, names });
      named += names.length;
    }
  }
  assert.ok(named > 50);
});

test("premises before a turnstile come first and have no names", () => {
  const { proof } = prove("p, s |- r", "IPC", { premises: { step: "p -> q" }, axioms: ["q -> r"] });
  assert.equal(proof?.used, { premises: [0, 2], axioms: [0], names: ["step"] });
  assert.equal(prove("p |- p", "IPC", { axioms: {} }).proof?.used, { premises: [0], axioms: [] });
});

test("only a plain object is a record", () => {
  const others: [unknown, string][] = [
    [new Map([["h", "p"]]), "a Map; Object.fromEntries"],
    [new Set(["p"]), "an instance of Set"],
    [Promise.resolve(["p"]), "an instance of Promise"],
    [
      new (class Policy {
        h = "p";
      })(),
      "an instance of Policy",
    ],
    [Object.create({ h: "p" }), "an object that inherits"],
    [["p"].values(), "an object that inherits"],
    [{ [Symbol.iterator]: () => ["p"].values() }, "an object with a symbol"],
    [atom("p"), "a single formula"],
    [truth, "a single formula"],
    [common(atom("p")), "a single formula"],
    ["p", '"p"'],
    [null, "null"],
  ];
  for (const [axioms, found] of others) {
    refuses(() => prove("p", "K", { axioms } as Options), `names to formulas, not ${found}`);
    refuses(() => check("p", "K", {}, { premises: axioms } as Options), "the option premises must be");
  }
  const bare = Object.assign(Object.create(null), { kind: "p" });
  for (const axioms of [bare, runInNewContext('({ kind: "p" })'), { kind: atom("p") }])
    assert.equal(prove("p", "K", { axioms }).proof?.used?.names, ["kind"]);
});

test("an error or a warning says the name", () => {
  refuses(() => prove("p", "K", { axioms: { fine: "p", "a\nb": "p &" } }), /^axiom "a\\nb": line 1/, "1:4");
  refuses(
    () => prove("p", "K", { premises: { gap: undefined as never } }),
    'premise "gap": expected a formula',
  );
  assert.match(
    prove("p", "K", { premises: { slip: "Lq" } }).warnings?.[0].message ?? "",
    /^premise "slip": /,
  );
});

test("a term calls its free variables by their names, and no bound one takes such a name", () => {
  assert.is(
    termOf("[]q", "IS4", { premises: { u: "[]p" }, axioms: { f: "p -> q" } }),
    "let box v = u in box (f v)",
  );
  assert.is(
    termOf("a -> b -> r", "IPC", { premises: { x: "a -> b -> q", z: "q -> r" } }),
    "fun y x1 => z (x y x1)",
  );
  assert.is(
    termOf("r", "IPC", { premises: { fun: "p", 1: "p -> q", "a b": "q -> r" } }),
    "'a b' ('1' 'fun')",
  );
  assert.is(termOf("p |- q", "IPC", { axioms: { x: "p -> q" } }), "x y");
  const twice = termOf("p & q & r", "IPC", { premises: { h: "p", h_2: "r" }, axioms: { h: "q" } });
  assert.match(twice, /^\((h, \(h_3|h_3, \(h), h_2\)\)$/);
  const all = (options: Options) => Array.from(proofs("p", "IPC", options), showTerm);
  assert.equal(all({ premises: { direct: "p", both: "p & q" } }), ["direct", "fst both"]);
  assert.equal(
    Array.from(proofs("p", "IPC", { premises: ["p"] }), (each) => "used" in each),
    [false],
  );
});

test("each kind of explanation has the names", () => {
  for (const logic of ["IS4", "S4", "CT"]) {
    const { text, latex } = explained("boss -> <>inside", logic, { axioms: office });
    assert.match(text, /axiom ladder\b/);
    assert.match(text, "Of the axioms it uses ladder, keys.");
    assert.match(latex, "Axiom spare (at every world; not used)");
  }
  const deduction = explained("p |- r", "IPC", { premises: { second: "p -> q", a: "q -> r" } }).text;
  assert.match(deduction, /premise 1\n.*premise second\n.*premise a\n/);
  assert.match(deduction, "Term: a (second x)");
  assert.match(deduction, "it uses all: no. 1, second, a.");
  assert.match(explained("inside", "K", { axioms: office }).text, "axiom spare, rain, holds at w0");
  const chain = Object.fromEntries(
    Array.from({ length: 400 }, (_, at) => [`link${at}`, `p${at} -> p${at + 1}`]),
  );
  assert.match(explained("p0 -> p400", "IPC", { axioms: chain }).text, "axiom link3: p3 -> p4");
  const { derivation } = prove("inside", "KT", {
    premises: { fact: "boss" },
    axioms: { ...office, door: "<>inside -> inside" },
    calculus: "tableau",
    derivation: true,
  });
  assert.match(derivation?.text ?? "", /premise fact\n[\s\S]*asked\n[\s\S]*axiom door\n/);
});

test("any text is a name, and stays text", () => {
  const rows = (text: string) => text.split("\n").length;
  for (const logic of ["IPC", "K"]) {
    const asked = (name: string): Options => ({
      premises: ["p"],
      axioms: { [name]: "p -> q" },
      explain: true,
    });
    const usual = prove("q", logic, asked("h")).explanation?.text ?? "";
    for (const name of ODD_LABELS) {
      const { proof, explanation } = prove("q", logic, asked(name));
      assert.equal(proof?.used?.names, [name]);
      assert.is(rows(explanation?.text ?? ""), rows(usual), name);
      assert.not.match(explanation?.text.replaceAll("\n", "") ?? "", /[\p{Cc}\p{Cs}\u2028\u202e]/u);
      assert.not.match(explanation?.latex ?? "", /[^\n -~]|\\input|\\end\{document|\^\^/);
    }
  }
  const long = "a".repeat(100);
  const { text } = explained("p & q", "IPC", { premises: { [`${long}1`]: "p", [`${long}2`]: "q" } });
  assert.match(text, /premise 1 \('a+…'\)\n.*premise 2 \('a+…'\)/);
});

test.run();
