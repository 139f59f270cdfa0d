/** All LaTeX compiles and fits the page, whatever the names in it. */

import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LOGICS } from "../../src/core/logics.js";
import { quoted } from "../../src/core/names.js";
import { FormulaTable } from "../../src/core/table.js";
import { calculi, type Formula, prove } from "../../src/index.js";
import { Unsupported } from "../../src/oracle/call.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { glyphOf, word } from "../../src/show/latex/characters.js";
import { fragmentOf, latexDocument } from "../../src/show/latex/document.js";
import { figuresLatex } from "../../src/show/latex/figures.js";
import { SCRIPT } from "../../src/show/latex/lines.js";
import { Names } from "../../src/show/latex/names.js";
import { pigeonFormula } from "../support/cnf.js";
import { load, save, scratch, stoup } from "../support/command.js";
import { NAMES, ODD_LABELS, RandomFigures, range, renamed } from "../support/latex.js";
import { Random } from "../support/random.js";

const SEED = 1;
const SETTINGS = [
  ["pdflatex", "10pt"],
  ["pdflatex", "11pt"],
  ["pdflatex", "12pt"],
  ["lualatex", "10pt"],
];

/** What the log has of errors, missing characters and overfull boxes. */
function faultsOf(document: string, [engine, size]: string[] = SETTINGS[0]): string[] {
  save("all.tex", document.replace("\\documentclass", `\\documentclass[${size}]`));
  const { status, error } = spawnSync(
    engine,
    ["-draftmode", "-interaction=batchmode", "-no-shell-escape", "all.tex"],
    { cwd: scratch },
  );
  if (error) throw error;
  const faults =
    load("all.log").match(/^(?:!|Missing character|Overfull|LaTeX Warning: Command).*(?:\n.*){0,3}/gm) ?? [];
  return status === 0 ? faults : [...faults, `${engine} ended with ${status}`];
}

function compiles(fragments: readonly string[], parts: readonly string[]): void {
  const document = latexDocument(fragments.join("\n"));
  assert.equal(document.match(/.{0,40}[^\n -~].{0,40}/)?.[0], undefined);
  for (const setting of SETTINGS) assert.equal(faultsOf(document, setting).slice(0, 3), [], `${setting}`);
  for (const part of parts) assert.ok(document.includes(part), part);
}

test("the check finds an error, a missing character and a box that is too wide or too tall", () => {
  const long = "p \\land ".repeat(30);
  for (const [body, fault] of [
    ["α", "! LaTeX Error: Unicode character"],
    ["\\symbol{200}", "Missing character"],
    [`\\begin{prooftree}\\AxiomC{$${long}$}\\end{prooftree}`, "Overfull \\hbox"],
    [`\\begin{align*}1. & ${long}\\end{align*}`, "Overfull \\hbox"],
    ["\\begin{center}\\begin{picture}(400,10)\\end{picture}\\end{center}", "Overfull \\hbox"],
    ["\\begin{tikzpicture}\\draw (0,0) -- (0,25);\\end{tikzpicture}", "Overfull \\vbox"],
  ])
    assert.match(faultsOf(latexDocument(fragmentOf(body)))[0] ?? "", fault);
});

test("no character and no name is wider than it is taken to be", () => {
  const characters = [range(0x20, 0x52f), range(0x1d00, 0x2c7f), range(0x1d400, 0x1d7ff)].flat();
  const chunks = [
    ...characters.flatMap((character) =>
      ["\\textit", "\\textrm"].flatMap((font) => {
        const glyph = glyphOf(character, font);
        return glyph ? word([glyph], font) : [];
      }),
    ),
    ...[...NAMES, ...range(0x41, 0x7a)].map((name) => new Names(new FormulaTable()).of(name)),
  ];
  assert.ok(chunks.length > 2500);
  const boxes = [...new Map(chunks.map(({ tex, width }) => [tex, width]))].map(
    ([tex, width]) =>
      `\\setbox0\\hbox to ${(1.025 * width).toFixed(3)}em{$${tex}$\\hfil}\\setbox0\\hbox to ${(1.025 * SCRIPT * width + 0.05).toFixed(3)}em{$\\scriptstyle ${tex}$\\hfil}`,
  );
  compiles([fragmentOf(boxes.join("\n"))], ["\\stoupcyr", "\\mathfrak", "\\H{o}"]);
});

test("figures of every layout, size and shape fit the page", () => {
  const random = new RandomFigures(SEED);
  const shapes = [
    [6, 1, 2],
    [6, 4, 2],
    [25, 5, 3],
    [60, 3, 1],
    [20, 12, 8],
    [8, 70, 3],
    [3, 500, 2],
    [90, 3, 2],
  ];
  const fragments = (["tree", "tableau", "list", "matrix", "notes"] as const).flatMap((layout) =>
    shapes.map(([count, size, width]) =>
      figuresLatex([random.figure(layout, count, size, width)], random.table),
    ),
  );
  const line = [random.table.atom("ᾄỆ")];
  const tall = Array.from({ length: 60 }, (_, at) => ({ line, rule: "r", from: at > 0 ? [at - 1] : [] }));
  fragments.push(figuresLatex([{ layout: "tree", steps: tall }], random.table));
  compiles(fragments, [
    "\\mathcal{D}",
    "\\noLine",
    "see part",
    "\\line(-",
    "\\makebox",
    "\\rlap{\\kern-",
    "\\left[",
    "\\ldots",
    "stands for",
  ]);
});

/** A valid and an invalid random problem of the logic, some with odd names or long formulas, explained or in a calculus. */
function answers(random: Random, logic: string, calculus?: string): string[] {
  const found = new Map<string, string>();
  const isIndexed = findLogic(logic).indexed;
  for (let tries = 0; tries < 40 && found.size < 2; tries++) {
    const names = new Map(["p", "q", "c"].map((name) => [name, random.below(2) ? name : random.pick(NAMES)]));
    const odd = (formula: Formula): Formula => renamed(formula, (name) => names.get(name) ?? name);
    const modalities = isIndexed && random.below(2) ? ["a", "b", "c"] : ["1"];
    const { formula, premises, axioms } = random.problem(logic, random.pick([6, 12, 30]), modalities);
    const options = { premises: premises.map(odd), axioms: axioms.map(odd), calculus, maxSteps: 2000 };
    try {
      const result = prove(odd(formula), logic, { ...options, derivation: !!calculus, explain: !calculus });
      const shown = result.derivation ?? result.explanation;
      if (shown) found.set(result.status, shown.latex);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
    }
  }
  return [...found.values()];
}

test("the derivations of all calculi compile", () => {
  const random = new Random(SEED);
  const fragments = calculi.flatMap(({ name }) =>
    ["IPC", "IS4", "PLL", "S4", "KD45(a) + subsuming(b,a)"].flatMap((logic) => answers(random, logic, name)),
  );
  const { derivation } = prove("(t -> [|- p]) -> [t |- p] -> t -> [|- p]", "IS4", {
    calculus: "two-level",
    derivation: true,
  });
  compiles(
    [...fragments, derivation?.latex ?? ""],
    ["prooftree", "align*", "picture", "\\triangleright", "\\mapsto", "\\supset", "two-level"],
  );
});

const numbered = (count: number, make: (at: number) => string, sign: string): string =>
  `(${Array.from({ length: count }, (_, at) => make(at)).join(sign)})`;
/** That there are so many worlds which differ in their atoms. */
const apart = (count: number): string =>
  numbered(
    count,
    (at) => `<>${numbered(count, (other) => `${at === other ? "" : "~"}p${other}`, " & ")}`,
    " & ",
  );

test("the explanations of all logics compile", () => {
  const random = new Random(SEED);
  const logics = [...LOGICS.map(({ name }) => name), "IS4(a) + CK(b)", random.sum(["a", "b"])];
  const long = numbered(30, (at) => `a${at}`, " & ");
  const given = [
    ["IPC", `(${long} -> r) -> (q -> ${long}) -> ${long} | q -> ~~(r & ${long})`],
    ["IPC", pigeonFormula(5)],
    ["IPC", `${numbered(40, (at) => `p${at} -> p${at + 1}`, ", ").slice(1, -1)} |- p0 -> p35`],
    ["K", `${"[]".repeat(300)}p -> ${"[]".repeat(300)}(p | q)`],
    ["K", `~${apart(20)}`],
    ["S5", `~${apart(6)}`],
    ["K", "[a]p & [a]+(p -> [a]p) -> [a]+p"],
    ["IS4", "~<>false"],
    ["IS4", "<>(p | q) -> <>p | <>q"],
    ["MPC", "false -> p"],
    ...NAMES.filter((_, at) => at % 6 === SEED % 6)
      .map(quoted)
      .flatMap((name) => [
        [`S5(${name}) + subsuming(b,${name})`, `[${name}]${name} -> [b]<-${name}>${name} & [b,${name}]+p`],
        [`S4(${name}) + subsuming(b,${name})`, `[${name}]p -> [b][${name}]p`],
        [`IS4(${name})`, `[${name}]p |- [${name}][${name}]p`],
      ]),
  ];
  compiles(
    [
      ...logics.flatMap((logic) => answers(random, logic)),
      ...given.map(
        ([logic, formula]) => prove(formula, logic, { explain: true }).explanation?.latex ?? "\\missing",
      ),
    ],
    [
      "natural deduction",
      "closed tableau",
      "sequent calculus",
      "main steps",
      "As a program",
      "not used",
      "dotted",
      "dashed",
      "fill=black",
      "stands before",
      "\\leftrightarrow",
    ],
  );
});

test("the names of premises and axioms compile, and fit the page", () => {
  const fragments = ODD_LABELS.flatMap((name, at) => {
    const given = { premises: { [name]: "[]p | []p & r" }, axioms: { [name]: "p -> q" } };
    const logic = ["IS4", "K", "CK"][at % 3];
    const logics = name.length > 30 ? ["IS4", "K", "CK"] : [logic];
    return [...logics.map((each) => ["[]q", each]), ["s", logic]].map(
      ([formula, each]) =>
        prove(formula, each, { ...given, explain: true }).explanation?.latex ?? "\\missing",
    );
  });
  compiles(fragments, ["Axiom constructor", "As a program"]);
});

test("proofs are input with the three packages that they name, and --standalone is a whole document", () => {
  const latex = (...args: string[]): string => stoup(["prove", ...args, "--format", "latex"]).stdout;
  save("one.tex", latex("дождь -> '<img onerror=…>' -> дождь", "--logic", "IPC"));
  save("two.tex", latex("<>(да | φ) & []~да & []~φ", "--logic", "K", "--satisfiable"));
  const body = "\\input{one}\\input{two}\\input{one}";
  const paper = `\\documentclass{article}\\usepackage{amsmath, amssymb, bussproofs}\\begin{document}${body}\\end{document}`;
  assert.equal(faultsOf(paper), []);
  assert.equal(faultsOf(latex("p | ~p", "--logic", "IPC", "--standalone")), []);
});

test.run();
