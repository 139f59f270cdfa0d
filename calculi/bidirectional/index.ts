/**
 * The bidirectional sequent calculus MJᴮ (Heilala and Pientka, section 7): the left rules are derived
 * forward, once, and the search runs backward over them and the right rules. No sequent has a stoup.
 */

import {
  ANY_MODALITIES,
  type Bits,
  BookkeepingSearch,
  type Calculus,
  Derivations,
  type DerivedRule,
  Groups,
  Kind,
  LATE,
  outcomeOf,
  RuleFigure,
  type Search,
} from "../../src/toolkit.js";

/** In the index by conclusion, the key of the rules whose goal is schematic. */
const SCHEMATIC = -1;

class Bidirectional extends BookkeepingSearch {
  private readonly byConclusion = Groups.of(this.rules, ({ head }) =>
    this.derivations.table.kind[head] === Kind.Atom ? head : SCHEMATIC,
  );
  private readonly ordered = new Map<number, DerivedRule[]>();

  protected *stable(context: Bits, goal: number): Search {
    let introduced = false;
    for (const rule of this.rulesFor(goal)) {
      if (!this.closes(rule.head, context, goal) || !this.isAvailable(rule, context)) continue;
      if (!introduced && this.rank(rule) >= LATE) {
        introduced = true;
        const found = yield this.introduce(context, goal);
        if (found) return found;
      }
      const major = yield this.withdrawing(rule.number, context, this.twigs(rule, rule.twigs, context));
      if (!major) continue;
      const found = yield this.trunks(major, context, goal);
      if (found || this.isInvertible(rule.head)) return found;
    }
    return introduced ? undefined : yield this.introduce(context, goal);
  }

  private rulesFor(goal: number): DerivedRule[] {
    const { table, budget } = this.derivations;
    const key = table.kind[goal] === Kind.Atom ? goal : SCHEMATIC;
    let rules = this.ordered.get(key);
    if (!rules) {
      rules = [...(key === SCHEMATIC ? [] : this.byConclusion.get(key)), ...this.byConclusion.get(SCHEMATIC)];
      budget.claim(8 * rules.length);
      this.ordered.set(key, rules);
      rules.sort((a, b) => this.rank(a) - this.rank(b));
    }
    budget.work(5 * rules.length);
    return rules;
  }
}

export const bidirectional: Calculus = {
  name: "bidirectional",
  summary: "searches backward in a sequent calculus whose left rules are derived from the problem",
  ...ANY_MODALITIES,
  search(problem, budget) {
    const search = new Bidirectional(new Derivations(problem, budget));
    return outcomeOf(search, search.rules.length, ({ term }) =>
      new RuleFigure(search.derivations, search.rules).draw(term),
    );
  },
};
