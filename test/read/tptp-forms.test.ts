/** The less common forms of TPTP: subroles, numbers, the older statement, and axiom schemes. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { FRAME_CONDITIONS } from "../../src/core/frames.js";
import { prove } from "../../src/index.js";
import { refuses } from "../support/errors.js";
import { Random } from "../support/random.js";
import { entriesOf, question, settled, warningsOf } from "../support/read.js";

const read = (text: string, logic = "K") => question(entriesOf(text)[0], logic);
const goal = (formula: string) => `tff(c, conjecture, ${formula}).`;
const logicOf = (modalities: string, formula = "[#a] p => [#b] p") =>
  settled(entriesOf(`tff(l, logic, $modal == [$modalities == ${modalities}]).\n${goal(formula)}`)[0]).logic
    .name;

test("subroles with a dollar, and several conjectures", () => {
  const text =
    "tff(a, axiom-$local, p). tff(b, hypothesis-$global, q). tff(c, conjecture, [.] q). tff(d, conjecture, p).";
  assert.is(read(text), "q; p |- []q & p");
});

test("a negated conjecture is global, with a warning where that matters", () => {
  const warnings = (text: string) => warningsOf(entriesOf(text)[0]);
  assert.match(warnings("tff(n, negated_conjecture, ~ [.] p).")[0], /column 8: .*negated_conjecture-local/);
  for (const text of [
    "tff(n, negated_conjecture-local, ~ [.] p).",
    "tff(n, negated_conjecture-global, [.] p).",
    "cnf(n, negated_conjecture, ~p).",
  ])
    assert.equal(warnings(text), []);
});

test("a number is its value, and a back-quoted word is a symbol", () => {
  const cases = [
    ["+1", "1"],
    ["-0", "0"],
    ["-2/4", "-1/2"],
    ["1.50", "1.5"],
    ["15E-3", "0.015"],
    ["-0.1e3", "-100.0"],
    ["1e400", "1e400"],
  ];
  for (const [written, name] of cases)
    assert.is(read(goal(`p(${written})`)).replace(/'/g, ""), `|- p(${name})`);
  assert.is(read("thf(c, conjecture, p @ -1)."), "|- 'p(-1)'");
  refuses(() => read(goal("p(1) => p(1.0)")), "of two types", "1:30");
  refuses(() => read(goal("p(1/0)")), "division by 0", "1:22");
  assert.is(read("fof(`Goal, conjecture, `P => p(`X))."), "|- P -> 'p(\\'X\\')'");
  refuses(() => read(goal("`P => 'P'")), "after a back quote", "1:26");
});

test("the forms of $modalities", () => {
  const cases = [
    ["$modal_axiom_4", "K4"],
    ["[$modal_axiom_5, $modal_system_D4]", "KD45"],
    ["[$modal_system_S4, $modal_axiom_G]", "S4 + confluent"],
    ["[$modal_axiom_K, $modal_axiom_D, {$box(#a)} == $modal_axiom_B]", "KB(a) + KD(b)"],
    ["[[$modal_axiom_M], [#b] == [$modal_system_K4, $modal_axiom_C4]]", "K4(b) + dense(b) + KT(a)"],
    ["(([(({$box(#a)}) == ($modal_system_S5)), ($modal_system_K)]))", "S5(a)"],
    ["[$modal_system_K, a == $modal_system_S4]", "S4(a)"],
  ];
  for (const [modalities, name] of cases) assert.is(logicOf(modalities), name);
  refuses(() => logicOf("[$modal_system_K, $modal_axiom_CD]"), /"\$modal_axiom_CD": .*functional/, "1:59");
  refuses(() => logicOf("$modal_axiom_BoxM"), /BoxM.*shift-reflexive/, "1:41");
  refuses(() => logicOf("[$modal_system_K, $modal_system_S4]"), "second system", "1:59");
  refuses(() => logicOf("[$modal_system_K, agent == $modal_system_S4]"), "no index of the problem", "1:1");
  refuses(() => logicOf(`${"[".repeat(10_000)}$modal_system_K${"]".repeat(10_000)}`), "nests more than");
});

test("the older statement, whose $consequence says where each formula holds", () => {
  const older = (consequence: string) =>
    `thf(a, axiom, p). thf(h, hypothesis, q). thf(c, conjecture, $box @ (($dia_int @ 2) @ p)).
     thf(l, logic, ($modal := [$constants := $rigid, $consequence := ${consequence}, $modalities := [$modal_system_K, ($box_int @ 2) := $modal_system_T]])).`;
  assert.is(settled(entriesOf(older("$local"))[0]).logic.name, "KT(2)");
  assert.is(read(older("$global")), "p, q; |- []<2>p");
  assert.is(read(older("$local")), "p, q |- []<2>p");
  assert.is(read(older("[$local, h := $global]")), "q; p |- []<2>p");
  refuses(() => read(older("$rigid")), "$local or $global");
});

test("an axiom scheme that is a frame condition is taken, in any of its forms", () => {
  const cases = [
    ["{$box(#a)} @ (P) => {$box(#b)} @ (P)", "subsuming(b,a)"],
    ["<#b> P => <#a> P", "subsuming(b,a)"],
    ["~ [#a] ~ Phi | ~ <#b> Phi", "subsuming(b,a)"],
    ["[#a] P <=> [#b] P", "subsuming(b,a) + subsuming(a,b)"],
    ["([#a] P => ([#b] [#a] P & P))", "transitive(b,a,a) + reflexive(a)"],
    ["~ [#a] P => [#b] ~ [#a] P", "euclidean(b,a,a)"],
    ["P => [#a] <#b> P", "symmetric(a,b)"],
    ["[.] P => <.> P", "serial(a) + serial(b)"],
  ];
  for (const [scheme, terms] of cases) assert.is(logicOf(`[$modal_system_K, ${scheme}]`), `K + ${terms}`);
  assert.is(
    logicOf("[$modal_system_D, [#a] == [$modal_system_K, {$box} @ (P) => P]]"),
    "K(a) + KD(b) + reflexive(a)",
  );
  assert.is(
    logicOf("[$modal_system_M, [#a] == $modal_system_K, [#c] P => [#a] P]", "[#a] p"),
    "K(a) + KT(c) + subsuming(a,c)",
  );
});

test("any other scheme is refused by name", () => {
  const schemes = [
    "[#a] P => <#b> P",
    "[#a] P => [#b] Q",
    "([#a] P & [#b] P) => [#c] P",
    "[.] <.> P => <.> [.] P",
    "<.> P => [.] P",
    "[#a] ([#a] P => P) => [#b] P",
  ];
  for (const scheme of schemes)
    refuses(() => logicOf(`[$modal_system_K, ${scheme}]`), "none of stoup's frame conditions", "1:59");
  refuses(() => logicOf("[$modal_system_K, [#a] p => [#b] p]"), "a variable such as P");
  refuses(() => logicOf("[! [W: $ki_world] : $accessible_world(W,W)]"), "speaks of worlds");
});

test("a scheme that is taken is valid in its logic, and every condition but the intersection has one", () => {
  const random = new Random(4);
  const found = new Set<string>();
  for (let run = 0; run < 4000; run++) {
    const side = () => `${random.some(3, () => random.pick(["[a]", "[b]", "<a>", "<b>"])).join("")}P`;
    const scheme = `${side()} -> ${side()}`;
    let logic: string;
    try {
      logic = logicOf(`[${scheme.replace(/[[<]/g, " $&#").replace("->", "=>")}]`);
    } catch (error) {
      assert.match((error as Error).message, "none of stoup's frame conditions");
      continue;
    }
    assert.is(prove(scheme, logic).status, "valid", `${scheme} in ${logic}`);
    const [, name, modalities] = /\+ (.*)\((.*)\)/.exec(logic) ?? [];
    if (name) found.add(name + modalities.split(",").length);
  }
  const expected = FRAME_CONDITIONS.filter(({ paths }) => paths.length === 1).map(
    ({ name, arity }) => name + arity,
  );
  assert.equal([...found].sort(), expected.sort());
});

test.run();
