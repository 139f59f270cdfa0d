/**
 * Reads a countermodel off what a calculus has refuted. It searches for nothing, and only looks failures up.
 *
 * A world is a context Δ; Γ in which some stable goal is refuted. It lies below the worlds that refute the parts of
 * that goal, and below one for a twig of each thread whose head it lacks. An atom is false where a later world has it
 * as its goal. By induction on formulas, a world then forces its context and none of its goals:
 *
 *   head     is harmless, since
 *   P        P is true; or a later world has the goal P, and a twig is refuted there
 *   ⊥        a twig is refuted
 *   ∨, □     a twig is refuted, or the context has a part; else the trunk is refuted, and its context is taken instead
 *   ⟨m⟩A     Rₘ leads to a fallible world. A goal ⟨n⟩C has a world to itself, from which Rₘ, for m ⊑ n, leads only to the
 *            trunks of ◇L. So Rₙ reaches only worlds with that goal.
 */

import type { Budget } from "../../core/budget.js";
import { FALSE, type FormulaTable, Kind, TRUE } from "../../core/table.js";
import { Groups } from "../groups.js";
import { keepsFocus, STOUP, signed } from "../tree/signs.js";
import { type Bits, type Contexts, isSubset } from "./contexts.js";
import type { Derivations } from "./derivations.js";
import { modelOf, type Refuting, type World } from "./worlds.js";

/** A context that has this one, and from which the calculus knows of no derivation of the goal. */
export type Refute = (context: Bits, goal: number) => Bits | undefined;

/** The threads from a context. */
interface Reach {
  /** The formulas that they come to, and those of them that end a thread. */
  readonly stoups: Set<number>;
  readonly heads: number[];
  /** Those to which every thread has a twig that is refuted at a later world. */
  readonly barred: Set<number>;
}

/** A goal that a world has yet to refute. */
interface Task {
  readonly world: World;
  readonly reach: Reach;
  readonly goal: number;
}

const WORLD_BYTES = 800;
const RELATION_BYTES = 200;
const MEMBER_BYTES = 40;

export class CountermodelBuilder {
  private readonly table: FormulaTable;
  private readonly contexts: Contexts;
  private readonly budget: Budget;
  /** The implications and conjunctions from which a thread comes to each formula. */
  private readonly parents = new Groups<number>();
  /** By context: its world, and those of its diamond goals. */
  private readonly known = new Map<string, { world: World; reach: Reach; diamonds: Map<number, World> }>();
  /** By goal: the world that was last found against it. */
  private readonly latest = new Map<number, World>();
  private readonly tasks: Task[] = [];

  constructor(
    private readonly derivations: Derivations,
    private readonly refute: Refute,
  ) {
    ({ table: this.table, contexts: this.contexts, budget: this.budget } = derivations);
    for (const stoup of signed(derivations.signs, STOUP))
      for (const next of this.onward(stoup)) this.parents.add(next, stoup);
  }

  /** Nothing if `refute` is at odds with the rules, which it is not after a search that has ended. */
  build(context: Bits, goal: number): Refuting | undefined {
    const root = this.worldAgainst(context, goal);
    for (let next = 0; root && next < this.tasks.length; next++)
      if (!this.meet(this.tasks[next])) return undefined;
    return root && modelOf(root, this.derivations);
  }

  /** A world that forces the context, and will not force the goal. */
  private worldAgainst(context: Bits, goal: number): World | undefined {
    const world = this.recalled(context, goal) ?? this.inverted(context, goal);
    if (world) this.latest.set(goal, world);
    return world;
  }

  private recalled(context: Bits, goal: number): World | undefined {
    const world = this.latest.get(goal);
    this.budget.work(10 + context.length);
    return world && isSubset(context, world.context) ? world : undefined;
  }

  /** Follows the invertible right rules to a stable sequent that is refuted. */
  private inverted(context: Bits, goal: number): World | undefined {
    const { kind, left, right } = this.table;
    const sequents: [Bits, number][] = [[context, goal]];
    for (let sequent = sequents.pop(); sequent; sequent = sequents.pop()) {
      const part = sequent[1];
      this.budget.work(50);
      const wider = part === TRUE ? undefined : this.refute(sequent[0], part);
      if (!wider) continue;
      if (kind[part] === Kind.Implies)
        sequents.push([this.contexts.set(wider, left[part], true), right[part]]);
      else if (kind[part] === Kind.And) sequents.push([wider, right[part]], [wider, left[part]]);
      else {
        const world = this.stable(wider, part);
        if (world) return world;
      }
    }
    return undefined;
  }

  private stable(given: Bits, goal: number): World | undefined {
    let context: Bits | undefined = given;
    while (context && !this.known.has(context.join())) context = this.settle(context, goal);
    const place = context && this.known.get(context.join());
    if (!place) return undefined;
    let { world } = place;
    if (this.table.kind[goal] === Kind.Diamond) {
      world = place.diamonds.get(goal) ?? this.addWorld(world.context, place.reach, world, goal);
      place.diamonds.set(goal, world);
    }
    if (!world.goals.has(goal)) {
      this.budget.claim(2 * MEMBER_BYTES);
      world.goals.add(goal);
      this.tasks.push({ world, reach: place.reach, goal });
    }
    return world;
  }

  /** Gives the context a world. If a ∨L or □L applies in it, gives the context of a refuted trunk in its place. */
  private settle(context: Bits, goal: number): Bits | undefined {
    const { contexts, budget } = this;
    const { kind, left, right } = this.table;
    const reach = this.reachOf(context);
    const passed = new Set<number>();
    for (const head of reach.heads) {
      if (kind[head] === Kind.Diamond || !this.lacks(context, head)) continue;
      if (
        this.bar(
          context,
          reach.stoups,
          passed,
          head,
          (twig) => (this.recalled(context, twig) ?? this.refute(context, twig)) !== undefined,
        )
      )
        continue;
      if (kind[head] === Kind.Box)
        return this.refute(this.derivations.trunkContext(context, head, left[head]), goal);
      if (kind[head] !== Kind.Or) return undefined;
      return (
        this.refute(contexts.set(context, left[head], true), goal) ??
        this.refute(contexts.set(context, right[head], true), goal)
      );
    }
    budget.claim(contexts.bytes + MEMBER_BYTES * reach.stoups.size);
    const world = this.addWorld(context, reach);
    this.known.set(context.join(), { world, reach, diamonds: new Map() });
    this.tasks.push({ world, reach, goal: TRUE });
    return context;
  }

  /** The goal ⊤ stands for what a world needs whatever its goals are. */
  private meet({ world, reach, goal }: Task): boolean {
    const { contexts, derivations } = this;
    const { kind, left, right } = this.table;
    const { context } = world;
    const link = (links: Set<World>, from: Bits, refuted: number): boolean => {
      const other = this.worldAgainst(from, refuted);
      this.budget.claim(MEMBER_BYTES);
      return other !== undefined && links.add(other).has(other);
    };
    const seenBy = (modality: number): Set<World> => {
      const seen = world.seen.get(modality) ?? new Set();
      if (seen.size === 0) this.budget.claim(RELATION_BYTES);
      world.seen.set(modality, seen);
      return seen;
    };
    const later = (refuted: number): boolean => link(world.later, context, refuted);
    const bar = (head: number, barred: Set<number> = reach.barred): boolean =>
      this.bar(context, reach.stoups, barred, head, later);
    const lacking = (): number[] => reach.heads.filter((head) => this.lacks(context, head));
    switch (kind[goal]) {
      case Kind.True:
        return lacking().every((head) => kind[head] === Kind.Diamond || bar(head));
      case Kind.Or:
        return disjunctsOf(this.table, goal).every(later);
      case Kind.Box:
        return link(seenBy(right[goal]), contexts.onlyValid(context, right[goal]), left[goal]);
      case Kind.Diamond: {
        const barred = new Set<number>();
        const isMet = (head: number): boolean =>
          !derivations.opens(head, goal) ||
          bar(head, barred) ||
          link(seenBy(right[head]), derivations.trunkContext(context, head, left[head]), goal);
        return later(left[goal]) && lacking().every((head) => kind[head] !== Kind.Diamond || isMet(head));
      }
      default:
        return goal === FALSE || bar(goal);
    }
  }

  /** Does the head, if it is no atom, say more than the context has? */
  private lacks(context: Bits, head: number): boolean {
    this.budget.work(5);
    return this.table.kind[head] <= Kind.Atom ? head === FALSE : this.derivations.assumesMore(head, context);
  }

  /** Does every thread to the head have a twig that `isRefuted`? `barred` has the formulas of which that is known. */
  private bar(
    context: Bits,
    stoups: ReadonlySet<number>,
    barred: Set<number>,
    head: number,
    isRefuted: (twig: number) => boolean,
  ): boolean {
    const { kind, left } = this.table;
    const open = new Set(stoups.has(head) && !barred.has(head) ? [head] : []);
    for (const stoup of open) {
      if (this.contexts.hasTrue(context, stoup)) return false;
      for (const parent of this.parents.get(stoup)) {
        this.budget.work(20);
        if (!stoups.has(parent) || barred.has(parent)) continue;
        if (kind[parent] === Kind.And || !isRefuted(left[parent])) open.add(parent);
      }
    }
    for (const stoup of open) barred.add(stoup);
    return true;
  }

  private reachOf(context: Bits): Reach {
    const stoups = new Set(this.contexts.members(context));
    const heads: number[] = [];
    for (const stoup of stoups) {
      this.budget.work(40);
      if (!keepsFocus(this.table.kind[stoup])) heads.push(stoup);
      for (const next of this.onward(stoup)) stoups.add(next);
    }
    return { stoups, heads, barred: new Set() };
  }

  private onward(stoup: number): number[] {
    const { kind, left, right } = this.table;
    if (kind[stoup] === Kind.And) return [left[stoup], right[stoup]];
    return kind[stoup] === Kind.Implies ? [right[stoup]] : [];
  }

  /** The world of a diamond `goal` lies below the `base` one, which answers for the heads that are no diamonds. */
  private addWorld(context: Bits, { heads }: Reach, base?: World, goal: number = TRUE): World {
    const { kind, right } = this.table;
    const unopened = heads.filter(
      (head) =>
        kind[head] === Kind.Diamond && this.lacks(context, head) && !this.derivations.opens(head, goal),
    );
    const seesFallible = [...new Set(unopened.map((head) => right[head]))];
    this.budget.claim(WORLD_BYTES + 8 * seesFallible.length);
    return {
      context,
      heads,
      goals: new Set(),
      later: new Set(base ? [base] : []),
      seen: new Map(),
      seesFallible,
    };
  }
}

/** The formulas that ∨R, applied again and again, can leave as the goal. */
function disjunctsOf({ kind, left, right, budget }: FormulaTable, goal: number): number[] {
  const parts = new Set([goal]);
  for (const part of parts) if (kind[part] === Kind.Or) parts.add(left[part]).add(right[part]);
  budget.work(20 * parts.size);
  return [...parts].filter((part) => kind[part] !== Kind.Or);
}
