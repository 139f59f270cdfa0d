/** Formulas as a caller gives them: text or objects. */

import type { Budget } from "../core/budget.js";
import { InputError, naming, type Place, withinLimits } from "../core/errors.js";
import type { Role } from "../core/evidence.js";
import { describe, extract, type Formula, intern } from "../core/formula.js";
import { missingOperator } from "../core/logics.js";
import { FormulaTable, isModal } from "../core/table.js";
import { labelled } from "./label.js";
import { type Given, type Givens, type Listed, listed, originOf } from "./listed.js";
import { statedLogic } from "./plain/index.js";
import { hasTwoPhis } from "./plain/latex.js";
import {
  type Doubt,
  doubting,
  extended,
  MOST_DOUBTS,
  type Reading,
  type Statement,
  within,
} from "./statement.js";
import { Source, START } from "./text/source.js";
import { readTyped } from "./typed.js";

export interface Assumptions {
  readonly premises?: Givens;
  readonly axioms?: Givens;
}

/** The premises, and then the axioms. */
export const assumed = ({ premises, axioms }: Assumptions): Given[] => [
  ...listed(premises).formulas,
  ...listed(axioms).formulas,
];

/** Reads a typed formula. `A, B |- C` becomes `A -> B -> C`, which has the same answer in every logic. */
export function parse(text: string): Formula {
  if (typeof text !== "string") throw new InputError("parse takes the text of a formula");
  const table = new FormulaTable();
  return withinLimits("the text could not be read", () => {
    const { formula, premises } = readGiven(text, { table });
    return extract(table, table.curry(premises, formula));
  });
}

/** The caller's logic, or for want of one that on the formula's turnstile. */
export function logicFor(formula: Given, logic: string, budget?: Budget): string {
  return (
    logic ??
    (typeof formula === "string"
      ? statedLogic(new Source(formula, START, budget).composable())?.name
      : undefined)
  );
}

export function readProblem(formula: Given, assumptions: Assumptions, given: Reading): Statement {
  const [premises, axioms] = [listed(assumptions.premises), listed(assumptions.axioms)];
  if (premises.formulas.length + axioms.formulas.length === 0) return readGiven(formula, given);
  const reading = hasTwoPhis([formula, ...premises.formulas, ...axioms.formulas], given.table.budget)
    ? { ...given, hasTwoPhis: true }
    : given;
  return withListed(readGiven(formula, reading), premises, axioms, reading);
}

function readGiven(given: Given, reading: Reading, origin: Place = START): Statement {
  const { table, logic } = reading;
  table.budget.work(100 + (typeof given === "string" ? given.length : 0));
  if (typeof given === "string")
    return readTyped(new Source(given, origin, table.budget).composable(), reading);
  const known = table.size;
  const formula = intern(table, given);
  for (let part = known; logic && part < table.size; part++) {
    const kind = table.kind[part];
    const missing = isModal(kind) && missingOperator(logic, kind, table.modalityNames[table.right[part]]);
    if (missing) throw new InputError(missing);
  }
  return { formula, premises: [], axioms: [] };
}

/** Adds the premises and axioms to a statement. An error or a warning says which of them it is in. */
export function withAssumptions(statement: Statement, assumptions: Assumptions, reading: Reading): Statement {
  return withListed(statement, listed(assumptions.premises), listed(assumptions.axioms), reading);
}

function withListed(statement: Statement, premises: Listed, axioms: Listed, reading: Reading): Statement {
  if (premises.formulas.length + axioms.formulas.length === 0) return statement;
  const doubts: Doubt[] = [];
  const adding = (before: Statement, role: Role, noun: string, { formulas, names }: Listed): Statement => {
    const labels: (string | undefined)[] = [];
    const added = Array.from(formulas, (given, place) => {
      const label = reading.takesLabels && typeof given === "string" ? labelled(given) : undefined;
      if (label) labels[place] = label.name;
      const origin = originOf(noun, place, names?.[place]) + (label ? ` ${describe(label.name)}` : "");
      const read = naming(origin, () => readGiven(label?.text ?? given, reading, label?.origin));
      if (doubts.length < MOST_DOUBTS) doubts.push(...within(origin, read.doubts));
      return reading.table.curry(read.premises, read.formula);
    });
    return extended(before, role, added, names ?? labels);
  };
  return doubting(
    adding(adding(statement, "premises", "premise", premises), "axioms", "axiom", axioms),
    doubts,
  );
}
