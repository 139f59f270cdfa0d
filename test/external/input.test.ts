/** The reference cases of reading, through the command. */

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readResults } from "../../benchmarks/run/results/read.js";
import { MAIN, stoup } from "../support/command.js";
import { shared } from "../support/shared.js";

const rows = (path: string) =>
  readFileSync(shared(path), "utf8")
    .split("\n")
    .slice(1)
    .filter(Boolean)
    .map((line) => line.split("\t"));

test("every typed formula has its outcome", () => {
  const cases = rows("cases/typed.tsv");
  assert.ok(cases.length >= 44);
  for (const [logic, formula, outcome, detail] of cases) {
    const run = (text: string) => stoup(["prove", text, "--logic", logic, "--format", "json"]);
    const read = (json: string) => [JSON.parse(json).premises, JSON.parse(json).formula];
    const { status, stdout, stderr } = run(formula);
    assert.is(status, outcome === "refused" ? 2 : 0, formula);
    if (outcome === "means") assert.equal(read(stdout), read(run(detail).stdout), formula);
    if (outcome === "means" || outcome === "quiet") assert.is(stderr, "", formula);
    else assert.match(stderr.split("\n")[0], detail, formula);
  }
});

test("every faulty file has its outcome", () => {
  const cases = rows("cases/faults/expected.tsv");
  assert.ok(cases.length >= 19);
  for (const [file, logic, right] of cases) {
    const { status, stdout, stderr } = stoup([
      "prove",
      shared(`cases/faults/${file}`),
      ...(logic ? ["-l", logic] : []),
    ]);
    const [answers, refusal] = right.split(/(?:^| or )refused:/);
    if (status === 2 && refusal)
      assert.match(stderr.split("\n")[0].split(file)[1], new RegExp(refusal), file);
    else assert.equal([status, stdout.match(/\w+(?= in .* checked)/g)?.join()], [0, answers], file);
  }
});

test("a request in Windows-1252 is refused, and thousands are thousands", () => {
  const input = readFileSync(shared("cases/faults/windows-1252.jsonl"));
  assert.match(
    JSON.parse(`${execFileSync(process.execPath, [MAIN, "serve"], { input })}`).error.message,
    "UTF-8",
  );
  const { rows } = readResults(shared("cases/faults/thousands.csv"));
  assert.equal(
    rows.map((row) => [row.time_ms, row.timeout_ms]),
    [
      [3.848, 10000],
      [10000, 10000],
    ],
  );
});

test.run();
