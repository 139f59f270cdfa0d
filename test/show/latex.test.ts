/** What LaTeX says, and where it puts things. That it compiles is tested in test/external. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { Budget } from "../../src/core/budget.js";
import type { Figure, Step } from "../../src/core/figure.js";
import { FormulaTable } from "../../src/core/table.js";
import { latexDocument } from "../../src/show/latex/document.js";
import { figureLatex, figuresLatex } from "../../src/show/latex/figures.js";
import { type Extent, layOut, overlap, samplesOf } from "../../src/show/latex/graph.js";
import { Names } from "../../src/show/latex/names.js";
import { Setter } from "../../src/show/latex/setter.js";
import { stoup } from "../support/command.js";
import { NAMES, RandomFigures, range } from "../support/latex.js";
import { Random } from "../support/random.js";

const set = (name: string): string => new Names(new FormulaTable()).of(name).tex;
const count = (text: string, part: string): number => text.split(part).length - 1;

test("a name is set as a mathematician would write it", () => {
  for (const [name, tex] of [
    ["p_12", "p_{12}"],
    ["φ₁′", "\\varphi_{1}'"],
    ["Α", "\\mathrm{A}"],
    ["ά", "\\acute{\\alpha}"],
    ["größe", '\\textit{gr\\"{o}\\ss{}e}'],
    ["Łő", "\\textit{\\L{}\\H{o}}"],
    ["да", "\\stoupcyr{100}\\stoupcyr{97}"],
    ["ℕ", "\\mathbb{N}"],
    ["𝔤", "\\mathfrak{g}"],
    ["⊥", "\\text{`}{\\bot}\\text{'}"],
    ["雨", "\\mathsf{\\#1}"],
  ])
    assert.is(set(name), tex);
});

test("two names are never set alike, and a number for one is explained", () => {
  const all = [...new Set([...NAMES, ...range(0x20, 0x4ff), ...range(0x1d400, 0x1d7ff)])];
  const names = new Names(new FormulaTable());
  assert.is(new Set(all.map((name) => names.of(name).tex)).size, all.length);
  const table = new FormulaTable();
  const line = ["Α", "A", "下雨", "p1", "p₁", "p_1"].flatMap((name) => [table.atom(name), ", "]);
  const latex = figuresLatex([{ layout: "notes", steps: [{ line }] }], table);
  assert.match(
    latex,
    String.raw`\mathsf{\#1},\; A,\; \mathsf{\#2},\; p_{1},\; \mathsf{\#3},\; \textit{p\_1}`,
  );
  assert.match(latex, /#1\}\$ stands for the name .*U\+0391.*\n.*U\+4E0B.*U\+96E8.*\n.*\{p\}.*U\+2081/);
});

test("a shared derivation is set once, and no step of a split tree or tableau is lost", () => {
  const table = new FormulaTable();
  const steps = Array.from(
    { length: 40 },
    (_, at): Step => ({
      line: [table.atom(`p${at}`)],
      rule: `r${at}x`,
      from: at > 0 ? [at - 1, at - 1] : [],
    }),
  );
  const latex = figuresLatex([{ layout: "tree", steps }], table);
  for (let at = 2; at < steps.length; at++) assert.is(count(latex, `{r${at}x}`), 1);
  const random = new RandomFigures(1);
  for (let round = 0; round < 40; round++) {
    const figure = random.figure(round % 2 ? "tree" : "tableau", 10 + 2 * round, 4, 3);
    const marked = figure.steps.map((step, at) => ({ ...step, line: [`s${at}x`, " ", ...step.line] }));
    const latex = figuresLatex([{ ...figure, steps: marked }], random.table);
    for (const at of marked.keys()) assert.match(latex, `{s${at}x}`);
    for (const [, number] of latex.matchAll(/see part (\d+)/g)) assert.is(count(latex, `Part ${number},`), 1);
    for (const [name] of latex.matchAll(/\\mathcal\{D\}_\{\d+\}/g))
      assert.is(count(latex, `$${name}$ is`), 1);
  }
});

test("a deduction whose lines are too long for a tree is set in Fitch's style", () => {
  const setter = new Setter(new FormulaTable(), { arrows: true });
  const instead: Figure = { layout: "list", steps: [{ line: ["Fitch"], depth: 1, opens: true }] };
  const set = (words: number): string =>
    figureLatex({ layout: "tree", steps: [{ line: ["word ".repeat(words)] }] }, setter, { instead });
  assert.match(set(20), /^\\begin\{prooftree\}/);
  assert.match(set(200), /^\\begin\{align\*\}.*Fitch/s);
});

test("a small model has a picture, in which no arrow or label meets a world", () => {
  const random = new Random(1);
  let drawn = 0;
  for (let round = 0; round < 200; round++) {
    const sizes = Array.from(
      { length: 1 + random.below(5) },
      (): Extent => [2.4 + random.below(3), 2 + random.below(2)],
    );
    const pairs = new Map(
      random
        .some(8, () => [random.below(sizes.length), random.below(sizes.length)])
        .map((pair) => [`${pair.toSorted()}`, pair]),
    );
    const edges = [...pairs.values()].map(([from, to]) => ({
      from,
      to,
      label: round % 2 ? ([0.5, 0.8] as const) : undefined,
    }));
    const placed = layOut({ sizes, clusters: [], edges }, round % 3 === 0, new Budget());
    if (!placed) continue;
    drawn++;
    const boxes = [...placed.worlds, ...placed.routes.flatMap(({ label }) => label ?? [])];
    for (const [at, box] of boxes.entries()) {
      assert.not.ok(boxes.slice(at + 1).some((other) => overlap(box, other, 0)));
      for (const centre of placed.routes.flatMap(samplesOf))
        assert.not.ok(overlap(box, { centre, size: [0, 0] }, -0.01));
    }
  }
  assert.ok(drawn >= 198, `${drawn}`);
});

test("a fragment starts by saying what it shows", () => {
  const said = (formula: string, ...flags: string[]): string =>
    stoup(["prove", formula, "--logic", "K", "--format", "latex", ...flags])
      .stdout.split("\n")
      .slice(3, 6)
      .join("\n");
  assert.match(said("p -> q -> p"), String.raw`The formula $p \to (q \to p)$ is valid in K.`);
  assert.match(
    said("p -> q -> p", "-c", "tableau", "--derivation"),
    String.raw`$p \supset q \supset p$ is valid in K.`,
  );
  assert.match(said("p"), "The formula $p$ is not valid in K.\nA countermodel:");
  assert.match(
    said("p, q |- p"),
    /\$p\$ follows in K from the premises below.*\n.*Premise 1: .*\n.*Premise 2 \(not used\): \$q/,
  );
  assert.match(
    said("p", "--axiom", "q"),
    /does not follow in K from the axiom below.*\n.*Axiom 1 \(at every world\)/,
  );
  assert.match(said("p", "--satisfiable"), "The formula $p$ is satisfiable in K.\nA model:");
  assert.match(said("p, q |-", "--satisfiable"), "The formulas below are together satisfiable in K.");
  for (const own of [[], ["-c", "tableau", "--derivation"]])
    assert.match(
      said("p & ~p", "--satisfiable", ...own),
      String.raw`$p \land \lnot p$ is unsatisfiable in K.`,
    );
});

test("a document loads the packages of its fragments, and none that a name asks for", () => {
  const table = new FormulaTable();
  const line = [table.atom("\\begin{tikzpicture}")];
  const [list, tree] = (["list", "tree"] as const).map((layout) =>
    figuresLatex([{ layout, steps: [{ line, rule: "\\begin{prooftree}" }] }], table),
  );
  assert.is(list.split("\n")[0], "% \\usepackage{amsmath, amssymb}");
  assert.is(latexDocument(`${list}\n${tree}`).split("\n")[1], "\\usepackage{amsmath, amssymb, bussproofs}");
});

test.run();
