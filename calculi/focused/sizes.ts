/**
 * The derivable sequents of MJ, with contexts as sets: the rules that derive each, and the size of its
 * smallest term. Both are worked out on demand. How often a hypothesis is assumed changes neither.
 */

import {
  type Bits,
  type Derivations,
  evaluate,
  isModal,
  Kind,
  type Recursion,
  type TermRule,
  type Thread,
  threadsFrom,
  twigsOf,
} from "../../src/toolkit.js";
import { FocusedSearch } from "./search.js";

export interface Sequent {
  readonly context: Bits;
  readonly goal: number;
  /** No term for it is smaller. */
  least: number;
  /** Whether one has just that size. */
  exact: boolean;
  inferences?: Inference[];
}

export interface Premise {
  readonly sequent: Sequent;
  /** The hypothesis that it assumes, and the modality into whose Δ that goes, if not into Γ. */
  readonly assumes?: number;
  readonly validFor?: number;
  /** The modality m, if it first drops all but Δ/m. */
  readonly crosses?: number;
}

/** A right rule, or a whole thread with its twigs and then its trunks as premises. */
export interface Inference {
  /** The rule at the root of its term. A thread that ends in an atom has none. */
  readonly rule?: TermRule;
  readonly modality?: number;
  readonly hypothesis?: number;
  readonly thread?: Thread;
  readonly premises: readonly Premise[];
  /** How many nodes its term has, apart from those of the premises. */
  readonly size: number;
}

/** A premise before it is known to be derivable. */
type Wanted = Omit<Premise, "sequent"> & { readonly goal: number };

const SEQUENT_BYTES = 300;

export class Sizes {
  private readonly search: FocusedSearch;
  private readonly sequents = new Map<string, Sequent | undefined>();
  private readonly threads = new Map<number, Thread[]>();

  constructor(private readonly derivations: Derivations) {
    this.search = new FocusedSearch(derivations);
  }

  /** Nothing if it cannot be derived. */
  sequent(context: Bits, goal: number): Sequent | undefined {
    const key = `${goal} ${context}`;
    if (!this.sequents.has(key)) {
      this.derivations.budget.claim(SEQUENT_BYTES + 2 * this.derivations.contexts.bytes);
      this.sequents.set(key, this.search.derive(context, goal) && { context, goal, least: 1, exact: false });
    }
    return this.sequents.get(key);
  }

  /** The inferences for a sequent whose premises can all be derived. */
  inferences(sequent: Sequent): readonly Inference[] {
    sequent.inferences ??= this.expand(sequent);
    return sequent.inferences;
  }

  /** The size of the inference's smallest term if that is within the bound, and else a lower bound above it. */
  measure(inference: Inference, bound: number): number {
    return evaluate(this.measuring(inference, bound));
  }

  private *measuring({ premises, size }: Inference, bound: number): Recursion<number> {
    const total = (): number => premises.reduce((sum, { sequent }) => sum + sequent.least, size);
    this.derivations.budget.work(50);
    for (const { sequent } of premises) {
      // Iterative deepening. Above a sequent the bound is below its `least`, so a loop is not followed.
      while (!sequent.exact && total() <= bound) {
        const target = sequent.least;
        let least = Infinity;
        for (const inference of this.inferences(sequent)) {
          least = Math.min(least, yield this.measuring(inference, target));
          if (least <= target) break;
        }
        sequent.exact = least <= target;
        sequent.least = Math.max(sequent.least, least);
      }
    }
    return total();
  }

  private expand({ context, goal }: Sequent): Inference[] {
    const { derivations } = this;
    const { table, contexts, budget } = derivations;
    const { kind, left, right } = table;
    const inferences: Inference[] = [];
    const offer = (inference: Omit<Inference, "premises">, wanted: readonly Wanted[]): void => {
      const premises: Premise[] = [];
      for (const { goal, ...change } of wanted) {
        const { assumes, validFor, crosses } = change;
        const kept = crosses === undefined ? context : contexts.onlyValid(context, crosses);
        const above =
          assumes === undefined
            ? kept
            : contexts.set(kept, assumes, true, validFor !== undefined || undefined, validFor);
        const sequent = this.sequent(above, goal);
        if (!sequent) return;
        premises.push({ sequent, ...change });
      }
      budget.claim(SEQUENT_BYTES * (1 + premises.length));
      inferences.push({ ...inference, premises });
    };
    const modalityOf = (formula: number): number | undefined =>
      isModal(kind[formula]) ? right[formula] : undefined;
    const introduce = (rule: TermRule, ...wanted: Wanted[]): void =>
      offer({ rule, modality: modalityOf(goal), size: 1 }, wanted);

    const [first, second] = [{ goal: left[goal] }, { goal: right[goal] }];
    if (kind[goal] === Kind.True) introduce("unit");
    else if (kind[goal] === Kind.And) introduce("pair", first, second);
    else if (kind[goal] === Kind.Implies) introduce("fun", { ...second, assumes: left[goal] });
    else if (kind[goal] === Kind.Box) introduce("box", { ...first, crosses: right[goal] });
    else if (kind[goal] === Kind.Diamond) introduce("dia", first);
    else if (kind[goal] === Kind.Or) {
      introduce("left", first);
      introduce("right", second);
    }

    for (const hypothesis of contexts.members(context)) {
      if (!this.threads.has(hypothesis)) this.threads.set(hypothesis, threadsFrom(hypothesis, table, budget));
      for (const thread of this.threads.get(hypothesis) as Thread[]) {
        const head = thread.stoup;
        const eliminate = (rule: TermRule | undefined, ...trunks: Wanted[]): void =>
          offer(
            { rule, modality: modalityOf(head), hypothesis, thread, size: thread.length + (rule ? 2 : 1) },
            [...twigsOf(thread).map((twig) => ({ goal: twig })), ...trunks],
          );
        const trunk = { goal, assumes: left[head] };
        budget.work(20);
        if (kind[head] === Kind.Atom && head === goal) eliminate(undefined);
        else if (kind[head] === Kind.False) eliminate("absurd");
        else if (kind[head] === Kind.Or) eliminate("case", trunk, { goal, assumes: right[head] });
        else if (kind[head] === Kind.Box) eliminate("let-box", { ...trunk, validFor: right[head] });
        else if (kind[head] === Kind.Diamond && derivations.opens(head, goal))
          eliminate("let-dia", { ...trunk, crosses: derivations.drops(head) ? right[head] : undefined });
      }
    }
    return inferences;
  }
}
