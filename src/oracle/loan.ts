/**
 * What a calculus is handed, and what is taken back from it. It gets a copy of all that can be written to, so the
 * kernel judges the caller's question whatever it does. The logic is frozen.
 */

import { calculi } from "../../calculi/index.js";
import { Budget, NO_LIMITS } from "../core/budget.js";
import { type Calculus, hasCompounds, type Outcome, type Problem } from "../core/calculus.js";
import { logicOf } from "../core/logics.js";
import { dropSlab } from "../core/slab.js";
import { FormulaTable } from "../core/table.js";
import { hasAgents } from "../core/terms.js";

/** The fields of evidence that stoup reads, and how deep it reads them. What else a plug-in adds is left as it is. */
const FIELDS =
  "format version formulas lemmas variables terms worlds facts realization order access fallible absurd layers".split(
    " ",
  );
const DEPTH = 6;

/** The copy's table has a budget of its own, on the same clock. */
export function copyOf(
  { logic, table, formula, premises, axioms, certify, mostWorlds, record }: Problem,
  budget: Budget = table.budget.share(Infinity),
): Problem {
  const own = new FormulaTable(budget, table);
  return {
    logic,
    table: own,
    formula,
    premises: premises.slice(),
    axioms: axioms.slice(),
    certify,
    mostWorlds,
    record,
  };
}

export const isPlugIn = (calculus: Calculus): boolean => !calculi.includes(calculus);

/** Each field is read once, and the plug-in keeps no hold on what the kernel checks and the caller gets. */
export function takenBack(outcome: Outcome | undefined, { table, certify }: Problem): Outcome {
  const { status, proof, countermodel, certificate, reason, rules, figures } = outcome ?? {};
  const copied = (evidence: unknown): unknown => {
    if (!certify || typeof evidence !== "object" || evidence === null || Array.isArray(evidence))
      return evidence;
    const copy: Record<string, unknown> = { ...evidence };
    for (const name of FIELDS) {
      const value = Object.hasOwn(copy, name) ? copy[name] : Reflect.get(evidence, name);
      if (value !== undefined) copy[name] = plain(value, table.budget, DEPTH);
    }
    return copy;
  };
  return {
    status,
    proof: copied(proof),
    countermodel: copied(countermodel),
    certificate: copied(certificate),
    reason,
    rules,
    figures,
  } as Outcome;
}

/** Makes a copy fit for a plug-in, and gives the function to call once that is done with it. */
export function adapt(problem: Problem): () => void {
  const { table, logic } = problem;
  // A plug-in of the first release would take a converse or a group for an agent, and all constructive modalities for one.
  const isNew = logic.constructive ? hasAgents(table) : hasCompounds(problem);
  if (isNew) Reflect.set(problem, "logic", logicOf({ ...logic, operators: "other" }));
  // The shared methods are frozen, which would keep a plug-in from wrapping one on its own object.
  for (const object of [table, table.budget]) {
    for (const [name, { value }] of METHODS.get(object.constructor) ?? [])
      Object.defineProperty(object, name, { value, writable: true, configurable: true });
  }
  // A problem stays data that `structuredClone` takes.
  Object.defineProperty(table, "budget", { enumerable: false });
  return () => {
    dropSlab();
    // A table that the plug-in keeps must not run into this call's deadline later.
    Reflect.set(table, "budget", new Budget(NO_LIMITS));
  };
}

const METHODS = new Map<unknown, [string, PropertyDescriptor][]>(
  [FormulaTable, Budget].map((kind) => [
    kind,
    Object.entries(Object.getOwnPropertyDescriptors(kind.prototype)).filter(
      ([, { value }]) => value && value !== kind,
    ),
  ]),
);

function plain(value: unknown, budget: Budget, depth: number): unknown {
  if (typeof value !== "object" || value === null || depth === 0) return value;
  budget.work(20);
  if (!Array.isArray(value))
    return Object.fromEntries(
      Object.entries(value).map(([name, part]) => [name, plain(part, budget, depth - 1)]),
    );
  const { length } = value;
  budget.expect(16 * length);
  const items = new Array<unknown>(length);
  for (let at = 0; at < length; at++) items[at] = plain(value[at], budget, depth - 1);
  return items;
}
