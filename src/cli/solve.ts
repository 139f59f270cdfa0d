/** Takes the problems of a file to their answers. The limits are for each problem, and its reading counts. */

import { Budget, limitOf, NO_LIMITS } from "../core/budget.js";
import { InputError, naming } from "../core/errors.js";
import type { Asked } from "../core/explanation.js";
import type { Result } from "../core/result.js";
import { FormulaTable } from "../core/table.js";
import { unknown } from "../oracle/call.js";
import type { Settings } from "../oracle/listing.js";
import { isPlugIn } from "../oracle/loan.js";
import type { Options } from "../oracle/options.js";
import { decide } from "../oracle/prove.js";
import { axiomFile } from "../read/axioms.js";
import type { Entry, Filed } from "../read/entry.js";
import { assumed } from "../read/given.js";
import { asSum, settleLogic } from "../read/logics/settle.js";
import { readerOf } from "../read/question.js";
import { askingForModel, doubting, type Statement, within } from "../read/statement.js";
import type { Input, Opened } from "./input.js";
import { type Bounds, type Guard, guarded, guardFor, holding } from "./limits.js";

export interface Question {
  readonly input: Input;
  readonly axiomFiles: readonly Opened[];
  /** As it was given, and as answers name it. */
  readonly logic?: { readonly given: string; readonly name: string };
  readonly satisfiable: boolean;
  readonly options: Options & Settings & Bounds;
  readonly tell: (warning: string) => void;
}

export interface Answer {
  /** Absent if a limit came before it was read. */
  readonly problem?: Asked;
  readonly result: Result;
  /** The problem's name, if it came from a file. */
  readonly name?: string;
  readonly satisfiability: boolean;
  /** Whether the file has other problems. */
  readonly amongOthers: boolean;
  /** For writing it: the budget that has run since the problem was taken, and its limits. */
  readonly budget: Budget;
  readonly limits: Bounds;
  readonly guard: Guard;
}

export interface Task {
  readonly name: string;
  solve(): Promise<Answer>;
}

const TOO_MANY = "its problems do not fit Node's heap at once; split it, or raise --max-old-space-size";

/** Finding the problems of a file counts against its problem if it has one. With several, only the heap bounds it. */
export async function tasksOf(question: Question): Promise<Task[]> {
  const { input, axiomFiles, options } = question;
  const { origin, format, file } = input;
  const added = axiomFiles.reduce((sum, each) => sum + each.file.text.length, 0);
  const limits: Bounds = format.mayHaveSeveral?.(file.text)
    ? NO_LIMITS
    : holding(options, file.text.length + added);
  const budget = new Budget(limits);
  try {
    const entries = guardFor(file.text.length)(budget, limits.timeoutMs, () =>
      naming(origin, () => [...format.entries({ ...file, budget })]),
    );
    const axioms: Filed[] = [];
    for (const each of axiomFiles)
      axioms.push(await axiomFile({ ...each.file, budget }, each.origin, entries.length > 1));
    const earlier = entries.length > 1 ? undefined : budget;
    return entries.map((entry) => ({
      name: entry.name,
      solve: () => solve(question, entry, axioms, added, earlier),
    }));
  } catch (error) {
    const reason = limitOf(error);
    if (limits === NO_LIMITS) throw new InputError(TOO_MANY).within(origin);
    const result = unknown(question.logic?.name ?? "", options.calculus, reason, budget.elapsedMs());
    const answer = { result, name: origin && file.name, satisfiability: false, amongOthers: false };
    return [{ name: file.name, solve: async () => ({ ...answer, budget, limits, guard: guarded }) }];
  }
}

/** `earlier` is the budget that a file's only problem goes on from. */
async function solve(
  question: Question,
  entry: Entry,
  axioms: readonly Filed[],
  added: number,
  earlier?: Budget,
): Promise<Answer> {
  const { input, options } = question;
  const reader = await readerOf({ entry, file: input.origin }, axioms, options);
  const characters = entry.text.length + added;
  const limits = holding(options, characters);
  const budget = new Budget(limits, earlier);
  const guard =
    typeof options.calculus === "object" && isPlugIn(options.calculus) ? guarded : guardFor(characters);
  const table = new FormulaTable(budget);
  let name = question.logic?.name ?? entry.logic ?? "";
  let problem: Asked | undefined;
  let satisfiability = question.satisfiable;
  const run = (): Result => {
    const given = question.logic?.given;
    const isExtended = axioms.length + assumed(options).length > 0;
    const stated = given === undefined && (isExtended || options.calculus) ? asSum(entry) : entry;
    const { logic, doubts } = naming(input.origin, () => settleLogic(stated, input.format, given, budget));
    name = logic.name;
    const read = (): Statement => {
      const own = reader({ table, logic });
      const asked = question.satisfiable ? askingForModel(own) : own;
      const statement = doubting(asked, given === undefined ? within(input.origin, doubts) : doubts);
      for (const { message } of statement.doubts ?? []) question.tell(message);
      problem = { logic, table, ...statement, certify: true };
      satisfiability = statement.satisfiability ?? false;
      return statement;
    };
    return decide(logic, table, read, limits);
  };
  let result: Result;
  try {
    result = guard(budget, limits.timeoutMs, run);
  } catch (error) {
    result = unknown(name, options.calculus, limitOf(error), budget.elapsedMs());
  }
  const label = input.origin && entry.name;
  return { problem, result, name: label, satisfiability, amongOthers: !earlier, budget, limits, guard };
}
