/** What both kinds of lemma lists share: the order of the lemmas, cut, counting, and the connectives' definitions. */

import type { Budget } from "../../core/budget.js";
import type { Problem } from "../../core/calculus.js";
import { systemOf } from "../../core/logics.js";
import { fails, holds } from "../../core/signed.js";
import { Kind } from "../../core/table.js";
import { ensure, type Fields, index, list, Refusal, record } from "../refusal.js";
import { count } from "../rules/count.js";
import { type Sequent, within } from "../sequent.js";
import type { Needs } from "../used.js";
import { zeros } from "../zeros.js";

export abstract class LemmaChecker {
  protected readonly budget: Budget;
  private axioms: Set<number> | undefined = undefined;
  private readonly usedAxioms: number[] = [];
  protected readonly proved: Sequent[] = [];
  /** By signed item: one more than the number of the last cut that assumed or derived it. */
  private readonly stamps: Int32Array;

  /** `items` gives the item of each row that a lemma can name. Equal items have equal numbers. */
  constructor(
    protected readonly problem: Problem,
    private readonly items: readonly number[],
  ) {
    this.budget = problem.table.budget;
    this.stamps = zeros(2 * items.reduce((most, item) => Math.max(most, item + 1), 0), this.budget);
  }

  /** Refuses a lemma that does not follow by its rule, which is neither cut nor count. */
  protected abstract rule(lemma: Fields, sequent: Sequent): void;

  /** The premises hold only here, so they stand on the left of the last lemma, and nowhere else. */
  check(lemmas: unknown, atRoot: (signed: number) => number): Needs {
    const { proved } = this;
    const { premises, formula } = this.problem;
    const asked = premises.map((premise) => atRoot(holds(premise)));
    asked.push(atRoot(fails(formula)));
    for (const given of list(lemmas, "the proof's lemmas")) {
      try {
        const lemma = record(given, "it");
        const [left, right] = [list(lemma.left, "left"), list(lemma.right, "right")];
        this.budget.expect(16 * (20 + left.length + right.length));
        const sequent = new Array<number>(left.length + right.length);
        for (let i = 0; i < left.length; i++) sequent[i] = holds(this.item(left[i]));
        for (let i = 0; i < right.length; i++) sequent[left.length + i] = fails(this.item(right[i]));
        if (lemma.rule === "cut") this.cut(sequent, list(lemma.from ?? [], "from"));
        else if (lemma.rule === "count") this.count(sequent, lemma);
        else this.rule(lemma, sequent);
        proved.push(sequent);
      } catch (error) {
        throw error instanceof Refusal ? new Refusal(`lemma ${proved.length}: ${error.message}`) : error;
      }
    }
    ensure(proved.length > 0, "the proof has no lemmas");
    ensure(
      within(proved[proved.length - 1], asked),
      "the last lemma is not the formula that was asked, from its premises",
    );
    const last = premises.length > 0 ? new Set(proved[proved.length - 1]) : undefined;
    return { premises: premises.filter((_, at) => last?.has(asked[at])), axioms: this.usedAxioms };
  }

  protected item(row: unknown, name: string = "a formula"): number {
    return this.items[index(row, this.items.length, name)];
  }

  protected earlier(lemma: unknown): Sequent {
    const sequent = this.proved[index(lemma, this.proved.length, "an earlier lemma")];
    this.budget.work(1 + sequent.length);
    return sequent;
  }

  /** Is the formula an axiom of the problem? If so, the proof uses it. */
  protected takeAxiom(formula: number): boolean {
    this.axioms ??= new Set(this.problem.axioms);
    return this.axioms.has(formula) && this.usedAxioms.push(formula) > 0;
  }

  /**
   * Unit propagation, which is a chain of cuts. Suppose a world refutes the sequent. An earlier lemma that
   * it refutes in all but one formula settles that formula; one that it refutes whole ends the argument.
   */
  private cut(sequent: Sequent, from: readonly unknown[]): void {
    const { stamps } = this;
    const stamp = this.proved.length + 1;
    for (const signed of sequent) {
      if (stamps[signed ^ 1] === stamp) return;
      stamps[signed] = stamp;
    }
    for (let i = 0; i < from.length; i++) {
      const premise = this.earlier(from[i]);
      let open = -1;
      let settled = false;
      let several = false;
      for (let j = 0; j < premise.length; j++) {
        const signed = premise[j];
        if (stamps[signed] === stamp || signed === open) continue;
        settled ||= stamps[signed ^ 1] === stamp || signed === (open ^ 1);
        several = open >= 0;
        open = signed;
      }
      if (open < 0) return;
      if (settled) continue;
      ensure(!several, "a premise of the cut leaves two formulas open");
      stamps[open ^ 1] = stamp;
    }
    throw new Refusal("it does not follow from its premises by cut");
  }

  private count(sequent: Sequent, { from, groups }: Fields): void {
    const { budget } = this;
    const premises = Array.from(list(from, "from"), (lemma) => this.earlier(lemma));
    budget.temporarily(() =>
      count(sequent, premises, list(groups, "groups"), (row) => this.item(row), budget),
    );
  }

  /** The sequents that give the main connective of a formula its meaning. */
  protected definitions(formula: number): Sequent[] {
    const { table, logic } = this.problem;
    const [onLeft, onRight] = [holds(formula), fails(formula)];
    const [a, b] = [table.left[formula], table.right[formula]];
    const isReflexive = (): boolean => systemOf(logic, table.modalityNames[b])?.reflexive === true;
    // biome-ignore format: one sequent a line
    switch (table.kind[formula]) {
      case Kind.False: return logic.minimal ? [] : [[onLeft]];                  // ⊥ ⊢
      case Kind.True: return [[onRight]];                                       // ⊢ ⊤
      case Kind.And: return [
        [onLeft, fails(a)],                                                     // A ∧ B ⊢ A
        [onLeft, fails(b)],                                                     // A ∧ B ⊢ B
        [holds(a), holds(b), onRight]];                                         // A, B ⊢ A ∧ B
      case Kind.Or: return [
        [onLeft, fails(a), fails(b)],                                           // A ∨ B ⊢ A, B
        [holds(a), onRight],                                                    // A ⊢ A ∨ B
        [holds(b), onRight]];                                                   // B ⊢ A ∨ B
      case Kind.Implies: return [
        [onLeft, holds(a), fails(b)],                                           // A ⊃ B, A ⊢ B
        [holds(b), onRight],                                                    // B ⊢ A ⊃ B
        ...(logic.constructive ? [] : [[fails(a), onRight]])];                  // ⊢ A, A ⊃ B
      case Kind.Box: return isReflexive() ? [[onLeft, fails(a)]] : [];          // □A ⊢ A
      case Kind.Diamond: return isReflexive() ? [[holds(a), onRight]] : [];     // A ⊢ ◇A
      default: return [];
    }
  }
}
