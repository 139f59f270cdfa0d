/** Reads a countermodel's fields. */

import type { Budget } from "../../core/budget.js";
import type { Pair } from "../../core/evidence.js";
import { ensure, type Fields, index, list, record, text } from "../refusal.js";

/** A countermodel whose fields have the right types, and whose numbers are worlds. */
export interface Structure {
  readonly atoms: readonly (readonly string[])[];
  readonly order: readonly Pair[];
  readonly access: ReadonlyMap<string, readonly Pair[]>;
  readonly fallible: readonly number[];
  readonly absurd: readonly number[];
}

export function readStructure(fields: Fields, budget: Budget): Structure {
  const atoms = list(fields.worlds, "worlds");
  ensure(atoms.length > 0, "a model needs a world");
  for (const names of atoms) {
    budget.work(20);
    for (const name of list(names, "a world"))
      budget.work(5 + (text(name, "the name of an atom").length >> 4));
  }
  const worlds = (given: unknown, name: string): number[] => {
    for (const world of list(given, name)) index(world, atoms.length, "a world");
    budget.work(5 + (given as number[]).length);
    return given as number[];
  };
  const pairs = (given: unknown, name: string): Pair[] => {
    for (const pair of list(given, name))
      ensure(worlds(pair, "a pair").length === 2, "a pair has two worlds");
    return given as Pair[];
  };
  const order = pairs(fields.order ?? [], "order");
  const relations = record(fields.access ?? {}, "access");
  const access = new Map<string, Pair[]>();
  for (const name of Object.keys(relations)) {
    budget.work(20 + name.length);
    access.set(name, pairs(relations[name], "a relation"));
  }
  const [fallible, absurd] = ["fallible", "absurd"].map((name) => worlds(fields[name] ?? [], name));
  return { atoms: atoms as string[][], order, access, fallible, absurd };
}
