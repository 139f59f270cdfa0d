/**
 * The inverse method over derived rules (Heilala and Pientka, end of section 7). A rule fires in one step,
 * once it has a sequent for each of its twigs and trunks, so the middle of a thread is never kept. Only the
 * trunks that fit a head are, since all the rules with that head share them.
 */

import {
  type Calculus,
  closingOf,
  type Derivation,
  Derivations,
  type DerivedRule,
  deriveRules,
  FALSE,
  type Figure,
  type Focused,
  ForwardSearch,
  forwardFigure,
  Groups,
  type Kept,
  Kind,
  numbering,
  type Origin,
  outcomeOf,
  PLAIN_MODALITY_ONLY,
  type Premises,
  partnersOf,
  sharedArePositive,
  signsOf,
  UNFOCUSED,
  union,
} from "../../src/toolkit.js";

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

  /** A rule that polarisation leaves whole keeps its number, and the others follow. */
  draw(): Figure[] {
    const { problem, table, budget } = this.derivations;
    const numberOf = numbering(deriveRules(table, signsOf(problem), budget), this.rules);
    return forwardFigure(this, {
      rule: (rule) => `(${numberOf(rule)}) ${rule.blurs ? "blur" : closingOf(table, rule.head)}`,
    });
  }

  protected closed(head: number, trunks: Focused, origin: Origin): void {
    this.kept.add(trunks, head, origin);
  }

  protected givenFocused(trunks: Kept<Focused>): void {
    for (const rule of this.byHead.get(trunks.stoup)) {
      for (const match of this.twigs(rule, trunks, trunks.derivation.goal)) this.fire(rule, match, trunks);
    }
  }

  protected givenTwig(given: Kept<Derivation>): void {
    const { kept } = this;
    for (const rule of this.byTwig.get(given.derivation.goal)) {
      const shelves = kept.shelvesOf(rule.head);
      if (shelves.length === 0) continue;
      const matches = this.twigs(
        rule,
        given,
        this.derivations.table.kind[rule.head] === Kind.Atom ? rule.head : FALSE,
      );
      for (const shelf of matches.length > 0 ? shelves : [])
        for (const match of kept.extend(matches, shelf, shelf.goal))
          this.fire(rule, match, match.partner as Kept<Focused>);
    }
  }

  /** The ways to have the rule's twigs beside the given sequent, which may be one of them. */
  private twigs(rule: DerivedRule, given: Kept, goal: number): Premises[] {
    const { kept } = this;
    this.derivations.budget.work(10 + 10 * rule.twigs.length);
    if (!rule.twigs.every((twig) => kept.shelf(UNFOCUSED, twig))) return [];
    let matches: Premises[] = [
      { uses: union(given.uses, this.usesFor(rule.hypothesis, rule.valid)), partner: given },
    ];
    for (const twig of rule.twigs)
      if (given.stoup !== UNFOCUSED || twig !== given.derivation.goal)
        matches = kept.extend(matches, kept.shelf(UNFOCUSED, twig), goal);
    return matches;
  }

  private fire(rule: DerivedRule, match: Premises, trunks: Kept<Focused>): void {
    const { derivations } = this;
    const twigs = partnersOf(match).filter((each) => each !== trunks) as Kept<Derivation>[];
    const major = derivations.extract(
      rule,
      this.hypothesis(rule.hypothesis, rule.valid),
      twigs.map(({ derivation }) => derivation),
    );
    this.add(
      derivations.choose(major, trunks.derivation),
      { rule, from: [...twigs, trunks], hypothesis: rule.hypothesis },
      match.uses,
    );
  }
}

export const inverseDerived: Calculus = {
  name: "inverse-derived",
  summary: "saturates forward over the polarised rules that are derived from the problem",
  ...PLAIN_MODALITY_ONLY,
  search(problem, budget) {
    const search = new InverseDerived(new Derivations(problem, budget, sharedArePositive(problem.table)));
    return outcomeOf(search, search.rules.length, () => search.draw());
  },
};
