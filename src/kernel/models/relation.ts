/** Sets of worlds, one bit each, and relations between worlds. */

import type { Budget } from "../../core/budget.js";
import type { Pair } from "../../core/evidence.js";
import { zeros } from "../zeros.js";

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

/** A copy of so many words from an offset on, or with `flip` -1 their complement. A loop is the fastest on few. */
export function copied(words: Int32Array, offset: number, length: number, flip: 0 | -1): WorldSet {
  const set = new Int32Array(length);
  for (let at = 0; at < length; at++) set[at] = words[offset + at] ^ flip;
  return set;
}

export const complement = (set: WorldSet): WorldSet => copied(set, 0, set.length, -1);

/** A relation, listed by world: w is related to `targets[starts[w] .. starts[w + 1]]`. */
export class Relation {
  readonly starts: Int32Array;
  readonly targets: Int32Array;

  /** The pairs, taken in that direction. With `loops`, each world is related to itself too. */
  constructor(
    readonly worlds: number,
    pairs: readonly Pair[],
    direction: "forward" | "backward" | "both",
    private readonly budget: Budget,
    loops: boolean = false,
  ) {
    const each = (visit: (from: number, to: number) => void): void => {
      budget.work(worlds + pairs.length);
      if (direction !== "backward") for (const pair of pairs) visit(pair[0], pair[1]);
      if (direction !== "forward") for (const pair of pairs) visit(pair[1], pair[0]);
      if (loops) for (let world = 0; world < worlds; world++) visit(world, world);
    };
    const starts = zeros(worlds + 1, budget);
    each((from) => starts[from]++);
    for (let world = 0; world < worlds; world++) starts[world + 1] += starts[world];
    const targets = zeros(starts[worlds], budget);
    each((from, to) => {
      targets[--starts[from]] = to;
    });
    this.starts = starts;
    this.targets = targets;
  }

  /** The worlds one step from the set. */
  image(set: WorldSet): WorldSet {
    const result = new Int32Array(set.length);
    this.spread(set, result, false);
    return result;
  }

  /** The worlds any number of steps from the set, itself included. */
  closure(set: WorldSet): WorldSet {
    const result = copied(set, 0, set.length, 0);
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
