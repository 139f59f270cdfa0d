/** The manual's tables of options, formats, requests and evidence agree with the library and the server. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { FORMATS } from "../../src/cli/formats.js";
import * as library from "../../src/index.js";
import { RULES } from "../../src/kernel/rules/index.js";
import { stoup } from "../support/command.js";
import { PAGES } from "../support/manual/pages.js";
import { codesIn, proseOf, tableIn } from "../support/manual/tables.js";

const { check, prove, theory } = library;
const keysOf = (page: string, ...header: string[]) =>
  tableIn(page, ...header).rows.flatMap(([keys]) => codesIn(keys));

test("the page on the library names each of its functions, options and formats", () => {
  const prose = proseOf("oracle");
  for (const name of Object.keys(library).filter((name) => name !== "Kind"))
    assert.match(prose, new RegExp(`\`${name}[\`(]`), name);
  const options = keysOf("oracle", "option").sort().join(", ");
  assert.throws(
    () => prove("p", "K", { nothing: 1 } as library.Options),
    ({ message }: Error) => message.split("one of ")[1].split(", ").sort().join(", ") === options,
  );
  assert.equal(keysOf("oracle", "`--format`").sort(), [...FORMATS].sort());
});

test("a theory and a result have the fields that are listed", () => {
  const members = keysOf("oracle", "a theory has").map((member) => member.split("(")[0]);
  assert.equal(members.sort(), Object.keys(theory("K")).sort());
  const results = [
    prove("p -> p", "K", { explain: true, derivation: true }),
    prove("Lp", "K"),
    prove("p", "K", { maxSteps: 0 }),
  ];
  const fields = new Set([...results.flatMap(Object.keys), "certificate"]);
  assert.equal(keysOf("oracle", "a result has").sort(), [...fields].sort());
});

test("each request of the server gets the fields of its reply", () => {
  const values: Record<string, unknown> = {
    formula: "p",
    logic: "K",
    define: "t",
    theory: "t",
    forget: "t",
    axioms: ["Lp"],
  };
  const fieldsIn = (cell: string) => [...cell.matchAll(/"(\w+)"/g)].map(([, field]) => field);
  const rows = tableIn("serve", "request").rows.filter(([request]) => request.includes('"id"'));
  const requests = rows.map(([request], id) =>
    JSON.stringify(Object.fromEntries(fieldsIn(request).map((field) => [field, values[field] ?? id]))),
  );
  const replies = stoup(["serve"], requests.join("\n"))
    .stdout.trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.is(replies.length, rows.length);
  for (const reply of replies) {
    const cell = rows[reply.id - Number(rows[reply.id][2] === "the same")][2];
    if (cell.includes("…result")) assert.is(reply.status, "invalid");
    else assert.equal(Object.keys(reply), fieldsIn(cell));
  }
});

test("the server's limits have their defaults", () => {
  const help = stoup(["serve", "--help"]).stdout.replace(/\s+/g, " ");
  assert.equal(
    tableIn("serve", "flag").rows.map(([flag, value]) => [codesIn(flag)[0], value.replace(/\D/g, "")]),
    [...help.matchAll(/(--max-\w+) .*?default: (\d+)/g)].map(([, ...pair]) => pair),
  );
});

test("the page on evidence has each rule of lemmas, and a true countermodel", () => {
  const common = ["definition", "axiom", "cut", "count"];
  assert.equal(keysOf("evidence", "rule", "gives").sort(), [...common, ...Object.keys(RULES)].sort());
  const [{ blocks }] = PAGES.filter(({ path }) => path === "docs/evidence.md");
  const countermodel = JSON.parse(blocks[0].text);
  assert.equal(check("p | ~p", "IPC", { status: "invalid", countermodel }), { ok: true });
});

test("a name is cited as the page on proofs shows", () => {
  const names = [["7"], ["fun"], ["h", "h"], ["one\ntwo"]];
  for (const [at, [, cited, inTerm]] of tableIn("proofs", "a name that").rows.entries()) {
    const [last, first = "other"] = names[at];
    const axioms = theory("IPC", { [first]: "p", idle: "r" }).extend({ [last]: "q" });
    const text = axioms.prove("p & q", { explain: true }).explanation?.text ?? "";
    assert.match(text, `q      ${codesIn(cited)[0]}\n`);
    for (const name of codesIn(inTerm)) assert.match(text, `where ${name} :`);
  }
});

test.run();
