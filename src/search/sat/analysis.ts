/**
 * Conflict analysis: the clause that a conflict teaches, and the assumptions that a failure rests on.
 * Each is logged with the clauses that it was resolved from, in an order in which they become unit.
 */

import type { Budget } from "../../core/budget.js";
import type { Activity } from "./activity.js";
import { type Clauses, HEADER, LAST_USE, STEP } from "./clauses.js";
import type { Trace } from "./trace.js";
import { NONE, type Trail } from "./trail.js";

// Marks on variables.
/** Met in the analysis. While minimising: follows from the clause. */
const SEEN = 1;
/** Not in the clause, and does not follow from it. */
const NEEDED = 2;
/** In the clause; whether it follows from the rest is open, or it does not. */
const UNTRIED = 3;
const KEPT = 4;

/** Assumptions that cannot all be true, and the step that proves the clause of their negations. */
export interface Core {
  literals: number[];
  step: number;
}

export class Analysis {
  /** The last learned clause. Its first literal is the one it forces, its second the latest of the others. */
  readonly learned: Int32Array;
  size = 0;
  step = NONE;
  /** For each variable of level 0, the step that proves its unit clause. */
  private readonly unitSteps: Int32Array;
  private unitsLogged = 0;
  private readonly marks: Int8Array;
  private readonly marked: Int32Array;
  private markedCount = 0;
  private readonly hints: Int32Array;
  private hintCount = 0;
  /** The steps resolved so far, latest literal first. */
  private readonly chain: Int32Array;
  private chainLength = 0;
  private readonly stack: Int32Array;
  /** By level: the last conflict whose clause had a literal of that level. */
  private levelStamps: Int32Array;
  private conflicts = 0;
  /** By literal: the last core for which it was among the assumptions. */
  private readonly assumedAt: Int32Array;
  private cores = 0;

  constructor(
    variables: number,
    private readonly clauses: Clauses,
    private readonly trail: Trail,
    private readonly activity: Activity,
    private readonly trace: Trace,
    private readonly budget: Budget,
  ) {
    this.learned = budget.integers(variables + 1);
    this.unitSteps = budget.integers(variables);
    this.marks = budget.flags(variables);
    this.marked = budget.integers(variables);
    this.hints = budget.integers(variables + 1);
    this.chain = budget.integers(variables + 1);
    this.stack = budget.integers(2 * variables);
    this.levelStamps = budget.integers(variables + 1);
    this.assumedAt = budget.integers(2 * variables);
  }

  /** Notes the step of a unit clause that was asserted with no reason. */
  setUnit(literal: number, step: number): void {
    this.unitSteps[literal >> 1] = step;
  }

  /** At level 0: proves the unit clause of each literal that propagation has added. */
  logUnits(): void {
    const { trail } = this;
    for (; this.unitsLogged < trail.size; this.unitsLogged++) {
      const literal = trail.literals[this.unitsLogged];
      const reason = trail.reasons[literal >> 1];
      if (reason === NONE) continue;
      const start = reason + HEADER;
      const literals = this.clauses.arena.subarray(start, start + this.clauses.arena[reason]);
      this.setUnit(literal, this.strengthen(literals, this.clauses.arena[reason + STEP], literal));
    }
  }

  /** Proves what is left of a clause whose literals, but for `kept`, are all false at level 0. */
  strengthen(literals: Iterable<number>, step: number, kept: number): number {
    for (const literal of literals) {
      if (literal !== kept) this.hints[this.hintCount++] = this.unitSteps[literal >> 1];
    }
    this.chain[this.chainLength++] = step;
    this.learned[0] = kept;
    return this.log(kept === NONE ? 0 : 1);
  }

  /**
   * Learns the clause of the first unique implication point, minimised (Sörensson and Biere, SAT 2009).
   * Pre: the conflict has a literal of the current level, which is above 0.
   * Returns its glue: how many levels above the assumptions it spans.
   */
  analyze(conflict: number, assumed: number): number {
    const { trail, marks, learned } = this;
    const { arena } = this.clauses;
    const { levels, literals } = trail;
    const stamp = ++this.conflicts;
    if (trail.level >= this.levelStamps.length) {
      this.levelStamps = this.budget.grow(this.levelStamps, trail.level + 1);
    }
    let size = 1;
    let open = 0;
    let glue = 0;
    let index = trail.size;
    for (let clause = conflict; ; clause = trail.reasons[literals[index] >> 1]) {
      this.chain[this.chainLength++] = arena[clause + STEP];
      if (arena[clause + LAST_USE] >= 0) arena[clause + LAST_USE] = stamp;
      for (let at = clause + HEADER, end = at + arena[clause]; at < end; at++) {
        const variable = arena[at] >> 1;
        if (marks[variable] !== 0) continue;
        this.see(variable);
        const level = levels[variable];
        if (level === 0) continue;
        this.activity.bump(variable);
        if (level === trail.level) open++;
        else learned[size++] = arena[at];
        if (this.levelStamps[level] !== stamp && level > assumed) glue++;
        this.levelStamps[level] = stamp;
      }
      do index--;
      while (marks[literals[index] >> 1] === 0);
      if (--open === 0) break;
    }
    learned[0] = literals[index] ^ 1;
    this.size = this.minimise(size);
    this.step = this.log(this.size);
    return glue;
  }

  /** A number that grows with each conflict, to stamp clauses with. */
  get now(): number {
    return this.conflicts;
  }

  /** Moves that number on. */
  tick(): number {
    return ++this.conflicts;
  }

  /**
   * Stops at any assumption, even one that an earlier one implies: the weaker one makes a lemma that serves again.
   * Pre: the assumption is false, and every decision on the trail is among the assumptions.
   */
  core(assumption: number, assumptions: readonly number[]): Core {
    const { trail, marks, assumedAt } = this;
    const { arena } = this.clauses;
    const stamp = ++this.cores;
    for (let i = 0; i < assumptions.length; i++) assumedAt[assumptions[i]] = stamp;
    const literals = [assumption];
    this.see(assumption >> 1);
    let open = trail.levels[assumption >> 1] > 0 ? 1 : 0;
    for (let index = trail.size - 1; open > 0; index--) {
      const literal = trail.literals[index];
      if (marks[literal >> 1] === 0) continue;
      open--;
      const reason = trail.reasons[literal >> 1];
      if (assumedAt[literal] === stamp) {
        literals.push(literal);
        continue;
      }
      this.chain[this.chainLength++] = arena[reason + STEP];
      if (arena[reason + LAST_USE] >= 0) arena[reason + LAST_USE] = this.conflicts;
      for (let at = reason + HEADER, end = at + arena[reason]; at < end; at++) {
        const variable = arena[at] >> 1;
        if (marks[variable] !== 0) continue;
        this.see(variable);
        if (trail.levels[variable] > 0) open++;
      }
    }
    for (let i = 0; i < literals.length; i++) this.learned[i] = literals[i] ^ 1;
    return { literals, step: this.log(literals.length) };
  }

  /** Drops the literals that follow from the rest, and puts the latest one second. Returns the new size. */
  private minimise(size: number): number {
    const { learned } = this;
    const { levels, reasons } = this.trail;
    let kept = 1;
    for (let i = 1; i < size; i++) this.marks[learned[i] >> 1] = UNTRIED;
    for (let i = 1; i < size; i++) {
      const literal = learned[i];
      const variable = literal >> 1;
      if (this.marks[variable] === UNTRIED && reasons[variable] !== NONE) this.derive(variable);
      if (this.marks[variable] === SEEN) continue;
      learned[kept] = literal;
      if (levels[variable] > levels[learned[1] >> 1]) {
        learned[kept] = learned[1];
        learned[1] = literal;
      }
      kept++;
    }
    return kept;
  }

  /**
   * Tries to derive a literal of the clause from the others, depth first, and marks what it finds out.
   * A reason is logged once all its other literals are accounted for, which keeps the hints in order.
   */
  private derive(root: number): void {
    const { marks, stack, levelStamps } = this;
    const { arena } = this.clauses;
    const { levels, reasons } = this.trail;
    let top = 0;
    let variable = root;
    let at = reasons[root] + HEADER;
    for (;;) {
      const reason = reasons[variable];
      let verdict = SEEN;
      if (at < reason + HEADER + arena[reason]) {
        const next = arena[at] >> 1;
        const mark = marks[next];
        if (next === variable || mark === SEEN || mark === KEPT) {
          at++;
          continue;
        }
        if (mark === 0 && levels[next] === 0) {
          this.see(next);
          continue;
        }
        if (mark !== NEEDED && reasons[next] !== NONE && levelStamps[levels[next]] === this.conflicts) {
          stack[top++] = variable;
          stack[top++] = at;
          variable = next;
          at = reasons[next] + HEADER;
          continue;
        }
        if (mark === UNTRIED) {
          marks[next] = KEPT;
          continue;
        }
        verdict = marks[variable] === UNTRIED ? KEPT : NEEDED;
      } else this.hints[this.hintCount++] = arena[reason + STEP];
      if (marks[variable] === 0) this.marked[this.markedCount++] = variable;
      marks[variable] = verdict;
      if (top === 0) return;
      at = stack[--top];
      variable = stack[--top];
    }
  }

  private see(variable: number): void {
    this.marks[variable] = SEEN;
    this.marked[this.markedCount++] = variable;
    if (this.trail.levels[variable] === 0) this.hints[this.hintCount++] = this.unitSteps[variable];
  }

  /** Logs the first `size` literals of `learned`, and clears the marks. */
  private log(size: number): number {
    while (this.markedCount > 0) this.marks[this.marked[--this.markedCount]] = 0;
    let count = this.hintCount;
    while (this.chainLength > 0) this.hints[count++] = this.chain[--this.chainLength];
    this.hintCount = 0;
    return this.trace.learn(this.learned, size, this.hints, count);
  }
}
