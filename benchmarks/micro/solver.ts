/**
 * Our SAT solver beside `minisat`, on the same seeded CNF. Ours logs its proof and does not count.
 *
 *   node dist/benchmarks/micro/solver.js
 */

import { spawnSync } from "node:child_process";
import { RandomFormulas } from "../../problems/generators/random.js";
import { Budget } from "../../src/core/budget.js";
import { ProofLog } from "../../src/search/evidence/log.js";
import { Solver } from "../../src/search/sat/solver.js";
import { columns } from "../../src/show/columns.js";

type Clauses = number[][];

const random = new RandomFormulas(Number(process.argv[2] ?? 1));
const upTo = (count: number): number[] => [...Array(count).keys()];
const uniform = (variables: number, count: number, width: number): Clauses =>
  upTo(count).map(() => upTo(width).map(() => random.below(2 * variables)));

/** Each vertex takes a colour, and the ends of an edge take different ones. */
function colouring(vertices: number, colours: number, edges: readonly number[][]): Clauses {
  const has = (vertex: number, colour: number): number => 2 * (vertex * colours + colour);
  return [
    ...upTo(vertices).map((vertex) => upTo(colours).map((colour) => has(vertex, colour))),
    ...edges.flatMap(([from, to]) =>
      upTo(colours).map((colour) => [has(from, colour) + 1, has(to, colour) + 1]),
    ),
  ];
}

const clique = (size: number): number[][] => upTo(size).flatMap((from) => upTo(from).map((to) => [from, to]));
const graph = (size: number, edges: number): number[][] =>
  upTo(edges)
    .map(() => random.below(size))
    .map((from) => [from, (from + 1 + random.below(size - 1)) % size]);
const parities = (variables: number): Clauses =>
  uniform(variables, variables, 3).flatMap(([a, b, c]) => [
    [a, b, c],
    [a ^ 1, b ^ 1, c],
    [a ^ 1, b, c ^ 1],
    [a, b ^ 1, c ^ 1],
  ]);

const FAMILIES: Record<string, Clauses[]> = {
  "random 3-CNF": upTo(12).map(() => uniform(200, 880, 3)),
  "random 5-CNF": upTo(6).map(() => uniform(55, 1400, 5)),
  pigeonhole: [8, 9].map((pigeons) => colouring(pigeons, pigeons - 1, clique(pigeons))),
  colouring: upTo(8).map(() => colouring(110, 4, graph(110, 510))),
  parity: upTo(10).map(() => parities(170)),
};

function timed(solve: () => boolean): [boolean, number] {
  const started = performance.now();
  return [solve(), performance.now() - started];
}

function race(clauses: Clauses): [ours: number, theirs: number] {
  const variables = 1 + (clauses.flat().reduce((a, b) => Math.max(a, b)) >> 1);
  const lines = clauses.map(
    (clause) => `${clause.map((literal) => ((literal >> 1) + 1) * (literal & 1 ? -1 : 1)).join(" ")} 0\n`,
  );
  const input = `p cnf ${variables} ${lines.length}\n${lines.join("")}`;
  const [expected, theirs] = timed(() => spawnSync("minisat", ["-verb=0"], { input }).status === 10);
  const [answer, ours] = timed(() => {
    const budget = new Budget({ timeoutMs: Infinity });
    const log = new ProofLog(true, budget);
    const solver = new Solver(variables, { learn: log.learn.bind(log) }, budget);
    for (const clause of clauses) solver.addClause(clause, log.cut(clause, []));
    return solver.solve([]) === undefined;
  });
  if (answer !== expected) throw new Error("the solvers disagree, or minisat is not installed");
  return [ours, theirs];
}

const times = Object.entries(FAMILIES).map(([name, all]) => ({ name, races: all.map(race) }));
const rows = [...times, { name: "all", races: times.flatMap(({ races }) => races) }].map(
  ({ name, races }) => {
    const [ours, theirs] = [0, 1].map((side) => races.reduce((sum, each) => sum + each[side], 0));
    return [name, `${races.length}`, ours.toFixed(0), theirs.toFixed(0), (ours / theirs).toFixed(2)];
  },
);
console.log(columns([["family", "instances", "ours, ms", "minisat, ms", "ratio"], ...rows], 1).join("\n"));
