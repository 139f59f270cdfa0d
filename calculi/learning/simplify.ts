/** The normal forms of a classical problem's subformulas, with proofs. They have no constant but under a modality. */

import {
  appended,
  type Budget,
  FALSE,
  holds,
  NONE,
  necessarily,
  type Problem,
  type ProofLog,
  Shape,
  SignedTree,
  subformulasOf,
  TRUE,
} from "../../src/toolkit.js";
import { ALWAYS, conjunction, NEVER } from "./forms.js";
import type { Grammar } from "./grammar.js";

/** A form that holds at just the same worlds, and the steps to it and back. */
export interface Replacement {
  readonly form: number;
  readonly forth: number;
  readonly back: number;
}

export class NormalForms {
  readonly tree: SignedTree;
  /** By signed subformula s: its normal form, and the step that proves "not s, or the form", or NONE. */
  readonly forms: number[];
  readonly bridges: number[];
  /** The step that proves ALWAYS. */
  private readonly always: number;

  /** `replace` is shown each form, after those of its parts. */
  constructor(
    readonly problem: Problem,
    readonly grammar: Grammar,
    readonly log: ProofLog,
    budget: Budget,
    private readonly replace?: (form: number) => Replacement | undefined,
  ) {
    const tree = new SignedTree(problem.table, false);
    this.tree = tree;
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

  /** The forms of what the root must have, and then of the axioms. */
  roots(asked: readonly number[]): number[] {
    return appended(asked, this.problem.axioms.map(holds)).map((signed) => this.forms[signed]);
  }

  /** Records the form of s and of its opposite, given the hints for each direction. */
  private set(signed: number, given: number, forth: number[], back: number[]): void {
    const replacement = this.replace?.(given);
    const form = replacement ? replacement.form : given;
    if (replacement) {
      forth.push(replacement.forth);
      back.unshift(replacement.back);
    }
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
    const form = trivial === NONE ? conjunction(tree.table, x, y) : trivial;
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
    const isStanding = serial && transitive && euclidean;
    if (!(reflexive || isStanding) || !isStable || tree.modality(x) !== modality) return undefined;
    const spread = (modal: number, around: number): number =>
      log.infer("frame", tree.first(x) >> 1, [modal ^ 1, around]);
    if (reflexive) return { forth: [down()], back: [spread(x, boxed)] };
    // If x failed here, it would fail at every successor, and there is one.
    const [opposite, blind] = [x ^ 1, NEVER].map((body) => necessarily(tree.table, modality, body));
    const clash = log.infer("K", blind >> 1, [boxed ^ 1, opposite ^ 1, blind], log.cut([x, x ^ 1], []));
    return {
      forth: [spread(x ^ 1, opposite), clash, log.infer("serial", blind >> 1, [blind ^ 1])],
      back: [spread(x, boxed)],
    };
  }
}

function trivialConjunction(x: number, y: number): number {
  if (x === NEVER || y === NEVER || x === (y ^ 1)) return NEVER;
  if (x === ALWAYS) return y;
  return y === ALWAYS || x === y ? x : NONE;
}
