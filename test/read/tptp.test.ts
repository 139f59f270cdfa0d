import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FormulaTable } from "../../src/core/table.js";
import { withAssumptions } from "../../src/read/given.js";
import { save, scratch } from "../support/command.js";
import { refuses } from "../support/errors.js";
import { entriesOf, question, readEntries, settled } from "../support/read.js";

const entryOf = (text: string) => entriesOf(text)[0];
const read = (text: string, logic?: string) => question(entryOf(text), logic);
const logic = (modalities: string, family = "$modal") =>
  `tff(l, logic, ${family} == [$domains == [$constant, t == $varying], $modalities == ${modalities}]).\n`;
const goal = (formula: string, language = "tff") => `${language}(c, conjecture, ${formula}).`;

test("each form of the modal connectives", () => {
  const cases = [
    ["{$box} @ (p) => {$dia(#a)} @ (q & r)", "[]p -> <a>(q & r)"],
    ["[.] p & <.> ~ q & [#a] @ (p) & <#'b c'>(q)", "[]p & <>~q & [a]p & <'b c'>q"],
    ["{$necessary} @ (p) | {$possible(#2)} @ (p)", "[]p | <2>p"],
    ["{$obligatory} @ (p) | {$permissible} @ (p) | {$forbidden} @ (p)", "[]p | <>p | []~p"],
    ["{$knows(#a)} @ ({$canKnow(#b)} @ (p))", "[a]<b>p"],
  ];
  for (const [text, plain] of cases) assert.is(read(goal(text), "K"), `|- ${plain}`);
});

test("an application in thf is the same atom as in tff", () => {
  for (const text of ["p @ a @ (f @ b)", "((p @ a) @ ((f) @ (b)))", "p(a, f(b))", "'p' @ 'a' @ (f @ b)"]) {
    assert.is(read(goal(`{$box} @ (${text})`, "thf"), "K"), "|- []p(a,f(b))");
  }
  assert.is(read(goal("p @ ((g @ a) @ b)", "thf"), "K"), "|- p(g(a,b))");
});

test("roles say where an assumption holds", () => {
  const roles = "axiom hypothesis axiom-local hypothesis-global lemma negated_conjecture".split(" ");
  const text = roles.map((role, at) => `tff(s${at}, ${role}, p${at}).`).join("\n");
  assert.is(read(text + goal("[.] q"), "K"), "p0, p3, p4, p5; p1, p2 |- []q");
  assert.is(read("qmf(a, axiom, p). qmf(c, conjecture, #box(a) : p & #dia : q).", "K"), "p |- [a]p & <>q");
  assert.is(read("tff(a, axiom, p). tff(c, conjecture-global, [.] p).", "K"), "p; |- []p");
});

test("a file with no conjecture asks for satisfiability", () => {
  const entry = entryOf("% Status : Unsatisfiable\ncnf(a, axiom, p | ~q). cnf(b, negated_conjecture, ~p).");
  assert.is(question(entry, "CPC"), "p | ~q, ~p satisfiable?");
  assert.is(settled(entry, "CPC").expected, "valid");
  assert.is(settled(entry, "IPC").expected, undefined);
  const statement = { formula: 0, premises: [], axioms: [], satisfiability: true };
  assert.ok(withAssumptions(statement, { premises: ["p"] }, { table: new FormulaTable() }).satisfiability);
  refuses(() => question(entry), "no logic is given");
});

test("a logic statement becomes the name of a logic", () => {
  const axioms = (names: string) => `[${names.split(" ").map((name) => `$modal_axiom_${name}`)}]`;
  const cases = [
    ["$modal_system_M", "KT"],
    ["$modal_system_D45", "KD45"],
    [axioms("K T 5"), "S5"],
    [axioms("K D B 4"), "S5"],
    [axioms("B 5"), "KB4"],
    [axioms("M D 4 C"), "S4 + confluent"],
    [`[{$box(#a)} == $modal_system_S5, [#b] == ${axioms("D 4 5")}]`, "S5(a) + KD45(b)"],
    ["[$modal_system_S5, [#a] == $modal_system_K]", "K(a) + S5(b)"],
    ["[$modal_system_K, [#'it\\'s'] == $modal_system_T]", "KT('it\\'s')"],
  ];
  for (const [modalities, name] of cases)
    assert.is(settled(entryOf(logic(modalities) + goal("[#a] p => [#b] p"))).logic.name, name);
  const qmltp = "tpi(1, set_logic, modal([cumulative,rigid,local], [(a,s4),(b,d)])). qmf(c, conjecture, p).";
  assert.is(settled(entryOf(qmltp)).logic.name, "S4(a) + KD(b)");
});

test("QMLTP's table gives the answer for the caller's logic", () => {
  const entry = entryOf(`% Status : varying cumulative constant
%   K  Theorem Theorem Non-Theorem v1.1
%   T  Unsolved Unsolved Theorem v1.1
%   S4 Theorem Theorem Unsolved v1.1
qmf(c, conjecture, (#box : p) => p).`);
  const answers = ["K", "KT", "S4", "KB"].map((name) => settled(entry, name).expected);
  assert.equal(answers, ["invalid", "valid", undefined, undefined]);
  refuses(() => question(entry), "no logic is given");
});

test("what we lack is refused by name, at its place", () => {
  const K = logic("$modal_system_K");
  const cases = [
    [goal("^ [X: $o] : X", "thf"), "1:20", "lambda"],
    [goal("(p) = (q)", "thf"), "1:24", "equality"],
    [goal("(&) @ p @ q", "thf"), "1:21", "connective as a term"],
    [goal("$less(1, 2)"), "1:20", "defined symbol $less"],
    [goal("{$$nominal} @ (n)"), "1:21", "nominal"],
    [goal("{$until} @ (p)"), "1:21", 'no connective "$until"'],
    [goal("{$knows} @ (p) => {$believes} @ (p)"), "1:39", "$doxastic_modal"],
    [goal("[.] p => [#1] p"), "1:31", "index 1"],
    [goal("[.] p", "fof"), "1:20", "in fof"],
    ["cnf(a, axiom, p(X)).", "1:17", "variable X"],
    ["tff(t, type, f: $o > $o).", "1:22", "truth value"],
    [`tff(t, type, q: $o).\n${goal("p(q)")}`, "2:22", "truth value"],
    [`tff(t, type, a: $i).\n${goal("a")}`, "2:20", "$o"],
    [`thf(t, type, p: $i > $o).\n${goal("p", "thf")}`, "2:20", "declared with 1"],
    ["tff(t, type, q: $o).", "1:21", "a conjecture or an axiom"],
    ["fof(a, plain, p).", "1:8", "role plain"],
    ["fof(a, axoim, p).", "1:8", "did you mean axiom?"],
    ["tff(h, hypothesis, p).\ntff(c, conjecture-global, p).", "2:8", "global conjecture"],
    [K + K, "2:1", "second logic"],
    [logic("$modal_system_S3"), "1:81", 'no logic "$modal_system_S3"'],
    [logic("[$modal_axiom_CD]"), "1:82", 'no axiom "$modal_axiom_CD"'],
    [logic("$modal_system_K", "$$pal"), "1:15", 'no logic "$$pal"'],
    [logic("[[#a] == $modal_system_K]") + goal("[#b] p"), "1:1", 'no system for the modality "b"'],
    [logic("$modal_system_S5U") + goal("[#a] [#b] p"), "1:1", "single modality"],
    ["tff(l, logic, $modal == [$time == [$end]]).", "1:26", 'no property "$time"'],
    [K + goal("((p & q) | r"), "2:33", "opens at line 2, column 4"],
    ["fof(a, axiom, p, [x)).", "1:20", 'close the "[" at line 1, column 18'],
  ];
  for (const [text, place, message] of cases) refuses(() => read(text, "K"), message, place);
  refuses(() => read(goal("[.] p"), "IPC"), "IPC has no []", "1:20");
});

const readFile = (name: string, text: string, given?: string) =>
  question(structuredClone(readEntries(join(scratch, save(name, text)))[0]), given);

test("includes: beside the file, under $TPTP, nested and with selections", () => {
  save("in/two.ax", "fof(a, axiom, p).\r\ninclude('deep/one.ax').\r\nfof('b', axiom, q).");
  save("in/deep/one.ax", "fof(1, axiom, r).");
  save("library/Axioms/logic.ax", logic("$modal_system_S4"));
  assert.is(readFile("in/a.p", `include('two.ax'). include('two.ax'). ${goal("p")}`, "IPC"), "p, r, q |- p");
  assert.is(readFile("in/b.p", `${goal("p")} include('two.ax', [b, 1]).`, "IPC"), "r, q |- p");
  const text = `include('Axioms/logic.ax'). ${goal("[.] p")}`;
  delete process.env.TPTP;
  refuses(() => readFile("in/c.p", text), "$TPTP is not set", "1:9");
  process.env.TPTP = join(scratch, "library");
  assert.is(readFile("in/c.p", text), "|- []p");
});

test("an include's faults name their file", () => {
  save("bad/x.ax", "\ninclude('y.ax').");
  save("bad/y.ax", "include('x.ax').");
  save("bad/z.ax", "fof(first, axiom, p).\nfof(b, axiom, ? [X] : p(X)).");
  refuses(() => readFile("bad/a.p", "include('x.ax').", "K"), /y\.ax: .*cycle/, "1:9");
  refuses(() => readFile("bad/b.p", "include('b.p').", "K"), "cycle", "1:9");
  refuses(() => readFile("bad/c.p", "include('z.ax').", "K"), /z\.ax: .*quantifier/, "2:15");
  refuses(() => readFile("bad/d.p", "include('z.ax', [frist]).", "K"), "did you mean first?", "1:18");
});

test("TPTP that went through a word processor", () => {
  assert.is(
    read("\ufefftff(‘a b’,\u00a0axiom–local, ‘gro\u0308ße’). tff(c, conjecture, [.] größe).", "K"),
    "größe |- []größe",
  );
});

test.run();
