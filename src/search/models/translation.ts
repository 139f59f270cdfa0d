/**
 * A problem as a classical one, over frames with conditions. A constructive problem gets a modality for its order:
 *
 *   ⊥ is the atom "fallible"     A ⊃ B is [≤](A ⊃ B)     □A is [≤][R]A     ◇A is [≤]⟨R⟩A
 *
 * Each modality has its own R, which is closed as its system says. In IS4, R then ≤ must be contained in ≤ then R, so
 * that [≤][R] reaches as far as both together do. It is complete for such frames (Alechina, Mendler, de Paiva and
 * Ritter, CSL 2001).
 *
 * That may cost a world. An *exact* translation has all the models that the kernel accepts: in IS4, □A is [≤,R]⁺A, and
 * ◇A holds at a fallible world even if that sees nothing. It takes minimal logic too, where ⊥ is the atom "absurd".
 */

import { conditionsOf, type Problem, subformulasOf } from "../../core/calculus.js";
import { type Countermodel, EVIDENCE_VERSION, type Pair, SECOND_VERSION } from "../../core/evidence.js";
import { type Instance, instantiate } from "../../core/frames.js";
import { closureOf, PREORDER, plainCondition, type System, systemOf } from "../../core/logics.js";
import { groupOf } from "../../core/modalities.js";
import { FALSE, FormulaTable, isBinary, Kind, TRUE } from "../../core/table.js";

export interface Translation extends Pick<Problem, "table" | "formula" | "premises" | "axioms"> {
  readonly conditions: readonly Instance[];
  /** Of a constructive problem: the modality of its order, and what ⊥ has become. */
  readonly order?: number;
  readonly falsity?: number;
  /** From the true atoms of each world, as formulas, and the pairs of each modality. */
  countermodel(atoms: readonly number[][], pairs: ReadonlyMap<number, Pair[]>): Countermodel;
}

export function translate(problem: Problem, isExact: boolean = false): Translation {
  if (problem.logic.constructive) return constructive(problem, isExact);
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

function constructive(problem: Problem, isExact: boolean): Translation {
  const { table: source, logic } = problem;
  const table = new FormulaTable(source.budget);
  const formulas = subformulasOf(problem);
  const agents = new Set(source.modalitiesAmong(formulas).map((modality) => source.modalityNames[modality]));
  for (const { modalities } of logic.specific) for (const name of modalities) agents.add(name);
  const order = table.modality("");
  const accessOf = (agent: string): number => table.modality(`[${agent}]`);
  const later = (formula: number): number => table.make(Kind.Box, formula, order);
  const implies = (first: number, second: number): number => table.make(Kind.Implies, first, second);
  const fallible = logic.models.includes("infallible") ? FALSE : table.atom("fallible");
  const spreading = [
    later(fallible),
    ...[...agents].flatMap((agent) =>
      (isExact ? [Kind.Box] : [Kind.Box, Kind.Diamond]).map((kind) =>
        table.make(kind, fallible, accessOf(agent)),
      ),
    ),
  ];
  const axioms = fallible === FALSE ? [] : spreading.map((each) => implies(fallible, each));
  const absurd = isExact && logic.minimal ? table.atom("absurd") : undefined;
  if (absurd) axioms.push(implies(absurd, later(absurd)));
  const modal = (kind: Kind, body: number, agent: string): number => {
    if (isExact && kind === Kind.Box && systemOf(logic, agent)?.keeps === "boxes")
      return table.make(kind, body, table.modality(groupOf(["", `[${agent}]`])));
    const image = later(table.make(kind, body, accessOf(agent)));
    return isExact && kind === Kind.Diamond ? table.make(Kind.Or, fallible, image) : image;
  };
  const images = source.column(TRUE);
  const names = new Map<number, string>();
  for (const formula of formulas) {
    const [kind, left] = [source.kind[formula], images[source.left[formula]]];
    if (kind === Kind.False) images[formula] = absurd ?? fallible;
    else if (kind === Kind.Atom) {
      const atom = table.atom(`${formula}`);
      images[formula] = atom;
      names.set(atom, source.atomName(formula));
      axioms.push(implies(atom, later(atom)), implies(fallible, atom));
    } else if (isBinary(kind)) {
      const image = table.make(kind, left, images[source.right[formula]]);
      images[formula] = kind === Kind.Implies ? later(image) : image;
    } else if (kind !== Kind.True)
      images[formula] = modal(kind, left, source.modalityNames[source.right[formula]]);
  }

  const conditions = [
    ...closed(order, PREORDER),
    ...[...agents].flatMap((agent) =>
      conditionsFor(systemOf(logic, agent) as System, accessOf(agent), order, isExact),
    ),
    ...logic.specific.map(({ condition, modalities }) => instantiate(condition, modalities.map(accessOf))),
  ];
  return {
    table,
    formula: images[problem.formula],
    premises: problem.premises.map((premise) => images[premise]),
    axioms: axioms.concat(problem.axioms.map((axiom) => images[axiom])),
    conditions,
    order,
    falsity: absurd ?? fallible,
    countermodel(atoms, pairs) {
      const having = (atom: number): number[] =>
        [...atoms.keys()].filter((world) => atoms[world].includes(atom));
      const listed = (modality: number, isReflexive?: boolean): Pair[] =>
        (pairs.get(modality) ?? []).filter(([from, to]) => from !== to || !isReflexive);
      const seen = [...agents].map(
        (agent) => [agent, listed(accessOf(agent), systemOf(logic, agent)?.reflexive)] as const,
      );
      return {
        version: EVIDENCE_VERSION,
        worlds: atoms.map((own) =>
          own.includes(fallible) ? [] : own.flatMap((atom) => names.get(atom) ?? []),
        ),
        order: listed(order, true),
        access: Object.fromEntries(seen.filter(([, own]) => own.length > 0)),
        fallible: having(fallible),
        ...(absurd && having(absurd).length > 0 && { version: SECOND_VERSION, absurd: having(absurd) }),
      };
    },
  };
}

const COMMUTING = { name: "commuting", arity: 2, paths: [[2, 0]], demands: [0, 2] };

const closed = (modality: number, names: readonly string[]): Instance[] =>
  names.map((name) => instantiate(plainCondition(name), [modality, modality, modality]));

function conditionsFor(system: System, access: number, order: number, isExact: boolean): Instance[] {
  const { keeps } = system;
  const conditions = closed(access, closureOf(system));
  if (keeps === "all") conditions.push(instantiate(plainCondition("subsuming"), [access, order]));
  if (keeps === "boxes" && !isExact) conditions.push(instantiate(COMMUTING, [order, access]));
  return conditions;
}
