/** The calculi with terms in sums of IS4 and PLL. ROUNDS and SEED in the environment make a longer or another run. */

import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  check,
  derivedRules,
  type Formula,
  proofs,
  prove,
  show,
  showTerm,
  type TermProof,
} from "../../src/index.js";
import { fixture, stoup } from "../support/command.js";
import { refuses } from "../support/errors.js";
import { Random } from "../support/random.js";

const THREE = ["focused", "bidirectional", "natural"];
const OTHERS = ["inverse", "inverse-derived", "two-level", "histories"];
const ROUNDS = Number(process.env.ROUNDS ?? 1000);
const SEED = Number(process.env.SEED ?? 0);

const AGENTS = ["a", "b", "1"];
const ORDERED = "IS4(a) + IS4(b) + subsuming(a,b)";

/** A sum in which only these agents are PLL. */
function sumOf(random: Random, lax: string[]): string {
  const pairs = random.some(3, () => [random.pick(AGENTS), random.pick(AGENTS)]);
  return [
    ...AGENTS.map((agent) => `${lax.includes(agent) ? "PLL" : "IS4"}(${agent})`),
    ...pairs.filter(([m, n]) => lax.includes(m) === lax.includes(n)).map((pair) => `subsuming(${pair})`),
  ].join(" + ");
}

/** A few bodies stand under several modalities, so that a formula can be in more than one Δ. */
function problemOf(random: Random, lax: string[]) {
  const bodies = [0, 0, 1, 3].map((size) => random.formula("IS4", size, AGENTS));
  const nest = (body: Formula): Formula =>
    random
      .some(2, () => random.pick(AGENTS))
      .reduce(
        (inner, modality) => ({
          kind: random.pick(["box", "box", "diamond"] as const),
          modality,
          body: inner,
        }),
        body,
      );
  const part = (): Formula =>
    nest(
      random.below(3) > 0
        ? random.pick(bodies)
        : {
            kind: random.pick(["implies", "implies", "and", "or"] as const),
            left: part(),
            right: nest(random.pick(bodies)),
          },
    );
  const written = () =>
    lax.reduce(
      (text, agent) => text.replaceAll(agent === "1" ? "[]" : `[${agent}]`, `<${agent}>`),
      show(part()),
    );
  return {
    formula: written(),
    premises: random.some(4, written),
    axioms: random.below(4) === 0 ? [written()] : [],
  };
}

function* problems(seed: number, count: number) {
  const random = new Random(SEED + seed);
  for (let round = 0; round < count; round++) {
    const lax = AGENTS.filter(() => random.below(3) === 0);
    yield { logic: sumOf(random, lax), ...problemOf(random, lax) };
  }
}

test("on random sums the three agree with learning, and have checked answers", () => {
  let valid = 0;
  for (const { logic, formula, ...options } of problems(1, ROUNDS)) {
    const results = ["learning", ...THREE].map((calculus) => prove(formula, logic, { ...options, calculus }));
    for (const { status, checked, calculus } of results)
      assert.equal(
        [status, checked],
        [results[0].status, true],
        JSON.stringify([calculus, logic, formula, options]),
      );
    valid += Number(results[0].status === "valid");
  }
  assert.ok(valid > ROUNDS / 5 && valid < 0.8 * ROUNDS, `${valid} are valid`);
});

test("a term is refused where the claim is false: in another order, or with IS4 for PLL", () => {
  const random = new Random(SEED + 2);
  let refused = 0;
  for (let round = 0; round < 3 * ROUNDS; round++) {
    const lax = random.below(2) === 0 ? AGENTS : [];
    const operator = () =>
      (lax.length > 0 || random.below(2) === 0 ? "<m>" : "[m]").replace("m", random.pick(AGENTS));
    const nest = () => operator() + random.some(1, operator).join("");
    const formula = random.pick([
      `${nest()}p -> ${nest()}p`,
      `${nest()}(p -> q) -> ${nest()}p -> ${nest()}q`,
    ]);
    const logic = sumOf(random, lax);
    const result = prove(formula, logic, { calculus: random.pick(THREE) });
    for (const mutant of result.proof ? [sumOf(random, lax), logic.replaceAll("PLL", "IS4")] : []) {
      if (prove(formula, mutant).status === "valid") continue;
      assert.not(check(formula, mutant, result).ok, `${formula} of ${logic} in ${mutant}`);
      refused++;
    }
  }
  assert.ok(refused > ROUNDS / 10, `${refused} were refused`);
});

test("each law has a term, which no logic without the law accepts", () => {
  const REVERSED = "IS4(a) + IS4(b) + subsuming(b,a)";
  for (const [formula, logic, ...without] of [
    ["[b]p -> [a]p", ORDERED, "IS4", REVERSED],
    ["[b]p -> [a][b][a]p | [b][a]p", ORDERED, "IS4", REVERSED],
    ["<a>p -> <b>p", ORDERED, "IS4", REVERSED],
    ["[b]p -> <a>q -> <a>(p & q)", ORDERED, "IS4", REVERSED],
    ["<a>p -> <c>p", "PLL + subsuming(a,b) + subsuming(b,c)", "PLL + subsuming(a,b) + subsuming(c,b)"],
    ["p -> <b>q -> <b>(p & q)", "IS4(a) + PLL(b)", "IS4", "PLL(a) + IS4(b)"],
    ["[a]p -> <b>q -> <b>(q & [a]p)", "IS4(a) + PLL(b)", "IS4"],
    ["[a]p -> p", "IS4", "IS4(b)", "CK"],
    ["[a]p -> [a][a]p", "IS4", "IS4(b) + CT(a)", "CT"],
    ["p -> <a>p", "PLL", "PLL(b)"],
    ["<a><a>p -> <a>p", "PLL", "PLL(b) + CT(a)"],
  ])
    for (const calculus of THREE) {
      const result = JSON.parse(JSON.stringify(prove(formula, logic, { calculus })));
      assert.equal([result.proof?.version, check(formula, logic, result)], [2, { ok: true }], formula);
      for (const other of without) assert.not(check(formula, other, result).ok, `${formula} in ${other}`);
    }
});

test("two boxes over one formula do not add up, but an axiom crosses every modality", () => {
  for (const calculus of THREE) {
    const status = (formula: string, axioms: string[] = []) =>
      prove(formula, "IS4", { calculus, axioms }).status;
    assert.is(status("[a]p -> [b]p -> p -> [a]p & [b]p & p"), "valid");
    assert.is(status("[a]p -> [b]p -> [a][b]p"), "invalid");
    assert.is(status("[a]p -> [b]p -> [a][b]p", ["p"]), "valid");
    assert.is(status("[a]p -> <b>q -> <b>(p & q)"), "invalid");
    const boxes = Array.from({ length: 70 }, (_, at) => `[a${at}]p`);
    assert.is(status(`${boxes.join(" -> ")} -> ${boxes.toReversed().join(" & ")}`), "valid");
    for (const missing of [0, 31, 32, 69])
      assert.is(
        status(`${boxes.with(missing, `(q -> ${boxes[missing]})`).join(" -> ")} -> ${boxes[missing]}`),
        "invalid",
      );
  }
});

test("a chain of 200 principals, each speaking for the next", () => {
  const logic = `PLL + ${Array.from({ length: 199 }, (_, at) => `subsuming(a${at},a${at + 1})`).join(" + ")}`;
  for (const calculus of THREE) {
    const status = (formula: string) => prove(formula, logic, { calculus, maxSteps: 1000 }).status;
    assert.is(status("(<a199>p -> p) -> <a0>p -> p"), "valid");
    assert.is(status("(<a0>p -> p) -> <a199>p -> p"), "invalid");
  }
});

test("a calculus goes by the modalities of the problem, and says why it refuses", () => {
  for (const calculus of THREE) {
    assert.ok(prove("[b]p -> p", "CK(a) + IS4(b)", { calculus }).checked);
    refuses(() => prove("[a]p -> p", "CT(a) + IS4(b)", { calculus }), "the modality 'a' is CT, and only");
    refuses(
      () => prove("p", "IS4(a)", { calculus, axioms: ["<>p"] }),
      "the plain modality is CK, as is any that the sum does not name",
    );
  }
  for (const list of [proofs, derivedRules]) refuses(() => list("[a]p -> [b]p", "IS4(a)"), "'b' is CK");
  for (const calculus of OTHERS)
    refuses(() => prove("[a]p -> [b]p", "IS4", { calculus }), /only the plain.*focused/);
  for (const calculus of [...THREE, ...OTHERS])
    for (const logic of ["KC", "LC", "HT", "BD2", "MPC", "CK", "CT"])
      refuses(() => prove("p -> p", logic, { calculus }), "only IPC, IS4 and PLL have proof terms");
});

test("saved terms of version 2 check, and a term without a named modality stays version 1", () => {
  const file = fixture("terms-2.jsonl");
  assert.is(readFileSync(file, "utf8").match(/"format":"terms","version":2/g)?.length, 2);
  assert.is(stoup(["check", file]).stdout.match(/^ok: /gm)?.length, 2);
  const { proof } = prove("[](p -> q) -> <>p -> <>q", "IS4", { calculus: "focused" });
  assert.equal([proof?.version, JSON.stringify(proof).includes("modality")], [1, false]);
});

test("the normal proofs keep a variable only across the modalities that its own subsumes", () => {
  const first = (formula: string, logic: string, count: number) => {
    const found: string[] = [];
    for (const proof of proofs(formula, logic)) if (found.push(showTerm(proof)) === count) break;
    return found.sort();
  };
  const [own, other] = ["fun a b => let box[a] u = a in box[a] u", "fun a b => let box[b] u = b in box[a] u"];
  assert.equal(first("[a]p -> [b]p -> [a]p", ORDERED, 2), [own, other]);
  assert.equal(
    first("[a]p -> [b]p -> [a]p", "IS4", 20).filter((text) => text === own || text === other),
    [own],
  );
  assert.equal(first("<a>p -> <b>p", "PLL", 1), []);
  for (const { logic, formula, ...options } of problems(3, ROUNDS / 5)) {
    const [proof] = proofs(formula, logic, options);
    assert.is(
      proof !== undefined,
      prove(formula, logic, { ...options, calculus: "natural" }).status === "valid",
    );
  }
});

test("terms, rules and derivations show the modalities", () => {
  const formula = "[b](p -> q) -> <a>p -> <b>q";
  const { proof, derivation } = prove(formula, ORDERED, { calculus: "bidirectional", derivation: true });
  assert.is(showTerm(proof as TermProof), "fun f a => let box[b] u = f in let dia<a> x = a in dia<b> (u x)");
  assert.ok(
    derivation?.text.includes("[b]: p -> q; p ⊢ <b>q") &&
      derivation.latex.includes("\\Box_{b}{:}\\, p \\supset q"),
  );
  const rules = (text: string, logic: string, name: string) =>
    derivedRules(text, logic).flatMap((rule) =>
      rule.name === name ? `${rule.premises} / ${rule.conclusion}` : [],
    );
  assert.equal(rules("[a]p -> [b]p -> p", "IS4", "init"), [" / Δ, [a]: p; Γ ⊢ p", " / Δ, [b]: p; Γ ⊢ p"]);
  assert.equal(rules("[a]p -> q", "IS4", "□L"), ["Δ, [a]: p; Γ, [a]p ⊢ C / Δ; Γ, [a]p ⊢ C"]);
  assert.equal(rules("[b]<a>p -> [a]<b>p -> q", ORDERED, "◇L"), [
    "Δ/a, [b]: <a>p; p ⊢ <n>C / Δ, [b]: <a>p; Γ ⊢ <n>C, for a ⊑ n",
    "Δ/b; p ⊢ <b>C / Δ, [a]: <b>p; Γ ⊢ <b>C",
  ]);
  assert.equal(rules("<b>p -> q", "IS4(a) + PLL(b)", "◇L"), ["Δ; Γ, <b>p, p ⊢ <b>C / Δ; Γ, <b>p ⊢ <b>C"]);
});

test("in a derivation, each rule has its hypothesis in the Δ that it names, and □R keeps only what crosses", () => {
  let cited = 0;
  for (const { logic, formula, ...options } of problems(4, ROUNDS / 2)) {
    const { proof, derivation } = prove(formula, logic, {
      ...options,
      calculus: "natural",
      derivation: true,
    });
    const rules = derivedRules(formula, logic, options);
    for (const [, valid, number] of proof
      ? (derivation?.text.matchAll(/^ *\d+\. +([^Δ;]*);.* ↓ +\((\d+)\)/gm) ?? [])
      : []) {
      const { hypothesis, modality } = rules[Number(number) - 1];
      if (modality === undefined) continue;
      assert.ok(
        valid.split(", ").includes(`[${modality === "1" ? "" : modality}]: ${hypothesis}`),
        derivation?.text,
      );
      cited++;
    }
  }
  assert.ok(cited > ROUNDS / 100, `${cited}`);
  const { derivation } = prove("[a][b]p -> [b]p", "IS4", { calculus: "bidirectional", derivation: true });
  assert.match(derivation?.text ?? "", /^ +\[b\]: p; · ⊢ p\n.* □R\n *\[a\]: \[b\]p, \[b\]: p; /m);
});

test.run();
