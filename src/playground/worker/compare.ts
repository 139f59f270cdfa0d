/** One problem in another logic, and by one calculus. */

import { Budget } from "../../core/budget.js";
import { type Calculus, type Problem, subformulasOf } from "../../core/calculus.js";
import type { Figure } from "../../core/figure.js";
import { missingOperator } from "../../core/logics.js";
import { isModal } from "../../core/table.js";
import { ownSteps } from "../../explain/index.js";
import { findCalculus } from "../../oracle/options.js";
import { findLogic } from "../../read/logics/sums.js";
import { type Derived, type ProverJobs, packed, type Question } from "../messages.js";
import { citedNodes, citedRules } from "./cited.js";
import { limitsOf, problemOf, resultOf, unlessLimited, verdictOf } from "./problem.js";

/** A run this short is mostly the compiling of the calculus, and is timed again. */
const COLD_MS = 200;

export const inLogic: ProverJobs["inLogic"] = (question, name) => {
  const problem = { ...problemOf(question), logic: findLogic(name) };
  const { kind, right, modalityNames } = problem.table;
  for (const part of subformulasOf(problem)) {
    const lacks =
      isModal(kind[part]) && missingOperator(problem.logic, kind[part], modalityNames[right[part]]);
    if (lacks) return { lacks };
  }
  return verdictOf(resultOf(problem, limitsOf(question)));
};

/** The steps and the time are those of a run that records nothing. */
export function derived(question: Question): Derived {
  const calculus = findCalculus(question.calculus);
  const timed = () => verdictOf(resultOf(problemOf(question), { ...limitsOf(question), calculus }));
  const verdict = timed();
  if (verdict.status === "unknown") return { verdict, shown: { why: "it has no answer" } };
  const shown = derivationBy(calculus, question);
  return { verdict: verdict.stats.timeMs < COLD_MS ? timed() : verdict, shown };
}

/** A result has a derivation only as text, so the figures are taken from the calculus. One with none has its proof's steps. */
function derivationBy(calculus: Calculus, question: Question): Derived["shown"] {
  const TOO_LARGE = { why: "it is too large to read" };
  let drawn: { own: Problem; figures?: readonly Figure[] } | undefined;
  const search: Calculus["search"] = (copy, budget) => {
    const outcome = calculus.search({ ...copy, record: true }, budget);
    if (outcome.figures) drawn = { own: copy, figures: outcome.figures() };
    return outcome;
  };
  const problem = problemOf(question);
  const { status, proof } = resultOf(problem, { ...limitsOf(question), calculus: { ...calculus, search } });
  if (drawn) {
    const { own, figures } = drawn;
    if (!figures) return TOO_LARGE;
    own.table.budget = new Budget(limitsOf(question));
    const nodes = unlessLimited(() => citedNodes(figures, own));
    const rules = unlessLimited(() => citedRules(figures, own, question));
    const notes = nodes && rules ? [] : [["What it cites by number could not be listed within the limits."]];
    return {
      figures: figures.toSpliced(1, 0, ...(nodes ?? [])),
      rules: rules ?? [],
      notes,
      table: packed(own.table),
    };
  }
  if (status === "invalid") return { why: `${calculus.name} has none for a refutation` };
  const steps = proof && unlessLimited(() => ownSteps(problem, proof));
  return steps
    ? { figures: [steps.figure], rules: [], notes: steps.notes, table: packed(problem.table) }
    : TOO_LARGE;
}
