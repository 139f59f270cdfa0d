import { test } from "uvu";
import * as assert from "uvu/assert";
import { pigeonFormula } from "../support/cnf.js";
import { fixture, save, stoup } from "../support/command.js";

test("prove gives the answer first, then the countermodel", () => {
  const { status, stdout, stderr } = stoup(["prove", "p | ~p", "--logic", "IPC"]);
  assert.equal([status, stderr], [0, ""]);
  assert.match(stdout, /^invalid in IPC \(countermodel of 2 worlds, checked/);
  assert.match(
    stdout,
    "  world  true atoms  same or later\n  w0     -           w0, w1\n  w1     p           w1\n",
  );
});

test("prove reads an argument, a file or standard input", () => {
  for (const run of [
    stoup(["prove", save("p.txt", "p/\\q |- p"), "-l", "k"]),
    stoup(["prove", "-", "-l", "k"], "p -> p"),
  ]) {
    assert.match(run.stdout, /^valid in K /);
  }
  assert.match(stoup(["prove", "p/\\q", "-l", "K"]).stdout, /^invalid/);
  assert.match(stoup(["prove", "[]p", "--axiom", "q", "--axiom", "q -> p", "-l", "K"]).stdout, /^valid/);
});

test("a bad row of a list costs that row", () => {
  const { status, stdout, stderr } = stoup(["prove", save("l.tsv", "logic\tformula\nK\tp &\nK\tp -> p\n")]);
  assert.is(status, 2);
  assert.match(stdout, /^l\.2: valid in K/);
  assert.is(
    stderr,
    "stoup: l.tsv: line 2, column 6: expected a formula, found the end of the input\n  p &\n     ^\n",
  );
});

test("unknown ends with 1", () => {
  const { status, stdout } = stoup(["prove", pigeonFormula(4), "-l", "IPC", "--max-steps", "1"]);
  assert.is(status, 1);
  assert.match(stdout, /^unknown in IPC \(out of steps/);
});

test("bad input and usage end with 2 and one plain message", () => {
  const cases: [string[], string][] = [
    [["prove", "p ->", "-l", "K"], "line 1, column 5: expected a formula"],
    [["prove", "p"], "--logic"],
    [["prove", "missing.p", "-l", "K"], "missing.p: no such file"],
    [["prove", "some/where", "-l", "K"], "no such file"],
    [["prove", "./", "-l", "K"], "found a folder"],
    [["prove", "p", "-l", "K", "--timeout", "soon"], "above 0"],
    [["prove", "p", "-l", "K", "--format", "xml"], "json"],
    [["prove", "p", "--logik", "K"], "--logic"],
    [["prove", "p", "-l", "K", "-c", "./none.mjs"], "no such file"],
    [["check", save("empty.json", "")], "expected an answer"],
    [["check", save("torn.json", '{"formula": "p",\n "logic"')], "line 2"],
    [["check", save("other.json", "{}")], '"formula"'],
    [["proove"], "prove"],
  ];
  for (const [args, message] of cases) {
    const { status, stdout, stderr } = stoup(args);
    assert.equal([status, stdout], [2, ""], args.join(" "));
    assert.match(stderr, message, stderr);
    assert.not.match(stderr, /\n\s+at /);
  }
});

test("a calculus that lies is an internal error", () => {
  const search = 'search: () => ({ status: "invalid", countermodel: { worlds: [[]] } })';
  const liar = save("liar.mjs", `export default { name: "liar", supports: () => true, ${search} };`);
  const { status, stdout, stderr } = stoup(["prove", "p -> p", "-l", "K", "-c", liar]);
  assert.equal([status, stdout], [3, ""]);
  assert.match(stderr, "the kernel refused");
});

test("check accepts what prove saved, and rejects it once changed", () => {
  const saved = stoup(["prove", "q |- []p & q", "--axiom", "p", "-l", "IS4", "--format", "json"]).stdout;
  const answer = JSON.parse(saved);
  assert.equal([answer.formula, answer.premises, answer.axioms], ["[]p & q", ["q"], ["p"]]);
  assert.is(stoup(["check", save("a.json", saved)]).status, 0);
  assert.is(
    stoup(["check", "-"], JSON.stringify([answer, answer], null, 2)).stdout.match(/^ok: /gm)?.length,
    2,
  );
  const { status, stdout } = stoup(["check", "-"], saved + JSON.stringify({ ...answer, axioms: [] }));
  assert.is(status, 1);
  assert.match(stdout, /^ok: .*\nrejected: .*axiom/);
});

test("answers saved in format version 1 still pass", () => {
  const { status, stdout } = stoup(["check", fixture("answers-1.jsonl")]);
  assert.is(status, 0);
  assert.ok((stdout.match(/^ok: /gm)?.length ?? 0) >= 8);
});

test("logics and calculi list what there is, and every help has examples", () => {
  assert.match(stoup(["logics"]).stdout, /^IS4 +CS4 .*not Simpson/m);
  assert.match(stoup(["calculi"]).stdout, /^learning /m);
  for (const command of [
    [],
    ["prove"],
    ["check"],
    ["proofs"],
    ["rules"],
    ["bench"],
    ["compare"],
    ["generate"],
    ["serve"],
    ["logics"],
    ["calculi"],
  ]) {
    const { status, stdout } = stoup([...command, "--help"]);
    assert.is(status, 0);
    assert.match(stdout, /Examples:\n {2}stoup /);
  }
});

test("a list of proofs that meets its limit is undecided, and no bad input", () => {
  const { status, stderr } = stoup(["proofs", "(p -> p) -> p -> p", "-n", "1000000", "-t", "0.05"]);
  assert.is(status, 1);
  assert.match(stderr, "(timeout); there may be more");
});

test("a plug-in that throws is named", () => {
  const module = 'export default { name: "x", supports: () => true, search() { throw new Error("boom"); } };';
  const { stderr } = stoup(["prove", "p", "-l", "K", "-c", save("throws.mjs", module)]);
  assert.match(stderr, /^stoup: error with the calculus throws.mjs: boom\n {4}at .*throws.mjs:1:\d+\)\n$/);
});

test.run();
