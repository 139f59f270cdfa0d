/** Small scripts that stand in for outside provers. */

import { save, stoup } from "./command.js";

/** The option for a prover in JavaScript. */
export const prover = (name: string, code: string, file = "{tptp}") => [
  "--external",
  `${name}="${process.execPath}" ${save(`${name}.cjs`, `const fs = require("fs"); ${code}`)} ${file}`,
];

/** The tests may need no program but Node and the shell. */
const SLEEP = `sleep() { "${process.execPath}" -e "setTimeout(() => {}, 1000 * $1)"; }\n`;

/** The option for one in the shell's language, which starts much sooner. */
export const script = (name: string, code: string, file = "{tptp}") => [
  "--external",
  `${name}=/bin/sh ${save(`${name}.sh`, SLEEP + code)} ${file}`,
];

export const run = (out: string, ...args: string[]) => stoup(["bench", "-c", "none", "-o", out, ...args]);

/** The arguments for one small problem. */
export const PROBLEM = [save("p.txt", "p"), "-l", "K"];
