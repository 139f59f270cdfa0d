/** Premises or axioms as a caller gives them: a list, or a record from their names. */

import { InputError, naming } from "../core/errors.js";
import { describe, type Formula } from "../core/formula.js";
import { KIND_NAMES } from "../core/table.js";

export type Given = string | Formula;

/** A record has the order of `Object.keys`. */
export type Givens<Each = Given> = readonly Each[] | Readonly<Record<string, Each>>;

export interface Listed<Each = Given> {
  readonly formulas: readonly Each[];
  /** Absent for a list, and for a record that is empty. */
  readonly names?: readonly string[];
}

export function listed<Each = Given>(givens: Givens<Each> = []): Listed<Each> {
  if (Array.isArray(givens)) return { formulas: givens };
  const names = Object.keys(givens);
  const formulas = names.map((name) => (givens as Record<string, Each>)[name]);
  return names.length > 0 ? { formulas, names } : { formulas };
}

/** The reverse of `listed`. A plain object would put names such as "7" first, so this one keeps their order. */
export function givensOf<Each>({ formulas, names }: Listed<Each>): Givens<Each> {
  if (!names) return formulas;
  const record = Object.fromEntries(names.map((name, at) => [name, formulas[at]]));
  return names.some((name) => /^\d+$/.test(name)) ? new Proxy(record, { ownKeys: () => names }) : record;
}

/** How a message speaks of one of them: `axiom 3`, or `axiom "keys"`. */
export const originOf = (noun: string, place: number, name?: string): string =>
  `${noun} ${name === undefined ? place + 1 : describe(name)}`;

/** The same, with each formula changed. An input error says which of them it is in. */
export const mapListed = <From, To>(
  { formulas, names }: Listed<From>,
  noun: string,
  change: (given: From) => To,
): Listed<To> => ({
  formulas: Array.from(formulas, (given, at) => naming(originOf(noun, at, names?.[at]), () => change(given))),
  names,
});

/** `subject` is what the message calls them, such as "the option axioms". The formulas are checked as they are read. */
export function validateGivens(givens: unknown, subject: string): asserts givens is Givens {
  const found = Array.isArray(givens) ? undefined : otherThanRecord(givens);
  if (found === undefined) return;
  throw new InputError(
    `${subject} must be an array of formulas, or a plain object from names to formulas, not ${found}`,
  );
}

const FORMULA_KINDS: readonly unknown[] = [
  ...KIND_NAMES,
  "converse-box",
  "converse-diamond",
  "common",
  "reachable",
];

/** What the value is, if its keys would not be the names of all that it holds. */
function otherThanRecord(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) return describe(value);
  const prototype = Object.getPrototypeOf(value);
  const maker = prototype?.constructor?.name;
  // A plain object of another realm has another prototype.
  if (prototype !== null && (maker !== "Object" || Object.getPrototypeOf(prototype) !== null)) {
    if (maker === "Map") return "a Map; Object.fromEntries makes such an object of it";
    return maker && maker !== "Object" ? `an instance of ${maker}` : "an object that inherits from another";
  }
  if (
    Object.getOwnPropertySymbols(value).some((key) => Object.prototype.propertyIsEnumerable.call(value, key))
  )
    return "an object with a symbol as a key";
  if (FORMULA_KINDS.includes((value as Formula).kind)) return "a single formula; put it in an array";
  return undefined;
}
