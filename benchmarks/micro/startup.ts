/**
 * How long the command takes for a trivial formula, beside Node doing nothing. The two run in turns.
 *
 *   node dist/benchmarks/micro/startup.js
 */

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { compiled } from "../../src/oracle/package.js";
import { medians } from "./medians.js";

const ROUNDS = 61;
const COMMANDS = [
  ["-e", "0"],
  [fileURLToPath(compiled("bin/stoup.cjs")), "prove", "p -> p", "--logic", "IPC"],
];

const [node, stoup] = medians(
  COMMANDS.map((args) => () => execFileSync(process.execPath, args)),
  ROUNDS,
);
console.log(
  `medians: node -e 0 ${node.toFixed(1)} ms, stoup prove ${stoup.toFixed(1)} ms, ${(stoup / node).toFixed(2)} times as long`,
);
