/**
 * KC, HT, BD2 and S4.2 are decided in their base logic, with instances of their axioms as premises (Fiorentini and
 * Ferrari, IJCAR 2022). A countermodel is given the logic's shape. If it then no longer refutes the problem, the
 * instances that it failed become premises. These instances suffice, since where all hold the new shape changes nothing:
 *
 *   ¬p ∨ ¬¬p           for each atom          the last worlds have the same atoms
 *   ◇□M ⊃ □◇M          for each □A or ◇A      the last clusters agree on it
 *   A ∨ (A ⊃ B) ∨ ¬B   for each implication   in HT and BD2, its value at world 0 is settled there and at the
 *   A ∨ (A ⊃ B ∨ ¬B)                          last worlds
 */

import {
  type Budget,
  type Countermodel,
  type LemmaProof,
  type Logic,
  type Outcome,
  type Pair,
  PLAIN_MODALITY,
  type Problem,
  TUNING,
} from "../../../src/toolkit.js";
import { Preorder } from "./preorder.js";
import { discharged, instancesOf } from "./schemes.js";

export function decideByInstances(
  problem: Problem,
  budget: Budget,
  decide: (problem: Problem) => Outcome,
): Outcome {
  const { logic, table } = problem;
  let unused: number[] | undefined;
  let instances: number[] = [];
  for (let round = 1; ; round++) {
    const premises = problem.premises.concat(instances);
    const base: Problem = {
      ...problem,
      logic: logic.base as Logic,
      premises,
      certify: true,
      mostWorlds: undefined,
    };
    const { status, proof, countermodel, reason, rules } = budget.temporarily(() => decide(base));
    if (status === "valid")
      return { status, proof: discharged(proof as LemmaProof, instances, table), rules };
    if (!countermodel) return { status: "unknown", reason };
    const found = new Preorder(problem, countermodel, budget);
    const shaped = reshaped(found, logic);
    if (new Preorder(problem, shaped, budget).refutes()) return { status, countermodel: shaped, rules };
    unused ??= instancesOf(problem, logic.schemes ?? []);
    const added = new Set(round < TUNING.instances.lazyRounds ? found.failing(unused) : unused);
    if (added.size === 0) return { status: "unknown", reason: "incomplete" };
    instances = instances.concat([...added]);
    unused = unused.filter((instance) => !added.has(instance));
  }
}

/** The model with one last cluster if the logic asks for that, and with only its first and last worlds if it asks for that. */
function reshaped(found: Preorder, { constructive, models }: Logic): Countermodel {
  const { model, pairs } = found;
  const lasts = found.lastWorlds();
  if (!constructive) {
    const joining = lasts.slice(1).map((last): Pair => [last, lasts[0]]);
    return joining.length > 0 ? { ...model, access: { [PLAIN_MODALITY]: pairs.concat(joining) } } : model;
  }
  const valuations = lasts.map((last) => model.worlds[last]);
  const hasTop = models.includes("directed") || models.includes("linear");
  const tops = hasTop ? [[...new Set(valuations.flat())]] : valuations;
  if (models.includes("shallow")) {
    const later = new Map(tops.map((atoms) => [JSON.stringify(atoms.toSorted()), atoms]));
    if (later.size === 1) later.delete(JSON.stringify(model.worlds[0].toSorted()));
    const worlds = [model.worlds[0], ...later.values()];
    return { ...model, worlds, order: worlds.slice(1).map((_, at): Pair => [0, at + 1]) };
  }
  if (lasts.length === 1) return model;
  const full = lasts.find((last) => model.worlds[last].length === tops[0].length);
  const top = full ?? model.worlds.length;
  const joining = lasts.flatMap((last): Pair[] => (last === top ? [] : [[last, top]]));
  return {
    ...model,
    worlds: model.worlds.concat(full === undefined ? tops : []),
    order: pairs.concat(joining),
  };
}
