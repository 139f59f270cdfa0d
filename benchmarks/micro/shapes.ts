/**
 * How the time grows on long, thin problems, from one size to ten times that. The two sizes are measured in turns.
 *
 *   node dist/benchmarks/micro/shapes.js
 */

import { RandomFormulas } from "../../problems/generators/random.js";
import type { Pair } from "../../src/core/evidence.js";
import { check } from "../../src/oracle/check.js";
import { prove } from "../../src/oracle/prove.js";
import { columns } from "../../src/show/columns.js";
import { medians } from "./medians.js";

const ROUNDS = 3;
const BELIEF = "S5(a) + KD45(b) + subsuming(b,a) + transitive(a,b,b)";

/** Gives whether it ended with checked evidence. */
type Job = () => boolean;

const times = <T>(count: number, make: (at: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at));
const proving =
  (formula: string, logic: string): Job =>
  () =>
    prove(formula, logic).checked;
const agents = (size: number): string => times(size, (at) => `[a${at}]`).join("");

const alternating = (size: number): Job =>
  proving(`${"[]<>".repeat(size)}p -> ${"[]<>".repeat(size)}q`, "KD45");
const chain =
  (logic: string) =>
  (size: number): Job =>
    proving(`${"[]".repeat(size)}(p & q) -> ${"[]".repeat(size)}p`, logic);
const nested =
  (logic: string) =>
  (size: number): Job =>
    proving(`${agents(size)}p`, logic);
// A new text each time, since a logic is analysed once.
let sums = 0;
const sum =
  (size: number): Job =>
  () =>
    prove(`${agents(size)}p -> p`, `KD(b${sums++}) + ${times(size, (at) => `S5(a${at})`).join(" + ")}`)
      .checked;

function checking(size: number): Job {
  const pairs = times(size, (world): Pair => [world, Math.min(world + 1, size - 1)]);
  const countermodel = { worlds: times(size, (): string[] => []), access: { a: pairs, b: pairs } };
  return () => check("[b][a]p", BELIEF, { countermodel }).ok;
}

const SHAPES: [name: string, size: number, job: (size: number) => Job][] = [
  ["([]<>)ⁿp -> ([]<>)ⁿq in KD45", 1000, alternating],
  ...["K", "IS4", "KT"].map((logic): (typeof SHAPES)[number] => [
    `[]ⁿ(p & q) -> []ⁿp in ${logic}`,
    1000,
    chain(logic),
  ]),
  ...["KD45", "S5"].map((logic): (typeof SHAPES)[number] => [`[a₁]…[aₙ]p in ${logic}`, 1000, nested(logic)]),
  ["[a₁]…[aₙ]p -> p in S5(a₁) + … + S5(aₙ)", 1000, sum],
  ["checking a chain of n worlds, in knowledge with belief", 10_000, checking],
];

/** The median of each job, in milliseconds, after a round to warm up. */
function warmMedians(jobs: readonly Job[], rounds: number): number[] {
  const checked = jobs.map((job) => (): void => {
    if (!job()) throw new Error("an answer was not checked");
  });
  for (const job of checked) job();
  return medians(checked, rounds);
}

const rows = SHAPES.map(([name, size, job]) => {
  const [small, large] = warmMedians([job(size), job(10 * size)], ROUNDS);
  return [name, `${size}`, small.toFixed(0), large.toFixed(0), (large / small).toFixed(1)];
});
console.log(columns([["shape", "n", "ms at n", "ms at 10n", "growth"], ...rows], 1).join("\n"));

const random = new RandomFormulas(1);
const formulas = times(500, () => random.formula("S5", 40));
const [named, spelt] = warmMedians(
  ["S5", "serial + symmetric + transitive"].map(
    (logic) => () => formulas.every((each) => prove(each, logic).checked),
  ),
  7 * ROUNDS,
);
console.log(`serial + symmetric + transitive takes ${(spelt / named).toFixed(2)} times as long as S5`);
