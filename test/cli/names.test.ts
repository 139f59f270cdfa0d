/** The names that files and arguments give to premises and axioms. */

import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FormulaTable } from "../../src/core/table.js";
import { check, prove } from "../../src/index.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { askingForModel } from "../../src/read/statement.js";
import { fixture, save, stoup } from "../support/command.js";
import { entriesOf, readEntry } from "../support/read.js";

const read = (text: string, logic = "IPC") =>
  readEntry(entriesOf(text)[0], new FormulaTable(), findLogic(logic));
const json = (...args: string[]) => JSON.parse(stoup(["prove", ...args, "-f", "json"]).stdout);

test("a TPTP statement keeps its name in whichever role it takes", () => {
  const text = "fof(a, axiom, p). cnf('b c', hypothesis, q | r). fof(3, lemma, s). fof(goal, conjecture, p).";
  assert.equal(read(text).names, { premises: ["a", "b c", "3"], axioms: [] });
  const modal = "tff(a, axiom, [.] p). tff(h, hypothesis, q). tff(l, axiom-local, r). tff(g, conjecture, p).";
  assert.equal(read(modal, "K").names, { premises: ["h", "l"], axioms: ["a"] });
  assert.equal(askingForModel(read(modal, "K")).names, { premises: ["h", "l", "g"], axioms: ["a"] });
  assert.equal(read("qmf(a, axiom, #box : p). qmf(g, conjecture, p).", "K").names?.premises, ["a"]);
  const alone = read("fof(one, conjecture, p).");
  assert.equal([alone.names, alone.formulaName], [undefined, "one"]);
  assert.is(read("fof(one, conjecture, p). fof(two, conjecture, q).").formulaName, undefined);
});

test("the hypotheses and the binders of Coq and Lean keep their names", () => {
  const coq = read(`Section S. Variables A B : Prop. Axiom ax : A. Hypotheses (H H' : A -> B).
    Lemma both (C : Prop) (c _ : C) : forall (D : Prop) (d : D), B.`);
  assert.equal([coq.names?.premises, coq.formulaName], [["ax", "H", "H'", "c", undefined, "d"], "both"]);
  const lean = read(`variable (p q : Prop) (out : p) (h : q)\naxiom «an axiom» : p\ninclude h
    theorem t [p] {k : p → q} : (l : q) → q := sorry`);
  assert.equal(lean.names?.premises, ["h", "an axiom", undefined, "k", "l"]);
  const { proof } = prove("example (p q : Prop) (hp : p) (hq : q) : r", "IPC", { premises: { f: "q -> r" } });
  assert.equal(proof?.used?.names, ["hq", "f"]);
});

test("names come from includes, from files of axioms and from arguments, each at its place", () => {
  save("base.ax", "fof(included, axiom, a => b).");
  const answer = json(
    save("main.p", "include('base.ax'). fof(goal, conjecture, f)."),
    ...["-l", "IPC", "--premise", "start: a", "--axiom", "b -> c", "--axiom", "example : z"],
    ...["--axioms", save("lines.txt", "# note: none\nx\nrule-1.b : c -> d\nA := y\n")],
    ...["--axioms", save("more.ax", "fof(tptp, axiom, d => e).")],
    ...["--axioms", save("more.v", "Parameters e f : Prop. Axiom coq : e -> f.")],
  );
  assert.equal(answer.axioms, ["b -> c", "z", "x", "c -> d", "y", "d -> e", "e -> f"]);
  assert.equal(answer.names, {
    premises: ["included", "start"],
    axioms: [null, null, null, "rule-1.b", null, "tptp", "coq"],
  });
  assert.equal(answer.proof.used.names, ["included", "start", "rule-1.b", "tptp", "coq"]);
  assert.not("names" in json("p", "-l", "K", "--axiom", "not'a:b'"));
});

test("an error after a name has the name and its own column", () => {
  const error = (...args: string[]) => stoup(["prove", "p", "-l", "K", ...args]).stderr;
  assert.match(error("--axiom", "keys: a & )"), 'axiom 1 "keys": line 1, column 11: ');
  assert.match(error("--axioms", save("bad.txt", "p\nkeys: a & )")), 'axiom "keys": line 2, column 11: ');
});

test("the proofs command and the exports use the names", () => {
  const file = save(
    "mp.p",
    `fof('*) "rule', axiom, p => q). fof(x, axiom, p). fof(goal, conjecture, r => q).`,
  );
  const written = (format: string) => stoup(["prove", file, "-l", "IPC", "-f", format]).stdout;
  assert.is(stoup(["proofs", file, "-l", "IPC"]).stdout, `fun y => '*) "rule' x\n`);
  assert.match(written("coq"), '[(* ∗) ″rule *) Imp (Atom "p") (Atom "q"); (* x *) Atom "p"]');
  assert.match(written("szs"), '"names":["*) \\"rule","x"]');
  assert.match(written("latex"), "Premise x: $p$");
});

const stored = readFileSync(fixture("names-2.jsonl"), "utf8");

test("a saved answer is held to its own names", () => {
  const { status, stdout } = stoup(["check", "-"], stored);
  assert.equal([status, stdout.match(/^ok: /gm)?.length], [0, 4]);
  const [lemmas, term] = stored.split("\n");
  const lies = [
    lemmas.replace('"names":["rule","7"]', '"names":["spare","7"]'),
    lemmas.replace('"names":["rule","7"]', '"names":["rule"]'),
    lemmas.replace('["rule","spare","7"]', '["spare","rule","7"]'),
    term.replace(/("freeNames":\[\[\d+,)"ladder"/, '$1"spare"'),
  ];
  const refused = stoup(["check", "-"], lies.join("\n"));
  assert.equal([refused.status, refused.stdout.match(/^rejected: .* the names of/gm)?.length], [1, 4]);
});

test("a saved answer whose lists were cut down without its names still checks", () => {
  const answer = JSON.parse(stored.split("\n")[0]);
  const premises = answer.proof.used.premises.map((place: number) => answer.premises[place]);
  assert.equal(check("q", "IPC", { ...answer, premises }, { premises }), { ok: true });
});

test("a saved record is in the order of its text, and has no name twice", () => {
  const verdict = (axioms: string, result: object) =>
    stoup(["check", "-"], `{"formula":"p","axioms":${axioms},${JSON.stringify(result).slice(1)}`);
  assert.match(verdict('{"9":"p","1":"q"}', prove("p", "K", { axioms: ["p", "q"] })).stdout, /^ok: /);
  assert.match(verdict('{"a":"p","a":"q"}', prove("p", "K", { axioms: ["q"] })).stderr, '"a" is given twice');
});

test("a saved answer may have records, be cut down, or list the later of two equal axioms", () => {
  const axioms = { spare: "r", first: "p", second: "p" };
  const result = prove("p", "K", { axioms });
  const verdict = (own: typeof axioms | { first: string }, places: number[], names: string[]) => {
    const proof = { ...result.proof, used: { premises: [], axioms: places, names } };
    const saved = { ...result, formula: "p", syntax: 2, axioms: own, proof } as typeof result;
    return [check("p", "K", saved, { axioms: own }).ok, JSON.stringify(saved)] as const;
  };
  const all = [
    verdict(axioms, [1], ["first"]),
    verdict(axioms, [2], ["second"]),
    verdict({ first: "p" }, [1], ["first"]),
    verdict(axioms, [2], ["first"]),
    verdict(axioms, [0], ["spare"]),
  ];
  assert.equal(
    all.map(([ok]) => ok),
    [true, true, true, false, false],
  );
  const { stdout } = stoup(["check", "-"], all.map(([, text]) => text).join("\n"));
  assert.equal(stdout.match(/^\w+/gm), ["ok", "ok", "ok", "rejected", "rejected"]);
});

test.run();
