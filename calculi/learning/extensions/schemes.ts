/** The instances of a logic's axioms that bear on a problem, and how a proof is freed of them. */

import {
  FALSE,
  type Formula,
  type FormulaTable,
  isModal,
  KIND_NAMES,
  Kind,
  type Lemma,
  type LemmaProof,
  PLAIN_MODALITY,
  type Problem,
  readRows,
  SECOND_VERSION,
  subformulasOf,
} from "../../../src/toolkit.js";

/** A scheme in A and B is for the sides of each implication. One in A alone is for each atom, or each box and diamond. */
export function instancesOf(problem: Problem, schemes: readonly Formula[]): number[] {
  const { logic, table } = problem;
  const formulas = subformulasOf(problem);
  return schemes.flatMap((scheme) => {
    const isForPairs = hasB(scheme);
    return formulas.flatMap((formula) => {
      const [kind, left, right] = [table.kind[formula], table.left[formula], table.right[formula]];
      if (isForPairs) return kind === Kind.Implies ? instance(table, scheme, left, right) : [];
      const fits = logic.constructive ? kind === Kind.Atom : isModal(kind);
      return fits ? instance(table, scheme, formula) : [];
    });
  });
}

export function hasB(scheme: Formula): boolean {
  if ("left" in scheme) return hasB(scheme.left) || hasB(scheme.right);
  return "body" in scheme ? hasB(scheme.body) : scheme.kind === "atom" && scheme.name === "B";
}

function instance(table: FormulaTable, scheme: Formula, a: number, b: number = FALSE): number {
  const kind = KIND_NAMES.indexOf(scheme.kind as (typeof KIND_NAMES)[number]) as Kind;
  if (scheme.kind === "atom") return scheme.name === "A" ? a : b;
  if ("left" in scheme)
    return table.make(kind, instance(table, scheme.left, a, b), instance(table, scheme.right, a, b));
  return "body" in scheme
    ? table.make(kind, instance(table, scheme.body, a, b), table.modality(PLAIN_MODALITY))
    : FALSE;
}

/** The proof without the instances among its premises. */
export function discharged(proof: LemmaProof, instances: readonly number[], table: FormulaTable): LemmaProof {
  if (instances.length === 0) return proof;
  const [formulas, given] = [readRows(proof.formulas, table), new Set(instances)];
  const place = proof.lemmas.length - 1;
  const { left, right } = proof.lemmas[place];
  const schemes = left
    .filter((row) => given.has(formulas[row]))
    .map((formula): Lemma => ({ rule: "scheme", left: [], right: [formula], formula }));
  if (schemes.length === 0) return proof;
  const from = [...schemes.map((_, at) => place + 1 + at), place];
  const last: Lemma = { rule: "cut", left: left.filter((row) => !given.has(formulas[row])), right, from };
  return { ...proof, version: SECOND_VERSION, lemmas: proof.lemmas.concat(schemes, last) };
}
