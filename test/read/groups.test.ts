/** Converses and groups in the plain syntax. */

import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  and,
  atom,
  box,
  common,
  converseBox,
  converseDiamond,
  diamond,
  type Formula,
  implies,
  not,
  or,
  parse,
  prove,
  reachable,
  show,
} from "../../src/index.js";
import { refuses } from "../support/errors.js";

const [a, p, q, v] = ["a", "p", "q", "v"].map(atom);

/** The first text is the one that `show` gives. */
const READINGS: [Formula, ...string[]][] = [
  [converseBox(p, "a"), "[-a]p", "[ − a ]\n% so\n p", "■_a p", "\\blacksquare_{a} p", "[-'a'](p)"],
  [converseDiamond(p, "a"), "<-a>p", "⟨-a⟩p", "◆ₐp"],
  [converseBox(p), "[-1]p", "■p", "◼️p"],
  [converseDiamond(p), "<-1>p", "◆p", "\\blacklozenge p"],
  [box(p, "-a"), "['-a']p"],
  [box(p, "a,b"), "['a,b']p"],
  [converseBox(p, "-a"), "[-'-a']p"],
  [and(box(p, "b"), converseBox(p, "a"), box(p)), "[b]p & [-a]p & []p", "[b, -a, 1]p"],
  [and(or(diamond(p, "a"), diamond(p, "b")), q), "(<a>p | <b>p) & q", "<a,b>p & q"],
  [and(box(box(p), "a"), box(box(p), "b")), "[a][]p & [b][]p", "[a,b]L p", "[a,b][]p", "[a,b]box p"],
  [common(p, "a", "b"), "[a,b]+p", "[b,a,b] + p", "[a,b]⁺p", "[a,b]^{+}p"],
  [reachable(p, "a", "b"), "<a,b>+p", "\\langle a,b \\rangle^+ p"],
  [common(p, "a"), "[a]+p"],
  [common(p), "[]+p", "[1]+p", "[] +p"],
  [reachable(p), "<>+p"],
  [common(p, "1", "a"), "[1,a]+p"],
  [{ kind: "common", group: ["b"], backward: ["a"], body: p }, "[b,-a]+p", "[-a,b]+p"],
  [{ kind: "reachable", group: [], backward: ["1"], body: p }, "<-1>+p"],
  [and(converseBox(v, "a"), q), "[-a](v) & q", "[-a]v & q"],
];

test("each way to write a converse or a group", () => {
  for (const [formula, ...texts] of READINGS) {
    assert.is(show(formula), texts[0]);
    for (const text of texts) assert.equal(parse(text), formula, text);
  }
});

test("square brackets still group where no operand follows them", () => {
  assert.equal(parse("[-a]"), not(a));
  assert.equal(parse("□[-a] -> p"), implies(box(not(a)), p));
  for (const text of ["[-a] v p", "[-a]v(p)", "[-a] OR\n# so\np", "$[-a] \\text{or} p$", "[-a] | p"])
    assert.equal(parse(text), or(not(a), p), text);
  assert.equal(parse("[-a] v v(p)"), or(not(a), atom("v(p)")));
  assert.equal(parse("[-a, p |- q]"), box(implies(not(a), implies(p, q))));
});

test("what `show` writes reads back", () => {
  const name = fc.constantFrom("1", "a", "-a", "a,b", "+", "v", "v(a)", "Or(a)", "iff", "not", "L", "a]");
  const names = fc.uniqueArray(name, { minLength: 1, maxLength: 3 }).map((list) => list.sort());
  const { formula } = fc.letrec<{ formula: Formula }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      name.map(atom),
      fc
        .tuple(fc.constantFrom(box, converseBox, converseDiamond, common, reachable), tie("formula"), name)
        .map(([build, body, agent]) => build(body, agent)),
      fc.record({
        kind: fc.constant("common" as const),
        group: names,
        backward: names,
        body: tie("formula"),
      }),
      fc.tuple(tie("formula"), tie("formula")).map(([left, right]) => implies(not(left), right)),
    ),
  }));
  fc.assert(
    fc.property(formula, (each) => assert.is(JSON.stringify(parse(show(each))), JSON.stringify(each))),
    { seed: 3, numRuns: 2000 },
  );
});

test("a slip, and an operator that the logic lacks, are refused at their place", () => {
  refuses(() => parse("p & [a,b]*p"), /column 10: .*write A & \[a,b\]\+A/);
  refuses(() => parse("<a,>p"), /column 4: expected a modality/);
  refuses(() => parse("<a,b p"), /column 6: expected ">"/);
  refuses(() => prove("p -> [-a]p", "IS4"), /column 6: IS4 has no converse/);
  refuses(() => prove("p -> <>+p", "GL"), /column 6: GL has no common knowledge/);
  refuses(() => prove("p -> [1,b]p", "GL"), /column 6: GL has no \[b\]/);
});

test.run();
