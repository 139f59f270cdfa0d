/** The rows of the tables on problem files are read as the page says. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse, show } from "../../src/index.js";
import { FORMAT_NAMES } from "../../src/read/entry.js";
import { codesIn, tableIn, wordsIn } from "../support/manual/tables.js";
import { entriesOf, question, settled } from "../support/read.js";

const rowsOf = (...header: string[]) => tableIn("formats", ...header).rows;
const asked = (text: string, logic?: string) => question(entriesOf(text)[0], logic);
const inFamily = (family: string, modalities: string, formula: string) =>
  `tff(l, logic, ${family} == [$modalities == ${modalities}]). tff(g, conjecture, ${formula}).`;
const applied = (connective: string) => (connective[0] === "{" ? `${connective} @ (p)` : `${connective} p`);

test("every format is listed, and is told by its extensions", () => {
  const rows = rowsOf("`--input`");
  assert.equal(rows.flatMap(([names]) => codesIn(names)).sort(), [...FORMAT_NAMES].sort());
  const texts: Record<string, string | undefined> = { ".v": "(* *) Goal A.", ".lean": "end\nexample : A" };
  for (const [names, marks] of rows)
    for (const extension of codesIn(marks).filter((mark) => mark[0] === ".")) {
      const [{ format }] = entriesOf(texts[extension] ?? "p1", undefined, `file${extension}`);
      assert.ok(codesIn(names).includes(format), extension);
    }
});

test("a role of TPTP makes a goal, a premise or an axiom", () => {
  const withRole = (role: string) => asked(`tff(a, ${role}, [.] p). tff(g, conjecture, q).`, "K");
  const rows = rowsOf("role");
  const [local, global] = ["[]p |- q", "[]p; |- q"];
  for (const [roles, effect] of rows.slice(0, -1))
    for (const role of codesIn(roles)) {
      const isAssumed = effect.startsWith("holds");
      assert.is(withRole(role), !isAssumed ? "|- []p & q" : effect === "holds here" ? local : global, role);
      if (isAssumed) assert.equal([`${role}-local`, `${role}-$global`].map(withRole), [local, global]);
    }
});

test("each family of TPTP has its boxes and diamonds", () => {
  for (const [logic, boxes, diamonds] of rowsOf("logic", "box")) {
    const read = (connective: string) =>
      asked(inFamily(codesIn(logic)[0] ?? "$modal", "$modal_system_K", applied(connective)));
    for (const box of codesIn(boxes)) {
      const body = boxes.includes(`\`${box}\` is box not`) ? "~p" : "p";
      assert.is(read(box), `|- [${box.includes("#a") ? "a" : ""}]${body}`);
    }
    for (const diamond of codesIn(diamonds))
      assert.is(read(diamond), `|- <${diamond.includes("#a") ? "a" : ""}>p`);
  }
  const { header, rows } = tableIn("formats", "`{$henceforth}`");
  assert.equal(
    codesIn(header.join()).map((each) =>
      asked(inFamily("$temporal_instant", "$modal_system_K", applied(each))),
    ),
    codesIn(rows.join()).map((sign) => `|- ${sign}p`),
  );
});

test("TPTP states the logics beyond the cube", () => {
  for (const [logic, cell] of rowsOf("logic", "`$modalities`")) {
    const codes = codesIn(cell);
    const [entry] = entriesOf(inFamily("$modal", codes.length > 1 ? `[${codes}]` : codes[0], "[.] p"));
    assert.is(settled(entry).logic.name, logic);
  }
});

test("KSP's connectives have their spellings, and its arrows group to the left", () => {
  const read = (formula: string) => asked(`sos(formulas).\n${formula}.\nend_of_list.`, "K");
  const meanings = [
    "~p",
    "[]p",
    "<>p",
    "p & q & r",
    "p | q | r",
    "r -> q -> p",
    "(p -> q) -> r",
    "(p <-> q) <-> r",
  ];
  for (const [at, [, spellings]] of rowsOf("", "written").entries()) {
    const meant = meanings[at];
    for (const sign of wordsIn(spellings.replace(/, with an optional.*/, "")))
      assert.is(
        read(meant.includes("q") ? `p ${sign} q ${sign} r` : `${sign} p`),
        `${/^.a.$/.test(sign) ? `${sign}p` : show(parse(meant))} satisfiable?`,
      );
  }
});

test("Coq and Lean have their statements, and group their arrows", () => {
  const [statements, ...groupings] = rowsOf("", "Coq").slice(0, 3);
  for (const column of [1, 2]) {
    const stated = (word: string, formula: string) =>
      asked(`${word} ${word === "Goal" ? "" : word === "example" ? ":" : "k :"} ${formula}.`, "IPC");
    const words = codesIn(statements[column]);
    for (const word of words) assert.is(stated(word, "A -> B"), "|- A -> B");
    for (const row of groupings) {
      const [[written], [meant]] = [codesIn(row[0]), codesIn(row[column])];
      if (meant) assert.is(stated(words[0], written), `|- ${show(parse(meant))}`);
      else assert.throws(() => stated(words[0], written), /expected brackets/);
    }
  }
});

test.run();
