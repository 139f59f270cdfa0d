/** What is said of a countermodel, against semantics that share no code with it. */

import { instance } from "@viz-js/viz";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Budget } from "../../src/core/budget.js";
import type { ExplainedModel, Finding } from "../../src/core/explanation.js";
import { extract } from "../../src/core/formula.js";
import {
  atom,
  box,
  type Countermodel,
  type Formula,
  not,
  type Options,
  prove,
  show,
} from "../../src/index.js";
import { explainModel } from "../../src/oracle/models/explain.js";
import { countermodelLines } from "../../src/show/countermodel.js";
import { dotGraph } from "../../src/show/dot.js";
import { explained, questionsIn, SAMPLED } from "../support/models.js";
import { Random } from "../support/random.js";
import { type Frame, frameOf, truthOf, valuationOf } from "../support/semantics.js";
import { times } from "../support/shapes.js";

function text(formula: string, logic: string, options: Options = {}, model?: Countermodel): string {
  const found = model ?? (prove(formula, logic, { minimise: true, ...options }).countermodel as Countermodel);
  const { explanation, problem } = explained(formula, logic, found, options);
  return countermodelLines(explanation, problem).join("\n");
}

const lists = (matrix: boolean[][]) => matrix.map((row) => [...row.keys()].filter((world) => row[world]));

/** The value that the findings leave a formula, in Kleene's logic: one valuation takes what is open as true, and one as false. */
function follows(formula: Formula, frame: Frame, known: (part: Formula) => (boolean | undefined)[]) {
  const bounds = (part: Formula): (boolean | undefined)[] => {
    const parts =
      "left" in part ? [part.left, part.right].map(bounds) : "body" in part ? [bounds(part.body)] : [];
    const [left, right] = [atom("0"), atom("1")];
    const outline =
      "left" in part ? { ...part, left, right } : "body" in part ? { ...part, body: left } : part;
    const bound = (open: boolean) =>
      truthOf(outline, frame, (name) =>
        frame.later.map((_, world) => {
          const isFlipped = part.kind === "implies" && name === "0";
          const value = parts.length > 0 ? parts[Number(name)][world] : known(part)[world];
          return (value ?? open !== isFlipped) ? -1n : 0n;
        }),
      );
    const [low, high] = [bound(false), bound(true)];
    return low.map((bits, world) => known(part)[world] ?? (bits === high[world] ? bits !== 0n : undefined));
  };
  return bounds(formula);
}

function under(trace: readonly Finding[], at: number): Finding[] {
  const end = trace.findIndex(({ depth }, place) => place > at && depth <= trace[at].depth);
  return trace.slice(at + 1, end < 0 ? undefined : end).filter(({ depth }) => depth === trace[at].depth + 1);
}

test("the relations, the truth values and every finding are right, and each finding follows from those under it", () => {
  const counts = { findings: 0, repeated: 0, steps: 0, whole: 0 };
  for (const [seed, [logic, lattice]] of SAMPLED.entries()) {
    for (const [round, { formula, ...options }] of [...questionsIn(lattice, seed, 12)].entries()) {
      const model = prove(formula, logic, {
        ...options,
        minimise: round % 3 === 0,
        maxSteps: 300,
      }).countermodel;
      if (!model || model.worlds.length > 12) continue;
      const { problem, explanation } = explained(formula, logic, model, options);
      const { relations = [], truth = new Map(), trace, omitted } = explanation;
      const place = `${logic}: ${show(formula)}`;
      const agents = relations.flatMap(({ modality }) => modality ?? []);
      const frame = frameOf(logic, { ...model, size: model.worlds.length }, agents) as Frame;
      for (const { modality, sees } of relations)
        assert.equal(sees, lists(modality === undefined ? frame.later : frame.diamonds[modality]), place);
      const object = (number: number) => extract(problem.table, number);
      for (const [part, values] of truth)
        assert.equal(values, truthOf(object(part), frame, valuationOf(model)).map(Boolean), place);
      counts.whole += Number(!omitted);
      for (const [at, { formula: part, world, holds, sentence }] of trace.entries()) {
        const words = sentence.filter((piece) => typeof piece === "string").join("");
        assert.is(holds, truth.get(part)[world], place);
        assert.match(words, ` ${holds ? "holds" : "fails"} at w${world}`);
        for (const [, from, to, agent] of words.matchAll(
          / w(\d+) sees (?:w(\d+)|itself)(?: by \[(\w)\])?,/g,
        )) {
          assert.ok(frame.diamonds[agent ?? "1"][Number(from)][Number(to ?? from)], `${place}: ${words}`);
          counts.steps++;
        }
        for (const [, to, from] of words.matchAll(/ w(\d+) is later than w(\d+)/g))
          assert.ok(frame.later[Number(from)][Number(to)], `${place}: ${words}`);
        const earlier = trace.findIndex((each) => each.formula === part && each.world === world);
        if (words.endsWith("as above")) {
          assert.ok(earlier < at, place);
          counts.repeated++;
        } else if (!words.endsWith("…") && "left body".split(" ").some((field) => field in object(part))) {
          const reasons = new Map(
            under(trace, at).map((each) => [`${show(object(each.formula))} ${each.world}`, each.holds]),
          );
          const known = (each: Formula) =>
            model.worlds.map((_, where) =>
              each.kind === "false" && logic !== "MPC"
                ? frame.fallible.includes(where)
                : reasons.get(`${show(each)} ${where}`),
            );
          assert.is(follows(object(part), frame, known)[world], holds, `${place}: finding ${at}`);
          assert.ok(reasons.size === 0 || earlier === at || omitted, place);
          counts.findings++;
        }
      }
    }
  }
  assert.ok(
    counts.findings > 3000 && counts.repeated > 100 && counts.steps > 500 && counts.whole > 300,
    JSON.stringify(counts),
  );
});

/** The relation that a reader gets from the arrows, the clusters and the legend. */
function read({ relations = [], legend, model }: ExplainedModel, at: number): number[][] {
  const { modality, arrows, clusters } = relations[at];
  const sees = model.worlds.map(() => model.worlds.map(() => false));
  const says = (words: RegExp) =>
    legend.some(
      (line) =>
        words.test(line) &&
        (modality === undefined || !line.includes(" by [") || line.includes(`[${modality}]`)),
    );
  for (const [from, to] of arrows) sees[from][to] = true;
  for (const cluster of clusters) for (const from of cluster) for (const to of cluster) sees[from][to] = true;
  if (modality === undefined || says(/^Every world sees itself/))
    for (const world of sees.keys()) sees[world][world] = true;
  if (says(modality === undefined ? /or a path of them/ : /^A world sees/))
    for (const [middle, onward] of sees.entries())
      for (const row of sees) if (row[middle]) for (const to of row.keys()) row[to] ||= onward[to];
  return lists(sees);
}

test("a picture and its legend give the whole relations back", () => {
  const random = new Random(3);
  const legends = new Set<string>();
  for (let round = 0; round < 400; round++) {
    const logic = random.pick(["K", "KT", "KTB", "K4", "S4", "K5", "K45", "S5", "IS4", "CK", "IPC"]);
    const agents = logic === "IPC" ? [] : random.pick([["1"], ["a"], ["a", "b"]]);
    const size = 1 + random.below(7);
    const pairs = () =>
      random.some(2 * size, (): [number, number] => [random.below(size), random.below(size)]);
    const access = Object.fromEntries(agents.map((agent) => [agent, pairs()]));
    const model = {
      worlds: times(size, () => "").map(() => []),
      access,
      ...(/^[IC]/.test(logic) && { order: pairs() }),
    };
    const { explanation } = explained(
      ["p", ...agents.map((agent) => `[${agent}]true`)].join(" & "),
      logic,
      model,
    );
    for (const line of explanation.legend) legends.add(line.slice(0, 24));
    if (explanation.legend.some((line) => /^Add|reflexive/.test(line))) continue;
    for (const [at, { sees }] of (explanation.relations ?? []).entries())
      assert.equal(read(explanation, at), sees, `${logic}: ${JSON.stringify(model)}`);
  }
  assert.ok(legends.size >= 6, [...legends].join("\n"));
});

test("the text has the whole relation, and speaks of the connectives as they are written", () => {
  assert.is(
    text("<>p -> []<>p", "S4"),
    `world  true atoms  sees
w0     p           w0, w1
w1     -           w1

The formula fails at w0.

<>p -> []<>p fails at w0, since
  <>p holds at w0, since w0 sees itself, and
    p holds at w0
  []<>p fails at w0, since w0 sees w1, and
    <>p fails at w1, since w1 sees only itself, and
      p fails at w1`,
  );
  assert.match(
    text("p <-> ~~p", "IPC"),
    /~~p fails at w0, since\n {2}p fails at w0\n {2}~~p holds at w0, since only w1 is later/,
  );
  assert.not.match(text("p <-> ~~p", "IPC"), /false|p -> /);
  assert.match(
    text("[]p |- <>p", "K"),
    /\n<>p fails at w0, since w0 sees no world\nthe premise, \[\]p, holds at w0/,
  );
  assert.match(
    text("[a]p & [b]p -> [a,b]+p", "S5"),
    /since w0 sees w1 by \[.\], w1 sees w2 by \[.\], and\n +p fails at w2/,
  );
  assert.match(text("~<>false", "CK"), "false holds at w1, since w1 is fallible");
  assert.match(text("<>p", "S5", { axioms: ["q"] }), "the axiom, q, holds at w0");
  assert.match(text("[](p | q) | [](p -> q) | [](q -> p)", "S5"), "The worlds of the cluster {w0, w1");
});

test("a large problem has a short trace that says what it leaves out", () => {
  const wide = text(times(5000, (at) => `[](p${at} | q)`).join(" | "), "S4", {
    premises: times(500, (at) => `r${at}`),
  });
  const deep = text(`${"[]".repeat(20_000)}p`, "KD", {}, { worlds: [[]], access: { 1: [[0, 0]] } });
  for (const lines of [wide, deep].map((each) => each.split("\n")))
    assert.ok(lines.length < 45 && lines.every(({ length }) => length < 250), lines.join("\n"));
  assert.match(
    wide,
    /\(the first 4 of 5000 reasons\) …\n.*leaves out the reasons at "…" and 492 more premises\.$/s,
  );
  assert.match(wide, /\n {6}p0 fails at w0\n/);
  assert.match(deep, /since …\n\nThe whole trace is long/);
});

const chain = (length: number): Countermodel => ({
  worlds: Array.from({ length }, () => []),
  access: { 1: Array.from({ length: length - 1 }, (_, world) => [world, world + 1]) },
});

test("only a model that is too large to close or to draw leaves pairs to the reader", () => {
  assert.match(text("[]p", "S4", {}, chain(30)), "w3     -           w3 to w29\n");
  assert.match(
    text("[]p", "S4", {}, chain(1000)),
    /Add the pairs that make "sees" reflexive and transitive.*too large to trace/s,
  );
  const { relations, legend } = explained("[]p", "transitive(1,1,1,1)", chain(40)).explanation;
  assert.equal([relations?.[0].arrows, relations?.[0].sees[34]], [chain(40).access[1], [35, 37, 39]]);
  assert.equal(legend, ["Add the pairs that the frame conditions demand."]);
});

test("a limit leaves the model itself", () => {
  const { problem } = explained("[]p", "S4", chain(200));
  problem.table.budget = new Budget({ memoryMb: 0.001 });
  const { model, relations, trace } = explainModel(problem, chain(200));
  assert.equal([model, relations, trace], [chain(200), undefined, []]);
});

test("names stay text in DOT and SVG", async () => {
  const viz = await instance();
  const entities: Record<string, string> = {
    lt: "<",
    gt: ">",
    amp: "&",
    quot: '"',
    "#39": "'",
    "#45": "-",
    "#160": " ",
  };
  for (const name of [
    '<img src=x onerror="alert(1)">',
    "a\\",
    '\\"]; x [label="',
    "\\N\\l",
    "&lt;&#60;&",
    "a\0\x1b\x85\uffff\ud800b",
  ]) {
    const formula = box(not(atom(name)), name);
    const model = prove(formula, "K", { minimise: true }).countermodel as Countermodel;
    const { explanation, problem } = explained(formula, "K", model);
    const svg = viz.renderString(dotGraph(explanation, problem), { format: "svg" });
    const texts = [...svg.matchAll(/<text [^>]*>([^<]*)<\/text>/g)].map(([, content]) =>
      content.replace(/&(#?\w+);/g, (_, entity) => entities[entity]).trim(),
    );
    const shown = name.replace(/[^ -~]/g, "\uFFFD");
    assert.equal(texts.slice(-3), ["w0", shown, shown]);
    assert.not.match(svg, "<img");
  }
});

test.run();
