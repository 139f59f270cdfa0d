/**
 * Backward search in the focused calculus MJ (Heilala and Pientka, Figure 5), with histories as the loop
 * check. A stable sequent chooses a hypothesis for its stoup, and takes it apart there:
 *
 *   Δ; Γ ▷ A ⊢ C        Δ; Γ ⊢ A   Δ; Γ ▷ B ⊢ C        Δ; Γ ▷ Aⱼ ⊢ C
 *  ────────────── ch   ───────────────────────── ⊃L   ─────────────────── ∧L
 *     Δ; Γ ⊢ C             Δ; Γ ▷ A ⊃ B ⊢ C            Δ; Γ ▷ A₁ ∧ A₂ ⊢ C
 */

import {
  BackwardSearch,
  type Bits,
  type Derivation,
  type Derivations,
  Kind,
  type Search,
  STOUP,
  signed,
  sizeOf,
} from "../../src/toolkit.js";

// What a formula in the stoup can do for a sequent, in the order in which it is tried.
/** It ends the thread with no twig and no choice to regret. */
const AT_ONCE = 2;
const WITH_SEARCH = 1;

interface Stable {
  readonly context: Bits;
  readonly goal: number;
  /** By formula: AT_ONCE, WITH_SEARCH, or 0 if no thread through it can close. */
  readonly promise: Uint8Array;
  /** Whether the trunk of an invertible rule has failed. */
  refuted: boolean;
}

export class FocusedSearch extends BackwardSearch {
  private readonly stoups = signed(this.derivations.signs, STOUP);

  constructor(derivations: Derivations) {
    super(derivations, true);
  }

  protected *stable(context: Bits, goal: number): Search {
    const { budget, table } = this.derivations;
    // The promises, and the list of hypotheses.
    const bytes = table.size + 12 * sizeOf(context);
    budget.claim(bytes);
    const found = yield this.choose({ context, goal, promise: this.promises(context, goal), refuted: false });
    budget.release(bytes);
    return found;
  }

  private *choose(sequent: Stable): Search {
    const hypotheses = this.contexts.members(sequent.context);
    for (const wanted of [AT_ONCE, WITH_SEARCH]) {
      const introduced =
        wanted === WITH_SEARCH ? yield this.introduce(sequent.context, sequent.goal) : undefined;
      if (introduced) return introduced;
      for (const hypothesis of hypotheses) {
        if (sequent.promise[hypothesis] < wanted) continue;
        const found = yield this.focus(
          this.derivations.hypothesisIn(sequent.context, hypothesis),
          sequent,
          wanted,
        );
        if (found || sequent.refuted) return found;
      }
    }
    return undefined;
  }

  /** Δ; Γ ▷ A ⊢ C, where `stoup` has extracted A. */
  private *focus(stoup: Derivation, sequent: Stable, wanted: number): Search {
    const { derivations } = this;
    const { table } = derivations;
    const [kind, left, right] = [table.kind[stoup.goal], table.left[stoup.goal], table.right[stoup.goal]];
    derivations.budget.step();
    if (kind === Kind.Implies) {
      const twig = yield this.sequent(sequent.context, left);
      return twig && (yield this.focus(derivations.infer("apply", right, stoup, twig), sequent, wanted));
    }
    if (kind === Kind.And) {
      for (const rule of left === right ? (["first"] as const) : (["first", "second"] as const)) {
        const part = rule === "first" ? left : right;
        if (sequent.promise[part] < wanted) continue;
        const found = yield this.focus(derivations.infer(rule, part, stoup), sequent, wanted);
        if (found || sequent.refuted) return found;
      }
      return undefined;
    }
    const found = yield this.trunks(stoup, sequent.context, sequent.goal);
    sequent.refuted = !found && this.isInvertible(stoup.goal);
    return found;
  }

  /** Looks ahead, so that no twig is searched for a thread that could not close. */
  private promises(context: Bits, goal: number): Uint8Array {
    const { kind, left, right, size } = this.derivations.table;
    const promise = new Uint8Array(size);
    this.derivations.budget.work(5 * this.stoups.length);
    for (const formula of this.stoups) {
      if (kind[formula] === Kind.And)
        promise[formula] = Math.max(promise[left[formula]], promise[right[formula]]);
      else if (kind[formula] === Kind.Implies)
        promise[formula] = Math.min(promise[right[formula]], WITH_SEARCH);
      else if (this.closes(formula, context, goal))
        promise[formula] = this.isInvertible(formula) ? AT_ONCE : WITH_SEARCH;
    }
    return promise;
  }
}
