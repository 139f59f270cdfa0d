/**
 * The inverse method over derived rules (Heilala and Pientka, end of section 7). A rule fires in one step,
 * once it has a sequent for each of its twigs and trunks, so the middle of a thread is never kept. Only the
 * trunks that fit a head are, since all the rules with that head share them.
 */

import {
  type Bits,
  type Calculus,
  type Derivation,
  Derivations,
  type DerivedRule,
  deriveRules,
  type Focused,
  ForwardSearch,
  Groups,
  hasTerms,
  isSubset,
  type Kept,
} from "../../src/toolkit.js";

/** Sequents for some of a rule's twigs, and what they need together with its hypothesis and trunks. */
interface Match {
  readonly needs: Bits;
  readonly twig?: Derivation;
  readonly earlier?: Match;
}

/** What a rule takes in an index. */
const INDEX_BYTES = 100;

class InverseDerived extends ForwardSearch {
  readonly rules: readonly DerivedRule[];
  private readonly byHead: Groups<DerivedRule>;
  private readonly byTwig = new Groups<DerivedRule>();

  constructor(derivations: Derivations) {
    super(derivations);
    this.rules = deriveRules(derivations.table, derivations.signs, derivations.budget);
    derivations.budget.claim(INDEX_BYTES * this.rules.length);
    this.byHead = Groups.of(this.rules, ({ head }) => head);
    for (const rule of this.rules) {
      derivations.budget.work(20 * rule.twigs.length);
      for (const twig of rule.twigs) this.byTwig.add(twig, rule);
    }
  }

  protected closed(head: number, trunks: Focused): void {
    this.add(trunks, head);
  }

  protected givenFocused(trunks: Kept<Focused>): void {
    for (const rule of this.byHead.get(trunks.stoup)) this.fire(rule, [trunks]);
  }

  protected givenTwig(given: Derivation): void {
    for (const rule of this.byTwig.get(given.goal)) this.fire(rule, this.withStoup(rule.head), given);
  }

  /** Applies the rule in every way that uses the given twig, if there is one. */
  private fire(rule: DerivedRule, closings: readonly Focused[], given?: Derivation): void {
    const { derivations, contexts } = this;
    derivations.budget.work(10 + 10 * rule.twigs.length);
    const choices = rule.twigs.map((twig) => (twig === given?.goal ? [given] : this.withGoal(twig)));
    if (choices.some((sequents) => sequents.length === 0)) return;
    choices.sort((a, b) => a.length - b.length);
    const hypothesis = this.hypothesis(rule.hypothesis, rule.valid);
    for (const trunks of closings) {
      let matches: Match[] = [{ needs: contexts.join(hypothesis.needs, trunks.needs) }];
      for (const sequents of choices) matches = this.extend(matches, sequents, trunks.goal);
      for (const match of matches) {
        const twigs: Derivation[] = [];
        for (let link: Match | undefined = match; link?.twig; link = link.earlier) twigs.push(link.twig);
        this.add(derivations.choose(derivations.extract(rule, hypothesis, twigs), trunks));
      }
    }
  }

  /** Matches one more twig. Drops a match whose conclusion would be subsumed, or that needs more than another. */
  private extend(matches: readonly Match[], sequents: readonly Derivation[], goal: number): Match[] {
    let extended: Match[] = [];
    for (const earlier of matches) {
      for (const twig of sequents) {
        const needs = this.contexts.join(earlier.needs, twig.needs);
        this.derivations.budget.work(4 * extended.length);
        if (extended.some((other) => isSubset(other.needs, needs)) || this.isSubsumed(goal, needs)) continue;
        extended = extended.filter((other) => !isSubset(needs, other.needs));
        extended.push({ needs, twig, earlier });
      }
    }
    return extended;
  }
}

export const inverseDerived: Calculus = {
  name: "inverse-derived",
  summary: "saturates forward over the rules that are derived from the problem",
  supports: ({ logic }) => hasTerms(logic),
  decides: () => true,
  search(problem, budget) {
    const search = new InverseDerived(new Derivations(problem, budget));
    return search.derivations.outcome(search.run(), search.rules.length);
  },
};
