import type { Command } from "commander";
import { calculi } from "../../calculi/index.js";
import { Budget, limitOf } from "../core/budget.js";
import type { Problem } from "../core/calculus.js";
import { FRAME_CONDITIONS, formOf } from "../core/frames.js";
import { isBasicModal, LOGICS, type Logic, nameOfSystem } from "../core/logics.js";
import { PLAIN_MODALITY } from "../core/modalities.js";
import { FormulaTable, Kind } from "../core/table.js";
import { doubtsOfLogic } from "../read/logics/settle.js";
import { findLogic } from "../read/logics/sums.js";
import { axiomsText } from "../show/axioms.js";
import { columns } from "../show/columns.js";
import { conditionCells } from "../show/conditions.js";
import { modalityText } from "../show/formula.js";
import { warn } from "./exit.js";
import { print } from "./output.js";
import { examples } from "./values.js";

const EXAMPLE = "S5(a) + KD45(b) + subsuming(b,a)";

/** Each has a table of its own, which keeps the lines short. */
const KINDS: readonly ((logic: Logic) => boolean)[] = [
  ({ system }) => !system,
  ({ system, constructive }) => system !== undefined && constructive,
  isBasicModal,
  ({ system, base }) => system !== undefined && base !== undefined,
];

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
  const row = (logic: Logic): string[] => [
    logic.name,
    logic.aliases.join(" "),
    logic.summary,
    axiomsText(logic),
  ];
  const conditions = FRAME_CONDITIONS.map((condition) => [
    formOf(condition),
    ...conditionCells(condition, [..."ijkl"]),
  ]);
  return [
    ...KINDS.flatMap((kind) => [
      ...columns([["logic", "also", "what it is", "axioms"], ...LOGICS.filter(kind).map(row)]),
      "",
    ]),
    ...columns([["condition", "if", "then"], ...conditions]),
    "",
    "A logic with a box also has necessitation: if A is a theorem, so is []A.",
    `A sum of systems of the cube and conditions is a logic too: ${EXAMPLE}.`,
    "So is one of CK, CT, IS4, PLL and subsuming(i,j): IS4(a) + PLL(b,c) + subsuming(b,c).",
    "One argument stands in every place. With none, a system or condition holds for each modality.",
    "The cube and its sums have converses, [-a]A, and common knowledge, [a,b]+A.",
  ];
}

function profile(logic: Logic): string[] {
  const table = new FormulaTable();
  // Which calculi take a constructive logic depends on the modalities that a problem has.
  const named = Object.keys(logic.systems ?? {});
  const modalities = named.length > 0 ? named : logic.system && logic.constructive ? [PLAIN_MODALITY] : [];
  const problem: Problem = {
    logic,
    table,
    formula: modalities.reduce(
      (body, name) => table.make(Kind.Diamond, body, table.modality(name)),
      table.atom("p"),
    ),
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
  const systems = Object.entries(logic.systems ?? {}).map(
    ([name, system]) => `[${modalityText(name)}] is ${nameOfSystem(system)}`,
  );
  if (logic.systems)
    systems.push(`every ${systems.length > 0 ? "other " : ""}modality is ${nameOfSystem(logic.system)}`);
  const under = (title: string, items: string[]): string[][] =>
    items.map((item, index) => [index === 0 ? title : "", item]);
  return [
    `${logic.name}: ${logic.summary}`,
    ...columns([
      ...under("axioms:", LOGICS.includes(logic) ? [axiomsText(logic)] : []),
      ...under("systems:", systems),
      ...under("conditions:", [...conditions]),
      ["calculi:", `${names(able)} (the first is the default)`],
      ["decided:", decided],
    ]),
  ];
}
