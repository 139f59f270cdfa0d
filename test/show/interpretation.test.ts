/** The models of `--format szs`, read back and evaluated with no closure at all. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { szsText } from "../../src/cli/szs.js";
import { systemOf } from "../../src/core/logics.js";
import { FormulaTable } from "../../src/core/table.js";
import { type Formula, parse, prove, show } from "../../src/index.js";
import { readProblem } from "../../src/read/given.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { CUBE, Random } from "../support/random.js";

function written(formula: string | Formula, name: string, result = prove(formula, name)): string {
  const [table, logic] = [new FormulaTable(), findLogic(name)];
  return szsText(
    result,
    { table, logic, ...readProblem(formula, {}, { table }), certify: true },
    "it",
    false,
  );
}

function holds(text: string, logic: string, formula: Formula, world: string): boolean {
  const at = (part: Formula, other = world) => holds(text, logic, part, other);
  const next = (symbol: string, from = world) =>
    text
      .split(`& ${symbol}${from},`)
      .slice(1)
      .map((rest) => rest.split(")")[0]);
  const { constructive, system } = findLogic(logic);
  const later = !constructive ? [world] : next(system ? "$$later(" : "$accessible_world(");
  const sees = (modality: string, from = world) =>
    next(`$accessible_world(${text.includes("'$index'") ? `'#${modality}',` : ""}`, from);
  if (text.includes(`& $$fallible(${world})`)) return true;
  switch (formula.kind) {
    case "atom":
      return new RegExp(`\\$in_world\\(${world},.*[(&] ${formula.name} `).test(text);
    case "and":
      return at(formula.left) && at(formula.right);
    case "or":
      return at(formula.left) || at(formula.right);
    case "implies":
      return later.every((other) => !at(formula.left, other) || at(formula.right, other));
    case "box": {
      const isS4 = constructive && systemOf(findLogic(logic), formula.modality)?.keeps === "boxes";
      const reached = new Set(later.flatMap((each) => sees(formula.modality, each)));
      for (const each of isS4 ? reached : [])
        for (const other of [...next("$$later(", each), ...sees(formula.modality, each)]) reached.add(other);
      return [...reached].every((other) => at(formula.body, other));
    }
    case "diamond":
      return later.every((other) => sees(formula.modality, other).some((seen) => at(formula.body, seen)));
    case "converse-box":
      return (text.match(/w\d+(?=: \$world\))/g) ?? []).every(
        (other) => !sees(formula.modality, other).includes(world) || at(formula.body, other),
      );
    case "common": {
      const step = (from: string) => formula.group.flatMap((agent) => sees(agent, from));
      const reached = new Set(step(world));
      for (const each of reached) for (const other of step(each)) reached.add(other);
      return [...reached].every((other) => at(formula.body, other));
    }
    default:
      return formula.kind === "true" || text.includes(`& $$absurd(${world})`);
  }
}

test("the formula fails in the model as it is written", () => {
  const random = new Random(5);
  let refuted = 0;
  for (let run = 0; run < 1200; run++) {
    const logic = random.pick([...CUBE, "IPC", "IS4", "PLL", "S5(a) + KD45(b) + subsuming(b,a)"]);
    const { formula } = random.problem(logic, 8, findLogic(logic).constructive ? ["1"] : ["a", "b"]);
    const text = written(formula, logic);
    if (!text.includes("FiniteModel")) continue;
    assert.not.ok(holds(text, logic, formula, "w0"), `${show(formula)} in ${logic}:\n${text}`);
    refuted++;
  }
  assert.ok(refuted > 500);
});

test("so it does in the logics beyond those, and with a converse or a group", () => {
  const random = new Random(6);
  const sums = ["CK + subsuming(a,b)", "CT(a) + IS4(b)", "IS4 + subsuming(a,b)"];
  const names = ["MPC", "KC", "LC", "BD2", "CK", "CT", "IS4", "PLL", "GL", "Grz", "S4.2", "K4.3", ...sums];
  const cases = names.flatMap((logic) =>
    Array.from({ length: 30 }, () => [logic, random.problem(logic, 8, ["a", "b"]).formula] as const),
  );
  for (const logic of ["K", "K4", "KD45"])
    for (const text of ["[-a]p -> [a]p", "[-a][-a]p -> p", "[a,b][a,b]p -> [a,b]+p"])
      cases.push([logic, parse(text)]);
  const refuted = cases.filter(([logic, formula]) => {
    const text = written(formula, logic);
    if (!text.includes("FiniteModel")) return false;
    assert.not.ok(holds(text, logic, formula, "w0"), `${show(formula)} in ${logic}:\n${text}`);
    return true;
  });
  assert.ok(refuted.length > 200);
});

test("a classical model gives each atom's value, under a name that TPTP can read and that no other has", () => {
  const [, , comment, model] = written("on(a,1) & P -> größe | on(A,b) | 'a(b' | '\\'a(b\\''", "CPC").split(
    "\n",
  );
  assert.equal(JSON.parse(comment.slice(1)).worlds[0].sort(), ["P", "on(a,1)"]);
  assert.is(
    model,
    String.raw`fof(model,interpretation,( on(a,1) & 'P' & ~ 'gr\\u00f6\\u00dfe' & ~ 'on(A,b)' & ~ 'a(b' & ~ 'a_(b' )).`,
  );
  assert.match(written("w0", "K"), "$in_world(w0_,( ~ w0 ))");
});

test("a model that is too large to write out is not labelled as one", () => {
  const countermodel = { worlds: Array.from({ length: 3000 }, () => []), access: {} };
  const lines = written("[]p", "S4", { ...prove("[]p", "S4"), countermodel }).split("\n");
  assert.equal([lines.length, lines[1]], [4, "% SZS output start Data for it"]);
});

test.run();
