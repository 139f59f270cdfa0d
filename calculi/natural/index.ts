/**
 * Bidirectional search for normal natural deductions (Heilala and Pientka, section 8). It has two
 * judgements: C↑, "C has a normal proof", and A↓, "A can be extracted from a hypothesis".
 *
 *    P↓       ⊥↓       A ∨ B↓   A ⊢ C↑   B ⊢ C↑
 *   ──── ↑↓  ──── ⊥E  ────────────────────────── ∨E    and likewise □E and ◇E
 *    P↑       C↑                  C↑
 *
 * The search picks an introduction or one of these reversing rules, and then any derived rule that gives the
 * major premise. So it is the extraction that is withdrawn on its twigs, whichever rule is tried for it, and
 * a deduction grows upward from the reversing rule: the last twig comes first.
 */

import {
  ANY_MODALITIES,
  type Bits,
  BookkeepingSearch,
  type Calculus,
  Derivations,
  Groups,
  Kind,
  LATE,
  outcomeOf,
  type Search,
} from "../../src/toolkit.js";
import { NaturalFigure } from "./figure.js";

class Natural extends BookkeepingSearch {
  private readonly byHead = Groups.of(
    this.rules.toSorted((a, b) => this.rank(a) - this.rank(b)),
    ({ head }) => head,
  );
  /** The major premises of eliminations, those that can be had without a twig first. */
  private readonly majors = [...this.byHead.keys()].filter(
    (head) => this.derivations.table.kind[head] !== Kind.Atom,
  );

  protected *stable(context: Bits, goal: number): Search {
    const isAtom = this.derivations.table.kind[goal] === Kind.Atom;
    const heads = (isAtom ? [goal, ...this.majors] : this.majors).filter((head) =>
      this.closes(head, context, goal),
    );
    for (const late of [false, true]) {
      const introduced = late ? yield this.introduce(context, goal) : undefined;
      if (introduced) return introduced;
      for (const head of heads) {
        const rules = this.byHead.get(head);
        this.derivations.budget.work(5 + 5 * rules.length);
        const ready = rules.some(
          (rule) =>
            (late || (rule.twigs.length === 0 && this.rank(rule) < LATE)) && this.isAvailable(rule, context),
        );
        const major = ready
          ? yield this.withdrawing(head, context, this.extraction(head, context))
          : undefined;
        if (!major) continue;
        const found = yield this.trunks(major, context, goal);
        if (found || this.isInvertible(head)) return found;
      }
    }
    return undefined;
  }

  /** head↓ */
  private *extraction(head: number, context: Bits): Search {
    for (const rule of this.byHead.get(head)) {
      if (!this.isAvailable(rule, context)) continue;
      const found = yield this.twigs(rule, rule.twigs.toReversed(), context);
      if (found) return found;
    }
    return undefined;
  }
}

export const natural: Calculus = {
  name: "natural",
  summary: "searches backward for a normal natural deduction, with derived rules for the extractions",
  ...ANY_MODALITIES,
  search(problem, budget) {
    const search = new Natural(new Derivations(problem, budget));
    return outcomeOf(search, search.rules.length, ({ term }) =>
      new NaturalFigure(search.derivations, search.rules).draw(term),
    );
  },
};
