import { CommanderError } from "commander";
import { InputError } from "../core/errors.js";
import { version } from "../oracle/package.js";
import { Program } from "./arguments.js";
import { addBench } from "./bench.js";
import { addCalculi } from "./calculi.js";
import { addCheck } from "./check.js";
import { addCompare } from "./compare.js";
import { Exit, raiseExit, report } from "./exit.js";
import { addGenerate } from "./generate.js";
import { addLogics } from "./logics.js";
import { addPlayground } from "./playground.js";
import { addProofs } from "./proofs.js";
import { addProve } from "./prove.js";
import { addRules } from "./rules.js";
import { addServe } from "./serve.js";
import { examples } from "./values.js";

const STATUSES = `

Exit status:
  0  decided
  1  unknown, rejected evidence, or a benchmark with a wrong or failed run
  2  bad input or usage
  3  internal error`;

// Node exits with 0 when nothing is left to wait for, and a plug-in may call `process.exit`. Neither is an answer.
let isFinished = false;
process.on("exit", (status) => {
  if (!isFinished && status === 0) report(new Error("the command ended before its work was done"));
});

// A reader that has seen enough, as `head` has, is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") report(new InputError(`the output cannot be written: ${error.message}`));
  isFinished = true;
  process.exit();
});

const program = new Program("stoup")
  .description("A prover for propositional intuitionistic and modal logics that checks every answer.")
  .version(version())
  .exitOverride()
  .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, "stoup:")) })
  .addHelpText(
    "after",
    examples(
      'stoup prove "[](p -> q) -> <>p -> <>q" --logic IS4',
      'stoup prove "p | ~p" --logic IPC --format json | stoup check -',
      "stoup bench --out run.csv",
    ) + STATUSES,
  );
for (const add of [
  addProve,
  addCheck,
  addProofs,
  addRules,
  addBench,
  addCompare,
  addGenerate,
  addServe,
  addPlayground,
  addLogics,
  addCalculi,
])
  add(program);

program
  .parseAsync()
  .catch((error: unknown) => {
    if (!(error instanceof CommanderError)) report(error);
    else if (error.exitCode !== 0) raiseExit(Exit.BadInput);
  })
  .finally(() => {
    isFinished = true;
  });
