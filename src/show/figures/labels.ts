/** A calculus knows no names, so they are put into its tableau afterwards. */

import type { Role } from "../../core/evidence.js";
import type { Asked } from "../../core/explanation.js";
import type { Figure } from "../../core/figure.js";
import { labelOf } from "../labels.js";

/** The rules by which a tableau has a line from its problem. */
const SOURCES = new Map<string | undefined, Role>([
  ["asked", "premises"],
  ["axiom", "axioms"],
]);

export function withLabels(figure: Figure, problem: Asked): Figure {
  const { names, table } = problem;
  if (!names || figure.layout !== "tableau") return figure;
  const steps = figure.steps.map((step) => {
    const role = SOURCES.get(step.rule);
    const [sign, formula] = step.line;
    if (!role || !`${sign}`.includes("⊩")) return step;
    table.budget.work(problem[role].length);
    const place = problem[role].indexOf(formula as number);
    return names[role][place] === undefined ? step : { ...step, rule: labelOf(problem, role, place) };
  });
  return { ...figure, steps };
}
