/** Tells apart the problems that have one name and logic. */

import { problemKey } from "./results/row.js";

type Named = { readonly name: string; readonly logic: string };

/**
 * By place: the number that a repeat gets after its name, as in `x#2`. It is the lowest that makes a name which
 * no other problem has. Only the repeats' names are kept, so a long list takes little memory.
 */
export function numberRepeats(problems: Iterable<Named>): { count: number; numbers: Map<number, number> } {
  const taken = new Set<number>();
  const repeats = new Map<number, Named>();
  let count = 0;
  for (const { name, logic } of problems) {
    if (taken.has(hash(name, logic))) repeats.set(count, { name, logic });
    taken.add(hash(name, logic));
    count++;
  }
  const latest = new Map<number, number>();
  const numbers = new Map<number, number>();
  for (const [place, { name, logic }] of repeats) {
    let number = (latest.get(hash(name, logic)) ?? 1) + 1;
    while (taken.has(hash(`${name}#${number}`, logic))) number++;
    latest.set(hash(name, logic), number);
    numbers.set(place, number);
  }
  return { count, numbers };
}

/** 53 bits. A collision would only give a problem a needless number. */
function hash(problem: string, logic: string): number {
  const text = problemKey({ problem, logic });
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ text.charCodeAt(at), 0x85ebca6b);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
