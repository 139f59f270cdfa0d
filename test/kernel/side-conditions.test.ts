/** For each side condition: a proof that would go through without it, and its sound neighbour. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { verdict } from "../support/lemmas.js";

test("⊃R takes a single formula on the right", () => {
  const lines = ["cut; p |- p", "implies-right; |- p, ~p; ~p; 0"];
  assert.match(verdict("p | ~p", "IPC", lines), "lemma 1: its premise has a formula");
  assert.is(verdict("p -> p", "IPC", ["cut; p |- p", "implies-right; |- p -> p; p -> p; 0"]), "ok");
});

test("the classical definition of implication is not constructive", () => {
  const lines = [
    "definition; |- p, ~p; ~p",
    "definition; p |- p | ~p; p | ~p",
    "definition; ~p |- p | ~p; p | ~p",
    "cut; |- p | ~p; ; 1, 2, 0",
  ];
  assert.is(verdict("p | ~p", "CPC", lines), "ok");
  assert.match(verdict("p | ~p", "IPC", lines), "lemma 0: it is no definition");
});

test("□R takes a single formula on the right", () => {
  const lines = ["definition; [](p | q) |- p | q; [](p | q)", "definition; p | q |- p, q; p | q"];
  lines.push("cut; [](p | q) |- p, q; ; 0, 1", "box-right; [](p | q) |- []p, q; []p; 2");
  assert.match(verdict("[](p | q) |- []p | q", "IS4", lines), "lemma 3: its premise has a formula");
});

test("◇L takes a single formula on the right", () => {
  const lines = [
    "definition; p | q |- p, q; p | q",
    "definition; p |- <>p; <>p",
    "definition; q |- <>q; <>q",
  ];
  lines.push("cut; p | q |- <>p, <>q; ; 1, 2, 0");
  const formula = "<>(p | q) |- <>p | <>q";
  for (const logic of ["IS4", "PLL"]) {
    const opened = (right: string) => [...lines, `diamond-left; <>(p | q) |- ${right}; <>(p | q); 3`];
    assert.match(verdict(formula, logic, opened("<>p, <>q")), "lemma 4: ◇L concludes one diamond");
    assert.match(verdict(formula, logic, opened("<>p")), "lemma 4: its premise has a formula");
  }
});

test("□R keeps only boxes", () => {
  assert.match(
    verdict("p |- []p", "IS4", ["cut; p |- p", "box-right; p |- []p; []p; 0"]),
    "lemma 1: its premise",
  );
  assert.is(verdict("[]p |- [][]p", "IS4", ["cut; []p |- []p", "box-right; []p |- [][]p; [][]p; 0"]), "ok");
});

test("◇L keeps only boxes in IS4, and everything in PLL", () => {
  const lines = ["definition; p, q |- p & q; p & q", "definition; p & q |- <>(p & q); <>(p & q)"];
  lines.push("cut; p, q |- <>(p & q); ; 0, 1", "diamond-left; p, <>q |- <>(p & q); <>q; 2");
  assert.match(verdict("p, <>q |- <>(p & q)", "IS4", lines), "lemma 3: its premise has a formula");
  assert.is(verdict("p, <>q |- <>(p & q)", "PLL", lines), "ok");
});

test("◇L concludes a diamond", () => {
  const lines = ["cut; p |- p", "diamond-left; <>p |- p; <>p; 0"];
  assert.match(verdict("<>p |- p", "IS4", lines), "lemma 1: ◇L concludes one diamond");
});

test("premises hold only here, and axioms everywhere", () => {
  const lines = ["axiom; |- p; p", "K; |- []p; []p; 0"];
  assert.match(verdict("[]p", "K", lines, { premises: ["p"] }), "lemma 0: it is no axiom");
  assert.is(verdict("[]p", "K", lines, { axioms: ["p"] }), "ok");
  assert.match(verdict("p |- []p", "K", ["cut; p |- p", "K; p |- []p; []p; 0"]), "lemma 1: its premise");
});

test("the K rule keeps to one modality", () => {
  assert.match(
    verdict("[a]p |- [b]p", "K", ["cut; p |- p", "K; [a]p |- [b]p; [b]p; 0"]),
    "lemma 1: its premise",
  );
  assert.match(
    verdict("<a>p |- <b>p", "K", ["cut; p |- p", "K; <a>p |- <b>p; <a>p; 0"]),
    "lemma 1: its premise",
  );
  assert.is(verdict("[a]p |- [a]p", "K", ["cut; p |- p", "K; [a]p |- [a]p; [a]p; 0"]), "ok");
});

test("the K rule needs a world to exist", () => {
  assert.match(verdict("[]p |- <>p", "K", ["cut; p |- p", "K; []p |- <>p; <>p; 0"]), "lemma 1: K needs");
});

test("a frame axiom keeps to its modalities and its logic", () => {
  const axiom = (sequent: string, logic: string) => verdict(sequent, logic, [`frame; ${sequent}; p`]);
  assert.is(axiom("[a]p |- [a][a]p", "K4"), "ok");
  assert.is(axiom("[c]p |- [a][b]p", "transitive(a,b,c)"), "ok");
  assert.match(axiom("[a]p |- [a][b]p", "K4"), "lemma 0: it is no frame axiom of K4");
  assert.match(axiom("[a]p |- [a][a]p", "K4(b)"), "lemma 0: it is no frame axiom");
  assert.match(axiom("[c]p |- [b][a]p", "transitive(a,b,c)"), "lemma 0: it is no frame axiom");
  assert.match(axiom("[a]p |- [a][a]p", "KT"), "lemma 0: it is no frame axiom");
  assert.match(axiom("[]<>p |- p", "S4"), "lemma 0: it is no frame axiom");
  assert.match(axiom("[]p |- q", "S5"), "lemma 0: it is no frame axiom");
  assert.match(verdict("p", "S5", ["frame; []p, p |-; p"]), "lemma 0: it is no frame axiom");
});

test("seriality keeps to its modality", () => {
  const lines = ["serial; [a]false |-; [a]false"];
  assert.is(verdict("[a]false |- q", "KD(a)", lines), "ok");
  assert.match(verdict("[a]false |- q", "KD(b)", lines), "not serial");
  assert.match(verdict("[a]p |- q", "KD", ["serial; [a]p |-; [a]p"]), "box of false");
});

test("constructive and classical rules stay in their own logics", () => {
  assert.match(verdict("[]p |- p", "K", ["definition; []p |- p; []p"]), "no definition");
  assert.match(
    verdict("[]p |- [][]p", "K", ["cut; []p |- []p", "box-right; []p |- [][]p; [][]p; 0"]),
    "no such rule",
  );
  assert.match(
    verdict("~<>false", "IS4", ["definition; false |-; false", "K; <>false |-; <>false; 0"]),
    "no such rule",
  );
});

test("a lemma rests only on earlier ones, and the last is what was asked", () => {
  assert.match(verdict("p", "IPC", ["cut; |- p; ; 0"]), "not the number of an earlier lemma");
  assert.match(verdict("p", "IPC", ["cut; p |- p"]), "the last lemma is not the formula");
  assert.match(verdict("p", "IPC", []), "no lemmas");
});

test("a cut does not guess", () => {
  const lines = ["definition; p | q |- p, q; p | q", "cut; p |- p", "cut; p | q |- r; ; 0, 1"];
  assert.match(verdict("p | q |- r", "IPC", lines), "lemma 2: a premise of the cut leaves two");
});

test.run();
