/** The options of `prove` and `check`. A misspelt or senseless one is refused, not ignored. */

import { calculi } from "../../calculi/index.js";
import type { Limits } from "../core/budget.js";
import type { Calculus } from "../core/calculus.js";
import { InputError } from "../core/errors.js";
import { describe } from "../core/formula.js";
import { type Givens, validateGivens } from "../read/listed.js";
import { didYouMean } from "../read/text/spelling.js";

/** Those of `check`. It takes no steps, and by default has 3072 MB. */
export interface CheckOptions extends Pick<Limits, "timeoutMs" | "memoryMb"> {
  /** Formulas that hold here: a list, or a record from their names. */
  premises?: Givens;
  /** Formulas that hold in every world. */
  axioms?: Givens;
}

export interface Options extends CheckOptions, Limits {
  /** The name of a built-in calculus, or your own. By default, the first built-in one that fits. */
  calculus?: string | Calculus;
  /** Build the evidence and have the kernel check it before answering. Default true. */
  certify?: boolean;
  /** With false, `invalid` may come with a checked certificate in place of a countermodel. Default true. */
  listModel?: boolean;
  /** Shrink a countermodel for a person to read. By default, only with `explain`. */
  minimise?: boolean;
  /** Give the proof or the countermodel for a person to read, as text and as LaTeX. Default false. */
  explain?: boolean;
  /** Record the calculus's own derivation, and give it as text and as LaTeX. Default false. */
  derivation?: boolean;
}

/** Throws an `InputError` about the subject if the value will not do. */
type Requirement = (value: unknown, subject: string) => void;

const requiring =
  (wanted: string, isMet: (value: unknown) => boolean): Requirement =>
  (value, subject) => {
    if (!isMet(value)) throw new InputError(`${subject} must be ${wanted}, not ${describe(value)}`);
  };

export const SWITCH = requiring("true or false", (value) => typeof value === "boolean");
const AMOUNT = requiring("a number, 0 or more", (value) => typeof value === "number" && value >= 0);

const REQUIREMENTS: Record<keyof Options, Requirement> = {
  calculus: requiring(
    "a name, or an object with name, supports and search",
    (value) => typeof value === "string" || isCalculus(value),
  ),
  premises: validateGivens,
  axioms: validateGivens,
  timeoutMs: AMOUNT,
  maxSteps: AMOUNT,
  memoryMb: AMOUNT,
  certify: SWITCH,
  listModel: SWITCH,
  minimise: SWITCH,
  explain: SWITCH,
  derivation: SWITCH,
};
const NAMES = Object.keys(REQUIREMENTS);

export function validateOptions(options: unknown, known: readonly string[] = NAMES): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new InputError(`the options must be an object, not ${describe(options)}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!known.includes(name)) throw unknown("option", name, known);
    REQUIREMENTS[name as keyof Options](value, `the option ${name}`);
  }
}

export function isCalculus(value: unknown): value is Calculus {
  const { name, supports, search } = (value ?? {}) as Partial<Calculus>;
  return typeof name === "string" && typeof supports === "function" && typeof search === "function";
}

/** The built-in calculus with this name, in any letter case. */
export function findCalculus(name: string): Calculus {
  const found = calculi.find((calculus) => calculus.name === name.trim().toLowerCase());
  if (found) return found;
  throw unknown(
    "calculus",
    name,
    calculi.map((calculus) => calculus.name),
  );
}

function unknown(kind: string, name: string, known: readonly string[]): InputError {
  const choices = `; expected one of ${known.join(", ")}`;
  return new InputError(`there is no ${kind} ${describe(name)}${choices}${didYouMean(name, known)}`);
}
