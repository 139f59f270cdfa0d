/** The least relations that hold some pairs and meet the frame conditions, listed in full. */

import type { Budget } from "../../core/budget.js";
import type { Pair } from "../../core/evidence.js";
import { asksForWorld, type Instance, type Word } from "../../core/frames.js";
import { zeros } from "../zeros.js";
import { insert, members, type WorldSet } from "./relation.js";

export class Closure {
  /** By letter and world: where one step leads. */
  private readonly steps: WorldSet[][] = [];

  /** `pairs` is by modality. Conditions that ask for a world add nothing. */
  constructor(
    private readonly worlds: number,
    pairs: Iterable<[number, readonly Pair[]]>,
    instances: readonly Instance[],
    private readonly budget: Budget,
  ) {
    for (const [modality, list] of pairs) for (const [from, to] of list) this.add(from, 2 * modality, to);
    const adding = instances.filter((each) => !asksForWorld(each));
    for (let grown = true; grown; ) {
      grown = false;
      for (const instance of adding) {
        for (const [from, ends] of this.unmet(instance)) {
          for (const to of ends) this.add(from, instance.demands[0], to);
          grown = true;
        }
      }
    }
  }

  /** Each world from which the condition's paths lead somewhere that its demand does not, and where. */
  *unmet({ paths, demands }: Instance): Generator<[number, number[]]> {
    // Worlds with one first step share the rest of a path. An entry that is stale is mended by a later pass.
    const known = new Map<string, WorldSet>();
    const none = this.setOf([]);
    const ends = (word: Word, world: number): WorldSet => {
      const first = word.length === 0 ? this.setOf([world]) : this.steps[word[0]]?.[world];
      if (!first || word.length <= 1) return first ?? none;
      let key = `${word}`;
      for (let at = 0; at < first.length; at++) if (first[at] !== 0) key += ` ${at}:${first[at]}`;
      this.budget.work(key.length);
      if (!known.has(key)) known.set(key, this.along(word.slice(1), first));
      return known.get(key) as WorldSet;
    };
    const missing = this.setOf([]);
    for (let world = 0; world < this.worlds; world++) {
      const met = ends(demands, world);
      for (let at = 0; at < missing.length; at++) missing[at] = ~met[at];
      for (const path of paths) {
        const reached = ends(path, world);
        for (let at = 0; at < missing.length; at++) missing[at] &= reached[at];
      }
      this.budget.work(50 + 10 * missing.length);
      const found = members(missing);
      if (found.length > 0) yield [world, found];
    }
  }

  /** Where the word leads from the set. */
  along(word: Word, start: WorldSet): WorldSet {
    return word.reduce((set, letter) => {
      this.budget.work(50 + set.length);
      const image = new Int32Array(set.length);
      for (const world of members(set)) {
        const row = this.steps[letter]?.[world];
        this.budget.work(5 + set.length);
        if (row) for (let at = 0; at < row.length; at++) image[at] |= row[at];
      }
      return image;
    }, start);
  }

  /** Where one step leads from these worlds. One that the closure does not have leads nowhere. */
  next(worlds: readonly number[], letter: number): number[] {
    return members(this.along([letter], this.setOf(worlds.filter((world) => world < this.worlds))));
  }

  private setOf(worlds: readonly number[]): WorldSet {
    const set = new Int32Array((this.worlds + 31) >> 5);
    for (const world of worlds) insert(set, world);
    return set;
  }

  private add(from: number, letter: number, to: number): void {
    this.budget.work(5);
    insert(this.row(letter, from), to);
    insert(this.row(letter ^ 1, to), from);
  }

  private row(letter: number, world: number): WorldSet {
    if (!this.steps[letter]) {
      this.budget.claim(8 * this.worlds);
      this.steps[letter] = new Array(this.worlds);
    }
    this.steps[letter][world] ??= zeros((this.worlds + 31) >> 5, this.budget);
    return this.steps[letter][world];
  }
}
