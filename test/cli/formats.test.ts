import { test } from "uvu";
import * as assert from "uvu/assert";
import { pigeonFormula } from "../support/cnf.js";
import { save, stoup } from "../support/command.js";

const write = (format: string, formula: string, logic: string, ...more: string[]) =>
  stoup(["prove", formula, "-l", logic, "-f", format, ...more]);
const ODD = String.raw`'a"b\\N<i>&amp;{%$'`;

test("szs gives a status, and the evidence between output lines", () => {
  assert.match(
    write("szs", save("my goal.txt", "p -> p"), "IPC").stdout,
    /^% SZS status Theorem for my_goal\n% SZS output start Proof for my_goal\n% \{.*\}\n% SZS output end Proof for my_goal\n$/,
  );
  assert.match(
    write("szs", "p", "K").stdout,
    /^% SZS status CounterSatisfiable for input\n% SZS output start FiniteModel/,
  );
  assert.is(
    write("szs", pigeonFormula(4), "K", "--max-steps", "1").stdout,
    "% SZS status ResourceOut for input\n",
  );
  assert.match(
    write("szs", "cnf(a, axiom, p). cnf(b, axiom, ~p).", "CPC").stdout,
    /^% SZS status Unsatisfiable .*\n.* Refutation/,
  );
  assert.match(write("szs", "begin <r1>p1 end", "K").stdout, /^% SZS status Satisfiable /);
  const refused = write("szs", "p &", "K");
  assert.equal([refused.status, refused.stdout], [2, "% SZS status InputError for input\n"]);
});

test("latex gives a tree for a small proof, and lines for a large one", () => {
  const tree = write("latex", "[]p -> []p", "IS4", "-c", "focused").stdout;
  assert.match(tree, String.raw`\RightLabel{\scriptsize ${"$"}{\Box}\mathrm{I}$}\UnaryInfC{`);
  assert.match(
    write("latex", "[a]p -> p", "KT", "-c", "tableau").stdout,
    String.raw`w_{0} \mathrel{R_{a}} w_{0}`,
  );
  assert.match(write("latex", pigeonFormula(4), "IPC").stdout, String.raw`\begin{align*}`);
});

test("odd names stay text in every format", () => {
  assert.match(
    write("latex", `${ODD} |- ${ODD}`, "IPC").stdout,
    String.raw`\mathit{a}\texttt{\symbol{34}}\mathit{b}\texttt{\symbol{92}}\mathit{N}{<}\mathit{i}{>}\texttt{\symbol{38}}`,
  );
  assert.match(write("coq", `${ODD} |- ${ODD}`, "IPC").stdout, String.raw`Atom "a""b\N<i>&amp;{%$"`);
  const picture = write("svg", `[${ODD}]~${ODD}`, "K").stdout;
  assert.is(picture.split(String.raw`a&quot;b\N&lt;i&gt;&amp;amp;{%$</text>`).length, 3, picture);
});

test("dot draws each world and pair", () => {
  assert.match(write("svg", "<>p -> p", "S5").stdout, /w0&#45;&gt;w0.*w0&#45;&gt;w1.*w1&#45;&gt;w1/s);
  const graph = write("dot", "p | ~p", "IPC").stdout;
  assert.match(graph, /w1 \[label="w1\\np"\];\n {2}w0 -> w1 /);
});

test("a format that does not fit the answer names one that does", () => {
  const cases = [
    ["coq", "p", "IPC", "latex, svg"],
    ["svg", "p -> p", "IPC", "latex or coq"],
    ["coq", "p -> p", "K", "latex"],
  ];
  for (const [format, formula, logic, other] of cases) {
    const { status, stdout, stderr } = write(format, formula, logic);
    assert.equal([status, stdout], [2, ""]);
    assert.match(stderr, `use --format ${other}`);
  }
  assert.match(write("dot", "p", "IPC", "--no-certify").stderr, "the default calculus");
});

test.run();
