/** A countermodel for a person: one line for each world. */

import type { Problem } from "../core/calculus.js";
import type { Countermodel, Pair } from "../core/evidence.js";
import { isLax, LOGICS, type Logic } from "../core/logics.js";
import { counted } from "./amounts.js";
import { columns } from "./columns.js";
import { atomText, modalityText } from "./formula.js";

const MOST_WORLDS = 40;
const MOST_IN_A_CELL = 12;

export function countermodelLines(
  model: Countermodel,
  { logic, table }: Problem,
  atRoot: "holds" | "fails",
): string[] {
  const shown = model.worlds.slice(0, MOST_WORLDS);
  const fallible = new Set(model.fallible);
  const relations: [title: string, pairs: Pair[]][] = Object.entries(model.access ?? {})
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, pairs]) => [modalityText(name) === "" ? "sees" : `sees by [${modalityText(name)}]`, pairs]);
  if (model.order?.length) relations.unshift(["later", model.order]);
  const targets = relations.map(([, pairs]) => {
    table.budget.work(100 * shown.length + pairs.length);
    const byWorld = shown.map((): number[] => []);
    for (const [from, to] of pairs) byWorld[from]?.push(to);
    return byWorld.map((worlds) => cell(worlds.sort((a, b) => a - b).map((world) => `w${world}`)));
  });
  const rows = shown.map((atoms, world) => [
    `w${world}`,
    fallible.has(world) ? "everything (fallible)" : cell(atoms.map(atomText)),
    ...targets.map((byWorld) => byWorld[world]),
  ]);
  const lines = columns([["world", "true atoms", ...relations.map(([title]) => title)], ...rows]);
  const hidden = model.worlds.length - shown.length;
  if (hidden > 0) lines.push(`… and ${counted(hidden, "more world")}; --format json has them all`);
  return [...lines, "", `The formula ${atRoot} at w0.${closureNote(logic, relations.length > 0)}`];
}

function cell(items: readonly string[]): string {
  const rest = items.length - MOST_IN_A_CELL;
  return items.slice(0, MOST_IN_A_CELL).join(", ") + (rest > 0 ? `, and ${rest} more` : "") || "-";
}

/** The pairs that the table leaves out, since they follow from those that it lists. */
export function closureNote(logic: Logic, hasPairs: boolean): string {
  if (logic.constructive) {
    if (!hasPairs) return "";
    const lax = isLax(logic) ? ", and what a world sees is later" : "";
    const subject = !logic.system ? '"Later" is' : '"Later" and "sees" are';
    return ` ${subject} reflexive and transitive${lax}.`;
  }
  if (!LOGICS.includes(logic)) return " Add the pairs that the frame conditions demand.";
  const conditions = logic.conditions.filter((condition) => condition !== "serial");
  if (conditions.length === 0) return "";
  if (!hasPairs) return conditions.includes("reflexive") ? " It sees itself." : "";
  return ` Add the pairs that make "sees" ${new Intl.ListFormat("en").format(conditions)}.`;
}
