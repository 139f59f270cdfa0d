/** What we write for other provers reads back as the same problem. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { intern } from "../../src/core/formula.js";
import { FormulaTable } from "../../src/core/table.js";
import type { FormatName } from "../../src/read/entry.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { FOREIGN_SYNTAXES } from "../../src/show/foreign.js";
import { formulaText } from "../../src/show/formula.js";
import { CUBE, Random } from "../support/random.js";
import { entriesOf, question, readEntry, settled } from "../support/read.js";

function* problems(logics: string[], hasAxioms: boolean) {
  const random = new Random(8);
  for (let run = 0; run < 500; run++) {
    const name = random.pick(logics);
    const { formula, premises, axioms } = random.problem(name, 12, ["a", "b"]);
    const table = new FormulaTable();
    const logic = findLogic(name);
    yield {
      logic,
      table,
      formula: intern(table, formula),
      premises: premises.map((premise) => intern(table, premise)),
      axioms: hasAxioms ? axioms.map((axiom) => intern(table, axiom)) : [],
      certify: false,
    };
  }
}

const entryOf = (text?: string) => entriesOf(text as string)[0];

test("fof", () => {
  for (const problem of problems(["IPC", "CPC"], false)) {
    const { table, logic, formula, premises, axioms } = problem;
    const entry = entryOf(FOREIGN_SYNTAXES.tptp.write(problem));
    assert.equal(readEntry(entry, table, logic), { formula, premises, axioms });
  }
});

test("NXF, with the logic of each modality", () => {
  for (const problem of problems(CUBE, true)) {
    const { table, logic, formula, premises, axioms } = problem;
    const entry = entryOf(FOREIGN_SYNTAXES.tptp.write(problem));
    assert.equal(readEntry(entry, table, logic), { formula, premises, axioms });
    const terms = table.modalityNames.map((name) => `${logic.name}(${name})`);
    assert.equal(settled(entry).logic.name.split(" + ").sort(), terms.length > 0 ? terms.sort() : ["K"]);
  }
});

test("InToHyLo, KSP and CEGARBox's syntax, which negate the problem and number its names", () => {
  for (const problem of problems(["K"], false)) {
    const { table, formula, premises } = problem;
    const negation = (modality: (index: number) => string) =>
      formulaText(table, table.not(table.curry(premises, formula))).replace(/\b[a-z]\b/g, (name) =>
        table.atomNames.includes(name)
          ? `p${table.atomNames.indexOf(name) + 1}`
          : modality(table.modalityNames.indexOf(name) + 1),
      );
    const read = (syntax: FormatName) =>
      question(entriesOf(FOREIGN_SYNTAXES[syntax].write(problem) as string, syntax)[0], "K");
    assert.is(read("intohylo"), `${negation((index) => `r${index}`)} satisfiable?`);
    for (const syntax of ["ksp", "cegarbox"] as const)
      assert.is(read(syntax), `${negation((index) => (index === 1 ? "" : `${index}`))} satisfiable?`);
  }
});

test.run();
