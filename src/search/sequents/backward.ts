/**
 * What the backward calculi share: the right rules, the trunks that end a thread, and the memory of results.
 * A calculus says how a *stable* sequent, one with no invertible right rule, uses its hypotheses.
 */

import { Kind } from "../../core/table.js";
import type { Recursion } from "../trampoline.js";
import { evaluate } from "../trampoline.js";
import type { Bits, Contexts } from "./contexts.js";
import { CountermodelBuilder } from "./countermodel.js";
import type { Derivation, Derivations } from "./derivations.js";
import { Failures } from "./failures.js";
import type { SequentSearch } from "./outcome.js";
import { SubsumptionIndex } from "./subsumption.js";
import type { Refuting } from "./worlds.js";

export type Search = Recursion<Derivation | undefined>;

/** What an open sequent takes on the heap, and a remembered derivation, apart from their contexts. */
const FRAME_BYTES = 1500;
const DERIVATION_BYTES = 600;

export abstract class BackwardSearch implements SequentSearch {
  protected readonly contexts: Contexts;
  protected readonly failures: Failures;
  private readonly derived: SubsumptionIndex<Derivation>;

  /** With `histories`, a sequent fails if one below it on the branch has its goal and all its hypotheses. */
  constructor(
    readonly derivations: Derivations,
    private readonly histories: boolean,
  ) {
    const { contexts, budget } = derivations;
    this.contexts = contexts;
    this.failures = new Failures(contexts, budget);
    this.derived = new SubsumptionIndex(contexts.bytes + DERIVATION_BYTES, budget);
  }

  protected abstract stable(context: Bits, goal: number): Search;

  /** A derivation of the problem, or nothing if there is none. */
  run(): Derivation | undefined {
    const { formula, premises, axioms } = this.derivations.problem;
    return this.derive(this.contexts.having(premises, axioms), formula);
  }

  /** The failures that are remembered are enough. That with the largest context was not cut short by an invertible rule. */
  refutation(): Refuting | undefined {
    const { formula, premises, axioms } = this.derivations.problem;
    const builder = new CountermodelBuilder(this.derivations, (context, goal) =>
      this.failures.widest(goal, context),
    );
    return builder.build(this.contexts.having(premises, axioms), formula);
  }

  derive(context: Bits, goal: number): Derivation | undefined {
    return evaluate(this.sequent(context, goal));
  }

  protected *sequent(context: Bits, goal: number, guarded: boolean = this.histories): Search {
    const { derivations, contexts, failures } = this;
    const { table, budget } = derivations;
    let found = this.derived.below(goal, context);
    const attempt = found ? undefined : failures.begin(goal, context, guarded);
    if (!attempt) return found;
    budget.step();
    budget.claim(FRAME_BYTES + contexts.bytes);
    const [kind, left, right] = [table.kind[goal], table.left[goal], table.right[goal]];
    if (kind === Kind.True) found = derivations.infer("unit", goal);
    else if (kind === Kind.Implies) {
      const premise = yield this.sequent(contexts.set(context, left, true), right);
      found = premise && derivations.impliesRight(goal, premise);
    } else if (kind === Kind.And) {
      const first = yield this.sequent(context, left);
      const second = first && (yield this.sequent(context, right));
      found = first && second && derivations.infer("pair", goal, first, second);
    } else found = yield this.stable(context, goal);
    budget.release(FRAME_BYTES + contexts.bytes);
    failures.end(attempt, found !== undefined);
    if (found) this.derived.add(goal, found.needs, found);
    return found;
  }

  /** ∨R, ◇R and □R, which are not invertible. □R and ◇L shrink the context, so they always guard for loops. */
  protected *introduce(context: Bits, goal: number): Search {
    const { derivations } = this;
    const { kind, left, right } = derivations.table;
    if (kind[goal] === Kind.Box) {
      const premise = yield this.sequent(this.contexts.onlyValid(context, right[goal]), left[goal], true);
      return premise && derivations.boxRight(goal, premise);
    }
    if (kind[goal] !== Kind.Or && kind[goal] !== Kind.Diamond) return undefined;
    const first = yield this.sequent(context, left[goal]);
    if (first) return derivations.infer(kind[goal] === Kind.Or ? "left" : "dia", goal, first);
    const second = kind[goal] === Kind.Or ? yield this.sequent(context, right[goal]) : undefined;
    return second && derivations.infer("right", goal, second);
  }

  /** Can a thread end in this head here, with trunks that assume something new? */
  protected closes(head: number, context: Bits, goal: number): boolean {
    const { derivations } = this;
    switch (derivations.table.kind[head]) {
      case Kind.False:
        return true;
      case Kind.Or:
      case Kind.Box:
        return derivations.assumesMore(head, context);
      case Kind.Diamond:
        return derivations.opens(head, goal) && derivations.assumesMore(head, context);
      default:
        return head === goal;
    }
  }

  /** Do the head's trunks keep the whole context? Then, if one of them fails, so does the sequent. */
  protected isInvertible(head: number): boolean {
    return !this.derivations.drops(head);
  }

  /** Derives the trunks for a head that has been extracted. One that ignores its hypothesis needs no rule. */
  protected *trunks(major: Derivation, context: Bits, goal: number): Search {
    const { derivations, contexts } = this;
    const head = major.goal;
    const kind = derivations.table.kind[head];
    const modality = kind === Kind.Box ? derivations.table.right[head] : undefined;
    const trunks: Derivation[] = [];
    for (const assumed of derivations.assumedBy(head)) {
      const extended = derivations.trunkContext(context, head, assumed);
      const trunk = yield this.sequent(extended, goal, this.histories || kind === Kind.Diamond);
      if (!trunk) return undefined;
      const { needs } = trunk;
      if (!contexts.hasAt(needs, assumed, false, modality) && !contexts.hasAt(needs, assumed, true, modality))
        return trunk;
      trunks.push(trunk);
    }
    return derivations.choose(major, derivations.close(head, goal, ...trunks));
  }
}
