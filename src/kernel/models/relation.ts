/** Sets of worlds, one bit each, and relations between worlds. */

import type { Budget } from "../../core/budget.js";
import type { Pair } from "../../core/evidence.js";

export type WorldSet = Int32Array;

export const has = (set: WorldSet, world: number): boolean => (set[world >> 5] & (1 << (world & 31))) !== 0;

export function insert(set: WorldSet, world: number): void {
  set[world >> 5] |= 1 << (world & 31);
}

export function members(set: WorldSet): number[] {
  const worlds: number[] = [];
  for (let at = 0; at < set.length; at++) {
    for (let rest = set[at]; rest !== 0; rest &= rest - 1)
      worlds.push(32 * at + 31 - Math.clz32(rest & -rest));
  }
  return worlds;
}

export const converse = (pairs: readonly Pair[]): Pair[] => pairs.map(([from, to]) => [to, from]);

/** A relation, listed by world: w is related to `targets[starts[w] .. starts[w + 1]]`. */
export class Relation {
  readonly starts: Int32Array;
  readonly targets: Int32Array;

  constructor(
    readonly worlds: number,
    pairs: readonly Pair[],
    private readonly budget: Budget,
  ) {
    budget.work(worlds + pairs.length);
    this.starts = budget.integers(worlds + 1);
    this.targets = budget.integers(pairs.length);
    for (const pair of pairs) this.starts[pair[0]]++;
    for (let world = 0; world < worlds; world++) this.starts[world + 1] += this.starts[world];
    for (const pair of pairs) this.targets[--this.starts[pair[0]]] = pair[1];
  }

  /** The worlds one step from the set. */
  image(set: WorldSet): WorldSet {
    const result = new Int32Array(set.length);
    this.spread(set, result, false);
    return result;
  }

  /** The worlds any number of steps from the set, itself included. */
  closure(set: WorldSet): WorldSet {
    const result = set.slice();
    this.spread(set, result, true);
    return result;
  }

  private spread(set: WorldSet, result: WorldSet, onward: boolean): void {
    const { starts, targets } = this;
    this.budget.work(20 + this.worlds + targets.length);
    const stack: number[] = [];
    for (let source = 0; source < this.worlds; source++) {
      if (!has(set, source)) continue;
      for (let world: number | undefined = source; world !== undefined; world = stack.pop()) {
        for (let at = starts[world]; at < starts[world + 1]; at++) {
          if (onward && !has(result, targets[at])) stack.push(targets[at]);
          insert(result, targets[at]);
        }
      }
    }
  }
}
