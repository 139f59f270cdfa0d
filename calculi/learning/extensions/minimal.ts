/** Minimal logic is IPC with an atom for `false`. */

import {
  type Countermodel,
  FALSE,
  type FormulaRow,
  isBinary,
  type LemmaProof,
  type Outcome,
  type Problem,
  SECOND_VERSION,
  subformulasOf,
} from "../../../src/toolkit.js";

export function decideMinimal(problem: Problem, decide: (problem: Problem) => Outcome): Outcome {
  const { table } = problem;
  let name = "false";
  while (table.findAtom(name) !== undefined) name += "'";
  const images = table.column(FALSE);
  for (const formula of subformulasOf(problem)) {
    const kind = table.kind[formula];
    if (isBinary(kind))
      images[formula] = table.make(kind, images[table.left[formula]], images[table.right[formula]]);
    else images[formula] = formula === FALSE ? table.atom(name) : formula;
  }
  const [[formula], premises, axioms] = [[problem.formula], problem.premises, problem.axioms].map((list) =>
    list.map((each) => images[each]),
  );
  const outcome = decide({
    ...problem,
    logic: { ...problem.logic, minimal: false },
    formula,
    premises,
    axioms,
  });
  const proof = outcome.proof as LemmaProof | undefined;
  const restored = (row: FormulaRow): FormulaRow => (row[0] === "atom" && row[1] === name ? ["false"] : row);
  return {
    ...outcome,
    proof: proof && { ...proof, formulas: proof.formulas.map(restored) },
    countermodel: outcome.countermodel && withAbsurd(outcome.countermodel, name),
  };
}

function withAbsurd(model: Countermodel, name: string): Countermodel {
  const absurd = [...model.worlds.keys()].filter((world) => model.worlds[world].includes(name));
  if (absurd.length === 0) return model;
  const worlds = model.worlds.map((atoms) => atoms.filter((atom) => atom !== name));
  return { ...model, version: SECOND_VERSION, worlds, absurd };
}
