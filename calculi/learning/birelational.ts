/**
 * From live worlds to a constructive countermodel.
 *
 * ◇C fails at a world if some later one sees no C. So a world gets a *copy* for each failing diamond, with
 * the same atoms and ≤ both ways, which sees only the successors that were found for that diamond. A copy meets
 * any other true diamond by seeing one fallible world. Copies that would be alike are one.
 */

import {
  type Budget,
  type Countermodel,
  EVIDENCE_VERSION,
  Groups,
  Kind,
  NONE,
  type Pair,
} from "../../src/toolkit.js";
import type { Encoding } from "./encoding.js";
import { BY_ORDER, type Systems } from "./systems.js";
import { reachable, type World } from "./worlds.js";

const COPY_BYTES = 250;
const PAIR_BYTES = 80;

export function birelationalModel(
  root: World,
  encoding: Encoding,
  kinds: readonly Kind[],
  systems: Systems,
  budget: Budget,
): Countermodel {
  const { found, places } = reachable(root);
  const worlds = found.map((world) => encoding.trueAtoms(world.literals));
  const modalityOf = (literal: number): number => encoding.tree.modality(encoding.meanings[literal]);
  const order: Pair[] = [];
  const access = new Groups<Pair>();
  // By modality: the copies that need the fallible world.
  const unwitnessed = new Groups<number>();

  // For each world, the copy that each of its failing diamonds has.
  const copies = found.map((world, place) => {
    const diamonds = world.literals.filter((literal) => kinds[literal] === Kind.Diamond);
    const relied = diamonds.length > 0 ? new Set(world.literals) : undefined;
    budget.work(20 + 10 * world.literals.length);
    const goals = diamonds.filter((literal) => literal & 1);
    const needy = diamonds.filter(
      (literal) => (literal & 1) === 0 && !encoding.shortcuts[literal]?.every((body) => relied?.has(body)),
    );
    const witness = (copy: number, goal: number): void => {
      for (const modality of new Set(needy.map(modalityOf))) {
        budget.claim(PAIR_BYTES);
        if (goal === NONE || !systems.isSubsumed(modality, modalityOf(goal))) unwitnessed.add(modality, copy);
      }
    };
    const plainIsFree = world.labels.every((label) => label === BY_ORDER || systems.goalOf(label) !== NONE);
    if (needy.length > 0 && (goals.length === 0 || !plainIsFree)) witness(place, NONE);
    const copyOf = new Map<number, number>();
    let copy = place;
    for (const goal of goals) {
      if (copyOf.size === 0 ? !plainIsFree : needy.length > 0) {
        budget.claim(COPY_BYTES + 8 * worlds[place].length);
        copy = worlds.push([...worlds[place]]) - 1;
        order.push([place, copy], [copy, place]);
      }
      budget.work(20 * needy.length);
      witness(copy, goal);
      copyOf.set(goal, copy);
    }
    return copyOf;
  });

  found.forEach((world, place) => {
    budget.work(20 + 50 * world.successors.length);
    const linked = world.successors.length > 1 ? new Set<string>() : undefined;
    world.successors.forEach((successor, index) => {
      const label = world.labels[index];
      const [modality, goal] = [label === BY_ORDER ? NONE : systems.modalityOf(label), systems.goalOf(label)];
      const target = places[successor.slot];
      const pair: Pair = [copies[place].get(goal) ?? place, copies[target].get(goal) ?? target];
      const key = linked ? `${modality} ${pair[0]} ${pair[1]}` : "";
      const isImplied = pair[0] === pair[1] && (modality === NONE || systems.of(modality).reflexive);
      if (isImplied || linked?.has(key)) return;
      if (modality === NONE) order.push(pair);
      else access.add(modality, pair);
      linked?.add(key);
    });
  });

  const lacking = [...unwitnessed.keys()];
  const fallible = lacking.length > 0 ? [worlds.push([]) - 1] : [];
  // A PLL pair makes the fallible world a later one, so the true diamonds need their successors there too.
  const isLater = lacking.some((modality) => systems.of(modality).keeps === "all");
  for (const modality of lacking)
    for (const place of unwitnessed.get(modality)) access.add(modality, [place, fallible[0]]);
  for (const modality of isLater ? [...access.keys()] : [])
    if (!systems.of(modality).reflexive) access.add(modality, [fallible[0], fallible[0]]);
  const named = [...access.keys()].map((modality) => [systems.names[modality], access.get(modality)]);
  return { version: EVIDENCE_VERSION, worlds, order, access: Object.fromEntries(named), fallible };
}
