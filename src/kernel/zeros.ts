import type { Budget } from "../core/budget.js";
import { SMALL_BYTES } from "../core/slab.js";

/** So many fit in the object itself, and need no buffer. */
const FEW = 16;

/** A short array shares its buffer with those that the calculus had, so the kernel does not trust it to be zeroed. */
export function zeros(length: number, budget: Budget): Int32Array {
  if (length <= FEW) {
    budget.claim(4 * length);
    return new Int32Array(length);
  }
  const array = budget.integers(length);
  return 4 * length <= SMALL_BYTES ? array.fill(0) : array;
}
