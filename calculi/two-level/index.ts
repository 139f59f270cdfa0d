/**
 * Focusing on two levels (Schwartzentruber, section 3.3, without quantifiers), for the contextual fragment:
 *
 *   inner   A ::= p | A ⊃ A          outer   τ ::= [A, …, A ⊢ p] | p | τ ⊃ τ
 *
 * The outer level inverts on the right and unboxes its hypotheses into Δ. Then it changes level, or focuses
 * on an outer hypothesis, which ends at the goal's atom or blurs at its box. The inner level builds uniform proofs
 * from the box's own hypotheses and Δ. Premises are outer formulas, and axioms inner ones.
 *
 * An outer atom stands for one of the source's recursive types, which share no name with the inner level. Here one
 * may, and then means what it does in IS4: an outer goal can focus in Δ too.
 */

import {
  BackwardSearch,
  type Bits,
  type Calculus,
  type Derivation,
  Derivations,
  Kind,
  outcomeOf,
  PLAIN_MODALITY_ONLY,
  type Problem,
  type Search,
  systemOf,
} from "../../src/toolkit.js";
import { TwoLevelFigure } from "./figure.js";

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

  /** On the inner level no hypothesis ends in a box, so only the focus on an atom is left. */
  protected *stable(context: Bits, goal: number): Search {
    const { targets, derivations } = this;
    const usable = this.contexts.members(context).filter((each) => this.closes(targets[each], context, goal));
    const boxes = usable.filter((each) => derivations.table.kind[targets[each]] === Kind.Box);
    const boxed = boxes.find((each) => targets[each] === each);
    if (boxed !== undefined) return yield this.trunks(derivations.hypothesis(boxed), context, goal);
    const found = yield derivations.table.kind[goal] === Kind.Box
      ? this.introduce(context, goal)
      : this.focus(
          usable.filter((each) => targets[each] === goal),
          context,
        );
    if (found) return found;
    // Blurring only adds to Δ, so the first box that can be reached is as good as any.
    const box = yield this.focus(boxes, context);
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

/** An inner formula is an outer one too. */
function inFragment(problem: Problem): boolean {
  const { table, logic, formula, premises, axioms } = problem;
  const [NEITHER, OUTER, INNER] = [0, 1, 2];
  const levels: number[] = [];
  for (let part = 0; part < table.size; part++) {
    const [kind, left] = [table.kind[part], levels[table.left[part]]];
    if (kind === Kind.Atom) levels.push(INNER);
    else if (kind === Kind.Implies) levels.push(Math.min(left, levels[table.right[part]]));
    else levels.push(kind === Kind.Box && left === INNER ? OUTER : NEITHER);
  }
  return (
    PLAIN_MODALITY_ONLY.supports(problem) &&
    systemOf(logic)?.keeps === "boxes" &&
    [formula, ...premises].every((outer) => levels[outer] >= OUTER) &&
    axioms.every((inner) => levels[inner] === INNER)
  );
}

export const twoLevel: Calculus = {
  name: "two-level",
  summary: "focuses on two levels, for IS4's implications between atoms and contextual boxes [A, B |- p]",
  ...PLAIN_MODALITY_ONLY,
  supports: inFragment,
  search(problem, budget) {
    const derivations = new Derivations(problem, budget);
    return outcomeOf(new TwoLevel(derivations), derivations.ruleInstances(), ({ term }) =>
      new TwoLevelFigure(derivations).draw(term),
    );
  },
};
