import { type Command, Option } from "commander";
import { DEFAULT_MEMORY_MB, DEFAULT_TIMEOUT_MS, limitOf } from "../core/budget.js";
import { type Problem, subformulasOf } from "../core/calculus.js";
import { InputError } from "../core/errors.js";
import { heapRoomMb } from "../core/heap.js";
import { tellsOfUnshown } from "../oracle/explain.js";
import { UNLISTED } from "../oracle/listing.js";
import { isPlugIn } from "../oracle/loan.js";
import { loadCalculus } from "../oracle/plugins.js";
import type { FormatName } from "../read/entry.js";
import { doubtsOfLogic } from "../read/logics/settle.js";
import { findLogic } from "../read/logics/sums.js";
import { latexDocument } from "../show/latex/document.js";
import { answerLine } from "../show/result.js";
import { szsStatus } from "../show/szs.js";
import { Exit, raiseExit, report, warn } from "./exit.js";
import { FORMATS, type Format, written } from "./formats.js";
import { residentMb, tidily } from "./garbage.js";
import { type Opened, openFile, openProblems } from "./input.js";
import { print } from "./output.js";
import { type Question, type Task, tasksOf } from "./solve.js";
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
  model: boolean;
  minimise?: boolean;
  explain?: boolean;
  derivation?: boolean;
  standalone?: boolean;
  onlyUsed?: boolean;
  format: Format;
}

export function addProve(program: Command): void {
  program
    .command("prove")
    .description("decide a formula, or each problem of a file")
    .argument("<formula>", "a formula, a statement of Coq or Lean, a file, or - for standard input")
    .option("-l, --logic <name>", "the logic, unless the file states it; see stoup logics")
    .option("-c, --calculus <name>", "a calculus or the path of a module; see stoup calculi")
    .option("--premise <formula>", "a formula that holds here, or NAME: FORMULA; may be repeated", repeated)
    .option(
      "--axiom <formula>",
      "a formula that holds in every world, or NAME: FORMULA; may be repeated",
      repeated,
    )
    .option(
      "--axioms <file>",
      "such formulas, a line each or as a problem file with only axioms; may be repeated",
      repeated,
    )
    .option("--satisfiable", "ask whether it has a model, in place of whether it is valid")
    .addOption(inputOption())
    .option("-t, --timeout <seconds>", "for each problem", positive, DEFAULT_TIMEOUT_MS / 1000)
    .option("--max-steps <count>", "a limit that is the same on every machine", count)
    .option("--memory <MB>", "for each problem", positive, DEFAULT_MEMORY_MB)
    .option("--no-certify", "answer without evidence, unchecked")
    .option("--no-model", "take a checked certificate that a countermodel exists, if that is found first")
    .option("--minimise", "shrink a countermodel in json and szs too")
    .option("--no-minimise", "leave it as it was found")
    .option("--explain", "add the text and the LaTeX to json; explain each problem of a file in text")
    .option("--no-explain", "write only the answer's line in text")
    .option("--derivation", "show the calculus's own derivation, in text, latex or json")
    .addOption(new Option("-f, --format <format>", "of the answer").choices(FORMATS).default("text"))
    .option("--standalone", "write latex as a whole document, and not as a part of one")
    .option("--only-used", "state a lemma of gallina or lean with only the hypotheses that it uses")
    .addHelpText(
      "after",
      examples(
        'stoup prove "p | ~p" --logic IPC',
        'stoup prove "[](p -> q), <>p |- <>q" --logic IS4',
        'stoup prove "p & q -> q" --logic IPC --calculus focused --derivation',
        'stoup prove "[a][b]p" --axiom p --logic K',
        'stoup prove "<>p & []~p" --logic K --satisfiable',
        'stoup prove "Goal forall A B : Prop, A -> B -> A." --logic IPC',
        'stoup prove "<>p -> []<>p" --logic S4 --format svg > model.svg',
        'stoup prove "~~(p | ~p)" --logic IPC --format latex --standalone > proof.tex',
        'stoup prove "a & b |- b & a" --logic IPC --format lean',
        "stoup prove problem.p --logic IPC --format json > answer.json",
      ),
    )
    .action(run);
}

async function run(argument: string, flags: Flags): Promise<void> {
  const { format } = flags;
  for (const flag of ["explain", "derivation"] as const)
    if (flags[flag] && format !== "text" && format !== "latex" && format !== "json")
      throw new InputError(`--format ${format} has no place for --${flag}; use text, latex or json`);
  if (flags.standalone && format !== "latex") throw new InputError("--standalone is for --format latex");
  if (flags.onlyUsed && format !== "gallina" && format !== "lean")
    throw new InputError("--only-used is for --format gallina and lean");
  const idleMb = format === "svg" ? residentMb() : 0;
  const logic =
    flags.logic === undefined ? undefined : { given: flags.logic, name: findLogic(flags.logic).name };
  // Warnings about the logic and the added formulas would come with every problem.
  const told = new Set<string>();
  const tell = (message: string): void => {
    if (!told.has(message)) warn(message);
    told.add(message);
  };
  for (const { message } of doubtsOfLogic(flags.logic ?? "")) tell(message);
  if ([argument, ...(flags.axioms ?? [])].filter((path) => path === "-").length > 1)
    throw new InputError("standard input can be read only once; name a file for --axioms");
  const calculus = flags.calculus === undefined ? undefined : await loadCalculus(flags.calculus);
  const options: Question["options"] = {
    calculus,
    premises: flags.premise,
    axioms: flags.axiom,
    timeoutMs: flags.timeout * 1000,
    maxSteps: flags.maxSteps,
    memoryMb: flags.memory,
    certify: flags.certify,
    listModel: flags.model,
    derivation: flags.derivation,
    explain: flags.explain && format === "json",
    fallsBack: format === "text" || format === "szs",
  };
  const refuse = async (error: unknown, name: string): Promise<void> => {
    if (format === "szs") await print(szsStatus(error instanceof InputError ? "InputError" : "Error", name));
    report(error, calculus && isPlugIn(calculus) ? flags.calculus : undefined);
  };
  let tasks: Task[];
  try {
    const input = await openProblems(argument, flags.input);
    const axiomFiles: Opened[] = [];
    for (const path of flags.axioms ?? []) axiomFiles.push(await openFile(path));
    tasks = await tasksOf({
      input,
      axiomFiles,
      logic,
      satisfiable: flags.satisfiable ?? false,
      options,
      tell,
    });
  } catch (error) {
    return refuse(error, "input");
  }
  if (tasks.length > 1 && (format === "svg" || format === "coq"))
    throw new InputError(
      `${format} takes one problem, and this has ${tasks.length}; use --format json`,
    ).within(argument);
  const isAloneAsText = format === "text" && tasks.length === 1;
  const inFull = flags.explain ?? isAloneAsText;
  const isRead = format === "dot" || format === "svg" || format === "latex" || inFull;
  options.minimise = flags.minimise ?? (isRead && !flags.derivation);
  const fragments: string[] = [];
  const answer = async (task: Task): Promise<void> => {
    const solved = await task.solve();
    const { problem, result } = solved;
    if (result.status === "unknown") raiseExit(Exit.Undecided);
    for (const { message } of result.warnings ?? [])
      if (message === UNLISTED || tellsOfUnshown(message))
        warn(solved.amongOthers ? `${solved.name}: ${message}` : message);
    const text = await written(format, solved, idleMb, { inFull, onlyUsed: flags.onlyUsed });
    if (text !== undefined && flags.standalone) fragments.push(text);
    else if (text !== undefined) await print(text);
    else if (result.status === "unknown")
      process.stderr.write(`${solved.amongOthers ? `${solved.name}: ` : ""}${answerLine(result, false)}\n`);
    if (isAloneAsText && problem && result.status === "invalid") noteUnnamed(problem);
    if (result.reason === "memory" && heapRoomMb() < flags.memory) tell(SMALL_HEAP);
  };
  const turns = tasks.length > 1 ? tidily(tasks, flags.memory) : [[tasks[0], flags.memory] as const];
  for await (const [task, memoryMb] of turns) {
    options.memoryMb = memoryMb;
    await answer(task).catch((error) => refuse(error, task.name));
  }
  if (fragments.length > 0) await print(latexDocument(fragments.join("\n\n")));
}

const SMALL_HEAP =
  "Node's heap has less room than --memory; NODE_OPTIONS=--max-old-space-size=MB gives it more";

/** `S5(a)` says nothing of `[]` or `[A]`, which is easy to overlook. */
function noteUnnamed(problem: Problem): void {
  const { logic, table } = problem;
  const named = new Set(
    logic.systems ? Object.keys(logic.systems) : logic.specific.flatMap(({ modalities }) => modalities),
  );
  if (named.size === 0 || logic.conditions.length > 0 || logic.system?.reflexive) return;
  try {
    const unnamed = table
      .agentsAmong(subformulasOf(problem))
      .map((modality) => table.modalityNames[modality])
      .find((name) => !named.has(name));
    if (unnamed !== undefined)
      process.stderr.write(
        `\nThe logic sets no condition for [${unnamed}], so that is as in ${logic.constructive ? "CK" : "K"}.\n`,
      );
  } catch (error) {
    limitOf(error);
  }
}
