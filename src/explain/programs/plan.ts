/**
 * Decides where each step of a proof is written, and in what form.
 *
 * A step that is used once is written where it is used. One that is used more often is *shared*: it is bound within its
 * immediate dominator, the last step that all its uses go through, so that it need not be passed what is known there.
 *
 * A term has a *goal*, and a formula A on the right of a sequent is a way A ⊃ goal to reach it. A *direct* step has a goal
 * of its own: its right side, as one formula. Any other takes the goal of its users, so that several formulas on the
 * right are never packed into a disjunction only to be taken out again.
 */

import { FALSE, type FormulaTable, Kind } from "../../core/table.js";
import { rightOf, type Step } from "./steps.js";

export interface Place {
  /** Steps come after those that they follow from. */
  readonly order: number;
  isDirect: boolean;
  goal: number;
  /** The shared steps that are bound within it, the last first. */
  readonly dominated: Step[];
}

/** A definition has no place: it is written at each use. */
export type Plan = ReadonlyMap<Step, Place>;

/** Balanced, so that no formula lies deep. */
export function disjunction(table: FormulaTable, formulas: readonly number[]): number {
  if (formulas.length < 2) return formulas[0] ?? FALSE;
  const [first, second] = halves(formulas).map((half) => disjunction(table, half));
  return table.make(Kind.Or, first, second);
}

export const halves = <T>(all: readonly T[]): T[][] => [
  all.slice(0, all.length >> 1),
  all.slice(all.length >> 1),
];

interface Node extends Place {
  isShared: boolean;
  /** Then it must take its users' goal, which is ⊥. */
  readonly isClassical: boolean;
  /** Does it rest on a shared step with several formulas on the right? That is spared a disjunction if its users have one goal. */
  leans: boolean;
  dominator?: Node;
  /** Of its users. */
  readonly goals: Set<number>;
}

/** The last of the `steps` is used with the `goal`. If any step is classical, that is ⊥. */
export function planOf(steps: readonly Step[], goal: number, table: FormulaTable): Plan {
  const nodes = new Map<Step, Node>();
  const users = new Map<Step, Step>();
  const isClassical = (step: Step): boolean => step.rule === "split" || nodes.get(step)?.isClassical === true;
  for (const [order, step] of steps.entries()) {
    if (step.from.length === 0) continue;
    table.budget.work(200 + 20 * step.from.length);
    const classical = step.from.some(isClassical);
    nodes.set(step, {
      order,
      isDirect: false,
      goal,
      isShared: false,
      dominated: [],
      isClassical: classical,
      leans: false,
      goals: new Set(),
    });
    for (const premise of step.from) {
      const node = nodes.get(premise);
      // Counting may use a premise several times.
      if (node) node.isShared ||= step.rule === "count" || (users.get(premise) ?? step) !== step;
      users.set(premise, step);
    }
  }
  const leansOn = (step: Step, node = nodes.get(step)): boolean =>
    node !== undefined && (node.leans || (node.isShared && rightOf(step).length > 1));
  for (const [step, node] of nodes)
    node.leans = step.rule !== "implies-right" && step.from.some((premise) => leansOn(premise));

  nodes.get(steps[steps.length - 1])?.goals.add(goal);
  for (const [step, node] of [...nodes].reverse()) {
    const right = rightOf(step);
    const canLean = node.goals.size === 1 && (node.leans || right.length > 1);
    node.isDirect = !node.isClassical && !canLean;
    node.goal = node.isDirect ? disjunction(table, right) : [...node.goals][0];
    if (node.isShared) node.dominator?.dominated.push(step);
    const own = step.rule === "implies-right" ? table.right[step.principal] : node.goal;
    for (const premise of step.from.flatMap((each) => nodes.get(each) ?? [])) {
      premise.goals.add(own);
      premise.dominator = common(premise.dominator ?? node, node, table);
    }
  }
  return nodes;
}

/** The last step that dominates both. */
function common(one: Node, other: Node, { budget }: FormulaTable): Node {
  while (one !== other) {
    budget.work(2);
    if (one.order < other.order) one = one.dominator as Node;
    else other = other.dominator as Node;
  }
  return one;
}
