/** The spellings that the page on syntax gives in its tables and its prose are read as it says. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { InputError, parse, prove, show } from "../../src/index.js";
import { codesIn, proseOf, tableIn, wordsIn } from "../support/manual/tables.js";

const rowsOf = (...header: string[]) => tableIn("syntax", ...header).rows;
const read = (text: string) => show(parse(text));

/** The spelling, put in the place of the connective of each written form, must give one of those forms. */
function spells(spelling: string, written: string[]) {
  const [form] = written;
  const text = form.endsWith(" B") ? `A ${spelling} B` : form.endsWith("A") ? `${spelling} A` : spelling;
  assert.ok(written.map(read).includes(read(text)), `${text} is read as ${read(text)}`);
}

test("each connective has its other spellings", () => {
  for (const [, written, ...others] of rowsOf("", "written")) {
    for (const code of codesIn(others.join(" ")))
      for (const spelling of code.includes("langle") ? [code] : code.replace(/ A$/, "").split(" "))
        spells(spelling, codesIn(written));
  }
});

test("each connective binds more tightly than those below it", () => {
  const signs = rowsOf("", "written").flatMap(([, written]) => /^`A (\S+) B`$/.exec(written)?.[1] ?? []);
  assert.is(signs.length, 4);
  for (const [at, tight] of signs.entries()) {
    for (const loose of signs.slice(at + 1))
      assert.is(read(`p ${tight} q ${loose} r`), read(`(p ${tight} q) ${loose} r`));
    assert.is(read(`p ${tight} q ${tight} r`), read(`p ${tight} (q ${tight} r)`));
  }
});

test("some words are operators by their place", () => {
  const [[infix], [prefix], [letters]] = rowsOf("words");
  for (const word of wordsIn(infix)) assert.is(read(`p ${word.toUpperCase()} q`), read(`p ${word} q`));
  for (const word of wordsIn(prefix)) assert.match(read(`${word.toUpperCase()} p`), /^(~|\[\]|<>)p$/);
  for (const word of wordsIn(letters)) assert.match(read(`${word}(p -> q)`), /^(\[a?\]|<>)+\(p -> q\)$/);
});

test("converses and groups are read as what they mean", () => {
  const [converse, everybody, common] = rowsOf("written", "means").map((row) => row.map(codesIn));
  for (const [written, , others] of [converse, common]) {
    const forms = written.flatMap((form) => [form, form.replace(/a(,b)?/, "1")]);
    for (const spelling of others.flatMap((code) => code.split(" "))) spells(spelling, forms);
  }
  assert.equal(everybody[0].map(read), everybody[1].map(read));
});

test("each example of a name is one atom", () => {
  for (const name of rowsOf("kind").flatMap(([, examples]) => codesIn(examples)))
    assert.is(parse(name).kind, "atom", name);
});

test("sequents are read as what they mean", () => {
  const [plain, several, stated, contextual] = rowsOf("written", "meaning").map((row) => row.map(codesIn));
  for (const turnstile of plain[1].slice(3)) assert.is(read(`A, B ${turnstile} C`), read(plain[0][0]));
  for (const [written, meant] of [several, contextual]) assert.equal(written.map(read), meant.map(read));
  for (const text of stated[0]) {
    assert.is(prove(text, "S4").logic, "S4");
    assert.throws(() => prove(text, "K"), /states the logic S4/);
  }
});

test("what the prose says is another formula is read as that, and what it says is refused is", () => {
  const prose = proseOf("syntax").replace(/^\|.*/gm, "");
  const pairs = [...prose.matchAll(/`([^`\n]+)` (?:is|are(?: both)?) `([^`\n]+)`/g)];
  assert.ok(pairs.length >= 10);
  for (const [, ...pair] of pairs) {
    const [written, meant] = pair.map((text) => read(text + (pair[0] === "[]" ? "p" : "")));
    assert.is(written, meant, pair[0]);
  }
  const refused = [...prose.matchAll(/refused(?::|, because) (.*)/g)].flatMap(([, rest]) => codesIn(rest));
  assert.ok(refused.length >= 5);
  for (const text of refused)
    assert.throws(
      () => parse(text),
      (error: unknown) => error instanceof InputError,
      text,
    );
});

test("the inputs that warn do, and their near misses do not", () => {
  for (const [inputs, , misses] of rowsOf("input")) {
    const warns = (text: string) => {
      const [formula, logic] = inputs.startsWith("the logic") ? ["p", text] : [text, "K"];
      return prove(inputs.startsWith("the line") ? `${formula}\np` : formula, logic).warnings !== undefined;
    };
    for (const text of codesIn(inputs)) assert.ok(warns(text), text);
    for (const text of codesIn(misses)) assert.not.ok(warns(text), text);
  }
});

test.run();
