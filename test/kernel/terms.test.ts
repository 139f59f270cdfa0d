import { test } from "uvu";
import * as assert from "uvu/assert";
import { type CheckOptions, check, parse, type TermRow } from "../../src/index.js";
import { RowWriter } from "../support/rows.js";

/** A term is [rule, …]. A string "x" in it is a variable, "x: A" declares one, ": A" states a formula, and "@m" its modality. */
type Written = [TermRow["rule"], ...(Written | string)[]];

function verdict(formula: string, logic: string, root: Written, options?: CheckOptions): string {
  const writer = new RowWriter();
  const names: string[] = [];
  const variables: number[] = [];
  const terms: TermRow[] = [];
  const write = ([rule, ...items]: Written): number => {
    const row: Required<TermRow> = { rule, from: [], variables: [], formula: 0, modality: "1" };
    for (const item of items) {
      const [name, type] = typeof item === "string" ? item.split(":") : [];
      if (typeof item !== "string") row.from.push(write(item));
      else if (item.startsWith("@")) row.modality = item.slice(1);
      else if (name === "") row.formula = writer.row(parse(type));
      else if (type === undefined)
        row.from.push(terms.push({ rule: "variable", variables: [names.indexOf(name)] }) - 1);
      else row.variables.push(variables.push(writer.row(parse(type))) - 1);
      if (name && type) names.push(name);
    }
    return terms.push(row) - 1;
  };
  write(root);
  const proof = { format: "terms", version: 1, formulas: writer.formulas, variables, terms } as const;
  const result = check(formula, logic, { status: "valid", proof }, options);
  return result.ok ? "ok" : result.error;
}

test("box drops the true hypotheses", () => {
  assert.match(verdict("p -> []p", "IS4", ["fun", "x: p", ["box", "x"]]), "used as valid");
  assert.match(verdict("[]p -> [][]p", "IS4", ["fun", "a: []p", ["box", "a"]]), "used as valid");
  assert.is(verdict("[]p -> []p", "IS4", ["fun", "a: []p", ["let-box", "a", "u: p", ["box", "u"]]]), "ok");
});

test("a case and a let dia bind only true hypotheses", () => {
  const boxed = ["case", "a", "x: p", ["box", "x"], "y: p", ["box", "y"]] as Written;
  assert.match(verdict("p | p -> []p", "IS4", ["fun", "a: p | p", boxed]), "used as valid");
  const opened = ["let-dia", "a", "x: p", ["dia", ["box", "x"]]] as Written;
  assert.match(verdict("<>p -> <>[]p", "IS4", ["fun", "a: <>p", opened]), "used as valid");
});

test("let dia drops the true hypotheses in IS4, and keeps them in PLL", () => {
  const term: Written = ["fun", "x: p", ["fun", "a: <>q", ["let-dia", "a", "y: q", ["dia", "x"]]]];
  assert.match(verdict("p -> <>q -> <>p", "IS4", term), "used as valid");
  assert.is(verdict("p -> <>q -> <>p", "PLL", term), "ok");
});

test("let dia concludes a diamond", () => {
  assert.match(
    verdict("<>p -> p", "PLL", ["fun", "a: <>p", ["let-dia", "a", "x: p", "x"]]),
    "concludes a diamond",
  );
});

test("a free variable is a premise, or an axiom where it must be valid", () => {
  const term: Written = ["box", ["variable", "x: p"]];
  assert.match(verdict("p", "IS4", ["variable", "x: p"]), "is free");
  assert.match(verdict("[]p", "IS4", term, { premises: ["p"] }), "is no axiom");
  assert.is(verdict("[]p", "IS4", term, { axioms: ["p"] }), "ok");
});

test("a valid variable crosses only the modalities that its own subsumes", () => {
  const under = (...modalities: string[]): Written => [
    "fun",
    "a: [b]p",
    [
      "let-box",
      "@b",
      "a",
      "u: p",
      modalities.reduceRight<Written | string>((body, m) => ["box", `@${m}`, body], "u"),
    ],
  ];
  const logic = "IS4 + subsuming(a,b) + subsuming(b,c)";
  assert.is(verdict("[b]p -> [a][b][a]p", logic, under("a", "b", "a")), "ok");
  for (const modalities of [["c"], ["1"], ["c", "a"], ["a", "c"], ["b", "c", "b"]])
    assert.match(
      verdict(`[b]p -> ${modalities.map((m) => `[${m}]`).join("")}p`, logic, under(...modalities)),
      "does not subsume",
    );
  for (const [m, n] of ["ac", "ca"]) {
    const both: Written = ["pair", ["box", `@${m}`, "u"], ["box", `@${n}`, "u"]];
    assert.match(
      verdict(`[b]p -> [${m}]p & [${n}]p`, logic, ["fun", "a: [b]p", ["let-box", "@b", "a", "u: p", both]]),
      "does not subsume",
    );
  }
});

test("a term has the modality of what it opens, and that is one of IS4 or PLL", () => {
  const unboxed: Written = ["fun", "a: [a]p", ["let-box", "@b", "a", "u: p", ["box", "@b", "u"]]];
  assert.match(verdict("[a]p -> [b]p", "IS4", unboxed), "another modality");
  const opened = (m: string): Written => [
    "fun",
    "x: p",
    ["fun", "a: <a>q", ["let-dia", `@${m}`, "a", "y: q", ["dia", "@b", "x"]]],
  ];
  assert.match(verdict("p -> <a>q -> <b>p", "IS4(a) + PLL(b)", opened("b")), "another modality");
  assert.match(verdict("p -> <a>q -> <b>p", "PLL", opened("a")), "subsumes the one opened");
  assert.match(
    verdict("p -> <a>p", "IS4(b)", ["fun", "x: p", ["dia", "@a", "x"]]),
    "only for the modalities of IS4 and PLL",
  );
  assert.match(verdict("true", "IS4(a) + PLL(b)", ["box", "@b", ["unit"]]), "has no [b]");
  assert.match(verdict("true", "IS4", ["box", "@\na", ["unit"]]), "a line of text");
});

test("a variable is not in scope in the other case, or in the major premise", () => {
  assert.match(
    verdict("p | q -> p", "IPC", ["fun", "a: p | q", ["case", "a", "x: p", "x", "y: q", "x"]]),
    "is free",
  );
  assert.match(verdict("p", "IS4", ["let-box", "u: p", ["box", "u"], "u"]), "is free");
});

test("the parts of a term must fit", () => {
  const under = (hypothesis: string, goal: string, body: Written) =>
    verdict(`(${hypothesis}) -> ${goal}`, "IS4", ["fun", `a: ${hypothesis}`, body]);
  assert.match(under("p | q", "p", ["case", "a", "x: p", "x", "y: q", "y"]), "different formulas");
  assert.match(under("p | q", "p", ["case", "a", "x: p", "x", "y: p", "y"]), "another formula");
  assert.match(under("p | q", "p", ["first", "a"]), "another connective");
  assert.match(under("p -> q", "q", ["apply", "a", "a"]), "the argument");
  assert.match(under("p", "q | r", ["left", "a", ": q | r"]), "another disjunct");
  assert.match(under("p", "q", ["absurd", "a", ": q"]), "proof of false");
  assert.match(under("<>p", "p", ["let-box", "a", "u: p", "u"]), "another connective");
  assert.match(under("p", "q", ["unit"]), "does not prove the formula");
  assert.match(verdict("true", "K", ["unit"]), "no proofs in K");
});

test.run();
