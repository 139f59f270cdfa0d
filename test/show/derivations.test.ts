/** Each calculus's own derivation: that it is one, that it cites the rules of `stoup rules`, and how it is asked for. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { proveAsync } from "../../dist/src/index.js";
import { extract } from "../../src/core/formula.js";
import {
  type Calculus,
  calculi,
  check,
  derivedRules,
  type Formula,
  type Options,
  prove,
  show,
} from "../../src/index.js";
import type { Figure, Piece } from "../../src/toolkit.js";
import { stoup } from "../support/command.js";
import { refuses } from "../support/errors.js";
import { CUBE, Random } from "../support/random.js";

const EXAMPLE = "[](A -> B) -> <>(A -> B)";

/** The figures of a valid answer, and the formula of each number in them. */
function drawn(formula: Formula, logic: string, name: string, options: Options) {
  const own = calculi.find((each) => each.name === name) as Calculus;
  let found: { figures?: readonly Figure[]; formulaOf: (piece: Piece) => Formula } | undefined;
  const search: Calculus["search"] = (problem, budget) => {
    const outcome = own.search(problem, budget);
    found = { figures: outcome.figures?.(), formulaOf: (piece) => extract(problem.table, piece as number) };
    return outcome;
  };
  const { status } = prove(formula, logic, {
    ...options,
    calculus: { ...own, search },
    derivation: true,
    maxSteps: name === "tableau" ? 150 : 2000,
  });
  return status === "valid" && found?.figures ? { ...found, figures: found.figures } : undefined;
}

for (const name of ["histories", "focused", "bidirectional", "natural", "inverse", "inverse-derived"]) {
  test(`${name}: each sequent is valid, the last is the problem, and a number is that of a rule which fits`, () => {
    const random = new Random(name.length);
    let [sequents, cited] = [0, 0];
    while (sequents < 1500) {
      const logic = random.pick(["IPC", "IS4", "PLL"]);
      const { formula, ...options } = random.problem(logic, 7);
      const { figures, formulaOf } = drawn(formula, logic, name, options) ?? {};
      if (!figures || !formulaOf || figures.some(({ title }) => title)) continue;
      const rules = derivedRules(formula, logic, { ...options, polarised: name === "inverse-derived" });
      for (const [at, { line, rule = "", from = [] }] of figures[0].steps.entries()) {
        const formulas = (pieces: readonly Piece[]) =>
          pieces.filter((piece) => typeof piece === "number").map(formulaOf);
        const axioms = formulas(line.slice(0, Math.max(0, line.indexOf("; "))));
        const premises = formulas(line).slice(axioms.length);
        const goal = premises.pop() as Formula;
        assert.is(
          prove(goal, logic, { premises, axioms }).status,
          "valid",
          `${logic}: ${show(formula)}, step ${at}`,
        );
        sequents++;
        if (at === figures[0].steps.length - 1) {
          const given = [...options.premises, ...options.axioms].map(show);
          assert.ok(
            show(goal) === show(formula) &&
              [...axioms, ...premises].every((each) => given.includes(show(each))),
            show(formula),
          );
        }
        const number = Number(/^\((\d+)\)/.exec(rule)?.[1]);
        if (!number) continue;
        const { hypothesis, twigs, trunks, context } =
          rules.find((each) => each.number === number) ?? assert.unreachable(rule) ?? rules[0];
        const zone = context === "valid" && logic === "IS4" ? axioms : [...axioms, ...premises];
        assert.ok(zone.map(show).includes(hypothesis), `${show(formula)}: ${rule}`);
        assert.is(
          from.length,
          twigs.length + (name === "natural" ? 0 : trunks.length),
          `${show(formula)}: ${rule}`,
        );
        cited++;
      }
    }
    assert.is(cited > 100, !["histories", "focused", "inverse"].includes(name));
  });
}

test("tableau: each line follows from lines above it by its rule, and each branch closes", () => {
  const random = new Random(1);
  const seen = new Set<string>();
  for (let count = 0; count < 1200; ) {
    const logic = count % 2 === 0 ? random.pick(CUBE) : random.sum(["a", "b"]);
    const { formula, ...options } = random.problem(logic, 14, ["a", "b"]);
    const { figures, formulaOf } = drawn(formula, logic, "tableau", options) ?? {};
    if (!figures || !formulaOf) continue;
    count++;
    const rules = derivedRules(formula, logic, options);
    for (const { steps } of figures) {
      const texts = steps.map(({ line }) =>
        line.map((piece) => (typeof piece === "number" ? show(formulaOf(piece)) : `${piece}`)).join(""),
      );
      const unplaced = (at: number) => texts[at].replace(/^w\d+/, "");
      for (const [at, { rule = "", from = [] }] of steps.entries()) {
        const where = `${logic}: ${show(formula)}, step ${at}`;
        const branch = [from[0]];
        for (const above of branch) if (above >= 0) branch.push(steps[above].from?.[0] as number);
        const cites = from.slice(1);
        assert.ok(
          cites.every((each) => branch.includes(each)),
          where,
        );
        assert.is(texts[at] === "×", !steps.some((other) => other.from?.[0] === at), where);
        seen.add(rule.replace(/[\d() ]|,.*/g, ""));
        if (texts[at] === "×") {
          const [one, other] = cites.map((each) => texts[each]).sort();
          assert.ok(
            other ? one.replace("⊩", "⊮") === other && one !== other : /⊩ false$|⊮ true$/.test(one),
            where,
          );
        }
        const described = rules[Number(/^\((\d+)\)/.exec(rule)?.[1]) - 1];
        if (!described) continue;
        assert.ok(
          cites.some((each) => described.premises[0] === `w${unplaced(each)}`),
          where,
        );
        assert.ok(
          steps[at].line.some((piece) => typeof piece === "object") ||
            described.trunks.some((trunk) => trunk.includes(unplaced(at))),
          where,
        );
      }
    }
  }
  for (const rule of ["α", "β", "ν", "π", "semanticbranching", "transitive", "axiom"])
    assert.ok(seen.has(rule), rule);
});

test("tableau: a cached closing is drawn once, as a lemma", () => {
  const text = prove("~(<>(<>p & []~p & r) | <><>(<>p & []~p))", "K", {
    calculus: "tableau",
    derivation: true,
  }).derivation?.text;
  assert.match(text ?? "", /lemma 1: \d[\s\S]*Lemma 1, at any world:\n.*w0 ⊩ .*given/);
});

test("tableau: a world is made before an axiom is put there, and false closes without a cut", () => {
  const text = (formula: string, logic: string, axiom: string) =>
    prove(formula, logic, { axioms: [axiom], calculus: "tableau", derivation: true }).derivation?.text ?? "";
  assert.match(text("[a][b]p", "K", "p"), /w1 R\[b\] w2[\s\S]*w2 ⊩ p +axiom/);
  assert.not.match(text("false & r", "symmetric(a,b) + serial(a)", "[b](false & false)"), "cut");
});

test("path: each path that it lists has a connection among its leaves", () => {
  const random = new Random(2);
  let paths = 0;
  while (paths < 1500) {
    const logic = random.pick(CUBE);
    const { formula, ...options } = random.problem(logic, 10);
    const { status, derivation } = prove(formula, logic, {
      ...options,
      calculus: "path",
      derivation: true,
      maxSteps: 300,
    });
    if (status !== "valid") continue;
    const listed = [...(derivation?.text ?? "").matchAll(/^ +\{(.*)\} has \{(.*)\}$/gm)];
    assert.ok(listed.length > 0, show(formula));
    for (const [, leaves, ends] of listed)
      assert.ok(
        ends.split(", ").every((end) => leaves.split(", ").includes(end)),
        show(formula),
      );
    paths += listed.length;
  }
});

test("no two calculi show the same, and nothing is recorded or changed unless it is asked for", () => {
  const shown = new Set<string>();
  for (const { name, search, supports } of calculi) {
    const logic = name === "tableau" || name === "path" ? "S4" : "IS4";
    const formula = name === "two-level" ? "[A |- B] -> [|- A] -> [|- B]" : EXAMPLE;
    const [plain, asked] = [false, true].map((derivation) =>
      prove(formula, logic, { calculus: name, derivation }),
    );
    assert.equal(
      [plain.derivation, plain.proof, plain.stats.steps],
      [undefined, asked.proof, asked.stats.steps],
      name,
    );
    assert.ok(check(formula, logic, JSON.parse(JSON.stringify(asked))).ok);
    assert.equal(
      prove(formula, logic, { calculus: name, derivation: true, certify: false }).derivation,
      name === "learning" ? undefined : asked.derivation,
    );
    shown.add(asked.derivation?.text as string).add(asked.derivation?.latex as string);
    const watched: Calculus["search"] = (problem, budget) => {
      const outcome = search(problem, budget);
      assert.is(outcome.figures, undefined);
      return outcome;
    };
    prove(formula, logic, { calculus: { name, summary: "", supports, search: watched } });
  }
  assert.is(shown.size, 2 * calculi.length);
});

test("a refutation shows what its model was read from", () => {
  const text = (formula: string, logic: string, calculus: string) =>
    prove(formula, logic, { calculus, derivation: true }).derivation?.text ?? "";
  assert.match(text("p | ~p", "IPC", "focused"), /w0: · ⊬ p \| ~p, p\n +w1: p ⊬ false/);
  for (const calculus of ["tableau", "path"])
    assert.match(text("p -> []p", "K", calculus), /w0 R w1\n +w1 ⊮ p/);
});

test("a derivation that is too large leaves the answer, with a warning", () => {
  for (const [calculus, logic] of [
    ["focused", "IS4"],
    ["inverse", "IS4"],
    ["tableau", "KT"],
  ]) {
    const { checked, derivation, warnings } = prove(`p -> ${"<>".repeat(5000)}p`, logic, {
      calculus,
      derivation: true,
    });
    assert.equal(
      [checked, derivation, warnings],
      [true, undefined, [{ message: "the derivation is not shown: it is too large to read" }]],
    );
  }
});

test("a long context is named", () => {
  const { derivation } = prove("(a -> b -> c) -> (c -> d -> e) -> (e & f -> g | h) -> a -> a", "IPC", {
    calculus: "focused",
    derivation: true,
  });
  assert.match(
    derivation?.text ?? "",
    /Γ1 ▷ a ⊢ a[\s\S]*where\n +Γ1 = a -> b -> c, c -> d -> e, e & f -> g \| h, a$/,
  );
});

test("the option goes through the command, the pool and the server", async () => {
  const { derivation } = prove(EXAMPLE, "IS4", { calculus: "natural", derivation: true });
  const run = (...more: string[]) =>
    stoup(["prove", EXAMPLE, "-l", "IS4", "-c", "natural", "--derivation", ...more]);
  assert.ok(run().stdout.includes(derivation?.text.split("\n").at(-1) as string));
  assert.is(run("-f", "latex").stdout.trim(), derivation?.latex);
  assert.equal(JSON.parse(run("-f", "json").stdout).derivation, derivation);
  assert.match(stoup(["check", "-"], run("-f", "json").stdout).stdout, /^ok/);
  assert.equal([run("-f", "coq").status, run("-f", "coq").stdout], [2, ""]);
  assert.equal(
    (await proveAsync(EXAMPLE, "IS4", { calculus: "natural", derivation: true })).derivation,
    derivation,
  );
  const request = JSON.stringify({
    id: 1,
    formula: EXAMPLE,
    logic: "IS4",
    calculus: "natural",
    derivation: true,
  });
  assert.equal(JSON.parse(stoup(["serve"], `${request}\n`).stdout).derivation, derivation);
});

test("a classical rule takes in the non-branching steps, and stops at a shared formula", () => {
  const outline = (formula: string) =>
    derivedRules(formula, "K").map(({ name, trunks }) => `${name} ${trunks.join(" / ")}`);
  assert.equal(outline("~[a](p & ~q -> r | s)"), [
    "α w ⊩ [a](p & ~q -> r | s)",
    "ν v ⊩ p & ~q -> r | s",
    "β w ⊮ p / w ⊩ q / w ⊩ r / w ⊩ s",
  ]);
  assert.equal(outline("[](p & ~q -> r)"), ["π v ⊩ p, v ⊮ q, v ⊮ r"]);
  assert.equal(outline("p & q -> p & q"), ["α w ⊩ p & q, w ⊮ p & q", "α w ⊩ p, w ⊩ q", "β w ⊮ p / w ⊮ q"]);
  assert.is(prove("p & q -> p & q", "K", { calculus: "tableau" }).stats.rules, 3);
  refuses(() => derivedRules("p", "K", { polarised: true }), "no polarised rules");
});

test.run();
