/**
 * The moves of a sequent calculus, for a list of lemmas that the kernel has accepted. Its modal rules are either the
 * textbook's, wherever they apply, or just those uses of them that the list has. The second way cannot fail.
 */

import type { LemmaProof } from "../../core/evidence.js";
import type { LogicRule } from "../../core/logics.js";
import { fails, holds, keyOf } from "../../core/signed.js";
import { FALSE, isModal, Kind } from "../../core/table.js";
import { Groups } from "../../search/groups.js";
import { branchesOf, sideOf } from "../connectives.js";
import { frameAxiomName } from "../names.js";
import {
  type Branch,
  cutOn,
  file,
  type Ground,
  type Move,
  type Moves,
  type Refutation,
  refutationBy,
  refute,
} from "../refutation.js";
import { givenName, type Theorem } from "../theorem.js";
import { ModalRules } from "./modal.js";

/** So many lemmas that do not apply yet are tried for a cut. */
const MOST_CUTS = 6;

export class SequentSearch implements Moves {
  readonly given: Move[] = [];
  private readonly byNeed = new Groups<Move>();
  private readonly own = new Map<number, Move[]>();
  private readonly lemmas = new Map<string, readonly number[]>();
  /** By sequent. One that is still being searched has nothing, so the search does not go round in circles. */
  private readonly derived = new Map<string, Refutation | undefined>();
  private readonly depth = { levels: 0 };
  private readonly modal: ModalRules;

  /** `formulas` has the problem's formula for each row of the proof's table. */
  constructor(
    private readonly problem: Theorem,
    proof: LemmaProof,
    formulas: readonly number[],
    private readonly follows: boolean,
    private readonly width: number,
  ) {
    this.modal = new ModalRules(problem, (items) => this.derive(items));
    for (const axiom of problem.axioms)
      this.addAxiom({ rule: "axiom", items: [fails(axiom)], formula: axiom }, () =>
        givenName(problem, "axioms", axiom),
      );
    for (const { rule, left, right, formula: row } of proof.lemmas) {
      problem.table.budget.work(100);
      if (!problem.logic.rules.includes(rule as LogicRule) || rule === "unfold") continue;
      const formula = formulas[row as number];
      const items = [
        ...left.map((each) => holds(formulas[each])),
        ...right.map((each) => fails(formulas[each])),
      ];
      if (rule === "frame") {
        if (follows || !this.modal.covers(items))
          this.addAxiom({ rule, items, formula }, () => `by ${frameAxiomName(problem, items, formula)}`);
      } else if (rule === "serial")
        this.addAxiom({ rule, items: [holds(formula)], formula }, () => "by D (serial)");
      else if (rule === "scheme")
        this.addAxiom({ rule, items: [fails(formula)], formula }, () => `axiom of ${problem.logic.name}`);
      else if (follows) this.addLemma(this.modal.infer(rule as LogicRule, [...new Set(items)], formula));
    }
  }

  derive(items: readonly number[]): Refutation | undefined {
    const key = keyOf(items);
    if (!this.derived.has(key)) {
      this.derived.set(key, undefined);
      this.derived.set(key, refute(items, this, this.width, this.problem.table.budget, this.depth));
    }
    return this.derived.get(key);
  }

  needing(item: number): readonly Move[] {
    if (!this.own.has(item)) this.own.set(item, [...this.logical(item), ...this.modal.needing(item)]);
    return [...(this.own.get(item) as Move[]), ...this.byNeed.get(item)];
  }

  further(branch: Branch): Move[] {
    if (!this.follows) return this.modal.further([...branch.keys()]);
    this.problem.table.budget.work(30 * this.lemmas.size);
    const lacking = [...this.lemmas.values()]
      .filter((items) => !items.some((item) => branch.has(item ^ 1)))
      .map((items) => items.filter((item) => !branch.has(item)))
      .sort((one, other) => one.length - other.length);
    return [...new Set(lacking.slice(0, MOST_CUTS).map(([item]) => item))].map(cutOn);
  }

  private logical(item: number): Move[] {
    const { table } = this.problem;
    const identity = { rule: "identity", needs: [item, item ^ 1], branches: [] };
    const [formula, branches] = [item >> 1, branchesOf(this.problem, item)];
    table.budget.work(200);
    if (!branches) return [identity];
    const clause = (added: readonly number[]): Ground => ({
      rule: "definition",
      items: [item, ...added.map((each) => each ^ 1)],
      formula,
    });
    const isNegation =
      item === holds(formula) && table.kind[formula] === Kind.Implies && branches.length === 1;
    const grounds: Ground[] = isNegation
      ? [
          { rule: "definition", items: [holds(FALSE)], formula: FALSE },
          clause([...branches[0], holds(FALSE)]),
        ]
      : branches.length === 1
        ? branches[0].map((added) => clause([added]))
        : [clause(branches.flat())];
    return [identity, { rule: sideOf(table, item), needs: [item], branches, grounds }];
  }

  /** Its name is worked out only if it is shown. */
  private addAxiom(ground: Ground, name: () => string): void {
    const { table } = this.problem;
    const axiom = ground.rule === "axiom" ? ground.formula : undefined;
    this.addClause(ground.items, (needs, branches) => ({
      get rule(): string {
        const isOwn = ground.rule === "frame" && needs.length === 1 && isModal(table.kind[needs[0] >> 1]);
        return isOwn ? `${sideOf(table, needs[0])} ${name()}` : name();
      },
      needs,
      branches,
      grounds: [ground],
      axiom,
    }));
  }

  private addLemma(move: Move | undefined): void {
    if (!move) return;
    const lemma = refutationBy(move);
    this.addClause(move.needs, (needs, branches) =>
      branches.length === 0 ? move : { rule: "cut", needs, branches, apart: [lemma], grounds: [lemma] },
    );
  }

  /** A sequent closes a branch that has all its items, and settles the last where there is only one to go. */
  private addClause(
    items: readonly number[],
    by: (needs: readonly number[], branches: number[][]) => Move,
  ): void {
    const key = keyOf(items);
    if (this.lemmas.has(key)) return;
    this.lemmas.set(key, items);
    this.problem.table.budget.work(50 * items.length ** 2);
    const settling = items.map((last) =>
      by(
        items.filter((item) => item !== last),
        [[last ^ 1]],
      ),
    );
    for (const move of [by(items, []), ...settling]) {
      if (move.needs.length === 0) this.given.push(move);
      else file(move, this.byNeed);
    }
  }
}
