/**
 * The partial assignment, in the order it was made, and unit propagation.
 *
 * Variable v has the literals 2v and 2v + 1, so `l ^ 1` is the negation of l.
 */

import type { Budget } from "../../core/budget.js";
import { type Clauses, HEADER, SCAN } from "./clauses.js";

/** In place of a clause, a literal or a step. */
export const NONE = -1;

export class Trail {
  /** By literal: 1 if true, -1 if false, 0 if open. */
  readonly values: Int8Array;
  /** By variable: its decision level, and the clause that forced it. */
  readonly levels: Int32Array;
  readonly reasons: Int32Array;
  /** The true literals, oldest first. */
  readonly literals: Int32Array;
  size = 0;
  /** Where each decision level after 0 starts. */
  readonly starts: number[] = [];
  level = 0;
  /** The literals before this one have been propagated. */
  private head = 0;

  constructor(
    variables: number,
    private readonly clauses: Clauses,
    private readonly budget: Budget,
  ) {
    this.levels = budget.integers(variables);
    this.reasons = budget.integers(variables);
    this.literals = budget.integers(variables);
    this.values = budget.flags(2 * variables);
  }

  assign(literal: number, reason: number): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[literal >> 1] = this.level;
    this.reasons[literal >> 1] = reason;
    this.literals[this.size++] = literal;
  }

  openLevel(): void {
    this.starts[this.level++] = this.size;
  }

  /** Undoes the levels above this one, which must be below the current level. */
  undo(level: number): void {
    const { values, literals } = this;
    const start = this.starts[level];
    for (let i = this.size - 1; i >= start; i--) {
      values[literals[i]] = 0;
      values[literals[i] ^ 1] = 0;
    }
    this.size = start;
    this.head = start;
    this.level = level;
  }

  /** Assigns all that the clauses force. Returns a clause that has become false, or NONE. */
  propagate(): number {
    const { values, literals, clauses } = this;
    const { arena, bounds } = clauses;
    let watches = clauses.watches;
    let conflict = NONE;
    let visits = 0;
    while (this.head < this.size && conflict === NONE) {
      const falsified = literals[this.head++] ^ 1;
      const end = bounds[3 * falsified + 1];
      let read = bounds[3 * falsified];
      let write = read;
      visits += end - read + 1;
      while (read < end) {
        const blocker = watches[read];
        const clause = watches[read + 1];
        read += 2;
        watches[write] = blocker;
        watches[write + 1] = clause;
        write += 2;
        if (values[blocker] > 0) continue;
        if (clause < 0) {
          if (values[blocker] < 0) {
            conflict = ~clause;
            break;
          }
          this.assign(blocker, ~clause);
          continue;
        }
        const base = clause + HEADER;
        const other = arena[base] ^ arena[base + 1] ^ falsified;
        if (values[other] > 0) {
          watches[write - 2] = other;
          continue;
        }
        const last = base + arena[clause];
        const middle = base + arena[clause + SCAN];
        let at = middle;
        while (at < last && values[arena[at]] < 0) at++;
        if (at === last) {
          at = base + 2;
          while (at < middle && values[arena[at]] < 0) at++;
          if (at === middle) {
            if (values[other] < 0) {
              conflict = clause;
              break;
            }
            this.assign(other, clause);
            continue;
          }
        }
        const replacement = arena[at];
        arena[clause + SCAN] = at - base;
        arena[base] = other;
        arena[base + 1] = replacement;
        arena[at] = falsified;
        write -= 2;
        clauses.watch(replacement, other, clause);
        watches = clauses.watches;
      }
      while (read < end) watches[write++] = watches[read++];
      bounds[3 * falsified + 1] = write;
    }
    this.budget.work(visits);
    return conflict;
  }
}
