/** Who runs: built-in calculi, plug-ins and outside provers. */

import { calculi } from "../../calculi/index.js";
import { InputError } from "../../src/core/errors.js";
import { loadCalculus } from "../../src/oracle/plugins.js";
import { type External, readExternals } from "../outside/external.js";
import type { Benchmark } from "./benchmark.js";
import { storedCalculus } from "./results/cells.js";

export interface Contestant {
  /** What its rows may be called. Only the default has several names, since it depends on the logic. */
  readonly names: readonly string[];
  /** How a worker finds the calculus. */
  readonly source?: string;
  readonly external?: External;
}

export async function findContestants(benchmark: Benchmark): Promise<Contestant[]> {
  const builtIn = calculi.map(({ name }) => name);
  const sources = new Set(
    benchmark.calculi?.flatMap((source) => (source === "all" ? builtIn : source === "none" ? [] : [source])),
  );
  const contestants: Contestant[] = benchmark.calculi ? [] : [{ names: builtIn }];
  for (const source of sources) contestants.push({ names: [(await loadCalculus(source)).name], source });
  for (const external of readExternals(benchmark)) contestants.push({ names: [external.name], external });
  const names = contestants.flatMap((contestant) => contestant.names.map(storedCalculus));
  if (names.includes("")) throw new InputError("a calculus or prover has an empty name; its rows need one");
  const repeated = names.find((name, at) => names.indexOf(name) < at);
  if (repeated)
    throw new InputError(`two calculi or provers are called ${repeated}; their rows could not be told apart`);
  if (contestants.length === 0)
    throw new InputError("there is nothing to run; name a calculus or an --external prover");
  return contestants;
}
