/**
 * An incremental CDCL solver with assumptions, cores and proof logging, after the design of MiniSat (Eén
 * and Sörensson, SAT 2003).
 *
 *   const solver = new Solver(variables, trace, budget);
 *   solver.addClause([a, b ^ 1], step);      // at any time; `step` is the clause's number in the proof
 *   const core = solver.solve([b]);          // nothing if satisfiable: then read `solver.values`
 *
 * It is built for many small calls. The trail outlives a call, and the next one keeps as much of it as
 * their assumptions share. With a guide, a call assigns only what the guide asks for and what that forces.
 */

import type { Budget } from "../../core/budget.js";
import { ascending } from "../sorting.js";
import { Activity } from "./activity.js";
import { Analysis, type Core } from "./analysis.js";
import { Clauses, GIVEN, HEADER, PERMANENT, STEP } from "./clauses.js";
import { Counting, type Lemma } from "./counting.js";
import { CountingSchedule } from "./schedule.js";
import type { Trace } from "./trace.js";
import { NONE, Trail } from "./trail.js";
import { TUNING } from "./tuning.js";

/** Makes a call's decisions, and says when the assignment is enough. */
export interface Guide {
  /**
   * An open literal to decide, or NONE to end the call. Propagation is complete at `level`, and the levels
   * up to `intact` are as they were when the guide was last asked.
   */
  decide(level: number, intact: number): number;
}

/** In place of an answer, from a call that was paused. */
export const PAUSED = "paused";

export class Solver {
  /** By literal: 1 if true, -1 if false, 0 if open. */
  readonly values: Int8Array;
  private readonly clauses: Clauses;
  private readonly trail: Trail;
  private readonly activity: Activity;
  private readonly analysis: Analysis;
  /** By variable: 1 if it was true when a conflict last undid it. */
  private readonly phases: Int8Array;
  /** Level i + 1 belongs to the assumption at index i, even if that was true already. */
  private assumptions: readonly number[] = [];
  private intact = 0;
  /** The literals that the next call is to start from, and those that the present one did. */
  private nextStart: Int32Array | undefined = undefined;
  private start: Int32Array | undefined = undefined;
  private readonly schedule = new CountingSchedule();
  private reduceAt: number = TUNING.firstReduction;
  /** The step that proves the empty clause, once there is one. */
  private refutation = NONE;
  /** The conflicts and the restarts of the call that was paused, if the last one was. */
  private paused: { conflicts: number; restarts: number; restartAt: number } | undefined = undefined;

  constructor(
    private readonly variables: number,
    private readonly trace: Trace,
    private readonly budget: Budget,
  ) {
    this.clauses = new Clauses(variables, budget);
    this.trail = new Trail(variables, this.clauses, budget);
    this.activity = new Activity(variables, budget);
    this.analysis = new Analysis(variables, this.clauses, this.trail, this.activity, trace, budget);
    this.phases = budget.flags(variables);
    this.values = this.trail.values;
  }

  /** Undoes no more of the trail than the clause contradicts. A `lemma` is one that could be found again. */
  addClause(given: readonly number[], step: number, lemma: boolean = false): void {
    const { trail, values } = this;
    const literals = withoutRepeats(given);
    if (literals === undefined || this.refutation !== NONE) return;
    this.watchBest(literals, 0);
    this.watchBest(literals, 1);
    const first = literals[0];
    const second = literals.length > 1 ? literals[1] : NONE;
    const forced = literals.length < 2 || values[second] < 0;
    if (forced) {
      const level = literals.length < 2 ? 0 : trail.levels[second >> 1];
      const tied = level > 0 && values[first] < 0 && trail.levels[first >> 1] === level;
      this.backtrack(tied ? level - 1 : level);
    }
    if (literals.length === 0 || values[first] < 0) {
      this.refute(literals, step);
    } else if (literals.length === 1) {
      if (values[first] === 0) this.assertUnit(first, step);
    } else {
      const lastUse = lemma && literals.length > TUNING.longClause ? this.analysis.tick() : GIVEN;
      const clause = this.clauses.add(literals, literals.length, step, lastUse);
      if (values[first] === 0 && values[second] < 0) trail.assign(first, clause);
    }
  }

  /** Counts a clause as a conflict would, so that its variables are decided sooner. */
  bump(literals: readonly number[]): void {
    for (const literal of literals) this.activity.bump(literal >> 1);
    this.activity.decay();
  }

  /** Makes the next call decide these literals first, the most active first, and only then ask its guide. */
  startFrom(literals: Int32Array): void {
    this.nextStart = literals;
  }

  /**
   * Returns a core if the clauses rule the assumptions out. Otherwise no clause is false or unit, and
   * every variable is assigned or the guide is content. The caller must not change `assumptions` later.
   */
  solve(assumptions: readonly number[], guide?: Guide): Core | undefined {
    return this.solveUntil(Infinity, assumptions, guide) as Core | undefined;
  }

  /** The same, but it pauses at a conflict once the budget's `effort` is reached. The same call goes on from there. */
  solveUntil(
    effort: number,
    assumptions: readonly number[],
    guide?: Guide,
  ): Core | undefined | typeof PAUSED {
    const { trail, activity, values, paused } = this;
    if (!paused) {
      this.adopt(assumptions);
      activity.clear();
      this.start = this.nextStart;
      this.nextStart = undefined;
      if (this.start) this.offer(this.start);
      if (!guide) for (let variable = 0; variable < this.variables; variable++) activity.offer(variable);
    }
    this.paused = undefined;
    let conflicts = paused?.conflicts ?? 0;
    let restarts = paused?.restarts ?? 0;
    let restartAt = paused?.restartAt ?? TUNING.restartUnit;
    while (this.refutation === NONE) {
      const conflict = trail.propagate();
      if (trail.level === 0) this.analysis.logUnits();
      if (conflict !== NONE) {
        conflicts++;
        this.learn(conflict);
        if (this.budget.effort() >= effort) {
          this.paused = { conflicts, restarts, restartAt };
          return PAUSED;
        }
      } else if (
        this.clauses.deletable >=
        this.reduceAt + this.clauses.arenaEnd / TUNING.wordsPerHeldClause
      ) {
        this.retreat(0);
        this.clauses.reduce();
        this.reduceAt += TUNING.reductionGrowth;
      } else if (conflicts >= restartAt) {
        restartAt = conflicts + TUNING.restartUnit * luby(++restarts);
        this.retreat(assumptions.length);
      } else if (trail.level < assumptions.length) {
        const assumption = assumptions[trail.level];
        if (values[assumption] < 0) return this.analysis.core(assumption, assumptions);
        trail.openLevel();
        if (values[assumption] === 0) trail.assign(assumption, NONE);
      } else if (this.trace.count && this.schedule.isDue(conflicts)) {
        this.count(this.trace as Required<Trace>);
      } else {
        let literal = !guide || this.start || conflicts >= TUNING.guidedConflicts ? this.mostActive() : NONE;
        if (literal === NONE && guide) {
          literal = guide.decide(trail.level, this.intact);
          this.intact = trail.level;
        }
        if (literal === NONE) return undefined;
        trail.openLevel();
        trail.assign(literal, NONE);
      }
    }
    return { literals: [], step: this.refutation };
  }

  /** Keeps the levels of the assumptions that this call shares with the last one. */
  private adopt(assumptions: readonly number[]): void {
    const most = Math.min(assumptions.length, this.assumptions.length, this.trail.level);
    let shared = 0;
    while (shared < most && assumptions[shared] === this.assumptions[shared]) shared++;
    this.backtrack(shared);
    this.assumptions = assumptions;
    this.budget.step();
  }

  private offer(literals: Int32Array): void {
    this.budget.work(20 * literals.length);
    for (const literal of literals) {
      this.activity.offer(literal >> 1);
      this.phases[literal >> 1] = 1 - (literal & 1);
    }
  }

  private learn(conflict: number): void {
    const { trail, analysis, clauses } = this;
    this.budget.step();
    if (trail.level === 0) {
      const start = conflict + HEADER;
      this.refute(
        clauses.arena.subarray(start, start + clauses.arena[conflict]),
        clauses.arena[conflict + STEP],
      );
      return;
    }
    const glue = analysis.analyze(conflict, this.assumptions.length);
    const { learned, size, step } = analysis;
    this.schedule.note(learned, size);
    this.retreat(size === 1 ? 0 : trail.levels[learned[1] >> 1]);
    if (size === 1) this.assertUnit(learned[0], step);
    else {
      const kept = size === 2 || (glue <= TUNING.keptGlue && size <= TUNING.keptSize);
      trail.assign(learned[0], clauses.add(learned, size, step, kept ? PERMANENT : analysis.now));
    }
    this.activity.decay();
  }

  /** Pre: the assumptions are on the trail, and propagation is complete. */
  private count(trace: Required<Trace>): void {
    const { trail, clauses, schedule, budget } = this;
    this.retreat(this.assumptions.length);
    const attempt = (): Lemma[] =>
      budget.temporarily(() =>
        new Counting(clauses, trail, trace, budget).run(schedule.effort(clauses.arenaEnd)),
      );
    // The fewer guards a lemma is found under, the more it says.
    let lemmas = attempt();
    for (const guard of schedule.guards()) {
      if (lemmas.length > 0 || this.values[guard] !== 0) continue;
      trail.openLevel();
      trail.assign(guard, NONE);
      if (trail.propagate() === NONE) lemmas = attempt();
      else this.backtrack(trail.level - 1);
    }
    schedule.tried(lemmas.length > 0);
    this.retreat(this.assumptions.length);
    for (const { literals, step } of lemmas) this.addClause(literals, step);
  }

  private assertUnit(literal: number, step: number): void {
    this.trail.assign(literal, NONE);
    this.analysis.setUnit(literal, step);
  }

  /** Pre: the literals are false at level 0, which is the current level. */
  private refute(literals: Iterable<number>, step: number): void {
    this.analysis.logUnits();
    this.refutation = this.analysis.strengthen(literals, step, NONE);
  }

  private mostActive(): number {
    for (let variable = this.activity.pop(); variable !== NONE; variable = this.activity.pop()) {
      if (this.values[2 * variable] === 0) return 2 * variable + 1 - this.phases[variable];
    }
    return NONE;
  }

  /** Backtracks within a call: the variables keep their phases and become candidates again. */
  private retreat(level: number): void {
    const { trail } = this;
    if (level >= trail.level) return;
    for (let i = trail.starts[level]; i < trail.size; i++) {
      const literal = trail.literals[i];
      this.phases[literal >> 1] = 1 - (literal & 1);
      this.activity.restore(literal >> 1);
    }
    this.backtrack(level);
  }

  private backtrack(level: number): void {
    if (level < this.trail.level) this.trail.undo(level);
    if (level < this.intact) this.intact = level;
  }

  /** Moves to `place` a literal from there on that is not false, or else the one that became false last. */
  private watchBest(literals: number[], place: number): void {
    const { values, levels } = this.trail;
    for (let i = place + 1; i < literals.length && values[literals[place]] < 0; i++) {
      const literal = literals[i];
      if (values[literal] >= 0 || levels[literal >> 1] > levels[literals[place] >> 1]) {
        literals[i] = literals[place];
        literals[place] = literal;
      }
    }
  }
}

/** The literals, each once, or nothing if two are opposite. */
function withoutRepeats(given: readonly number[]): number[] | undefined {
  if (given.length === 2 && given[0] >> 1 !== given[1] >> 1) return [given[0], given[1]];
  const sorted = ascending(given.slice());
  const literals: number[] = [];
  for (let i = 0; i < sorted.length; i++) {
    if (i > 0 && sorted[i - 1] === (sorted[i] ^ 1)) return undefined;
    if (i === 0 || sorted[i - 1] !== sorted[i]) literals.push(sorted[i]);
  }
  return literals;
}

/** 1, 1, 2, 1, 1, 2, 4, … (Luby, Sinclair and Zuckerman, 1993), counted from 0. */
function luby(index: number): number {
  let position = index + 1;
  while ((position & (position + 1)) !== 0) position -= 2 ** (31 - Math.clz32(position)) - 1;
  return (position + 1) / 2;
}
