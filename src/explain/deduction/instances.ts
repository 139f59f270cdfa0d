/** A theorem of an extension of IPC is one of IPC, from some instances of the extension's axiom. This finds few and small ones. */

import { type Problem, subformulasOf } from "../../core/calculus.js";
import type { LemmaProof } from "../../core/evidence.js";
import { type Formula, intern } from "../../core/formula.js";
import type { Logic } from "../../core/logics.js";
import { readRows } from "../../core/rows.js";
import { FormulaTable, Kind } from "../../core/table.js";
import { cheaply, isShort } from "../effort.js";
import { copier, neededAxioms } from "../rerun.js";

/** The most instances that are made from a list of formulas, and how many of them are tried one by one. */
const [MOST_INSTANCES, MOST_ALONE] = [150, 12];

/** The problem in the base of its logic, with those instances among its axioms. */
export function withInstances(problem: Problem, proof: LemmaProof): Problem | undefined {
  const { table, logic } = problem;
  const adding = (instances: readonly number[]): Problem => ({
    ...problem,
    logic: logic.base as Logic,
    axioms: [...problem.axioms, ...instances],
  });
  const needed = (instances: readonly number[]): number[] | undefined =>
    neededAxioms(adding(instances))?.filter((axiom) => !problem.axioms.includes(axiom));
  const fewest = (enough: number[], all: readonly number[]): number[] => {
    for (const instance of enough.length > 1 ? all.slice(0, MOST_ALONE) : []) {
      const alone = needed([instance]);
      if (alone) return alone;
    }
    return enough.reduceRight(
      (least, instance) => needed(least.filter((each) => each !== instance)) ?? least,
      enough,
    );
  };
  for (const candidates of cheaply(table, () => candidatesFor(problem, proof)) ?? []) {
    const enough = cheaply(table, () => needed(candidates));
    if (enough) return adding(cheaply(table, () => fewest(enough, candidates)) ?? enough);
  }
  return undefined;
}

/** Lists of instances: for the atoms, for the subformulas, and those that the proof has or that its steps suggest. */
function candidatesFor(problem: Problem, proof: LemmaProof): number[][] {
  const { table, logic } = problem;
  const formulas = subformulasOf(problem).filter((formula) => table.kind[formula] >= Kind.Atom);
  const rows = readRows(proof.formulas, table);
  const own = proof.lemmas.flatMap(({ rule, formula }) => (rule === "scheme" ? rows[formula as number] : []));
  const over = (some: readonly number[]): number[] => instancesOf(table, logic.schemes?.[0] as Formula, some);
  // The rule of linearity compares the implications on its right.
  const compared = (part: (implication: number) => number): number[] =>
    proof.lemmas.flatMap(({ rule, right }) => {
      const implications = right.map((row) => rows[row]).filter((each) => table.kind[each] === Kind.Implies);
      return rule === "linear" ? over(implications.map(part)) : [];
    });
  return [
    over(formulas.filter((formula) => table.kind[formula] === Kind.Atom)),
    over(formulas),
    [...own, ...compared((implication) => table.left[implication])],
    [...own, ...compared((implication) => implication)],
  ].map((instances) => instances.filter((instance) => isShort(table, instance)));
}

function instancesOf(table: FormulaTable, axiom: Formula, formulas: readonly number[]): number[] {
  const patterns = new FormulaTable(table.budget);
  const scheme = intern(patterns, axiom);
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
