/** Reads a question, and has a call answer it. */

import { Budget, limitOf } from "../core/budget.js";
import type { Asked } from "../core/explanation.js";
import type { Formula } from "../core/formula.js";
import type { Logic } from "../core/logics.js";
import type { Result } from "../core/result.js";
import { FormulaTable } from "../core/table.js";
import { logicFor, readProblem } from "../read/given.js";
import { doubtsOfLogic } from "../read/logics/settle.js";
import { findLogic } from "../read/logics/sums.js";
import { doubting, type Statement, warningsOf } from "../read/statement.js";
import { Call, unknown } from "./call.js";
import { mostWorldsFor, type Settings } from "./listing.js";
import { type Options, validateOptions } from "./options.js";

/**
 * Is the formula valid in the logic? A limit gives the status `unknown`.
 * Throws an `InputError` for a bad formula, logic or option.
 */
export function prove(formula: string | Formula, logic: string, options: Options = {}): Result {
  validateOptions(options);
  const budget = new Budget(options);
  let name = logic;
  let found: Logic;
  try {
    name = logicFor(formula, logic, budget);
    found = findLogic(name, budget);
  } catch (error) {
    return unknown(name ?? "", options.calculus, limitOf(error), budget.elapsedMs());
  }
  const table = new FormulaTable(budget);
  const read = (): Statement =>
    doubting(readProblem(formula, options, { table, logic: found }), doubtsOfLogic(name));
  return decide(found, table, read, options);
}

/**
 * `prove` for any reader, which reads into the table. The table's budget has the limits of the options.
 * A theory has its own way to `settle` what was read.
 */
export function decide(
  logic: Logic,
  table: FormulaTable,
  read: () => Statement,
  options: Settings,
  settle?: (call: Call, problem: Asked) => void,
): Result {
  const call = new Call(logic, table.budget, options);
  try {
    const { formula, premises, axioms, names, doubts, satisfiability } = read();
    if (doubts) call.result.warnings = warningsOf(doubts);
    const problem: Asked = {
      logic,
      table,
      formula,
      premises,
      axioms,
      names,
      certify: options.certify ?? true,
      mostWorlds: mostWorldsFor(options, table),
      record: options.derivation,
      satisfiability,
    };
    if (settle) settle(call, problem);
    else call.settle(problem);
  } catch (error) {
    call.result.reason = limitOf(error);
  } finally {
    call.end();
  }
  return call.result;
}
