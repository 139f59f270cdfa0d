/**
 * A problem as a classical one, over frames with conditions. A constructive problem gets a modality for its order:
 *
 *   ⊥ is the atom "fallible"     A ⊃ B is [≤](A ⊃ B)     □A is [≤][R]A     ◇A is [≤]⟨R⟩A
 *
 * Both relations are preorders. R then ≤ must be contained in ≤ then R, so that [≤][R] reaches as far as both together
 * do. IS4 is complete for such frames (Alechina, Mendler, de Paiva and Ritter, CSL 2001).
 */

import { conditionsOf, type Problem, subformulasOf } from "../../core/calculus.js";
import { type Countermodel, EVIDENCE_VERSION, type Pair } from "../../core/evidence.js";
import { type Instance, instantiate } from "../../core/frames.js";
import { isLax, plainCondition } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { FALSE, FormulaTable, isBinary, Kind, TRUE } from "../../core/table.js";

export interface Translation extends Pick<Problem, "table" | "formula" | "premises" | "axioms"> {
  readonly conditions: readonly Instance[];
  /** From the true atoms of each world, as formulas, and the pairs of each modality. */
  countermodel(atoms: readonly number[][], pairs: ReadonlyMap<number, Pair[]>): Countermodel;
}

export function translate(problem: Problem): Translation {
  if (problem.logic.constructive) return constructive(problem);
  const { table } = problem;
  return {
    ...problem,
    conditions: conditionsOf(problem),
    countermodel: (atoms, pairs) => ({
      version: EVIDENCE_VERSION,
      worlds: atoms.map((own) => own.map((atom) => table.atomName(atom))),
      access: Object.fromEntries([...pairs].map(([modality, own]) => [table.modalityNames[modality], own])),
    }),
  };
}

function constructive(problem: Problem): Translation {
  const { table: source, logic } = problem;
  const table = new FormulaTable(source.budget);
  const [order, access] = [table.modality("order"), table.modality("access")];
  const later = (formula: number): number => table.make(Kind.Box, formula, order);
  const implies = (first: number, second: number): number => table.make(Kind.Implies, first, second);
  const fallible = logic.models.includes("infallible") ? FALSE : table.atom("fallible");
  const axioms =
    fallible === FALSE
      ? []
      : [order, access].map((each) => implies(fallible, table.make(Kind.Box, fallible, each)));
  const images = source.column(TRUE);
  const names = new Map<number, string>();
  for (const formula of subformulasOf(problem)) {
    const [kind, left] = [source.kind[formula], images[source.left[formula]]];
    if (kind === Kind.False) images[formula] = fallible;
    else if (kind === Kind.Atom) {
      const atom = table.atom(`${formula}`);
      images[formula] = atom;
      names.set(atom, source.atomName(formula));
      axioms.push(implies(atom, later(atom)), implies(fallible, atom));
    } else if (kind !== Kind.True) {
      const image = table.make(kind, left, isBinary(kind) ? images[source.right[formula]] : access);
      images[formula] = kind === Kind.And || kind === Kind.Or ? image : later(image);
    }
  }

  const conditions = (logic.system ? [order, access] : [order]).flatMap((each) =>
    ["reflexive", "transitive"].map((name) => instantiate(plainCondition(name), [each, each, each])),
  );
  const commuting = { name: "commuting", arity: 2, paths: [[2, 0]], demands: [0, 2] };
  if (isLax(logic)) conditions.push(instantiate(plainCondition("subsuming"), [access, order]));
  else if (logic.system) conditions.push(instantiate(commuting, [order, access]));
  return {
    table,
    formula: images[problem.formula],
    premises: problem.premises.map((premise) => images[premise]),
    axioms: axioms.concat(problem.axioms.map((axiom) => images[axiom])),
    conditions,
    countermodel(atoms, pairs) {
      const [ordered, seen] = [order, access].map((each) =>
        (pairs.get(each) ?? []).filter(([from, to]) => from !== to),
      );
      return {
        version: EVIDENCE_VERSION,
        worlds: atoms.map((own) =>
          own.includes(fallible) ? [] : own.map((atom) => names.get(atom) as string),
        ),
        order: ordered,
        access: Object.fromEntries(seen.length > 0 ? [[PLAIN_MODALITY, seen]] : []),
        fallible: [...atoms.keys()].filter((world) => atoms[world].includes(fallible)),
      };
    },
  };
}
