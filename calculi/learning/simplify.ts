/**
 * Classical normal forms, with proofs.
 *
 * A normal form is a signed formula with no negation inside, and no constant but under a modality. The
 * signs of the parts choose the connective, and the parts are ordered, so formulas that differ only by
 * De Morgan's laws, duality or commutation get one form, and so one variable:
 *
 *   A and B: A ∧ B holds     not A and not B: A ∨ B fails     A and not B: A ⊃ B fails
 */

import {
  appended,
  type Budget,
  FALSE,
  fails,
  holds,
  Kind,
  NONE,
  necessarily,
  type Problem,
  type ProofLog,
  Shape,
  type SignedTree,
  subformulasOf,
  TRUE,
} from "../../src/toolkit.js";
import type { Grammar } from "./grammar.js";

const ALWAYS = fails(FALSE);
const NEVER = holds(FALSE);

export class NormalForms {
  /** By signed subformula s: its normal form, and the step that proves "not s, or the form", or NONE. */
  readonly forms: number[];
  readonly bridges: number[];
  /** The step that proves ALWAYS. */
  private readonly always: number;

  constructor(
    private readonly problem: Problem,
    private readonly grammar: Grammar,
    private readonly tree: SignedTree,
    private readonly log: ProofLog,
    budget: Budget,
  ) {
    const half = problem.table.column(NONE);
    problem.table.budget.expect(32 * half.length);
    this.forms = appended(half, half);
    this.bridges = this.forms.slice();
    this.always = log.define(ALWAYS);
    for (const formula of subformulasOf(problem)) {
      budget.work(100);
      const signed = holds(formula);
      const shape = tree.shape(signed);
      if (shape === Shape.Alpha || shape === Shape.Beta)
        this.junction(signed ^ (shape === Shape.Beta ? 1 : 0));
      else if (shape !== Shape.Leaf) this.necessity(signed ^ (shape === Shape.Pi ? 1 : 0));
      else if (formula === TRUE) this.set(signed, ALWAYS, [this.always], [log.define(signed)]);
      else this.set(signed, signed, [], []);
    }
  }

  /** Records the form of s and of its opposite, given the hints for each direction. */
  private set(signed: number, form: number, forth: number[], back: number[]): void {
    this.forms[signed] = form;
    this.forms[signed ^ 1] = form ^ 1;
    if (form === signed) return;
    this.bridges[signed] = this.log.cut([signed ^ 1, form], forth);
    this.bridges[signed ^ 1] = this.log.cut([signed, form ^ 1], back);
  }

  private junction(alpha: number): void {
    const { tree, log, bridges } = this;
    const first = tree.first(alpha);
    const second = tree.second(alpha);
    const x = this.forms[first];
    const y = this.forms[second];
    const trivial = trivialConjunction(x, y);
    const form = trivial === NONE ? this.conjunction(x, y) : trivial;
    if (form === alpha) {
      this.set(alpha, form, [], []);
      return;
    }
    const constant = x >> 1 === FALSE || y >> 1 === FALSE || form === NEVER ? this.always : NONE;
    const forth = [constant, log.define(alpha ^ 1, first), log.define(alpha ^ 1, second)];
    forth.push(bridges[first], bridges[second]);
    const back = [constant];
    if (trivial === NONE) {
      forth.push(log.define(form, x ^ 1, y ^ 1));
      back.push(log.define(form ^ 1, x), log.define(form ^ 1, y));
    }
    back.push(bridges[first ^ 1], bridges[second ^ 1], log.define(alpha, first ^ 1, second ^ 1));
    this.set(alpha, form, forth, back);
  }

  private conjunction(x: number, y: number): number {
    const { table } = this.problem;
    if ((x & 1) !== (y & 1)) {
      return fails(
        x & 1 ? table.make(Kind.Implies, y >> 1, x >> 1) : table.make(Kind.Implies, x >> 1, y >> 1),
      );
    }
    const sign = x & 1;
    return 2 * table.make(sign ? Kind.Or : Kind.And, Math.min(x, y) >> 1, Math.max(x, y) >> 1) + sign;
  }

  private necessity(nu: number): void {
    const { tree, log, bridges } = this;
    const modality = tree.modality(nu);
    const body = tree.first(nu);
    const x = this.forms[body];
    const boxed = necessarily(tree.table, modality, x);
    const forth = boxed === nu ? NONE : log.infer("K", boxed >> 1, [nu ^ 1, boxed], bridges[body]);
    const back = boxed === nu ? NONE : log.infer("K", nu >> 1, [nu, boxed ^ 1], bridges[body ^ 1]);
    const collapse = this.collapse(modality, x, boxed);
    if (collapse) this.set(nu, x, [forth, ...collapse.forth], [...collapse.back, back]);
    else this.set(nu, boxed, [forth], [back]);
  }

  /** If the logic makes "necessarily x" the same as x: the hints from it to x, and from x to it. */
  private collapse(
    modality: number,
    x: number,
    boxed: number,
  ): { forth: number[]; back: number[] } | undefined {
    const { tree, log, always } = this;
    if (x === ALWAYS) return { forth: [always], back: [log.infer("K", boxed >> 1, [boxed], always)] };
    const { serial, reflexive, transitive, euclidean } = this.grammar.traits(modality);
    const down = (): number => log.infer("frame", x >> 1, [boxed ^ 1, x]);
    if (x === NEVER && (serial || reflexive)) {
      return { forth: [reflexive ? down() : log.infer("serial", boxed >> 1, [boxed ^ 1])], back: [always] };
    }
    const shape = tree.shape(x);
    const isStable = shape === Shape.Nu ? transitive : shape === Shape.Pi && euclidean;
    if (!reflexive || !isStable || tree.modality(x) !== modality) return undefined;
    return { forth: [down()], back: [log.infer("frame", tree.first(x) >> 1, [x ^ 1, boxed])] };
  }
}

function trivialConjunction(x: number, y: number): number {
  if (x === NEVER || y === NEVER || x === (y ^ 1)) return NEVER;
  if (x === ALWAYS) return y;
  return y === ALWAYS || x === y ? x : NONE;
}
