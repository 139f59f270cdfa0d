/** Checks that a countermodel is a model of the logic, and that it refutes the problem at world 0. */

import type { Problem } from "../../core/calculus.js";
import { ensure, type Fields, Refusal } from "../refusal.js";
import { zeros } from "../zeros.js";
import { classicalFrame } from "./classical.js";
import { MODEL_CONDITIONS } from "./conditions.js";
import { constructiveFrame } from "./constructive.js";
import { Forcing, type Model } from "./forcing.js";
import { insert } from "./relation.js";
import { readStructure } from "./structure.js";

export function readModel(problem: Problem, fields: Fields): Model {
  const { logic, table } = problem;
  const { budget } = table;
  const structure = readStructure(fields, budget);
  const worlds = structure.atoms.length;
  const fallible = zeros((worlds + 31) >> 5, budget);
  for (const world of structure.fallible) insert(fallible, world);
  const valuation = new Map<string, number[]>();
  structure.atoms.forEach((names, world) => {
    for (const name of names) {
      budget.work(10 + name.length);
      if (valuation.get(name)?.push(world) === undefined) valuation.set(name, [world]);
    }
  });
  const { modalities, always } = (logic.constructive ? constructiveFrame : classicalFrame)(
    problem,
    structure,
    fallible,
  );
  const { absurd } = structure;
  ensure(logic.minimal || absurd.length === 0, `a model of ${logic.name} has no absurd worlds`);
  for (const condition of logic.models) MODEL_CONDITIONS[condition](structure, problem);
  return { worlds, valuation, fallible, absurd, modalities, always };
}

export function checkCountermodel(problem: Problem, fields: Fields): void {
  const { budget } = problem.table;
  const model = readModel(problem, fields);
  const forcing = new Forcing(problem, model, budget);
  problem.axioms.forEach((axiom, place) => {
    budget.work(model.worlds);
    for (let world = 0; world < model.worlds; world++) {
      if (!forcing.holds(axiom, world)) throw new Refusal(`axiom ${place + 1} fails at world ${world}`);
    }
  });
  problem.premises.forEach((premise, place) => {
    if (!forcing.holds(premise, 0)) throw new Refusal(`premise ${place + 1} fails at world 0`);
  });
  ensure(!forcing.holds(problem.formula, 0), "the formula holds at world 0");
}
