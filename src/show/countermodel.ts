/** A countermodel for a person: one line for each world. */

import type { Problem } from "../core/calculus.js";
import type { Countermodel, Pair } from "../core/evidence.js";
import { counted, listed } from "./amounts.js";
import { closureNotes } from "./closure.js";
import { columns } from "./columns.js";
import { atomText, modalityText } from "./formula.js";

const MOST_WORLDS = 40;
/** With more modalities than this, they share one column. */
const MOST_COLUMNS = 6;

export function countermodelLines(
  model: Countermodel,
  problem: Problem,
  atRoot: "holds" | "fails",
): string[] {
  const { table } = problem;
  const shown = model.worlds.slice(0, MOST_WORLDS);
  const [fallible, absurd] = [new Set(model.fallible), new Set(model.absurd)];
  const targets = (pairs: readonly Pair[]): string[] => {
    table.budget.work(100 * shown.length + pairs.length);
    const byWorld = shown.map((): number[] => []);
    for (const [from, to] of pairs) byWorld[from]?.push(to);
    return byWorld.map((worlds) => listed(worlds.sort((a, b) => a - b).map((world) => `w${world}`)));
  };
  const modal = Object.entries(model.access ?? {})
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, pairs]) => [`[${modalityText(name)}]`, targets(pairs)] as const);
  const together = (world: number): string =>
    listed(
      modal.flatMap(([box, cells]) => (cells[world] === "" ? [] : `${box} ${cells[world]}`)),
      "; ",
    );
  const relations: [title: string, cells: string[]][] =
    modal.length > MOST_COLUMNS
      ? [["sees by", shown.map((_, world) => together(world))]]
      : modal.map(([box, cells]) => [box === "[]" ? "sees" : `sees by ${box}`, cells]);
  if (model.order?.length) relations.unshift(["later", targets(model.order)]);
  const rows = shown.map((atoms, world) => [
    `w${world}`,
    fallible.has(world)
      ? "everything (fallible)"
      : listed((absurd.has(world) ? ["false"] : []).concat(atoms.map(atomText))) || "-",
    ...relations.map(([, cells]) => cells[world] || "-"),
  ]);
  const lines = columns([["world", "true atoms", ...relations.map(([title]) => title)], ...rows]);
  const hidden = model.worlds.length - shown.length;
  if (hidden > 0) lines.push(`… and ${counted(hidden, "more world")}; --format json has them all`);
  const [first = "", ...notes] = closureNotes(model, problem, { later: '"Later"', sees: '"sees"' });
  return [...lines, "", `The formula ${atRoot} at w0. ${first}`.trimEnd(), ...notes];
}
