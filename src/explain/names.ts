/** What a textbook calls the axioms and frame conditions that a step rests on. */

import type { Problem } from "../core/calculus.js";
import { LETTERS, type Logic, type LogicRule, logicOf } from "../core/logics.js";
import { partOf } from "../core/parts.js";
import { Refusal } from "../kernel/refusal.js";
import { RULES } from "../kernel/rules/index.js";
import type { Sequent } from "../kernel/sequent.js";
import { atomText } from "../show/formula.js";

/** A condition on one modality goes by its name alone. */
export const conditionName = (name: string, modalities: readonly string[]): string =>
  new Set(modalities).size > 1 ? `${name}(${modalities.map(atomText).join(",")})` : name;

/** "4 (transitive)", or the condition alone if its axiom has no letter. */
function axiomName(condition: string): string {
  const letter = Object.keys(LETTERS).find((each) => LETTERS[each] === condition);
  return letter ? `${letter} (${condition})` : condition;
}

export const WITH_4 = " and 4";

/** The largest premises from which the kernel's rule gives the sequent. Nothing if it does not. */
export function premisesBy(
  problem: Problem,
  rule: LogicRule,
  sequent: Sequent,
  principal: number,
): Sequent[] | undefined {
  try {
    const allowed = RULES[rule](problem, sequent, principal);
    if (!allowed) return [];
    return "cases" in allowed ? allowed.cases.map((own) => [...allowed.common, ...own]) : [allowed];
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Is the sequent an axiom by this rule of the kernel? */
export const isAxiom = (problem: Problem, rule: LogicRule, sequent: Sequent, principal: number): boolean =>
  problem.logic.rules.includes(rule) && premisesBy(problem, rule, sequent, principal) !== undefined;

/** The conditions that a frame axiom needs. With none, it holds because a modality is the converse of another. */
export function frameAxiomName(problem: Problem, sequent: Sequent, principal: number): string {
  const { logic, table } = problem;
  const agents = table.agentsAmong(table.subformulas(sequent.map((signed) => signed >> 1)));
  const parts = new Set(agents.map((agent) => partOf(logic, table.modalityNames[agent], table.budget)));
  let least: Logic = { ...logic, specific: [...parts].flatMap(({ specific }) => specific) };
  const drop = (change: Partial<Logic>): void => {
    table.budget.work(1000);
    const weaker = logicOf({ ...least, ...change });
    if (isAxiom({ ...problem, logic: weaker }, "frame", sequent, principal)) least = weaker;
  };
  for (const name of logic.conditions.toReversed())
    drop({ conditions: least.conditions.filter((each) => each !== name) });
  for (const own of least.specific.toReversed())
    drop({ specific: least.specific.filter((each) => each !== own) });
  const names = least.conditions.concat(
    least.specific.map(({ condition, modalities }) => conditionName(condition.name, modalities)),
  );
  return [...new Set(names)].map(axiomName).join(" and ") || "converse";
}
