import { resolve } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import type { Benchmark } from "../../benchmarks/run/benchmark.js";
import { DEFAULT_MEMORY_MB } from "../core/budget.js";
import { InputError } from "../core/errors.js";
import { PROBLEMS_FOLDER } from "../oracle/package.js";
import { Exit, raiseExit, warn } from "./exit.js";
import { print } from "./output.js";
import { count, examples, inputOption, positive, repeated } from "./values.js";

interface Flags extends Omit<Benchmark, "paths" | "calculi" | "timeoutMs" | "memoryMb"> {
  calculus?: string[];
  timeout: number;
  memory: number;
  slurm?: boolean;
  shards: number;
  sbatch?: string[];
}

export function addBench(program: Command): void {
  program
    .command("bench")
    .description("run many problems under limits, and write a CSV")
    .argument("[paths...]", "files and folders of problems, or -; by default, those that come with stoup")
    .option("-l, --logic <name>", "the logic, in place of the one that each file states")
    .option("--translate", "run Gödel's translation of each intuitionistic problem into that logic")
    .addOption(inputOption())
    .option(
      "--axioms <file>",
      "formulas that hold in every world of every problem; may be repeated",
      repeated,
    )
    .option(
      "-c, --calculus <names>",
      "calculi or paths of modules, with commas between; or all, or none",
      repeated,
    )
    .option("-t, --timeout <seconds>", "for each run", positive, 10)
    .option("--memory <MB>", "for each run", positive, DEFAULT_MEMORY_MB)
    .option("-j, --jobs <count>", "how many runs at a time", count, 1)
    .option("-o, --out <file>", "the CSV to write, a row for each run")
    .option("--resume", "go on with that file")
    .option("--force", "replace that file")
    .optionsGroup("Outside provers (each option with a name may be repeated):")
    .option(
      "--external <name=command>",
      "{tptp}, {intohylo}, {ksp} or {cegarbox} in it is the problem's file",
      repeated,
    )
    .option("--external-logics <name=logics>", "run it only on these, with commas between", repeated)
    .option("--external-exits <name=statuses>", "more exit statuses that may go with its answer", repeated)
    .option("--valid-pattern <name=regex>", "its output for a valid problem, in place of SZS", repeated)
    .option("--invalid-pattern <name=regex>", "its output for an invalid one", repeated)
    .option("--keep-output <folder>", "save what each run prints there, in the file that its row names")
    .optionsGroup("More than one machine:")
    .option("--shard <K/N>", "run only the share K of N", shard)
    .option("--slurm", "run the shards as a Slurm job array, and merge their rows")
    .option("--shards <count>", "how many, for --slurm", count, 8)
    .option(
      "--sbatch <argument>",
      "one more argument for sbatch, as in --sbatch=--time=60; may be repeated",
      repeated,
    )
    .addHelpText(
      "after",
      examples(
        "stoup bench",
        "stoup bench iltp --calculus all,./mine.mjs --timeout 10 --jobs 2 --out run.csv",
        'stoup bench iltp --external "other=./prover --szs {tptp}" --out race.csv',
        "stoup bench lwb --slurm --shards 32 --out cluster.csv",
      ),
    )
    .action(run);
}

function shard(text: string): [number, number] {
  const [, share, shares] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  if (share >= 1 && share <= shares) return [share, shares];
  throw new InvalidArgumentError("Expected K/N with K from 1 to N, as in 2/8.");
}

async function run(
  paths: string[],
  { calculus, timeout, memory, slurm, shards, sbatch = [], ...flags }: Flags,
): Promise<void> {
  if (flags.resume && flags.out === undefined)
    throw new InputError("--resume needs --out, the file to go on with");
  if (flags.out === "-")
    throw new InputError("--out takes the name of a file, since its record is saved beside it");
  if (paths.some((path) => flags.out !== undefined && resolve(path) === resolve(flags.out)))
    throw new InputError("it is given both as problems and as --out").within(flags.out as string);
  if (flags.resume && flags.force)
    throw new InputError("--resume keeps the file and --force replaces it; give one");
  const benchmark: Benchmark = {
    ...flags,
    paths: paths.length > 0 ? paths : [PROBLEMS_FOLDER],
    calculi: calculus?.flatMap((names) => names.split(",")).map((name) => name.trim()),
    timeoutMs: Math.round(timeout * 1e6) / 1000,
    memoryMb: memory,
  };
  const summary = slurm
    ? await (await import("../../benchmarks/slurm/array.js")).runOnSlurm(benchmark, { shards, sbatch })
    : await (await import("../../benchmarks/run/run.js")).runBenchmark(benchmark);
  for (const line of summary.warnings.lines()) warn(line);
  await print(summary.lines().join("\n"));
  if (summary.failed) raiseExit(Exit.Undecided);
}
