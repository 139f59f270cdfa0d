/** An answer for TPTP's tools. They need a model's relations whole. */

import { type Problem, subformulasOf } from "../core/calculus.js";
import type { Countermodel } from "../core/evidence.js";
import type { Result } from "../core/result.js";
import { Kind } from "../core/table.js";
import { closed, MOST_FACTS } from "../oracle/models/closed.js";
import { interpretation } from "../show/interpretation.js";
import { szsLines } from "../show/szs.js";
import { joined } from "../show/text.js";

export function szsText(result: Result, problem: Problem, name: string, satisfiability: boolean): string {
  const { countermodel } = result;
  const { budget } = problem.table;
  const model = countermodel && inTptp(countermodel, problem);
  return joined(szsLines(result, name, satisfiability, budget, model), "\n", budget);
}

/** Nothing if the model is too large to write out. */
function inTptp(model: Countermodel, problem: Problem): string | undefined {
  const { table, logic } = problem;
  const parts = subformulasOf(problem);
  const atoms = parts.flatMap((part) => (table.kind[part] === Kind.Atom ? [table.atomName(part)] : []));
  if (model.worlds.length * Math.max(1, atoms.length) > MOST_FACTS) return undefined;
  const whole = closed(model, problem, table.agentsAmong(parts));
  return whole && interpretation(whole, atoms, logic, table.budget);
}
