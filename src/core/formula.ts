/** Formulas as plain objects, for callers, and their way into and out of a table. */

import { InputError } from "./errors.js";
import { pileOfAccents, TOO_MANY_ACCENTS } from "./names.js";
import { FALSE, type FormulaTable, KIND_NAMES, type Kind, PLAIN_MODALITY, TRUE } from "./table.js";

export type Formula =
  | { readonly kind: "true" | "false" }
  | { readonly kind: "atom"; readonly name: string }
  | { readonly kind: "and" | "or" | "implies"; readonly left: Formula; readonly right: Formula }
  | { readonly kind: "box" | "diamond"; readonly modality: string; readonly body: Formula };

export const MOST_NODES = 10_000_000;
export const TOO_MANY_NODES = "the formula is over the limit of 10 million nodes";

export const truth: Formula = Object.freeze({ kind: "true" });
export const falsity: Formula = Object.freeze({ kind: "false" });

export function atom(name: string): Formula {
  return { kind: "atom", name: checkedName(name, "an atom") };
}

export function not(formula: Formula): Formula {
  return implies(formula, falsity);
}

/** Groups to the right. With no parts it is `truth`. */
export function and(...parts: Formula[]): Formula {
  return parts.length === 0 ? truth : parts.reduceRight((right, left) => ({ kind: "and", left, right }));
}

/** Groups to the right. With no parts it is `falsity`. */
export function or(...parts: Formula[]): Formula {
  return parts.length === 0 ? falsity : parts.reduceRight((right, left) => ({ kind: "or", left, right }));
}

export function implies(left: Formula, right: Formula): Formula {
  return { kind: "implies", left, right };
}

export function iff(left: Formula, right: Formula): Formula {
  return and(implies(left, right), implies(right, left));
}

export function box(body: Formula, modality: string = PLAIN_MODALITY): Formula {
  return { kind: "box", modality: checkedName(modality, "a modality"), body };
}

export function diamond(body: Formula, modality: string = PLAIN_MODALITY): Formula {
  return { kind: "diamond", modality: checkedName(modality, "a modality"), body };
}

function checkedName(name: unknown, owner: string): string {
  if (typeof name !== "string" || name === "" || /[\n\r]/.test(name)) {
    throw new InputError(`the name of ${owner} must be one line of text, not ${describe(name)}`);
  }
  if (pileOfAccents(name) >= 0) throw new InputError(`${TOO_MANY_ACCENTS} in the name of ${owner}`);
  return name.normalize("NFC");
}

/** A short phrase for a value that a caller gave in place of something else. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : "an object";
}

function partsOf(formula: Formula): Formula[] {
  switch (formula?.kind) {
    case "true":
    case "false":
    case "atom":
      return [];
    case "and":
    case "or":
    case "implies":
      return [formula.left, formula.right];
    case "box":
    case "diamond":
      return [formula.body];
    default:
      throw new InputError(`expected a formula, found ${describe(formula)}`);
  }
}

const OPEN = -1;

/** Enters a formula in the table. An object that stands in several places is visited once. */
export function intern(table: FormulaTable, root: Formula): number {
  const numbers = new Map<Formula, number>();
  const stack = [root];
  while (stack.length > 0) {
    table.budget.work(50);
    const formula = stack[stack.length - 1];
    const known = numbers.get(formula);
    if (known === undefined) {
      if (numbers.size === MOST_NODES) throw new InputError(TOO_MANY_NODES);
      numbers.set(formula, OPEN);
      for (const part of partsOf(formula).reverse()) {
        if (numbers.get(part) === OPEN) throw new InputError("a formula cannot contain itself");
        stack.push(part);
      }
      continue;
    }
    stack.pop();
    if (known !== OPEN) continue;
    const [left, right] = partsOf(formula).map((part) => numbers.get(part) as number);
    numbers.set(formula, enter(table, formula, left, right));
  }
  return numbers.get(root) as number;
}

function enter(table: FormulaTable, formula: Formula, left: number, right: number): number {
  const kind = KIND_NAMES.indexOf(formula.kind) as Kind;
  switch (formula.kind) {
    case "true":
      return TRUE;
    case "false":
      return FALSE;
    case "atom":
      return table.atom(checkedName(formula.name, "an atom"));
    case "box":
    case "diamond":
      return table.make(kind, left, table.modality(checkedName(formula.modality, "a modality")));
    default:
      return table.make(kind, left, right);
  }
}

/** The object for a formula of the table. Equal subformulas are one object. */
export function extract(table: FormulaTable, root: number): Formula {
  table.budget.expect(8 * table.size);
  const built = new Array<Formula>(table.size);
  for (const formula of table.subformulas([root])) {
    table.budget.work(20);
    const kind = KIND_NAMES[table.kind[formula]];
    const left = table.left[formula];
    const right = table.right[formula];
    if (kind === "true" || kind === "false") built[formula] = kind === "true" ? truth : falsity;
    else if (kind === "atom") built[formula] = { kind, name: table.atomName(formula) };
    else if (kind === "box" || kind === "diamond") {
      built[formula] = { kind, modality: table.modalityNames[right], body: built[left] };
    } else built[formula] = { kind, left: built[left], right: built[right] };
  }
  return built[root];
}
