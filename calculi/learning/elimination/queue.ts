/** The variables that are left, by a cost that changes. A binary heap, which is mended only before one is taken. */

import type { Budget } from "../../../src/toolkit.js";

export class Queue {
  /** It starts at index 1, so that place 0 can mean "not in the heap". */
  private readonly heap: Int32Array;
  private readonly places: Int32Array;
  private readonly costs: number[];
  private readonly isStale: Int8Array;
  private readonly stale: number[] = [];
  private size = 0;

  /** It holds the variables from `first` up to `end`. */
  constructor(
    first: number,
    end: number,
    private readonly costOf: (variable: number) => number,
    budget: Budget,
  ) {
    this.heap = budget.integers(end + 1);
    this.places = budget.integers(end);
    this.costs = new Array<number>(end).fill(0);
    this.isStale = budget.flags(end);
    for (let variable = first; variable < end; variable++) this.put(variable, ++this.size);
  }

  /** Its cost may have changed. */
  touch(variable: number): void {
    if (this.isStale[variable] === 0 && this.places[variable] !== 0) this.stale.push(variable);
    this.isStale[variable] = 1;
  }

  pop(): number | undefined {
    for (let variable = this.stale.pop(); variable !== undefined; variable = this.stale.pop()) {
      this.isStale[variable] = 0;
      this.costs[variable] = this.costOf(variable);
      this.settle(variable, this.places[variable]);
    }
    if (this.size === 0) return undefined;
    const top = this.heap[1];
    this.settle(this.heap[this.size--], 1);
    this.places[top] = 0;
    return top;
  }

  private settle(variable: number, from: number): void {
    const { heap, costs, size } = this;
    let place = from;
    for (; place > 1 && costs[heap[place >> 1]] > costs[variable]; place >>= 1)
      this.put(heap[place >> 1], place);
    for (let child = 2 * place; child <= size; child = 2 * place) {
      if (child < size && costs[heap[child + 1]] < costs[heap[child]]) child++;
      if (costs[heap[child]] >= costs[variable]) break;
      this.put(heap[child], place);
      place = child;
    }
    this.put(variable, place);
  }

  private put(variable: number, place: number): void {
    this.heap[place] = variable;
    this.places[variable] = place;
  }
}
