/**
 * The live worlds, and an index that finds one which relies on given literals.
 *
 * A world stays live until a world that it leans on, directly or not, is refuted. So whatever was finished
 * without the help of a refuted ancestor is kept.
 *
 * The index cuts the worlds into blocks of 1024. A block has one row of bits for each literal that any of
 * its worlds has, so a search passes over most blocks at the first literal that has no row.
 */

import { type Budget, pushed } from "../../src/toolkit.js";

const BLOCK_SHIFT = 10;
const ROW_WORDS = 32;
/** What a world and an edge take on the heap, and each literal of a world. */
const WORLD_BYTES = 400;
const EDGE_BYTES = 64;
const LITERAL_BYTES = 8;

export interface World {
  /** Its place in the index, which it gives up when it is dropped. */
  readonly slot: number;
  readonly literals: number[];
  /** The worlds that meet its demands, and the label of each demand. */
  successors: World[];
  labels: number[];
  /** The worlds that have it as a successor. */
  dependants: World[];
  live: boolean;
}

export class Worlds {
  private readonly slots: (World | undefined)[] = [];
  private readonly freeSlots: number[] = [];
  /** By block and literal: the offset of the row in `bits`, or 0. */
  private readonly blocks: Int32Array[] = [];
  private bits: Int32Array;
  private bitsEnd = ROW_WORDS;
  /** The literals that a search is for, and their rows in the block at hand. */
  private readonly wanted: number[] = [];
  private readonly rows: number[] = [];

  constructor(
    private readonly literalCount: number,
    private readonly budget: Budget,
  ) {
    this.bits = budget.integers(Math.min(16, 1 + (literalCount >> 1)) * ROW_WORDS);
  }

  get size(): number {
    return this.slots.length - this.freeSlots.length;
  }

  add(literals: number[]): World {
    this.budget.claim(WORLD_BYTES + LITERAL_BYTES * literals.length);
    const slot = this.freeSlots.pop() ?? this.slots.length;
    const world: World = { slot, literals, successors: [], labels: [], dependants: [], live: true };
    this.slots[slot] = world;
    if (slot >> BLOCK_SHIFT === this.blocks.length) this.blocks.push(this.budget.integers(this.literalCount));
    this.toggle(world);
    return world;
  }

  link(world: World, label: number, successor: World): void {
    this.budget.claim(EDGE_BYTES);
    world.successors = pushed(world.successors, successor);
    world.labels = pushed(world.labels, label);
    successor.dependants = pushed(successor.dependants, world);
  }

  /** Gives the world one more literal to be found by. */
  mark(world: World, literal: number): void {
    this.budget.claim(LITERAL_BYTES);
    world.literals.push(literal);
    this.toggle({ slot: world.slot, literals: [literal] });
  }

  /** Drops the world and all that lean on it. */
  drop(refuted: World): void {
    const stack = [refuted];
    for (let world = stack.pop(); world !== undefined; world = stack.pop()) {
      if (!world.live) continue;
      world.live = false;
      this.toggle(world);
      this.slots[world.slot] = undefined;
      this.freeSlots.push(world.slot);
      for (const dependant of world.dependants) stack.push(dependant);
      for (const successor of world.successors) forget(successor, world);
      this.budget.release(
        WORLD_BYTES + LITERAL_BYTES * world.literals.length + EDGE_BYTES * world.successors.length,
      );
    }
  }

  /** A live world that has all the literals of both lists. The first list is not empty. */
  find(own: readonly number[], kept: readonly number[]): World | undefined {
    const { wanted, rows, bits } = this;
    let count = 0;
    for (let i = 0; i < own.length; i++) wanted[count++] = own[i];
    for (let i = kept.length - 1; i >= 0; i--) wanted[count++] = kept[i];
    this.budget.work(count + this.blocks.length);
    for (let index = this.blocks.length - 1; index >= 0; index--) {
      const block = this.blocks[index];
      let found = 0;
      while (found < count && block[wanted[found]] !== 0) {
        rows[found] = block[wanted[found]];
        found++;
      }
      if (found < count) {
        // The literal that ruled this block out is likely to rule out the next.
        const missing = wanted[found];
        for (let i = found; i > 0; i--) wanted[i] = wanted[i - 1];
        wanted[0] = missing;
        continue;
      }
      const first = index << BLOCK_SHIFT;
      const words = Math.min(ROW_WORDS, (this.slots.length - first + 31) >> 5);
      this.budget.work(4 * words);
      for (let word = 0; word < words; word++) {
        let common = -1;
        for (let i = 0; i < count && common !== 0; i++) common &= bits[rows[i] + word];
        if (common !== 0) return this.slots[first + 32 * word + 31 - Math.clz32(common & -common)];
      }
    }
    return undefined;
  }

  /** Enters the world in the index, or takes it out. */
  toggle({ slot, literals }: Pick<World, "slot" | "literals">): void {
    const block = this.blocks[slot >> BLOCK_SHIFT];
    const word = (slot >> 5) % ROW_WORDS;
    for (const literal of literals) {
      if (block[literal] === 0) {
        block[literal] = this.bitsEnd;
        this.bitsEnd += ROW_WORDS;
        if (this.bitsEnd > this.bits.length) this.bits = this.budget.grow(this.bits, this.bitsEnd);
      }
      this.bits[block[literal] + word] ^= 1 << (slot & 31);
    }
  }
}

/** Takes a dropped world off a live one's dependants, among which it is one of the latest. */
function forget(successor: World, dropped: World): void {
  if (!successor.live) return;
  const { dependants } = successor;
  dependants[dependants.lastIndexOf(dropped)] = dependants[dependants.length - 1];
  dependants.pop();
}

const UNSEEN = -1;

/** The worlds that the root leads to, breadth first, and by slot the place of each in that list. */
export function reachable(root: World): { found: World[]; places: number[] } {
  const found = [root];
  const places: number[] = [];
  const enter = ({ slot }: World, place: number): void => {
    while (places.length <= slot) places.push(UNSEEN);
    places[slot] = place;
  };
  enter(root, 0);
  for (const world of found) {
    for (const successor of world.successors) {
      if (successor.slot >= places.length || places[successor.slot] === UNSEEN)
        enter(successor, found.push(successor) - 1);
    }
  }
  return { found, places };
}
