/** What a model shows, and what a reader must know of its logic to follow that. */

import { looksBack, modalitiesOf } from "../../core/calculus.js";
import type { Countermodel } from "../../core/evidence.js";
import type { Asked } from "../../core/explanation.js";
import { isLax } from "../../core/logics.js";
import { isGroup } from "../../core/modalities.js";

export function summaryOf(model: Countermodel, problem: Asked): string[] {
  const { premises, axioms, satisfiability } = problem;
  const written = modalitiesOf(problem);
  const hold = (role: string, { length }: readonly number[]): string =>
    length === 1 ? `${role} holds` : `${role}s hold`;
  const hasLater =
    Boolean(model.order?.length) ||
    (written.some((name) => isLax(problem.logic, name)) && model.worlds.length > 1);
  const where = premises.length > 0 ? `, where the ${hold("premise", premises)}` : "";
  return [
    satisfiability
      ? `The ${hold("formula", premises.length > 0 ? premises : [problem.formula])} at w0.`
      : `The formula fails at w0${where}.`,
    axioms.length > 0 && `The ${hold("axiom", axioms)} at every world.`,
    hasLater && "An implication or a negation looks at this world and at every later one.",
    hasLater && written.length > 0 && "A box or a diamond looks at what this world and every later one see.",
    model.fallible?.length && 'At a fallible world everything holds, even "false".',
    model.absurd?.length && 'Where "false" is listed it holds, as an atom would.',
    looksBack(problem) && "A converse looks backward, at the worlds that see this one.",
    written.some(isGroup) && "A group with + looks one or more steps ahead, each by any of its members.",
  ].filter((sentence) => typeof sentence === "string");
}
