/**
 * The baseline of Heilala and Pientka (section 9): backward search in MJ, with histories as the loop check and nothing
 * else. A goal A ⊃ B or A ∧ B has its right rule. Any other tries that and then each hypothesis, and goes on after an
 * invertible left rule has failed. A twig is derived before the thread's end is seen, and a sequent anew each time.
 */

import {
  BackwardFigure,
  type Bits,
  type Calculus,
  CountermodelBuilder,
  type Derivation,
  Derivations,
  evaluate,
  Kind,
  keepsFocus,
  outcomeOf,
  PLAIN_MODALITY_ONLY,
  type Refuting,
  type Search,
  type SequentSearch,
  SubsumptionIndex,
} from "../../src/toolkit.js";

/** Δ; Γ. Equal ones are one object. */
interface Context {
  readonly bits: Bits;
  /** The goals that it has on the branch. */
  readonly history: Set<number>;
  /** Those that it has in the log of failures. */
  readonly logged: Set<number>;
}

const CONTEXT_BYTES = 600;
const FRAME_BYTES = 1500;

class Histories implements SequentSearch {
  private readonly known = new Map<string, Context>();
  /** The sequents that have failed, but for those above one that was derived. Only the countermodel reads it. */
  private readonly log: [Context, number][] = [];
  private readonly root: Context;

  constructor(readonly derivations: Derivations) {
    this.root = this.context(
      derivations.contexts.having(derivations.problem.premises, derivations.problem.axioms),
    );
  }

  run(): Derivation | undefined {
    return evaluate(this.sequent(this.root, this.derivations.problem.formula));
  }

  refutation(): Refuting | undefined {
    const { derivations } = this;
    const failed = new SubsumptionIndex<Bits>(50, derivations.budget);
    for (const [{ bits }, goal] of this.log) failed.add(goal, bits, bits);
    const builder = new CountermodelBuilder(derivations, (context, goal) => failed.widest(goal, context));
    return builder.build(this.root.bits, derivations.problem.formula);
  }

  private *sequent(context: Context, goal: number): Search {
    const { derivations, log } = this;
    const { budget, contexts } = derivations;
    if (context.history.has(goal)) return undefined;
    budget.step();
    budget.claim(FRAME_BYTES);
    context.history.add(goal);
    const start = log.length;
    let found = yield this.right(context, goal);
    for (const hypothesis of found || keepsFocus(derivations.table.kind[goal])
      ? []
      : contexts.members(context.bits)) {
      found = yield this.focus(derivations.hypothesis(hypothesis), context, goal);
      if (found) break;
    }
    context.history.delete(goal);
    budget.release(FRAME_BYTES);
    // What failed above a sequent that is derived may have failed only for its place in the history.
    if (found) for (const [other, failed] of log.splice(start)) other.logged.delete(failed);
    else if (!context.logged.has(goal)) {
      context.logged.add(goal);
      log.push([context, goal]);
    }
    return found;
  }

  private *right(context: Context, goal: number): Search {
    const { derivations } = this;
    const { table, contexts } = derivations;
    const [kind, left, right] = [table.kind[goal], table.left[goal], table.right[goal]];
    if (kind <= Kind.Atom) return kind === Kind.True ? derivations.infer("unit", goal) : undefined;
    if (kind === Kind.Implies) {
      const premise = yield this.sequent(this.context(contexts.set(context.bits, left, true)), right);
      return premise && derivations.impliesRight(goal, premise);
    }
    const first = yield this.sequent(
      kind === Kind.Box ? this.context(contexts.onlyValid(context.bits)) : context,
      left,
    );
    if (kind === Kind.Box) return first && derivations.boxRight(goal, first);
    if (kind === Kind.Diamond) return first && derivations.infer("dia", goal, first);
    if (kind === Kind.Or && first) return derivations.infer("left", goal, first);
    const second = first || kind === Kind.Or ? yield this.sequent(context, right) : undefined;
    return (
      second &&
      (first ? derivations.infer("pair", goal, first, second) : derivations.infer("right", goal, second))
    );
  }

  /** Δ; Γ ▷ A ⊢ C, where `stoup` has extracted A. */
  private *focus(stoup: Derivation, context: Context, goal: number): Search {
    const { derivations } = this;
    const { table, budget } = derivations;
    const [kind, left, right] = [table.kind[stoup.goal], table.left[stoup.goal], table.right[stoup.goal]];
    budget.step();
    if (kind === Kind.Implies) {
      const twig = yield this.sequent(context, left);
      return twig && (yield this.focus(derivations.infer("apply", right, stoup, twig), context, goal));
    }
    if (kind === Kind.And) {
      const found = yield this.focus(derivations.infer("first", left, stoup), context, goal);
      return found ?? (yield this.focus(derivations.infer("second", right, stoup), context, goal));
    }
    if (kind === Kind.True || (kind === Kind.Atom && stoup.goal !== goal)) return undefined;
    if (kind === Kind.Diamond && table.kind[goal] !== Kind.Diamond) return undefined;
    const grown = derivations
      .assumedBy(stoup.goal)
      .map((assumed) => this.context(derivations.trunkContext(context.bits, stoup.goal, assumed)));
    if (grown.some(({ history }) => history.has(goal))) return undefined;
    const trunks: Derivation[] = [];
    for (const each of grown) {
      const trunk = yield this.sequent(each, goal);
      if (!trunk) return undefined;
      trunks.push(trunk);
    }
    return derivations.choose(stoup, derivations.close(stoup.goal, goal, ...trunks));
  }

  private context(bits: Bits): Context {
    const key = bits.join();
    let context = this.known.get(key);
    if (!context) {
      this.derivations.budget.claim(CONTEXT_BYTES + 2 * this.derivations.contexts.bytes);
      context = { bits, history: new Set(), logged: new Set() };
      this.known.set(key, context);
    }
    return context;
  }
}

export const histories: Calculus = {
  name: "histories",
  summary: "searches backward in MJ with histories as the loop check and nothing else, as a baseline",
  ...PLAIN_MODALITY_ONLY,
  search(problem, budget) {
    const derivations = new Derivations(problem, budget);
    return outcomeOf(new Histories(derivations), derivations.ruleInstances(), ({ term }) =>
      new BackwardFigure(derivations).draw(term),
    );
  },
};
