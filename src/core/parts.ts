/** A sum falls into parts whose conditions share no modality. What a modality is depends on its own part alone. */

import type { Budget } from "./budget.js";
import { type Logic, logicOf } from "./logics.js";

/** By logic and the name of a modality. The part of those that it does not name is under `undefined`. */
const known = new WeakMap<Logic, Map<string | undefined, Logic>>();

/** The logic with only those of its specific conditions that are linked to the modality. */
export function partOf(logic: Logic, modality: string, budget: Budget): Logic {
  if (logic.specific.length === 0) return logic;
  const parts = known.get(logic) ?? budget.once(() => split(logic, budget));
  known.set(logic, parts);
  return (parts.get(modality) ?? parts.get(undefined)) as Logic;
}

function split(logic: Logic, budget: Budget): Map<string | undefined, Logic> {
  const places = new Map<string, number[]>();
  for (const [place, { modalities }] of logic.specific.entries()) {
    budget.work(50);
    for (const name of modalities) if (places.get(name)?.push(place) === undefined) places.set(name, [place]);
  }
  const parts = new Map<string | undefined, Logic>([[undefined, logicOf({ ...logic, specific: [] })]]);
  for (const first of places.keys()) {
    if (parts.has(first)) continue;
    const [names, linked] = [new Set([first]), new Set<number>()];
    for (const name of names) {
      for (const place of places.get(name) as number[]) {
        budget.work(200);
        linked.add(place);
        for (const other of logic.specific[place].modalities) names.add(other);
      }
    }
    const part = logicOf({
      ...logic,
      specific: [...linked].sort((a, b) => a - b).map((place) => logic.specific[place]),
    });
    for (const name of names) parts.set(name, part);
  }
  return parts;
}
