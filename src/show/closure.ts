/** How to read a countermodel: the pairs that it leaves out, since they follow from those that it lists. */

import { modalitiesOf, type Problem } from "../core/calculus.js";
import type { Countermodel } from "../core/evidence.js";
import { LOGICS, type Logic, type System, systemOf } from "../core/logics.js";
import { isConverse, isGroup, membersOf, PLAIN_MODALITY } from "../core/modalities.js";
import { listed } from "./amounts.js";
import { modalityText } from "./formula.js";

/** What a table or a picture calls the order, and the relation of the plain modality. */
export interface Titles {
  readonly later: string;
  readonly sees: string;
}

/** Sentences, for a line each. */
export function closureNotes(model: Countermodel, problem: Problem, titles: Titles): string[] {
  const { logic } = problem;
  const written = modalitiesOf(problem);
  const related = Object.entries(model.access ?? {}).flatMap(([name, pairs]) =>
    pairs.length > 0 ? name : [],
  );
  const hasPairs = related.length + (model.order?.length ?? 0) > 0;
  const notes = logic.constructive
    ? constructiveNotes(logic, [...new Set(written.concat(related))].sort(), hasPairs, titles)
    : [classicalNote(logic, hasPairs, titles)];
  return [
    ...notes,
    model.absurd?.length ? 'Where "false" is listed it holds, as an atom would.' : "",
    written.flatMap(membersOf).some(isConverse) ? "A converse follows the pairs backward." : "",
    written.some(isGroup) ? "A group with + follows its members' pairs for one or more steps." : "",
  ].filter(Boolean);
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
