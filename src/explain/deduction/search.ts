/**
 * Finds a term for a constructive theorem. In an extension of IPC it is a term of IPC, from instances of the logic's
 * axiom. In minimal logic it is one in which ⊥ is an atom.
 */

import { focused } from "../../../calculi/focused/index.js";
import { learning } from "../../../calculi/learning/index.js";
import { natural } from "../../../calculi/natural/index.js";
import { type Problem, subformulasOf } from "../../core/calculus.js";
import type { LemmaProof, TermProof } from "../../core/evidence.js";
import { intern } from "../../core/formula.js";
import { hasTerms, LOGICS, type Logic } from "../../core/logics.js";
import { readRows } from "../../core/rows.js";
import { FALSE, FormulaTable, isBinary, Kind } from "../../core/table.js";
import { missingTerms } from "../../core/terms.js";
import { FormulaRows } from "../../search/evidence/rows.js";
import { areShort, cheaply } from "../effort.js";
import { checked, copier, extract, proofBy } from "../rerun.js";
import { theoremOf } from "../theorem.js";
import { tidied } from "./tidy.js";

/** Instances of an axiom are made for all tuples of subformulas only if they are this few. */
const MOST_INSTANCES = 150;

/** The terms that are found cheaply. */
export function termsFor(given: Problem, proof: LemmaProof): TermProof[] {
  const { table, logic } = given;
  const plain = {
    ...given,
    logic: logic.minimal ? (LOGICS.filter(hasTerms)[0] as Logic) : (logic.base ?? logic),
  };
  if (missingTerms(plain)) return [];
  const problem = logic.base ? withInstances(plain, logic, proof) : plain;
  if (!problem) return [];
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

/** Those of the problem's axioms that it needs, if it is valid. */
function neededAxioms(problem: Problem, hidden?: ReadonlySet<number>): readonly number[] | undefined {
  const proof = proofBy(learning, extract(problem, hidden).problem);
  return proof && theoremOf(problem, proof.used).axioms;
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

/** The problem with few and small instances of the logic's axiom among its own axioms, so that it is valid in the base. */
function withInstances(problem: Problem, logic: Logic, proof: LemmaProof): Problem | undefined {
  const { table } = problem;
  const formulas = subformulasOf(problem).filter((formula) => table.kind[formula] >= Kind.Atom);
  const rows = readRows(proof.formulas, table);
  const adding = (instances: readonly number[]): Problem => ({
    ...problem,
    axioms: [...problem.axioms, ...instances],
  });
  const needed = (instances: readonly number[]): number[] | undefined =>
    neededAxioms(adding(instances))?.filter((axiom) => !problem.axioms.includes(axiom));
  const stages = [
    () =>
      instancesOf(
        table,
        logic,
        formulas.filter((formula) => table.kind[formula] === Kind.Atom),
      ),
    () => instancesOf(table, logic, formulas),
    () => proof.lemmas.flatMap(({ rule, formula }) => (rule === "scheme" ? rows[formula as number] : [])),
  ];
  for (const stage of stages) {
    let all: number[] = [];
    let least = cheaply(table, () => {
      all = stage().filter((instance) => areShort(table, [instance]));
      return needed(all);
    });
    if (!least) continue;
    cheaply(table, () => {
      // An instance that is enough by itself reads best, and the earlier ones are the smaller.
      if ((least as number[]).length > 1)
        least =
          all
            .slice(0, MOST_ALONE)
            .reduce((best: number[] | undefined, each) => best ?? needed([each]), undefined) ?? least;
      for (const instance of (least as number[]).toReversed())
        least = needed((least as number[]).filter((each) => each !== instance)) ?? least;
    });
    return adding(least);
  }
  return undefined;
}

const MOST_ALONE = 12;

function instancesOf(table: FormulaTable, { schemes = [] }: Logic, formulas: readonly number[]): number[] {
  const patterns = new FormulaTable(table.budget);
  const scheme = intern(patterns, schemes[0]);
  if (formulas.length ** patterns.atomNames.length > MOST_INSTANCES) return [];
  const tuples = patterns.atomNames.reduce(
    (all: number[][]) => all.flatMap((tuple) => formulas.map((each) => [...tuple, each])),
    [[]],
  );
  return tuples.map((tuple) =>
    copier(patterns, table, (part) =>
      patterns.kind[part] === Kind.Atom ? tuple[patterns.left[part]] : undefined,
    )(scheme),
  );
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
