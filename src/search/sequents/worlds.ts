/** Writes the worlds that refuted sequents have given as a countermodel. */

import { type Countermodel, EVIDENCE_VERSION, type Pair } from "../../core/evidence.js";
import { Kind } from "../../core/table.js";
import { Groups } from "../groups.js";
import type { Bits } from "./contexts.js";
import type { Derivations } from "./derivations.js";

export interface World {
  readonly context: Bits;
  /** Those of the threads from the context. Only the atoms among them need be true. */
  readonly heads: readonly number[];
  /** The stable goals that are refuted here. */
  readonly goals: Set<number>;
  /** Its successors by ≤, and by the R of each modality. */
  readonly later: Set<World>;
  readonly seen: Map<number, Set<World>>;
  /** The modalities by which it sees the fallible world. */
  readonly seesFallible: readonly number[];
}

/** A countermodel, and the sequents behind each of its worlds but the fallible one. */
export interface Refuting {
  readonly countermodel: Countermodel;
  readonly worlds: readonly World[];
}

export function modelOf(root: World, { table, budget, lax }: Derivations): Refuting {
  const places = new Map([[root, 0]]);
  const order: Pair[] = [];
  const access = new Groups<Pair>();
  for (const [world, from] of places) {
    const pairsTo = (others: ReadonlySet<World>): Pair[] => {
      budget.claim(64 * others.size);
      for (const other of others) if (!places.has(other)) places.set(other, places.size);
      return [...others]
        .filter((other) => other !== world)
        .map((other) => [from, places.get(other) as number]);
    };
    for (const pair of pairsTo(world.later)) order.push(pair);
    for (const [modality, seen] of world.seen) for (const pair of pairsTo(seen)) access.add(modality, pair);
  }
  const worlds = [...places.keys()];

  // An atom is false wherever a world that has it as a goal lies later.
  const into = Groups.of(
    order.concat([...access.keys()].flatMap((modality) => (lax[modality] ? access.get(modality) : []))),
    ([, to]) => to,
  );
  const falsehoods = worlds.map(() => new Set<number>());
  for (const [place, { goals }] of worlds.entries()) {
    for (const goal of goals) {
      const stack = table.kind[goal] === Kind.Atom ? [place] : [];
      for (let at = stack.pop(); at !== undefined; at = stack.pop()) {
        budget.work(20);
        if (falsehoods[at].has(goal)) continue;
        budget.claim(32);
        falsehoods[at].add(goal);
        for (const [from] of into.get(at)) stack.push(from);
      }
    }
  }
  const atoms = worlds.map(({ heads }, place) => {
    budget.claim(8 * heads.length);
    return heads
      .filter((head) => table.kind[head] === Kind.Atom && !falsehoods[place].has(head))
      .sort((a, b) => a - b)
      .map((atom) => table.atomName(atom));
  });
  const fallible = worlds.some(({ seesFallible }) => seesFallible.length > 0) ? [atoms.push([]) - 1] : [];
  for (const [place, { seesFallible }] of worlds.entries()) {
    budget.claim(64 * seesFallible.length);
    for (const modality of seesFallible) access.add(modality, [place, fallible[0]]);
  }
  const relations = Object.fromEntries(
    [...access.keys()].map((modality) => [table.modalityNames[modality], [...access.get(modality)]]),
  );
  return {
    countermodel: { version: EVIDENCE_VERSION, worlds: atoms, order, access: relations, fallible },
    worlds,
  };
}
