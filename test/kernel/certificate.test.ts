/** A certificate that was changed in any way is refused, unless a countermodel still exists. */

import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Resolution } from "../../calculi/learning/elimination/resolution.js";
import { Layers } from "../../src/core/layers.js";
import { FormulaTable } from "../../src/core/table.js";
import { type Certificate, check, prove, show } from "../../src/index.js";
import { readProblem } from "../../src/read/given.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { Turn } from "../../src/search/turns.js";
import { fixture, stoup } from "../support/command.js";
import { CUBE, Random } from "../support/random.js";
import { elimination } from "../support/techniques.js";

const LOGICS = ["K", "KD", "KT", "K4", "KD4", "S4"];

const certified = (formula: Parameters<typeof prove>[0], logic: string, options = {}) =>
  prove(formula, logic, { ...options, calculus: elimination, listModel: false }).certificate;

const errorOf = (formula: string, logic: string, certificate: unknown) =>
  (check(formula, logic, { certificate: certificate as Certificate }) as { error?: string }).error;

/** Changes one thing. */
function mutate(certificate: Certificate, random: Random): Certificate {
  const copy = structuredClone(certificate);
  const { layers } = copy;
  const { order, clauses } = random.pick(layers);
  const clause = clauses.length > 0 ? random.pick(clauses) : [];
  random.pick([
    () => clauses.splice(random.below(clauses.length + 1), 1),
    () => clause.splice(random.below(clause.length + 1), 1),
    () => clause.push(random.below(2 * order.length + 2)),
    () => clause.push(...clause.splice(random.below(clause.length + 1), 1).map((literal) => literal ^ 1)),
    () => order.push(...order.splice(random.below(order.length + 1), 1)),
    () => order.reverse(),
    () => layers.splice(random.below(layers.length), 1),
    () => layers.push(layers[layers.length - 1]),
  ])();
  return copy;
}

/** A certificate for a valid formula, forged by leaving out what shows it to be valid. */
function forgeries(valid: string, logic: string, random: Random, options: object): Certificate[] {
  return LOGICS.filter((other) => other !== logic)
    .flatMap((other) => certified(valid, other, options) ?? [])
    .flatMap((each) => [each, mutate(each, random), mutate(mutate(each, random), random)]);
}

test("no change to a certificate, its logic or its formula makes a valid formula check", () => {
  const random = new Random(7);
  const counts = { forged: 0, refused: 0, mutants: 0 };
  for (let round = 0; round < 1500; round++) {
    const logic = random.pick(LOGICS);
    const { formula: given, ...options } = random.problem(logic, 7, round % 4 === 0 ? ["a", "b"] : ["1"]);
    const formula = show(given);
    const certificate = certified(formula, logic, options);
    if (!certificate) {
      for (const forged of forgeries(formula, logic, random, options)) {
        counts.forged++;
        assert.not(check(formula, logic, { certificate: forged }, options).ok, `${logic}: ${formula}`);
      }
      continue;
    }
    // A formula of the same shape has the same variables, so the certificate is nearly right for it.
    const twins = [
      formula.replaceAll("q", "p"),
      formula.replace(/\br\b/, "q"),
      formula.replace("[]", "<>"),
      formula.replace("&", "|"),
    ];
    for (const [twin, other] of [...twins.map((each) => [each, logic]), [formula, random.pick(CUBE)]]) {
      if (prove(twin, other, options).status !== "valid") continue;
      counts.forged++;
      assert.not(check(twin, other, { certificate }, options).ok, `${other}: ${twin}`);
    }
    counts.mutants++;
    if (!check(formula, logic, { certificate: mutate(certificate, random) }, options).ok) counts.refused++;
  }
  assert.ok(counts.forged > 300 && counts.refused > counts.mutants / 3, JSON.stringify(counts));
});

test("a refutation cannot be passed off as a certificate by leaving out any of its clauses", () => {
  const random = new Random(8);
  let tried = 0;
  for (let round = 0; round < 600; round++) {
    const logic = random.pick(LOGICS);
    const { formula, ...options } = random.problem(logic, 6);
    if (prove(formula, logic, options).status !== "valid") continue;
    for (const certificate of withoutResolvents(show(formula), logic, options)) {
      tried++;
      assert.not(check(formula, logic, { certificate }, options).ok, `${logic}: ${show(formula)}`);
    }
  }
  assert.ok(tried > 500, `${tried}`);
});

/** Each layer eliminated by itself, with nothing lifted; then with its own clauses alone; and fewer layers of each. */
function withoutResolvents(formula: string, name: string, options: object): Certificate[] {
  const [logic, table] = [findLogic(name), new FormulaTable()];
  const layers = Layers.of({
    logic,
    table,
    ...readProblem(formula, options, { table, logic }),
    certify: true,
  }) as Layers;
  const all = [layers.below()];
  while (all.length < 8 && all[all.length - 1].successors.size > 0)
    all.push(layers.below(all[all.length - 1]));
  const alone = all.map((layer, depth) => {
    const resolution = new Resolution(layers, layer, depth, table.budget);
    const turn = Object.assign(new Turn(table.budget), { end: Infinity });
    resolution.run(turn).next();
    return { order: resolution.order, clauses: resolution.kept };
  });
  const raw = all.map(({ clauses }, depth) => ({
    order: alone[depth].order,
    clauses: clauses.filter(
      (clause) => new Set(clause.map((literal) => literal >> 1)).size === clause.length,
    ),
  }));
  const mixed = alone.map((layer, depth) => (depth > 0 ? raw[depth] : layer));
  return [alone, raw, mixed].flatMap((each) =>
    each.map((_, last) => ({ format: "elimination" as const, version: 1, layers: each.slice(0, last + 1) })),
  );
}

test("each fault has its reason", () => {
  const formula = "[](p | q) -> []p";
  const good = certified(formula, "K") as Certificate;
  const [root, next] = good.layers;
  const withLayers = (...layers: unknown[]) => errorOf(formula, "K", { ...good, layers });
  assert.is(withLayers(root, next), undefined);
  assert.is(withLayers(), "layer 0: it must be an object");
  assert.is(withLayers(root), "layer 0: its successors are in no layer");
  assert.is(withLayers({ ...root, clauses: [] }, next), "layer 0: a clause of the problem is not kept");
  assert.is(withLayers({ ...root, clauses: [[]] }, next), "layer 0: it leaves the root no world");
  assert.is(
    withLayers(root, { ...next, clauses: [[]] }),
    "layer 1: it cannot supply a successor that may be asked of it",
  );
  assert.is(withLayers(root, { ...next, clauses: [[0]] }), "layer 1: a clause raises a flag");
  assert.is(withLayers(root, { ...next, clauses: [[2, 3]] }), "layer 1: a clause has a variable twice");
  assert.is(
    withLayers(root, { ...next, clauses: [[1e9]] }),
    "layer 1: 1000000000 is not the number of a literal",
  );
  assert.is(withLayers(root, { ...next, order: [] }), "layer 1: the order lacks a variable");
  assert.is(withLayers(root, { ...next, order: [0] }), "layer 1: the order has a flag, or a variable twice");
  assert.is(errorOf(formula, "K", { ...good, format: "lemmas" }), "the certificate is of no known format");
  assert.match(errorOf(formula, "K", { ...good, version: 2 }) as string, "not of format version 1");
  for (const logic of ["KB", "S5", "IS4"])
    assert.is(errorOf(formula, logic, good), `a certificate cannot show a model of ${logic}`);
  assert.not(check(formula, "K", { status: "valid", certificate: good }).ok);
});

test("saved certificates of version 1 check", () => {
  const file = fixture("certificates-1.jsonl");
  const answers = readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.ok(answers.length >= 6 && answers.every(({ certificate }) => certificate.version === 1));
  const { status, stdout } = stoup(["check", file]);
  assert.equal([status, stdout.match(/^ok: .* is invalid in /gm)?.length], [0, answers.length]);
});

test.run();
