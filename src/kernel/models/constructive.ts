/**
 * A constructive frame. ≤ is the reflexive, transitive closure of the order and of the pairs of the PLL modalities, and
 * truth persists along it. Rₘ has the pairs of every modality that m subsumes, closed as its system says.
 */

import { type Problem, subformulasOf } from "../../core/calculus.js";
import type { Pair } from "../../core/evidence.js";
import { isLax, type System, systemOf } from "../../core/logics.js";
import { isSubsumed } from "../../core/subsuming.js";
import { Refusal } from "../refusal.js";
import type { Frame, Modality, Operator } from "./forcing.js";
import { complement, has, Relation, type WorldSet } from "./relation.js";
import type { Structure } from "./structure.js";

export function constructiveFrame(problem: Problem, structure: Structure, fallible: WorldSet): Frame {
  const { table, logic } = problem;
  const { budget } = table;
  const { atoms } = structure;
  const names = [...structure.access.keys()].filter((name) => structure.access.get(name)?.length);
  for (const name of names) {
    if (!systemOf(logic, name)) throw new Refusal(`a model of ${logic.name} has no relation for [${name}]`);
  }
  const joined = (first: readonly Pair[], others: readonly string[]): readonly Pair[] => {
    if (others.length === 0) return first;
    if (others.length === 1 && first.length === 0) return structure.access.get(others[0]) as Pair[];
    const lists = [first, ...others.map((name) => structure.access.get(name) as Pair[])];
    const pairs: Pair[] = [];
    for (const list of lists) {
      budget.expect(16 * list.length);
      for (const pair of list) pairs.push(pair);
    }
    return pairs;
  };
  const order = joined(
    structure.order,
    names.filter((name) => isLax(logic, name)),
  );
  for (const [from, to] of joined(structure.order, names)) {
    if (has(fallible, from) && !has(fallible, to)) {
      throw new Refusal(`world ${to} is reached from the fallible world ${from}, but is not fallible`);
    }
  }
  const absurd = structure.absurd.length > 0 ? new Set(structure.absurd) : undefined;
  for (const [from, to] of order) {
    budget.work(20);
    if (absurd?.has(from) && !absurd.has(to))
      throw new Refusal(`false holds at world ${from}, but not at the later world ${to}`);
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
  for (const modality of logic.system ? table.modalitiesAmong(subformulasOf(problem)) : []) {
    const name = table.modalityNames[modality];
    const { keeps, reflexive } = systemOf(logic, name) as System;
    budget.work(5 * names.length);
    const subsumed = names.filter((other) => isSubsumed(logic, other, name, budget));
    const seers = new Relation(
      atoms.length,
      joined([], subsumed),
      "backward",
      budget,
      reflexive && keeps === "bodies",
    );
    modalities.set(
      modality,
      keeps === "bodies"
        ? {
            box: (set) => always(complement(seers.image(complement(set)))),
            // A fallible world forces a diamond even if it sees nothing.
            diamond: (set) => always(seers.image(set)).map((word, at) => word | fallible[at]),
          }
        : {
            box: keeps === "all" ? always : everywhereAlong(joined(order, subsumed)),
            diamond: (set) => always(seers.closure(set)),
          },
    );
  }
  return { modalities, always };
}
