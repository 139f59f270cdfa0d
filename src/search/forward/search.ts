/**
 * What the two inverse methods share: the right rules and the tops of threads of MJᶠ (Heilala and Pientka, Figures 6
 * and 7), and the reading of a countermodel. A calculus carries the threads on from there.
 *
 * A sequent lists only the hypotheses that it used, and the goal ⊥ stands for any goal. A set need not be saturated to
 * give a countermodel, so that is tried whenever the effort has doubled. The try adds no sequent.
 */

import { closingOf } from "../../core/figure.js";
import { FALSE, isModal, Kind, TRUE } from "../../core/table.js";
import { Groups } from "../groups.js";
import type { Bits, Contexts } from "../sequents/contexts.js";
import { isSubset } from "../sequents/contexts.js";
import { CountermodelBuilder } from "../sequents/countermodel.js";
import type { Derivation, Derivations, Focused } from "../sequents/derivations.js";
import type { SequentSearch } from "../sequents/outcome.js";
import type { Refuting } from "../sequents/worlds.js";
import { Sign, STOUP, signed } from "../tree/signs.js";
import { TUNING } from "../tuning.js";
import { Goals } from "./goals.js";
import { type Kept, type Origin, Saturation, UNFOCUSED } from "./saturation.js";
import { Underivable } from "./underivable.js";
import type { Uses } from "./uses.js";

/** A trunk of ∨L waits for the other as if its disjunct were its stoup, under a number below all others. */
const waitingOn = (disjunct: number): number => UNFOCUSED - 1 - disjunct;

export abstract class ForwardSearch implements SequentSearch {
  protected readonly contexts: Contexts;
  protected readonly kept: Saturation;
  private readonly goals: Goals;
  /** The disjunctions, boxes and diamonds in a stoup, by their parts. */
  private readonly headsAround = new Groups<number>();
  /** The problem after ⊃R: the implications that were taken apart, the goal, and the hypotheses. */
  readonly inverted: number[] = [];
  private readonly target: number;
  private readonly available: Bits;
  /** The hypotheses that every sequent of a proof has, and that are therefore not listed. */
  readonly global: Bits;
  /** The sequent that subsumes the problem after ⊃R. */
  found?: Kept<Derivation>;
  private refuting?: Refuting;

  constructor(readonly derivations: Derivations) {
    const { contexts, table, signs, problem, budget } = derivations;
    const { kind, left, right } = table;
    this.contexts = contexts;
    this.kept = new Saturation(derivations);
    this.goals = new Goals(derivations);
    let target = problem.formula;
    for (; kind[target] === Kind.Implies; target = right[target]) this.inverted.push(target);
    this.target = target;
    this.available = contexts.having(
      [...problem.premises, ...this.inverted.map((goal) => left[goal])],
      problem.axioms,
    );
    const dropsContext = signs.some(
      (sign, formula) => sign !== 0 && (kind[formula] === Kind.Box || derivations.drops(formula)),
    );
    this.global = dropsContext ? contexts.onlyValid(this.available) : this.available;
    for (const head of signed(signs, STOUP)) {
      if (kind[head] !== Kind.Or && !isModal(kind[head])) continue;
      budget.work(100);
      for (const part of new Set([left[head], kind[head] === Kind.Or ? right[head] : left[head]]))
        this.headsAround.add(part, head);
    }
  }

  /** A thread can end in this head, in this way. The rule `blur` says that the head is positive. */
  protected abstract closed(head: number, focused: Focused, origin: Origin): void;
  /** These two are called again for a sequent that `kept.extend` has put off. */
  protected abstract givenFocused(sequent: Kept<Focused>, isNew: boolean): void;
  protected abstract givenTwig(sequent: Kept<Derivation>): void;

  run(): Derivation | undefined {
    const { derivations } = this;
    const { signs, table, budget } = derivations;
    const { firstTry, tryShare } = TUNING.forward;
    if (signs[TRUE] & Sign.Goal) this.add(derivations.infer("unit", TRUE), { rule: "⊤R", from: [] });
    for (const head of signed(signs, STOUP)) {
      const isAxiom = head === FALSE || (table.kind[head] === Kind.Atom && signs[head] & Sign.Goal);
      if (isAxiom) this.close(head, head, []);
    }
    const apply = (sequent: Kept, isNew: boolean): void => this.give(sequent, isNew);
    for (let due = budget.effort() + firstTry; !this.found && !this.refuting && this.kept.give(apply); ) {
      if (this.found || budget.effort() < due) continue;
      this.refuting = this.readModel((1 + tryShare) * budget.effort());
      due = 2 * budget.effort();
    }
    const found = this.found && derivations.at(this.target, this.found.derivation);
    return found && this.inverted.reduceRight((premise, goal) => this.bind(goal, premise), found);
  }

  refutation(): Refuting | undefined {
    return this.refuting ?? this.readModel(Infinity);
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

  /** What that adds to a sequent's list. */
  protected usesFor(formula: number, valid: boolean): Uses {
    return this.contexts.hasTrue(this.global, formula) ? [] : [2 * formula + Number(valid)];
  }

  protected add(derivation: Derivation, origin: Origin, uses?: Uses): void {
    const sequent = this.found ? undefined : this.kept.add(derivation, UNFOCUSED, origin, uses);
    const { goal, needs } = derivation;
    if (sequent && (goal === this.target || goal === FALSE) && isSubset(needs, this.available))
      this.found = sequent as Kept<Derivation>;
  }

  /** Gives up once the budget has reached that effort. */
  private readModel(effort: number): Refuting | undefined {
    const { derivations } = this;
    const { budget } = derivations;
    return budget.temporarily(() => {
      const sequents = this.kept
        .shelvesOf(UNFOCUSED)
        .flatMap(({ bySize }) => bySize.flatMap((each) => each?.filter(({ live }) => live) ?? []));
      const underivable = new Underivable(derivations, sequents);
      const builder = new CountermodelBuilder(derivations, (context, goal) =>
        budget.effort() < effort ? underivable.refute(context, goal) : undefined,
      );
      return builder.build(this.available, this.target);
    });
  }

  private give(sequent: Kept, isNew: boolean): void {
    const given = sequent as Kept<Derivation>;
    if (sequent.stoup > UNFOCUSED) this.givenFocused(sequent as Kept<Focused>, isNew);
    else if (sequent.stoup < UNFOCUSED) this.orLeft(given, waitingOn(sequent.stoup));
    else {
      for (const goal of this.goals.around.get(given.derivation.goal)) this.introduce(goal, given, isNew);
      if (isNew) for (const use of given.uses) this.discharge(use >> 1, (use & 1) === 1, given);
      this.givenTwig(given);
    }
  }

  /** The right rules. □R needs an empty Γ. */
  private introduce(goal: number, given: Kept<Derivation>, isNew: boolean): void {
    const { derivations, kept } = this;
    const { table } = derivations;
    const [kind, left, right] = [table.kind[goal], table.left[goal], table.right[goal]];
    const premise = given.derivation;
    if (kind === Kind.And) {
      const isLeft = premise.goal === left;
      for (const { partner, uses } of kept.extend(
        [{ uses: given.uses }],
        kept.shelf(UNFOCUSED, isLeft ? right : left),
        goal,
      )) {
        const from = (isLeft ? [given, partner] : [partner, given]) as Kept<Derivation>[];
        this.add(
          derivations.infer("pair", goal, from[0].derivation, from[1].derivation),
          { rule: "∧R", from },
          uses,
        );
      }
    } else if (!isNew) return;
    const from = [given];
    if (kind === Kind.Implies) this.add(derivations.impliesRight(goal, premise), { rule: "⊃R", from });
    else if (kind === Kind.Or) this.add(this.goals.inject(goal, premise), { rule: "∨R", from }, given.uses);
    else if (kind === Kind.Diamond)
      this.add(derivations.infer("dia", goal, premise), { rule: "◇R", from }, given.uses);
    else if (kind === Kind.Box && given.uses.every((use) => use & 1))
      this.add(derivations.boxRight(goal, premise), { rule: "□R", from }, given.uses);
  }

  /** The rules that take a hypothesis away from the given sequent. In IS4, ◇L needs it alone in Γ. */
  private discharge(hypothesis: number, valid: boolean, given: Kept<Derivation>): void {
    const { derivations } = this;
    const { kind } = derivations.table;
    const { derivation, uses } = given;
    const heads = this.headsAround.get(hypothesis);
    const from = [given];
    derivations.budget.work(10 + 10 * heads.length);
    if (valid) {
      for (const head of heads) if (kind[head] === Kind.Box) this.close(head, derivation.goal, from);
      return;
    }
    for (const goal of derivation.goal === FALSE ? this.goals.implicationsFrom.get(hypothesis) : [])
      this.add(derivations.impliesRight(goal, derivation), { rule: "⊃R", from });
    if (derivations.signs[hypothesis] & Sign.Positive)
      this.closed(hypothesis, derivations.blur(hypothesis, derivation), { rule: "blur", from });
    if (heads.some((head) => kind[head] === Kind.Or))
      this.kept.add(
        derivation,
        waitingOn(hypothesis),
        { rule: "", from },
        uses.filter((use) => use !== 2 * hypothesis),
      );
    for (const head of heads) {
      if (
        kind[head] !== Kind.Diamond ||
        (derivations.drops(head) && !uses.every((use) => use & 1 || use === 2 * hypothesis))
      )
        continue;
      const goals = derivation.goal === FALSE ? this.goals.diamonds : [derivation.goal];
      for (const goal of goals) if (kind[goal] === Kind.Diamond) this.close(head, goal, from);
    }
  }

  private orLeft(given: Kept<Derivation>, disjunct: number): void {
    const { kept } = this;
    const { kind, left, right } = this.derivations.table;
    const own = given.derivation.goal;
    for (const head of this.headsAround.get(disjunct)) {
      if (kind[head] !== Kind.Or) continue;
      const isLeft = disjunct === left[head];
      const other = waitingOn(isLeft ? right[head] : left[head]);
      for (const shelf of own === FALSE
        ? kept.shelvesOf(other)
        : [kept.shelf(other, own), kept.shelf(other, FALSE)]) {
        const goal = own === FALSE && shelf ? shelf.goal : own;
        for (const { partner } of kept.extend([{ uses: given.uses }], shelf, goal))
          this.close(head, goal, (isLeft ? [given, partner] : [partner, given]) as Kept<Derivation>[]);
      }
    }
  }

  private close(head: number, goal: number, from: readonly Kept<Derivation>[]): void {
    const { derivations } = this;
    const focused = derivations.close(head, goal, ...from.map(({ derivation }) => derivation));
    this.closed(head, focused, { rule: closingOf(derivations.table, head), from });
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
