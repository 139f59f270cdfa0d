import { type Command, Option } from "commander";
import { DEFAULT_MEMORY_MB } from "../core/budget.js";
import { derivedRules } from "../oracle/rules.js";
import { findLogic } from "../read/logics/sums.js";
import { ruleLines } from "../show/rules.js";
import { readConstructive } from "./input.js";
import { print } from "./output.js";
import { examples, positive } from "./values.js";

export function addRules(program: Command): void {
  program
    .command("rules")
    .description("show the rules that are derived from a formula")
    .argument("<formula>", "a formula, a file with one problem, or - for standard input")
    .option("-l, --logic <name>", "by default the file's, or IS4")
    .option(
      "--polarised",
      "in a constructive logic, the rules of inverse-derived, which end at shared formulas",
    )
    .addOption(
      new Option("-t, --timeout <seconds>", "for reading it and deriving the rules")
        .argParser(positive)
        .default(Infinity, "none"),
    )
    .option("--memory <MB>", "for the same", positive, DEFAULT_MEMORY_MB)
    .addHelpText(
      "after",
      examples('stoup rules "[](A -> B) -> <>(A -> B)"', 'stoup rules "[](p & q) -> []p | <>r" --logic K'),
    )
    .action(run);
}

async function run(
  argument: string,
  flags: { logic?: string; polarised?: boolean; timeout: number; memory: number },
): Promise<void> {
  const { formula, logic, names: _, ...options } = await readConstructive(argument, flags);
  const rules = derivedRules(formula, logic, { ...options, polarised: flags.polarised });
  if (rules.length === 0)
    process.stderr.write(
      `${findLogic(logic).constructive ? "No hypothesis of this formula can be used" : "This formula has no parts"}, so it has no rules.\n`,
    );
  for (const [index, rule] of rules.entries())
    await print((index > 0 ? "\n" : "") + ruleLines(rule).join("\n"));
}
