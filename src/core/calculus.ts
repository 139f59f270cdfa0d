/** The contract between the prover and a calculus. */

import type { Budget, Reason } from "./budget.js";
import type { Certificate, Countermodel, Proof } from "./evidence.js";
import type { Figure } from "./figure.js";
import type { Instance } from "./frames.js";
import { instancesFor, type Logic } from "./logics.js";
import { isCompound, isConverse, membersOf } from "./modalities.js";
import type { FormulaTable } from "./table.js";

/** Does the formula hold wherever the premises do, in models whose every world meets the axioms? */
export interface Problem {
  readonly logic: Logic;
  /** Holds the formulas below. A calculus may add to it. */
  readonly table: FormulaTable;
  readonly formula: number;
  readonly premises: readonly number[];
  readonly axioms: readonly number[];
  /** False if the caller wants no evidence, so that a calculus may spare the work. */
  readonly certify: boolean;
  /** A certificate will do in place of a countermodel of more worlds than this. If absent, none will. */
  readonly mostWorlds?: number;
  /** True if the caller wants to see the derivation, so that a calculus must record it. */
  readonly record?: boolean;
}

export type Status = "valid" | "invalid" | "unknown";

export interface Outcome {
  status: Status;
  proof?: Proof;
  countermodel?: Countermodel;
  /** With `invalid`; or with `unknown`, if the problem wants a countermodel and none fitted the limits. */
  certificate?: Certificate;
  /** With `unknown`. */
  reason?: Reason;
  /** How many rules the calculus derived from the problem. */
  rules?: number;
  /** If the problem asks for a `record`: draws the calculus's own derivation, or gives nothing if it is too large. */
  figures?: () => readonly Figure[] | undefined;
}

export interface Calculus {
  name: string;
  summary: string;
  supports(problem: Problem): boolean;
  /** Why it does not support a problem, for the caller who has asked for it. */
  whyNot?(problem: Problem): string | undefined;
  /** Does its search always end in this logic, where it supports the problem? One with a converse or a group is given too. */
  decides?(logic: Logic, budget: Budget, problem?: Problem): boolean;
  /** Reports its steps and memory to the budget, which throws when a limit is reached. */
  search(problem: Problem, budget: Budget): Outcome;
}

/** The subformulas of the formula, the premises and the axioms, parts before the whole. */
export function subformulasOf(problem: Problem): number[] {
  const { table, formula, premises, axioms } = problem;
  return table.subformulas(
    premises.length + axioms.length === 0 ? [formula] : [formula].concat(premises, axioms),
  );
}

/** The names of the modalities that the problem has. */
export function modalitiesOf(problem: Problem): string[] {
  const { table } = problem;
  return table.modalitiesAmong(subformulasOf(problem)).map((modality) => table.modalityNames[modality]);
}

/** The first of them that passes the test. The formulas are not walked if no name of the table does. */
export const modalityThat = (problem: Problem, test: (name: string) => boolean): string | undefined =>
  problem.table.modalityNames.some(test) ? modalitiesOf(problem).find(test) : undefined;

/** Does the problem have a converse or a group? A calculus that knows only agents' modalities must not take it. */
export const hasCompounds = (problem: Problem): boolean => modalityThat(problem, isCompound) !== undefined;

/** Does it have a converse, alone or in a group? */
export const looksBack = (problem: Problem): boolean =>
  modalitiesOf(problem).flatMap(membersOf).some(isConverse);

/** The frame conditions for the modalities of the problem and of its logic. */
export function conditionsOf(problem: Problem): Instance[] {
  const { logic, table } = problem;
  return instancesFor(logic, table, table.agentsAmong(subformulasOf(problem)));
}
