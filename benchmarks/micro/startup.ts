/**
 * How long the command takes for a trivial formula, beside Node doing nothing. The two run in turns.
 *
 *   node dist/benchmarks/micro/startup.js
 */

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { compiled } from "../../src/oracle/package.js";

const ROUNDS = 61;
const COMMANDS = [
  ["-e", "0"],
  [fileURLToPath(compiled("bin/stoup.cjs")), "prove", "p -> p", "--logic", "IPC"],
];

const rounds = Array.from({ length: ROUNDS }, () =>
  COMMANDS.map((args) => {
    const started = performance.now();
    execFileSync(process.execPath, args);
    return performance.now() - started;
  }),
);
const [node, stoup] = [0, 1].map(
  (side) => rounds.map((round) => round[side]).sort((a, b) => a - b)[ROUNDS >> 1],
);
console.log(
  `medians: node -e 0 ${node.toFixed(1)} ms, stoup prove ${stoup.toFixed(1)} ms, ${(stoup / node).toFixed(2)} times as long`,
);
