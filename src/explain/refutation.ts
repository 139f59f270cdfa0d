/**
 * Finds a short refutation of signed items by given moves. Read downward it is a tableau, and read upward a derivation
 * of sequents. Moves that do not branch are made first, the cheapest first, and only those that the end needs are kept.
 */

import { type Budget, LimitReached } from "../core/budget.js";
import type { Rule } from "../core/evidence.js";
import type { FormulaTable } from "../core/table.js";
import type { Groups } from "../search/groups.js";
import { cheaply } from "./effort.js";

/** A lemma for the kernel, as the signed formulas that would refute it. */
export interface Ground {
  readonly rule: Rule;
  readonly items: readonly number[];
  readonly formula: number;
  readonly from?: readonly Refutation[];
}

export interface Move {
  /** Its name in a textbook. */
  readonly rule: string;
  readonly needs: readonly number[];
  /** What each branch gets. A move with none closes the branch. */
  readonly branches: readonly (readonly number[])[];
  /** Its premises that are refuted apart from the branch, as at another world. */
  readonly apart?: readonly Refutation[];
  /** What takes unit propagation from its needs to its branches, in that order. */
  readonly grounds?: readonly (Ground | Refutation)[];
  /** Whether it is made as soon as it can be, and not just before it is needed. Pre: it needs one item. */
  readonly isEager?: boolean;
  /** The axiom of the problem that it adds. */
  readonly axiom?: number;
}

export interface Refutation {
  /** Those that it uses. */
  readonly items: readonly number[];
  readonly move: Move;
  /** One for each branch of the move. */
  readonly parts: readonly Refutation[];
  readonly size: number;
}

export type Derive = (items: readonly number[]) => Refutation | undefined;

export type Branch = ReadonlyMap<number, unknown>;

export interface Moves {
  /** Those that need nothing. */
  readonly given: readonly Move[];
  /** Those that need the item, and maybe others. */
  needing(item: number): readonly Move[];
  /** Those that look at the whole branch, for when the others leave it open. */
  further(branch: Branch): Move[];
}

/** A deeper search would end in nothing that can be read. */
const DEEPEST = 300;

const costOf = ({ apart = [] }: Move): number => apart.reduce((sum, { size }) => sum + size, 1);

export function refutationBy(move: Move, parts: readonly Refutation[] = []): Refutation {
  const kept = parts.flatMap(({ items }, at) => items.filter((item) => !move.branches[at].includes(item)));
  const size = parts.reduce((sum, part) => sum + part.size, costOf(move));
  return { items: [...new Set([...kept, ...move.needs])], move, parts, size };
}

const shortest = (all: readonly (Refutation | undefined)[]): Refutation | undefined =>
  all.reduce((best, each) => (each && (!best || each.size < best.size) ? each : best), undefined);

/** Where it must branch, it tries the `width` most promising moves. `depth` is shared with the searches around it. */
export function refute(
  items: readonly number[],
  moves: Moves,
  width: number,
  budget: Budget,
  depth: { levels: number } = { levels: 0 },
): Refutation | undefined {
  /** By item on the branch: how many moves it took. */
  const costs = new Map<number, number>();
  const forks: Move[] = [];
  const has = (item: number): boolean => costs.has(item);

  /** Refutes the branch with these items added, and leaves it as it was. */
  const close = (
    added: readonly number[],
    mayFork: boolean,
    given: readonly Move[] = [],
  ): Refutation | undefined => {
    if (++depth.levels > DEEPEST) throw new LimitReached("steps");
    const waiting = forks.length;
    /** By item that is added here: the move that gave it. */
    const origins = new Map<number, Move | undefined>();
    const agenda: [cost: number, Move][] = [];
    const offer = (move: Move): void => {
      budget.work(10 + move.needs.length);
      if (!move.needs.every(has)) return;
      const cost = move.needs.reduce((sum, item) => sum + (costs.get(item) as number), costOf(move));
      if (move.branches.length > 1) forks.push(move);
      else agenda.splice(agenda.findLastIndex(([other]) => other > cost) + 1, 0, [cost, move]);
    };
    const add = (all: readonly number[], cost: number, origin?: Move): void => {
      for (const item of all) {
        if (has(item)) continue;
        budget.work(50 + agenda.length);
        costs.set(item, cost);
        origins.set(item, origin);
        moves.needing(item).forEach(offer);
      }
    };
    given.forEach(offer);
    add(added, 0);
    let found: Refutation | undefined;
    for (let next = agenda.pop(); next && !found; next = agenda.pop()) {
      const [cost, move] = next;
      if (move.branches.length === 0) found = refutationBy(move);
      else add(move.branches[0], cost, move);
    }
    if (mayFork) found ??= fork();
    if (found) found = after(found, origins);
    for (const item of origins.keys()) costs.delete(item);
    forks.length = waiting;
    depth.levels--;
    return found;
  };

  /** Puts before a refutation the moves that give its items, each just before it is needed. */
  const after = (end: Refutation, origins: ReadonlyMap<number, Move | undefined>): Refutation => {
    const made = new Set<Move>();
    const give = (items: readonly number[], level: number): void => {
      if (level > DEEPEST) throw new LimitReached("steps");
      for (const item of items.toSorted((a, b) => (costs.get(b) as number) - (costs.get(a) as number))) {
        const move = origins.get(item);
        if (!move || made.has(move)) continue;
        budget.work(200);
        give(move.needs, level + 1);
        made.add(move);
      }
    };
    give(end.items, 0);
    // A connective is taken apart as soon as it is there.
    const ordered = new Set<Move>();
    const place = (origin: Move | undefined): void => {
      budget.work(5 * made.size);
      if (origin) ordered.add(origin);
      for (const move of made) if (move.isEager && origins.get(move.needs[0]) === origin) place(move);
    };
    for (const move of [undefined, ...made]) if (!move?.isEager) place(move);
    return [...ordered].reduceRight((rest, move) => refutationBy(move, [rest]), end);
  };

  const fork = (): Refutation | undefined => {
    const ranked = [...forks, ...moves.further(costs)]
      .filter(({ branches }) => !branches.some((branch) => branch.every(has)))
      .map((move): [Move, number] => [move, move.branches.filter((branch) => !close(branch, false)).length])
      .sort(([one, open], [other, rival]) => open - rival || costOf(one) - costOf(other));
    const found: Refutation[] = [];
    for (const [move] of ranked.slice(0, width)) {
      const refutation = take(move);
      // A branch only grows, so if one move leaves it open, every other does.
      if (!refutation) break;
      found.push(refutation);
    }
    return shortest(found);
  };

  const take = (move: Move): Refutation | undefined => {
    const parts: Refutation[] = [];
    for (const branch of move.branches) {
      const part = close(branch, true);
      if (!part?.items.some((item) => !has(item))) return part;
      parts.push(part);
    }
    return refutationBy(move, parts);
  };

  return close(items, true, moves.given);
}

/** A refutation whose size is between these is searched for again, with more care. */
const [FEWEST_RETRIED, MOST_RETRIED, CAREFUL_WIDTH] = [5, 60, 4];

export function shortestOf(
  table: FormulaTable,
  search: (width: number) => Refutation | undefined,
): Refutation | undefined {
  const first = search(1);
  if (!first || first.size < FEWEST_RETRIED || first.size > MOST_RETRIED) return first;
  return shortest([first, cheaply(table, () => search(CAREFUL_WIDTH))]);
}

/** The move that makes a case of an item, and one of its opposite. */
export const cutOn = (item: number): Move => ({
  rule: "cut",
  needs: [],
  branches: [[item | 1], [item & ~1]],
});

/** Files a move under each item that it needs. */
export function file(move: Move, byNeed: Groups<Move>): void {
  for (const item of new Set(move.needs)) byNeed.add(item, move);
}
