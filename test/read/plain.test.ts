import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  and,
  atom,
  box,
  diamond,
  type Formula,
  falsity,
  iff,
  implies,
  not,
  or,
  parse,
  show,
  truth,
} from "../../src/index.js";
import { refuses } from "../support/errors.js";

const [p, q, r] = ["p", "q", "r"].map(atom);

function allRead(expected: Formula, ...texts: string[]) {
  for (const text of texts) assert.equal(parse(text), expected, text);
}

test("every spelling of every connective", () => {
  const between = (signs: string) => signs.split(" ").map((sign) => `p ${sign} q`);
  const before = (signs: string) => signs.split(" ").map((sign) => `${sign} p`);
  allRead(and(p, q), ...between("& ∧ /\\ && and \\land \\wedge"), "p/\\q");
  allRead(or(p, q), ...between("| ∨ \\/ || or \\lor \\vee v"), "(p)v(q)");
  allRead(implies(p, q), ...between("-> → ⊃ => \\to \\rightarrow \\supset –> —> −>"), "p->q");
  allRead(iff(p, q), ...between("<-> ↔ ≡ <=> \\leftrightarrow <–>"), "p<->q");
  allRead(not(p), ...before("~ ¬ ! not \\neg \\lnot"), "not(p)", "p -> false");
  allRead(box(p), ...before("[] [1] □ ◻ ◻️ ☐ box \\Box □₁ □_1"), "[ ]p", "box(p)", "□₁p");
  allRead(diamond(p), ...before("<> <1> ◇ ◊ ⋄ dia \\Diamond ○"));
  allRead(box(p, "a"), ...before("[a] ['a'] □_a \\Box_{a} □ₐ"));
  allRead(diamond(p, "a"), ...before("<a> ⟨a⟩ ◇_a"));
  allRead(truth, "true", "⊤", "$true", "\\top", "$true$");
  allRead(falsity, "false", "⊥", "$false", "\\bot");
});

test("precedence, and grouping to the right", () => {
  allRead(iff(implies(or(and(not(p), box(q)), r), p), q), "~p & []q | r -> p <-> q");
  allRead(iff(p, implies(q, or(r, and(p, q)))), "p <-> q -> r | p & q");
  allRead(implies(p, implies(q, r)), "p -> q -> r");
  allRead(iff(p, iff(q, r)), "p <-> q <-> r");
  allRead(iff(diamond(p), diamond(q)), "<>p<-><>q");
});

test("names", () => {
  allRead(atom("größe"), "größe", "gro\u0308ße", "'größe'");
  allRead(atom("on(a,f(b))"), "on(a,f(b))", "on( a , f(b) )");
  allRead(atom("it's"), "'it\\'s'");
  allRead(or(atom("v"), atom("v")), "v v v");
  allRead(and(atom("boxer"), atom("P")), "boxer & P");
});

test("LaTeX, comments and line breaks", () => {
  allRead(implies(p, q), "$p \\to q$", "$$p \\to q$$", "# why\np\u00a0->\r\n% so\n  q\n");
  allRead(implies(truth, q), "$true -> q$", "$true -> q");
});

test("sequents and the contextual box", () => {
  allRead(implies(p, implies(q, r)), "p, q |- r", "p, q |= r", "p, q ⊢ r", "p, q ⊨ r", "|- p -> q -> r");
  allRead(box(implies(p, implies(q, r))), "[p, q |- r]");
  allRead(and(box(p), box(implies(box(q), r))), "[|- p] & [[]q |- r]");
});

test("an error says where, and what was expected", () => {
  const cases = [
    ["", "1:1", "expected a formula, found the end"],
    ["p ->", "1:5", "expected a formula, found the end"],
    ["p &\n  & q", "2:3", 'expected a formula, found "&"'],
    ["p q", "1:3", 'expected a connective or the end of the formula, found "q"'],
    ["(p & (q)", "1:9", '")" to close the "(" at line 1, column 1'],
    ["p)", "1:2", 'found ")"'],
    ["𝑝 & ?", "1:5", 'found "?"'],
    ["p \u0007", "1:3", "U+0007"],
    ["p, q", "1:5", '"|-"'],
    ["p |- q |- r", "1:8", 'found "|-"'],
    ["(p |- q)", "1:4", 'found "|-"'],
    ["[p, ~q]r", "1:7", "contextual box"],
    ["[p & q)", "1:7", '"]" to close the "[" at line 1, column 1'],
    ["<a p", "1:4", 'expected ">"'],
    ["'p", "1:1", "to close"],
    ["p(q & r)", "1:5", "arguments of p"],
    ["p \\foo q", "1:3", 'found "\\foo"'],
    ["p % q", "1:3", 'found "%"'],
    ["$p", "1:3", '"$" to close'],
  ];
  for (const [text, place, message] of cases) refuses(() => parse(text), message, place);
});

test("printing uses few brackets", () => {
  for (const text of ["(p -> q) -> p -> q", "~(p & q) | ~~r", "[a](p <-> q) & <>on(a,b)", "'a b' & 'true'"]) {
    assert.is(show(parse(text)), text);
  }
});

test("printing then parsing gives the same formula", () => {
  const odd = fc.constantFrom(
    "v",
    "box",
    "or",
    "1",
    "a(b)",
    "box(a)",
    "a(b))",
    "a()",
    "\\",
    "'",
    "$",
    "__proto__",
    "₁",
  );
  const name = fc.oneof(
    odd,
    fc.string({ minLength: 1, unit: "grapheme", maxLength: 3 }),
    fc.string({ minLength: 1 }),
  );
  const { formula } = fc.letrec<{ formula: Formula }>((tie) => ({
    formula: fc.oneof(
      { depthSize: "medium" },
      fc.oneof(name.map(atom), fc.constantFrom(truth, falsity)),
      fc.tuple(fc.constantFrom(box, diamond), tie("formula"), name).map(([make, body, by]) => make(body, by)),
      fc
        .tuple(fc.constantFrom(and, or, implies, iff), tie("formula"), tie("formula"))
        .map(([make, a, b]) => make(a, b)),
    ),
  }));
  const property = fc.property(formula, (given) => assert.equal(parse(show(given)), given));
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test.run();
