import type { Command } from "commander";
import { DYCKHOFF } from "../../problems/generators/dyckhoff.js";
import { type Family, type Generated, range } from "../../problems/generators/family.js";
import { LEVEL_FAMILIES } from "../../problems/generators/levels.js";
import { PUZZLE_FAMILIES } from "../../problems/generators/puzzles.js";
import { RandomFormulas } from "../../problems/generators/random.js";
import { InputError } from "../core/errors.js";
import { findLogic } from "../read/logics/sums.js";
import { didYouMean } from "../read/text/spelling.js";
import { columns } from "../show/columns.js";
import { show } from "../show/formula.js";
import { print } from "./output.js";
import { count, examples, whole } from "./values.js";

interface Flags {
  logic?: string;
  seed: number;
  count: number;
  atoms: number;
}

const RANDOM = {
  name: "random",
  summary: "seeded random formulas with that many connectives",
  smallest: 1,
  largest: 1e6,
};
const FAMILIES: readonly (Family | typeof RANDOM)[] = [
  ...DYCKHOFF,
  ...PUZZLE_FAMILIES,
  ...LEVEL_FAMILIES,
  RANDOM,
];

export function addGenerate(program: Command): void {
  program
    .command("generate")
    .description("write a list of problems for bench; with no arguments, list the families")
    .argument("[family]", "such as SYJ204, SYJ204-GL, muddy-children or random")
    .argument("[sizes...]", "such as 5, 1-20, 10,20,50 or 100-1000:100")
    .option("-l, --logic <name>", "for random: the logic (default: IPC)")
    .option("--seed <number>", "for random", whole, 1)
    .option("--count <count>", "for random: how many of each size", count, 1)
    .option("--atoms <count>", "for random: how many atoms", count, 4)
    .addHelpText(
      "after",
      examples(
        "stoup generate SYJ204 1-20 > syj204.tsv",
        "stoup generate random 30 --logic IS4 --count 100 | stoup bench -",
      ),
    )
    .action(run);
}

async function run(name: string | undefined, written: string[], flags: Flags): Promise<void> {
  if (name === undefined) {
    return print(
      columns([["family", "what it is"], ...FAMILIES.map(({ name, summary }) => [name, summary])]).join("\n"),
    );
  }
  const family = FAMILIES.find((each) => each.name.toLowerCase() === name.toLowerCase().replace("+1", ""));
  if (!family) {
    const help =
      didYouMean(
        name,
        FAMILIES.map((each) => each.name),
      ) || "; stoup generate lists them";
    throw new InputError(`there is no family "${name}"${help}`);
  }
  if (written.length === 0)
    throw new InputError(`expected a size after the family, as in: stoup generate ${family.name} 2-5`);
  if ("make" in family && flags.logic !== undefined)
    throw new InputError(`${family.name} has its own logic; --logic is for random`);
  const sizes = written.flatMap((text) => text.split(",")).flatMap((text) => readSizes(text, family));
  const logic = findLogic(flags.logic ?? "IPC").name;
  const row = (label: string, made: Generated): Promise<void> =>
    print([label, made.logic, made.expected, made.formula].join("\t"));

  await print("name\tlogic\texpected\tformula");
  for (const size of sizes) {
    if ("make" in family) await row(`${family.name}.${size}`, family.make(size));
    else
      for (const [number, made] of randomProblems(logic, size, flags))
        await row(`random-${flags.atoms}-atoms-${flags.seed}-${number}.${size}`, made);
  }
}

function readSizes(text: string, { name, smallest, largest }: Omit<Family, "make">): number[] {
  const [, first, last = first, step = "1"] =
    /^\s*(\d+)(?:(?:-|\u2013|\.\.)(\d+)(?::([1-9]\d*))?)?\s*$/.exec(text) ?? [];
  if (first === undefined || Number(last) < Number(first)) {
    throw new InputError(`expected a size such as 5, 1-20 or 100-1000:100, found "${text}"`);
  }
  if (Number(first) < smallest || Number(last) > largest)
    throw new InputError(`${name} has the sizes ${smallest} to ${largest}`);
  return range(Number(first), Number(last)).filter((_, at) => at % Number(step) === 0);
}

function* randomProblems(logic: string, size: number, flags: Flags): Generator<[number, Generated]> {
  const named = [...new Set(findLogic(logic).specific.flatMap(({ modalities }) => modalities))];
  const random = new RandomFormulas(Math.imul(flags.seed, 0x01000193) ^ size, {
    length: flags.atoms,
    at: (place) => `p${place + 1}`,
  });
  for (let number = 1; number <= flags.count; number++) {
    yield [
      number,
      { logic, formula: show(random.formula(logic, size, named.length > 0 ? named : undefined)) },
    ];
  }
}
