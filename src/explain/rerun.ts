/** Has a calculus whose proofs read well find one for a problem that is known to be valid, and the kernel check it. */

import { learning } from "../../calculi/learning/index.js";
import type { Calculus, Problem } from "../core/calculus.js";
import type { Proof } from "../core/evidence.js";
import { FormulaTable, isBinary, isModal, Kind } from "../core/table.js";
import { verify } from "../kernel/index.js";
import { theoremOf } from "./theorem.js";

/** A problem in a table that has nothing else. */
interface Extract {
  readonly problem: Problem;
  /** The formula of the original table that one of this table stands for. */
  restore(formula: number): number;
}

/** The `hidden` subformulas become atoms. What is then valid is so with any formulas in their place. */
export function extract(problem: Problem, hidden: ReadonlySet<number> = new Set()): Extract {
  const { table, formula, premises, axioms } = problem;
  const own = new FormulaTable(table.budget);
  const originals = new Map<number, number>();
  const copy = copier(table, own, (part) => {
    if (!hidden.has(part) && table.kind[part] !== Kind.Atom) return undefined;
    const atom = own.atom(hidden.has(part) ? `hidden ${part}` : `atom ${part}`);
    originals.set(atom, part);
    return atom;
  });
  return {
    problem: {
      logic: problem.logic,
      table: own,
      formula: copy(formula),
      premises: premises.map(copy),
      axioms: axioms.map(copy),
      certify: true,
    },
    restore: copier(own, table, (part) => originals.get(part)),
  };
}

/** Copies formulas from one table to another, but for those that `instead` answers for. Pre: they are not deep. */
export function copier(
  from: FormulaTable,
  to: FormulaTable,
  instead: (formula: number) => number | undefined,
): (formula: number) => number {
  const copies = new Map<number, number>();
  const made = (formula: number): number => {
    const [kind, left, right] = [from.kind[formula], from.left[formula], from.right[formula]];
    if (isBinary(kind)) return to.make(kind, copy(left), copy(right));
    return isModal(kind) ? to.make(kind, copy(left), to.modality(from.modalityNames[right])) : formula;
  };
  const copy = (formula: number): number => {
    if (!copies.has(formula)) copies.set(formula, instead(formula) ?? made(formula));
    return copies.get(formula) as number;
  };
  return copy;
}

/** The proof with what it uses, or nothing if the calculus finds none. */
export function proofBy(calculus: Calculus, problem: Problem): Proof | undefined {
  const { table } = problem;
  const lent = { ...problem, table: new FormulaTable(table.budget, table) };
  if (!calculus.supports(lent)) return undefined;
  const { proof } = table.budget.temporarily(() => calculus.search(lent, table.budget));
  return proof && checked(problem, proof);
}

export function checked<Own extends Proof>(problem: Problem, proof: Own): Own {
  const verdict = verify(problem, { status: "valid", proof });
  if (!verdict.ok) throw new Error(`the kernel refused a proof that was to be shown: ${verdict.error}`);
  return { ...proof, used: verdict.used };
}

/** Those of the problem's axioms that it needs, if it is valid. */
export function neededAxioms(problem: Problem, hidden?: ReadonlySet<number>): readonly number[] | undefined {
  const proof = proofBy(learning, extract(problem, hidden).problem);
  return proof && theoremOf(problem, proof.used).axioms;
}
