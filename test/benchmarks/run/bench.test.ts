import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { hardFormula } from "../../support/cnf.js";
import { fixture, load, outline, ROOT, rowsOf, save, stoup } from "../../support/command.js";
import { Random } from "../../support/random.js";

test("with no path it runs the problems that come with stoup", () => {
  const { status, stdout } = stoup(["bench", "--jobs", "2", "--timeout", "200", "--out", "own.csv"]);
  assert.is(status, 0);
  assert.match(stdout, /^learning +IS4 +65 +65 +65 +0 /m);
  assert.equal([...new Set(outline("own.csv", "verdict", "checked"))], ["correct true"]);
  assert.is(load("own.csv").split("\n")[0], readFileSync(fixture("results-2.csv"), "utf8").split("\n")[0]);
});

test("a folder gives each verdict, and what cannot be read costs a row", () => {
  save(
    "set/a.tsv",
    "name\tlogic\texpected\tformula\nright\tK\tinvalid\tp\n=odd\tK\tvalid\tp\nopen\tK\t\tp\nbad\tK\t\tp &\n",
  );
  save("set/deep/b.bin", Buffer.from([1, 2, 0, 0, 0]));
  save("set/README.md", "Not a problem.");
  const { status, stdout } = stoup(["bench", "set", "gone.p", "--out", "set.csv"]);
  assert.is(status, 1);
  assert.equal(outline("set.csv", "problem", "status", "verdict"), [
    "right invalid correct",
    "'=odd invalid disputed",
    "open invalid new",
    "bad error unsolved",
    "b error unsolved",
    "gone error unsolved",
  ]);
  assert.match(rowsOf("set.csv")[3].reason, "a.tsv: line 5, column 11: expected a formula");
  assert.match(stdout, "disputed: =odd");
});

test("a timeout is unknown, and no failure", () => {
  const hard = save("hard.txt", hardFormula(new Random(1)));
  assert.is(stoup(["bench", hard, "-l", "IPC", "--timeout", "0.2", "--out", "hard.csv"]).status, 0);
  assert.equal(outline("hard.csv", "status", "reason", "timeout_ms"), ["unknown timeout 200"]);
});

test("several calculi and the example plug-in run side by side", () => {
  const list = stoup(["generate", "random", "8-12", "--logic", "CPC", "--count", "6"]).stdout;
  const args = ["bench", "-", "-c", `learning,focused,${ROOT}/examples/truth-table.mjs`, "-o", "many.csv"];
  assert.is(stoup(args, list).status, 0);
  const statuses = (name: string) =>
    rowsOf("many.csv").flatMap(({ calculus, status }) => (calculus === name ? status : []));
  assert.equal(new Set(statuses("learning")), new Set(["valid", "invalid"]));
  assert.equal(statuses("truth-table"), statuses("learning"));
  assert.equal(statuses("focused"), Array(30).fill("unsupported"));
  assert.is(stoup(["bench", save("p.txt", "p"), "-l", "IPC", "-c", "all", "-o", "all.csv"]).status, 0);
  assert.is(rowsOf("all.csv").length, 10);
});

test("shards are even, and together are the whole", () => {
  const list = save("shards.tsv", stoup(["generate", "SYJ204", "1-7"]).stdout);
  const shards = ["1/4", "2/4", "3/4", "4/4", "4/4"].map((shard, at) => {
    stoup(["bench", list, "-c", "learning,focused", "--shard", shard, "-o", `shard${at}.csv`]);
    return outline(`shard${at}.csv`, "problem", "calculus");
  });
  assert.equal(
    shards.map((rows) => rows.length),
    [4, 4, 3, 3, 3],
  );
  assert.equal(shards[3], shards[4]);
  assert.is(new Set(shards.flat()).size, 14);
});

test("problems with one name are told apart", () => {
  stoup(["bench", save("a/same.txt", "p"), save("b/same.txt", "p -> p"), "-l", "K", "-o", "same.csv"]);
  assert.equal(outline("same.csv", "problem", "status"), ["same invalid", "same#2 valid"]);
});

test("results are not overwritten unasked", () => {
  const args = ["bench", save("one.txt", "p"), "-l", "K", "--out", save("kept.csv", "precious")];
  const { status, stderr } = stoup(args);
  assert.equal([status, load("kept.csv")], [2, "precious"]);
  assert.match(stderr, "--force");
  assert.is(stoup([...args, "--force"]).status, 0);
  assert.is(rowsOf("kept.csv").length, 1);
});

test("bad usage stops before any run", () => {
  for (const args of [
    ["nowhere"],
    ["--jobs", "0"],
    ["--shard", "3/2"],
    ["--resume"],
    ["--slurm"],
    ["--external", "x"],
    ["--external", "x=nowhere"],
    ["--logic", "S7"],
    ["-c", "magic"],
    ["--out", "no/dir.csv"],
  ]) {
    const { status, stdout } = stoup(["bench", ...args]);
    assert.equal([status, stdout], [2, ""], args.join(" "));
  }
});

test("slips with --out are named, and so is a record that is missing", () => {
  const list = save("slip.tsv", "logic\tformula\nK\tp\n");
  assert.match(stoup(["bench", list, "-o", "-"]).stderr, "the name of a file");
  assert.match(stoup(["bench", list, "-o", list, "--force"]).stderr, "both as problems and as --out");
  stoup(["bench", list, "-o", "slip.csv"]);
  assert.match(
    stoup(["bench", list, "-o", save("copy.csv", load("slip.csv")), "--resume"]).stderr,
    "is missing",
  );
});

test("the stored record of format 1 is read, and its limits are kept to", () => {
  for (const name of ["results-1.csv", "results-1.meta.json"]) save(name, readFileSync(fixture(name)));
  const resume = ["bench", save("more.tsv", "logic\tformula\nK\tp\n"), "-o", "results-1.csv", "--resume"];
  assert.match(stoup([...resume, "--memory", "100"]).stderr, "--memory 2048, not 100");
  assert.is(stoup(resume).status, 0);
  assert.is(JSON.parse(load("results-1.meta.json")).starts.length, 2);
});

test.run();
