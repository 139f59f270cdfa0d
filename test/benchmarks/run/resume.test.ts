import { readFileSync } from "node:fs";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { exists, fixture, load, outline, rowsOf, save, start, stoup, until } from "../../support/command.js";

const resume = (out: string, ...args: string[]) => {
  const { status, stdout, stderr } = stoup(["bench", ...args, "-o", out, "--resume"]);
  assert.ok(status === 0 || status === 1, stderr);
  return { status, stdout, stderr };
};
const firstLines = (text: string, count: number) => `${text.split("\n").slice(0, count).join("\n")}\n`;
const FIRST_HEADER = firstLines(readFileSync(fixture("results-1.csv"), "utf8"), 1);
const firstRow = (cell: string, status: string) => `${cell},K,learning,${status},,new,true,,77,,,,,,10000\n`;

const SAME = save("same.csv", "name,logic,formula\nx,K,p\nx,K,p -> p\nx#2,K,r\n=1+1,K,p -> p\n'=1+1,K,q\n");
const APART = ["x invalid", "x#3 valid", "x#2 invalid", "'=1+1 valid", "''=1+1 invalid"];

test("names that look numbered or guarded stay apart, resumed from any row", () => {
  resume("apart.csv", SAME);
  const whole = load("apart.csv");
  for (let count = 2; count <= 6; count++) {
    save("apart.csv", firstLines(whole, count));
    assert.is(resume("apart.csv", SAME).stderr, "");
    assert.equal(outline("apart.csv", "problem", "status"), APART);
    assert.ok(load("apart.csv").startsWith(firstLines(whole, count)));
  }
});

test("any names give a row each, which --resume and compare know again", () => {
  const piece = fc.constantFrom(..."x'=#2\"\u00a0\u0001 ,-＝é\u2028\ufeff;", "e\u0301", "#2", "#3");
  const names = fc.sample(fc.string({ unit: piece, maxLength: 3 }), { seed: 18, numRuns: 1500 });
  const rows = names.map((name, at) => `"${name.replaceAll('"', '""')}",p${at}\n`);
  const args = [save("any.csv", `name,formula\n${rows.join("")}`), "-l", "K"];
  resume("any-out.csv", ...args);
  const whole = load("any-out.csv");
  assert.is(new Set(outline("any-out.csv", "problem")).size, 1500);
  assert.is(resume("any-out.csv", ...args).stderr, "");
  assert.is(load("any-out.csv"), whole);
  assert.match(stoup(["compare", "any-out.csv"]).stdout, /^ {2}learning +1500 /m);
});

test("the names of provers come back too, and a new command for one is told", () => {
  const prover = (name: string) => ["--external", `${name}="${process.execPath}" -p "'SZS status Theorem'"`];
  const args = [save("one.txt", "p -> p"), "-l", "K", "-c", "none", ...prover("Tableau"), ...prover("'-x")];
  for (const _ of [1, 2]) assert.is(resume("provers.csv", ...args).stderr, "");
  const { stderr } = resume("provers.csv", ...args, "--valid-pattern=Tableau=yes");
  assert.match(stderr, /^stoup: provers.csv: the rows that Tableau has stay.*Theorem'"\n$/i);
  assert.equal(outline("provers.csv", "calculus"), ["Tableau", "''-x"]);
  assert.match(stoup(["bench", ...prover("Learning")]).stderr, "two calculi or provers are called learning");
});

test("version 1 rows that may be of either of two problems are run again, and the others stay", () => {
  const old = [firstRow("x", "invalid"), firstRow("x#2", "valid"), firstRow("'=1+1", "valid")];
  resume(save("first.csv", FIRST_HEADER + old.join("")), SAME);
  assert.equal(outline("first.csv", "problem", "status"), APART);
  assert.equal(outline("first.csv", "time_ms").lastIndexOf("77"), 0);
  assert.equal(outline("first.csv.replaced-1", "problem", "time_ms"), ["x#2 77", "'=1+1 77"]);

  const quoted = save("quoted.csv", "name,logic,formula\n'=a,K,p\n''=b,K,p\n");
  resume(save("lone.csv", FIRST_HEADER + firstRow("'=a", "invalid") + firstRow("''=b", "invalid")), quoted);
  assert.equal(outline("lone.csv", "problem", "time_ms"), ["''=a 77", "'''=b 77"]);
});

test("a version 1 file keeps its added columns in their places, whatever their names, and then notices edits", () => {
  const header = FIRST_HEADER.replace("\n", ",output,cpu_s\n");
  const mine = firstRow("a", "invalid").replace("\n", ",=1+2,-5\n");
  const list = (formula: string) => save("added.tsv", `name\tlogic\tformula\na\tK\t${formula}\n`);
  assert.match(resume(save("added.csv", header + mine), list("p")).stderr, "taken as unchanged");
  resume("added.csv", list("p"));
  const [titles, row] = load("added.csv").split("\n");
  assert.is(titles, `${header.trim()},exit_status,cpu_ms,output,digest`);
  assert.ok(row.startsWith(`${mine.trim()},,,,x`));
  resume("added.csv", list("p -> p"));
  assert.equal(outline("added.csv", "status"), ["valid"]);
});

test("an edited problem is run again, and its old row is saved", () => {
  const files = (edit: string) => {
    const choose = (name: string, old: string, edited: string) => (edit.includes(name) ? edited : old);
    save(
      "set/a.tsv",
      `name\texpected\tformula\n${choose("moved", "", "\n\n")}same\t\tp\n` +
        `cell\t\t${choose("cell", "p", "p -> p")}\nanswer\t${choose("answer", "valid", "invalid")}\tp\n`,
    );
    save("set/lib.ax", `fof(a, axiom, ${choose("include", "q", "p")}).`);
    save("set/include.p", "include('lib.ax').\nfof(c, conjecture, p).");
    save(
      "set/coq.v",
      `Variables p q : Prop.\nAxiom h : ${choose("hypothesis", "q", "p")}.\nLemma hypothesis : p.\n`,
    );
    save("set/broken.tsv", choose("broken", "name\tformula\n", "name\tformula\nmended\tp\n"));
    return ["set", "-l", "IPC"];
  };
  assert.is(resume("set/out.csv", ...files("")).status, 1);
  const same = rowsOf("set/out.csv")[0];
  const edited = files("moved cell answer include hypothesis broken");
  const { status, stderr } = resume("set/out.csv", ...edited);
  assert.is(status, 0);
  assert.match(stderr, /cell has changed.*5 such rows moved to set\/out.csv.replaced-1/);
  assert.equal(rowsOf("set/out.csv")[0], same);
  const now = [
    "same invalid new",
    "cell valid new",
    "answer invalid correct",
    "mended invalid new",
    "hypothesis valid new",
    "include valid new",
  ];
  assert.equal(outline("set/out.csv", "problem", "status", "verdict"), now);
  assert.equal(outline("set/out.csv.replaced-1", "problem"), [
    "cell",
    "answer",
    "broken",
    "hypothesis",
    "include",
  ]);
  assert.is(resume("set/out.csv", ...edited).stderr, "");
  assert.match(
    stoup(["compare", "set/out.csv", "set/out.csv.replaced-1"]).stderr,
    "another problem under the same name for 4 rows",
  );
});

test("so is every problem once its file of axioms is edited, and a row of a problem that is gone stays", () => {
  const args = (names: string, axiom: string) => [
    ...[save("goals.tsv", `name\tformula\n${[...names].map((name) => `${name}\tp\n`).join("")}`), "-l", "K"],
    ...["--axioms", save("axioms.txt", axiom)],
  ];
  resume("axioms.csv", ...args("ab", "q"));
  assert.match(
    resume("axioms.csv", ...args("a", "p")).stderr,
    "keeps 1 row of problems that this command does not have",
  );
  assert.equal(outline("axioms.csv", "problem", "status"), ["b invalid", "a valid"]);
});

test("a problem whose number has changed does not keep a row under both", () => {
  const list = (...formulas: string[]) => [
    save("plain.tsv", `logic\tformula\nK\t${formulas.join("\nK\t")}\n`),
  ];
  resume("shift.csv", ...list("p", "p -> p", "q"));
  resume("shift.csv", ...list("p", "q"));
  assert.equal(outline("shift.csv", "problem", "status"), ["plain.1 invalid", "plain.2 invalid"]);
  const padded = [save("padded.tsv", "name\tformula\n007\tp\n"), "-l", "K"];
  resume("padded.csv", ...padded);
  resume(save("padded.csv", load("padded.csv").replace("\n007", "\n7")), ...padded);
  assert.equal(outline("padded.csv", "problem"), ["007"]);
});

test("a version 1 row that expects another answer than its problem does is run again", () => {
  const row = firstRow("a", "invalid").replace(",,new", ",invalid,correct");
  resume(
    save("expects.csv", FIRST_HEADER + row),
    save("expects.tsv", "name\tlogic\texpected\tformula\na\tK\tvalid\tp -> p\n"),
  );
  assert.equal(outline("expects.csv", "status", "verdict"), ["valid correct"]);
});

test("output that is kept among the problems is not taken for one", () => {
  save("inside/a.txt", "p");
  const args = ["inside", "-l", "K", "-c", "none", "--keep-output", "inside/printed"];
  for (const _ of [1, 2]) resume("inside/out.csv", ...args, "--external", `x="${process.execPath}" -p 0`);
  assert.equal(outline("inside/out.csv", "problem"), ["a"]);
});

test("the errors in one logic stay when another is added", () => {
  const boxed = save("boxed.txt", "[]p");
  for (const logic of ["IPC", "K"]) resume("logics.csv", boxed, "-l", logic);
  assert.equal(outline("logics.csv", "logic", "status"), ["IPC error", "K invalid"]);
});

test("zeros that a crash left cost only the rows that they touch", () => {
  const list = save("holes.csv", "name,logic,formula\né,K,p\nö,K,p\nü,K,p\n");
  resume("holed.csv", list);
  const whole = Buffer.from(load("holed.csv"));
  const [first, second, third] = ["é", "ö", "ü"].map((name) => whole.indexOf(name));
  const zeroed = (from: number, to: number) => Buffer.from(whole).fill(0, from, to);
  for (const [damaged, kept] of [
    [zeroed(0, whole.length), []],
    [zeroed(0, first + 1), ["ö", "ü"]],
    [zeroed(second + 1, second + 2), ["é", "ü"]],
    [Buffer.concat([whole.subarray(0, third + 9), Buffer.alloc(4097)]), ["é", "ö"]],
    [whole.subarray(0, third + 1), ["é", "ö"]],
  ] as const) {
    resume(save("holed.csv", damaged), list);
    const lines = load("holed.csv").split("\n").slice(1, -1);
    assert.equal(lines.map((line) => line[0]).sort(), ["é", "ö", "ü"]);
    assert.equal(
      lines.filter((line) => whole.includes(line)).map((line) => line[0]),
      kept,
    );
  }
});

test("the stored results of version 2 resume as they are", () => {
  const stored = (name: string) => save(name, readFileSync(fixture(name)));
  const files = ["results-2.tsv", "results-2.p", "results-2.v"].map(stored);
  stored("results-2.meta.json");
  assert.is(resume(stored("results-2.csv"), ...files, "-l", "IPC").stderr, "");
  assert.is(load("results-2.csv"), readFileSync(fixture("results-2.csv"), "utf8"));
});

if (process.platform === "linux")
  test("a file that a benchmark is writing is refused to a second", async () => {
    const list = save("busy.tsv", "logic\tformula\nK\thang_busy_once\n");
    const args = ["bench", list, "-c", fixture("rogue.mjs"), "-t", "500", "--resume", "-o"];
    const harness = start([...args, "busy.csv"]);
    await until(() => exists("hang_busy_once.seen"), "the run began");
    const second = stoup([...args, "./busy.csv"]);
    harness.kill("SIGKILL");
    await harness.ended;
    assert.equal([second.status, /another stoup bench is writing it/.test(second.stderr)], [2, true]);
    assert.is(stoup([...args, "busy.csv"]).status, 0);
  });

test.run();
