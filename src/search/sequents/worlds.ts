/** Writes the worlds that refuted sequents have given as a countermodel. */

import { type Countermodel, EVIDENCE_VERSION, type Pair } from "../../core/evidence.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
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
  /** Its successors by ≤ and by R. */
  readonly later: Set<World>;
  readonly seen: Set<World>;
  readonly seesFallible: boolean;
}

/** A countermodel, and the sequents behind each of its worlds but the fallible one. */
export interface Refuting {
  readonly countermodel: Countermodel;
  readonly worlds: readonly World[];
}

export function modelOf(root: World, { table, budget, lax }: Derivations): Refuting {
  const places = new Map([[root, 0]]);
  for (const { later, seen } of places.keys())
    for (const other of [...later, ...seen]) if (!places.has(other)) places.set(other, places.size);
  const worlds = [...places.keys()];
  const pairs = (links: "later" | "seen"): Pair[] =>
    worlds.flatMap((world, from) =>
      [...world[links]]
        .filter((other) => other !== world)
        .map((other): Pair => [from, places.get(other) as number]),
    );
  const [order, access] = [pairs("later"), pairs("seen")];
  budget.claim(64 * (order.length + access.length));

  // An atom is false wherever a world that has it as a goal lies later.
  const into = Groups.of(lax ? order.concat(access) : order, ([, to]) => to);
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
  const fallible = worlds.some(({ seesFallible }) => seesFallible) ? [atoms.push([]) - 1] : [];
  for (const [place, { seesFallible }] of worlds.entries())
    if (seesFallible) access.push([place, fallible[0]]);
  const relations: Countermodel["access"] = access.length > 0 ? { [PLAIN_MODALITY]: access } : {};
  return {
    countermodel: { version: EVIDENCE_VERSION, worlds: atoms, order, access: relations, fallible },
    worlds,
  };
}
