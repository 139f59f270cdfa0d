/** The terms for Coq and Lean, as the kernel judges them. The assistants themselves are asked in test/external. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { learning } from "../../calculi/learning/index.js";
import type { Problem } from "../../src/core/calculus.js";
import { IPC } from "../../src/core/logics.js";
import { programFor } from "../../src/explain/programs/index.js";
import { theoremOf } from "../../src/explain/theorem.js";
import type { Proof } from "../../src/index.js";
import { verify } from "../../src/kernel/index.js";
import { type Term as Evidence, term, termProof } from "../../src/search/evidence/terms.js";
import { make, type Program, subterms, type Term } from "../../src/show/assistants/program.js";
import { pigeonFormula } from "../support/cnf.js";
import {
  type Case,
  COUNTING,
  entangled,
  ownProgram,
  problemOf,
  raggedPigeons,
  resultOf,
  theorems,
} from "../support/programs.js";
import { Random } from "../support/random.js";

/** Is it a proof in IPC, given its instances of ¬¬A ⊃ A? A `let` is a function that is applied at once. */
function isProof({ term: root }: Program, problem: Problem): boolean {
  const [table, axioms] = [problem.table, [...problem.axioms]];
  const made = new Map<Term, Evidence>();
  for (const each of subterms(root).reverse()) {
    const { rule, binds, formula } = each;
    const parts = each.parts.map((part) => made.get(part) as Evidence);
    const own = (): Evidence => {
      if (rule === "let") return term("apply", [term("fun", [parts[1]], binds), parts[0]]);
      if (rule !== "stable") return term(rule, parts, rule === "variable" ? [each] : binds, formula);
      axioms.push(table.curry([each.parts[0].formula], formula));
      assert.is(each.parts[0].formula, table.not(table.not(formula)));
      return term("apply", [term("variable", [], [{ formula: axioms[axioms.length - 1] }]), parts[0]]);
    };
    made.set(each, own());
  }
  const proof = termProof(made.get(root) as Evidence, table, table.budget);
  return verify({ ...problem, logic: IPC, axioms }, { status: "valid", proof }).ok;
}

const sizeOf = ({ term }: Program) => subterms(term).length;

const isClassical = ({ term }: Program) => subterms(term).some(({ rule }) => rule === "stable");

const lengthOf = (proof: Proof) =>
  proof.format === "terms"
    ? proof.terms.length
    : proof.lemmas.reduce(
        (sum, { left, right, from = [] }) => sum + left.length + right.length + from.length,
        0,
      );

function translates(given: Case, factor: number) {
  const { problem, proof, program } = ownProgram(given);
  const shown = JSON.stringify(given).slice(0, 2000);
  assert.ok(isProof(program, problem), shown);
  assert.ok(given.logic === "CPC" || !isClassical(program), shown);
  assert.ok(
    sizeOf(program) <= 10 + factor * lengthOf(proof),
    `${sizeOf(program)} for ${lengthOf(proof)}: ${shown}`,
  );
  return proof;
}

for (const [logic, calculi] of Object.entries({
  IPC: ["learning", "focused", "bidirectional", "natural", "inverse", "inverse-derived", "histories"],
  MPC: ["learning"],
  CPC: ["learning", "tableau", "path"],
})) {
  test(`the steps of a proof in ${logic} give a term of about their size`, () => {
    for (const calculus of calculi)
      for (const size of [6, 14, 30])
        for (const given of theorems(logic, calculus === "learning" ? 60 : 8, size, calculus))
          translates(given, 3);
  });
}

test("a lemma that is used often is written once", () => {
  for (const given of entangled(60)) translates(given, 3);
  const atoms = Array.from({ length: 40 }, (_, at) => `p${at}`);
  const doubling = atoms.slice(1).map((next, at) => `(${atoms[at]} -> ${atoms[at]} -> ${next})`);
  for (const formula of [
    pigeonFormula(5),
    `(${atoms.join(" <-> ")}) -> (${[...atoms.slice(0, -2), "p39", "p38"].join(" <-> ")})`,
    `${doubling.join(" & ")} -> p0 -> p39`,
  ])
    for (const logic of ["IPC", "CPC"]) translates({ formula, logic }, 5);
  translates(
    { formula: `${doubling.join(" & ")} -> p0 -> p39`, logic: "IPC", options: { calculus: "inverse" } },
    3,
  );
});

test("counting becomes cuts, in a term that stays linear in the proof", () => {
  const counts = (given: Case) => {
    const proof = translates(given, 10);
    return proof.format === "lemmas" && proof.lemmas.some(({ rule }) => rule === "count");
  };
  assert.ok(COUNTING.every(counts));
  const random = new Random(1);
  const ragged = Array.from({ length: 6 }, (_, at) => ({
    formula: raggedPigeons(random),
    logic: at % 2 ? "IPC" : "CPC",
  }));
  assert.ok(ragged.filter(counts).length >= 3);
});

test("a deep proof needs no deep stack", () => {
  const chain = Array.from({ length: 20_000 }, (_, at) => `p${at} -> p${at + 1}`);
  const { program } = ownProgram({ formula: "p0 -> p20000", logic: "IPC", options: { axioms: chain } });
  assert.is(sizeOf(program), 2 * chain.length + 2);
});

test("the shortest term is a proof too, and is classical only where the theorem is", () => {
  for (const logic of ["IPC", "MPC", "KC", "LC", "HT", "BD2", "CPC"]) {
    const proper = logic === "IPC" || logic === "MPC" ? [] : theorems(logic, 15, 8, undefined, "IPC");
    for (const given of [...theorems(logic, 40, 8), ...proper]) {
      const problem = problemOf(given);
      const proof = resultOf(given).proof as Proof;
      const program = programFor(problem, proof);
      assert.ok(isProof(program, problem));
      const constructive = learning.search(
        { ...theoremOf(problem, proof.used), logic: IPC },
        problem.table.budget,
      );
      assert.is(isClassical(program), constructive.status === "invalid");
    }
  }
});

test("the kernel refuses a spoiled term", () => {
  const { problem, program } = ownProgram({ formula: "a & b |- b & a", logic: "IPC" });
  const { formula, parts } = program.term;
  assert.ok(isProof(program, problem));
  assert.not.ok(isProof({ ...program, term: make("pair", formula, parts.toReversed()) }, problem));
});

test.run();
