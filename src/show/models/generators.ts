/** How to read a model that is too large to close: the pairs that it leaves out, since they follow from those that it lists. */

import type { Budget } from "../../core/budget.js";
import { modalitiesOf, type Problem } from "../../core/calculus.js";
import type { Countermodel, Pair } from "../../core/evidence.js";
import { LOGICS, type Logic, type System, systemOf } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { listed } from "../amounts.js";
import { modalityText } from "../formula.js";
import type { WholeRelation } from "./picture.js";

/** What a table or a picture calls the order, and the relation of the plain modality. */
export interface Titles {
  readonly later: string;
  readonly sees: string;
}

/** Sentences, for a line each. */
export function closureNotes(model: Countermodel, problem: Problem, titles: Titles): string[] {
  const { logic } = problem;
  const related = Object.entries(model.access ?? {}).flatMap(([name, pairs]) =>
    pairs.length > 0 ? name : [],
  );
  const hasPairs = related.length + (model.order?.length ?? 0) > 0;
  const notes = logic.constructive
    ? constructiveNotes(logic, [...new Set(modalitiesOf(problem).concat(related))].sort(), hasPairs, titles)
    : [classicalNote(logic, hasPairs, titles)];
  return notes.filter(Boolean);
}

function classicalNote(logic: Logic, hasPairs: boolean, { sees }: Titles): string {
  if (!LOGICS.includes(logic)) return "Add the pairs that the frame conditions demand.";
  const conditions = logic.conditions.filter((condition) => condition !== "serial");
  if (conditions.length === 0) return "";
  if (!hasPairs) return conditions.includes("reflexive") ? "It sees itself." : "";
  return `Add the pairs that make ${sees} ${new Intl.ListFormat("en").format(conditions)}.`;
}

function constructiveNotes(
  logic: Logic,
  names: readonly string[],
  hasPairs: boolean,
  { later, sees }: Titles,
): string[] {
  const isPlain = names.every((name) => name === PLAIN_MODALITY);
  const keeps = systemOf(logic)?.keeps ?? "bodies";
  if (isPlain && keeps !== "bodies" && logic.specific.length === 0) {
    const lax = keeps === "all" ? ", and what a world sees is later" : "";
    return hasPairs ? [`${later} and ${sees} are reflexive and transitive${lax}.`] : [];
  }
  const note = (test: (system: System) => boolean, closure: string): string => {
    const own = names.filter((name) => test(systemOf(logic, name) as System));
    const by = isPlain ? "" : ` by ${listed(own.map((name) => `[${modalityText(name)}]`))}`;
    return own.length > 0 ? `Add the pairs that make ${sees}${by} ${closure}.` : "";
  };
  return [
    hasPairs ? `${later} is reflexive and transitive.` : "",
    logic.specific.length > 0 ? "With subsuming(i,j), a world sees by [j] what it sees by [i]." : "",
    note((system) => system.keeps === "bodies" && system.reflexive, "reflexive"),
    note((system) => system.keeps === "boxes", "reflexive and transitive"),
    note((system) => system.keeps === "all", "reflexive and transitive; what is so seen is later"),
  ];
}

/** Those that the model lists for a modality, or with none for its order. */
export function listedPairs({ order, access }: Countermodel, modality?: string): Pair[] {
  if (modality === undefined) return order ?? [];
  return access && Object.hasOwn(access, modality) ? access[modality] : [];
}

/** The pairs that the model lists for its first so many worlds. */
export function listedRelations(model: Countermodel, worlds: number, budget: Budget): WholeRelation[] {
  const seesBy = (pairs: readonly Pair[]): number[][] => {
    budget.work(20 * (worlds + pairs.length));
    const sees = Array.from({ length: worlds }, () => new Set<number>());
    for (const [from, to] of pairs) sees[from]?.add(to);
    return sees.map((seen) => [...seen].sort((a, b) => a - b));
  };
  const modal = Object.entries(model.access ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
  return [
    ...(model.order?.length ? [{ sees: seesBy(model.order) }] : []),
    ...modal.map(([modality, pairs]) => ({ modality, sees: seesBy(pairs) })),
  ];
}
