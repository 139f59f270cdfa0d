/**
 * From live worlds to a constructive countermodel.
 *
 * ◇C fails at a world if some later one sees no C. So a world gets a *copy* for each failing diamond, with
 * the same atoms and ≤ both ways, which sees only the successors that were found for that diamond. Any
 * other copy meets the true diamonds by seeing one fallible world. Copies that would be alike are one.
 */

import {
  type Budget,
  type Countermodel,
  EVIDENCE_VERSION,
  Kind,
  type Pair,
  PLAIN_MODALITY,
} from "../../src/toolkit.js";
import type { Encoding } from "./encoding.js";
import { reachable, type World } from "./worlds.js";

/** Labels of the edges that a failing implication and a failing box ask for. */
export const BY_ORDER = -1;
export const BY_ACCESS = -2;

const COPY_BYTES = 250;

export function birelationalModel(
  root: World,
  encoding: Encoding,
  kinds: readonly Kind[],
  budget: Budget,
): Countermodel {
  const { found, places } = reachable(root);
  const worlds = found.map((world) => encoding.trueAtoms(world.literals));
  const order: Pair[] = [];
  const access: Pair[] = [];
  const unwitnessed: number[] = [];

  // For each world, the copy that each of its failing diamonds has.
  const copies = found.map((world, place) => {
    const diamonds = world.literals.filter((literal) => kinds[literal] === Kind.Diamond);
    const relied = diamonds.length > 0 ? new Set(world.literals) : undefined;
    budget.work(20 + 10 * world.literals.length);
    const goals = diamonds.filter((literal) => literal & 1);
    const needy = diamonds.some((literal) => {
      const body = encoding.shortcuts[literal];
      return body !== undefined && !relied?.has(body[0]);
    });
    const plainIsFree = !world.labels.includes(BY_ACCESS);
    if (needy && (goals.length === 0 || !plainIsFree)) unwitnessed.push(place);
    const copyOf = new Map<number, number>();
    let copy = place;
    for (const goal of goals) {
      if (copyOf.size === 0 ? !plainIsFree : needy) {
        budget.claim(COPY_BYTES + 8 * worlds[place].length);
        copy = worlds.push([...worlds[place]]) - 1;
        order.push([place, copy], [copy, place]);
      }
      copyOf.set(goal, copy);
    }
    return copyOf;
  });

  found.forEach((world, place) => {
    budget.work(20 + 50 * world.successors.length);
    const linked = world.successors.length > 1 ? new Set<string>() : undefined;
    world.successors.forEach((successor, index) => {
      const label = world.labels[index];
      const target = places[successor.slot];
      const pair: Pair = [copies[place].get(label) ?? place, copies[target].get(label) ?? target];
      const key = linked ? `${label === BY_ORDER} ${pair[0]} ${pair[1]}` : "";
      if (pair[0] !== pair[1] && !linked?.has(key)) (label === BY_ORDER ? order : access).push(pair);
      linked?.add(key);
    });
  });

  const fallible = unwitnessed.length > 0 ? [worlds.push([]) - 1] : [];
  for (const place of unwitnessed) access.push([place, fallible[0]]);
  const named: Countermodel["access"] = access.length > 0 ? { [PLAIN_MODALITY]: access } : {};
  return { version: EVIDENCE_VERSION, worlds, order, access: named, fallible };
}
