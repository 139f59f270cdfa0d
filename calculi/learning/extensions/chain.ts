/**
 * The search where worlds lie on a line: LC, S4.3 and K4.3. A world has one next world, which is the witness of one of
 * its demands and carries the others on. A demand that an earlier world meets closes a cluster, and needs no carrying.
 *
 * If a demand cannot come first, the next to try is one that its core speaks of. Once the failed demands speak only of
 * one another, none of them can come first, and the rule `linear` rules out the world.
 */

import { type Budget, type Core, PAUSED, sortBy } from "../../../src/toolkit.js";
import { Building, type Clause, type Demand, type Found, type Semantics } from "../search.js";
import type { World } from "../worlds.js";

/** What a logic adds to its semantics. */
export interface Line<D extends Demand> {
  /** The literal by which a demand is carried on. */
  carried(demand: D): number;
  /** The clause that a world has not all of these demands and kept literals, from the step of each demand's core. */
  lemma(demands: readonly D[], kept: ReadonlySet<number>, steps: number[]): Clause;
}

/** A world of the line. */
interface Link<D> {
  readonly assumptions: readonly number[];
  readonly world: World;
  /** The demands that no earlier world meets, by the literal that carries each. */
  readonly open: ReadonlyMap<number, D>;
  /** Those that have been tried, each with the step of its core, then the one being tried, then those to try. */
  readonly cases: D[];
  readonly steps: number[];
  /** What the cores have of the literals that the world passes on. */
  readonly kept: Set<number>;
}

/** What each assumption and each demand of a link takes on the heap. */
const LITERAL_BYTES = 100;

const bytesOf = ({ assumptions, open }: Link<Demand>): number =>
  LITERAL_BYTES * (assumptions.length + open.size);

export class Chain<D extends Demand> extends Building<D> {
  private readonly links: Link<D>[] = [];

  constructor(
    semantics: Semantics<D>,
    private readonly line: Line<D>,
    budget: Budget,
  ) {
    super(semantics, budget);
  }

  advance(effort: number): Found | undefined {
    if (!this.isPaused) this.builder.begin(this.assumptions);
    const core = this.solver.solveUntil(effort, this.assumptions, this.builder);
    this.isPaused = core === PAUSED;
    if (core === PAUSED) return undefined;
    if (!core) return this.extend();
    if (this.links.length === 0) return { core };
    this.fail(this.links[this.links.length - 1], core);
    return undefined;
  }

  /** Puts the world just built at the end of the line. */
  private extend(): Found | undefined {
    const { semantics, builder, worlds, links, failures } = this;
    const world = worlds.add(builder.remembered());
    this.budget.work(30 * builder.size);
    const open = new Map<number, D>();
    for (const demand of sortBy(semantics.demands(builder), ({ cause }) => -failures[cause])) {
      // A constructive world has more hypotheses than any before it.
      const earlier = semantics.encoding.tree.constructive ? undefined : worlds.find(demand.own, demand.kept);
      if (earlier) worlds.link(world, demand.label, earlier);
      else open.set(this.line.carried(demand), demand);
    }
    const [first] = open.values();
    if (!first) {
      const root = links.reduceRight((next, { world: before, cases, steps }) => {
        worlds.link(before, cases[steps.length].label, next);
        return before;
      }, world);
      return { root };
    }
    const link: Link<D> = {
      assumptions: this.assumptions,
      world,
      open,
      cases: [first],
      steps: [],
      kept: new Set(),
    };
    this.budget.claim(bytesOf(link));
    links.push(link);
    this.tryCase(link);
    return undefined;
  }

  private tryCase({ open, cases, steps }: Link<D>): void {
    const demand = cases[steps.length];
    const assumptions = demand.kept.concat(demand.own);
    for (const [carried, other] of open) if (other !== demand) assumptions.push(carried);
    this.budget.work(2 * assumptions.length);
    this.assumptions = assumptions;
  }

  /** The case being tried has this core. */
  private fail(link: Link<D>, core: Core): void {
    const { open, cases, steps, kept } = link;
    const demand = cases[steps.length];
    steps.push(core.step);
    for (const literal of core.literals.filter((each) => !demand.own.includes(each))) {
      const other = open.get(literal);
      this.budget.work(20 + (other ? cases.length + demand.kept.length : 0));
      if (!other || demand.kept.includes(literal)) kept.add(literal);
      else if (!cases.includes(other)) cases.push(other);
    }
    if (steps.length < cases.length) this.tryCase(link);
    else this.refute(link, core);
  }

  /** Every case has failed, the last with this core. */
  private refute(link: Link<D>, core: Core): void {
    const { cases, steps, kept } = link;
    const { clause, step } =
      cases.length === 1 ? this.semantics.lemma(cases[0], core) : this.line.lemma(cases, kept, steps);
    this.solver.addClause(clause, step, true);
    this.lemmas++;
    for (const { cause } of cases) this.failures[cause] = this.lemmas;
    this.worlds.drop(link.world);
    this.budget.release(bytesOf(link));
    this.links.pop();
    this.assumptions = link.assumptions;
  }
}
