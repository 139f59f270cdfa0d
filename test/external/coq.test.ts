import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FormulaTable } from "../../src/core/table.js";
import { type CheckOptions, type Formula, type LemmaProof, parse, prove } from "../../src/index.js";
import { readProblem } from "../../src/read/given.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { coqFile } from "../../src/show/coq/index.js";
import { prelude } from "../../src/show/coq/prelude.js";
import { pigeonFormula } from "../support/cnf.js";
import { save, scratch, stoup } from "../support/command.js";
import { ODD_LABELS } from "../support/latex.js";
import { Random } from "../support/random.js";
import { readEntries } from "../support/read.js";
import { shared } from "../support/shared.js";
import { NOTATIONS, Writer } from "../support/writers.js";

const coqc = (text: string) =>
  spawnSync("coqc", ["-noglob", save("proof.v", text)], {
    cwd: scratch,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });

/** Coq takes a while to start, so the proofs of one logic share their prelude, each in a module. */
function acceptsAll(logicName: string, problems: ({ formula: string | Formula } & CheckOptions)[]) {
  const logic = findLogic(logicName);
  const modules = problems.flatMap(({ formula, ...options }, at) =>
    ["learning", ["focused", "bidirectional", "natural", "inverse", "inverse-derived"][at % 5]].flatMap(
      (calculus, side) => {
        const { proof } = prove(formula, logicName, { ...options, calculus });
        const table = new FormulaTable();
        const file =
          proof &&
          coqFile(proof as LemmaProof, {
            logic,
            table,
            ...readProblem(formula, options, { table }),
            certify: true,
          });
        return file
          ? `Module M${at}_${side}.\n${file.slice(prelude(logic).length)}\nEnd M${at}_${side}.\n`
          : [];
      },
    ),
  );
  const text = prelude(logic) + modules.join("");
  assert.not.match(text, /\b(e?auto|tauto|intuition|firstorder|easy|lia|admit|Admitted|Axiom|Parameter)\b/);
  const { status, stdout, stderr } = coqc(text);
  assert.is(status, 0, stderr);
  assert.ok(modules.length >= 20);
  assert.is(stdout, "Closed under the global context\n".repeat(modules.length));
}

test("Coq accepts the proofs of the formulas of Heilala and Pientka", () => {
  acceptsAll(
    "IS4",
    readEntries(shared("cases/heilala-pientka.tsv")).map(({ text }) => ({ formula: text })),
  );
});

for (const logic of ["IPC", "IS4", "PLL"]) {
  test(`Coq accepts a sample of ${logic}, with premises and axioms too`, () => {
    const rows = readEntries(shared("cases/constructive.tsv")).filter(
      (entry, at) => entry.logic === logic && at % 3 === 0,
    );
    const random = new Random(1);
    acceptsAll(logic, [
      ...rows.map(({ text }) => ({ formula: text })),
      ...Array.from({ length: 150 }, () => random.problem(logic, 6)),
    ]);
  });
}

test("Coq accepts any names of premises and axioms", () => {
  acceptsAll(
    "IPC",
    ODD_LABELS.map((name) => ({ formula: "q", premises: { [name]: "p" }, axioms: { [name]: "p -> q" } })),
  );
});

test("Coq accepts the command's file, and refuses it once tampered with", () => {
  const file = stoup(["prove", `[](p -> '*)"') -> <>p -> <>'*)"'`, "-l", "IS4", "-f", "coq"]).stdout;
  assert.is(coqc(file).status, 0);
  for (const tampered of [
    file.replace(/(Theorem.*)Box/, "$1Dia"),
    file.replace(/(Definition f\d+ := )Box/, "$1Dia"),
  ]) {
    assert.match(coqc(tampered).stderr, "Error");
  }
});

test("Coq accepts proofs that count pigeons, with options on either side, and refuses one hole more", () => {
  const range = (length: number) => [...Array(length).keys()];
  const demands = range(8).map(
    (pigeon) =>
      `~(${range(7)
        .map((hole) => `x${pigeon}_${hole}`)
        .join(" & ")})`,
  );
  const exclusions = range(7).flatMap((hole) =>
    range(8).flatMap((one) => range(one).map((other) => `(x${one}_${hole} | x${other}_${hole})`)),
  );
  const files = [
    [pigeonFormula(7), "IPC"],
    [pigeonFormula(7).replace(/\bx(7|8)\b/g, (_, name) => `x${name - 6}`), "PLL"],
    [`[](${[...demands, ...exclusions].join(" & ")}) -> []p`, "IS4"],
  ].map(([formula, logic]) => stoup(["prove", formula, "-l", logic, "-f", "coq"]).stdout);
  for (const file of files) {
    assert.match(file, "exact (count_rule");
    assert.is(coqc(file).stdout, "Closed under the global context\n");
  }
  assert.match(coqc(files[0].replace(/\(5, On/g, "(6, On")).stderr, "Error");
});

test("a statement is grouped as Coq groups it", () => {
  const writer = new Writer(3);
  const goals = Array.from({ length: 400 }, () => {
    const text = writer.write(writer.tree(NOTATIONS.coq, 8), NOTATIONS.coq);
    return `Goal (${text}) = (${spelt(parse(`Goal forall rain : Prop, ${text}.`))}). reflexivity. Qed.`;
  });
  const file = save("grouping.v", `Parameters A B rain P1 : Prop.\n${goals.join("\n")}`);
  const { status, stderr } = spawnSync("coqc", [file], { cwd: scratch, encoding: "utf8" });
  assert.equal([status, stderr], [0, ""]);
});

/** With no notation but the arrow, and every bracket. */
function spelt(formula: Formula): string {
  if (formula.kind === "atom") return formula.name;
  if (!("left" in formula)) return formula.kind === "true" ? "True" : "False";
  const [left, right] = [formula.left, formula.right].map(spelt);
  return formula.kind === "implies" ? `(${left} -> ${right})` : `(${formula.kind} ${left} ${right})`;
}

test.run();
