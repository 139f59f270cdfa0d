import { type Command, Option } from "commander";
import { calculi } from "../../calculi/index.js";
import { DEFAULT_MEMORY_MB, DEFAULT_TIMEOUT_MS } from "../core/budget.js";
import { type Problem, subformulasOf } from "../core/calculus.js";
import { InputError, naming } from "../core/errors.js";
import { FormulaTable } from "../core/table.js";
import type { Options } from "../oracle/options.js";
import { loadCalculus } from "../oracle/plugins.js";
import { decide } from "../oracle/prove.js";
import type { Entry, Filed, FormatName } from "../read/entry.js";
import { doubtsOfLogic, settleLogic } from "../read/logics/settle.js";
import { findLogic } from "../read/logics/sums.js";
import { readerOf } from "../read/question.js";
import { askingForModel, doubting, within } from "../read/statement.js";
import { answerLine } from "../show/result.js";
import { szsStatus } from "../show/szs.js";
import { Exit, raiseExit, report, warn } from "./exit.js";
import { type Answer, FORMATS, type Format, written } from "./formats.js";
import { type Input, readAxiomFiles, readProblems } from "./input.js";
import { print } from "./output.js";
import { count, examples, inputOption, positive, repeated } from "./values.js";

interface Flags {
  logic?: string;
  calculus?: string;
  premise?: string[];
  axiom?: string[];
  axioms?: string[];
  input?: FormatName;
  satisfiable?: boolean;
  timeout: number;
  maxSteps?: number;
  memory: number;
  certify: boolean;
  minimise?: boolean;
  format: Format;
}

export function addProve(program: Command): void {
  program
    .command("prove")
    .description("decide a formula, or each problem of a file")
    .argument("<formula>", "a formula, a statement of Coq or Lean, a file, or - for standard input")
    .option("-l, --logic <name>", "the logic, unless the file states it; see stoup logics")
    .option("-c, --calculus <name>", "a calculus or the path of a module; see stoup calculi")
    .option("--premise <formula>", "a formula that holds here; may be repeated", repeated)
    .option("--axiom <formula>", "a formula that holds in every world; may be repeated", repeated)
    .option(
      "--axioms <file>",
      "such formulas, a line each or as a problem file with only axioms; may be repeated",
      repeated,
    )
    .option("--satisfiable", "ask whether it has a model, in place of whether it is valid")
    .addOption(inputOption())
    .option("-t, --timeout <seconds>", "for each problem", positive, DEFAULT_TIMEOUT_MS / 1000)
    .option("--max-steps <count>", "a limit that is the same on every machine", count)
    .option("--memory <MB>", "for the search and its evidence", positive, DEFAULT_MEMORY_MB)
    .option("--no-certify", "answer without evidence, unchecked")
    .option("--minimise", "shrink a countermodel in json and szs too")
    .option("--no-minimise", "leave it as it was found")
    .addOption(new Option("-f, --format <format>", "of the answer").choices(FORMATS).default("text"))
    .addHelpText(
      "after",
      examples(
        'stoup prove "p | ~p" --logic IPC',
        'stoup prove "[](p -> q), <>p |- <>q" --logic IS4',
        'stoup prove "[a][b]p" --axiom p --logic K',
        'stoup prove "<>p & []~p" --logic K --satisfiable',
        'stoup prove "Goal forall A B : Prop, A -> B -> A." --logic IPC',
        'stoup prove "<>p -> []<>p" --logic S4 --format svg > model.svg',
        "stoup prove problem.p --logic IPC --format json > answer.json",
      ),
    )
    .action(run);
}

async function run(argument: string, flags: Flags): Promise<void> {
  if (flags.logic !== undefined) findLogic(flags.logic);
  // Warnings about the logic and the added formulas would come with every problem.
  const told = new Set<string>();
  const tell = (message: string): void => {
    if (!told.has(message)) warn(message);
    told.add(message);
  };
  for (const { message } of doubtsOfLogic(flags.logic ?? "")) tell(message);
  if ([argument, ...(flags.axioms ?? [])].filter((path) => path === "-").length > 1)
    throw new InputError("standard input can be read only once; name a file for --axioms");
  const options: Options = {
    calculus: flags.calculus === undefined ? undefined : await loadCalculus(flags.calculus),
    premises: flags.premise,
    axioms: flags.axiom,
    timeoutMs: flags.timeout * 1000,
    maxSteps: flags.maxSteps,
    memoryMb: flags.memory,
    certify: flags.certify,
  };
  const { format } = flags;
  const refuse = async (error: unknown, name: string): Promise<void> => {
    if (format === "szs") await print(szsStatus(error instanceof InputError ? "InputError" : "Error", name));
    const isPlugIn = typeof options.calculus === "object" && !calculi.includes(options.calculus);
    report(error, isPlugIn ? `error with the calculus ${flags.calculus}` : undefined);
  };
  const input = await readProblems(argument, flags.input).catch((error) => refuse(error, "input"));
  const axiomFiles = input && (await readAxiomFiles(flags.axioms).catch((error) => refuse(error, "input")));
  if (!input || !axiomFiles) return;
  const amongOthers = input.entries.length > 1;
  if (amongOthers && (format === "svg" || format === "coq")) {
    throw new InputError(
      `${format} takes one problem, and this has ${input.entries.length}; use --format json`,
    ).within(argument);
  }
  options.minimise =
    flags.minimise ?? (format === "dot" || format === "svg" || (format === "text" && !amongOthers));
  for (const entry of input.entries) {
    try {
      const answer = {
        ...(await solve({ entry, input, axiomFiles }, flags, options, tell)),
        name: input.origin && entry.name,
        amongOthers,
      };
      if (answer.result.status === "unknown") raiseExit(Exit.Undecided);
      const text = await written(format, answer);
      if (text === undefined) process.stderr.write(`${answerLine(answer.result, false)}\n`);
      else await print(text);
      if (format === "text" && !amongOthers && answer.result.status === "invalid")
        noteUnnamed(answer.problem);
    } catch (error) {
      await refuse(error, entry.name);
    }
  }
}

/** `S5(a)` says nothing of `[]` or `[A]`, which is easy to overlook. */
function noteUnnamed(problem: Problem): void {
  const { logic, table } = problem;
  if (logic.specific.length === 0 || logic.conditions.length > 0) return;
  const unnamed = table
    .modalitiesAmong(subformulasOf(problem))
    .map((modality) => table.modalityNames[modality])
    .find((name) => logic.specific.every(({ modalities }) => !modalities.includes(name)));
  if (unnamed !== undefined)
    process.stderr.write(`\nThe logic sets no condition for [${unnamed}], so that is as in K.\n`);
}

async function solve(
  { entry, input, axiomFiles }: { entry: Entry; input: Input; axiomFiles: readonly Filed[] },
  flags: Flags,
  options: Options,
  tell: (warning: string) => void,
): Promise<Pick<Answer, "problem" | "result" | "satisfiability">> {
  const table = new FormulaTable();
  const { logic, doubts } = naming(input.origin, () => settleLogic(entry, input.format, flags.logic));
  const read = (await readerOf({ entry, file: input.origin }, axiomFiles, options))({ table, logic });
  const asked = flags.satisfiable ? askingForModel(read) : read;
  const statement = doubting(asked, flags.logic === undefined ? within(input.origin, doubts) : doubts);
  for (const { message } of statement.doubts ?? []) tell(message);
  const result = decide(logic, table, () => statement, options);
  return {
    problem: { logic, table, ...statement, certify: true },
    result,
    satisfiability: statement.satisfiability ?? false,
  };
}
