/**
 * What a checked question to a theory costs, beside `prove` with the same axioms and beside a theory of ten times as
 * many. The three are measured in turns, on goals from all over the theory. Then the heap over a million calls.
 *
 *   node --expose-gc dist/benchmarks/micro/theory.js
 */

import type { Result } from "../../src/core/result.js";
import { prove } from "../../src/oracle/prove.js";
import { type Theory, theory } from "../../src/oracle/theory/index.js";
import { columns } from "../../src/show/columns.js";
import { medians } from "./medians.js";

const SIZE = 3000;
const ROUNDS = 15;
const GOALS = 200;
const CALLS = 1_000_000;

type Text = (at: number) => string;

/** Its atoms are the same at any size, so each occurs ten times as often in ten times the axioms. */
const crowded: Text = (i) => `role${i % 53} & team${i % 59} -> right${i % 61}`;

// biome-ignore format: one shape a line
const SHAPES: [logic: string, axiom: Text, goal: Text][] = [
  ["IPC", (i) => `p${i} -> p${i + 1}`, (i) => `p${i} -> p${i + 3}`],
  ["IPC", (i) => `p${i} -> q${i} | p${i + 1}`, (i) => `p${i} & ~q${i} -> q${i + 1} | p${i + 2}`],
  ["IPC", (i) => `(p${i} -> q${i}) -> p${i + 1}`, (i) => `q${i} -> p${i + 1}`],
  ["IPC", (i) => `staff & key${i} -> room${i}`, (i) => `staff -> key${i} -> room${i}`],
  ["IPC", crowded, crowded],
  ["S4", (i) => `[](p${i} -> p${i + 1})`, (i) => `[]p${i} -> []p${i + 3}`],
  ["S4", (i) => `p${i} -> <>p${i + 1}`, (i) => `p${i} -> <>p${i + 3}`],
  ["S4", (i) => `<>p${i} | []q${i}`, (i) => `[]~p${i} -> q${i}`],
  ["S4", (i) => `<>p${i} & <>~p${i}`, (i) => `[]<>p${i}`],
];

function expect(status: string, result: Result): Result {
  if (result.status !== status || !result.checked) throw new Error(`no checked answer ${status}`);
  return result;
}

const axiomsOf = (axiom: Text, count: number): string[] =>
  Array.from({ length: count }, (_, at) => axiom(at));

const rows = SHAPES.map(([logic, axiom, goal]) => {
  const axioms = axiomsOf(axiom, SIZE);
  const [few, many] = [axioms, axiomsOf(axiom, 10 * SIZE)].map((all) => theory(logic, all));
  const ask = (kept: Theory): (() => void) => {
    const goals = Array.from({ length: GOALS }, (_, at) => goal((at * kept.size) / GOALS));
    return () => {
      for (const each of goals) expect("valid", kept.prove(each));
    };
  };
  const unrelated = (): Result => expect("invalid", few.prove("z | (z -> y) -> y"));
  const [plain, small, large, defining, refuting] = medians(
    [
      () => expect("valid", prove(goal(SIZE / 2), logic, { axioms })),
      ask(few),
      ask(many),
      () => theory(logic, axioms),
      unrelated,
    ],
    ROUNDS,
  );
  return [
    logic,
    axiom(1),
    `${plain.toFixed(1)} ms`,
    `${((1000 * small) / GOALS).toFixed(0)} µs`,
    `${((plain * GOALS) / small).toFixed(0)}×`,
    `${(large / small).toFixed(2)}×`,
    `${defining.toFixed(0)} ms`,
    `${refuting.toFixed(1)} ms`,
    `${unrelated().countermodel?.worlds.length}`,
  ];
});
const heading = ["logic", "axioms", "prove", "theory", "faster", "at 10×", "defining", "unrelated", "worlds"];
console.log(columns([heading, ...rows]).join("\n"));

const kept = theory("IPC", axiomsOf(SHAPES[0][1], SIZE));
for (let call = 1; call <= CALLS; call++) {
  const start = call % 2500;
  // Each has a new atom. Half are invalid, and one in a thousand has a lemma to keep.
  if (call % 2 === 1) expect("invalid", kept.prove(`a${call} -> p${start}`));
  else if (call % 1000 > 0) expect("valid", kept.prove(`a${call} & p${start} -> p${start + 2}`));
  else expect("valid", kept.prove(`a${call} & p${call / 1000} -> p${call / 1000 + 150}`));
  if (call % (CALLS / 5) !== 0) continue;
  globalThis.gc?.();
  console.log(`${call} calls: ${(process.memoryUsage().heapUsed / 2 ** 20).toFixed(1)} MB on the heap`);
}
