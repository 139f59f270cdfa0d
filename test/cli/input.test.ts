/** What the commands do with warnings, `--satisfiable`, `--axioms`, `--input` and saved answers. */

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fixture, MAIN, outline, save, stoup } from "../support/command.js";

const answer = (...args: string[]) => stoup(["prove", ...args]).stdout.split(" (")[0];
const json = (...args: string[]) => JSON.parse(stoup(["prove", ...args, "--format", "json"]).stdout);

test("a warning is the first line on standard error, and is in the saved answer", () => {
  const { status, stdout, stderr } = stoup(["prove", "Lp -> p", "-l", "KT", "-f", "json"]);
  assert.is(status, 0);
  assert.match(stderr, /^stoup: warning: line 1, column 1: "Lp" is read as an atom; write \[\]p .*\n$/);
  assert.is(`stoup: warning: ${JSON.parse(stdout).warnings[0].message}\n`, stderr);
  assert.match(stoup(["rules", "0 -> p"]).stderr, /^stoup: warning: .*"0"/);
  assert.match(stoup(["logics", "Kt"]).stderr, "tense");
  const list = save("two.tsv", "formula\np\nq");
  assert.is(stoup(["prove", list, "-l", "Kt", "--axiom", "Mq"]).stderr.match(/warning:/g)?.length, 2);
});

test("bench gives each kind of warning once, and counts problems and not runs", () => {
  const list = save("kinds.tsv", "logic\tformula\nK\tLp -> Mp\nK\tKq\nKt\tpvq\nK\tp");
  const { status, stderr } = stoup(["bench", list, "--calculus", "learning,tableau"]);
  assert.is(status, 0);
  assert.equal(stderr.match(/(?<=warning: ).*?(?=: "|$)/gm), [
    "a modal operator as a letter, in 2 problems; the first is kinds.tsv: line 2, column 3",
    "the logic Kt, in 1 problem; the first is kinds.tsv: line 4, column 1",
    "v without blanks, in 1 problem; the first is kinds.tsv: line 4, column 4",
  ]);
});

test("a formula may start with a minus", () => {
  for (const args of [
    ["-p | p", "-l", "CPC"],
    ["-lCPC", "-t", "5", "-t v t | -t"],
    ["--p -> p", "--logic=CPC"],
    ["-l", "CPC", "--", "-f | f"],
  ])
    assert.is(answer(...args), "valid in CPC", args.join(" "));
  assert.is(answer("-[]-p", "--premise", "-[]-p", "-l", "K"), "valid in K");
  assert.match(stoup(["prove", "p", "-x", "-l", "K"]).stderr, "unknown option '-x'");
});

test("--satisfiable asks for a model of the formula with its premises and axioms", () => {
  const asked = (...args: string[]) => answer(...args, "--satisfiable");
  assert.is(asked("[]p & ~p", "-l", "K"), "satisfiable in K");
  assert.is(asked("[]p & ~p", "-l", "KT"), "unsatisfiable in KT");
  assert.is(asked("~(p | ~p)", "-l", "IPC"), "unsatisfiable in IPC");
  assert.is(asked("<>~p", "--axiom", "p", "-l", "K"), "unsatisfiable in K");
  assert.is(asked("p |- ~p", "-l", "K"), "unsatisfiable in K");
  assert.is(asked("p, q |-", "-l", "K"), "satisfiable in K");
  assert.is(asked("false", "-l", "K"), "unsatisfiable in K");
  assert.is(asked("begin p1 end", "-l", "K"), "satisfiable in K");
  const saved = stoup(["prove", "<>p", "-l", "K", "--satisfiable", "-f", "json"]).stdout;
  assert.match(stoup(["check", "-"], saved).stdout, /^ok: <>p \|- false is invalid/);
});

test("--axioms takes a formula a line, or a problem file with only axioms", () => {
  const files = {
    "lines.txt": "# rules\r\np\r\n\r\np |- q.\r\n",
    "rules.ax": "fof(a, axiom, p). fof(b, lemma, p => q).",
    "rules.ksp": "set(global). sos(formulas). p. p -> q. end_of_list.",
    "rules.v": "Parameters p q : Prop. Axiom a : p. Axiom b : p -> q.",
  };
  for (const [name, text] of Object.entries(files)) {
    const { status, premises, axioms } = json("[][]q", "-l", "K", "--axioms", save(name, text));
    assert.equal([status, premises, axioms], ["valid", [], ["p", "p -> q"]], name);
  }
  const faults = [
    [
      "goal.p",
      "fof(a, axiom, p).\nfof(c, conjecture, p).",
      "goal.p: line 2, column 8: expected only axioms, found a conjecture",
    ],
    ["local.p", "tff(h, hypothesis, p).", "found a local formula"],
    ["goal.v", "Goal A.", "expected only axioms"],
    ["bad.txt", "p\nq &", "bad.txt: line 2, column 4: expected a formula"],
    ["modal.txt", "p\n[]q", "modal.txt: line 2, column 1: IPC has no []"],
  ];
  for (const [name, text, message] of faults) {
    const { status, stderr } = stoup(["prove", "p", "-l", "IPC", "--axioms", save(name, text)]);
    assert.is(status, 2);
    assert.match(stderr, message);
  }
  assert.match(
    stoup(["prove", "p", "-l", "K", "--axioms", save("odd.txt", "p\nLq")]).stderr,
    "odd.txt: line 2",
  );
  assert.is(answer("fof(a, axiom, p). fof(c, conjecture, q).", "-l", "K", "--axiom", "<>~p"), "valid in K");
});

test("axioms that may not meet their problem are warned of", () => {
  const said = (problem: string, axioms: string) =>
    stoup(["prove", problem, "-l", "K", "--axioms", save("some.txt", axioms)]).stderr;
  assert.match(said("sos(formulas). Rain. end_of_list.", "~Rain"), /warning: "Rain" is read as another atom/);
  assert.match(said("begin [r1]p1 end", "[]p1 -> p1"), /warning: "\[\]" is read as another modality/);
  assert.match(
    said("p", "tff(l, logic, $modal == [$modalities == $modal_system_S5]). tff(a, axiom, p)."),
    /warning: .*S5 is not used/,
  );
  assert.match(
    said("p", "set(box,ref). sos(formulas). []p. end_of_list."),
    "states the logic KT, but K is given",
  );
  assert.match(said("p", "  # nothing\n"), /warning: some.txt: the file has no axioms/);
});

test("bench takes --axioms and --input", () => {
  const list = save("goals.tsv", "expected\tformula\ninvalid\t[]p\nvalid\tq -> q");
  assert.is(stoup(["bench", list, "-l", "K", "--axioms", save("p.txt", "p"), "-o", "axioms.csv"]).status, 0);
  assert.equal(outline("axioms.csv", "status", "verdict"), ["valid new", "valid correct"]);
  assert.match(
    stoup(["bench", list, "-l", "K", "-o", "axioms.csv", "--resume"]).stderr,
    "made with --axioms p.txt",
  );
  assert.is(stoup(["bench", list, "-l", "K", "--axioms=p.txt", "-o", "axioms.csv", "--resume"]).status, 0);
  assert.is(stoup(["bench", list, "-l", "K", "--axioms", save("no.txt", "p &")]).status, 2);
  stoup(["bench", save("one.txt", "p & ~p"), "-l", "K", "--input", "CEGARBox", "-o", "input.csv"]);
  assert.equal(outline("input.csv", "status"), ["valid"]);
});

test("--input overrides detection", () => {
  assert.is(answer("p & ~p", "-l", "K", "--input", "cegarbox"), "unsatisfiable in K");
  assert.is(answer(save("plain.spart", "p | ~p"), "-l", "K", "--input", "plain"), "valid in K");
  for (const format of ["list", "tptp", "lwb", "intohylo", "ksp", "coq", "lean"]) {
    const { status, stderr } = stoup(["prove", "p | q", "-l", "K", "--input", format]);
    assert.is(status, 2);
    assert.match(stderr, /^stoup: line 1, column \d+: expected/, format);
  }
  assert.match(stoup(["prove", "p", "--input", "intohilo"]).stderr, "did you mean intohylo?");
});

test("an argument that is not UTF-8 is refused, since two names could become one", () => {
  const script = `"${process.execPath}" "${MAIN}" prove "$(printf "'\\351' -> '\\350'")" -l CPC`;
  const { status, stderr } = spawnSync("sh", ["-c", script], { encoding: "utf8" });
  assert.is(status, 2);
  assert.match(stderr, "expected UTF-8");
});

test("serve gives warnings, and refuses a line that is not UTF-8", () => {
  const lines = `{"id":1,"formula":"'\xe9' -> '\xe8'","logic":"CPC"}\n{"id":2,"formula":"Lp","logic":"K"}\n`;
  const { stdout } = spawnSync(process.execPath, [MAIN, "serve"], { input: Buffer.from(lines, "latin1") });
  const [one, two] = `${stdout}`
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.equal([one.id, one.status, two.warnings[0].column], [1, undefined, 1]);
  assert.match(one.error.message, "UTF-8");
});

test("a saved answer is read in the syntax that it names, and else in that of version 1", () => {
  const saved = readFileSync(fixture("answers-2.jsonl"), "utf8");
  const { status, stdout } = stoup(["check", "-"], saved);
  assert.equal([status, stdout.match(/^ok: /gm)?.length], [0, saved.trim().split("\n").length]);
  const { syntax, ...older } = {
    ...json("'True' | 'NOT(a)' | '_' | ϕ", "-l", "K"),
    formula: "True | NOT(a) | _|_ | \\phi",
  };
  assert.is(syntax, 2);
  const verdict = (fields: object) => stoup(["check", "-"], JSON.stringify({ ...older, ...fields })).stdout;
  assert.match(verdict({}), /^ok: .*where True is an atom/);
  assert.match(verdict({ syntax: 2 }), /^rejected: /);
  assert.match(verdict({ syntax: 3 }), /^rejected: .*a later stoup/);
});

test.run();
