/** The order of a constructive sum's modalities: m ⊑ n if a chain of `subsuming` conditions leads from m to n. */

import type { Budget } from "./budget.js";
import type { Problem } from "./calculus.js";
import type { Logic } from "./logics.js";

/** The sets are forgotten once they have so many members in all. */
const MOST_MEMBERS = 1_000_000;

interface Order {
  readonly next: ReadonlyMap<string, readonly string[]>;
  readonly above: Map<string, ReadonlySet<string>>;
  members: number;
}

const orders = new WeakMap<Logic, Order>();

/** Is m ⊑ n, so that R_n holds the pairs of R_m? Pre: the logic is constructive. */
export function isSubsumed(logic: Logic, m: string, n: string, budget: Budget): boolean {
  if (m === n || logic.specific.length === 0) return m === n;
  const order = orders.get(logic) ?? budget.once(() => orderOf(logic, budget));
  orders.set(logic, order);
  return (order.above.get(m) ?? budget.once(() => climb(order, m, budget))).has(n);
}

/** The same, for two modalities of the problem's table. */
export function isSubsumedIn({ logic, table }: Problem, m: number, n: number): boolean {
  return m === n || isSubsumed(logic, table.modalityNames[m], table.modalityNames[n], table.budget);
}

function orderOf({ specific }: Logic, budget: Budget): Order {
  const next = new Map<string, string[]>();
  for (const { modalities } of specific) {
    budget.work(20);
    if (next.get(modalities[0])?.push(modalities[1]) === undefined) next.set(modalities[0], [modalities[1]]);
  }
  return { next, above: new Map(), members: 0 };
}

function climb(order: Order, start: string, budget: Budget): ReadonlySet<string> {
  const found = new Set([start]);
  for (const name of found) {
    budget.work(20);
    for (const higher of order.next.get(name) ?? []) found.add(higher);
  }
  order.members += found.size;
  if (order.members > MOST_MEMBERS) {
    order.above.clear();
    order.members = found.size;
  }
  if (found.size > 1) order.above.set(start, found);
  return found;
}
