import { readdirSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FormulaTable } from "../../src/core/table.js";
import { check, prove } from "../../src/index.js";
import { decide } from "../../src/oracle/prove.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { readEntries, readEntry } from "../support/read.js";
import { shared } from "../support/shared.js";

for (const [name, rows] of Object.entries({
  "heilala-pientka": 49,
  constructive: 900,
  cube: 900,
  interacting: 393,
  landmarks: 14,
  agents: 400,
  transitive: 300,
  intermediate: 300,
  groups: 250,
})) {
  test(`every row of ${name} gets its answer, checked`, () => {
    const entries = readEntries(shared(`cases/${name}.tsv`));
    assert.is(entries.length, rows);
    for (const { text, logic = "", expected } of entries) {
      const result = prove(text, logic);
      assert.equal([result.status, result.checked], [expected, true], `${logic}: ${text}`);
      assert.equal(check(text, logic, JSON.parse(JSON.stringify(result))), { ok: true });
    }
  });
}

for (const calculus of ["focused", "bidirectional", "natural", "inverse", "inverse-derived"]) {
  test(`${calculus} decides every constructive row, checked`, () => {
    const entries = ["constructive", "landmarks", "heilala-pientka"].flatMap((name) =>
      readEntries(shared(`cases/${name}.tsv`)),
    );
    for (const { text, logic = "", expected } of entries.filter((entry) => entry.logic !== "S4")) {
      const { status, checked } = prove(text, logic, { calculus });
      assert.equal([status, checked], [expected, true], `${logic}: ${text}`);
    }
  });
}

for (const calculus of ["focused", "bidirectional", "natural"]) {
  test(`${calculus} decides every row of agents in IS4, PLL and their sums, checked`, () => {
    const entries = readEntries(shared("cases/agents.tsv")).filter(({ logic = "" }) => !/CK|CT/.test(logic));
    assert.is(entries.length, 200);
    for (const { text, logic = "", expected } of entries) {
      const { status, checked } = prove(text, logic, { calculus });
      assert.equal([status, checked], [expected, true], `${logic}: ${text}`);
    }
  });
}

test("histories decides most constructive rows, checked", () => {
  let decided = 0;
  for (const { text, logic = "", expected } of readEntries(shared("cases/constructive.tsv"))) {
    const { status, checked } = prove(text, logic, { calculus: "histories", maxSteps: 50_000 });
    if (status !== "unknown") assert.equal([status, checked], [expected, true], `${logic}: ${text}`);
    decided += Number(checked);
  }
  assert.ok(decided > 850, `${decided}`);
});

for (const [calculus, least] of [
  ["tableau", 17],
  ["path", 16],
] as const) {
  test(`${calculus} decides LWB's K problems of size 9 in few steps`, () => {
    const files = readdirSync(shared("problems/lwb")).filter((name) => name.startsWith("k_"));
    const entries = files.map((name) => readEntries(shared(`problems/lwb/${name}`))[8]);
    const solved = entries.filter((entry) => {
      const table = new FormulaTable();
      const logic = findLogic("K");
      const result = decide(logic, table, () => readEntry(entry, table, logic), {
        calculus,
        maxSteps: calculus === "path" ? 5000 : 100_000,
      });
      assert.ok([entry.expected, "unknown"].includes(result.status), entry.name);
      return result.checked;
    });
    assert.ok(solved.length >= least, `${solved.length}`);
  });
}

for (const calculus of ["tableau", "path"]) {
  test(`${calculus} decides every classical row, checked`, () => {
    const entries = ["cube", "interacting"].flatMap((name) => readEntries(shared(`cases/${name}.tsv`)));
    for (const { text, logic = "", expected } of entries) {
      const { status, checked } = prove(text, logic, { calculus });
      assert.equal([status, checked], [expected, true], `${logic}: ${text}`);
    }
  });
}

test.run();
