/**
 * What both kinds of lemma lists share. A lemma is a sequent Γ ⊢ Δ: if all of Γ hold, one of Δ does. It is
 * handled as the signed items that would refute it, where Γ holds and Δ fails. Every rule allows more items
 * on either side of its conclusion, unless it says otherwise.
 */

import type { Budget } from "../../core/budget.js";
import type { Problem } from "../../core/calculus.js";
import { fails, holds } from "../../core/signed.js";
import { Kind } from "../../core/table.js";
import { ensure, type Fields, index, list, Refusal, record } from "../refusal.js";

export type Sequent = readonly number[];

/** The formulas among the premises and the axioms that a proof uses. */
export interface Used {
  readonly premises: readonly number[];
  readonly axioms: readonly number[];
}

export const isLeft = (signed: number): boolean => (signed & 1) === 0;

export function within(part: Sequent, whole: Sequent): boolean {
  if (part.length <= 4) return part.every((signed) => whole.includes(signed));
  const members = new Set(whole);
  return part.every((signed) => members.has(signed));
}

export abstract class LemmaChecker {
  readonly usedAxioms: number[] = [];
  private readonly proved: Sequent[] = [];
  /** By signed item: one more than the number of the last cut that assumed or derived it. */
  private readonly stamps: Int32Array;

  /** `items` gives the item of each row that a lemma can name. Equal items have equal numbers. */
  constructor(
    protected readonly problem: Problem,
    private readonly items: readonly number[],
    protected readonly budget: Budget,
  ) {
    this.stamps = budget.integers(2 * items.reduce((most, item) => Math.max(most, item + 1), 0));
  }

  /** Refuses a lemma that does not follow by its rule, which is neither cut nor count. */
  protected abstract rule(lemma: Fields, sequent: Sequent): void;

  /** The premises hold only here, so they stand on the left of the last lemma, and nowhere else. */
  check(lemmas: unknown, atRoot: (signed: number) => number): Used {
    const { proved } = this;
    const { premises, formula } = this.problem;
    const asked = [...premises.map(holds), fails(formula)].map(atRoot);
    for (const given of list(lemmas, "the proof's lemmas")) {
      try {
        const lemma = record(given, "it");
        const [left, right] = [list(lemma.left, "left"), list(lemma.right, "right")];
        const sequent = new Array<number>(left.length + right.length);
        for (let i = 0; i < left.length; i++) sequent[i] = holds(this.item(left[i]));
        for (let i = 0; i < right.length; i++) sequent[left.length + i] = fails(this.item(right[i]));
        this.budget.work(20 + sequent.length);
        if (lemma.rule === "cut") this.cut(sequent, list(lemma.from ?? [], "from"));
        else if (lemma.rule === "count")
          this.count(sequent, list(lemma.from, "from"), list(lemma.groups, "groups"));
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

  protected item(row: unknown): number {
    return this.items[index(row, this.items.length, "a formula")];
  }

  protected earlier(lemma: unknown): Sequent {
    return this.proved[index(lemma, this.proved.length, "an earlier lemma")];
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
      this.budget.work(premise.length);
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

  /**
   * The pigeonhole principle. Suppose a world refutes the sequent. The first premises are *demands*, one more
   * than there are groups, and each holds there by one of its other items, its *options*. Every option is in
   * a group, so two demands hold by options of one group. The other premises exclude each such pair.
   */
  private count(sequent: Sequent, from: readonly unknown[], groups: readonly unknown[]): void {
    const refuted = new Set(sequent);
    const rests = Array.from(
      from,
      (lemma) => new Set(this.earlier(lemma).filter((signed) => !refuted.has(signed))),
    );
    const demands = rests.slice(0, groups.length + 1);
    ensure(demands.length > groups.length, "it needs more demands than groups");
    const key = (items: number[]): string => `${[...new Set(items)].sort((a, b) => a - b)}`;
    const excluded = new Set(
      rests.slice(demands.length).map((rest) => key([...rest].map((signed) => signed ^ 1))),
    );
    const ungrouped = demands.map((options) => new Set(options));
    for (const group of groups) {
      const members: [demand: number, option: number][] = [];
      for (const member of list(group, "a group")) {
        const demand = index(list(member, "an option")[0], demands.length, "a demand");
        const item = this.item(list(member, "an option")[1]);
        for (const option of [holds(item), fails(item)].filter((signed) =>
          ungrouped[demand].delete(signed),
        )) {
          this.budget.work(50 * members.length);
          for (const [other, rival] of members) {
            const apart =
              option === (rival ^ 1) ||
              [[option, rival], [option], [rival], []].some((some) => excluded.has(key(some)));
            ensure(other === demand || apart, "two options of a group can both be had");
          }
          members.push([demand, option]);
        }
      }
    }
    ensure(
      ungrouped.every(({ size }) => size === 0),
      "an option of a demand is in no group",
    );
  }

  /** The sequents that give the main connective of a formula its meaning. */
  protected definitions(formula: number): Sequent[] {
    const { table, logic } = this.problem;
    const [onLeft, onRight] = [holds(formula), fails(formula)];
    const [a, b] = [table.left[formula], table.right[formula]];
    // biome-ignore format: one sequent a line
    switch (table.kind[formula]) {
      case Kind.False: return [[onLeft]];                                       // ⊥ ⊢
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
      case Kind.Box: return logic.constructive ? [[onLeft, fails(a)]] : [];     // □A ⊢ A
      case Kind.Diamond: return logic.constructive ? [[holds(a), onRight]] : []; // A ⊢ ◇A
      default: return [];
    }
  }
}
