/**
 * Turns the steps of a proof into a term, of a size that is linear in theirs.
 *
 * The scope *has* a signed formula if it proves A for an A on the left, or A ⊃ goal for one on the right. A step is used
 * where the scope has its whole sequent, and then gives the goal. A cut replays its unit propagation: a premise that lacks
 * one signed formula adds the opposite one to the scope.
 */

import { FALSE, type FormulaTable, Kind, TRUE } from "../../core/table.js";
import { evaluate, type Recursion } from "../../search/trampoline.js";
import { abstracted, apply, letIn, make, type Term, variable } from "../../show/assistants/program.js";
import { countingSteps } from "./counting.js";
import { disjunction, halves, type Plan, planOf } from "./plan.js";
import { Scope } from "./scope.js";
import { rightOf, type Step } from "./steps.js";

type Making = Recursion<Term>;

/** What a term takes on the heap, with the generator that waits for it. */
const TERM_BYTES = 400;

/** A term for the goal. Pre: the variables have the sequent of the last step. */
export function translated(
  steps: readonly Step[],
  goal: number,
  variables: readonly Term[],
  table: FormulaTable,
): Term {
  const translator = new Translator(table, planOf(steps, goal, table));
  return evaluate(translator.scope.within(variables, () => translator.use(steps[steps.length - 1], goal)));
}

class Translator {
  readonly scope = new Scope();
  /** The function that stands for a shared step, and the formulas that it takes. */
  private readonly shared = new Map<Step, { name: Term; parameters: number[] }>();

  constructor(
    private readonly table: FormulaTable,
    private readonly plan: Plan,
  ) {}

  *use(step: Step, goal: number): Making {
    this.table.budget.expect(TERM_BYTES * (1 + step.sequent.length));
    const known = this.scope.get(goal);
    if (known) return known;
    const result = this.resultOf(step);
    const term = yield this.proving(step, result ?? goal);
    return result === undefined ? term : this.reaching(term, rightOf(step), goal);
  }

  /** The goal of a direct step. A cut without premises has none. */
  private resultOf(step: Step): number | undefined {
    const { rule, from } = step;
    const place = this.plan.get(step);
    if (from.length > 0) return place?.isDirect ? place.goal : undefined;
    return rule === "cut" || rule === "case" || rule === "split" ? undefined : (rightOf(step)[0] ?? FALSE);
  }

  /** Calls the step if it is shared, and else writes it out. */
  private *proving(step: Step, goal: number): Making {
    const shared = this.shared.get(step);
    if (shared)
      return shared.parameters.reduce((head, each) => apply(head, this.proof(each), this.table), shared.name);
    return yield this.body(step, goal);
  }

  /** A direct step reaches its goal from each formula on its right by injections. */
  private body(step: Step, goal: number): Making {
    const right = this.plan.get(step)?.isDirect ? rightOf(step) : [];
    return this.injecting(right, () => this.written(step, goal), goal);
  }

  /** Pre: the scope has the disjunction of the formulas on the right. So it then has each. */
  private *injecting(formulas: readonly number[], rest: () => Making, goal: number): Making {
    if (formulas.length < 2) return yield rest();
    const whole = disjunction(this.table, formulas);
    const side = (rule: "left" | "right", half: number[], next: () => Making) => (): Making => {
      const name = variable(disjunction(this.table, half));
      const way = abstracted([name], this.reaching(make(rule, whole, [name]), [whole], goal), this.table);
      return this.let(way, () => this.injecting(half, next, goal));
    };
    const [first, second] = halves(formulas);
    return yield side("left", first, side("right", second, rest))();
  }

  private *written(step: Step, goal: number): Making {
    const { rule, principal, from } = step;
    const [a, b] = [this.table.left[principal], this.table.right[principal]];
    switch (rule) {
      case "cut":
        return yield this.cut(step, goal);
      case "count":
        return yield this.sharing(this.dominatedBy(step), goal, () => this.count(step, goal));
      case "implies-right":
        return yield this.fun([a], () => this.sharing(this.dominatedBy(step), b, () => this.use(from[0], b)));
      case "absurd":
        return this.proof(FALSE);
      case "unit":
        return make(rule, TRUE);
      case "first":
      case "second":
        return make(rule, goal, [this.proof(principal)]);
      case "pair":
        return make(rule, goal, [this.proof(a), this.proof(b)]);
      case "left":
      case "right":
        return make(rule, goal, [this.proof(rule === "left" ? a : b)]);
      case "case":
        return this.reaching(this.proof(principal), [a, b], goal);
      case "apply":
        return apply(this.proof(principal), this.proof(a), this.table);
      case "constant":
        return make("fun", goal, [this.proof(b)], [variable(a)]);
      case "split": {
        // The goal is ⊥, or else B itself.
        const name = variable(a);
        const reached = this.reaching(name, [a], goal);
        const body = b === goal ? reached : make("absurd", b, [reached]);
        return this.reaching(make("fun", principal, [body], [name]), [principal], goal);
      }
    }
  }

  private *cut(step: Step, goal: number): Making {
    const given = rightOf(step).find((formula) => this.scope.has(formula));
    if (given !== undefined) return this.reaching(this.proof(given), [given], goal);
    return yield this.propagating(step.from, 0, this.dominatedBy(step).reverse(), goal);
  }

  /**
   * Each of the `waiting` steps, of which the first is at the end, is bound just before the premise that needs it.
   * A cut that the kernel has checked ends in one round through its premises. One for counting may take more.
   */
  private *propagating(premises: readonly Step[], first: number, waiting: Step[], goal: number): Making {
    for (let at = first; at < first + premises.length; at++) {
      const premise = premises[at % premises.length];
      this.table.budget.work(20 + 20 * premise.sequent.length);
      const lacking = premise.sequent.filter((signed) => !this.has(signed, goal));
      if (lacking.length > 1 || (lacking.length === 1 && this.has(lacking[0] ^ 1, goal))) continue;
      const due = waiting.findLastIndex((each) => this.orderOf(each) > this.orderOf(premise)) + 1;
      const rest = (): Making => this.propagating(premises, at + 1, waiting, goal);
      return yield this.sharing(waiting.splice(due).reverse(), goal, () =>
        lacking.length === 0 ? this.use(premise, goal) : this.settling(premise, lacking[0], goal, rest),
      );
    }
    throw new Error("a checked cut could not be replayed");
  }

  /** Goes on to the `rest` with the opposite of the one signed formula that the step lacks. */
  private *settling(step: Step, lacking: number, goal: number, rest: () => Making): Making {
    const formula = lacking >> 1;
    const use = (): Making => this.use(step, goal);
    if ((lacking & 1) === 0) return yield this.let(yield this.fun([formula], use), rest);
    if (this.resultOf(step) === formula) return yield this.let(yield this.proving(step, formula), rest);
    return yield this.let(yield this.fun([formula], rest), use);
  }

  private *count(step: Step, goal: number): Making {
    const steps = countingSteps(step, goal, this.table);
    const last = steps.pop() as Step;
    return yield this.sharing(steps, goal, () => this.use(last, goal));
  }

  private dominatedBy(step: Step): Step[] {
    return this.plan.get(step)?.dominated.toReversed() ?? [];
  }

  private orderOf(step: Step): number {
    return this.plan.get(step)?.order ?? -1;
  }

  /** Binds a function for each of the steps from `at` on, which takes what the scope lacks of its sequent. */
  private *sharing(steps: readonly Step[], outer: number, rest: () => Making, at = 0): Making {
    if (at === steps.length) return yield rest();
    const step = steps[at];
    const result = this.resultOf(step);
    const goal = this.plan.get(step)?.goal ?? outer;
    const taken = step.sequent.filter(
      (each) => (result === undefined || (each & 1) === 0) && !this.has(each, goal),
    );
    const parameters = taken.map((signed) => this.formulaOf(signed, goal));
    const value = yield this.fun(parameters, () => this.body(step, goal));
    const name = variable(value.formula);
    this.shared.set(step, { name, parameters });
    return letIn(
      name,
      value,
      yield this.scope.within([name], () => this.sharing(steps, outer, rest, at + 1)),
    );
  }

  private formulaOf(signed: number, goal: number): number {
    return signed & 1 ? this.table.make(Kind.Implies, signed >> 1, goal) : signed >> 1;
  }

  private has(signed: number, goal: number): boolean {
    const formula = signed >> 1;
    if (signed & 1 && (formula === goal || formula === FALSE)) return true;
    return this.scope.has(this.formulaOf(signed, goal));
  }

  private proof(formula: number): Term {
    return this.scope.get(formula) as Term;
  }

  /** The goal, from a proof of the disjunction of formulas that the scope has on the right. */
  private reaching(term: Term, formulas: readonly number[], goal: number): Term {
    const { table } = this;
    if (term.formula === goal) return term;
    if (term.formula === FALSE) return make("absurd", goal, [term]);
    if (formulas.length === 1)
      return apply(this.proof(table.make(Kind.Implies, term.formula, goal)), term, table);
    const sides = halves(formulas);
    const names = sides.map((side) => variable(disjunction(table, side)));
    return make(
      "case",
      goal,
      [term, ...names.map((name, at) => this.reaching(name, sides[at], goal))],
      names,
    );
  }

  private *fun(formulas: readonly number[], body: () => Making): Making {
    const names = formulas.map(variable);
    return abstracted(names, yield this.scope.within(names, body), this.table);
  }

  private *let(value: Term, body: () => Making): Making {
    const name = variable(value.formula);
    return letIn(name, value, yield this.scope.within([name], body));
  }
}
