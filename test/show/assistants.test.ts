/** The text of the lemmas for Coq and Lean. The assistants themselves are asked in test/external. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { extract } from "../../src/core/formula.js";
import { FormulaTable } from "../../src/core/table.js";
import {
  and,
  atom,
  type Formula,
  gallina,
  InputError,
  iff,
  implies,
  type LemmaOptions,
  lean,
  prove,
  show,
  theory,
} from "../../src/index.js";
import { propositionText } from "../../src/show/assistants/formulas.js";
import { SOFT } from "../../src/show/assistants/layout.js";
import { LEAN } from "../../src/show/assistants/lean.js";
import { save, stoup } from "../support/command.js";
import { problemOf, resultOf, theorems } from "../support/programs.js";
import { entriesOf, readEntry } from "../support/read.js";

function both(
  formula: string | Formula,
  logic = "IPC",
  { name, onlyUsed, ...options }: LemmaOptions = {},
): string[] {
  const result = prove(formula, logic, options);
  return [gallina, lean].map((write) => write(formula, logic, result, { ...options, name, onlyUsed }));
}

test("a small theorem gets the term that a person would write", () => {
  assert.equal(both("a & b |- b & a"), [
    "Lemma goal : forall a b : Prop, a /\\ b -> b /\\ a.\nProof. exact (fun a b H => conj (proj2 H) (proj1 H)). Qed.",
    "theorem goal (a b : Prop) (h : a ∧ b) : b ∧ a := ⟨h.2, h.1⟩",
  ]);
  for (const [formula, logic, term] of [
    ["true", "IPC", "True.intro"],
    ["a | b -> a | b", "IPC", "fun h => h"],
    ["a -> b -> a", "CPC", "fun ha _ => ha"],
    ["(a <-> b) -> b -> a", "IPC", "fun h => h.mpr"],
    ["~~(a | ~a)", "CPC", "fun h => h (Or.inr (fun ha => h (Or.inl ha)))"],
    ["~~a -> a", "CPC", "fun h => Classical.byContradiction h"],
    ["(~~a -> a) & (b -> b)", "CPC", "⟨fun h => Classical.byContradiction h, fun hb => hb⟩"],
  ])
    assert.is(both(formula, logic)[1].split(/:=\s+/)[1], term);
});

test("an equivalence and an implication have brackets within each other", () => {
  const [coq, theorem] = both(
    "((a <-> b) <-> c) & (a -> b <-> c) & (a -> (b <-> ~~c)) & ((a | b) | c) |- true",
  );
  assert.match(coq, "((a <-> b) <-> c) /\\ ((a -> b) <-> c) /\\ (a -> (b <-> ~ ~ c)) /\\");
  assert.match(theorem, "(_ : ((a ↔ b) ↔ c) ∧ ((a → b) ↔ c) ∧ (a → (b ↔ ¬¬c)) ∧ ((a ∨ b) ∨ c))");
});

test("two implications are no equivalence for Lean, so each is written as it was given", () => {
  const [a, b] = ["a", "b"].map((name) => atom(name));
  const apart = "theorem goal (a b : Prop) : (a → b) ∧ (b → a) → b → a := fun h => h.2";
  const joined = "theorem goal (a b : Prop) : (a ↔ b) → b → a := fun h => h.mpr";
  assert.is(both("(a -> b) & (b -> a) -> b -> a")[1], apart);
  assert.is(both(implies(and(implies(a, b), implies(atom("b"), a)), implies(b, a)))[1], apart);
  assert.is(both(implies(iff(a, b), implies(b, a)))[1], joined);
});

test("a statement of Coq or Lean keeps its binders", () => {
  const heads = (formula: string, options = {}) =>
    both(formula, "IPC", options).map(
      (text) => text.replace(/^set_option.*\n/, "").split(/\.\s+Proof| :=/)[0],
    );
  assert.equal(heads("Lemma k : forall A B C : Prop, B -> A -> B."), [
    "Lemma k : forall A B C : Prop, B -> A -> B",
    "theorem k (A B C : Prop) : B → A → B",
  ]);
  assert.equal(heads("theorem k {b : Prop} (hb : b) (a : Prop) {ha : a} : a ∧ b", { premises: { z: "y" } }), [
    "Lemma k : forall (y : Prop) {b : Prop} (hb : b) (a : Prop) {ha : a} (z : y), a /\\ b",
    "theorem k (y : Prop) {b : Prop} (hb : b) (a : Prop) {ha : a} (z : y) : a ∧ b",
  ]);
  assert.equal(heads("theorem k ⦃a : Prop⦄ {{b : Prop}} {c : Prop} (h : a ∧ b ∧ c) : a"), [
    "Lemma k : forall [a b : Prop] {c : Prop} (h : a /\\ b /\\ c), a",
    "theorem k ⦃a b : Prop⦄ {c : Prop} (h : a ∧ b ∧ c) : a",
  ]);
  assert.equal(heads("Lemma k [a : Prop] (h : a) : a."), [
    "Lemma k : forall [a : Prop] (h : a), a",
    "theorem k ⦃a : Prop⦄ (h : a) : a",
  ]);
  assert.is(heads("theorem k ⦃a : Prop⦄ : a → a")[0], "Lemma k : forall [a : Prop], a -> a");
  assert.is(heads("theorem k ⦃a : Prop⦄ : a ↔ a")[0], "Lemma k : forall {a : Prop}, a <-> a");
  assert.equal(heads("theorem k (a b : Prop) [h : a] [b] : a"), [
    "Lemma k : forall (a b : Prop) {h : a} {_ : b}, a",
    "theorem k (a b : Prop) [h : a] [b] : a",
  ]);
  const file = save(
    "s.v",
    "Section S. Variables A B C : Prop. Hypothesis h : C. Lemma k (D : Prop) : D -> A -> C. Admitted. End S.",
  );
  assert.match(
    stoup(["prove", file, "-l", "IPC", "-f", "lean"]).stdout,
    "theorem k (A C : Prop) (h : C) (D : Prop) : D → A → C",
  );
});

test("a lemma can leave out what it does not use", () => {
  const axioms = { one: "p -> q", idle: "r -> s", two: "q -> t" };
  const wanted = "theorem goal (p q t : Prop) (hp : p) (one : p → q) (two : q → t) : t := two (one hp)";
  assert.is(both("z, p |- t", "IPC", { axioms, onlyUsed: true })[1], wanted);
  const { status, stderr } = stoup(["prove", "p -> p", "-l", "IPC", "--only-used"]);
  assert.equal([status, /is for --format gallina/.test(stderr)], [2, true]);
});

test("an atom of a proof that its statement lacks is written as a constant", () => {
  const table = new FormulaTable();
  const [own, other] = ["p", "z"].map((name) => table.atom(name));
  const text = propositionText(table, table.curry([other], own), LEAN, (part) =>
    part === own ? "p" : undefined,
  );
  assert.is(text.replaceAll(SOFT, " "), "True → p");
});

test("stoup reads a lemma back as the problem that was asked", () => {
  const curried = ({ table, premises, axioms, formula }: ReturnType<typeof problemOf>) =>
    show(extract(table, table.curry(premises.concat(axioms), formula)));
  for (const [at, given] of [...theorems("IPC", 60, 16), ...theorems("CPC", 40, 16)].entries()) {
    const { premises, axioms } = given.options as { premises: Formula[]; axioms: Formula[] };
    const options = {
      premises,
      axioms: at % 2 ? axioms : Object.fromEntries(axioms.map((each, at) => [`rule${at}`, each])),
    };
    for (const write of [gallina, lean]) {
      const [entry, ...others] = entriesOf(
        write(given.formula, given.logic, resultOf(given), options),
        write === lean ? "lean" : "coq",
      );
      const problem = { ...problemOf(given), table: new FormulaTable() };
      assert.equal([entry.name, others], ["goal", []]);
      assert.is(curried({ ...problem, ...readEntry(entry, problem.table) }), curried(problemOf(given)));
    }
  }
});

test("hypotheses keep their names, used or not, in a theory's results too", () => {
  const axioms = { ladder: "boss -> staff", idle: "rain", keys: "staff -> inside" };
  const result = theory("IPC", axioms).prove("inside", { premises: ["boss"] });
  const [coq, theorem] = [gallina, lean].map((write) =>
    write("inside", "IPC", result, { premises: ["boss"], axioms, name: "entry" }).replace(/\s+/g, " "),
  );
  assert.is(
    coq,
    "Lemma entry : forall (boss staff rain inside : Prop) (H_boss : boss) (ladder : boss -> staff) (idle : rain) " +
      "(keys : staff -> inside), inside. Proof. exact (fun boss staff rain inside H_boss ladder _ keys => keys (ladder H_boss)). Qed.",
  );
  assert.match(
    theorem,
    /^set_option linter.unusedVariables false in theorem entry .* := keys \(ladder h_boss\)$/,
  );
  assert.match(
    both("Lemma swap (a b : Prop) (both : a /\\ b) : b /\\ a.")[1],
    "theorem swap (a b : Prop) (both : a ∧ b)",
  );
});

test("a name that will not do is replaced, displaces none that will, and cannot end its comment", () => {
  const [coq, theorem] = both("on(a,b) & on_a_b & end & '*) \"' -> end", "IPC", {
    premises: { end: "true" },
    name: "1+1",
  });
  assert.equal(coq.split("\n").slice(0, 5), [
    '(* goal1_1 is the problem "1+1". *)',
    '(* on_a_b1 is the atom "on(a,b)". *)',
    '(* end1 is the atom "end". *)',
    '(* p is the atom "\\u{2a}) \\u{22}". *)',
    '(* end2 is the hypothesis "end". *)',
  ]);
  assert.match(theorem, "(on_a_b1 on_a_b end1 p : Prop) (end2 : True)");
  assert.match(
    both("a -> a", "IPC", { name: "a\nb" })[1],
    /^-- a_b is the problem "a\\u\{a\}b".\ntheorem a_b /,
  );
  assert.match(both("a -> a", "IPC", { name: "and_comm" })[1], /^theorem Stoup.and_comm /);
});

test("a long formula is written once in the term, and a deep one needs no deep stack", () => {
  const atoms = Array.from({ length: 30 }, (_, at) => `p${at}`);
  for (const text of both(
    `(${atoms.join(" <-> ")}) -> (${[...atoms.slice(0, -2), "p29", "p28"].join(" <-> ")})`,
  ))
    assert.ok(text.length < 60_000, `${text.length}`);
  let deep: Formula = atom("p");
  for (let at = 0; at < 20_000; at++) deep = and(deep, atom("q"));
  for (const text of both(implies(deep, atom("p")))) assert.ok(text.length < 100 * 20_000, `${text.length}`);
});

test("what cannot be written is an input error that says why", () => {
  const valid = prove("p -> p", "IPC");
  let wide: Formula = atom("p");
  for (let at = 0; at < 60; at++) wide = and(wide, wide);
  const cases: [Parameters<typeof lean>, RegExp][] = [
    [["q -> p", "IPC", valid], /the kernel refuses the proof: the last lemma/],
    [["p | ~p", "IPC", prove("p | ~p", "CPC")], /the kernel refuses/],
    [["p", "IPC", prove("p", "IPC")], /writes proofs, and the result is "invalid"/],
    [["p -> p", "IPC", prove("p -> p", "IPC", { certify: false })], /has no proof/],
    [["p -> p", "IPC", undefined as never], /has no proof/],
    [["p -> p", "S4", valid], /S4 is modal.*IPC, MPC, KC, LC, HT, BD2 and CPC/],
    [["p ->", "IPC", valid], /line 1, column 5/],
    [["p -> p", "IPC", valid, { name: 3 as never }], /name must be a string/],
    [["p -> p", "IPC", valid, { premise: [] } as never], /no option "premise"/],
    [["p -> p", "IPC", valid, null as never], /must be an object/],
    [["p -> p", "IPC", valid, { premises: [wide], timeoutMs: 200 }], /within the limits \(timeout\)/],
  ];
  for (const write of [gallina, lean])
    for (const [given, message] of cases)
      assert.throws(
        () => write(...given),
        (error: Error) => error instanceof InputError && message.test(error.message),
        `${message}`,
      );
});

test("the command writes a lemma for each theorem of a file, and names each other problem", () => {
  const list = save("list.tsv", "name\tformula\nsame\tp -> p\nopen\tp\nsa me\tq -> q\nsa_me\ttrue\n");
  const { status, stdout, stderr } = stoup(["prove", list, "-l", "IPC", "-f", "gallina"]);
  assert.equal([status, stdout.match(/(?<=^Lemma )\w+/gm)], [2, ["same", "sa_me", "sa_me1"]]);
  assert.match(stderr, "open is invalid in IPC, but gallina writes proofs");
  assert.is(
    stoup(["prove", "a & b |- b & a", "-l", "IPC", "-f", "lean"]).stdout,
    `${both("a & b |- b & a")[1]}\n`,
  );
  for (const [format, logic, advice] of [
    ["lean", "IS4", /lean is for the logics without modalities.*use --format latex, json or coq/],
    ["gallina", "K", /use --format latex or json/],
    ["coq", "CPC", /use --format gallina/],
  ] as const)
    assert.match(stoup(["prove", "p -> p", "-l", logic, "-f", format]).stderr, advice);
});

test.run();
