/**
 * Which variable to decide next: the one most active in recent conflicts (Moskewicz, Madigan, Zhao, Zhang
 * and Malik, DAC 2001), from a binary heap.
 */

import type { Budget } from "../../core/budget.js";
import { NONE } from "./trail.js";
import { TUNING } from "./tuning.js";

const RESCALE_AT = 1e100;

export class Activity {
  private readonly scores: Float64Array;
  /** The heap starts at index 1, so that place 0 can mean "not in the heap". */
  private readonly heap: Int32Array;
  private readonly places: Int32Array;
  /** The round in which each variable last became a candidate. */
  private readonly rounds: Int32Array;
  private round = 1;
  private size = 0;
  private increment = 1;

  constructor(variables: number, budget: Budget) {
    const room = budget.integers(2 * variables);
    this.scores = new Float64Array(room.buffer, room.byteOffset, variables);
    this.heap = budget.integers(variables + 1);
    this.places = budget.integers(variables);
    this.rounds = budget.integers(variables);
  }

  /** Forgets the candidates, and keeps the scores. */
  clear(): void {
    while (this.size > 0) this.places[this.heap[this.size--]] = 0;
    this.round++;
  }

  /** Makes the variable a candidate until the next `clear`. */
  offer(variable: number): void {
    this.rounds[variable] = this.round;
    this.restore(variable);
  }

  /** Puts a candidate back once it is unassigned. */
  restore(variable: number): void {
    if (this.places[variable] === 0 && this.rounds[variable] === this.round)
      this.raise(variable, ++this.size);
  }

  bump(variable: number): void {
    this.scores[variable] += this.increment;
    if (this.places[variable] === 0) this.offer(variable);
    else this.raise(variable, this.places[variable]);
  }

  decay(): void {
    this.increment /= TUNING.activityDecay;
    if (this.increment < RESCALE_AT) return;
    for (let variable = 0; variable < this.scores.length; variable++) this.scores[variable] /= RESCALE_AT;
    this.increment /= RESCALE_AT;
  }

  /** Takes out the most active candidate, or gives NONE. */
  pop(): number {
    if (this.size === 0) return NONE;
    const { heap, places, scores } = this;
    const top = heap[1];
    const last = heap[this.size--];
    let place = 1;
    for (let child = 2; child <= this.size; child = 2 * place) {
      if (child < this.size && scores[heap[child + 1]] > scores[heap[child]]) child++;
      if (scores[heap[child]] <= scores[last]) break;
      heap[place] = heap[child];
      places[heap[place]] = place;
      place = child;
    }
    heap[place] = last;
    places[last] = place;
    places[top] = 0;
    return top;
  }

  private raise(variable: number, from: number): void {
    const { heap, places, scores } = this;
    let place = from;
    while (place > 1 && scores[heap[place >> 1]] < scores[variable]) {
      heap[place] = heap[place >> 1];
      places[heap[place]] = place;
      place >>= 1;
    }
    heap[place] = variable;
    places[variable] = place;
  }
}
