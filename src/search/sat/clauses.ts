/**
 * The clauses, in one arena, and the lists of those that watch each literal.
 *
 * A clause is named by its offset:   size | step | last use | scan | literal, literal, …
 * Its first two literals are watched. `step` is its number in the proof, and `scan` is where the last
 * search for a new watch ended (Gent, JAIR 2013).
 *
 * A watch is two numbers: another literal of the clause, which spares the visit when it is true, and the
 * clause. A binary clause is stored complemented, so propagation never reads its arena entry.
 */

import type { Budget } from "../../core/budget.js";
import { TUNING } from "./tuning.js";

export const STEP = 1;
export const LAST_USE = 2;
export const SCAN = 3;
export const HEADER = 4;

/** In place of a last use, for clauses that are never deleted: one that was learned, and one that was given. */
export const PERMANENT = -1;
export const GIVEN = -2;

/** A long clause slows propagation as much as several short ones. */
const weight = (size: number): number => 1 + (size >> 5);

export class Clauses {
  arena: Int32Array;
  /** The watches of literal l are `watches[bounds[3l] .. bounds[3l + 1]]`, with room up to `bounds[3l + 2]`. */
  watches: Int32Array;
  readonly bounds: Int32Array;
  /** The weight of the clauses that may be deleted. */
  deletable = 0;
  arenaEnd = 0;
  private watchesEnd = 0;

  constructor(
    variables: number,
    private readonly budget: Budget,
  ) {
    this.arena = budget.integers(16 * variables);
    this.watches = budget.integers(16 * variables);
    this.bounds = budget.integers(6 * variables);
  }

  /** Stores a clause of two or more literals, and watches the first two. */
  add(literals: ArrayLike<number>, size: number, step: number, lastUse: number): number {
    const clause = this.arenaEnd;
    this.arenaEnd += HEADER + size;
    if (this.arenaEnd > this.arena.length) this.arena = this.budget.grow(this.arena, this.arenaEnd);
    const arena = this.arena;
    arena[clause] = size;
    arena[clause + STEP] = step;
    arena[clause + LAST_USE] = lastUse;
    arena[clause + SCAN] = 2;
    for (let i = 0; i < size; i++) arena[clause + HEADER + i] = literals[i];
    if (lastUse >= 0) this.deletable += weight(size);
    this.attach(clause);
    return clause;
  }

  *given(): Generator<number> {
    for (let clause = 0; clause < this.arenaEnd; clause += HEADER + this.arena[clause]) {
      if (this.arena[clause + LAST_USE] === GIVEN) yield clause;
    }
  }

  /** May replace `watches`, but moves no list other than the literal's own. */
  watch(literal: number, blocker: number, clause: number): void {
    const bounds = this.bounds;
    if (bounds[3 * literal + 1] === bounds[3 * literal + 2]) this.enlarge(3 * literal);
    const end = bounds[3 * literal + 1];
    this.watches[end] = blocker;
    this.watches[end + 1] = clause;
    bounds[3 * literal + 1] = end + 2;
  }

  /** Deletes the half of the deletable clauses that is stalest and longest. No clause keeps its name. */
  reduce(): void {
    const { arena, bounds } = this;
    const worth = (clause: number): number =>
      arena[clause + LAST_USE] - TUNING.conflictsPerLiteral * Math.min(arena[clause], TUNING.longClause);
    const worths: number[] = [];
    for (let clause = 0; clause < this.arenaEnd; clause += HEADER + arena[clause]) {
      if (arena[clause + LAST_USE] >= 0) worths.push(worth(clause));
    }
    const median = Int32Array.from(worths).sort()[worths.length >> 1];
    this.budget.work(this.arenaEnd);
    for (let list = 0; list < bounds.length; list += 3) bounds[list + 1] = bounds[list];
    let kept = 0;
    for (let clause = 0, next = 0; clause < this.arenaEnd; clause = next) {
      next = clause + HEADER + arena[clause];
      if (arena[clause + LAST_USE] >= 0 && worth(clause) < median) {
        this.deletable -= weight(arena[clause]);
        continue;
      }
      arena.copyWithin(kept, clause, next);
      this.attach(kept);
      kept += next - clause;
    }
    this.arenaEnd = kept;
  }

  private attach(clause: number): void {
    const first = this.arena[clause + HEADER];
    const second = this.arena[clause + HEADER + 1];
    const name = this.arena[clause] === 2 ? ~clause : clause;
    this.watch(first, second, name);
    this.watch(second, first, name);
  }

  private enlarge(list: number): void {
    const bounds = this.bounds;
    const from = bounds[list];
    const length = bounds[list + 1] - from;
    const to = this.watchesEnd;
    this.watchesEnd += Math.max(4, 2 * length);
    if (this.watchesEnd > this.watches.length) this.watches = this.budget.grow(this.watches, this.watchesEnd);
    for (let i = 0; i < length; i++) this.watches[to + i] = this.watches[from + i];
    bounds[list] = to;
    bounds[list + 1] = to + length;
    bounds[list + 2] = this.watchesEnd;
  }
}
