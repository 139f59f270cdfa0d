/**
 * Finds a term for a constructive theorem. In an extension of IPC it is a term of IPC, from instances of the logic's
 * axiom. In minimal logic it is one in which ⊥ is an atom.
 */

import { focused } from "../../../calculi/focused/index.js";
import { natural } from "../../../calculi/natural/index.js";
import { type Problem, subformulasOf } from "../../core/calculus.js";
import type { LemmaProof, TermProof } from "../../core/evidence.js";
import { IPC } from "../../core/logics.js";
import { readRows } from "../../core/rows.js";
import { FALSE, type FormulaTable, isBinary, Kind } from "../../core/table.js";
import { missingTerms } from "../../core/terms.js";
import { FormulaRows } from "../../search/evidence/rows.js";
import { cheaply } from "../effort.js";
import { checked, extract, neededAxioms, proofBy } from "../rerun.js";
import { withInstances } from "./instances.js";
import { tidied } from "./tidy.js";

/** The terms that are found cheaply. */
export function termsFor(given: Problem, proof: LemmaProof): TermProof[] {
  const { table, logic } = given;
  const problem = logic.base ? withInstances(given, proof) : logic.minimal ? { ...given, logic: IPC } : given;
  if (!problem || missingTerms(problem)) return [];
  const hidden = new Set(logic.minimal ? [FALSE] : []);
  cheaply(table, () => generalise(problem, hidden));
  return [natural, focused].flatMap((calculus) => {
    const found = cheaply(table, () => {
      const { problem: general, restore } = extract(problem, hidden);
      const term = proofBy(calculus, general);
      return (
        term &&
        rewritten(checked(general, tidied(term as TermProof, table.budget)), general.table, table, restore)
      );
    });
    return found ?? [];
  });
}

/** Hides each subformula whose parts do not matter, so that no rule takes it apart only to put it together again. */
function generalise(problem: Problem, hidden: Set<number>): void {
  const { kind, left, right } = problem.table;
  const formulas = subformulasOf(problem).reverse();
  /** By formula: 1 if it is assumed somewhere, 2 if it is to be proved, or both. */
  const roles = new Map([...problem.premises, ...problem.axioms].map((formula) => [formula, 1]));
  const add = (formula: number, role: number): unknown =>
    roles.set(formula, (roles.get(formula) ?? 0) | role);
  add(problem.formula, 2);
  for (const formula of formulas) {
    const role = roles.get(formula) ?? 0;
    if (kind[formula] <= Kind.Atom) continue;
    if (role === 3 && neededAxioms(problem, new Set(hidden).add(formula))) hidden.add(formula);
    else {
      add(left[formula], kind[formula] === Kind.Implies ? ((role & 1) << 1) | (role >> 1) : role);
      if (isBinary(kind[formula])) add(right[formula], role);
    }
  }
}

/** The same term, with the formulas that its atoms stand for. */
function rewritten(
  proof: TermProof,
  from: FormulaTable,
  to: FormulaTable,
  restore: (formula: number) => number,
): TermProof {
  const formulas = readRows(proof.formulas, from).map(restore);
  const rows = new FormulaRows(to);
  return {
    ...proof,
    variables: proof.variables.map((row) => rows.row(formulas[row])),
    terms: proof.terms.map((row) =>
      row.formula === undefined ? row : { ...row, formula: rows.row(formulas[row.formula]) },
    ),
    formulas: rows.rows,
  };
}
