import type { Command } from "commander";
import { Budget, DEFAULT_MEMORY_MB, DEFAULT_TIMEOUT_MS, LimitReached } from "../core/budget.js";
import { namedProofs, programOf } from "../oracle/constructive.js";
import { counted } from "../show/amounts.js";
import { Exit, raiseExit } from "./exit.js";
import { readConstructive } from "./input.js";
import { forWriting } from "./limits.js";
import { print } from "./output.js";
import { count, examples, positive } from "./values.js";

export function addProofs(program: Command): void {
  program
    .command("proofs")
    .description("list a formula's normal proofs, smallest first")
    .argument("<formula>", "a formula, a file with one problem, or - for standard input")
    .option("-l, --logic <name>", "IPC, IS4, PLL or a sum of those two; by default the file's, or IS4")
    .option("-n, --limit <count>", "the most to list", count, 20)
    .option("-t, --timeout <seconds>", "for the whole list", positive, DEFAULT_TIMEOUT_MS / 1000)
    .option("--memory <MB>", "for the whole list", positive, DEFAULT_MEMORY_MB)
    .addHelpText(
      "after",
      examples('stoup proofs "p -> p -> p" --logic IPC', 'stoup proofs "(p -> p) -> p -> p" --limit 5'),
    )
    .action(run);
}

async function run(
  argument: string,
  flags: { logic?: string; limit: number; timeout: number; memory: number },
): Promise<void> {
  let listed = 0;
  try {
    const { formula, logic, names, ...options } = await readConstructive(argument, flags);
    const writing = new Budget(forWriting(options));
    for (const proof of namedProofs(formula, logic, options, names)) {
      await print(programOf(proof, writing));
      if (++listed === flags.limit) {
        process.stderr.write(`Stopped after ${counted(listed, "proof")}; --limit sets how many.\n`);
        return;
      }
    }
    process.stderr.write(listed === 0 ? `It has no proof in ${logic}.\n` : "There are no more.\n");
  } catch (error) {
    const cause = error instanceof LimitReached ? error : (error as Error).cause;
    if (!(cause instanceof LimitReached)) throw error;
    process.stderr.write(`Stopped after ${counted(listed, "proof")} (${cause.reason}); there may be more.\n`);
    raiseExit(Exit.Undecided);
  }
}
