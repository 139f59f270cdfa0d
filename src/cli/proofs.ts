import type { Command } from "commander";
import { DEFAULT_TIMEOUT_MS, LimitReached } from "../core/budget.js";
import { proofs, showTerm } from "../oracle/constructive.js";
import { counted } from "../show/amounts.js";
import { Exit, raiseExit } from "./exit.js";
import { readConstructive } from "./input.js";
import { print } from "./output.js";
import { count, examples, positive } from "./values.js";

export function addProofs(program: Command): void {
  program
    .command("proofs")
    .description("list a formula's normal proofs, smallest first")
    .argument("<formula>", "a formula, a file with one problem, or - for standard input")
    .option("-l, --logic <name>", "IPC, IS4 or PLL; by default the file's, or IS4")
    .option("-n, --limit <count>", "the most to list", count, 20)
    .option("-t, --timeout <seconds>", "for the whole list", positive, DEFAULT_TIMEOUT_MS / 1000)
    .addHelpText(
      "after",
      examples('stoup proofs "p -> p -> p" --logic IPC', 'stoup proofs "(p -> p) -> p -> p" --limit 5'),
    )
    .action(run);
}

async function run(
  argument: string,
  flags: { logic?: string; limit: number; timeout: number },
): Promise<void> {
  const { formula, logic, ...options } = await readConstructive(argument, flags.logic);
  let listed = 0;
  try {
    for (const proof of proofs(formula, logic, { ...options, timeoutMs: 1000 * flags.timeout })) {
      await print(showTerm(proof));
      if (++listed === flags.limit) {
        process.stderr.write(`Stopped after ${counted(listed, "proof")}; --limit sets how many.\n`);
        return;
      }
    }
    process.stderr.write(listed === 0 ? `It has no proof in ${logic}.\n` : "There are no more.\n");
  } catch (error) {
    const { cause } = error as Error;
    if (!(cause instanceof LimitReached)) throw error;
    process.stderr.write(`Stopped after ${counted(listed, "proof")} (${cause.reason}); there may be more.\n`);
    raiseExit(Exit.Undecided);
  }
}
