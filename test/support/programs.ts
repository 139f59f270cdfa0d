/** Problems for the lemmas of Coq and Lean, and the terms that their proofs give with no search for a shorter one. */

import type { Asked } from "../../src/core/explanation.js";
import { FormulaTable } from "../../src/core/table.js";
import { programFor } from "../../src/explain/programs/index.js";
import { type Formula, type Options, type Proof, prove } from "../../src/index.js";
import { readProblem } from "../../src/read/given.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { pigeonFormula } from "./cnf.js";
import { Random } from "./random.js";

export interface Case {
  readonly formula: string | Formula;
  readonly logic: string;
  readonly options?: Options;
}

export function problemOf({ formula, logic: name, options = {} }: Case): Asked {
  const [table, logic] = [new FormulaTable(), findLogic(name)];
  return { logic, table, ...readProblem(formula, options, { table, logic }), certify: true };
}

export const resultOf = ({ formula, logic, options }: Case) => prove(formula, logic, options);

export function ownProgram(given: Case) {
  const [problem, proof] = [problemOf(given), resultOf(given).proof as Proof];
  return { problem, proof, program: programFor(problem, proof, false) };
}

/** So many random theorems. With `unless`, none is one of that logic. */
export function theorems(
  logic: string,
  count: number,
  size: number,
  calculus?: string,
  unless?: string,
): Case[] {
  const random = new Random(size);
  const found: Case[] = [];
  while (found.length < count) {
    const { formula, ...lists } = random.problem(logic, size);
    const each = { formula, logic, options: { ...lists, calculus, maxSteps: 20_000 } };
    if (resultOf(each).status !== "valid") continue;
    if (!unless || prove(formula, unless, lists).status === "invalid") found.push(each);
  }
  return found;
}

/** So many theorems of IPC with several premises, which need many cases and share lemmas among them. */
export function entangled(count: number): Case[] {
  const random = new Random(7);
  const formula = (size: number): string => {
    if (size === 0) return random.pick([..."abcdef"]);
    const left = random.below(size);
    return `(${formula(left)} ${random.pick(["&", "|", "|", "->", "->", "<->"])} ${formula(size - 1 - left)})`;
  };
  const found: Case[] = [];
  while (found.length < count) {
    const premises = Array.from({ length: 3 + random.below(8) }, () => formula(1 + random.below(5)));
    const each = { formula: formula(2 + random.below(9)), logic: "IPC", options: { premises } };
    const { proof } = resultOf(each);
    if (proof?.format === "lemmas" && proof.lemmas.length > 60) found.push(each);
  }
  return found;
}

const range = (length: number) => [...Array(length).keys()];

/** Eight pigeons that each avoid a hole, where no two may avoid the same. */
const AVOIDING = [
  ...range(8).map(
    (pigeon) =>
      `~(${range(7)
        .map((hole) => `x${pigeon}_${hole}`)
        .join(" & ")})`,
  ),
  ...range(7).flatMap((hole) =>
    range(8).flatMap((one) => range(one).map((other) => `(x${one}_${hole} | x${other}_${hole})`)),
  ),
].join(" & ");

/** Pigeonholes in which some places are barred, some are written as negations, and some pigeons may escape by `out`. */
export function raggedPigeons(random: Random): string {
  const holes = 6 + random.below(2);
  const places = range(holes + 1).map((pigeon) =>
    range(holes).map((hole) =>
      random.below(12) === 0 ? [] : [`${random.below(4) ? "" : "~"}x${pigeon}_${hole}`],
    ),
  );
  const demands = places.map(
    (own) => `(${[...own.flat(), ...(random.below(3) ? [] : ["out"])].join(" | ")})`,
  );
  const exclusions = range(holes).flatMap((hole) => {
    const rivals = places.flatMap((own) => own[hole]);
    return rivals.flatMap((one, at) => rivals.slice(0, at).map((other) => `~(${one} & ${other})`));
  });
  return `${[...demands, ...exclusions].join(", ")} |- out`;
}

/** Their proofs count: with options on the right, with two pigeons that share some, with options on the left, and classically. */
export const COUNTING: Case[] = [
  { formula: pigeonFormula(7), logic: "IPC" },
  { formula: pigeonFormula(7).replace(/\bx(7|8)\b/g, (_, name) => `x${name - 6}`), logic: "IPC" },
  { formula: `${AVOIDING} -> p`, logic: "IPC" },
  { formula: `p | ~p & ${pigeonFormula(7)}`, logic: "CPC" },
];

// biome-ignore format: a list of words
export const ODD_NAMES = [
  "on(a,b)", "on_a_b", "on a b", "1", "1st", "p1st", "_", "__x", "_x_", "'", "x'", "a.b", "Or.inl", "H", "H1", "Hq", "h", "h1", "hq",
  "A", "A1", "p", "goal", "goal1", "*)", "(*", "(*)", '"', "\\", "-/", "/-", "--", "«x»", "λ", "Σ", "α", "größe", "дождь", "雨", "x₁", "ℕ", "𝔸", "😀",
  "a\u00a0b", "a\u202eb", "a\u2028b", "a\u0085b", "a\tb", "S", "O", "nat", "and", "or", "not", "iff", "And", "Iff", "Not", "absurd", "id", "trivial",
  "this", "rfl", "none", "true", "Lemma", "Proof", "Qed", "exact", "and_comm", "constructor", "__proto__", "x!", "x?",
];
