import { test } from "uvu";
import * as assert from "uvu/assert";
import { exists, fixture, load, save, stoup } from "../../support/command.js";
import { sampleResults } from "../../support/results.js";

const [old, recent] = sampleResults();

test("scores, sizes and disagreements", () => {
  const { status, stdout } = stoup(["compare", old, "--out", "scores.csv"]);
  assert.is(status, 0);
  const scores = [
    "calculus,runs,solved,wrong,alone,par2",
    "a,4,3,0,1,6.500",
    "'=b<i>,4,3,1,1,6.000",
    "virtual best,4,4,0,,2.000",
  ];
  assert.is(load("scores.csv"), `${scores.join("\n")}\n`);
  assert.match(stdout, /^ {2}f +3 +2 +3$/m);
  assert.match(stdout, /^ {2}f\.2 +K +expected, a \(checked\) +=b<i>$/m);
  assert.match(stdout, /&amp; +K +a \(checked\) +=b<i>$/m);
});

test("what got better or worse between two runs", () => {
  const { stdout } = stoup(["compare", old, recent]);
  assert.match(stdout, "From a (old) to a (new)");
  assert.match(
    stdout,
    /f\.2 +worse: no longer solved +4\.0 s +memory\n +f\.1 +better: faster +1\.0 s +100 ms/,
  );
});

test("shards are one run, a torn line is left out, and a spreadsheet changes nothing", () => {
  const [header, ...rows] = load(old).trimEnd().split("\n");
  const whole = stoup(["compare", old]).stdout;
  const shards = [0, 1].map((share) =>
    save(`${share}.csv`, `${[header, ...rows.filter((_, at) => at % 2 === share)].join("\n")}\n`),
  );
  assert.is(stoup(["compare", ...shards]).stdout.split("\n\n")[0], whole.split("\n\n")[0]);
  const torn = stoup(["compare", save("torn.csv", `${load(old)}f.4,K,a,val`)]);
  assert.is(torn.stdout, whole);
  assert.match(torn.stderr, "cut short");
  const sheet = load(old)
    .replace(/[^,\n]*;[^,\n]*/g, '"$&"')
    .replaceAll(",", ";")
    .replace(/(\d+);10000/g, "$1,00;10000")
    .replaceAll("true", "TRUE");
  assert.is(stoup(["compare", save("sheet.csv", sheet.trimEnd().replaceAll("\n", "\r\n"))]).stdout, whole);
});

test("results of format version 1 still open", () => {
  assert.match(stoup(["compare", fixture("results-1.csv")]).stdout, /^ {2}learning +9 +9 +0 /m);
});

test("plots can be saved alone", () => {
  assert.is(stoup(["compare", old, "--plots", "figures"]).status, 0);
  assert.match(load("figures/cactus.svg"), /^<svg .*=b&lt;i&gt;: 3/s);
  assert.ok(exists("figures/scatter-1-b-i.svg"));
});

test("what is no file of results is refused with its place, and results are never overwritten", () => {
  const cases = [
    [
      [save("list.csv", "formula\np\n")],
      'line 1, column 1: expected the results of stoup bench, with a column "problem"',
    ],
    [
      [save("bad.csv", load(old).replace("4000", "soon"))],
      'line 3, column 1: expected a number in the column time_ms, found "soon"',
    ],
    [["none.csv"], "no such file"],
    [[old, "--out", recent], "holds the results"],
  ] as const;
  for (const [args, message] of cases) {
    const { status, stderr } = stoup(["compare", ...args]);
    assert.is(status, 2);
    assert.match(stderr, message, stderr);
  }
});

test.run();
