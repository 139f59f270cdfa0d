/** From the form's fields to a problem, and to its result. */

import { Budget, type Limits, limitOf } from "../../core/budget.js";
import { InputError } from "../../core/errors.js";
import type { Asked } from "../../core/explanation.js";
import type { Logic } from "../../core/logics.js";
import type { Result } from "../../core/result.js";
import { FormulaTable } from "../../core/table.js";
import type { Settings } from "../../oracle/listing.js";
import { decide } from "../../oracle/prove.js";
import { readProblem } from "../../read/given.js";
import { findLogic } from "../../read/logics/sums.js";
import type { Doubt } from "../../read/statement.js";
import { packed, type Question, type Stated, type Verdict } from "../messages.js";

/** A browser ends a page that takes much more, and does not tell what it has taken. */
const MEMORY_MB = 1024;
const READING = { timeoutMs: 5000, memoryMb: MEMORY_MB };

export const limitsOf = ({ seconds }: Question): Limits => ({
  timeoutMs: 1000 * Number(seconds),
  memoryMb: MEMORY_MB,
});

/** The lines of a field that are not blank, with their numbers. */
export const linesOf = (field: string): { text: string; line: number }[] =>
  field.split("\n").flatMap((text, at) => (text.trim() === "" ? [] : { text, line: at + 1 }));

export function assumptionsOf(question: Question): { premises: string[]; axioms: string[] } {
  const [premises, axioms] = [question.premises, question.axioms].map((field) =>
    linesOf(field).map(({ text }) => text),
  );
  return { premises, axioms };
}

export function problemOf(
  question: Question,
  logic: Logic = findLogic(question.logic),
): Asked & { doubts?: Doubt[] } {
  const table = new FormulaTable(new Budget(READING));
  return {
    logic,
    table,
    certify: true,
    ...readProblem(question.formula, assumptionsOf(question), { table, logic, takesLabels: true }),
  };
}

/** Each search has the whole of its limits. */
export function resultOf(
  { logic, table, formula, premises, axioms, names }: Asked,
  settings: Settings,
): Result {
  table.budget = new Budget(settings);
  const statement = { formula, premises: [...premises], axioms: [...axioms], names };
  return decide(logic, table, () => statement, { fallsBack: true, ...settings });
}

export function unlessLimited<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    limitOf(error instanceof InputError ? (error.cause ?? error) : error);
    return undefined;
  }
}

export const statedOf = ({ table, formula, premises, axioms, names }: Asked): Stated => ({
  table: packed(table),
  formula,
  premises,
  axioms,
  names,
});

export const verdictOf = ({ status, logic, calculus, checked, reason, stats }: Result): Verdict => ({
  status,
  logic,
  calculus,
  checked,
  reason,
  stats,
});
