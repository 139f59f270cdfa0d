/** A model with its relations whole, as the kernel's closure lists them. */

import type { Budget } from "../../core/budget.js";
import { conditionsOf, type Problem } from "../../core/calculus.js";
import type { Countermodel, Pair } from "../../core/evidence.js";
import { asksForWorld, type Instance, instantiate } from "../../core/frames.js";
import { closureOf, isLax, PREORDER, plainCondition, systemOf } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { isSubsumed } from "../../core/subsuming.js";
import { Closure } from "../../kernel/models/closure.js";
import { listedPairs } from "../../show/models/generators.js";

/** The most pairs and values of atoms that a model is written out with, and the most worlds to close pairs over. */
export const MOST_FACTS = 1_000_000;
const MOST_CLOSED_WORLDS = 2000;

/** The model with every pair of its relations. Nothing if they are too many. */
export function closed(
  model: Countermodel,
  problem: Problem,
  used: readonly number[],
): Countermodel | undefined {
  const { table, logic } = problem;
  const { length } = model.worlds;
  if (logic.constructive) return closedConstructive(model, problem, used);
  const conditions = conditionsOf(problem);
  const modalities = [...new Set([...used, ...conditions.flatMap((each) => each.modalities)])];
  const found = close(
    length,
    modalities.map((each) => [each, listedPairs(model, table.modalityNames[each])]),
    conditions,
    table.budget,
  );
  return (
    found && {
      ...model,
      access: Object.fromEntries(modalities.map((each, at) => [table.modalityNames[each], found[at]])),
    }
  );
}

/** Each relation is closed by itself, once it has the pairs of the modalities that it subsumes. */
function closedConstructive(
  model: Countermodel,
  { logic, table }: Problem,
  used: readonly number[],
): Countermodel | undefined {
  const { budget } = table;
  const relations = Object.entries(model.access ?? {});
  const pairsWhere = (test: (name: string) => boolean): Pair[] => {
    budget.work(10 * relations.length);
    return relations.flatMap(([name, pairs]) => (test(name) ? pairs : []));
  };
  let count = 0;
  const closure = (pairs: Pair[], ...names: string[]): Pair[] => {
    const conditions = names.map((name) => instantiate(plainCondition(name), [0, 0, 0]));
    const found =
      count > MOST_FACTS ? undefined : close(model.worlds.length, [[0, pairs]], conditions, budget)?.[0];
    count += found?.length ?? Infinity;
    return found ?? [];
  };
  const order = closure((model.order ?? []).concat(pairsWhere((name) => isLax(logic, name))), ...PREORDER);
  const names = used.length > 0 ? used.map((modality) => table.modalityNames[modality]) : [PLAIN_MODALITY];
  const access = names.flatMap((name) => {
    const system = systemOf(logic, name);
    if (!system) return [];
    return [
      [
        name,
        closure(
          pairsWhere((other) => isSubsumed(logic, other, name, budget)),
          ...closureOf(system),
        ),
      ] as const,
    ];
  });
  return count > MOST_FACTS ? undefined : { ...model, order, access: Object.fromEntries(access) };
}

function close(
  worlds: number,
  pairs: [number, Pair[]][],
  conditions: readonly Instance[],
  budget: Budget,
): Pair[][] | undefined {
  if (conditions.every(asksForWorld)) return pairs.map(([, own]) => own);
  if (worlds > MOST_CLOSED_WORLDS) return undefined;
  const closure = new Closure(worlds, pairs, conditions, budget);
  let count = 0;
  const found = pairs.map(([modality]) =>
    Array.from({ length: worlds }, (_, from) => {
      const ends = count > MOST_FACTS ? [] : closure.next([from], 2 * modality);
      count += ends.length;
      budget.work(10 + 10 * ends.length);
      return ends.map((to): Pair => [from, to]);
    }).flat(),
  );
  return count > MOST_FACTS ? undefined : found;
}
