/**
 * Checks that a countermodel exists, by directional resolution (Davis and Putnam, JACM 1960; Dechter and Rish, KR 1994).
 *
 * Each layer keeps clauses that subsume its own, and those that say what the layer below cannot supply. On each
 * variable in turn, every resolvent is true anyway or subsumed by a kept clause. So any flags that fit together, and
 * falsify no kept clause, extend to a world: take the variables in reverse, and one of the two values falsifies nothing.
 * Its diamonds ask the next layer for just such flags, and the root asks for none. Those worlds, with a loop wherever
 * seriality has no box to mind, make a model. Boxes keep to a reflexive or transitive closure by the layers' clauses.
 */

import type { Budget } from "../../core/budget.js";
import type { Problem } from "../../core/calculus.js";
import { type Layer, Layers } from "../../core/layers.js";
import { ensure, type Fields, index, list, Refusal, record } from "../refusal.js";
import { zeros } from "../zeros.js";

type Clause = readonly number[];

const CLAUSE_BYTES = 40;
const VARIABLE_BYTES = 200;

export function checkCertificate(problem: Problem, fields: Fields): void {
  ensure(fields.format === "elimination", "the certificate is of no known format");
  const layers = Layers.of(problem);
  if (!layers) throw new Refusal(`a certificate cannot show a model of ${problem.logic.name}`);
  const { budget } = problem.table;
  const given = list(fields.layers, "the certificate's layers");
  let above: { layer: Layer; kept: Kept } | undefined;
  for (let depth = 0; ; depth++) {
    try {
      const layer = layers.below(above?.layer);
      const kept = new Kept(layers, layer, record(given[depth], "it"), budget);
      for (const clause of layer.clauses) kept.demand(clause, "a clause of the problem is not kept");
      kept.checkResolvents();
      ensure(depth > 0 || kept.impossible.length === 0, "it leaves the root no world");
      const excludes = (user: { layer: Layer; kept: Kept }): void => {
        for (const modals of kept.impossible) {
          for (const clause of layers.lift(user.layer, modals))
            user.kept.demand(clause, "it cannot supply a successor that may be asked of it");
        }
      };
      if (above) excludes(above);
      above = { layer, kept };
      if (depth < given.length - 1) continue;
      ensure(layer.successors.size === 0 || layers.isLast(layer), "its successors are in no layer");
      if (layer.successors.size > 0) excludes(above);
      return;
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(`layer ${depth}: ${error.message}`) : error;
    }
  }
}

class Kept {
  /** The formulas of the flags, for each clause that has nothing else. */
  readonly impossible: number[][] = [];
  /** By literal: the clauses that are eliminated with it, and those that have it as their rarest literal. */
  private readonly buckets: Clause[][];
  private readonly watched: Clause[][];
  private readonly stamps: Int32Array;
  private stamp = 0;
  private hasEmpty = false;

  constructor(
    private readonly layers: Layers,
    private readonly layer: Layer,
    fields: Fields,
    private readonly budget: Budget,
  ) {
    const { flags, meanings } = layer;
    budget.claim(VARIABLE_BYTES * meanings.length);
    this.buckets = Array.from({ length: 2 * meanings.length }, () => []);
    this.watched = this.buckets.map(() => []);
    this.stamps = zeros(2 * meanings.length, budget);
    // The earlier in the order, the higher. A flag has none.
    const ranks = zeros(meanings.length, budget);
    const order = list(fields.order, "order");
    for (let at = 0; at < order.length; at++) {
      const variable = index(order[at], meanings.length, "a variable");
      ensure(variable >= flags.length && ranks[variable] === 0, "the order has a flag, or a variable twice");
      ranks[variable] = order.length - at;
    }
    ensure(order.length === meanings.length - flags.length, "the order lacks a variable");
    const counts = zeros(2 * meanings.length, budget);
    const clauses = list(fields.clauses, "clauses") as readonly Clause[];
    for (const clause of clauses) {
      budget.claim(CLAUSE_BYTES);
      for (const literal of list(clause, "a clause")) counts[index(literal, counts.length, "a literal")]++;
      ensure(this.suppose(clause, -1) === clause.length, "a clause has a variable twice");
    }
    for (const clause of clauses) {
      let [first, rarest] = [clause[0], clause[0]];
      for (const literal of clause) {
        ensure(literal >= 2 * flags.length || (literal & 1) === 1, "a clause raises a flag");
        if (ranks[literal >> 1] > ranks[first >> 1]) first = literal;
        if (counts[literal] < counts[rarest]) rarest = literal;
      }
      if (clause.length === 0) this.hasEmpty = true;
      else this.watched[rarest].push(clause);
      if (first >= 2 * flags.length) this.buckets[first].push(clause);
      else if (this.fits(clause, clause)) this.impossible.push(clause.map((literal) => flags[literal >> 1]));
    }
  }

  demand(clause: Clause, fault: string): void {
    ensure(this.suppose(clause, -1) < 0 || this.isSubsumed(clause), fault);
  }

  checkResolvents(): void {
    const { buckets } = this;
    for (let pivot = 0; pivot < buckets.length; pivot += 2) {
      for (const one of buckets[pivot]) {
        for (const other of buckets[pivot + 1]) {
          if (this.suppose(one, pivot >> 1, other) < 0 || !this.fits(one, other)) continue;
          ensure(this.isSubsumed(one) || this.isSubsumed(other), "a resolvent is not kept");
        }
      }
    }
  }

  /** Stamps the literals of the clauses, but for the variable's. Gives their number, or -1 if two are opposite. */
  private suppose(clause: Clause, variable: number, other: Clause = []): number {
    const { stamps } = this;
    const stamp = ++this.stamp;
    let count = 0;
    this.budget.work(10 + clause.length + other.length);
    for (let at = 0; at < clause.length + other.length; at++) {
      const literal = at < clause.length ? clause[at] : other[at - clause.length];
      if (literal >> 1 === variable || stamps[literal] === stamp) continue;
      if (stamps[literal ^ 1] === stamp) return -1;
      stamps[literal] = stamp;
      count++;
    }
    return count;
  }

  /** Is a kept clause all stamped, among those that these literals watch? */
  private isSubsumed(literals: Clause): boolean {
    const { stamps, stamp } = this;
    for (const literal of literals) {
      if (stamps[literal] !== stamp) continue;
      this.budget.work(2 * this.watched[literal].length);
      for (const clause of this.watched[literal]) {
        let at = 0;
        while (at < clause.length && stamps[clause[at]] === stamp) at++;
        if (at === clause.length) return true;
      }
    }
    return this.hasEmpty;
  }

  /** Do the flags of the two clauses fit together? It is enough to compare each with a diamond, if there is one. */
  private fits(one: Clause, other: Clause): boolean {
    const { layers } = this;
    const { flags } = this.layer;
    let leader = -1;
    for (let at = 0; at < one.length + other.length; at++) {
      const variable = (at < one.length ? one[at] : other[at - one.length]) >> 1;
      if (variable >= flags.length || flags[variable] === leader) continue;
      if (leader >= 0 && !layers.fit(leader, flags[variable])) return false;
      if (leader < 0 || layers.isBox(leader)) leader = flags[variable];
    }
    return true;
  }
}
