/**
 * The lemmas behind the root's empty clause. A clause holds only where the layer's sure formulas do, so each lemma has
 * one more formula on its left: the *context*, a conjunction of those that the proof needs from outside the layer.
 */

import {
  type Budget,
  holds,
  inOrder,
  isAbsurd,
  type Layer,
  type Layers,
  necessarily,
  type Proof,
  ProofLog,
  Shape,
  SignedTree,
} from "../../../src/toolkit.js";
import { lemmaProof } from "../attempt.js";
import { ALWAYS, conjunction } from "../forms.js";
import type { Clause } from "./resolution.js";

export function refutation(layers: Layers, all: readonly Layer[], empty: Clause, budget: Budget): Proof {
  return new Refutation(layers, all, budget).prove(empty);
}

interface Context {
  /** What it needs from outside, each with the box above that sends it. The root's have themselves. */
  readonly entries: Map<number, number>;
  /** The sure formulas that are needed, and in the end the step that gives each from the context. */
  readonly steps: Map<number, number>;
  /** The conjunction, and the step from the entries to it. */
  formula: number;
  introduction: number;
}

class Refutation {
  private readonly log: ProofLog;
  private readonly tree: SignedTree;
  private readonly axioms: ReadonlySet<number>;
  private readonly contexts: Context[];
  private readonly senders = new Map<Layer, Map<number, number>>();
  private readonly descents = new Map<number, number>();

  constructor(
    private readonly layers: Layers,
    private readonly all: readonly Layer[],
    private readonly budget: Budget,
  ) {
    this.log = new ProofLog(true, budget);
    this.tree = new SignedTree(layers.problem.table, false);
    this.axioms = new Set(layers.problem.axioms.map(holds));
    this.contexts = all.map(() => ({
      entries: new Map(),
      steps: new Map(),
      formula: ALWAYS,
      introduction: 0,
    }));
  }

  prove(empty: Clause): Proof {
    const { log, contexts } = this;
    const clauses = inOrder([empty], ({ first, second }) => {
      this.budget.work(100);
      return second && first ? [first, second] : first ? [first] : [];
    });
    this.gather(clauses);
    for (const depth of contexts.keys()) this.build(depth);
    const steps = new Map<Clause | undefined, number>();
    for (const clause of clauses) {
      this.budget.work(100 + 20 * clause.literals.length);
      const [first, second] = [steps.get(clause.first), steps.get(clause.second)];
      if (first === undefined) steps.set(clause, this.own(clause));
      else
        steps.set(
          clause,
          log.cut(this.sequent(clause), second === undefined ? this.lifting(clause, first) : [first, second]),
        );
    }
    const denials = [...contexts[0].entries.keys()].map((entry) => entry ^ 1);
    const last = log.cut(denials, [contexts[0].introduction, steps.get(empty) as number]);
    return lemmaProof(this.tree.table, log, last, []);
  }

  private meaning({ depth }: Clause, literal: number): number {
    return this.all[depth].meanings[literal >> 1] ^ (literal & 1);
  }

  /** The formula of a clause that says only that it is sure. */
  private fact(clause: Clause): number | undefined {
    const { literals, first, depth } = clause;
    const signed = this.meaning(clause, literals[0]);
    return !first && literals.length === 1 && this.all[depth].sure.has(signed) ? signed : undefined;
  }

  /** Traces the sure formulas of the clauses back to the root. */
  private gather(clauses: readonly Clause[]): void {
    const { all, contexts } = this;
    const needs = clauses.flatMap((clause) =>
      this.fact(clause) === undefined ? [] : [[clause.depth, this.fact(clause) as number]],
    );
    for (const [depth, signed] of needs) {
      const { entries, steps } = contexts[depth];
      this.budget.work(100);
      if (steps.has(signed)) continue;
      steps.set(signed, 0);
      const whole = all[depth].sure.get(signed) as number;
      if (whole !== signed) needs.push([depth, whole]);
      else if (!this.axioms.has(signed)) {
        const box = depth === 0 ? signed : this.senderOf(all[depth], signed);
        entries.set(signed, box);
        if (depth > 0) needs.push([depth - 1, box]);
        if (depth > 0 && depth === all.length - 1 && all[depth].successors.size > 0) needs.push([depth, box]);
      }
    }
  }

  private senderOf(layer: Layer, entry: number): number {
    if (!this.senders.has(layer)) {
      this.budget.work(100 * layer.given.length);
      const pairs = layer.given.flatMap((box) => this.layers.sent(box).map((each) => [each, box] as const));
      this.senders.set(layer, new Map(pairs));
    }
    return this.senders.get(layer)?.get(entry) as number;
  }

  /** Makes a layer's context, and takes it apart again. */
  private build(depth: number): void {
    const { log, tree } = this;
    const context = this.contexts[depth];
    const { steps } = context;
    const entries = [...context.entries.keys()];
    const prefixes = [ALWAYS];
    const hints = [log.define(ALWAYS)];
    for (const entry of entries) {
      context.formula = conjunction(tree.table, context.formula, entry);
      hints.push(log.define(context.formula, prefixes[prefixes.length - 1] ^ 1, entry ^ 1));
      prefixes.push(context.formula);
    }
    const denial = context.formula ^ 1;
    context.introduction = log.cut([context.formula, ...entries.map((entry) => entry ^ 1)], hints);
    const part = (whole: number, step: number, signed: number): number =>
      log.cut([denial, signed], [step, this.definition([whole ^ 1, signed])]);
    let step = log.cut([denial, context.formula], []);
    for (let at = entries.length; at > 0; at--) {
      steps.set(entries[at - 1], part(prefixes[at], step, entries[at - 1]));
      step = part(prefixes[at], step, prefixes[at - 1]);
    }
    this.budget.work(20 * this.all[depth].sure.size);
    for (const [signed, whole] of steps.size > 0 ? this.all[depth].sure : []) {
      if (!steps.has(signed) || context.entries.has(signed)) continue;
      steps.set(
        signed,
        whole === signed
          ? log.infer("axiom", signed >> 1, [signed])
          : part(whole, steps.get(whole) as number, signed),
      );
    }
  }

  /** A flag stands for what its formula sends. */
  private sequent(clause: Clause): number[] {
    const { flags } = this.all[clause.depth];
    const sequent = [this.contexts[clause.depth].formula ^ 1];
    for (const literal of clause.literals) {
      if (literal >= 2 * flags.length) sequent.push(this.meaning(clause, literal));
      else for (const each of this.layers.sent(flags[literal >> 1])) sequent.push(each ^ 1);
    }
    return sequent;
  }

  private own(clause: Clause): number {
    const { literals, depth } = clause;
    const fact = this.fact(clause);
    if (fact !== undefined) return this.contexts[depth].steps.get(fact) as number;
    if (literals[0] < 2 * this.all[depth].flags.length) return this.log.cut(this.sequent(clause), []);
    return this.definition(literals.map((literal) => this.meaning(clause, literal)));
  }

  /** A clause that speaks for the negation of its first formula, or says that there is a successor. */
  private definition(clause: number[]): number {
    const { log, tree } = this;
    const owner = clause[0] ^ 1;
    if (clause.length === 1 && !isAbsurd(owner)) return log.infer("serial", owner >> 1, clause);
    if (tree.shape(owner) === Shape.Beta && clause.length === 2) {
      const options = [tree.first(owner), tree.second(owner)];
      const denials = options.filter(isAbsurd).map((absurd) => log.define(absurd ^ 1));
      return log.cut(clause, [...denials, log.define(clause[0], ...options)]);
    }
    if (tree.shape(owner) === Shape.Nu) return log.infer("frame", clause[1] >> 1, clause);
    return tree.shape(owner) === Shape.Pi
      ? log.infer("K", owner >> 1, clause, log.define(ALWAYS))
      : log.define(...clause);
  }

  /** The K rule, on a clause of the next layer, after the steps that give each of its boxes. */
  private lifting(clause: Clause, premise: number): number[] {
    const { log, tree, layers } = this;
    const below = (clause.first as Clause).depth;
    const modals = clause.literals.map((literal) => this.meaning(clause, literal) ^ 1);
    const diamond = modals.find((modal) => !layers.isBox(modal)) as number;
    const modality = tree.modality(diamond);
    const boxes = modals.filter((modal) => modal !== diamond);
    const hints = [this.descent(clause.depth, below, modality)];
    const sent = boxes.flatMap((box) => layers.sent(box).map((each) => this.boxed(box, each, hints)));
    sent.push(necessarily(tree.table, modality, this.contexts[below].formula), diamond);
    hints.push(
      log.infer(
        "K",
        diamond >> 1,
        sent.map((each) => each ^ 1),
        premise,
      ),
    );
    return hints;
  }

  /** "Necessarily" what the box sends. Adds the step from the box to that, if it takes one. */
  private boxed(box: number, sent: number, hints: number[]): number {
    if (sent !== box) return box;
    const twice = necessarily(this.tree.table, this.tree.modality(box), box);
    hints.push(this.log.infer("frame", this.tree.first(box) >> 1, [box ^ 1, twice]));
    return twice;
  }

  /** The step from a layer's context to "necessarily" that of its successors. */
  private descent(depth: number, below: number, modality: number): number {
    const { log, contexts, descents } = this;
    const key = modality * contexts.length + depth;
    if (!descents.has(key)) {
      const { entries, formula, introduction } = contexts[below];
      const goal = necessarily(this.tree.table, modality, formula);
      const hints = [...entries.values()].map((box) => contexts[depth].steps.get(box) as number);
      const denials = [...entries].map(([entry, box]) => this.boxed(box, entry, hints) ^ 1);
      hints.push(log.infer("K", goal >> 1, [goal, ...denials], introduction));
      descents.set(key, log.cut([contexts[depth].formula ^ 1, goal], hints));
    }
    return descents.get(key) as number;
  }
}
