/**
 * What the connectives that look at other worlds mean, over the closure of a model's pairs. The closure is
 * listed only for conditions beyond the cube, since it can have the square of their size.
 */

import type { Budget } from "../../core/budget.js";
import type { Pair } from "../../core/evidence.js";
import type { Instance } from "../../core/frames.js";
import type { Closure } from "./closure.js";
import { converse, Relation, type WorldSet } from "./relation.js";

/** From the set where a formula holds to the set where a connective around it does. */
export type Operator = (set: WorldSet) => WorldSet;

export interface Modality {
  readonly box: Operator;
  readonly diamond: Operator;
  /** Present if the closed relation is just these pairs, so that a world can be judged by its neighbours. */
  readonly direct?: Relation;
}

const complement: Operator = (set) => set.map((word) => ~word);

const CUBE = ["serial1", "reflexive1", "symmetric2", "transitive3", "euclidean3"];

export function isOfCube({ name, arity, modalities }: Instance): boolean {
  return CUBE.includes(name + arity) && modalities.every((modality) => modality === modalities[0]);
}

export function listedModality(closure: Closure, modality: number): Modality {
  const diamond: Operator = (set) => closure.along([2 * modality + 1], set);
  return { diamond, box: (set) => complement(diamond(complement(set))) };
}

/**
 * The least relation that holds the pairs and meets conditions of the cube. With E for the pairs, closed
 * under reflexivity and symmetry where those are asked, and E⁻ for its converse, that is:
 *
 *   transitive: E* E     euclidean: E ∪ E⁻ (E ∪ E⁻)* E     both: (E ∪ E⁻)* E     neither: E
 */
export function cubeModality(
  conditions: readonly string[],
  worlds: number,
  given: readonly Pair[],
  budget: Budget,
): Modality {
  const transitive = conditions.includes("transitive");
  const euclidean = conditions.includes("euclidean");
  const pairs = given.concat(conditions.includes("symmetric") ? converse(given) : []);
  if (conditions.includes("reflexive")) {
    for (let world = 0; world < worlds; world++) pairs.push([world, world]);
  }
  const forward = new Relation(worlds, pairs, budget);
  const backward = new Relation(worlds, converse(pairs), budget);
  const middle = euclidean ? new Relation(worlds, pairs.concat(converse(pairs)), budget) : backward;
  const diamond: Operator = (set) => {
    const near = backward.image(set);
    if (transitive) return middle.closure(near);
    return euclidean ? forward.image(middle.closure(near)).map((word, at) => word | near[at]) : near;
  };
  const box: Operator = (set) => complement(diamond(complement(set)));
  return { box, diamond, direct: transitive || euclidean ? undefined : forward };
}

/** A constructive frame. Its `always` is "at every later world". */
export function constructiveFrame(
  worlds: number,
  order: readonly Pair[],
  access: readonly Pair[],
  budget: Budget,
): Modality & { always: Operator } {
  const everywhereAlong = (pairs: readonly Pair[]): Operator => {
    const backward = new Relation(worlds, converse(pairs), budget);
    return (set) => complement(backward.closure(complement(set)));
  };
  const always = everywhereAlong(order);
  const seers = new Relation(worlds, converse(access), budget);
  return { always, box: everywhereAlong(order.concat(access)), diamond: (set) => always(seers.closure(set)) };
}
