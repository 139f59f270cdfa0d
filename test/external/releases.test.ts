/** What was written against each release, and saved with it, still works. */

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../../src/index.js";
import { load, outline, ROOT, save, scratch, stoup } from "../support/command.js";
import { shared } from "../support/shared.js";

const releases = readdirSync(shared("releases")).filter((name) => !name.includes("."));
mkdirSync(join(scratch, "node_modules"));
symlinkSync(ROOT, join(scratch, "node_modules/stoup"));

test("there is a release", () => assert.ok(releases.includes("feca17c")));

for (const release of releases) {
  const text = (name: string) => readFileSync(shared(`releases/${release}/${name}`), "utf8");

  test(`${release}: its client runs`, () => {
    const client = save(`${release}.mjs`, text("client.mjs"));
    const { status, stderr } = spawnSync(process.execPath, [client], { cwd: scratch, encoding: "utf8" });
    assert.equal([status, stderr], [0, ""]);
  });

  test(`${release}: its saved answers check, by the command and in the library`, () => {
    const lines = text("answers.jsonl")
      .split("\n")
      .filter((line) => line.includes('"checked":true'));
    const { status, stdout } = stoup(["check", "-"], lines.join("\n"));
    assert.equal([status, stdout.match(/^ok: /gm)?.length], [0, lines.length]);
    for (const answer of lines.map((line) => JSON.parse(line))) {
      const { formula, logic, premises, axioms } = answer;
      assert.equal(check(formula, logic, answer, { premises, axioms }), { ok: true }, formula);
    }
  });

  test(`${release}: its results open, and resume by the recorded command`, () => {
    for (const name of ["problems.tsv", "results.meta.json", "results.csv"]) save(name, text(name));
    assert.is(stoup(["compare", "results.csv"]).status, 0);
    const whole = outline("results.csv", "problem", "calculus", "status");
    const kept = `${text("results.csv").split("\n").slice(0, -5).join("\n")}\n`;
    save("results.csv", kept);
    const [, ...command] = JSON.parse(text("results.meta.json")).starts[0].command;
    assert.is(stoup([...command, "--resume"]).status, 0);
    const lines = load("results.csv").split("\n");
    for (const [at, line] of kept.trimEnd().split("\n").entries())
      assert.ok(`${lines[at]},`.startsWith(`${line},`), line);
    assert.equal(outline("results.csv", "problem", "calculus", "status"), whole);
  });
}

test.run();
