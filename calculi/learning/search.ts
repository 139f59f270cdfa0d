/**
 * The one loop for every logic (Claessen and Rosén, LPAR 2015; Goré and Kikkert, TABLEAUX 2021).
 *
 * A world is a model of the clauses, and demands other worlds. A demand is met by a live world if one fits,
 * which is the cache and the loop check in one, and otherwise by a new one. If there can be none, the core
 * becomes a lemma that rules out the demanding world, and that world is built again.
 */

import {
  appended,
  type Budget,
  type Core,
  type Countermodel,
  PAUSED,
  Solver,
  sortBy,
  TUNING,
} from "../../src/toolkit.js";
import { WorldBuilder } from "./builder.js";
import type { Encoding } from "./encoding.js";
import { type World, Worlds } from "./worlds.js";

/** The need for a world that relies on `kept` and `own`. */
export interface Demand {
  /** What the demanding world passes on. Its demands share this list. */
  readonly kept: readonly number[];
  readonly own: readonly number[];
  /** The literal that makes the demand. */
  readonly cause: number;
  /** Tells the countermodel what kind of edge this is. */
  readonly label: number;
}

/** A clause of the solver's literals, and the step that proves it. */
export interface Clause {
  readonly clause: number[];
  readonly step: number;
}

/** What a family of logics adds to the loop. */
export interface Semantics<D extends Demand> {
  readonly encoding: Encoding;
  /** What the root world must rely on. */
  readonly assumptions: readonly number[];
  demands(world: WorldBuilder): D[];
  /** The clause that a demand's core gives, and its step. It is false at the demanding world. */
  lemma(demand: D, core: Core): Clause;
  /**
   * Only where models have no cycles: the demand for a last witness, after which the cause makes no more. Then an open
   * world meets no demand, and a cause that comes up again on the way down gets this one, so the way ends.
   */
  forLast?(demand: D): D;
  /** The step that proves the problem, from a core of the assumptions. */
  conclude(core: Core): number;
  countermodel(root: World): Countermodel;
}

/** A world whose demands are being met. */
interface Open<D> {
  readonly assumptions: readonly number[];
  readonly world: World;
  readonly demands: D[];
  met: number;
  /** How often it has been built again, and if that is often, all that it relies on. */
  readonly retries: number;
  readonly relied: Int32Array | undefined;
}

/** What each assumption of an open world takes on the heap, with the lists of its demands. */
const ASSUMPTION_BYTES = 32;
const DEMAND_BYTES = 80;
/** What it takes to find the demands of a literal, and to index it. */
const LITERAL_WORK = 30;

const bytesOf = ({ assumptions, demands }: Open<Demand>): number =>
  ASSUMPTION_BYTES * assumptions.length + DEMAND_BYTES * demands.length;

/** The root of a countermodel, or a core of the root's assumptions. */
export type Found = { root: World } | { core: Core };

/** Something that looks for worlds, a little at a time. */
export interface Advancing {
  readonly liveWorlds: number;
  /** Builds one world, or learns that there is none, or pauses on the way once the budget has reached the effort. */
  advance(effort: number): Found | undefined;
}

/** What each way of putting worlds together has. */
export abstract class Building<D extends Demand> implements Advancing {
  readonly solver: Solver;
  readonly worlds: Worlds;
  protected readonly builder: WorldBuilder;
  /** How many lemmas there are, and by literal the number of the last that its demand gave. */
  protected lemmas = 0;
  protected readonly failures: Int32Array;
  protected isPaused = false;
  /** Those of the world to build next. */
  protected assumptions: readonly number[];

  constructor(
    protected readonly semantics: Semantics<D>,
    protected readonly budget: Budget,
  ) {
    const { encoding } = semantics;
    this.solver = new Solver(encoding.meanings.length / 2, encoding.log, budget);
    for (let i = 0; i < encoding.clauses.length; i++) {
      budget.work(20 * encoding.clauses[i].length);
      this.solver.addClause(encoding.clauses[i], encoding.steps[i]);
    }
    this.builder = new WorldBuilder(encoding, this.solver.values, budget);
    this.worlds = new Worlds(encoding.meanings.length, budget);
    this.failures = budget.integers(encoding.meanings.length);
    this.assumptions = semantics.assumptions;
  }

  get liveWorlds(): number {
    return this.worlds.size;
  }

  abstract advance(effort: number): Found | undefined;
}

export class Search<D extends Demand> extends Building<D> {
  /** The last try at the world to build next. */
  private refuted: Open<D> | undefined = undefined;
  private readonly stack: Open<D>[] = [];

  /** Once a root has been found or ruled out: asks for another, with these assumptions. The live worlds stay. */
  ask(assumptions: readonly number[]): void {
    this.assumptions = assumptions;
    this.refuted = undefined;
  }

  advance(effort: number): Found | undefined {
    const { builder, assumptions, refuted } = this;
    if (!this.isPaused) {
      builder.begin(assumptions, refuted?.relied);
      if (refuted?.relied && refuted.retries >= TUNING.search.guidedTries)
        this.solver.startFrom(refuted.relied);
    }
    const core = this.solver.solveUntil(effort, assumptions, builder);
    this.isPaused = core === PAUSED;
    if (core === PAUSED) return undefined;
    if (!core) return this.meetDemands();
    if (this.stack.length === 0) return { core };
    const parent = this.close();
    const demand = parent.demands[parent.met];
    const { clause, step } = this.semantics.lemma(demand, core);
    this.solver.addClause(clause, step, true);
    if (parent.relied) this.solver.bump(clause);
    this.failures[demand.cause] = ++this.lemmas;
    this.worlds.drop(parent.world);
    this.assumptions = parent.assumptions;
    this.refuted = parent;
    return undefined;
  }

  /** Opens the world just built, and meets demands with live worlds until one takes a new world. */
  private meetDemands(): Found | undefined {
    const { semantics, builder, worlds, failures, stack, assumptions } = this;
    // The demand that failed last is the likeliest to fail again, so it goes first.
    const demands = sortBy(semantics.demands(builder), (demand) => -failures[demand.cause]);
    const world = worlds.add(builder.remembered());
    if (semantics.forLast) worlds.toggle(world);
    // A classical world that stays close to the last try finds most of its successors built, and its lemmas add up.
    // A constructive one takes more steps that way.
    const retries = this.refuted && !semantics.encoding.tree.constructive ? this.refuted.retries + 1 : 0;
    const relied = retries >= TUNING.search.freshTries ? builder.literals.slice(0, builder.size) : undefined;
    this.refuted = undefined;
    this.budget.work(LITERAL_WORK * builder.size);
    let open: Open<D> = { assumptions, world, demands, met: 0, retries, relied };
    this.budget.claim(bytesOf(open));
    stack.push(open);
    for (;;) {
      let successor: World | undefined;
      if (open.met < open.demands.length) {
        const { own, kept } = open.demands[open.met];
        successor = worlds.find(own, kept);
        if (!successor) {
          this.assumptions = appended(kept, semantics.forLast ? this.ending(open).own : own);
          return undefined;
        }
      } else {
        successor = this.close().world;
        if (stack.length === 0) return { root: successor };
        open = stack[stack.length - 1];
      }
      worlds.link(open.world, open.demands[open.met++].label, successor);
    }
  }

  /** The open world's present demand, which is now for a last witness if an earlier world is waiting on its cause. */
  private ending(open: Open<D>): D {
    const { demands, met } = open;
    this.budget.work(this.stack.length);
    if (this.stack.some((each) => each !== open && each.demands[each.met].cause === demands[met].cause))
      demands[met] = this.semantics.forLast?.(demands[met]) as D;
    return demands[met];
  }

  private close(): Open<D> {
    const open = this.stack.pop() as Open<D>;
    if (this.semantics.forLast) this.worlds.toggle(open.world);
    this.budget.release(bytesOf(open));
    return open;
  }
}
