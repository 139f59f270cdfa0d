/** What we write for other provers reads back as the same problem. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { intern } from "../../src/core/formula.js";
import { FormulaTable } from "../../src/core/table.js";
import type { FormatName } from "../../src/read/entry.js";
import { readProblem } from "../../src/read/given.js";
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
    const read = readEntry(entry, table, logic);
    assert.equal([read.formula, read.premises, read.axioms], [formula, premises, axioms]);
  }
});

test("NXF, with the logic of each modality", () => {
  for (const problem of problems(CUBE, true)) {
    const { table, logic, formula, premises, axioms } = problem;
    const entry = entryOf(FOREIGN_SYNTAXES.tptp.write(problem));
    const read = readEntry(entry, table, logic);
    assert.equal([read.formula, read.premises, read.axioms], [formula, premises, axioms]);
    const terms = table.modalityNames.map((name) => `${logic.name}(${name})`);
    assert.equal(settled(entry).logic.name.split(" + ").sort(), terms.length > 0 ? terms.sort() : ["K"]);
  }
});

function posed(text: string, name: string) {
  const [table, logic] = [new FormulaTable(), findLogic(name)];
  return { table, logic, ...readProblem(text, {}, { table, logic }), certify: false };
}

test("NXF, with the logics beyond the cube, common knowledge and the past", () => {
  const cases = [
    ...["GL", "Grz", "S4.2", "S4.3", "K4.3"].map((name) => [name, "[]p -> <>q"]),
    ["S5", "[a,b]+p -> <b>+[a]q", "[a,b]+p -> ~[b]+~[a]q", "S5(a) + S5(b)"],
    ["K", "[]+p", "[m2]+p", "K(m2)"],
    ["KD4", "[-a]p -> <a><-a>[a]q", "[-1]p -> <><-1>[]q"],
  ];
  for (const [name, text, back = text, stated = name] of cases) {
    const entry = entryOf(FOREIGN_SYNTAXES.tptp.write(posed(text, name)));
    assert.equal([question(entry), settled(entry).logic.name], [`|- ${back}`, stated]);
  }
});

test("a syntax writes nothing that it cannot state", () => {
  const able = (text: string, name: string) =>
    Object.keys(FOREIGN_SYNTAXES).filter((syntax) => FOREIGN_SYNTAXES[syntax].write(posed(text, name)));
  for (const name of ["CK", "CT", "IS4", "IS4(a) + PLL(b)"]) assert.equal(able("<a>p", name), [], name);
  assert.equal(able("[]p", "GL"), ["tptp"]);
  assert.equal(able("[a,b]+p", "K"), ["tptp"]);
  assert.equal(able("[-a][b]p", "K"), ["cegarbox"]);
  assert.equal(able("[-a]+p", "K"), []);
  assert.is(FOREIGN_SYNTAXES.cegarbox.write(posed("<-a>[a]p", "K")), "(~ <-1>[1]p1)\n");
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
