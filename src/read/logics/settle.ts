/** Which logic a problem is in: the caller's, or the one that its file states. */

import type { Budget } from "../../core/budget.js";
import { InputError, type Place } from "../../core/errors.js";
import type { Logic } from "../../core/logics.js";
import { FormulaTable } from "../../core/table.js";
import type { Entry, Format } from "../entry.js";
import { type Doubt, doubt } from "../statement.js";
import { findLogic, namesLogic } from "./sums.js";

export interface Settled {
  readonly logic: Logic;
  readonly expected?: Entry["expected"];
  /** About the name of the logic. */
  readonly doubts: Doubt[];
}

/** The caller's logic comes before the file's. An expected answer for another logic is dropped. */
export function settleLogic(entry: Entry, format: Format, name?: string, budget?: Budget): Settled {
  if (entry.fault) throw new InputError(entry.fault.detail, entry.fault.place);
  const given = name === undefined ? undefined : { logic: findLogic(name), doubts: doubtsOfLogic(name) };
  if (entry.logic === undefined) {
    if (given) return { ...given, expected: entry.answers?.[given.logic.name] ?? entry.expected };
    // A fault in the text says more than the missing logic, which may only follow from it.
    format.read(entry, { table: new FormulaTable(budget) });
    throw new InputError("no logic is given; name one with --logic, such as IPC, IS4 or K", entry.logicPlace);
  }
  let own: Logic;
  try {
    own = findLogic(entry.logic, budget);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (given && !entry.insists) return given;
    throw new InputError(error.detail, entry.logicPlace);
  }
  const { expected, logicPlace } = entry;
  if (!given) return { logic: own, expected, doubts: doubtsOfLogic(entry.logic, logicPlace) };
  if (given.logic.name === own.name || given.logic.name === entry.sum) return { ...given, expected };
  if (entry.insists) throw new InputError(otherLogic(own, given.logic), logicPlace);
  return given;
}

/** For a caller who adds formulas or names a calculus: only the sum may take those. */
export const asSum = (entry: Entry): Entry => (entry.sum ? { ...entry, logic: entry.sum } : entry);

export const otherLogic = (stated: Logic, given: Logic): string =>
  `the input states the logic ${stated.name}, but ${given.name} is given; give only one`;

/** Names ignore letter case, but `Kt` is how the literature writes tense logic. */
export function doubtsOfLogic(name: string, place?: Place): Doubt[] {
  const written = name.includes("Kt") && /(?:^|\+)\s*(Kt\w*)/.exec(name)?.[1];
  if (!written) return [];
  const meant = findLogic(written).name;
  const tense = written.replace("t", "");
  const detail = `"${written}" is read as ${meant}, which has reflexive frames, and not as tense logic; write ${meant}, or for tense write ${namesLogic(tense) ? tense : "K"}, with [-1] and <-1> for the past`;
  return [doubt("the logic Kt", detail, place)];
}
