/** Formulas as plain objects, for callers, and their way into and out of a table. */

import { InputError } from "./errors.js";
import {
  agentOf,
  agentsOf,
  converseOf,
  groupFrom,
  isCompound,
  isConverse,
  PLAIN_MODALITY,
} from "./modalities.js";
import { pileOfAccents, TOO_MANY_ACCENTS } from "./names.js";
import { FALSE, type FormulaTable, KIND_NAMES, Kind, TRUE } from "./table.js";

export type Formula =
  | { readonly kind: "true" | "false" }
  | { readonly kind: "atom"; readonly name: string }
  | { readonly kind: "and" | "or" | "implies"; readonly left: Formula; readonly right: Formula }
  | { readonly kind: "box" | "diamond"; readonly modality: string; readonly body: Formula }
  | { readonly kind: "converse-box" | "converse-diamond"; readonly modality: string; readonly body: Formula }
  | {
      readonly kind: "common" | "reachable";
      /** The agents whose steps count, and those whose steps backward do. */
      readonly group: readonly string[];
      readonly backward?: readonly string[];
      readonly body: Formula;
    };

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

/** `[-a]A`: A at every world that sees this one. */
export function converseBox(body: Formula, modality: string = PLAIN_MODALITY): Formula {
  return { kind: "converse-box", modality: checkedName(modality, "a modality"), body };
}

export function converseDiamond(body: Formula, modality: string = PLAIN_MODALITY): Formula {
  return { kind: "converse-diamond", modality: checkedName(modality, "a modality"), body };
}

/** A list of agents, or each as an argument. With none, it is the plain modality. */
type Agents = readonly (string | readonly string[])[];

/** `[a,b]+A`: A after one or more steps, each by any of the group. */
export function common(body: Formula, ...group: Agents): Formula {
  return { kind: "common", group: checkedGroup(group), body };
}

export function reachable(body: Formula, ...group: Agents): Formula {
  return { kind: "reachable", group: checkedGroup(group), body };
}

const NO_AGENTS = "a group needs a modality, as in [a,b]+";

function checkedGroup(group: Agents): string[] {
  const names = group.length === 0 ? [PLAIN_MODALITY] : checkedAgents(group.flat());
  if (names.length === 0) throw new InputError(NO_AGENTS);
  return [...new Set(names)].sort();
}

function checkedAgents(names: unknown): string[] {
  if (!Array.isArray(names)) throw new InputError(`expected a list of modalities, found ${describe(names)}`);
  return Array.from(names, (name) => checkedName(name, "a modality"));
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
    case "converse-box":
    case "converse-diamond":
    case "common":
    case "reachable":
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

/** Has it the shape that `iff` gives, with each side as one object? */
function isIff(formula: Formula): boolean {
  if (formula.kind !== "and") return false;
  const { left: one, right: other } = formula;
  return (
    one.kind === "implies" && other.kind === "implies" && one.left === other.right && one.right === other.left
  );
}

function enter(table: FormulaTable, formula: Formula, left: number, right: number): number {
  const modal = (isBox: boolean, name: string): number =>
    table.make(isBox ? Kind.Box : Kind.Diamond, left, table.modality(name));
  switch (formula.kind) {
    case "true":
      return TRUE;
    case "false":
      return FALSE;
    case "atom":
      return table.atom(checkedName(formula.name, "an atom"));
    case "box":
    case "diamond":
      return modal(formula.kind === "box", checkedName(formula.modality, "a modality"));
    case "converse-box":
    case "converse-diamond":
      return modal(formula.kind === "converse-box", converseOf(checkedName(formula.modality, "a modality")));
    case "common":
    case "reachable": {
      const [forward, backward] = [formula.group, formula.backward ?? []].map(checkedAgents);
      if (forward.length + backward.length === 0) throw new InputError(NO_AGENTS);
      return modal(formula.kind === "common", groupFrom(forward, backward));
    }
    default:
      return isIff(formula)
        ? table.iff(table.left[left], table.right[left])
        : table.make(KIND_NAMES.indexOf(formula.kind) as Kind, left, right);
  }
}

function modalObject(kind: "box" | "diamond", name: string, body: Formula): Formula {
  if (!isCompound(name)) return { kind, modality: name, body };
  if (isConverse(name)) return { kind: `converse-${kind}`, modality: agentOf(name), body };
  const [group, backward] = agentsOf(name);
  return {
    kind: kind === "box" ? "common" : "reachable",
    group,
    ...(backward.length > 0 && { backward }),
    body,
  };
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
      built[formula] = modalObject(kind, table.modalityNames[right], built[left]);
    } else built[formula] = { kind, left: built[left], right: built[right] };
  }
  return built[root];
}
