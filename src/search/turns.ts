/**
 * Techniques that take turns. A turn is measured in the budget's effort and never by the clock, so the same call takes
 * the same steps on any machine. Turns grow, and what a technique leaves of one is added to its next.
 */

import { type Budget, limitOf } from "../core/budget.js";
import type { Outcome } from "../core/calculus.js";

/** Yields when its turn is over. Returns nothing if it gives up. */
export type Pausable<T = Outcome | undefined> = Generator<void, T, void>;

export interface Technique {
  /** The effort of its first turn, and the factor from each turn to the next. */
  readonly first: number;
  readonly growth: number;
  /** What it gets on top of its first turn. */
  readonly headStart?: number;
  /** Whether the others are not to go on when it runs out of memory. */
  readonly isEssential?: boolean;
  run(turn: Turn): Pausable;
}

export class Turn {
  /** The effort at which it ends. */
  end = 0;
  /** Its later turns are so many times as long. A technique that finds the problem suits it may raise this. */
  share = 1;
  private left = 0;
  /** The bytes that the technique had claimed when this turn began, less those that all had. */
  private offset = 0;

  constructor(private readonly budget: Budget) {}

  /** Has it less than this much effort left? */
  isOver(cost: number = 0): boolean {
    return this.budget.effort() + cost >= this.end;
  }

  /** Makes the technique wait as if it had spent so much more. */
  forfeit(effort: number): void {
    this.end -= effort;
  }

  /** Releases all the memory that the technique has claimed. */
  release(): void {
    this.budget.release(this.offset + this.budget.claimed());
    this.offset = -this.budget.claimed();
  }

  take(search: Pausable, effort: number): IteratorResult<void, Outcome | undefined> {
    const { budget } = this;
    this.left += this.share * effort;
    if (this.left <= 0) return { done: false, value: undefined };
    this.end = budget.effort() + this.left;
    this.offset -= budget.claimed();
    const next = search.next();
    if (next.done && !next.value) this.release();
    this.offset += budget.claimed();
    this.left = this.end - budget.effort();
    return next;
  }
}

/** Runs a search that pauses by itself. */
export function* untilFound(
  search: { runUntil(effort: number): Outcome | undefined },
  turn: Turn,
): Pausable<Outcome> {
  for (;;) {
    const outcome = search.runUntil(turn.end);
    if (outcome) return outcome;
    yield;
  }
}

/** The first outcome that any of them finds. Every turn is `scale` times as long. */
export function takeTurns(techniques: readonly Technique[], budget: Budget, scale: number = 1): Outcome {
  const running = new Set(
    techniques.map((technique) => {
      const turn = new Turn(budget);
      return { technique, turn, search: technique.run(turn) };
    }),
  );
  for (let round = 0; running.size > 0; round++) {
    for (const each of running) {
      const { technique, turn, search } = each;
      try {
        const { first, growth, headStart = 0 } = technique;
        const { done, value } = turn.take(
          search,
          scale * first * growth ** round + (round === 0 ? headStart : 0),
        );
        if (value) return value;
        if (done) running.delete(each);
      } catch (error) {
        if (limitOf(error) !== "memory" || technique.isEssential) throw error;
        turn.release();
        running.delete(each);
      }
    }
  }
  return { status: "unknown", reason: "incomplete" };
}
