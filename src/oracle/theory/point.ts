/** Looks for a point that settles as many axioms as it can, with few atoms true. Any point is sound, so it may give up. */

import type { Budget } from "../../core/budget.js";
import type { Logic } from "../../core/logics.js";
import { fails, holds, isAbsurd } from "../../core/signed.js";
import type { Stored } from "../../core/stored.js";
import { FALSE, Kind } from "../../core/table.js";
import { Shape, SignedTree } from "../../core/tree.js";
import { Point, SIDES } from "../../kernel/theory/point.js";
import { type Guide, Solver } from "../../search/sat/solver.js";
import { NONE } from "../../search/sat/trail.js";
import { TUNING } from "./tuning.js";

const DECISION_WORK = 100;
/** The effort between two looks at the time that is left. */
const SLICE = 100;

/** The sides ask each world for a successor, which a model without cycles cannot give. */
export const allowsSides = (logic: Logic): boolean => !logic.models.includes("irreflexive");

/** `earlier` gives the value of an atom that has one already. */
export function pointFor(
  logic: Logic,
  stored: Stored,
  axioms: readonly number[],
  earlier: (name: string) => boolean | undefined,
): Point {
  const { table } = stored;
  const { budget } = table;
  const parts = stored.partsOf(axioms, budget);
  const atoms = parts.filter((formula) => table.kind[formula] === Kind.Atom);
  const given = new Map(atoms.map((atom) => [atom, earlier(table.atomName(atom))]));
  const pointOf = (isTrue: (atom: number) => boolean): Point =>
    new Point(logic, stored, new Set(atoms.filter((atom) => given.get(atom) ?? isTrue(atom))));
  const least = pointOf(() => false);
  if (least.settles(parts, (ground) => ground !== SIDES || allowsSides(logic), axioms)) return least;

  // The variable of a signed formula says that the point settles it. An atom has one for both signs.
  const literal = (signed: number): number =>
    table.kind[signed >> 1] === Kind.Atom ? 2 * (signed & ~1) + (signed & 1) : 2 * signed;
  const wanted = axioms.map((axiom) => literal(holds(axiom)));
  const unwanted = atoms.map((atom) => literal(fails(atom)));
  const tree = new SignedTree(table, true);
  const reserveMs = budget.leftMs() / 2;
  const solved = (units: readonly number[]): Solver | undefined => {
    const effort = budget.effort() + TUNING.pointEffort + TUNING.pointEffortPerFormula * parts.length;
    const solver = new Solver(2 * table.size, { learn: () => 0 }, budget);
    for (const [atom, value] of given)
      if (value !== undefined) solver.addClause([literal(value ? holds(atom) : fails(atom))], 0);
    for (const formula of parts)
      for (const signed of [holds(formula), fails(formula)])
        for (const needs of needsOf(logic, tree, signed))
          solver.addClause([literal(signed) ^ 1, ...needs.map(literal)], 0);
    for (const unit of units) solver.addClause([unit], 0);
    const guide = new InTurn([wanted, unwanted], solver.values, budget);
    while (!guide.isDone && budget.effort() < effort && budget.leftMs() >= reserveMs)
      if (typeof solver.solveUntil(budget.effort() + SLICE, [], guide) === "object") return undefined;
    return solver;
  };
  const { values } = budget.temporarily(() => solved(wanted) ?? (solved([]) as Solver));
  return pointOf((atom) => values[literal(holds(atom))] > 0);
}

/** To be settled, the signed formula needs one of each list. */
function needsOf(logic: Logic, tree: SignedTree, signed: number): number[][] {
  const [shape, parts] = [tree.shape(signed), tree.parts(signed)];
  tree.table.budget.work(50);
  if (shape === Shape.Leaf) return isAbsurd(signed) || (logic.minimal && signed === fails(FALSE)) ? [[]] : [];
  if (shape === Shape.Pi && !allowsSides(logic)) return [[]];
  return shape === Shape.Beta ? [parts] : parts.map((part) => [part]);
}

/**
 * Decides the open literals of each list, before any of the next. Many conflicts that have nothing to do with each other
 * must cost no more than each alone. So it goes on from where it was after a conflict, and ends the solver's call if that
 * has undone everything, lest the solver decide all the variables of the earlier ones again.
 */
class InTurn implements Guide {
  isDone = false;
  /** By list: where it is, and how many literals in a row it has found assigned. */
  private readonly places: number[];
  private readonly assigned: number[];
  /** That of its last decision. */
  private level = 0;

  constructor(
    private readonly lists: readonly (readonly number[])[],
    private readonly values: Int8Array,
    private readonly budget: Budget,
  ) {
    this.places = lists.map(() => 0);
    this.assigned = lists.map(() => 0);
  }

  decide(level: number, intact: number): number {
    const { lists, places, assigned, values } = this;
    this.budget.work(DECISION_WORK * (level - intact));
    const isUndone = intact + 1 < this.level || level < this.level;
    if (isUndone) assigned.fill(0);
    this.level = isUndone && level === 0 ? 0 : level + 1;
    if (this.level === 0) return NONE;
    for (const [at, list] of lists.entries()) {
      for (; assigned[at] < list.length; assigned[at]++) {
        this.budget.work(2);
        if (values[list[places[at]]] === 0) return list[places[at]];
        places[at] = (places[at] + 1) % list.length;
      }
    }
    this.isDone = true;
    return NONE;
  }
}
