/**
 * How long each format takes to read a text of the given size, and one of ten times that. The text repeats one
 * clause with new atoms. Each time is the best of three.
 *
 *   node dist/benchmarks/micro/reading.js MEGABYTES
 */

import { FormulaTable } from "../../src/core/table.js";
import { type FormatName, problemFile } from "../../src/read/entry.js";
import { loadFormats } from "../../src/read/formats.js";
import { columns } from "../../src/show/columns.js";

const ROUNDS = 3;
/** Atoms are numbered from here, so that they are as long in the short text as in the long one. */
const FIRST_ATOM = 10_000_000;

/** What a text starts with, its clause with A, B and C for atoms, and what it ends with. */
const TEXTS: readonly (readonly [label: string, FormatName, head: string, clause: string, tail: string])[] = [
  ["plain", "plain", "", "([]A -> ~B | <>C) & ", "true"],
  ["list", "list", "formula\n", "([]A -> ~B | <>C)\n", ""],
  ["LWB", "lwb", "benchmark formulas k\nbegin\n1: ", "(box A -> ~B v dia C) & ", "true\nend\n"],
  ["NXF", "tptp", "", "tff(a, axiom, [.] A => (~B | <.> C)).\n", ""],
  ["InToHyLo", "intohylo", "begin\n", "([r1]A -> ~B | <r1>C) & ", "true\nend\n"],
  ["Spartacus", "spartacus", "", "([r1]A -> ~B | <r1>C) & ", "1"],
  ["KSP", "ksp", "sos(formulas).\n", "([]A -> ~B | <>C).\n", "end_of_list.\n"],
  ["CEGARBox", "cegarbox", "", "([]A => ~B | <>C) & ", "$true"],
  ["Coq, one goal", "coq", "Goal ", "(A -> ~B \\/ C) /\\ ", "True."],
  ["Coq, many", "coq", "", "Goal forall A : Prop, A -> ~B \\/ C. Proof. tauto. Qed.\n", ""],
  ["Lean, one goal", "lean", "example : ", "(A → ¬B ∨ C) ∧ ", "True"],
  ["Lean, many", "lean", "", "variable (A : Prop)\nexample : A → ¬B ∨ C := by simp\n", ""],
];

const megabytes = Number(process.argv[2]);
if (!(megabytes > 0)) throw new Error("give the size in megabytes");
const formats = await loadFormats();

function seconds([, name, head, clause, tail]: (typeof TEXTS)[number], bytes: number): string {
  const filled = (at: number): string =>
    clause.replace(/\b[ABC]\b/g, (letter) => `p${FIRST_ATOM + at + "ABC".indexOf(letter)}`);
  const clauses = Array.from({ length: bytes / Buffer.byteLength(filled(0)) }, (_, at) => filled(at));
  const file = problemFile(head + clauses.join("") + tail, "text");
  const times = Array.from({ length: ROUNDS }, () => {
    const started = performance.now();
    for (const entry of formats[name].entries(file)) formats[name].read(entry, { table: new FormulaTable() });
    return performance.now() - started;
  });
  return `${(Math.min(...times) / 1000).toFixed(2)} s`;
}

const sizes = [megabytes, 10 * megabytes];
const rows = TEXTS.map((text) => [text[0], ...sizes.map((size) => seconds(text, size * 1e6))]);
console.log(columns([["format", ...sizes.map((size) => `${size} MB`)], ...rows], 1).join("\n"));
