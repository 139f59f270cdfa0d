/** Each logic through each way in and out. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { type Countermodel, check, derivedRules, prove, proveAsync } from "../../dist/src/index.js";
import { LOGICS } from "../../src/core/logics.js";
import { axiomsOf } from "../../src/show/axioms.js";
import { outline, save, stoup } from "../support/command.js";

/** With a theorem that needs what the logic adds, and a formula that is none. */
const CASES = [
  ["MPC", "~~~p -> ~p", "false -> p"],
  ["KC", "~p | ~~p", "(p -> q) | (q -> p)"],
  ["LC", "(p -> q) | (q -> p)", "p | (p -> q) | ~q"],
  ["HT", "p | (p -> q) | ~q", "p | ~p"],
  ["BD2", "p | (p -> q | ~q)", "~p | ~~p"],
  ["CK", "[a](p -> q) -> <a>p -> <a>q", "[a]p -> p"],
  ["CT", "[]p -> <>p", "[]p -> [][]p"],
  ["IS4(a) + PLL(b,c) + subsuming(b,c)", "[a]p & <b>q -> <c>(p & q)", "<c>p -> <b>p"],
  ["GL", "[]([]p -> p) -> []p", "[]p -> p"],
  ["Grz", "[]<>p -> <>[]p", "<>[]p -> []<>p"],
  ["S4.2", "<>[]p -> []<>p", "[]([]p -> q) | []([]q -> p)"],
  ["S4.3", "[]([]p -> q) | []([]q -> p)", "[]<>p -> <>[]p"],
  ["K4.3", "[](p & []p -> q) | [](q & []q -> p)", "[]p -> <>p"],
  ["K4", "p -> [][]<-1>p", "<-1><-1>p -> <>p"],
  ["S5", "p & [a,b]+(p -> [a,b]p) -> [a,b]+p", "[a,b][a,b]p -> [a,b]+p"],
];
const QUESTIONS = CASES.flatMap(([logic, theorem, other]) => [
  { logic, formula: theorem, status: "valid" },
  { logic, formula: other, status: "invalid" },
]);
const list = (name: string, status?: string) =>
  save(
    name,
    `logic\tformula\texpected\n${QUESTIONS.filter((each) => (status ?? each.status) === each.status)
      .map((each) => Object.values(each).join("\t"))
      .join("\n")}`,
  );
const shown = (formula: string, logic: string, ...flags: string[]) =>
  stoup(["prove", formula, "--logic", logic, ...flags]).stdout;

test("proveAsync and serve, with premises and axioms, and a minimised model stays one of its logic", async () => {
  const options = { premises: ["s", "s -> t"], axioms: ["t -> u"], minimise: true };
  const asked = QUESTIONS.map((each) => ({ ...each, formula: `(${each.formula}) & u` }));
  const requests = asked.map(({ logic, formula }, id) => JSON.stringify({ id, logic, formula, ...options }));
  const replies = stoup(["serve"], requests.join("\n"))
    .stdout.trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  for (const [id, { logic, formula, status }] of asked.entries()) {
    for (const result of [
      replies.find((reply) => reply.id === id),
      await proveAsync(formula, logic, options),
    ]) {
      assert.is(result.status, status, `${formula} in ${logic}`);
      assert.equal(check(formula, logic, result, { premises: options.premises, axioms: options.axioms }), {
        ok: true,
      });
      if (status === "valid") assert.equal(result.proof.used, { premises: [0, 1], axioms: [0] });
    }
  }
});

test("bench, saved answers, pictures and LaTeX", () => {
  stoup(["bench", list("all.tsv"), "--out", "all.csv"]);
  assert.equal([...new Set(outline("all.csv", "verdict", "checked"))], ["correct true"]);
  const verdicts = stoup(["check", "-"], stoup(["prove", "all.tsv", "--format", "json"]).stdout).stdout;
  assert.is(verdicts.match(/^ok: /gm)?.length, QUESTIONS.length);
  const graphs = stoup(["prove", list("invalid.tsv", "invalid"), "--format", "dot"]).stdout;
  assert.is(graphs.match(/^digraph/gm)?.length, CASES.length);
  assert.match(graphs, 'w0 [label="w0\\nfalse"');
  const proofs = stoup(["prove", list("valid.tsv", "valid"), "--format", "latex"]).stdout;
  assert.is(proofs.match(/^% \\usepackage/gm)?.length, CASES.length);
  assert.match(shown("[]([]p -> p) -> []p", "GL"), /□R by Löb: \d/);
});

test("a countermodel has its whole relations, and says how to read them", () => {
  assert.match(shown("false -> p", "MPC"), /w0 +false +w0\n.*as an atom would/s);
  assert.match(shown("[]p -> p", "CK"), /w0 +- +w0 +-\n/);
  assert.match(shown("[a]p & <b>p & [c]p -> q", "IS4(a) + PLL(b) + CT(c)"), /w0 +p +w0 +w0 +w0 +w0\n/);
  assert.match(shown("<-1>p -> p", "K"), /w1 +p +w0\n.*backward/s);
  const many = [..."abcdefg"].map((agent) => `[${agent}]p`).join(" | ");
  assert.match(shown(many, "K"), /sees by\n +w0 +- +\[a\] w0; \[b\] w0;/);
});

test("minimising keeps what only a converse reaches, the shape of the frame, and the absurd worlds", () => {
  const shrunk = (formula: string, logic: string, countermodel: Countermodel) => {
    const search = () => ({ status: "invalid" as const, countermodel });
    const calculus = { name: "given", summary: "", supports: () => true, search };
    return prove(formula, logic, { calculus, minimise: true }).countermodel as Countermodel;
  };
  const fan: [number, number][] = [
    [1, 0],
    [2, 0],
    [3, 0],
  ];
  const past = shrunk("<-1>p -> p", "K", { worlds: [[], ["p"], ["p"], []], access: { 1: fan } });
  assert.equal([past.worlds, past.access], [[[], ["p"]], { 1: [[1, 0]] }]);
  const chain: [number, number][] = [
    [0, 1],
    [1, 2],
    [2, 3],
  ];
  assert.equal(shrunk("[][]false", "GL", { worlds: [[], [], [], []], access: { 1: chain } }).access, {
    1: chain.slice(0, 2),
  });
  const minimal = shrunk("false | (false -> p)", "MPC", {
    worlds: [[], [], [], []],
    order: chain,
    access: {},
    absurd: [2, 3],
  });
  assert.is(minimal.absurd?.length, 1);
});

test("what cannot state a problem says so", () => {
  for (const [formula, logic] of [
    ["[a]p -> p", "IS4"],
    ["[]p -> p", "CT"],
    ["p -> p", "KC"],
    ["[]true", "IS4(a)"],
  ]) {
    const { status, stdout, stderr } = stoup(["prove", formula, "--logic", logic, "--format", "coq"]);
    assert.equal([status, stdout], [2, ""]);
    assert.match(stderr, "coq is for IPC, IS4 and PLL");
  }
  assert.match(
    shown("[]p -> p", "IS4(1) + PLL('*)')", "--format", "coq"),
    /^\(\* A proof in IS4\(1\) \+ PLL\('\?\)'\).*box_elim/s,
  );
  assert.throws(() => derivedRules("[-1]p", "K"), /no derived rules/);
});

test("each axiom that stoup logics lists holds in its logic, and not in the one that it extends", () => {
  const { stdout } = stoup(["logics"]);
  for (const logic of LOGICS) {
    const line = stdout.split("\n").find((each) => each.startsWith(`${logic.name} `));
    assert.ok(line, logic.name);
    const [base = "", axioms = []] = axiomsOf(logic) ?? [];
    const isComparable = LOGICS.some(({ name, system }) => name === base && !system === !logic.system);
    for (const axiom of axioms) {
      assert.match(line, axiom);
      assert.is(prove(axiom, logic.name).status, "valid", axiom);
      if (isComparable) assert.is(prove(axiom, base).status, "invalid", axiom);
    }
  }
  assert.match(stoup(["logics", "PLL(b) + CT"]).stdout, /\[b\] is PLL\n +every other modality is CT/);
});

test.run();
