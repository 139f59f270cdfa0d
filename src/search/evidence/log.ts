/**
 * The proof, as it is found. A step is a clause of signed formulas or facts, named by its offset in one array:
 *
 *   rule | formula | row | size | hint count | literal, … | hint, …
 *
 * `row` is its place in the finished proof. Only the steps that the last one rests on get one.
 */

import type { Budget } from "../../core/budget.js";
import type { Lemma, Rule } from "../../core/evidence.js";
import { pushed } from "../lists.js";
import type { Trace } from "../sat/trace.js";
import { NONE } from "../sat/trail.js";

const FORMULA = 1;
const ROW = 2;
const SIZE = 3;
const HINT_COUNT = 4;
const HEADER = 5;

const RULES: readonly Rule[] = [
  "cut",
  "definition",
  "axiom",
  "implies-right",
  "box-right",
  "diamond-left",
  "K",
  "frame",
  "serial",
  "nu",
  "pi",
  "count",
  "transfer",
  "scheme",
  "loeb",
  "grz",
  "linear",
  "unfold",
  "induction",
];
const CUT = 0;
const DEFINITION = 1;
/** Its literals are the solver's too. */
const COUNT = RULES.indexOf("count");
/** A cut whose literals are the solver's, and not yet signed formulas. */
const LEARNED = RULES.length;
/** Its formula is the place of the function that will prove it. */
const DEFERRED = LEARNED + 1;

/** What a lemma of the finished proof takes on the heap, apart from its numbers. */
const LEMMA_BYTES = 200;
const FUNCTION_BYTES = 150;

const NO_NUMBERS: readonly number[] = [];

type Groups = readonly (readonly [demand: number, option: number])[][];

export class ProofLog implements Trace {
  private data: Int32Array;
  private end = 0;
  private groups?: Map<number, Groups>;
  private deferred?: (() => number)[];

  /** A log that is not `enabled` records nothing. */
  constructor(
    readonly enabled: boolean,
    protected readonly budget: Budget,
  ) {
    this.data = budget.integers(enabled ? 320 : 0);
  }

  learn(literals: ArrayLike<number>, size: number, hints: ArrayLike<number>, hintCount: number): number {
    return this.append(LEARNED, NONE, literals, size, hints, hintCount);
  }

  count(literals: readonly number[], steps: readonly number[], groups: Groups): number {
    const step = this.append(COUNT, NONE, literals, literals.length, steps, steps.length);
    this.groups ??= new Map();
    this.groups.set(step, groups);
    return step;
  }

  /** A step by a rule other than cut, with its principal formula and its premises, if it has any. */
  infer(
    rule: Rule,
    formula: number,
    clause: readonly number[],
    premises: number | readonly number[] = NONE,
  ): number {
    const from = typeof premises === "number" ? [premises] : premises;
    return this.append(RULES.indexOf(rule), formula, clause, clause.length, from, from.length);
  }

  /** A clause that defines the connective of its first literal. */
  define(...clause: number[]): number {
    return this.append(DEFINITION, clause[0] >> 1, clause, clause.length, clause, 0);
  }

  /** The hints are in the order in which they become unit. Any of them may be NONE. */
  cut(clause: readonly number[], hints: readonly number[]): number {
    return this.append(CUT, NONE, clause, clause.length, hints, hints.length);
  }

  /** A step that is proved only if the proof comes to rest on it. `prove` may use no step from outside such a call. */
  defer(prove: () => number): number {
    if (!this.enabled) return 0;
    this.budget.claim(FUNCTION_BYTES);
    this.deferred ??= [];
    return this.append(DEFERRED, this.deferred.push(prove) - 1, NO_NUMBERS, 0, NO_NUMBERS, 0);
  }

  /**
   * The lemmas that end in the step. `meanings` gives the signed formula of each of the solver's literals,
   * and `row` the row of a formula. `complete` sees each lemma with its step.
   */
  finish(
    last: number,
    meanings: readonly number[],
    row: (formula: number) => number,
    complete?: (lemma: Lemma, step: number) => void,
  ): Lemma[] {
    const steps = this.support(last);
    const { data } = this;
    const lemmas: Lemma[] = [];
    for (const step of steps) {
      const learned = data[step] === LEARNED || data[step] === COUNT;
      const hints = step + HEADER + data[step + SIZE];
      const lemma: Lemma = { rule: RULES[data[step] === LEARNED ? CUT : data[step]], left: [], right: [] };
      this.budget.work(50 + data[step + SIZE] + data[step + HINT_COUNT]);
      this.budget.claim(LEMMA_BYTES + 12 * (data[step + SIZE] + data[step + HINT_COUNT]));
      for (let at = step + HEADER; at < hints; at++) {
        const signed = learned ? meanings[data[at]] : data[at];
        if (signed & 1) lemma.left = pushed(lemma.left, row(signed >> 1));
        else lemma.right = pushed(lemma.right, row(signed >> 1));
      }
      if (data[step + FORMULA] !== NONE) lemma.formula = row(data[step + FORMULA]);
      if (data[step + HINT_COUNT] > 0) {
        const from = new Array<number>(data[step + HINT_COUNT]);
        for (let i = 0; i < from.length; i++) from[i] = data[data[hints + i] + ROW];
        lemma.from = from;
      }
      if (data[step] === COUNT) {
        lemma.groups = this.groups
          ?.get(step)
          ?.map((group) => group.map(([demand, option]) => [demand, row(meanings[option] >> 1)]));
      }
      complete?.(lemma, step);
      data[step + ROW] = lemmas.push(lemma) - 1;
    }
    return lemmas;
  }

  /** The steps that the last one rests on, each after its own, and then itself. Those that were put off come first. */
  private support(last: number): number[] {
    const late = this.end;
    const found = [this.proved(last)];
    for (let next = 0; next < found.length; next++) {
      const step = found[next];
      const hints = step + HEADER + this.data[step + SIZE];
      this.budget.work(1 + this.data[step + HINT_COUNT]);
      for (let at = hints; at < hints + this.data[step + HINT_COUNT]; at++) {
        const hint = this.proved(this.data[at]);
        this.data[at] = hint;
        if (this.data[hint + ROW] !== NONE) continue;
        this.data[hint + ROW] = 0;
        found.push(hint);
      }
    }
    const ordered: number[] = [];
    this.collect(late, this.end, ordered);
    this.collect(0, late, ordered);
    ordered.push(found[0]);
    return ordered;
  }

  /** The step, or the one that proves it if it was put off. */
  private proved(step: number): number {
    if (this.data[step] !== DEFERRED) return step;
    const deferred = this.deferred as (() => number)[];
    const proof = deferred[this.data[step + FORMULA]]();
    deferred[this.data[step + FORMULA]] = () => proof;
    return proof;
  }

  private collect(from: number, to: number, steps: number[]): void {
    const { data } = this;
    for (let step = from; step < to; step += HEADER + data[step + SIZE] + data[step + HINT_COUNT]) {
      if (data[step + ROW] !== NONE) steps.push(step);
    }
  }

  private append(
    rule: number,
    formula: number,
    literals: ArrayLike<number>,
    size: number,
    hints: ArrayLike<number>,
    hintCount: number,
  ): number {
    if (!this.enabled) return 0;
    const step = this.end;
    const needed = step + HEADER + size + hintCount;
    if (needed > this.data.length) this.data = this.budget.grow(this.data, needed);
    const { data } = this;
    let at = step + HEADER;
    for (let i = 0; i < size; i++) data[at++] = literals[i];
    for (let i = 0; i < hintCount; i++) if (hints[i] !== NONE) data[at++] = hints[i];
    // A cut of one premise says no more than that premise.
    if ((rule === CUT || rule === LEARNED) && at === step + HEADER + size + 1) return data[at - 1];
    data[step] = rule;
    data[step + FORMULA] = formula;
    data[step + ROW] = NONE;
    data[step + SIZE] = size;
    data[step + HINT_COUNT] = at - step - HEADER - size;
    this.end = at;
    return step;
  }
}
