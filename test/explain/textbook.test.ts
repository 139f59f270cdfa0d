/** What a student is shown for the formulas of a textbook, and what is shown in place of a long proof. */

import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Budget } from "../../src/core/budget.js";
import { FormulaTable } from "../../src/core/table.js";
import { explainProof } from "../../src/explain/index.js";
import { check, type Options, parse, prove } from "../../src/index.js";
import { readProblem } from "../../src/read/given.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { proofLines } from "../../src/show/proof.js";
import { pigeonFormula } from "../support/cnf.js";
import { fixture, save, stoup } from "../support/command.js";
import { readProof } from "../support/reader.js";

const explained = (formula: string, logic: string, options: Options = {}) =>
  prove(formula, logic, { explain: true, ...options }).explanation?.text as string;
const printed = (...args: string[]) => stoup(["prove", ...args]).stdout;
const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);

test("the first line is as released, and a small proof is a few lines after it", () => {
  for (const [formula, logic, most] of [
    ["p -> p", "IPC", 6],
    ["<>[]p -> []p", "S5", 12],
    ["~~(p | ~p)", "IPC", 18],
  ] as const) {
    const [first, ...rest] = printed(formula, "-l", logic).trimEnd().split("\n");
    assert.match(first, /^valid in \w+ \(proof of \d+ lemmas, checked, [\d.]+ m?s\)$/);
    assert.ok(rest.length > 2 && rest.length <= most, rest.join("\n"));
  }
});

// biome-ignore format: the logic, the formula, the kind of proof, the most lines, and what it must say
const BOOK: [string, string, string, number, ...string[]][] = [
  ["IPC", "(p | q) & r -> r & (p | q)", "deduction", 5, "∧E₂: 1", "Term: fun a => (snd a, fst a)"],
  ["IPC", "p -> q -> p", "deduction", 5, "reiteration: 1"],
  ["IPC", "p & q <-> q & p", "deduction", 11, "↔I"],
  ["MPC", "~~~p -> ~p", "deduction", 8, "¬I", "¬E"],
  ["KC", "~(p & q) -> ~p | ~q", "deduction", 15, "axiom of KC", "~A | ~~A"],
  ["LC", "(p & q -> r) -> (p -> r) | (q -> r)", "deduction", 18, "axiom of LC"],
  ["HT", "(p -> q) | (q -> p)", "deduction", 17, "axiom of HT"],
  ["IS4", "[](p -> q) -> <>p -> <>q", "deduction", 10, "□E", "◇E", "assumption, valid", "axiom 4"],
  ["IS4 + subsuming(a,b)", "[b]p -> [a]p", "deduction", 5, "□I by subsuming(a,b)", "valid for [b]"],
  ["PLL + subsuming(a,b)", "<a>p -> <b>p", "deduction", 5, "of the same modality or one that subsumes it"],
  ["IPC", "((p <-> q) <-> r) -> ((p <-> (q <-> r)) -> true)", "deduction", 5, "(p <-> (q <-> r))"],
  ["PLL", "<>p & <>q -> <>(p & q)", "deduction", 10, "lax"],
  ["CK", "[](p -> q) -> <>p -> <>q", "sequents", 6, "◇L by K"],
  ["CT", "[]p -> <>p", "sequents", 4, "□L by T (reflexive)"],
  ["CPC", "((p -> q) -> p) -> p", "tableau", 9, "F→", "T→"],
  ["KD", "[]p -> <>p", "tableau", 7, "serial, new world"],
  ["KT", "[]p -> p", "tableau", 6, "reflexive"],
  ["KB", "p -> []<>p", "tableau", 8, "symmetric"],
  ["K4", "[]p -> [][]p", "tableau", 10, "transitive"],
  ["S5", "<>p -> []<>p", "tableau", 10, "euclidean"],
  ["S4.2", "<>[]p -> []<>p", "tableau", 12, "confluent, new world"],
  ["S5(a) + KD45(b) + subsuming(b,a)", "[a]p -> [b]p", "tableau", 8, "w0 R[a] w1", "subsuming(b,a)"],
  ["GL", "~[]false -> ~[]~[]false", "sequents", 6, "□R by Löb"],
  ["Grz", "[]<>p -> <>[]p", "sequents", 7, "◇L by Grz and 4", "transitivity", "[](<>A -> A)"],
  ["S4.3", "[]([]p -> q) | []([]q -> p)", "sequents", 10, "linearity"],
  ["K", "p -> [a]<-a>p", "sequents", 2, "by converse", "A -> [a]<-a>A"],
  ["KB", "[-a]p -> [a]p", "sequents", 2, "by B (symmetric)"],
  ["K", "[a]p & [a]+(p -> [a]p) -> [a]+p", "sequents", 18, "induction", "unfolding"],
  ["K", "<a>+p -> <a>p | <a>+(~p & <a>p)", "sequents", 30, "induction"],
];

test("each logic's proofs name the textbook's rules, and the axiom or condition of each modal step", () => {
  for (const [logic, formula, kind, most, ...words] of BOOK) {
    const text = explained(formula, logic);
    const about = `${logic}: ${formula}\n${text}`;
    assert.is(readProof(text, { logic, formula: parse(formula) }), kind, about);
    assert.ok(text.split("\n\n")[0].split("\n").length <= most, about);
    for (const word of words) assert.ok(text.replaceAll("\n", " ").includes(word), `${word} in ${about}`);
  }
});

test("the tests' reader refuses a proof with a wrong formula, rule, line or logic", () => {
  for (const [logic, formula, right, wrong, other = logic] of [
    ["IPC", "p & q -> q", "∧E₂", "∧E₁"],
    ["IPC", "~~(p | ~p)", "¬E: 1, 6", "¬E: 1, 3"],
    ["IS4", "[]p -> [][]p", "assumption, valid", "assumption"],
    ["K", "[](p & q) -> []p", "true  at w1:  p &", "true  at w0:  p &"],
    ["K", "<>p -> <>(p | q)", /w1/g, "w0"],
    ["K4", "[]p -> [][]p", "", "", "K"],
    ["GL", "[]([]p -> p) -> []p", "", "", "K4"],
  ] as [string, string, string | RegExp, string, string?][]) {
    const text = explained(formula, logic);
    readProof(text, { logic, formula: parse(formula) });
    let refusal: unknown;
    try {
      readProof(text.replace(right, wrong), { logic: other, formula: parse(formula) });
    } catch (error) {
      refusal = error;
    }
    assert.instance(refusal, assert.Assertion, formula);
  }
});

test("premises and axioms keep their places, and only those that are used are shown", () => {
  const premises = [...upTo(500).map((at) => `x${at} -> y${at}`), "p"];
  for (const logic of ["IPC", "K", "CK"]) {
    const text = explained("q", logic, { premises, axioms: ["r", "p -> q"] });
    assert.match(text, /axiom 2[\s\S]*Of the premises it uses no\. 501\. Of the axioms it uses no\. 2\.$/);
    assert.not.match(text, "x1");
  }
});

test("a question of satisfiability has formulas, and no premises", () => {
  assert.match(printed("<>p & []~p", "-l", "K", "--satisfiable"), /formula 1\n.*contradiction: 5, 7\n$/s);
  const more = ["p & ~p", "-l", "IPC", "--satisfiable", "--premise", "q"];
  assert.match(printed(...more), /formula 2\n.*Of the formulas it uses no\. 2/s);
  assert.not.match(printed(...more, "-f", "latex"), /premise/i);
});

test("a result that a term uses twice is derived once", () => {
  const chain = upTo(12).map((at) => `p${at} -> p${at} -> p${at + 1}`);
  const claim = {
    logic: "IPC",
    formula: parse("p12"),
    premises: ["p0", ...chain].map((each) => parse(each)),
  };
  const text = explained("p12", "IPC", { premises: claim.premises });
  assert.equal([readProof(text, claim), text.match(/→E/g)?.length], ["deduction", 24]);
});

test("axioms that clash at some world of the evidence are shown to clash at the root", () => {
  const axioms = ["~(p | r)", "p <-> [](r -> r)"].map((each) => parse(each));
  const formula = parse("((<>q | r) & <>(<>r & ([]q -> q)) -> p) -> [](<>[]p | r)");
  const { explanation } = prove(formula, "KD5", { axioms, calculus: "tableau", explain: true });
  assert.is(readProof(explanation?.text as string, { logic: "KD5", formula, axioms }), "tableau");
});

function posed(formula: string, name: string) {
  const [logic, table] = [findLogic(name), new FormulaTable()];
  return { logic, table, ...readProblem(formula, {}, { table, logic }), certify: true };
}

test("a lemma that was transferred to another world is proved there anew", () => {
  const saved = readFileSync(fixture("labelled-2.jsonl"), "utf8")
    .split("\n")
    .find((line) => line.includes("transfer"));
  const { formula, logic, proof } = JSON.parse(saved as string);
  const problem = posed(formula, logic);
  const text = proofLines(explainProof(problem, proof), problem).join("\n");
  assert.is(readProof(text, { logic, formula: parse(formula) }), "tableau");
});

test("Gentzen's tree discharges each assumption by its label, and labels none that is not used", () => {
  const problem = posed("p -> q -> (p -> r) -> r", "IPC");
  const { steps } = explainProof(problem, prove("p -> q -> (p -> r) -> r", "IPC").proof).figure;
  const outline = steps.map(({ line, rule, discharges = [] }) =>
    rule ? `${rule}${discharges}` : line[3].label,
  );
  assert.equal(outline, [2, 1, "→E", "→I2", "→I", "→I1"]);
  const boxed = explainProof(posed("[]p -> [][]p", "IS4"), prove("[]p -> [][]p", "IS4").proof).figure.steps;
  assert.equal(
    boxed.flatMap(({ line, rule }) => (rule ? [] : line[2])),
    ["]", " valid]"],
  );
});

test("a long proof gives its main steps and the premises that it uses, in any format of evidence", () => {
  const premises = ["idle", ...upTo(200).map((at) => `[]p${at} -> []p${at + 1}`)];
  for (const [logic, calculus] of [
    ["S4", "learning"],
    ["S4", "tableau"],
    ["IS4", "focused"],
  ]) {
    const text = explained("[]p0 -> []p200", logic, { premises, calculus });
    const [lines, ...rest] = text.split("\n\n").map((each) => each.split("\n"));
    assert.ok(lines.length <= 12 && lines.every((line) => line.length < 120), text);
    const steps = lines.reduce((sum, line) => sum + Number(line.match(/(\d+) steps?/)?.[1]), 0);
    assert.match(text, `The whole proof has ${steps} steps`);
    assert.match(lines.at(-1) as string, "Γ ⊢ []p0 -> []p200");
    assert.equal(rest.at(-1)?.slice(0, 2), ["Of the premises it uses 200.", "  premise 2: []p0 -> []p1"]);
  }
  assert.match(explained(pigeonFormula(8), "CPC"), /This is an outline.*pigeonhole/s);
});

test("a formula that is deep, or wide only when it is written out, gets an outline", () => {
  const iff = upTo(40).reduce((rest, at) => `(${rest} <-> p${at})`, "q");
  for (const formula of [`${"[]".repeat(20000)}(p -> p)`, `${"~~".repeat(5000)}(p -> p)`, `${iff} -> ${iff}`])
    assert.match(explained(formula, "K"), /^[^\n]{0,120}\n.*This is an outline/s);
});

test("an explanation comes only when it is asked for, and changes neither evidence nor steps", () => {
  const [plain, full] = [{}, { explain: true }].map((options) => prove("~~(p | ~p)", "IPC", options));
  assert.equal(
    ["explanation" in plain, full.proof, full.stats.steps],
    [false, plain.proof, plain.stats.steps],
  );
  assert.equal(check("~~(p | ~p)", "IPC", JSON.parse(JSON.stringify(full))), { ok: true });
  assert.equal(
    prove("~~(p | ~p)", "IPC", { explain: true, maxSteps: plain.stats.steps }).explanation,
    full.explanation,
  );
  const served = stoup(["serve"], '{"id":1,"formula":"p","logic":"K","explain":true}\n').stdout;
  assert.match(JSON.parse(served).explanation.text, "p fails at w0");
  assert.not.match(printed("p -> p", "-l", "K", "-f", "json"), "explanation");
  assert.match(
    JSON.parse(printed("p -> p", "-l", "K", "-f", "json", "--explain")).explanation.latex,
    "tableau",
  );
  assert.match(
    prove("p", "K", { explain: true, certify: false }).warnings?.[0].message as string,
    "explanation is not shown",
  );
});

test("explaining heeds the call's clock, and the answer stands without it", () => {
  const problem = posed("~~(p | ~p)", "IPC");
  problem.table.budget = new Budget({ timeoutMs: 0 });
  assert.throws(() => explainProof(problem, prove("~~(p | ~p)", "IPC").proof), /limit reached: timeout/);
  const { proof } = prove("p -> p", "IPC");
  // Its search ends with the call's time all but used up, as far as the clock can tell.
  const { now } = performance;
  let late = 0;
  performance.now = () => now.call(performance) + late;
  const calculus = {
    name: "late",
    summary: "",
    supports: () => true,
    search() {
      late = 1e6;
      return { status: "valid" as const, proof };
    },
  };
  try {
    const { status, explanation, warnings } = prove("p -> p", "IPC", { calculus, explain: true });
    assert.equal(
      [status, explanation, warnings],
      ["valid", undefined, [{ message: "the explanation is not shown: it went beyond the limit on time" }]],
    );
  } finally {
    performance.now = now;
  }
});

test("a file's problems are explained on request, and make one document", () => {
  const list = save("two.tsv", "logic\tformula\nIPC\tp -> p\nK\t[]p -> p\n");
  assert.is(printed(list).trimEnd().split("\n").length, 2);
  assert.match(printed("p -> p", "-l", "IPC", "--no-explain"), /^valid in IPC .*\n$/);
  assert.match(printed(list, "--explain"), /→I.*fails at w0/s);
  assert.match(
    printed(list, "-f", "latex", "--standalone"),
    /^\\documentclass[^%]*tikz[^%]*\\begin\{document\}.*prooftree.*tikzpicture.*\\end\{document\}\n$/s,
  );
  for (const args of [["--standalone"], ["--explain", "-f", "szs"]]) {
    const { status, stderr } = stoup(["prove", list, ...args]);
    assert.equal([status, stderr.includes(args[0])], [2, true]);
  }
});

test("a control character in a name does not reach the terminal", () => {
  for (const formula of ["'a\x1b[2J' -> 'a\x1b[2J'", "'a\x1b[2J'"])
    for (const more of [[], ["-c", "tableau", "--derivation"]]) {
      const text = printed(formula, "-l", "K", ...more);
      assert.equal([text.includes("\x1b"), text.includes("'a␛[2J'")], [false, true]);
    }
});

test.run();
