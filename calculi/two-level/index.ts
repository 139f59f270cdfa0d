/**
 * Focusing on two levels (Schwartzentruber, section 3.3, without quantifiers), for the contextual fragment:
 *
 *   inner   A ::= p | A ⊃ A          outer   τ ::= [A, …, A ⊢ p] | τ ⊃ τ
 *
 * The outer level inverts on the right and unboxes its hypotheses into Δ. Then it changes level, or focuses
 * on an outer hypothesis and blurs at its box. The inner level builds uniform proofs from the box's own
 * hypotheses and Δ. Premises are outer formulas, and axioms inner ones.
 */

import {
  BackwardSearch,
  type Bits,
  type Calculus,
  type Derivation,
  Derivations,
  hasTerms,
  Kind,
  type Problem,
  type Search,
  systemOf,
} from "../../src/toolkit.js";

class TwoLevel extends BackwardSearch {
  /** By formula: the atom or the box that its implications end in. */
  private readonly targets: number[] = [];

  constructor(derivations: Derivations) {
    super(derivations, true);
    const { kind, right, size } = derivations.table;
    for (let formula = 0; formula < size; formula++) {
      this.targets.push(kind[formula] === Kind.Implies ? this.targets[right[formula]] : formula);
    }
  }

  protected stable(context: Bits, goal: number): Search {
    const hypotheses = this.contexts.members(context);
    const isOuter = this.derivations.table.kind[goal] === Kind.Box;
    const usable = hypotheses.filter((hypothesis) => {
      const target = this.targets[hypothesis];
      return this.closes(target, context, goal);
    });
    return isOuter ? this.outer(usable, context, goal) : this.focus(usable, context);
  }

  private *outer(usable: readonly number[], context: Bits, goal: number): Search {
    const boxed = usable.find((hypothesis) => this.targets[hypothesis] === hypothesis);
    if (boxed !== undefined) return yield this.trunks(this.derivations.hypothesis(boxed), context, goal);
    const onInnerLevel = yield this.introduce(context, goal);
    if (onInnerLevel) return onInnerLevel;
    // Blurring only adds to Δ, so the first box that can be reached is as good as any.
    const box = yield this.focus(usable, context);
    return box && (yield this.trunks(box, context, goal));
  }

  /** Focuses on each hypothesis in turn, until one reaches its target. */
  private *focus(usable: readonly number[], context: Bits): Search {
    const { derivations } = this;
    const { kind, left, right } = derivations.table;
    for (const hypothesis of usable) {
      let stoup: Derivation | undefined = derivations.hypothesis(hypothesis);
      while (stoup && kind[stoup.goal] === Kind.Implies) {
        derivations.budget.step();
        const argument: Derivation | undefined = yield this.sequent(context, left[stoup.goal]);
        stoup = argument && derivations.infer("apply", right[stoup.goal], stoup, argument);
      }
      if (stoup) return stoup;
    }
    return undefined;
  }
}

function inFragment({ table, logic, formula, premises, axioms }: Problem): boolean {
  const levels: ("inner" | "outer" | undefined)[] = [];
  for (let part = 0; part < table.size; part++) {
    const [kind, left] = [table.kind[part], levels[table.left[part]]];
    if (kind === Kind.Atom) levels.push("inner");
    else if (kind === Kind.Implies) levels.push(left === levels[table.right[part]] ? left : undefined);
    else levels.push(kind === Kind.Box && left === "inner" ? "outer" : undefined);
  }
  return (
    hasTerms(logic) &&
    systemOf(logic)?.keeps === "boxes" &&
    [formula, ...premises].every((outer) => levels[outer] === "outer") &&
    axioms.every((inner) => levels[inner] === "inner")
  );
}

export const twoLevel: Calculus = {
  name: "two-level",
  summary: "focuses on two levels, for IS4's implications between contextual boxes [A, B |- p]",
  supports: inFragment,
  decides: () => true,
  search(problem, budget) {
    const derivations = new Derivations(problem, budget);
    return derivations.outcome(new TwoLevel(derivations).run(), derivations.ruleInstances());
  },
};
