import type { Command } from "commander";
import { calculi } from "../../calculi/index.js";
import { Budget, limitOf } from "../core/budget.js";
import type { Problem } from "../core/calculus.js";
import { FRAME_CONDITIONS, formOf } from "../core/frames.js";
import { LOGICS, type Logic } from "../core/logics.js";
import { FormulaTable } from "../core/table.js";
import { doubtsOfLogic } from "../read/logics/settle.js";
import { findLogic } from "../read/logics/sums.js";
import { columns } from "../show/columns.js";
import { conditionCells } from "../show/conditions.js";
import { warn } from "./exit.js";
import { print } from "./output.js";
import { examples } from "./values.js";

const EXAMPLE = "S5(a) + KD45(b) + subsuming(b,a)";

export function addLogics(program: Command): void {
  program
    .command("logics")
    .description("list the logics and frame conditions, or say what is known of one logic")
    .argument("[logic]", "a name or a sum")
    .option("-l, --logic <name>", "the same as the argument")
    .addHelpText("after", examples("stoup logics", `stoup logics "${EXAMPLE}"`))
    .action((argument: string | undefined, flags: { logic?: string }) => {
      const name = argument ?? flags.logic;
      const lines = name === undefined ? catalogue() : profile(findLogic(name));
      for (const { message } of doubtsOfLogic(name ?? "")) warn(message);
      return print(lines.join("\n"));
    });
}

function catalogue(): string[] {
  const systems = LOGICS.map(({ name, aliases, summary }) => [name, aliases.join(" "), summary]);
  const conditions = FRAME_CONDITIONS.map((condition) => [
    formOf(condition),
    ...conditionCells(condition, [..."ijkl"]),
  ]);
  return [
    ...columns([["logic", "also", "what it is"], ...systems]),
    "",
    ...columns([["condition", "if", "then"], ...conditions]),
    "",
    `A sum of classical systems and conditions is a logic too: ${EXAMPLE}.`,
    "One argument stands in every place. With none, a system or condition holds for each modality.",
  ];
}

function profile(logic: Logic): string[] {
  const table = new FormulaTable();
  const problem: Problem = {
    logic,
    table,
    formula: table.atom("p"),
    premises: [],
    axioms: [],
    certify: true,
  };
  const able = calculi.filter((calculus) => calculus.supports(problem));
  const names = (some: typeof calculi): string => some.map(({ name }) => name).join(", ");
  let decided = "not known to be: an invalid formula may end as unknown";
  try {
    const budget = new Budget();
    const deciders = able.filter(({ decides }) => decides?.(logic, budget));
    if (deciders.length > 0) decided = `yes, by ${names(deciders)}`;
  } catch (error) {
    decided = `not found out within the default limits (${limitOf(error)})`;
  }
  const conditions = new Set([
    ...logic.conditions.map((name) => `every modality is ${name}`),
    ...logic.specific.map(({ condition, modalities }) => `${condition.name}(${modalities})`),
  ]);
  return [
    `${logic.name}: ${logic.summary}`,
    ...columns([
      ...[...conditions].map((condition, index) => [index === 0 ? "conditions:" : "", condition]),
      ["calculi:", `${names(able)} (the first is the default)`],
      ["decided:", decided],
    ]),
  ];
}
