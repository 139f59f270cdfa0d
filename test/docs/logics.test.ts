/** The logics have the names, the axioms and the frames that the manual's tables give them. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { FRAME_CONDITIONS } from "../../src/core/frames.js";
import { LOGICS } from "../../src/core/logics.js";
import { check, prove, translate } from "../../src/index.js";
import { codesIn, tableIn, wordsIn } from "../support/manual/tables.js";

const rowsOf = (...header: string[]) => tableIn("logics", ...header).rows;
const isValid = (formula: string, logic: string) => prove(formula, logic).status === "valid";
const nameOf = (logic: string) => prove("true", logic).logic;

test("every logic is listed, and a name in brackets is the same logic", () => {
  const cells = [...rowsOf("name"), ...rowsOf("logic", "axiom")].map(([names]) => names);
  const listed = cells.flatMap((cell) => (cell.includes("+") ? codesIn(cell) : wordsIn(cell))).map(nameOf);
  for (const { name } of LOGICS) assert.ok(listed.includes(name), name);
  for (const [, name, aliases] of cells.join().matchAll(/`(\w+)` \((.*?)\)/g))
    for (const alias of codesIn(aliases)) assert.is(nameOf(alias), name);
});

test("an axiom holds in its logic, and not in the one that it is added to", () => {
  const [[, lacked], ...intermediate] = rowsOf("logic", "axiom");
  const cases = [
    ["`IPC`", "MPC", lacked],
    ...intermediate.map(([logic, axiom]) => [logic, "IPC", axiom]),
    ...rowsOf("logic", "over"),
  ];
  for (const [cell, base, axiom] of cases)
    assert.equal(
      [codesIn(cell)[0], base].map((logic) => isValid(codesIn(axiom)[0], logic)),
      [true, false],
      axiom,
    );
});

test("a constructive system has its axioms, and the one above it lacks those that it adds", () => {
  const rows = rowsOf("system");
  for (const [at, [system, has]] of rows.entries()) {
    for (const axiom of codesIn(has).filter((code) => code.includes("->"))) {
      assert.ok(isValid(axiom, codesIn(system)[0]), axiom);
      if (has.startsWith("also")) assert.not.ok(isValid(axiom, codesIn(rows[at - 1][0])[0]), axiom);
    }
  }
});

test("Gödel's translation keeps the answers of the source", () => {
  const axioms = rowsOf("logic", "axiom").map(([, axiom]) => codesIn(axiom)[0]);
  for (const [source, ...targets] of rowsOf("source"))
    for (const target of targets.join(" ").match(/[\w.]+/g) as string[])
      for (const axiom of axioms)
        assert.is(prove(translate(axiom, target), target).status, prove(axiom, source).status, target);
});

/** The edges of `w -i-> x -j-> y`, and their ends. A world that is asked for is taken to be w. */
function edgesIn(cell: string) {
  const asked = /^some (\w)/.exec(cell)?.[1];
  const world = (name: string) => (name === asked ? 0 : "wxyz".indexOf(name));
  return [...cell.matchAll(/(\w) -(\w)-> (?=(\w))/g)].map(([, from, modality, to]) => ({
    modality,
    pair: [world(from), world(to)] as [number, number],
  }));
}

/** Whether the kernel accepts these edges as a model in which each of the wanted ones is there. */
function isModel(logic: string, edges: ReturnType<typeof edgesIn>, wanted: typeof edges) {
  const size = 1 + Math.max(0, ...edges.flatMap(({ pair }) => pair));
  const countermodel = {
    worlds: Array.from({ length: size }, (_, world) => [`at${world}`]),
    access: Object.fromEntries(edges.map(({ modality, pair }) => [modality, [pair]])),
  };
  const axioms = wanted.map(({ modality, pair: [from, to] }) => `at${from} -> <${modality}>at${to}`);
  return check("false", logic, { status: "invalid", countermodel }, { axioms }).ok;
}

test("each frame condition gives its edge, or asks for its world", () => {
  const rows = rowsOf("condition");
  assert.is(rows.length, FRAME_CONDITIONS.length);
  for (const [cell, ...sides] of rows) {
    const [[condition], [given, then]] = [codesIn(cell), sides.map(edgesIn)];
    const outcomes = sides[1].startsWith("some")
      ? [isModel(condition, [...given, ...then], then), isModel(condition, given, [])]
      : [isModel(condition, given, then), isModel("K", given, then)];
    assert.equal(outcomes, [true, false], condition);
  }
});

test("a proof is shown in the form of its logic", () => {
  const [deduction, extended, tableau, transitive, sequents] = tableIn(
    "proofs",
    "a proof in this [logic](logics.md)",
  ).rows;
  const forms = [
    [deduction, /Term: /],
    [extended, /Term: /],
    [tableau, /contradiction: /],
    [transitive, /contradiction: /],
    [sequents, /⊢/],
  ] as const;
  for (const [[logics], form] of forms)
    for (const logic of logics.match(/\b[A-Z][\w.]+/g) as string[])
      assert.match(prove("p & q -> q", logic, { explain: true }).explanation?.text ?? "", form, logic);
});

test.run();
