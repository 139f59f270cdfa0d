/** What every reader is given, and what it gives back. */

import type { Place } from "../core/errors.js";
import type { Role } from "../core/evidence.js";
import type { Names, Parameter } from "../core/labels.js";
import type { Logic } from "../core/logics.js";
import type { Warning } from "../core/result.js";
import { FALSE, type FormulaTable } from "../core/table.js";

export interface Reading {
  /** Reading counts against its budget. */
  readonly table: FormulaTable;
  /** An operator that it lacks is an error. */
  readonly logic?: Logic;
  /** The version of the plain syntax, if not the latest. */
  readonly syntax?: number;
  /** Whether the problem's texts together tell the two forms of phi apart. The reader sees to a text alone. */
  readonly hasTwoPhis?: boolean;
  /** Whether the caller adds assumptions, whose modalities may tell a local formula from a global one. */
  readonly isExtended?: boolean;
  /** Whether the text is a file of axioms for another problem. */
  readonly isAxioms?: boolean;
  /** Whether an added premise or axiom may have its name in front. */
  readonly takesLabels?: boolean;
}

export const mayBeModal = ({ logic }: Reading): boolean => !logic || logic.system !== undefined;

/** A warning, with the kind that a benchmark counts it under. */
export interface Doubt extends Warning {
  readonly kind: string;
}

/** What a text asks, as formulas of a table. */
export interface Statement {
  formula: number;
  premises: number[];
  axioms: number[];
  names?: Names;
  /** That of the conjecture, the lemma or the theorem. */
  formulaName?: string;
  /** Those of a lemma or a theorem, in their order. */
  parameters?: readonly Parameter[];
  /** Whether the text asks if its premises and axioms are satisfiable. The formula is then ⊥. */
  satisfiability?: boolean;
  doubts?: Doubt[];
}

export const warningsOf = (doubts: readonly Doubt[]): Warning[] =>
  doubts.map(({ kind: _, ...warning }) => warning);

/** One text gives no more warnings than this of one sort. */
export const MOST_DOUBTS = 10;

export function doubt(kind: string, detail: string, place?: Place): Doubt {
  if (!place) return { kind, message: detail };
  const { line, column } = place;
  return { kind, message: `line ${line}, column ${column}: ${detail}`, line, column };
}

/** The same doubts, with the file or the argument that they are about named first. */
export function within(origin: string | undefined, doubts: Doubt[] = []): Doubt[] {
  return origin === undefined
    ? doubts
    : doubts.map((each) => ({ ...each, message: `${origin}: ${each.message}` }));
}

/** The statement with these doubts too. */
export function doubting(statement: Statement, doubts: readonly Doubt[]): Statement {
  return doubts.length === 0 ? statement : { ...statement, doubts: [...(statement.doubts ?? []), ...doubts] };
}

/** The statement with more premises, or more axioms, after its own. */
export function extended(
  statement: Statement,
  role: Role,
  formulas: readonly number[],
  names?: Names[Role],
): Statement {
  const whole = { ...statement, [role]: statement[role].concat(formulas) };
  if (!names?.some((name) => name !== undefined)) return whole;
  const own = statement[role].map((_, place) => statement.names?.[role][place]);
  return { ...whole, names: { premises: [], axioms: [], ...statement.names, [role]: own.concat(names) } };
}

export function satisfiable(premises: number[] = [], axioms: number[] = []): Statement {
  return { formula: FALSE, premises, axioms, satisfiability: true };
}

/** Asks whether the formula has a model, together with its premises and axioms. `A, B |-` has no formula. */
export function askingForModel(statement: Statement): Statement {
  const { formulaName, ...rest } = statement;
  const { formula, premises, axioms, satisfiability } = rest;
  const isEmpty = satisfiability || (formula === FALSE && premises.length > 0);
  const asking = { ...rest, ...satisfiable(premises, axioms) };
  return isEmpty ? asking : extended(asking, "premises", [formula], [formulaName]);
}
