/** TPTP beyond the cube: the logics that extend K4 and S4, common knowledge, and time. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { save, stoup } from "../support/command.js";
import { refuses } from "../support/errors.js";
import { entriesOf, question, settled } from "../support/read.js";

const file = (family: string, properties: string, formula: string) =>
  `tff(l, logic, ${family} == [${properties}]).\ntff(c, conjecture, ${formula}).`;
const modal = (modalities: string, formula = "[.] p") =>
  file("$modal", `$modalities == ${modalities}`, formula);
const epistemic = (formula: string, modalities = "$modal_system_S5") =>
  file("$epistemic_modal", `$modalities == ${modalities}`, formula);
const temporal = (properties: string, formula = "{$past} @ (p)") =>
  file("$temporal_instant", properties, formula);

function read(text: string): string {
  const [entry] = entriesOf(text);
  return `${settled(entry).logic.name} ${question(entry)}`;
}

const axioms = (names: string) => `[${names.split(" ").map((name) => `$modal_axiom_${name}`)}]`;
const WEAK_LEMMON = "[.] ((Q & [.] Q) => P) | [.] ((P & [.] P) => Q)";

test("the systems, axioms and schemes of GL, Grz, S4.2, S4.3 and K4.3", () => {
  const cases = {
    GL: ["$modal_system_GL", "$modal_system_K4W", axioms("K 4 GL"), "[[.] ([.] P => P) => [.] P]"],
    Grz: ["$modal_system_Grz", "[$modal_system_S4, $modal_axiom_Grz]", "[{$box} == $modal_axiom_Grz]"],
    "S4.2": ["[$modal_system_S4, $modal_axiom_G]", axioms("M 4 C")],
    "S4.3": ["[$modal_system_S4, $modal_axiom_H]", axioms("T 4 G H"), `[$modal_system_S4, ${WEAK_LEMMON}]`],
    "K4.3": [`[$modal_system_K4, ${WEAK_LEMMON}]`],
  };
  for (const [name, forms] of Object.entries(cases))
    for (const form of forms) assert.is(read(modal(form)), `${name} |- []p`, form);
});

test("what only comes near one of them is refused", () => {
  for (const form of [
    axioms("4 H"),
    axioms("GL D"),
    axioms("Grz H"),
    `[${WEAK_LEMMON}]`,
    "[[#a] == $modal_system_GL]",
  ])
    refuses(() => read(modal(form)), "only for one modality with no index, and with no further axiom", "1:1");
  refuses(() => read(modal("[$modal_system_S4, [.] ([.] P => P) | [.] ([.] P => P)]")), "none of stoup's");
  refuses(() => read(modal("$modal_system_GL", "[#a] p")), "GL has no [a]", "2:20");
  for (const number of ["1", "2", "3"])
    refuses(() => read(modal(`$modal_system_4_${number}`)), "otherwise than the literature", "1:41");
});

test("S4 with G is a sum where S4.2 would not take the problem", () => {
  const text = modal("[$modal_system_S4, $modal_axiom_G]", "<.> [.] p => [.] <.> p");
  assert.match(read(text.replaceAll("[.]", "[#a]")), /^S4 \+ confluent /);
  assert.is(settled(entriesOf(`% Status : Theorem\n${text}`)[0], "S4 + confluent").expected, "valid");
  for (const flags of [
    ["--calculus", "tableau"],
    ["--premise", "[a]q"],
  ])
    assert.match(stoup(["prove", save("geach.p", text), ...flags]).stdout, /^valid in S4 \+ confluent/);
});

test("$common is one or more steps of its agents", () => {
  for (const parameter of ["$agents := [b,a]", "$agents==[a, 'b', a]", "$group:=[a,b]"])
    assert.is(
      read(epistemic(`{$common(${parameter})} @ (p) => {$knows(#a)} @ (p)`)),
      "S5 |- [a,b]+p -> [a]p",
    );
  assert.is(read(modal("$modal_system_K", "~ {$common($agents := [2])} @ (~ p)")), "K |- ~[2]+~p");
  const own = "[$modal_system_S5, {$knows(#a)} == $modal_system_D45]";
  assert.is(read(epistemic("{$common($agents := [a,b])} @ (p)", own)), "KD45(a) + S5(b) |- [a,b]+p");
  const cases = [
    ["{$common} @ (p)", "2:28", "expected the agents"],
    ["{$common(#a)} @ (p)", "2:29", "expected the agents"],
    ["{$common($agents := [])} @ (p)", "2:41", "the name of a modality"],
    ["{$common($agents := [a,X])} @ (p)", "2:43", "variable"],
    ["{$common($agents := [a], $depth := 2)} @ (p)", "2:43", "no other parameter"],
    ["{$group($agents := [a])} @ (p)", "2:21", "no meaning"],
    ["{$common($agents := [1])} @ ([.] p)", "2:49", "index 1"],
  ];
  for (const [formula, place, message] of cases) refuses(() => read(epistemic(formula)), message, place);
  const group = "{$common($agents := [a])}";
  refuses(() => read(epistemic("p", `[${group} == $modal_system_S4]`)), "a system for $common");
  refuses(() => read(epistemic("p", `[${group} @ (P) => P]`)), "common knowledge");
  refuses(() => read(epistemic(`${group} @ (p)`, "[[#b] == $modal_system_K]")), 'the modality "a"');
  refuses(() => read(modal("$modal_system_GL", `${group} @ (p)`)), "GL has no common knowledge", "2:20");
});

test("$temporal_instant has a box and its converse", () => {
  const all = "{$henceforth} @ ({$past} @ (p)) | {$hitherto} @ ({$future} @ (p))";
  assert.is(read(temporal("$domains == $constant", all)), "K |- []<-1>p | [-1]<>p");
  assert.is(read(temporal("$time == [$transitivity, $no_end]")), "KD4 |- <-1>p");
  assert.is(
    read(temporal("$modalities == [$modal_axiom_4-, $modal_axiom_D+, $modal_axiom_K]")),
    "KD4 |- <-1>p",
  );
  const linear = "$time == [$transitivity, $linearity], $modalities == $modal_axiom_M";
  assert.is(read(temporal(linear, "{$future} @ (p)")), "S4.3 |- <>p");
  const cases = [
    [temporal(linear), "S4.3 has no converse"],
    [temporal("$time == $irreflexivity"), 'no property of time "$irreflexivity"; it has $reflexivity'],
    [temporal("$modalities == [$modal_axiom_D-]"), "only for the future"],
    [temporal("$modalities == [{$past} @ (P) => P]"), "speaks of the past"],
    [temporal("$time == $no_end", "[.] p"), "in a problem of $temporal_instant"],
    [temporal("$time == $no_end", "{$past(#a)} @ (p)"), "takes no index"],
    [modal("$modal_system_K", "{$past} @ (p)"), "belongs to $temporal_instant"],
  ];
  for (const [text, message] of cases) refuses(() => read(text), message);
});

test.run();
