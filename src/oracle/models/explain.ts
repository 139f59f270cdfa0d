/** A countermodel for a person. Its relations are the kernel's closure, and what holds where is the kernel's forcing. */

import { limitOf } from "../../core/budget.js";
import { type Problem, subformulasOf } from "../../core/calculus.js";
import type { Countermodel } from "../../core/evidence.js";
import type { Asked, ExplainedModel, ShownRelation } from "../../core/explanation.js";
import { readModel } from "../../kernel/models/countermodel.js";
import { Forcing } from "../../kernel/models/forcing.js";
import { closureNotes, listedPairs, listedRelations } from "../../show/models/generators.js";
import { pictureOf, type WholeRelation } from "../../show/models/picture.js";
import { summaryOf } from "../../show/models/summary.js";
import { traceOf } from "../../show/models/trace.js";
import { closed } from "./closed.js";

/** The most pairs that the relations could have, each counted as a few at least, and the most values in `truth`. */
const MOST_PAIRS = 200_000;
const LEAST_PAIRS = 50;
const MOST_VALUES = 500_000;
const MOST_ADDED_ARROWS = 60;

/** Pre: the kernel accepts the model. At a limit it gives the model with less beside it, if there is still room for that. */
export function explainModel(problem: Asked, model: Countermodel): ExplainedModel {
  const summary = summaryOf(model, problem);
  const legend = closureNotes(model, problem, { later: "≤", sees: "R" });
  const bare: ExplainedModel = { kind: "model", model, summary, trace: [], legend };
  try {
    return { ...bare, ...problem.table.budget.temporarily(() => details(problem, model)) };
  } catch (error) {
    limitOf(error);
    return bare;
  }
}

function details(problem: Asked, model: Countermodel): Partial<ExplainedModel> {
  const { budget } = problem.table;
  const formulas = subformulasOf(problem);
  const relations = relationsOf(problem, model, formulas);
  if (!relations) return { omitted: "The model is too large to trace the reasons." };
  // Axioms are what the kernel works out at every world.
  const forcing = new Forcing({ ...problem, axioms: formulas }, readModel(problem, { ...model }), budget);
  const holds = (formula: number, world: number): boolean => forcing.holds(formula, world);
  const worlds = model.worlds.length;
  const row = (formula: number): [number, boolean[]] => {
    budget.work(50 + 5 * worlds);
    return [formula, model.worlds.map((_, world) => holds(formula, world))];
  };
  return {
    ...pictureFor(problem, model, relations),
    ...traceOf(problem, { relations, fallible: new Set(model.fallible), holds }, worlds),
    ...(formulas.length * (10 + worlds) <= MOST_VALUES && { truth: new Map(formulas.map(row)) }),
  };
}

/** A closure that is not transitive can have far more arrows than the model has pairs. Then those are drawn, with the legend for them. */
function pictureFor(
  problem: Problem,
  model: Countermodel,
  whole: readonly WholeRelation[],
): Partial<ExplainedModel> {
  const picture = pictureOf(whole, problem.table.budget);
  const listed = whole.map(({ modality, sees }) => ({
    modality,
    sees,
    clusters: [],
    arrows: listedPairs(model, modality),
  }));
  const count = (relations: readonly ShownRelation[]): number =>
    relations.reduce((sum, { arrows }) => sum + arrows.length, 0);
  return count(picture.relations) > MOST_ADDED_ARROWS + 2 * count(listed) ? { relations: listed } : picture;
}

/** The order, and then the agents of the problem and of its logic, by name. Nothing if they are too large. */
function relationsOf(
  problem: Problem,
  model: Countermodel,
  formulas: readonly number[],
): WholeRelation[] | undefined {
  const { table, logic } = problem;
  const named = logic.specific.flatMap(({ modalities }) => modalities.map((name) => table.modality(name)));
  const agents = [...new Set(table.agentsAmong(formulas).concat(named))];
  if ((1 + agents.length) * Math.max(LEAST_PAIRS, model.worlds.length ** 2) > MOST_PAIRS) return undefined;
  const whole = closed(model, problem, agents);
  if (!whole) return undefined;
  const names = new Set(agents.map((agent) => table.modalityNames[agent]));
  return listedRelations(whole, model.worlds.length, table.budget).filter(({ modality }) =>
    modality === undefined ? logic.constructive : names.has(modality),
  );
}
