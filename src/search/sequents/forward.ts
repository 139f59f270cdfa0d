/**
 * What the two inverse methods share: the given-sequent loop with subsumption, and the right rules and the
 * tops of threads of MJᶠ (Heilala and Pientka, Figures 6 and 7). A calculus carries the threads on from there.
 *
 * A sequent lists only the hypotheses that it used. The goal ⊥ stands for any goal. The smallest sequent is
 * given first, and each rule is applied once its last premise has been given.
 */

import { FALSE, isBinary, isModal, Kind, TRUE } from "../../core/table.js";
import { Groups } from "../groups.js";
import { Sign, STOUP, signed } from "../tree/signs.js";
import { type Bits, type Contexts, isSubset, sizeOf } from "./contexts.js";
import type { Derivation, Derivations, Focused } from "./derivations.js";
import { SubsumptionIndex } from "./subsumption.js";

/** A sequent that is kept. It is no longer `live` once another subsumes it. */
export type Kept<D> = D & { live: boolean; readonly stoup: number };

/** In place of a stoup. A calculus numbers its stoups as it likes, from 0. */
const UNFOCUSED = -1;
const SEQUENT_BYTES = 600;

export abstract class ForwardSearch {
  protected readonly contexts: Contexts;
  private readonly kept: SubsumptionIndex<Kept<Derivation | Focused>>;
  /** By size: the sequents that wait to be given, and how many of them have been. */
  private readonly waiting: { sequents: Kept<Derivation | Focused>[]; next: number }[] = [];
  private smallest = 0;
  /** The given sequents: unfocused ones by goal and by each disjunct in Γ, and focused ones by stoup. */
  private readonly byGoal = new Groups<Kept<Derivation>>();
  private readonly byDisjunct = new Groups<Kept<Derivation>>();
  private readonly byStoup = new Groups<Kept<Focused>>();
  /** The goals that each goal is a part of, the implications that discharge each hypothesis, and the heads. */
  private readonly goalsAround = new Groups<number>();
  private readonly implicationsFrom = new Groups<number>();
  private readonly headsAround = new Groups<number>();
  private readonly diamonds: readonly number[];
  /** The problem after ⊃R: the implications that were taken apart, the goal, and the hypotheses. */
  private readonly inverted: number[] = [];
  private readonly target: number;
  private readonly available: Bits;
  /** The hypotheses that every sequent of a proof has, and that are therefore not listed. */
  private readonly global: Bits;
  private found?: Derivation;

  constructor(readonly derivations: Derivations) {
    const { contexts, table, signs, problem, budget } = derivations;
    const { kind, left, right } = table;
    this.contexts = contexts;
    this.kept = new SubsumptionIndex(contexts.bytes + SEQUENT_BYTES, budget);
    let target = problem.formula;
    for (; kind[target] === Kind.Implies; target = right[target]) this.inverted.push(target);
    this.target = target;
    this.available = contexts.having(
      [...problem.premises, ...this.inverted.map((goal) => left[goal])],
      problem.axioms,
    );
    const dropsContext =
      !derivations.lax && signs.some((sign, formula) => sign !== 0 && isModal(kind[formula]));
    this.global = dropsContext ? contexts.onlyValid(this.available) : this.available;

    const partsOf = (formula: number): Set<number> =>
      new Set(
        isBinary(kind[formula])
          ? [left[formula], right[formula]]
          : isModal(kind[formula])
            ? [left[formula]]
            : [],
      );
    const goals = signed(signs, Sign.Goal);
    this.diamonds = goals.filter((goal) => kind[goal] === Kind.Diamond);
    for (const goal of goals) {
      budget.work(100);
      if (kind[goal] === Kind.Implies) this.implicationsFrom.add(left[goal], goal);
      for (const part of kind[goal] === Kind.Implies ? [right[goal]] : partsOf(goal))
        this.goalsAround.add(part, goal);
    }
    for (const head of signed(signs, STOUP)) {
      if (kind[head] !== Kind.Or && !isModal(kind[head])) continue;
      budget.work(100);
      for (const part of partsOf(head)) this.headsAround.add(part, head);
    }
  }

  /** A thread can end in this head, in this way. */
  protected abstract closed(head: number, focused: Focused): void;
  protected abstract givenFocused(sequent: Kept<Focused>): void;
  /** An unfocused sequent is given, which may be a twig. */
  protected abstract givenTwig(sequent: Derivation): void;

  /** A derivation of the problem, or nothing once the sequents are saturated. */
  run(): Derivation | undefined {
    const { derivations } = this;
    const { signs, table, budget } = derivations;
    if (signs[TRUE] & Sign.Goal) this.add(derivations.infer("unit", TRUE));
    for (const head of signed(signs, STOUP)) {
      const isAxiom = head === FALSE || (table.kind[head] === Kind.Atom && signs[head] & Sign.Goal);
      if (isAxiom) this.closed(head, derivations.close(head, head));
    }
    for (let given = this.next(); given && !this.found; given = this.next()) {
      budget.step();
      if ("term" in given) this.give(given);
      else {
        this.byStoup.add(given.stoup, given);
        this.givenFocused(given);
      }
    }
    const found = this.found && derivations.at(this.target, this.found);
    return found && this.inverted.reduceRight((premise, goal) => this.bind(goal, premise), found);
  }

  /** The hypothesis, as ch₁ or ch₂ takes it. */
  protected hypothesis(formula: number, valid: boolean): Derivation {
    const { contexts } = this;
    const listed = !contexts.hasTrue(this.global, formula);
    return this.derivations.hypothesis(
      formula,
      contexts.set(contexts.empty, formula, listed && !valid, listed && valid),
    );
  }

  protected withGoal(goal: number): readonly Kept<Derivation>[] {
    return this.byGoal.sift(goal, isLive);
  }

  protected withStoup(stoup: number): readonly Kept<Focused>[] {
    return this.byStoup.sift(stoup, isLive);
  }

  protected isSubsumed(goal: number, needs: Bits, stoup: number = UNFOCUSED): boolean {
    const under = (key: number): boolean =>
      this.kept.below(this.key(key, goal), needs) !== undefined ||
      (goal !== FALSE && this.kept.below(this.key(key, FALSE), needs) !== undefined);
    return under(UNFOCUSED) || (stoup !== UNFOCUSED && under(stoup));
  }

  protected add(derivation: Derivation | Focused, stoup: number = UNFOCUSED): void {
    const { goal, needs } = derivation;
    if (this.found || this.isSubsumed(goal, needs, stoup)) return;
    const sequent = { live: true, stoup, ...derivation };
    if ("term" in sequent && (goal === this.target || goal === FALSE) && isSubset(needs, this.available)) {
      this.found = sequent;
    }
    const key = this.key(stoup, goal);
    this.kept.removeAbove(stoup === UNFOCUSED && goal === FALSE ? undefined : key, needs, (subsumed) => {
      subsumed.live = false;
    });
    this.kept.add(key, needs, sequent);
    const size = sizeOf(needs);
    while (this.waiting.length <= size) this.waiting.push({ sequents: [], next: 0 });
    this.waiting[size].sequents.push(sequent);
    this.smallest = Math.min(this.smallest, size);
    // A sequent that is subsumed later still waits, or is part of another's term.
    this.derivations.budget.claim(SEQUENT_BYTES / 2);
  }

  private key(stoup: number, goal: number): number {
    return (stoup + 1) * this.derivations.signs.length + goal;
  }

  private next(): Kept<Derivation | Focused> | undefined {
    for (; this.smallest < this.waiting.length; this.smallest++) {
      const queue = this.waiting[this.smallest];
      while (queue.next < queue.sequents.length) {
        const sequent = queue.sequents[queue.next++];
        if (sequent.live && ("term" in sequent || !this.isSubsumed(sequent.goal, sequent.needs)))
          return sequent;
      }
    }
    return undefined;
  }

  private give(given: Kept<Derivation>): void {
    const { derivations, contexts } = this;
    const used = contexts.members(given.needs);
    this.byGoal.add(given.goal, given);
    for (const goal of this.goalsAround.get(given.goal)) this.introduce(goal, given, used.length === 0);
    for (const hypothesis of used) {
      for (const goal of given.goal === FALSE ? this.implicationsFrom.get(hypothesis) : []) {
        this.add(derivations.impliesRight(goal, given));
      }
      const heads = this.headsAround.get(hypothesis);
      if (heads.some((head) => derivations.table.kind[head] === Kind.Or))
        this.byDisjunct.add(hypothesis, given);
      for (const head of heads) this.closeTrue(head, hypothesis, given, used.length === 1);
    }
    for (const hypothesis of contexts.members(given.needs, true)) {
      for (const head of this.headsAround.get(hypothesis)) {
        if (derivations.table.kind[head] === Kind.Box)
          this.closed(head, derivations.close(head, given.goal, given));
      }
    }
    this.givenTwig(given);
  }

  /** The right rules. □R needs an empty Γ. */
  private introduce(goal: number, given: Derivation, usesNoTrue: boolean): void {
    const { derivations } = this;
    const { table } = derivations;
    const [kind, left, right] = [table.kind[goal], table.left[goal], table.right[goal]];
    if (kind === Kind.Implies) this.add(derivations.impliesRight(goal, given));
    else if (kind === Kind.Or)
      this.add(derivations.infer(given.goal === left ? "left" : "right", goal, given));
    else if (kind === Kind.Diamond) this.add(derivations.infer("dia", goal, given));
    else if (kind === Kind.Box && usesNoTrue) this.add(derivations.boxRight(goal, given));
    else if (kind === Kind.And) {
      for (const other of this.withGoal(given.goal === left ? right : left)) {
        this.add(derivations.infer("pair", goal, ...(given.goal === left ? [given, other] : [other, given])));
      }
    }
  }

  /** ∨L and ◇L on a hypothesis that the given sequent used. In IS4, ◇L needs it `alone` in Γ. */
  private closeTrue(head: number, hypothesis: number, given: Derivation, alone: boolean): void {
    const { derivations } = this;
    const { kind, left, right } = derivations.table;
    if (kind[head] === Kind.Or) {
      const isLeft = hypothesis === left[head];
      const others = this.byDisjunct.sift(isLeft ? right[head] : left[head], isLive);
      derivations.budget.work(others.length);
      for (const other of others) {
        const goal = given.goal === FALSE ? other.goal : given.goal;
        if (other.goal !== goal && other.goal !== FALSE) continue;
        this.closed(head, derivations.close(head, goal, ...(isLeft ? [given, other] : [other, given])));
      }
    } else if (kind[head] === Kind.Diamond && (alone || derivations.lax)) {
      const goals =
        given.goal === FALSE ? this.diamonds : kind[given.goal] === Kind.Diamond ? [given.goal] : [];
      for (const goal of goals) this.closed(head, derivations.close(head, goal, given));
    }
  }

  /** ⊃R at the root, where a global hypothesis may have been used without being listed. */
  private bind(goal: number, premise: Derivation): Derivation {
    const { derivations, contexts } = this;
    const antecedent = derivations.table.left[goal];
    const unlisted = contexts.hasTrue(this.global, antecedent) && !contexts.hasValid(this.global, antecedent);
    const needs = unlisted ? contexts.set(premise.needs, antecedent, true) : premise.needs;
    return derivations.impliesRight(goal, { ...premise, needs });
  }
}

const isLive = (sequent: { live: boolean }): boolean => sequent.live;
