/** Separators, quotes, encodings and numbers, in lists and in result files. */

import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readResults } from "../../benchmarks/run/results/read.js";
import { decode } from "../../src/read/text/decode.js";
import { save, scratch, stoup } from "../support/command.js";
import { refuses } from "../support/errors.js";
import { entriesOf, question } from "../support/read.js";

const read = (text: string) => entriesOf(text).map((entry) => `${entry.name}: ${question(entry, "K")}`);

test("the separator is chosen outside quotes", () => {
  assert.equal(read('"book, page",formula,other\nx,p,q'), ["file.1: |- p"]);
  assert.equal(read('"a;formula;b",name,formula\nq,x,p'), ["x: |- p"]);
  assert.equal(read('"a\tb";"formula"\nq;p'), ["file.1: |- p"]);
});

test("a blank before an opening quote, or after a closing one, does not matter", () => {
  for (const separator of [",", ";", "\t"])
    for (const blank of [" ", "\u00a0"])
      assert.equal(
        read(
          `name${separator}formula\n${blank}"a${separator}b"${blank}${separator}${blank}"p, q |- p"${blank}`,
        ),
        [`a${separator}b: p, q |- p`],
      );
  assert.equal(read('name,formula\n"Big" one,p'), ['"Big" one: |- p']);
  refuses(() => read('name, formula\n "a,b" , "p &"'), "expected a formula", "2:14");
});

test("a stray quote never joins rows, but a cell may have several lines", () => {
  refuses(() => read('name,formula\n"a,p\nb,q\nc",r'), "joins the lines up to 4", "2:1");
  refuses(() => read('formula,note\np,5\nq,"big\nr,small"\n'), "joins the lines up to 4", "3:3");
  refuses(() => read('name,formula\n"a,p\nb,"p, q |- p"\n'), /quote/, "2:1");
  refuses(() => read('name,formula\na, "p\nb,q" r\n'), /quote/, "2:4");
  assert.equal(read('name,formula,note\n"a\nb",p,"one\ntwo"\nc,"p,\nq, r |- q",'), [
    "a\nb: |- p",
    "c: p, q, r |- q",
  ]);
});

test("a note may have lines with commas, but the comma of a sequent needs quotes", () => {
  assert.equal(read('name,formula,note\na,p,"one, and\ntwo, longer"\nb,q,'), ["a: |- p", "b: |- q"]);
  refuses(() => read('name,formula,note\na,p,"one\nb,q\nc"'), "joins the lines", "2:5");
  refuses(() => read("name,formula,note\nb,p, q |- p"), "needs quotes", "2:3");
  assert.equal(read('name,formula,note\nb,"p",q |- p'), ["b: |- p"]);
});

const bytes = (...parts: (string | number)[]) =>
  Buffer.concat(parts.map((part) => (typeof part === "number" ? Buffer.of(part) : Buffer.from(part))));

test("a NUL does not make a file UTF-16", () => {
  for (const text of ["p -> p\n\0", "~p\n\0", "\0p -> p\n", "p ->\0 p\n", "p | ~p\n\0\0\0", "p -> p\n\0q\0"])
    refuses(() => decode(bytes(text)), "NUL");
  refuses(() => decode(bytes(0xac, "p\n", 0)), "NUL", "2:1");
  for (const text of ["p", "□p", "p∧q", "雨 -> 雨\n"]) assert.is(decode(Buffer.from(text, "utf16le")), text);
});

test("one bad byte does not make a file Windows-1252", () => {
  refuses(() => decode(bytes("p → p\n'caf", 0xe9, "'")), "not UTF-8", "2:5");
  refuses(() => decode(bytes("'\ufffd'\n'", 0xe9, "' → p")), "not UTF-8", "2:2");
  refuses(() => decode(bytes("\ufeffp\n'", 0xe9, "'")), "not UTF-8", "2:2");
  refuses(() => decode(bytes("p → q ", 0xe2, 0x86)), "not UTF-8", "1:7");
  refuses(() => decode(Buffer.from("\ufeffp\nq", "utf16le").subarray(0, -1)), "not UTF-16", "2:1");
  assert.is(decode(bytes("caf", 0xe9, " ", 0x96, "> ", 0xac, "p")), "café –> ¬p");
});

const HEADER = "problem;logic;calculus;status;time_ms;steps;timeout_ms\n";
const results = (text: string) => readResults(join(scratch, save("numbers.csv", text))).rows;
const numbers = (...rows: string[]) =>
  results(HEADER + rows.map((row, at) => `p${at};K;path;valid;${row}\n`).join("")).map((row) => [
    row.time_ms,
    row.steps,
    row.timeout_ms,
  ]);

test("thousands marks are told from decimal marks by the file's other numbers", () => {
  assert.equal(numbers("3,848;2;10.000", "0,784;3;10.000"), [
    [3.848, 2, 10000],
    [0.784, 3, 10000],
  ]);
  assert.equal(numbers("3.848;2;10,000", "12.5;3;10,000"), [
    [3.848, 2, 10000],
    [12.5, 3, 10000],
  ]);
  assert.equal(numbers("3.848;1.234;10.000"), [[3848, 1234, 10000]]);
  assert.equal(numbers("1.234,5;1 234;1'000'000"), [[1234.5, 1234, 1e6]]);
  assert.equal(numbers("1,5E+03;;Infinity"), [[1500, undefined, Infinity]]);
  assert.is(results(`${HEADER}a;K;path;valid;3.848;2;10000\n`.replaceAll(";", ","))[0].time_ms, 3.848);
});

test("a number that the file does not settle is refused", () => {
  for (const rows of [["3,848;2;10.000"], ["3.848;2;10000"], ["1,5;2;10.000", "1.5;2;10.000"]])
    refuses(() => numbers(...rows), "both thousands and decimals", "2:1");
  refuses(
    () => results(`${HEADER}a;K;path;valid;4;2;10.000\n`.replaceAll(";", ",")),
    "both thousands and decimals",
  );
  for (const number of ["0x10", "1 5", "1.2.3", "-1"])
    refuses(() => numbers(`${number};2;100`), "expected a number");
});

test("a stray quote in a result file loses no row silently", () => {
  refuses(
    () => results(`${HEADER}"a;K;path;valid;1;2;100\nb";K;path;valid;1;2;100\n`),
    "joins the lines",
    "2:1",
  );
});

test("an empty time counts as the timeout", () => {
  const run = (name: string, time: string) => save(name, `${HEADER}a;K;path;valid;${time};2;10000\n`);
  const { stdout, stderr } = stoup([
    "compare",
    run("timed.csv", "4000"),
    run("untimed.csv", ""),
    "--html",
    "untimed.html",
  ]);
  assert.match(stdout, /path \(timed\) .* 4\.000\n.*path \(untimed\) .* 10\.000\n.*virtual best .* 4\.000/);
  assert.match(stdout, "0 better, 0 worse");
  assert.match(stderr, "time_ms is empty in 1 solved row");
});

test.run();
