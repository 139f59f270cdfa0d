import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readResults } from "../../benchmarks/run/results/read.js";
import { parse, prove, show } from "../../src/index.js";
import { decode } from "../../src/read/text/decode.js";
import { save, scratch, stoup } from "../support/command.js";
import { refuses } from "../support/errors.js";
import { entriesOf } from "../support/read.js";

const errorLines = (text: string) => stoup(["prove", "-", "--logic", "K"], text).stderr.split("\n");

test("an error shows its line, with a caret under the place", () => {
  assert.equal(errorLines("p &\n\tgro\u0308ße | 雨 )").slice(1), [
    "   gro\u0308ße | 雨 )",
    `  ${" ".repeat(12)}^`,
    "",
  ]);
});

test("an error in a long line stays short", () => {
  const [message, line, caret] = errorLines(`${"p & ".repeat(5000)}?${" & p".repeat(5000)}`);
  assert.match(message, "column 20001");
  assert.match(line, /^ {2}….{72}…$/);
  assert.is(line[caret.indexOf("^")], "?");
});

test("a misspelt name suggests the nearest", () => {
  refuses(() => prove("p", "IPV"), "did you mean IPC?");
  refuses(() => prove("p", "K", { calculus: "tablaeu" }), "did you mean tableau?");
  refuses(() => prove("p", "K", { timeoutMS: 1 } as never), "did you mean timeoutMs?");
  refuses(() => entriesOf("formula,Expcted\np,valid"), "did you mean expected?", "1:9");
  refuses(() => entriesOf("name\tformla\na\tp"), "did you mean formula?", "1:6");
  assert.match(stoup(["prove", "p", "--logik", "K"]).stderr, "--logic?");
  const results = save("slip.csv", "problem,logic,calculus,status,time_ms,expectd\na,K,path,valid,1,valid\n");
  assert.match(stoup(["compare", results]).stderr, "did you mean expected?");
});

test("LaTeX and typography from a paper", () => {
  const cases = [
    [
      String.raw`\(\Box\left(\varphi_{1} \Rightarrow \psi\right)\,\iff\;\lozenge p_{12}\)`,
      "[](φ_1 -> ψ) <-> <>p_12",
    ],
    [String.raw`\[ \langle a \rangle \mathit{rain} \\ \quad \land \neg{q} \]`, "<a>rain & ~q"],
    ["‘a b’ ⟹ on(‘x’, y)", "'a b' -> on(x,y)"],
  ];
  for (const [text, plain] of cases) assert.is(show(parse(text)), plain);
  refuses(() => parse(String.raw`\neg{p \land q}`), 'found "{"', "1:5");
});

test("what a shell leaves of an escape is not taken for LaTeX's spacing", () => {
  for (const text of ["\\!p", "~\\(p & q\\)", "\\(p | q\\) & r", "\\\\neg(p)"])
    refuses(() => parse(text), "expected");
  assert.is(show(parse("$p \\!\\to q$")), "p -> q");
});

test("saved answers and results survive decomposed accents and a change of case", () => {
  const { stdout } = stoup(["prove", "größe -> größe", "--logic", "K", "--format", "json"]);
  assert.match(stoup(["check", "-"], stdout.normalize("NFD")).stdout, /^ok/);
  const path = save(
    "case.csv",
    "problem;logic;calculus;status;time_ms\ngro\u0308ße;ipc;Learning;Valid;1,5\n",
  );
  const [{ problem, logic, calculus, time_ms }] = readResults(join(scratch, path)).rows;
  assert.equal([problem, logic, calculus, time_ms], ["größe", "IPC", "learning", 1.5]);
});

test("UTF-16 with no byte-order mark may start with any symbol", () => {
  const bytes = Buffer.from("□p → p", "utf16le");
  assert.is(decode(bytes), "□p → p");
  assert.is(decode(bytes.swap16()), "□p → p");
});

test("what would be misread is refused by name", () => {
  refuses(() => parse("p & ∀x q"), "found a quantifier", "1:5");
  refuses(() => parse("\\exists x q"), "found a quantifier", "1:1");
  refuses(() => parse("a = b"), "found equality", "1:3");
  refuses(() => parse("@i p"), "found a nominal", "1:1");
  refuses(() => parse("□²p -> p"), "a power of a modality", "1:2");
  assert.is(show(parse("\\Box_1\\Diamond_ap \\to □_ab p")), "[]<a>p -> [ab]p");
  for (const column of ["axioms", "Premise"]) {
    const { status, stderr } = stoup(["prove", "-"], `logic,formula,${column}\nK,[]p,p\n`);
    assert.is(status, 2);
    assert.match(stderr, `a list has no column "${column.toLowerCase()}"`);
  }
});

test("a modality that a sum leaves out is pointed to", () => {
  assert.match(stoup(["prove", "[a]p -> p", "-l", "S5(A)"]).stderr, "no condition for [a]");
  assert.is(stoup(["prove", "p -> [a]p", "-l", "S5(a)"]).stderr, "");
});

test.run();
