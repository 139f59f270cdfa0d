import type { Command } from "commander";
import { DEFAULT_MEMORY_MB } from "../core/budget.js";
import { derivedRules } from "../oracle/constructive.js";
import { ruleLines } from "../show/rules.js";
import { readConstructive } from "./input.js";
import { print } from "./output.js";
import { examples, positive } from "./values.js";

export function addRules(program: Command): void {
  program
    .command("rules")
    .description("show the rules that are derived from a formula")
    .argument("<formula>", "a formula, a file with one problem, or - for standard input")
    .option("-l, --logic <name>", "IPC, IS4 or PLL; by default the file's, or IS4")
    .option("-t, --timeout <seconds>", "for reading it and deriving the rules", positive, Infinity)
    .option("--memory <MB>", "for the same", positive, DEFAULT_MEMORY_MB)
    .addHelpText("after", examples('stoup rules "[](A -> B) -> <>(A -> B)"'))
    .action(run);
}

async function run(
  argument: string,
  flags: { logic?: string; timeout: number; memory: number },
): Promise<void> {
  const { formula, logic, ...options } = await readConstructive(argument, flags);
  const rules = derivedRules(formula, logic, options);
  if (rules.length === 0)
    process.stderr.write("No hypothesis of this formula can be used, so it has no rules.\n");
  for (const [index, rule] of rules.entries())
    await print((index > 0 ? "\n" : "") + ruleLines(rule, index + 1).join("\n"));
}
