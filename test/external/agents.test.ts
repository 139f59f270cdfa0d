import { test } from "uvu";
import * as assert from "uvu/assert";
import { check, prove } from "../../src/index.js";
import { readEntries } from "../support/read.js";
import { shared } from "../support/shared.js";

for (const calculus of ["focused", "bidirectional", "natural"]) {
  test(`${calculus} decides every row of IS4, PLL and their sums, checked`, () => {
    const entries = readEntries(shared("cases/agents.tsv")).filter(({ logic = "" }) => !/C[KT]/.test(logic));
    assert.is(entries.length, 200);
    for (const { text, logic = "", expected } of entries) {
      const result = prove(text, logic, { calculus });
      assert.equal([result.status, result.checked], [expected, true], `${logic}: ${text}`);
      assert.equal(check(text, logic, JSON.parse(JSON.stringify(result))), { ok: true });
    }
  });
}

test.run();
