import { test } from "uvu";
import * as assert from "uvu/assert";
import { DYCKHOFF } from "../../problems/generators/dyckhoff.js";
import { FormulaTable } from "../../src/core/table.js";
import { parse, prove, show } from "../../src/index.js";
import { filesUnder } from "../../src/read/disk/folder.js";
import { formulaText } from "../../src/show/formula.js";
import { rowsOf, stoup } from "../support/command.js";
import { readEntries, readEntry } from "../support/read.js";
import { decideEntry, shared } from "../support/shared.js";

test("bench solves ILTP", () => {
  const files = filesUnder(shared("problems/iltp"));
  assert.is(stoup(["bench", ...files, "--timeout", "120", "--jobs", "2", "--out", "iltp.csv"]).status, 0);
  const rows = rowsOf("iltp.csv");
  assert.is(rows.length, 274);
  for (const row of rows) {
    // The headers leave some of Dyckhoff's formulas open; his families 201 to 206 are the valid ones.
    const expected = row.expected || (row.problem < "SYJ207" ? "valid" : "invalid");
    assert.equal([row.logic, row.status, row.checked], ["IPC", expected, "true"], row.problem);
  }
});

for (const logic of ["K", "KT", "S4"]) {
  test(`LWB ${logic} is solved, but for the large branches`, () => {
    const entries = filesUnder(shared("problems/lwb"))
      .flatMap(readEntries)
      .filter((entry) => entry.logic === logic);
    assert.is(entries.length, 378);
    for (const entry of entries.filter(({ name }) => !/branch_n\.(1[3-9]|2\d)$/.test(name))) {
      const { status, checked } = decideEntry(entry, { timeoutMs: Infinity, maxSteps: 2e6 });
      assert.equal([status, checked], [entry.name.includes("_p.") ? "valid" : "invalid", true], entry.name);
    }
  });
}

test("the generated families are ILTP's, up to the names of atoms and the grouping", () => {
  for (const family of DYCKHOFF.filter(({ name }) => !name.includes("-"))) {
    for (const size of [2, 3, 5]) {
      const table = new FormulaTable();
      const [entry] = readEntries(shared(`problems/iltp/${family.name}+1.00${size}.p`));
      const { formula, premises } = readEntry(entry, table);
      const theirs = formulaText(table, table.curry(premises, formula));
      const ours = show(parse(family.make(size).formula.replaceAll("_", "")));
      assert.is(ours.replace(/[()]/g, ""), theirs.replace(/[()]/g, ""), entry.name);
      assert.is(prove(`(${ours}) <-> (${theirs})`, "IPC").status, "valid");
    }
  }
});

test.run();
