/**
 * Works out where formulas hold in a model, parts first, 32 worlds at a time.
 *
 * A formula is evaluated only over its *span*, a range of words that covers the worlds at which it is asked
 * about. That keeps a deep formula over a long chain of worlds linear.
 */

import type { Budget } from "../../core/budget.js";
import { type Problem, subformulasOf } from "../../core/calculus.js";
import { isBinary, isModal, Kind } from "../../core/table.js";
import { zeros } from "../zeros.js";
import { copied, type Relation, type WorldSet } from "./relation.js";

/** From the set where a formula holds to the set where a connective around it does. */
export type Operator = (set: WorldSet) => WorldSet;

export interface Modality {
  readonly box: Operator;
  readonly diamond: Operator;
  /** Present if the closed relation is just these pairs, so that a world can be judged by its neighbours. */
  readonly direct?: Relation;
}

/** What the connectives that look at other worlds mean. */
export interface Frame {
  readonly modalities: ReadonlyMap<number, Modality>;
  /** In a constructive model: "at every later world". */
  readonly always?: Operator;
}

export interface Model extends Frame {
  readonly worlds: number;
  /** By the name of an atom: the worlds that list it. */
  readonly valuation: ReadonlyMap<string, readonly number[]>;
  readonly fallible: WorldSet;
  /** The worlds at which ⊥ holds as an atom would. */
  readonly absurd: readonly number[];
}

export class Forcing {
  /** By formula: the first and the last world that it is asked about. */
  private readonly first: number[];
  private readonly last: number[];
  /** Word i of a formula's set is `bits[offsets[formula] + i]`. */
  private readonly offsets: number[];
  private readonly bits: Int32Array;

  /** Afterwards the formula and premises can be asked about at world 0, and the axioms at every world. */
  constructor(
    private readonly problem: Problem,
    private readonly model: Model,
    private readonly budget: Budget,
  ) {
    const formulas = subformulasOf(problem);
    this.first = problem.table.column(model.worlds);
    this.last = problem.table.column(-1);
    this.offsets = problem.table.column(0);
    this.ask(problem.formula, 0, 0);
    for (const premise of problem.premises) this.ask(premise, 0, 0);
    for (const axiom of problem.axioms) this.ask(axiom, 0, model.worlds - 1);
    let words = 0;
    for (let at = formulas.length - 1; at >= 0; at--) {
      const formula = formulas[at];
      budget.work(10);
      if (this.last[formula] < 0) continue;
      this.askParts(formula);
      this.offsets[formula] = words - (this.first[formula] >> 5);
      words += (this.last[formula] >> 5) - (this.first[formula] >> 5) + 1;
    }
    this.bits = zeros(words, budget);
    for (const formula of formulas) if (this.last[formula] >= 0) this.evaluate(formula);
  }

  holds(formula: number, world: number): boolean {
    return (this.bits[this.offsets[formula] + (world >> 5)] & (1 << (world & 31))) !== 0;
  }

  private ask(formula: number, first: number, last: number): void {
    this.first[formula] = Math.min(this.first[formula], first);
    this.last[formula] = Math.max(this.last[formula], last);
  }

  private modality(formula: number): Modality {
    return this.model.modalities.get(this.problem.table.right[formula]) as Modality;
  }

  private askParts(formula: number): void {
    const { kind, left, right } = this.problem.table;
    if (isBinary(kind[formula])) {
      if (kind[formula] === Kind.Implies && this.model.always) this.ask(formula, 0, this.model.worlds - 1);
      this.ask(left[formula], this.first[formula], this.last[formula]);
      this.ask(right[formula], this.first[formula], this.last[formula]);
    } else if (isModal(kind[formula])) {
      const { direct } = this.modality(formula);
      if (!direct) {
        this.ask(formula, 0, this.model.worlds - 1);
        this.ask(left[formula], 0, this.model.worlds - 1);
        return;
      }
      const { starts, targets } = direct;
      const [from, to] = [starts[this.first[formula]], starts[this.last[formula] + 1]];
      this.budget.work(to - from);
      for (let at = from; at < to; at++) this.ask(left[formula], targets[at], targets[at]);
    }
  }

  private evaluate(formula: number): void {
    const { bits, offsets, model } = this;
    const { table } = this.problem;
    const kind = table.kind[formula];
    const [own, from, to] = [offsets[formula], this.first[formula] >> 5, this.last[formula] >> 5];
    this.budget.work(20 + to - from);
    if (isModal(kind)) {
      const { direct, box, diamond } = this.modality(formula);
      if (direct) this.byNeighbours(formula, direct);
      else this.apply(kind === Kind.Box ? box : diamond, table.left[formula], formula);
    } else if (isBinary(kind)) {
      const [left, right] = [offsets[table.left[formula]], offsets[table.right[formula]]];
      for (let i = from; i <= to; i++) {
        const [a, b] = [bits[left + i], bits[right + i]];
        bits[own + i] = kind === Kind.And ? a & b : kind === Kind.Or ? a | b : ~a | b;
      }
      if (kind === Kind.Implies && model.always) this.apply(model.always, formula, formula);
    } else {
      // A fallible world forces the atoms and ⊥. It sees only its like, so it forces everything.
      for (let i = from; i <= to; i++) bits[own + i] = kind === Kind.True ? -1 : model.fallible[i];
      const listing =
        kind === Kind.Atom ? (model.valuation.get(table.atomName(formula)) ?? []) : model.absurd;
      this.budget.work(listing.length);
      for (const world of listing) {
        if (world >> 5 >= from && world >> 5 <= to) this.force(formula, world);
      }
    }
  }

  /** Pre: both formulas span all the worlds. */
  private apply(operator: Operator, part: number, formula: number): void {
    const { bits, offsets } = this;
    const set = operator(copied(bits, offsets[part], this.model.fallible.length, 0));
    for (let at = 0; at < set.length; at++) bits[offsets[formula] + at] = set[at];
  }

  private byNeighbours(formula: number, { starts, targets }: Relation): void {
    const body = this.problem.table.left[formula];
    const isBox = this.problem.table.kind[formula] === Kind.Box;
    const [first, last] = [this.first[formula], this.last[formula]];
    this.budget.work(last - first + starts[last + 1] - starts[first]);
    for (let world = first; world <= last; world++) {
      let at = starts[world];
      while (at < starts[world + 1] && this.holds(body, targets[at]) === isBox) at++;
      if ((at === starts[world + 1]) === isBox) this.force(formula, world);
    }
  }

  private force(formula: number, world: number): void {
    this.bits[this.offsets[formula] + (world >> 5)] |= 1 << (world & 31);
  }
}
