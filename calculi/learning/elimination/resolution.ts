/** Eliminates all variables of a layer but its flags, by Davis and Putnam's resolution: cheapest first, with subsumption. */

import {
  type Budget,
  type Layer,
  type Layers,
  type Pausable,
  TUNING,
  type Turn,
} from "../../../src/toolkit.js";
import { Queue } from "./queue.js";

export interface Clause {
  readonly literals: number[];
  /** The depth of its layer. */
  readonly depth: number;
  /** The two that it was resolved from, or the one that it was lifted from, or none if it is the layer's own. */
  readonly first?: Clause;
  readonly second?: Clause;
  /** A bit for each literal, modulo 30. */
  readonly signature: number;
  /** The formula of one of its flags, a diamond's if it has one, or NO_FLAG. */
  readonly leader: number;
  isLive: boolean;
}

const NO_FLAG = -1;
const CLAUSE_BYTES = 160;
const LITERAL_BYTES = 24;
const VARIABLE_BYTES = 200;

export class Resolution {
  readonly order: number[] = [];
  /** The clauses that each variable had when it was eliminated, and in the end those of the flags alone. */
  readonly kept: number[][] = [];
  /** By literal: its clauses, and those that are looked up by it. Dead ones are dropped when they are met. */
  private readonly occurrences: Clause[][];
  private readonly watched: Clause[][];
  /** By literal: how many live clauses have it, and their length together. */
  private readonly counts: Int32Array;
  private readonly lengths: Int32Array;
  private readonly stamps: Int32Array;
  private stamp = 0;
  private readonly queue: Queue;
  private readonly resolvent: number[] = [];
  private live = 0;
  private empty: Clause | undefined = undefined;

  constructor(
    private readonly layers: Layers,
    private readonly layer: Layer,
    private readonly depth: number,
    private readonly budget: Budget,
  ) {
    const { length } = layer.meanings;
    budget.claim(VARIABLE_BYTES * length);
    this.occurrences = Array.from({ length: 2 * length }, () => []);
    this.watched = this.occurrences.map(() => []);
    this.counts = budget.integers(2 * length);
    this.lengths = budget.integers(2 * length);
    this.stamps = budget.integers(2 * length);
    this.queue = new Queue(layer.flags.length, length, (variable) => this.growth(variable), budget);
    for (const clause of layer.clauses) this.add(clause);
  }

  /** Adds a clause of the layer, or one that was lifted from the next. */
  add(given: readonly number[], first?: Clause): void {
    const { stamps } = this;
    const { flags } = this.layer;
    const stamp = ++this.stamp;
    const literals: number[] = [];
    for (const literal of given) {
      if (stamps[literal ^ 1] === stamp) return;
      if (stamps[literal] !== stamp) literals.push(literal);
      stamps[literal] = stamp;
    }
    this.enter(
      literals,
      literals.length,
      given[0] < 2 * flags.length ? flags[given[0] >> 1] : NO_FLAG,
      first,
    );
  }

  /** Gives the clauses that are left, each a set of flags that no world can have. */
  *run(turn: Turn): Pausable<Clause[]> {
    const { budget, counts, queue } = this;
    const { swelling, slack, penalty } = TUNING.elimination;
    const swollen = swelling * this.live + slack;
    for (let variable = queue.pop(); variable !== undefined; variable = queue.pop()) {
      this.order.push(variable);
      if (this.empty || counts[2 * variable] + counts[2 * variable + 1] === 0) continue;
      budget.step();
      const [positive, negative] = [this.remove(2 * variable), this.remove(2 * variable + 1)];
      for (const one of positive) {
        const start = budget.effort();
        for (const other of negative) this.resolve(one, other, variable);
        if (this.live > swollen) turn.forfeit(penalty * (budget.effort() - start));
        while (turn.isOver()) yield;
      }
    }
    const left = this.empty ? [this.empty] : this.watched.flat().filter(({ isLive }) => isLive);
    if (this.empty) this.kept.length = 0;
    for (const { literals } of left) this.kept.push(literals);
    budget.release(VARIABLE_BYTES * this.layer.meanings.length);
    return left;
  }

  /** How many more literals the clauses would have without the variable, if no resolvent were dropped. */
  private growth(variable: number): number {
    const { counts, lengths } = this;
    const [positive, negative] = [counts[2 * variable], counts[2 * variable + 1]];
    return (
      (positive - 1) * lengths[2 * variable + 1] +
      (negative - 1) * lengths[2 * variable] -
      2 * positive * negative
    );
  }

  private remove(literal: number): Clause[] {
    const clauses = this.occurrences[literal].filter(({ isLive }) => isLive);
    this.occurrences[literal] = [];
    this.watched[literal] = [];
    for (const clause of clauses) {
      this.tally(clause, -1);
      this.kept.push(clause.literals);
    }
    return clauses;
  }

  private resolve(one: Clause, other: Clause, variable: number): void {
    const { stamps, layers } = this;
    this.budget.work(10 + one.literals.length + other.literals.length);
    let { leader } = one;
    if (leader === NO_FLAG || leader === other.leader) leader = other.leader;
    else if (other.leader !== NO_FLAG) {
      if (!layers.fit(leader, other.leader)) return;
      if (layers.isBox(leader)) leader = other.leader;
    }
    const stamp = ++this.stamp;
    let size = 0;
    for (const literal of one.literals) {
      if (literal >> 1 === variable) continue;
      stamps[literal] = stamp;
      this.resolvent[size++] = literal;
    }
    for (const literal of other.literals) {
      if (literal >> 1 === variable || stamps[literal] === stamp) continue;
      if (stamps[literal ^ 1] === stamp) return;
      stamps[literal] = stamp;
      this.resolvent[size++] = literal;
    }
    this.enter(this.resolvent, size, leader, one, other);
  }

  /** Pre: just these literals are stamped. */
  private enter(
    given: readonly number[],
    size: number,
    leader: number,
    first?: Clause,
    second?: Clause,
  ): void {
    const { counts } = this;
    if (this.empty) return;
    let signature = 0;
    let rarest = given[0];
    for (let at = 0; at < size; at++) {
      signature |= 1 << (given[at] % 30);
      if (counts[given[at]] < counts[rarest]) rarest = given[at];
    }
    for (let at = 0; at < size; at++) if (this.isSubsumedFrom(given[at], signature)) return;
    const literals = given.slice(0, size);
    const clause: Clause = { literals, depth: this.depth, first, second, signature, leader, isLive: true };
    if (size === 0) {
      this.empty = clause;
      return;
    }
    this.budget.claim(CLAUSE_BYTES + LITERAL_BYTES * size);
    this.dropSubsumed(this.occurrences[rarest], clause);
    this.watched[rarest].push(clause);
    for (const literal of literals) this.occurrences[literal].push(clause);
    this.tally(clause, 1);
  }

  private isSubsumedFrom(literal: number, signature: number): boolean {
    const { stamps, stamp } = this;
    const clauses = this.watched[literal];
    this.budget.work(5 + 3 * clauses.length);
    for (let place = clauses.length - 1; place >= 0; place--) {
      const clause = clauses[place];
      if (!clause.isLive) {
        clauses[place] = clauses[clauses.length - 1];
        clauses.pop();
      } else if ((clause.signature & ~signature) === 0) {
        const { literals } = clause;
        let at = 0;
        while (at < literals.length && stamps[literals[at]] === stamp) at++;
        if (at === literals.length) return true;
      }
    }
    return false;
  }

  private dropSubsumed(clauses: Clause[], { literals, signature }: Clause): void {
    const { stamps, stamp } = this;
    this.budget.work(3 * clauses.length);
    let kept = 0;
    for (const clause of clauses) {
      if (clause.isLive && (signature & ~clause.signature) === 0) {
        let shared = 0;
        for (const literal of clause.literals) if (stamps[literal] === stamp) shared++;
        if (shared === literals.length) this.tally(clause, -1);
      }
      if (clause.isLive) clauses[kept++] = clause;
    }
    if (kept < clauses.length) clauses.length = kept;
  }

  private tally(clause: Clause, change: 1 | -1): void {
    const { literals } = clause;
    clause.isLive = change > 0;
    this.live += change;
    this.budget.work(20 * literals.length);
    for (const literal of literals) {
      this.counts[literal] += change;
      this.lengths[literal] += change * literals.length;
      this.queue.touch(literal >> 1);
    }
  }
}
