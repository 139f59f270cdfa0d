/**
 * Counting, for the pigeonhole problems that defeat resolution. It works from the clauses alone: an open
 * clause is a demand for one of its literals, and probing shows which literals exclude each other (Biere,
 * Le Berre, Lonca and Manthey, SAT 2014). Demands that are short of groups give a lemma.
 */

import type { Budget } from "../../core/budget.js";
import { type Clauses, HEADER, STEP } from "./clauses.js";
import { findShortage } from "./hall.js";
import type { Trace } from "./trace.js";
import { NONE, type Trail } from "./trail.js";

export interface Lemma {
  readonly literals: number[];
  readonly step: number;
}

interface Demand {
  readonly clause: number;
  /** Its open literals. */
  readonly options: number[];
}

export class Counting {
  /** By literal: the literals that cannot be true with it. */
  private readonly rivals = new Map<number, Set<number>>();
  /** Those that fail by themselves give lemmas too. */
  private readonly failures: Lemma[] = [];

  /** Pre: propagation is complete. The trail is left as it was found. */
  constructor(
    private readonly clauses: Clauses,
    private readonly trail: Trail,
    private readonly trace: Required<Trace>,
    private readonly budget: Budget,
  ) {}

  /** Lemmas that hold whatever the trail is. Probing ends once it has assigned `effort` literals. */
  run(effort: number): Lemma[] {
    const { trail } = this;
    const open: Demand[] = [];
    for (const clause of this.clauses.given()) {
      const literals = this.literalsOf(clause);
      this.budget.work(30 + literals.length);
      if (literals.some((literal) => trail.values[literal] > 0)) continue;
      open.push({ clause, options: literals.filter((literal) => trail.values[literal] === 0) });
    }
    this.budget.work(50 * open.length);
    open.sort((a, b) => b.options.length - a.options.length);
    this.probeAll(new Set(open.flatMap(({ options }) => options)), effort);
    if (this.failures.length > 0) return this.failures;

    const demands = this.select(open);
    const shortage = findShortage(
      demands.map(({ options }) => options),
      this.rivals,
      this.budget,
    );
    if (!shortage) return [];
    const clauses = shortage.demands.map((at) => demands[at].clause);
    const exclusions = shortage.groups.flatMap((group) => this.exclusions(group));
    const mentioned = [
      ...clauses.flatMap((clause) => this.literalsOf(clause)),
      ...exclusions.flatMap(({ literals }) => literals),
    ];
    const literals = [...new Set(mentioned.filter((literal) => trail.values[literal] < 0))];
    const steps = [
      ...clauses.map((clause) => this.clauses.arena[clause + STEP]),
      ...exclusions.map(({ step }) => step),
    ];
    return [{ literals, step: this.trace.count(literals, steps, shortage.groups) }];
  }

  private probeAll(options: ReadonlySet<number>, effort: number): void {
    const { trail, rivals } = this;
    const link = (one: number, other: number): unknown =>
      rivals.get(one)?.add(other) ?? rivals.set(one, new Set([other]));
    let left = effort;
    for (const option of options) {
      if (left < 0) return;
      this.probing(option, (conflict) => {
        const start = trail.starts[trail.level - 1];
        left -= trail.size - start;
        this.budget.work(20 * (trail.size - start));
        if (conflict !== NONE) this.failures.push(this.explain(conflict, NONE));
        for (let at = start + 1; at < trail.size && conflict === NONE; at++) {
          const rival = trail.literals[at] ^ 1;
          if (!options.has(rival)) continue;
          this.budget.claim(64);
          link(option, rival);
          link(rival, option);
        }
      });
    }
  }

  /** Demands that have few options in common. Those whose every option has many rivals are the likeliest pigeons. */
  private select(open: readonly Demand[]): Demand[] {
    const contested = ({ options }: Demand): number =>
      options.reduce((least, option) => Math.min(least, this.rivals.get(option)?.size ?? 0), Infinity);
    const ranked = open.map((demand) => ({
      demand,
      rank: demand.options.length > 2 ? 1e6 * contested(demand) : contested(demand),
    }));
    const taken = new Set<number>();
    return ranked
      .sort((a, b) => b.rank - a.rank)
      .flatMap(({ demand }) => {
        const hasRival = demand.options.some((option) => this.rivals.has(option));
        const shared = demand.options.filter((option) => taken.has(option)).length;
        const isApart =
          2 * shared < demand.options.length && !demand.options.some((option) => taken.has(option ^ 1));
        if (!hasRival || !isApart) return [];
        for (const option of demand.options) taken.add(option);
        return demand;
      });
  }

  /** A lemma for each pair of a group, from whichever of the two makes the other false. */
  private exclusions(group: readonly (readonly [number, number])[]): Lemma[] {
    const { trail } = this;
    const lemmas = new Map<number, Lemma>();
    for (const [one, [demand, option]] of group.entries()) {
      this.probing(option, () => {
        for (const [other, [otherDemand, rival]] of group.entries()) {
          const pair = Math.min(one, other) * group.length + Math.max(one, other);
          if (demand === otherDemand || trail.values[rival] >= 0 || lemmas.has(pair)) continue;
          lemmas.set(pair, this.explain(trail.reasons[rival >> 1], rival ^ 1));
        }
      });
    }
    return [...lemmas.values()];
  }

  private probing(literal: number, look: (conflict: number) => void): void {
    const { trail } = this;
    trail.openLevel();
    trail.assign(literal, NONE);
    look(trail.propagate());
    trail.undo(trail.level - 1);
  }

  /** The clause by which the probe and the levels before it give a literal, or a conflict. */
  private explain(clause: number, given: number): Lemma {
    const { levels, reasons, level } = this.trail;
    const literals = new Set(given === NONE ? [] : [given]);
    const hints: number[] = [];
    const seen = new Set([given >> 1]);
    // Depth first, so that a reason is listed after those of its own literals.
    const stack = [{ clause, rest: this.literalsOf(clause) }];
    while (stack.length > 0) {
      this.budget.work(20);
      const literal = stack[stack.length - 1].rest.pop();
      if (literal === undefined) hints.push(this.clauses.arena[(stack.pop()?.clause as number) + STEP]);
      else if (!seen.has(literal >> 1)) {
        seen.add(literal >> 1);
        const reason = levels[literal >> 1] === level ? reasons[literal >> 1] : NONE;
        if (reason === NONE) literals.add(literal);
        else stack.push({ clause: reason, rest: this.literalsOf(reason) });
      }
    }
    const listed = [...literals];
    return { literals: listed, step: this.trace.learn(listed, listed.length, hints, hints.length) };
  }

  private literalsOf(clause: number): number[] {
    const { arena } = this.clauses;
    const literals: number[] = [];
    for (let at = 0; at < arena[clause]; at++) literals.push(arena[clause + HEADER + at]);
    return literals;
  }
}
