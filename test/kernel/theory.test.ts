/** What the kernel accepts with a few of a theory's axioms at hand, it accepts with all of them. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { intern } from "../../src/core/formula.js";
import { LOGICS } from "../../src/core/logics.js";
import { Stored } from "../../src/core/stored.js";
import { FALSE, FormulaTable, Kind } from "../../src/core/table.js";
import { check, type Formula, falsity, type LemmaProof, parse, prove, show } from "../../src/index.js";
import { Chapter } from "../../src/kernel/theory/chapter.js";
import { Excerpt } from "../../src/kernel/theory/excerpt.js";
import { Point, SIDES } from "../../src/kernel/theory/point.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { ATOMS, Random } from "../support/random.js";

/** A chapter at the point of these true atoms, in which each axiom claims the grounds that pass the test. */
function chapterOf(logic: string, axioms: Formula[], truths: string[], isGround = () => true) {
  const table = new FormulaTable();
  const formulas = axioms.map((axiom) => intern(table, axiom));
  const atoms = [...table.kind.keys()].filter((formula) => table.kind[formula] === Kind.Atom);
  const held = new Set(atoms.filter((atom) => truths.includes(table.atomName(atom))));
  const point = new Point(findLogic(logic), new Stored(table), held);
  return new Chapter(point, formulas, 0, () => [SIDES, ...atoms].filter(isGround));
}

function questionTo(chapter: Chapter, formula?: string) {
  const table = new FormulaTable();
  const goal = formula ? intern(table, parse(formula)) : FALSE;
  const problem = {
    logic: chapter.point.logic,
    table,
    formula: goal,
    premises: [],
    axioms: [],
    certify: true,
  };
  return { problem, excerpt: new Excerpt([chapter], table) };
}

test("a structure gets the verdict that it gets against all the axioms, whatever the point and the grounds", () => {
  const counts = { accepted: 0, refused: 0, spared: 0 };
  for (const [seed, logic] of [...LOGICS.map(({ name }) => name), "IS4(a) + CK(b)", "KD + K4(a)"].entries()) {
    const random = new Random(seed);
    for (let round = 0; round < 600; round++) {
      const axioms = [random.formula(logic, 1 + random.below(4), ["a", "b"])];
      const truths = ATOMS.filter(() => random.below(2) === 0);
      const chapter = chapterOf(logic, axioms, truths, () => random.below(6) > 0);
      const structure = random.structure(logic, ["a", "b"]);
      // Most atoms are as at the point, and some are listed twice.
      const free = ATOMS.filter(() => random.below(4) === 0);
      const worlds = structure.worlds.map((own) =>
        ATOMS.filter((name) => (free.includes(name) ? own : truths).includes(name)).flatMap((name) =>
          random.below(3) === 0 ? [name, name] : name,
        ),
      );
      const answer = { status: "invalid", countermodel: { ...structure, worlds } } as const;
      const { problem, excerpt } = questionTo(chapter);
      const { ok } = excerpt.verify(problem, answer);
      assert.is(
        ok,
        check(falsity, logic, answer, { axioms }).ok,
        `${logic}: ${show(axioms[0])}, ${JSON.stringify(answer)}`,
      );
      counts[ok ? "accepted" : "refused"]++;
      counts.spared += Number(ok && problem.table.atomNames.length === 0);
    }
  }
  assert.ok(Math.min(...Object.values(counts)) > 1000, JSON.stringify(counts));
});

test("a proof may rest only on axioms that were taken, and a theorem on those alone", () => {
  const axioms = ["p -> q", "q -> r"];
  const chapter = chapterOf("IPC", axioms.map(parse), []);
  const proofOf = (formula: string, given: string[]) => {
    const { used: _, ...proof } = prove(formula, "IPC", { axioms: given }).proof ?? {};
    return proof as LemmaProof;
  };
  const { problem, excerpt } = questionTo(chapter, "p -> r");
  const proof = proofOf("p -> r", axioms);
  excerpt.take(chapter, [1]);
  assert.not(excerpt.verify(problem, { status: "valid", proof }).ok);
  const own = { ...problem, axioms: [intern(problem.table, parse(axioms[0]))] };
  assert.equal(excerpt.verify(own, { status: "valid", proof }), {
    ok: true,
    proof,
    used: { premises: [], axioms: [1, 2] },
  });
  assert.is(excerpt.theorem(own, problem.formula, proof), undefined);
  excerpt.take(chapter, [0]);
  assert.is(excerpt.theorem(problem, FALSE, proof), undefined);
  const theorem = excerpt.theorem(problem, problem.formula, proof);
  assert.ok(theorem);

  const later = questionTo(chapter, "s & p -> r");
  const answer = { status: "valid", proof: proofOf("s & p -> r", ["p -> r"]) } as const;
  assert.not(later.excerpt.verify(later.problem, answer).ok);
  later.excerpt.cite(theorem);
  const verdict = later.excerpt.verify(later.problem, answer);
  assert.equal(verdict.used, { premises: [], axioms: [0, 1] });
  assert.equal(check("s & p -> r", "IPC", { proof: verdict.proof }, { axioms }), { ok: true });
  assert.not(check("s & p -> r", "IPC", answer, { axioms }).ok);
});

test.run();
