/**
 * The rules of MJ read downward: from derivations of the premises to one of the conclusion, with its term
 * and the hypotheses that it needs. Backward and forward search both put their proofs together here.
 *
 * A hypothesis has one variable for each of its places, wherever it is assumed, so a derivation can be used under any binders.
 */

import type { Budget } from "../../core/budget.js";
import type { Problem } from "../../core/calculus.js";
import type { TermRule } from "../../core/evidence.js";
import { isLax } from "../../core/logics.js";
import { isSubsumedIn } from "../../core/subsuming.js";
import { FALSE, type FormulaTable, isModal, Kind } from "../../core/table.js";
import { type Term, term, type Variable } from "../evidence/terms.js";
import type { DerivedRule } from "../tree/rules.js";
import { type Polarity, Sign, signsOf } from "../tree/signs.js";
import { extraction } from "../tree/threads.js";
import { type Bits, Contexts, sizeOf } from "./contexts.js";

export interface Derivation {
  readonly goal: number;
  readonly needs: Bits;
  readonly term: Term;
}

/** A derivation of Δ; Γ ▷ A ⊢ C: it lacks only a term for the formula in the stoup. */
export interface Focused {
  readonly goal: number;
  readonly needs: Bits;
  /** The first elimination of that term, and the derivation that takes its result. */
  readonly eliminate: (major: Term) => Term;
  readonly rest?: Focused;
}

export class Derivations {
  readonly table: FormulaTable;
  readonly signs: readonly number[];
  readonly contexts: Contexts;
  /** By modality: whether its ◇L keeps every hypothesis. */
  readonly lax: readonly boolean[];
  private readonly variables = new Map<number, Variable>();

  constructor(
    readonly problem: Problem,
    readonly budget: Budget,
    polarity?: Polarity,
  ) {
    this.table = problem.table;
    this.signs = signsOf(problem, polarity);
    this.contexts = new Contexts(problem, this.signs, budget);
    this.lax = this.table.modalityNames.map((name) => isLax(problem.logic, name));
  }

  /** How many instances MJ's rules have on the problem: one for each sign of each subformula. */
  ruleInstances(): number {
    return sizeOf(this.signs.map((signs) => signs & ~(Sign.Positive | Sign.Axiom)));
  }

  variable(formula: number, modality?: number): Variable {
    const place = this.contexts.placeOf(formula, modality);
    const variable = this.variables.get(place) ?? { formula };
    this.variables.set(place, variable);
    return variable;
  }

  /** `needs` says where the hypothesis must be. By default that is Γ or Δ, whichever has it. */
  hypothesis(
    formula: number,
    needs: Bits = this.contexts.set(this.contexts.empty, formula, true),
  ): Derivation {
    return { goal: formula, needs, term: term("variable", [], [this.variable(formula)]) };
  }

  /** The hypothesis at a place where the context has it. With several modalities, that need not be its first. */
  hypothesisIn(context: Bits, formula: number): Derivation {
    const { contexts } = this;
    const modality = contexts.modalityOf(context, formula);
    const needs = contexts.set(contexts.empty, formula, true, undefined, modality);
    return { goal: formula, needs, term: term("variable", [], [this.variable(formula, modality)]) };
  }

  /** A rule that binds nothing: ⊤R, ∧R, ∨R, ◇R, and the eliminations along a thread. */
  infer(rule: TermRule, goal: number, ...premises: Derivation[]): Derivation {
    const [first, second] = premises;
    const needs = second
      ? this.contexts.join(first.needs, second.needs)
      : (first?.needs ?? this.contexts.empty);
    const parts = premises.map((premise) => premise.term);
    const modality = rule === "dia" ? this.table.right[goal] : undefined;
    return { goal, needs, term: term(rule, parts, undefined, goal, modality) };
  }

  /** A derivation of ⊥ serves for any goal. */
  at(goal: number, derivation: Derivation): Derivation {
    return derivation.goal === goal ? derivation : this.infer("absurd", goal, derivation);
  }

  impliesRight(goal: number, premise: Derivation): Derivation {
    const [variable, needs] = this.discharge(this.table.left[goal], premise);
    return { goal, needs, term: term("fun", [this.at(this.table.right[goal], premise).term], [variable]) };
  }

  boxRight(goal: number, premise: Derivation): Derivation {
    const whole = term("box", [premise.term], undefined, goal, this.table.right[goal]);
    return { goal, needs: this.contexts.allValid(premise.needs), term: whole };
  }

  /** The top of a thread: init or ⊥L with no trunk, ∨L with two, □L or ◇L with one. */
  close(head: number, goal: number, ...trunks: Derivation[]): Focused {
    const { table, contexts } = this;
    if (trunks.length === 0) {
      const absurd = head === FALSE && goal !== FALSE;
      const eliminate = (major: Term): Term => (absurd ? term("absurd", [major], undefined, goal) : major);
      return { goal, needs: contexts.empty, eliminate };
    }
    const kind = table.kind[head];
    const body = table.left[head];
    const modality = isModal(kind) ? table.right[head] : undefined;
    let [variable, needs] =
      kind === Kind.Box
        ? [this.variable(body, modality), contexts.set(trunks[0].needs, body, false, false, modality)]
        : this.discharge(body, trunks[0]);
    const variables = [variable];
    if (this.drops(head)) needs = contexts.allValid(needs);
    if (kind === Kind.Or) {
      const [other, more] = this.discharge(table.right[head], trunks[1]);
      variables.push(other);
      needs = contexts.join(needs, more);
    }
    const rule = kind === Kind.Or ? "case" : kind === Kind.Box ? "let-box" : "let-dia";
    const parts = trunks.map((trunk) => this.at(goal, trunk).term);
    return { goal, needs, eliminate: (major) => term(rule, [major, ...parts], variables, goal, modality) };
  }

  /** What each trunk of a head assumes. */
  assumedBy(head: number): number[] {
    const { kind, left, right } = this.table;
    if (kind[head] <= Kind.Atom) return [];
    return kind[head] === Kind.Or ? [left[head], right[head]] : [left[head]];
  }

  /** Is the head a diamond ⟨m⟩ of IS4, whose trunk has only Δ/m? */
  drops(head: number): boolean {
    return this.table.kind[head] === Kind.Diamond && !this.lax[this.table.right[head]];
  }

  /** Can ◇L open the diamond for this goal? */
  opens(diamond: number, goal: number): boolean {
    const { kind, right } = this.table;
    return kind[goal] === Kind.Diamond && isSubsumedIn(this.problem, right[diamond], right[goal]);
  }

  /** Would each trunk of the head assume something that the context lacks? Pre: it has trunks. */
  assumesMore(head: number, context: Bits): boolean {
    const { contexts } = this;
    const { kind, left, right } = this.table;
    if (kind[head] === Kind.Box) return !contexts.hasValid(context, left[head], right[head]);
    return (
      !contexts.hasTrue(context, left[head]) &&
      !(kind[head] === Kind.Or && contexts.hasTrue(context, right[head]))
    );
  }

  /** The context of the head's trunk that assumes this. □L puts it into the Δ of its modality. */
  trunkContext(context: Bits, head: number, assumed: number): Bits {
    const { contexts } = this;
    const { kind, right } = this.table;
    if (kind[head] === Kind.Box) return contexts.set(context, assumed, true, true, right[head]);
    return contexts.set(this.drops(head) ? contexts.onlyValid(context, right[head]) : context, assumed, true);
  }

  /** The top of a thread that ends in a positive formula. The trunk uses that as a hypothesis. */
  blur(head: number, trunk: Derivation): Focused {
    const [variable, needs] = this.discharge(head, trunk);
    const abstraction = term("fun", [trunk.term], [variable]);
    return { goal: trunk.goal, needs, eliminate: (major) => term("apply", [abstraction, major]) };
  }

  /** Gives a focused derivation the term for its stoup. With a hypothesis, this is the rule ch. */
  choose(major: Derivation, focused: Focused): Derivation {
    let whole = major.term;
    for (let step: Focused | undefined = focused; step; step = step.rest) whole = step.eliminate(whole);
    return { goal: focused.goal, needs: this.contexts.join(major.needs, focused.needs), term: whole };
  }

  /** The head of a derived rule, from its hypothesis and a derivation for each of its twigs. */
  extract(rule: DerivedRule, hypothesis: Derivation, twigs: readonly Derivation[]): Derivation {
    this.budget.work(10 * rule.thread.length);
    const terms = new Map(twigs.map((twig) => [twig.goal, twig.term]));
    const needs = twigs.reduce((all, twig) => this.contexts.join(all, twig.needs), hypothesis.needs);
    const whole = extraction(rule.thread, hypothesis.term, (twig) => terms.get(twig) as Term);
    return { goal: rule.head, needs, term: whole };
  }

  /** Binds a true hypothesis. If it is not needed in Γ the variable is a new one, which hides no valid one. */
  private discharge(formula: number, { needs }: Derivation): [Variable, Bits] {
    const { contexts } = this;
    if (!contexts.hasAt(needs, formula, false)) return [{ formula }, needs];
    return [this.variable(formula), contexts.set(needs, formula, false)];
  }
}
