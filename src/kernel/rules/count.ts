/**
 * The pigeonhole principle. Suppose a world refutes the sequent. The first premises are *demands*, one more
 * than there are groups, and each holds there by one of its other items, its *options*. Every option is in
 * a group, so two demands hold by options of one group. The other premises exclude each such pair.
 */

import type { Budget } from "../../core/budget.js";
import { fails, holds, keyOf } from "../../core/signed.js";
import { ensure, index, list } from "../refusal.js";
import { MEMBER_BYTES, type Sequent } from "../sequent.js";

const SET_BYTES = 250;

/** `itemOf` gives the item of a row that a group names. */
export function count(
  sequent: Sequent,
  premises: readonly Sequent[],
  groups: readonly unknown[],
  itemOf: (row: unknown) => number,
  budget: Budget,
): void {
  ensure(premises.length > groups.length, "it needs more demands than groups");
  budget.expect(MEMBER_BYTES * sequent.length);
  const refuted = new Set(sequent);
  const ungrouped: Set<number>[] = [];
  const excluded = new Set<string>();
  for (const premise of premises) {
    budget.work(100);
    budget.expect(MEMBER_BYTES * premise.length);
    const rest = new Set(premise.filter((signed) => !refuted.has(signed)));
    if (ungrouped.length <= groups.length) {
      budget.claim(SET_BYTES + MEMBER_BYTES * rest.size);
      ungrouped.push(rest);
    } else if (rest.size <= 2) excluded.add(keyOf([...rest].map((signed) => signed ^ 1)));
  }
  for (const group of groups) {
    const members: [demand: number, option: number][] = [];
    budget.work(10);
    for (const member of list(group, "a group")) {
      const demand = index(list(member, "an option")[0], ungrouped.length, "a demand");
      const item = itemOf(list(member, "an option")[1]);
      budget.work(20);
      for (const option of [holds(item), fails(item)].filter((signed) => ungrouped[demand].delete(signed))) {
        for (const [other, rival] of members) {
          budget.work(50);
          const apart =
            other === demand ||
            option === (rival ^ 1) ||
            [[option, rival], [option], [rival], []].some((some) => excluded.has(keyOf(some)));
          ensure(apart, "two options of a group can both be had");
        }
        members.push([demand, option]);
      }
    }
  }
  ensure(
    ungrouped.every(({ size }) => size === 0),
    "an option of a demand is in no group",
  );
}
