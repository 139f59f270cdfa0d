/** Changes one thing in real evidence. The kernel must refuse, unless what results is still true. */

import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LOGICS } from "../../src/core/logics.js";
import { and, check, type Formula, type LemmaProof, or, parse, prove, show } from "../../src/index.js";
import { fixture, stoup } from "../support/command.js";
import { LATTICES, logicsOf, questionIn } from "../support/lattices.js";
import { ATOMS, CUBE, Random } from "../support/random.js";
import { type Question, refutes } from "../support/semantics.js";

/** What version 1 of the evidence lacks. */
const LATER_RULES = ["scheme", "loeb", "grz", "linear", "unfold", "induction"];
const LATER_WORDS = [...LATER_RULES, "common", "absurd"];

const WORDS = [
  [
    "cut",
    "definition",
    "axiom",
    "implies-right",
    "box-right",
    "diamond-left",
    "K",
    "frame",
    "serial",
    "nu",
    "pi",
    "transfer",
    ...LATER_RULES,
  ],
  ["serial", "reflexive", "symmetric", "transitive", "euclidean"],
  ["and", "or", "implies"],
  ["box", "diamond"],
  ["common", "reachable"],
  ["variable", "unit", "absurd", "pair", "first", "second", "left", "right", "case", "fun", "apply"],
  ["box", "let-box", "dia", "let-dia"],
  ["true", "false"],
  ["a", "b", "1"],
  ATOMS,
];

/** Every place in a JSON value, as its holder and its key. */
function places(value: object): [Record<string, unknown>, string][] {
  return Object.entries(value).flatMap(([key, part]): [Record<string, unknown>, string][] => [
    [value as Record<string, unknown>, key],
    ...(typeof part === "object" ? places(part) : []),
  ]);
}

function mutated<T extends object>(random: Random, original: T, replace?: () => unknown): T {
  const copy = structuredClone(original);
  const [holder, key] = random.pick(places(copy).filter(([, key]) => key !== "version" && key !== "format"));
  const old = holder[key];
  if (replace) holder[key] = replace();
  else if (typeof old === "number") holder[key] = random.below(old + 3);
  else if (typeof old === "string")
    holder[key] = random.pick(WORDS.find((words) => words.includes(old)) ?? ATOMS);
  else if (Array.isArray(old)) old.splice(random.below(old.length + 1), 1);
  return JSON.stringify(copy) === JSON.stringify(original) ? mutated(random, original, replace) : copy;
}

function sequentsOf(proof: LemmaProof): { formula: Formula; premises: Formula[] }[] {
  const formulas: Formula[] = [];
  for (const [kind, first, second, third] of proof.formulas) {
    const [left, right] = [formulas[first as number], formulas[second as number]];
    if (kind === "box" || kind === "diamond")
      formulas.push({ kind: third ? `converse-${kind}` : kind, body: left, modality: second });
    else if (kind === "common" || kind === "reachable")
      formulas.push({ kind, body: left, group: second, backward: third });
    else formulas.push({ kind, ...(kind === "atom" ? { name: first } : { left, right }) } as Formula);
  }
  return proof.lemmas.map(({ left, right }) => ({
    premises: [and(...left.map((row) => formulas[row]))],
    formula: or(...right.map((row) => formulas[row])),
  }));
}

/** `hosts` are the logics that have the problem's operators. */
function* answers(random: Random, status: string, count: number) {
  const classical = { ...LATTICES[2], chains: [CUBE] };
  for (let found = 0; found < count; ) {
    const lattice = random.pick([...LATTICES, classical]);
    const hosts = logicsOf(lattice);
    const logic = random.pick(hosts);
    const problem = questionIn(lattice, random);
    const { formula, ...options } = problem;
    const result = prove(formula, logic, options);
    if (result.status !== status) continue;
    found++;
    yield { lattice, hosts, logic, problem, formula, options, result };
  }
}

/** Changes the proof so many times, and counts the refusals. A proof that passes must have only true lemmas. */
function refusals(
  random: Random,
  times: number,
  logic: string,
  problem: Question,
  original: LemmaProof,
): number {
  const { formula, ...options } = problem;
  const changed = Array.from({ length: times }, () => mutated(random, original));
  const passed = changed.filter((proof) => check(formula, logic, { status: "valid", proof }, options).ok);
  for (const { formula, premises } of passed.flatMap(sequentsOf))
    assert.is(prove(formula, logic, { premises, axioms: options.axioms }).status, "valid", show(formula));
  return times - passed.length;
}

test("a changed proof is refused, or else each of its lemmas is true", () => {
  const random = new Random(1);
  let refused = 0;
  for (const { logic, problem, result } of answers(random, "valid", 400))
    refused += refusals(random, 15, logic, problem, result.proof as LemmaProof);
  assert.ok(refused > 5000, `only ${refused} of 6000 were refused`);
});

test("saved answers with the rules, rows and fields of version 2 still pass, but not once they are changed", () => {
  const random = new Random(8);
  const lines = readFileSync(fixture("logics-2.jsonl"), "utf8").trim().split("\n");
  assert.is(stoup(["check", fixture("logics-2.jsonl")]).stdout.match(/^ok: /gm)?.length, lines.length);
  for (const word of LATER_WORDS)
    assert.ok(
      lines.some((line) => line.includes(`"${word}"`)),
      word,
    );
  for (const { formula, logic, proof } of lines
    .map((line) => JSON.parse(line))
    .filter(({ proof }) => proof)) {
    const refused = refusals(
      random,
      100,
      logic,
      { formula: parse(formula), premises: [], axioms: [] },
      proof,
    );
    assert.ok(refused > 70, `${logic}: only ${refused} were refused`);
  }
});

test("evidence has version 2 just if version 1 lacks something in it", () => {
  const random = new Random(9);
  const later = new RegExp(`"(${LATER_WORDS.join("|")}|reachable)"`);
  for (const status of ["valid", "invalid"]) {
    for (const { logic, formula, result } of answers(random, status, 300)) {
      const evidence = result.proof ?? result.countermodel;
      assert.is(
        evidence?.version,
        later.test(JSON.stringify(evidence)) ? 2 : 1,
        `${logic}: ${show(formula)}`,
      );
    }
  }
});

test("a changed term is refused, and no term passes for an invalid problem", () => {
  const random = new Random(6);
  let [tried, refused] = [0, 0];
  while (tried < 6000) {
    const logic = random.pick(["IPC", "IS4", "IS4", "PLL"]);
    const problem = random.problem(logic, 7);
    const { formula, ...options } = problem;
    const { proof } = prove(formula, logic, { ...options, calculus: "focused" });
    for (let round = 0; proof && round < 10; round++, tried++) {
      refused += Number(
        !check(formula, logic, { status: "valid", proof: mutated(random, proof) }, options).ok,
      );
      // The same change of an atom in the problem and in the term often leaves a proof of something else.
      const [from, to] = [random.pick(ATOMS), random.pick(ATOMS)];
      const renamed = <T>(value: T): T => JSON.parse(JSON.stringify(value).replace(`"${from}"`, `"${to}"`));
      const { formula: other, ...assumed } = renamed(problem);
      const passes = check(other, logic, { status: "valid", proof: renamed(proof) }, assumed).ok;
      if (passes) assert.is(prove(other, logic, assumed).status, "valid");
    }
  }
  assert.ok(refused > 0.85 * tried, `only ${refused} were refused`);
});

test("a term with several modalities passes in another sum, changed or not, only if the formula is valid there", () => {
  const random = new Random(10);
  let [proved, refused] = [0, 0];
  while (proved < 200) {
    const lattice = random.pick(LATTICES.slice(2, 4));
    const hosts = logicsOf(lattice);
    const logic = random.pick(hosts.filter((host) => /^(IS4|PLL)( |$)/.test(host)));
    const { formula, ...options } = questionIn(lattice, random);
    const { proof } = prove(formula, logic, { ...options, calculus: "focused" });
    if (!proof) continue;
    proved++;
    for (const host of hosts.filter((each) => prove(formula, each, options).status === "invalid")) {
      for (const each of [proof, ...Array.from({ length: 5 }, () => mutated(random, proof))])
        assert.not(
          check(formula, host, { status: "valid", proof: each }, options).ok,
          `${host}: ${show(formula)}`,
        );
      refused++;
    }
  }
  assert.ok(refused > 100, `${refused}`);
});

test("a changed tableau is refused, and passes in another logic only if the formula is valid there", () => {
  const random = new Random(7);
  let [tried, refused, moved] = [0, 0, 0];
  while (tried < 4000) {
    const logic = random.sum(["a", "b"]);
    const { formula, ...options } = random.problem(logic, 7, ["a", "b"]);
    const { proof } = prove(formula, logic, { ...options, calculus: "tableau", maxSteps: 500 });
    if (proof?.format !== "labelled" || proof.worlds.length === 1) continue;
    for (let round = 0; round < 20; round++, tried++) {
      refused += Number(
        !check(formula, logic, { status: "valid", proof: mutated(random, proof) }, options).ok,
      );
      const other = random.sum(["a", "b"]);
      if (!check(formula, other, { status: "valid", proof }, options).ok) moved++;
      else if (round < 2)
        assert.is.not(prove(formula, other, { ...options, maxSteps: 500 }).status, "invalid");
    }
  }
  assert.ok(refused > 0.85 * tried && moved > 200, `${refused} and ${moved} were refused`);
});

test("a changed countermodel is accepted just if it still refutes", () => {
  const random = new Random(2);
  const seen = new Set();
  for (const { logic, problem, formula, options, result } of answers(random, "invalid", 500)) {
    for (let round = 0; round < 10; round++) {
      const countermodel = structuredClone(result.countermodel as NonNullable<typeof result.countermodel>);
      const { worlds, order, access, fallible, absurd } = countermodel;
      const [world, other] = [random.below(worlds.length), random.below(worlds.length)];
      const pairs = random.pick([...Object.values(access), ...(order ? [order] : [[]])]);
      const name = random.pick(ATOMS);
      const change = random.below(4);
      if (change === 0) pairs.push([world, other]);
      else if (change === 1) pairs.splice(random.below(pairs.length + 1), 1);
      else if (change === 2) (absurd ?? fallible)?.push(world);
      else worlds[world] = ATOMS.filter((atom) => worlds[world].includes(atom) !== (atom === name));
      const expected = refutes(logic, countermodel, problem);
      assert.is(
        check(formula, logic, { status: "invalid", countermodel }, options).ok,
        expected,
        show(formula),
      );
      seen.add(expected);
    }
  }
  assert.is(seen.size, 2);
});

test("a random structure is accepted just if it refutes", () => {
  const random = new Random(3);
  let accepted = 0;
  for (let round = 0; round < 9000; round++) {
    const logic = round % 2 === 0 ? random.pick(LOGICS).name : random.sum(["a", "b"]);
    const problem = random.problem(logic, 6, ["a", "b"]);
    const { formula, ...options } = problem;
    const countermodel = random.structure(logic, ["a", "b"]);
    const { ok } = check(formula, logic, { status: "invalid", countermodel }, options);
    assert.is(ok, refutes(logic, countermodel, problem), `${logic}: ${show(formula)}`);
    accepted += Number(ok);
  }
  assert.ok(accepted > 300);
});

test("evidence passes for another logic or problem only where its answer holds there too", () => {
  const random = new Random(4);
  let refused = 0;
  for (const status of ["valid", "invalid"]) {
    for (const { lattice, hosts, logic, formula, options, result } of answers(random, status, 300)) {
      const trials = [
        ...hosts.map((host) => [formula, host, options] as const),
        [formula, logic, { premises: options.axioms, axioms: options.premises }],
        [questionIn(lattice, random).formula, logic, options],
      ] as const;
      for (const [other, host, assumed] of trials) {
        if (check(other, host, result, assumed).ok) assert.is(prove(other, host, assumed).status, status);
        else refused++;
      }
    }
  }
  assert.ok(refused > 1000);
});

test("malformed evidence is refused and never thrown at", () => {
  const random = new Random(5);
  const junk = [null, -1, 0.5, 1e99, "__proto__", true, {}, [[]], [null], [[-1, 0]]];
  let refused = 0;
  for (const status of ["valid", "invalid"] as const) {
    for (const { logic, formula, options, result } of answers(random, status, 200)) {
      for (let round = 0; round < 10; round++) {
        const evidence = mutated(random, result.proof ?? result.countermodel ?? {}, () => random.pick(junk));
        const answer = { status, proof: evidence, countermodel: evidence } as never;
        refused += Number(!check(formula, logic, answer, options).ok);
      }
    }
  }
  assert.ok(refused > 3000);
  for (const answer of [...junk, undefined, { status: "unknown" }, { status: "valid" }]) {
    assert.not(check("p -> p", "IPC", answer as never).ok);
  }
});

test("evidence backs only its own status, and only a known version", () => {
  const [valid, invalid] = [prove("p -> p", "IPC"), prove("p", "IPC")];
  assert.not(check("p -> p", "IPC", { ...valid, status: "invalid" }).ok);
  assert.not(check("p", "IPC", { ...invalid, status: "valid" }).ok);
  const later = check("p -> p", "IPC", { ...valid, proof: { ...(valid.proof as LemmaProof), version: 3 } });
  assert.match(later.ok ? "" : later.error, "version");
});

test.run();
