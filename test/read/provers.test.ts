/** The files of KSP, Spartacus and CEGARBox. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { refuses } from "../support/errors.js";
import { entriesOf, question, settled, warningsOf } from "../support/read.js";

const list = (formulas: string, options = "") => `${options}sos(formulas).\n${formulas}\nend_of_list.\n`;
const ksp = (formulas: string, options?: string) => entriesOf(list(formulas, options))[0];

test("KSP: its grouping, its indices and its names", () => {
  const cases = [
    ["p -> q -> r.", "(p -> q) -> r"],
    ["p <- q <- r.", "r -> q -> p"],
    ["p -> q <- r <-> s.", "p -> r -> q <-> s"],
    ["P & ~p. Rain.", "p & ~p, rain"],
    ["box 1 p & box 2 p & box p & dia a ~q & box a (q).", "[]p & [2]p & []p & <a>~q & [a]q"],
    ["box p <- q.", "q -> []p"],
    ["L l & M m.", "[]l & <>m"],
    ["p->q.", "p -> q"],
    ["p+ & ~$p.", "'p+' & ~p"],
    ["p then q ifonlyif then.", "p -> q <-> then"],
  ];
  for (const [text, plain] of cases) assert.is(question(ksp(text), "K"), `${plain} satisfiable?`);
  const lists =
    "/* a */ USABLE(formulas). p. end_of_list.. sos(formulas). end_of_list. sos(formulas). q. END_OF_LIST.";
  assert.is(question(entriesOf(lists)[0], "K"), "p, q satisfiable?");
  assert.match(warningsOf(ksp("L p & <>q."))[0], "KSP takes them for two");
  assert.equal(warningsOf(ksp("box p & <>q & diamond r.")), []);
});

test("KSP: options that change the question are followed", () => {
  assert.is(
    question(ksp("p. <>q.", "set(snf++). set(maxproof,1). set(global).\n"), "K"),
    "p, <>q; satisfiable?",
  );
  assert.is(question(ksp("p.", "set(global). set(local).\n"), "K"), "p satisfiable?");
  const logic = (options: string, formulas = "[]p.") => settled(ksp(formulas, options)).logic.name;
  assert.is(logic("set(box,REF,trans)."), "S4");
  assert.is(logic("set(box,four1,euc1,euc2,ser)."), "KD45");
  assert.is(logic("set([2],sym). set(box a,five).", "[]p & <a>q."), "KB(2) + K5(a) + K(1)");
  assert.is(settled(ksp("[]p.", "set(box,t)."), "kt").logic.name, "KT");
  refuses(() => settled(ksp("[]p.", "set(box,t)."), "K"), "states the logic KT, but K is given", "1:5");
});

test("KSP: what is not understood is refused by name", () => {
  const cases = [
    ["sos(clauses). start -> p. end_of_list.", "1:5", "list of clauses"],
    [list("p.", "set(box,mck).\n"), "1:9", 'option "mck"'],
    [list("p.", "set(box,euc1).\n"), "1:5", "euc1 and euc2"],
    [list("p.", "set(logsimp).\n"), "1:5", 'option "logsimp"'],
    [list("p.", "set(global). set(ires).\n"), "1:5", "local satisfiability"],
    [list("start."), "2:1", '"start"'],
    [list("p"), "3:1", '"." after the formula'],
    ["sos(formulas). p.", "1:18", '"end_of_list."'],
    [`${list("p.")}q.`, "4:1", "sos(formulas)"],
  ];
  for (const [text, place, message] of cases)
    refuses(() => question(entriesOf(text)[0], "K"), message, place);
});

const spartacus = (text: string) => entriesOf(text, undefined, "file.SPART")[0];

test("Spartacus: InToHyLo's formulas, and its own names and constants", () => {
  assert.is(
    question(spartacus("{ so } -P1vp2 ^ dia true; [R1]v1"), "K"),
    "~p1 | p2 & <r1>true, [r1]v1 satisfiable?",
  );
  assert.is(
    question(spartacus("[a]rain => 1 => download & 0"), "K"),
    "[a]rain -> true -> download & false satisfiable?",
  );
  assert.is(question(spartacus("begin p1 end"), "K"), "p1 satisfiable?");
  refuses(() => question(spartacus("p -> q <-> r"), "K"), "brackets", "1:8");
  refuses(() => question(spartacus("p & =x"), "K"), "nominal", "1:5");
  refuses(() => question(spartacus("A p"), "K"), "universal modality", "1:1");
});

test("Spartacus: its frame conditions are no comments", () => {
  const logic = (text: string) => settled(spartacus(text)).logic.name;
  assert.is(logic("{reflexive: *} {transitive: r} [r]p"), "S4");
  assert.is(logic("{serial: r, t} [r]p & <s>q"), "KD(r) + K(s)");
  refuses(() => settled(spartacus("{reflexive: r} [r]p"), "K"), "states the logic KT", "1:1");
  refuses(() => spartacus("{symmetric: r} [r]p"), "no condition symmetric", "1:1");
});

const cegarbox = (text: string) => question(entriesOf(text, "cegarbox")[0], "K");

test("CEGARBox: read only on request, and refused where its two versions differ", () => {
  assert.is(cegarbox("[]p => <2>v => $false <=> True\n\n"), "[]p -> ~<2>v <-> 'True' satisfiable?");
  assert.is(cegarbox("box p -> dia ~box"), "[]p -> <>~'box' satisfiable?");
  assert.is(question(entriesOf("[]p => $true", undefined, "file.cegarbox")[0], "K"), "|- []p -> true");
  refuses(() => cegarbox("p &\nq"), "second line", "2:1");
  refuses(() => cegarbox("p -> q -> r"), "brackets", "1:8");
  refuses(() => cegarbox("~true"), "write $true", "1:2");
});

test("of the other provers' formats only CEGARBox's has a converse, and none has a group", () => {
  assert.is(cegarbox("[-1]<>p & < -02 >[2]q"), "[-1]<>p & <-2>[2]q satisfiable?");
  refuses(() => cegarbox("[-0]p"), "no converse of 0", "1:1");
  const files = {
    cegarbox: (box: string) => `${box}p1`,
    ksp: (box: string) => `sos(formulas). ${box}p1. end_of_list.`,
    intohylo: (box: string) => `begin ${box.replace(/\d/g, "r$&")}p1 end`,
    spartacus: (box: string) => `${box.replace(/\d/g, "r$&")}p1`,
  };
  for (const [format, file] of Object.entries(files)) {
    const read = (box: string) => question(entriesOf(file(box), format as "ksp")[0], "K");
    assert.match(read("[2]"), /^\[r?2\]p1 satisfiable/);
    for (const box of [
      "[1,2]",
      "[1,2]+",
      "<1>+",
      "[]+",
      "■",
      ...(format === "cegarbox" ? [] : ["[-1]", "<-1>"]),
    ])
      refuses(() => read(box), "expected");
  }
});

test.run();
