/** A constructive frame: ≤ and R are the reflexive, transitive closures of a model's pairs, and truth persists. */

import type { Problem } from "../../core/calculus.js";
import type { Pair } from "../../core/evidence.js";
import { isLax, systemOf } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/table.js";
import { Refusal } from "../refusal.js";
import type { Frame, Modality, Operator } from "./forcing.js";
import { complement, has, Relation, type WorldSet } from "./relation.js";
import type { Structure } from "./structure.js";

export function constructiveFrame(
  { table, logic }: Problem,
  structure: Structure,
  fallible: WorldSet,
): Frame {
  const { budget } = table;
  const { atoms } = structure;
  for (const [name, pairs] of structure.access) {
    if (pairs.length > 0 && !systemOf(logic, name))
      throw new Refusal(`a model of ${logic.name} has no relation for [${name}]`);
  }
  const access = structure.access.get(PLAIN_MODALITY) ?? [];
  budget.expect(8 * (structure.order.length + access.length));
  const both = access.length === 0 ? structure.order : structure.order.concat(access);
  const order = isLax(logic) ? both : structure.order;
  for (const [from, to] of both) {
    if (has(fallible, from) && !has(fallible, to)) {
      throw new Refusal(`world ${to} is reached from the fallible world ${from}, but is not fallible`);
    }
  }
  for (const [from, to] of order) {
    budget.work(20);
    if (has(fallible, to)) continue;
    const later = new Set<string>();
    for (const name of atoms[to]) {
      budget.work(20 + name.length);
      later.add(name);
    }
    for (const name of atoms[from]) {
      budget.work(20 + name.length);
      if (!later.has(name))
        throw new Refusal(`${name} holds at world ${from}, but not at the later world ${to}`);
    }
  }

  const everywhereAlong = (pairs: readonly Pair[]): Operator => {
    const backward = new Relation(atoms.length, pairs, "backward", budget);
    return (set) => complement(backward.closure(complement(set)));
  };
  const always = everywhereAlong(order);
  const modalities = new Map<number, Modality>();
  if (logic.system) {
    const seers = new Relation(atoms.length, access, "backward", budget);
    const diamond: Operator = (set) => always(seers.closure(set));
    modalities.set(table.modality(PLAIN_MODALITY), { box: everywhereAlong(both), diamond });
  }
  return { modalities, always };
}
