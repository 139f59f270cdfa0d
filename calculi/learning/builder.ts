/**
 * Builds one small world, by guiding the solver.
 *
 * The world is not the solver's assignment but the literals that it *relies on*: its assumptions, and what
 * their obligations lead to. Only an open obligation causes a decision, and only a literal that is relied on
 * makes a demand or is passed to another world. The rest of the problem stays unassigned or is ignored.
 */

import { type Budget, type Guide, NONE } from "../../src/toolkit.js";
import type { Encoding } from "./encoding.js";

/** A checkpoint is a decision level and the five counters below, as they stood before deciding there. */
const CHECKPOINT = 6;

export class WorldBuilder implements Guide {
  /** The literals relied on, in order, and by literal whether it is one of them. */
  readonly literals: Int32Array;
  readonly relied: Int8Array;
  size = 0;
  /** The choices met so far, as offsets into the obligations. */
  private readonly agenda: number[] = [];
  private agendaSize = 0;
  /** How many choices, shortcuts and cuts have been dealt with. */
  private chosen = 0;
  private shortened = 0;
  private cut = 0;
  /** The literals before this one have had their obligations taken up. */
  private expanded = 0;
  private readonly checkpoints: number[] = [];
  private checkpointsEnd = 0;
  private assumptions: readonly number[] = [];
  /** By literal: the last world that was to stay close to one which relied on it. */
  private preferred: Int32Array | undefined = undefined;
  private begun = 0;

  constructor(
    private readonly encoding: Encoding,
    private readonly values: Int8Array,
    private readonly budget: Budget,
  ) {
    this.literals = budget.integers(values.length / 2);
    this.relied = budget.flags(values.length);
  }

  /** Call before each solve. The world keeps as many as it can of the literals of an `earlier` one. */
  begin(assumptions: readonly number[], earlier?: Int32Array): void {
    this.begun++;
    if (earlier) {
      this.preferred ??= this.budget.integers(this.values.length);
      for (let at = 0; at < earlier.length; at++) this.preferred[earlier[at]] = this.begun;
    }
    this.assumptions = assumptions;
    this.checkpointsEnd = 0;
  }

  /** What is kept of the world that was built. */
  remembered(): number[] {
    const literals: number[] = [];
    for (let i = 0; i < this.size; i++) {
      if (this.encoding.remembered[this.literals[i]]) literals.push(this.literals[i]);
    }
    return literals.slice();
  }

  decide(level: number, intact: number): number {
    this.rewind(intact);
    const start = this.size;
    const decision = this.advance();
    this.budget.work(this.size - start);
    const { checkpoints } = this;
    checkpoints[this.checkpointsEnd++] = level;
    checkpoints[this.checkpointsEnd++] = this.size;
    checkpoints[this.checkpointsEnd++] = this.agendaSize;
    checkpoints[this.checkpointsEnd++] = this.chosen;
    checkpoints[this.checkpointsEnd++] = this.shortened;
    checkpoints[this.checkpointsEnd++] = this.cut;
    return decision;
  }

  /** Goes back to the last checkpoint that the solver has not undone, or else to the assumptions. */
  private rewind(intact: number): void {
    const { checkpoints, relied, literals } = this;
    let at = this.checkpointsEnd - CHECKPOINT;
    while (at >= 0 && checkpoints[at] > intact) at -= CHECKPOINT;
    this.checkpointsEnd = at + CHECKPOINT;
    const found = at >= 0;
    this.expanded = found ? checkpoints[at + 1] : 0;
    this.agendaSize = found ? checkpoints[at + 2] : 0;
    this.chosen = found ? checkpoints[at + 3] : 0;
    this.shortened = found ? checkpoints[at + 4] : 0;
    this.cut = found ? checkpoints[at + 5] : 0;
    while (this.size > this.expanded) relied[literals[--this.size]] = 0;
    if (found) return;
    for (const literal of this.encoding.globals) this.rely(literal);
    for (const literal of this.assumptions) this.rely(literal);
  }

  /** Meets obligations with literals that are true already, until one takes a decision. */
  private advance(): number {
    const { values, literals } = this;
    const { shortcuts, cuts } = this.encoding;
    for (;;) {
      while (this.expanded < this.size) this.expand(literals[this.expanded++]);
      if (this.chosen < this.agendaSize) {
        const option = this.choose(this.agenda[this.chosen]);
        if (values[option] === 0) return option;
        this.rely(option);
        this.chosen++;
      } else if (this.shortened < this.size) {
        const shortcut = shortcuts[literals[this.shortened]];
        if (shortcut !== undefined) {
          if (values[shortcut[0]] === 0) return shortcut[0];
          if (values[shortcut[0]] > 0) for (const literal of shortcut) this.rely(literal);
        }
        this.shortened++;
      } else if (this.cut < cuts.length) {
        const literal = cuts[this.cut];
        if (values[literal] === 0) return literal;
        this.rely(values[literal] > 0 ? literal : literal ^ 1);
        this.cut++;
      } else return NONE;
    }
  }

  /** The literal of a choice that is relied on, else a preferred one, else the first true one, else the first open one. */
  private choose(choice: number): number {
    const { values, relied, preferred } = this;
    const { obligations } = this.encoding;
    let best = NONE;
    let bestValue = -1;
    for (let at = choice + 1, last = choice + obligations[choice]; at <= last; at++) {
      const option = obligations[at];
      if (relied[option] !== 0) return option;
      let value = values[option];
      if (preferred !== undefined && value >= 0 && preferred[option] === this.begun) value += 2;
      if (value > bestValue) {
        best = option;
        bestValue = value;
      }
    }
    return best;
  }

  private expand(literal: number): void {
    const { obligations, starts } = this.encoding;
    let at = starts[literal];
    if (at === 0) return;
    for (let parts = obligations[at++]; parts > 0; parts--) this.rely(obligations[at++]);
    for (let choices = obligations[at++]; choices > 0; choices--) {
      this.agenda[this.agendaSize++] = at;
      at += obligations[at] + 1;
    }
  }

  /** Pre: the literal is true. */
  private rely(literal: number): void {
    if (this.relied[literal] !== 0) return;
    this.relied[literal] = 1;
    this.literals[this.size++] = literal;
  }
}
