/**
 * The search where a problem has eventualities ⟨G⟩⁺A. The search for worlds ignores them. Once it has a root, each
 * eventuality of each world is given a way to a world with A, or is refuted by a lemma, which drops that world.
 */

import { type Budget, NONE, TUNING } from "../../../src/toolkit.js";
import type { Classical, ModalDemand } from "../classical.js";
import { NEVER } from "../forms.js";
import { type Advancing, type Found, Search } from "../search.js";
import type { World } from "../worlds.js";
import type { Eventuality } from "./groups.js";
import { type Ending, type Ground, NO_ESCAPE, Way } from "./way.js";

export class Fulfilment implements Advancing, Ground {
  search: Search<ModalDemand>;
  /** Variables that are in no clause yet. A solver has a fixed number, so when they run out the search starts again. */
  private spare: number[] = [];
  private spareCount: number = TUNING.common.spareVariables;
  private effort = 0;
  private readonly running: Generator<undefined, Found, void>;

  constructor(
    readonly semantics: Classical,
    readonly budget: Budget,
  ) {
    const { passes } = semantics.paths;
    for (let source = 0; source < passes.length; source++)
      if (passes[source]) semantics.encoding.remembered[source] = true;
    this.search = this.start();
    this.running = this.run();
  }

  get liveWorlds(): number {
    return this.search.liveWorlds;
  }

  advance(effort: number): Found | undefined {
    this.effort = effort;
    return this.running.next().value;
  }

  *satisfy(assumptions: readonly number[]): Generator<undefined, Found, void> {
    this.search.ask(assumptions);
    for (;;) {
      const found = this.search.advance(this.effort);
      if (found) return found;
      yield;
    }
  }

  takeVariable(): number {
    return this.spare.pop() ?? NONE;
  }

  private start(): Search<ModalDemand> {
    this.spare = Array.from({ length: this.spareCount }, () => this.semantics.encoding.fresh(NEVER));
    this.spareCount *= TUNING.common.spareGrowth;
    return new Search(this.semantics, this.budget);
  }

  private *run(): Generator<undefined, Found, void> {
    for (;;) {
      const found = yield* this.satisfy(this.semantics.assumptions);
      if ("core" in found || (yield* this.fulfil(found.root))) return found;
      yield;
    }
  }

  /** Gives a way to each eventuality that the root leads to. False if the root is lost in that. */
  private *fulfil(root: World): Generator<undefined, boolean, void> {
    const { eventualities, encoding } = this.semantics;
    const reached = new Set([root]);
    for (const world of reached) {
      this.budget.work(20 * (world.literals.length + world.successors.length));
      for (const eventuality of world.literals.flatMap((literal) => eventualities.get(literal) ?? [])) {
        if (world.literals.includes(eventuality.fulfilled)) continue;
        const lemma = yield* this.findWay(eventuality, world);
        if (lemma === NO_ESCAPE) this.search = this.start();
        else if (lemma) {
          encoding.addClause(lemma.clause, lemma.step);
          this.search.solver.addClause(lemma.clause, lemma.step);
          this.search.worlds.drop(world);
        }
        if (lemma) return false;
        yield;
      }
      for (const successor of world.successors) reached.add(successor);
    }
    return true;
  }

  /** The exact search joins in if the other takes long, and then has a share of the effort. */
  private *findWay(eventuality: Eventuality, world: World): Generator<undefined, Ending, void> {
    const { budget } = this;
    const ways = [false, true].map((isExact) => new Way(this, eventuality, world, isExact).find());
    let lead = -TUNING.common.alone;
    for (let which = 0; ; ) {
      const before = budget.effort();
      const next = ways[which].next();
      if (next.done) {
        ways[1 - which].return(undefined);
        return next.value;
      }
      lead += (budget.effort() - before) * (which === 0 ? 1 : -1 / TUNING.common.exactShare);
      if (next.value) which = lead > 0 ? 1 : 0;
      yield;
    }
  }
}
