/**
 * Backward search over derived rules (Heilala and Pientka, section 7), for sequents or natural deductions.
 *
 * It keeps no history of sequents. What ends the search is bookkeeping: a rule is withdrawn on its own
 * twigs, and a □R or ◇L instance above itself, until the context has grown. The paper refills its sets of
 * available rules at each such growth; we note the context at the withdrawal and compare, which also tells
 * which failures lean on it.
 *
 * A first round allows each rule once on a branch. That finds most proofs, but not the one of
 * (A ∨ (A ⊃ B ∨ C) ⊃ B ∨ C) ⊃ B ∨ C, so a second round follows if the limit was ever met.
 */

import { Kind } from "../../core/table.js";
import { type DerivedRule, deriveRules } from "../tree/rules.js";
import { BackwardSearch, type Search } from "./backward.js";
import type { Bits } from "./contexts.js";
import type { Derivation, Derivations } from "./derivations.js";

/** What a rule takes in the index that a calculus makes of them. */
const INDEX_BYTES = 100;

export abstract class BookkeepingSearch extends BackwardSearch {
  readonly rules: readonly DerivedRule[];
  /** In the first round, by rule: whether the branch has used it. */
  private used?: boolean[];
  private limitMet = false;

  constructor(derivations: Derivations) {
    super(derivations, false);
    this.rules = deriveRules(derivations.table, derivations.signs, derivations.budget);
    derivations.budget.claim(INDEX_BYTES * this.rules.length);
  }

  override run(): Derivation | undefined {
    this.used = this.rules.map(() => false);
    const found = super.run();
    if (found || !this.limitMet) return found;
    this.used = undefined;
    this.failures.forget();
    return super.run();
  }

  /** Does the sequent have the rule's hypothesis, in the rule's context, and may the branch use the rule? */
  protected isAvailable(rule: DerivedRule, context: Bits): boolean {
    const { contexts } = this;
    if (!contexts.hasTrue(context, rule.hypothesis)) return false;
    if (contexts.hasValid(context, rule.hypothesis) !== rule.valid) return false;
    if (contexts.modalityOf(context, rule.hypothesis) !== rule.modality) return false;
    this.limitMet ||= this.used?.[rule.number] === true;
    return !this.used?.[rule.number];
  }

  /** Derives the twigs, in the order given, and with them the rule's head. */
  protected *twigs(rule: DerivedRule, twigs: readonly number[], context: Bits): Search {
    const { derivations, used } = this;
    const found: Derivation[] = [];
    derivations.budget.step();
    if (used) used[rule.number] = true;
    for (const twig of twigs) {
      const derivation = yield this.sequent(context, twig);
      if (!derivation) break;
      found.push(derivation);
    }
    if (used) used[rule.number] = false;
    if (found.length < twigs.length) return undefined;
    return derivations.extract(rule, derivations.hypothesisIn(context, rule.hypothesis), found);
  }

  /** Runs the search with something withdrawn, unless it is withdrawn already. Keys count from 0. */
  protected *withdrawing(key: number, context: Bits, search: Search): Search {
    const attempt = this.failures.begin(~key, context, true);
    if (!attempt) return undefined;
    const found = yield search;
    this.failures.end(attempt, found !== undefined);
    return found;
  }

  /** The order in which to try rules. From LATE on they wait for the right rules. */
  protected rank({ head, twigs }: DerivedRule): number {
    const kind = this.derivations.table.kind[head];
    const order = [Kind.Atom, Kind.False, Kind.Box, Kind.Or, Kind.Diamond].indexOf(kind as never);
    if (twigs.length === 0 && this.isInvertible(head)) return order;
    return LATE - 1 + order;
  }
}

export const LATE = 6;
