/** Has the kernel check evidence from elsewhere, within limits. */

import { Budget, limitOf } from "../core/budget.js";
import { InputError } from "../core/errors.js";
import { type Proof, ROLES, type TermProof, type Used } from "../core/evidence.js";
import type { Asked } from "../core/explanation.js";
import type { Formula } from "../core/formula.js";
import { type Names, withNames } from "../core/labels.js";
import type { Result } from "../core/result.js";
import { FormulaTable } from "../core/table.js";
import { type Refused, type Verdict, verify } from "../kernel/index.js";
import type { SavedAnswer } from "../read/answers.js";
import { assumed, logicFor, readProblem } from "../read/given.js";
import { listed } from "../read/listed.js";
import { findLogic } from "../read/logics/sums.js";
import type { Reading } from "../read/statement.js";
import { type CheckOptions, validateOptions } from "./options.js";
import { withSpanning } from "./spanning.js";

/** More than a search has by default, since the kernel's tables come on top of the evidence. */
export const CHECK_MEMORY_MB = 3072;

/**
 * Does the result's proof or countermodel establish its status, for this formula in this logic? If the result
 * is a saved answer to this very text, the text may be in the syntax of its day. At a limit the verdict has a `reason`.
 */
export function check(
  formula: string | Formula,
  logic: string,
  result: Partial<Result>,
  options: CheckOptions = {},
): Verdict {
  validateOptions(options);
  const budget = new Budget({ timeoutMs: options.timeoutMs, memoryMb: options.memoryMb ?? CHECK_MEMORY_MB });
  const { formula: saved, syntax = 1 } = (result ?? {}) as Partial<SavedAnswer>;
  const inSyntax = (dialect: Dialect): Verdict => checkIn(dialect, formula, logic, result, options, budget);
  const isFinal = (verdict: Verdict): boolean => verdict.ok || verdict.reason !== undefined;
  try {
    const verdict = typeof saved === "string" && saved === formula && syntax === 1 && inSyntax({ syntax });
    if (verdict && isFinal(verdict)) return verdict;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const verdict = inSyntax({});
  // Evidence from version 1 of the syntax has the other name for this atom.
  const hasPhi =
    !isFinal(verdict) &&
    [formula, ...assumed(options)].some((text) => typeof text === "string" && text.includes("\\phi"));
  const other = hasPhi && inSyntax({ hasTwoPhis: true });
  return other && isFinal(other) ? other : verdict;
}

/** The verdict for an error that is a limit. */
export function unchecked(error: unknown): Refused {
  const reason = limitOf(error);
  const fault = reason === "timeout" ? "was not checked in time" : "is too large to check";
  return { ok: false, error: `the evidence ${fault}`, reason };
}

type Dialect = Pick<Reading, "syntax" | "hasTwoPhis">;

/** `check`, with the texts read in this way alone. */
export function checkIn(
  dialect: Dialect,
  formula: string | Formula,
  name: string,
  result: Partial<Result>,
  options: CheckOptions,
  budget: Budget,
): Verdict {
  try {
    const logic = findLogic(logicFor(formula, name, budget), budget);
    const table = new FormulaTable(budget);
    const isSaved = isSavedFor(result, formula, options);
    const statement = readProblem(formula, options, { ...dialect, table, logic });
    const problem = { logic, table, ...statement, certify: true };
    const proof = withSpanning(problem, result?.proof);
    const answer = proof === result?.proof ? result : { ...result, proof };
    const verdict = budget.temporarily(() => verify(problem, answer, isSaved));
    if (!verdict.ok) return verdict;
    const error = isSaved && verdict.used && faultOfNames(result as SavedAnswer, verdict.used, problem);
    return error ? { ok: false, error } : { ok: true };
  } catch (error) {
    return unchecked(error);
  }
}

/** Is it a saved answer that has just these texts as its problem? */
function isSavedFor(result: unknown, formula: unknown, options: CheckOptions): boolean {
  const saved = (result ?? {}) as Partial<SavedAnswer>;
  return (
    saved.formula === formula &&
    ROLES.every((role) => {
      const [own, given] = [listed(saved[role] ?? []).formulas, listed(options[role]).formulas];
      return own.length === given.length && given.every((text, at) => text === own[at]);
    })
  );
}

/**
 * If a saved answer has names, those in its proof must be the ones of the places that the proof uses. Pre: the kernel
 * has accepted the proof with its `used`, and has `found` these places.
 */
function faultOfNames(saved: SavedAnswer, found: Used, problem: Asked): string | undefined {
  const proof = saved.proof as Proof;
  const names = namesOf(saved, problem);
  if (!names) return undefined;
  const [premises, axioms] = ROLES.map((role) =>
    proof.used && found[role].length < problem[role].length ? proof.used[role] : found[role],
  );
  const right = withNames(proof, { premises, axioms }, { ...problem, names });
  const differ = (claimed: unknown, own: unknown): boolean =>
    claimed !== undefined && JSON.stringify(claimed) !== JSON.stringify(own);
  if (differ(proof.used?.names, right.used?.names))
    return "used does not list the names of what the proof uses";
  if (proof.format === "terms" && differ(proof.freeNames, (right as TermProof).freeNames))
    return "the term does not have the names of what it uses";
  return undefined;
}

/** A saved answer has them in a field, or as the keys of its premises and axioms. Premises that its formula brings come first. */
function namesOf(saved: SavedAnswer, problem: Asked): Names | undefined {
  const own = ROLES.map((role) => listed(saved[role] ?? []));
  // Whoever cuts the lists down may not know of that field.
  const hasField = ROLES.every((role, at) => saved.names?.[role]?.length === own[at].formulas.length);
  if (!hasField && !own.some(({ names }) => names)) return undefined;
  const [premises, axioms] = ROLES.map((role, at) => {
    const { formulas, names = saved.names?.[role] } = own[at];
    const first = problem[role].length - formulas.length;
    return problem[role].map((_, place) =>
      place < first ? problem.names?.[role][place] : (names?.[place - first] ?? undefined),
    );
  });
  return { premises, axioms };
}
