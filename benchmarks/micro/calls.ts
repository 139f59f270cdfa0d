/**
 * What one checked call of `prove` costs, beside the floor for any prover that is a separate program: starting
 * /bin/true and waiting for it. The two are measured in turns, after a warm-up.
 *
 *   node dist/benchmarks/micro/calls.js LIST.tsv…
 */

import { spawnSync } from "node:child_process";
import { prove } from "../../src/oracle/prove.js";
import { readText } from "../../src/read/disk/file.js";
import { problemFile } from "../../src/read/entry.js";
import { list } from "../../src/read/tables/list.js";

const WARM_UP_ROUNDS = 10;
const ROUNDS = 21;
const SPAWNS = 50;

const problems = process.argv
  .slice(2)
  .flatMap((path) => [...list.entries(problemFile(readText(path), path))]);
if (problems.length === 0) throw new Error("give one or more lists of problems");

function microsecondsEach(count: number, run: () => void): number {
  const started = performance.now();
  run();
  return (1000 * (performance.now() - started)) / count;
}

function proveAll(): void {
  for (const { text, logic } of problems) {
    if (!prove(text, logic as string).checked) throw new Error(`no checked answer for ${text}`);
  }
}

function spawnSome(): void {
  for (let count = 0; count < SPAWNS; count++) spawnSync("/bin/true");
}

const first = microsecondsEach(problems.length, proveAll);
for (let round = 1; round < WARM_UP_ROUNDS; round++) proveAll();
const rounds = Array.from({ length: ROUNDS }, () => [
  microsecondsEach(problems.length, proveAll),
  microsecondsEach(SPAWNS, spawnSome),
]);
const [call, spawn] = [0, 1].map((side) => rounds.reduce((sum, round) => sum + round[side], 0) / ROUNDS);
console.log(
  `${problems.length} problems: ${call.toFixed(1)} µs a call, and ${first.toFixed(0)} µs in the first round`,
);
console.log(`/bin/true: ${spawn.toFixed(0)} µs, or ${(spawn / call).toFixed(1)} calls`);
