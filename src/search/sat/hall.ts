/**
 * The combinatorial half of counting. Each *demand* needs one of its options, and some options exclude each
 * other. This sorts the options into groups of which at most one can be had, and looks for demands that are
 * more than the groups they touch, which is where Hall's theorem says that no matching exists.
 */

import type { Budget } from "../../core/budget.js";
import { Groups } from "../groups.js";

/** One demand more than there are groups. A group lists its options, each with its demand's place. */
export interface Shortage {
  readonly demands: number[];
  readonly groups: [place: number, option: number][][];
}

/** Pre: `rivals` is symmetric. */
export function findShortage(
  demands: readonly (readonly number[])[],
  rivals: ReadonlyMap<number, ReadonlySet<number>>,
  budget: Budget,
): Shortage | undefined {
  const seats = partition(demands, rivals, budget);
  /** By group: the demand that has it. */
  const owners = new Map<number, number>();
  for (const root of demands.keys()) {
    // Breadth first along alternating paths. Each group reached knows the demand and the group before it.
    const reached = new Map<number, { demand: number; held?: number }>();
    const queue: { demand: number; held?: number }[] = [{ demand: root }];
    let free: number | undefined;
    for (let at = 0; at < queue.length && free === undefined; at++) {
      budget.work(10 * demands[queue[at].demand].length);
      for (const { group } of seats[queue[at].demand]) {
        if (reached.has(group)) continue;
        reached.set(group, queue[at]);
        const owner = owners.get(group);
        if (owner === undefined) free ??= group;
        else queue.push({ demand: owner, held: group });
      }
    }
    if (free === undefined) {
      const groups = new Map([...reached.keys()].map((group): [number, [number, number][]] => [group, []]));
      for (const [place, { demand }] of queue.entries()) {
        for (const { option, group } of seats[demand]) groups.get(group)?.push([place, option]);
      }
      return { demands: queue.map(({ demand }) => demand), groups: [...groups.values()] };
    }
    for (let group: number | undefined = free; group !== undefined; group = reached.get(group)?.held) {
      owners.set(group, reached.get(group)?.demand as number);
    }
  }
  return undefined;
}

/** An option of one demand. An option that two demands share is two seats, in two groups. */
interface Seat {
  readonly demand: number;
  readonly option: number;
  group?: number;
}

/** By demand: its seats, in greedy cliques. Two seats of one demand need not exclude each other. */
function partition(
  demands: readonly (readonly number[])[],
  rivals: ReadonlyMap<number, ReadonlySet<number>>,
  budget: Budget,
): Required<Seat>[][] {
  const seats = demands.map((options, demand) => options.map((option): Seat => ({ demand, option })));
  const byOption = Groups.of(seats.flat(), ({ option }) => option);
  const exclude = (one: Seat, other: Seat): boolean => rivals.get(one.option)?.has(other.option) === true;
  for (const [group, first] of seats.flat().entries()) {
    if (first.group !== undefined) continue;
    budget.work(20 + 10 * (rivals.get(first.option)?.size ?? 0));
    const near = [...(rivals.get(first.option) ?? [])]
      .flatMap((rival) => byOption.get(rival))
      .filter((seat) => seat.demand !== first.demand && seat.group === undefined);
    // A stray exclusion shares few rivals with the first seat, and so comes too late to spoil the group.
    const ranked = near.map((seat) => {
      budget.work(10 * near.length);
      return { seat, shared: near.filter((other) => exclude(seat, other)).length };
    });
    const members = [first];
    for (const { seat } of ranked.sort((a, b) => b.shared - a.shared)) {
      budget.work(members.length);
      if (members.every((member) => member.demand === seat.demand || exclude(seat, member)))
        members.push(seat);
    }
    for (const member of members) member.group = group;
  }
  return seats as Required<Seat>[][];
}
