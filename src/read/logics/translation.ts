/**
 * Gödel's translation: a box before each atom and each implication. It takes IPC to S4 and Grz, KC to S4.2, and LC to
 * S4.3. Where worlds need not see themselves, `A & []A` stands for each box, which takes IPC to K4 and GL, and LC to K4.3.
 */

import { InputError, withinLimits } from "../../core/errors.js";
import { extract, type Formula } from "../../core/formula.js";
import { type Logic, logicsWith } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { FormulaTable, isBinary, Kind } from "../../core/table.js";
import { readProblem } from "../given.js";
import type { Reading, Statement } from "../statement.js";
import { findLogic } from "./sums.js";

/** Is the reflexive closure of each of its frames a preorder, and one of any depth? */
const isTarget = ({ conditions, specific }: Logic): boolean =>
  specific.length === 0 &&
  conditions.includes("transitive") &&
  conditions.every((condition) => ["transitive", "reflexive", "serial"].includes(condition));

/** The logic in which a formula has the answer that its translation has in the target. */
export function sourceOf(target: Logic): Logic {
  if (!isTarget(target))
    throw new InputError(
      `there is no translation into ${target.name}, but only into ${logicsWith(isTarget)}`,
    );
  const { models } = target;
  return findLogic(models.includes("linear") ? "LC" : models.includes("directed") ? "KC" : "IPC");
}

/** Reads a problem in the source of the logic, and translates it. Each subformula is translated once. */
export function readTranslated(
  read: (reading: Reading) => Statement,
  table: FormulaTable,
  target: Logic,
): Statement {
  const statement = read({ table, logic: sourceOf(target) });
  const { formula, premises, axioms } = statement;
  const isReflexive = target.conditions.includes("reflexive");
  const images = table.column(0);
  for (const part of table.subformulas([formula, ...premises, ...axioms])) {
    const kind = table.kind[part];
    const body = isBinary(kind)
      ? table.make(kind, images[table.left[part]], images[table.right[part]])
      : part;
    images[part] = body;
    if (kind !== Kind.Atom && kind !== Kind.Implies) continue;
    const box = table.make(Kind.Box, body, table.modality(PLAIN_MODALITY));
    images[part] = isReflexive ? box : table.make(Kind.And, body, box);
  }
  const image = (part: number): number => images[part];
  return { ...statement, formula: image(formula), premises: premises.map(image), axioms: axioms.map(image) };
}

/** Gödel's translation into the logic. Equal subformulas are one object, so it is linear in size, though its text may not be. */
export function translate(formula: string | Formula, logic: string): Formula {
  const table = new FormulaTable();
  const read = (reading: Reading): Statement => {
    const { premises, formula: goal } = readProblem(formula, {}, reading);
    return { formula: table.curry(premises, goal), premises: [], axioms: [] };
  };
  return withinLimits("the formula could not be translated", () =>
    extract(table, readTranslated(read, table, findLogic(logic)).formula),
  );
}
