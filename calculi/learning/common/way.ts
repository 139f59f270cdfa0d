/**
 * Looks for a way from a world to one with A, by steps of a group, or else for an invariant that rules one out. It works
 * much as IC3 does (Bradley, VMCAI 2011).
 *
 * A *context* is what a world passes to its successors by a member. If no world has the context and A, the core joins
 * the invariant. Then the solver is asked for a world with the context that *escapes*: its own context has no core of the
 * invariant yet. That is the next to look at. If no world escapes, the reason may need more of the context than the core
 * has. The core then grows, and all is gone over again. Cores only grow, and there are finitely many, so this ends.
 *
 * An *exact* search takes each whole context for its core. It goes over nothing twice, so it finds a long way sooner, but
 * it tells contexts apart by literals that do not matter.
 */

import { type Budget, type Core, NONE } from "../../../src/toolkit.js";
import type { Classical, ModalDemand } from "../classical.js";
import type { Pass } from "../paths.js";
import type { Clause, Found, Search } from "../search.js";
import type { World } from "../worlds.js";
import type { Eventuality } from "./groups.js";
import { type Covered, Invariant } from "./invariant.js";

/** What a way is looked for in. */
export interface Ground {
  readonly semantics: Classical;
  readonly search: Search<ModalDemand>;
  readonly budget: Budget;
  /** A world with these literals whose demands are all met, or a core. */
  satisfy(assumptions: readonly number[]): Generator<undefined, Found, void>;
  /** A literal that is in no clause, or NONE if there are no more. */
  takeVariable(): number;
}

/** In place of an answer, when there was no variable left for an escape. */
export const NO_ESCAPE = "no escape";

/** Nothing if a way was found, and its worlds linked and marked. A lemma is false at the start. */
export type Ending = Clause | typeof NO_ESCAPE | undefined;

/** True if no world is half built, so that another search for a way may go on. */
export type Pause = true | undefined;

/** A step from a world, which is the start or has the context `before`. */
interface Step {
  readonly world: World;
  readonly member: number;
  readonly before: Context | undefined;
}

interface Context extends Step {
  readonly literals: readonly number[];
  /** Those of them that keep every way from A, as far as is known, and the step that they rule out A itself. */
  readonly core: Set<number>;
  readonly denying: number;
}

const LITERAL_BYTES = 50;

export class Way {
  private readonly contexts: Context[] = [];
  private invariant: Invariant;
  private bytes = 0;

  constructor(
    private readonly ground: Ground,
    private readonly eventuality: Eventuality,
    private readonly start: World,
    private readonly isExact: boolean,
  ) {
    this.invariant = new Invariant(ground.semantics.encoding);
  }

  *find(): Generator<Pause, Ending, void> {
    const { contexts, start, eventuality } = this;
    const first = eventuality.members.map((member): Step => ({ world: start, member, before: undefined }));
    if (first.some((step) => this.takesKnown(step, this.passesOf(step)))) return undefined;
    try {
      for (;;) {
        const covers: Covered[] = [];
        for (const step of first) {
          const covered = yield* this.cover(step);
          if (!covered) return undefined;
          covers.push(covered);
        }
        const keeping = yield* this.close();
        if (!Array.isArray(keeping)) return keeping;
        const { cores } = this.invariant;
        if (contexts.every(({ core }, place) => core.size === cores[place].length)) {
          const denying = contexts.map((context) => context.denying);
          return this.invariant.refutation(eventuality, covers, denying, keeping);
        }
        this.invariant = new Invariant(this.ground.semantics.encoding);
        for (const { core } of contexts) this.invariant.cores.push([...core]);
      }
    } finally {
      this.ground.budget.release(this.bytes);
    }
  }

  /** Goes on, the latest context first, until no world escapes from any. By context and member, gives the step of that. */
  private *close(): Generator<Pause, number[][] | typeof NO_ESCAPE | undefined, void> {
    const { contexts, invariant, ground } = this;
    const { members } = this.eventuality;
    const keeping: number[][] = [];
    const open: number[] = [];
    for (;;) {
      while (keeping.length < contexts.length) open.push(keeping.push([]) - 1);
      if (open.length === 0) return keeping;
      const place = open[open.length - 1];
      const [before, member] = [contexts[place], members[keeping[place].length]];
      const escaping = invariant.escapes.get(member) ?? ground.takeVariable();
      if (escaping === NONE) return NO_ESCAPE;
      invariant.escapes.set(member, escaping);
      const found = yield* ground.satisfy([...new Set([escaping, ...before.core, ...before.literals])]);
      if ("core" in found) {
        for (const literal of found.core.literals) if (literal !== escaping) before.core.add(literal);
        if (keeping[place].push(found.core.step) === members.length) open.pop();
      } else {
        const covered = yield* this.cover({ world: found.root, member, before });
        if (!covered) return undefined;
        const { clause, step } = invariant.blocking(covered);
        ground.search.solver.addClause(clause, step);
      }
      yield true;
    }
  }

  /** The core that the step's context has, which is made if there is none. Nothing if the step completes a way. */
  private *cover(step: Step): Generator<undefined, Covered | undefined, void> {
    const { cores } = this.invariant;
    const passes = this.passesOf(step);
    let place = cores.findLastIndex((core) => core.every((literal) => passes.has(literal)));
    this.ground.budget.work(10 * cores.length);
    if (place < 0) {
      if (this.takesKnown(step, passes)) return undefined;
      const literals = [...passes.keys()];
      const found = yield* this.ground.satisfy([this.eventuality.body, ...literals]);
      if ("root" in found) {
        this.take(step, found.root);
        return undefined;
      }
      place = this.add(step, literals, found.core);
    }
    return { member: step.member, place, passes: cores[place].map((literal) => passes.get(literal) as Pass) };
  }

  private add(step: Step, literals: readonly number[], found: Core): number {
    const core = this.isExact
      ? literals
      : found.literals.filter((literal) => literal !== this.eventuality.body);
    const bytes = LITERAL_BYTES * (10 + literals.length + core.length);
    this.ground.budget.claim(bytes);
    this.bytes += bytes;
    this.contexts.push({ ...step, literals, core: new Set(core), denying: found.step });
    return this.invariant.cores.push(core) - 1;
  }

  /** The step's context, with a pass for each literal. */
  private passesOf({ world, member }: Step): Map<number, Pass> {
    const { passes } = this.ground.semantics.paths;
    const own = new Map<number, Pass>();
    this.ground.budget.work(10 * world.literals.length);
    for (const literal of world.literals) {
      for (const pass of (literal < passes.length && passes[literal]) || [])
        if (pass.modality === member && !own.has(pass.payload)) own.set(pass.payload, pass);
    }
    return own;
  }

  /** Takes the step to a live world that has A, or that has a way already, if one fits. */
  private takesKnown(step: Step, passes: ReadonlyMap<number, Pass>): boolean {
    const { worlds } = this.ground.search;
    const literals = [...passes.keys()];
    const known =
      worlds.find([this.eventuality.body], literals) ?? worlds.find([this.eventuality.fulfilled], literals);
    if (known) this.take(step, known);
    return known !== undefined;
  }

  /** Links the way that ends with this step. */
  private take(last: Step, end: World): void {
    const { worlds } = this.ground.search;
    let next = end;
    for (let step: Step | undefined = last; step; step = step.before) {
      worlds.link(step.world, step.member, next);
      worlds.mark(step.world, this.eventuality.fulfilled);
      next = step.world;
    }
  }
}
