/**
 * IPC, IS4 and PLL. A world passes its hypotheses to a later world, and its lasting ones to an accessible
 * one: the boxes in IS4, all of them in PLL.
 *
 *   a world in which              demands one with            unless it relies on   lemma
 *   A ⊃ B fails                   its hypotheses, A, not B    A and not B           ⊃R
 *   □A fails                      the lasting ones, not A     not A                 □R
 *   ◇A holds and ◇C fails         the lasting ones, A, not ◇C A                     ◇L
 */

import {
  type Budget,
  type Core,
  type Countermodel,
  estimateCosts,
  type FormulaTable,
  holds,
  isLax,
  isModal,
  Kind,
  type Problem,
  type ProofLog,
  Shape,
  SignedTree,
} from "../../src/toolkit.js";
import { BY_ACCESS, BY_ORDER, birelationalModel } from "./birelational.js";
import type { WorldBuilder } from "./builder.js";
import { Encoding } from "./encoding.js";
import { askedOf } from "./forms.js";
import type { Demand, Semantics } from "./search.js";
import type { World } from "./worlds.js";

/** Is it □□A or ◇◇A? Those are □A and ◇A, and make no demands of their own. */
const isDoubled = ({ kind, left }: FormulaTable, formula: number): boolean =>
  isModal(kind[formula]) && kind[left[formula]] === kind[formula];

/** A demand's label is BY_ORDER, BY_ACCESS, or the literal of the failing diamond. */
export class Constructive implements Semantics<Demand> {
  readonly encoding: Encoding;
  readonly assumptions: readonly number[];
  private readonly lax: boolean;
  /** By literal: the kind of its formula. A doubled box or diamond is just its body, and counts as a conjunction. */
  private readonly kinds: Kind[];

  constructor(
    problem: Problem,
    private readonly log: ProofLog,
    private readonly budget: Budget,
  ) {
    const { table } = problem;
    const tree = new SignedTree(table, true);
    const asked = askedOf(problem);
    const roots = problem.axioms.length > 0 ? asked.concat(problem.axioms.map(holds)) : asked;
    const encoding = new Encoding(tree, roots, estimateCosts(tree), log, budget);
    this.encoding = encoding;
    this.lax = isLax(problem.logic);
    this.assumptions = asked.map((signed) => encoding.literal(signed));
    for (const axiom of problem.axioms) {
      encoding.addGlobal(holds(axiom), log.infer("axiom", axiom, [holds(axiom)]));
    }
    encoding.run((literal, signed, shape) => {
      const first = encoding.assumable(tree.first(signed));
      if (shape === Shape.Pi && isDoubled(table, signed >> 1)) {
        const [body, rule] = [tree.first(signed), signed & 1 ? "box-right" : "diamond-left"] as const;
        encoding.addClause(
          [literal ^ 1, first],
          log.infer(rule, signed >> 1, [signed ^ 1, body], log.cut([body, body ^ 1], [])),
        );
        encoding.oblige(literal, [first]);
      } else if (shape === Shape.Pi) encoding.shortcuts[literal] = [first];
      else if (shape === Shape.Nu) {
        encoding.remembered[literal] = true;
        encoding.addClause([literal ^ 1, first], log.define(signed ^ 1, tree.first(signed)));
        encoding.oblige(literal, [first]);
      } else {
        const second = encoding.assumable(tree.second(signed));
        encoding.addClause([literal ^ 1, second], log.define(signed ^ 1, tree.second(signed)));
        encoding.shortcuts[literal] = [first, second];
      }
    });
    this.kinds = encoding.meanings.map((signed) =>
      isDoubled(table, signed >> 1) ? Kind.And : table.kind[signed >> 1],
    );
    for (let hypothesis = 0; hypothesis < this.kinds.length; hypothesis += 2) {
      encoding.remembered[hypothesis] = true;
    }
  }

  demands({ literals, size, relied }: WorldBuilder): Demand[] {
    const { kinds } = this;
    const demands: Demand[] = [];
    const hypotheses: number[] = [];
    const lasting: number[] = this.lax ? hypotheses : [];
    const trueDiamonds: number[] = [];
    const falseDiamonds: number[] = [];
    for (let i = 0; i < size; i++) {
      const literal = literals[i];
      const kind = kinds[literal];
      if ((literal & 1) === 0) {
        hypotheses.push(literal);
        if (kind === Kind.Box) lasting.push(literal);
      } else if (kind === Kind.Diamond) falseDiamonds.push(literal);
      const own = this.encoding.shortcuts[literal];
      if (own === undefined || own.every((part) => relied[part] !== 0)) continue;
      if (kind === Kind.Implies) demands.push({ kept: hypotheses, own, cause: literal, label: BY_ORDER });
      else if (kind === Kind.Box) demands.push({ kept: lasting, own, cause: literal, label: BY_ACCESS });
      else trueDiamonds.push(literal);
    }
    for (const cause of trueDiamonds) {
      this.budget.work(20 * falseDiamonds.length);
      const body = this.encoding.shortcuts[cause] as number[];
      for (const goal of falseDiamonds)
        demands.push({ kept: lasting, own: [body[0], goal], cause, label: goal });
    }
    return demands;
  }

  /**
   *    K, A ⊢ B            K ⊢ A            K, A ⊢ ◇C
   *  ─────────── ⊃R     ──────── □R      ──────────── ◇L    K is what the core has of the kept literals.
   *   K ⊢ A ⊃ B           K ⊢ □A           K, ◇A ⊢ ◇C
   */
  lemma({ own, cause, label }: Demand, core: Core): { clause: number[]; step: number } {
    const { meanings } = this.encoding;
    const clause = core.literals.filter((literal) => !own.includes(literal)).map((literal) => literal ^ 1);
    clause.push(cause ^ 1);
    if (label >= 0) clause.push(label ^ 1);
    const rule = label === BY_ORDER ? "implies-right" : label === BY_ACCESS ? "box-right" : "diamond-left";
    const sequent = clause.map((literal) => meanings[literal]);
    return { clause, step: this.log.infer(rule, meanings[cause] >> 1, sequent, core.step) };
  }

  conclude(core: Core): number {
    return core.step;
  }

  countermodel(root: World): Countermodel {
    return birelationalModel(root, this.encoding, this.kinds, this.budget);
  }
}
