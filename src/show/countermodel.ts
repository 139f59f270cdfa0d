/** A countermodel for a terminal: one line for each world, and then why the formula fails. */

import type { Problem } from "../core/calculus.js";
import type { ExplainedModel } from "../core/explanation.js";
import { PLAIN_MODALITY } from "../core/modalities.js";
import { counted, listed } from "./amounts.js";
import { columns, paragraphs } from "./columns.js";
import { sentenceText } from "./figures/text.js";
import { atomText } from "./formula.js";
import { closureNotes, listedRelations } from "./models/generators.js";
import { clustersIn, type WholeRelation } from "./models/picture.js";
import { boxText, inWords, runsOf } from "./models/words.js";

const MOST_WORLDS = 40;
/** With more modalities than this, they share one column. */
const MOST_COLUMNS = 6;
/** A smaller cluster is plain from the table. */
const SMALLEST_CLUSTER = 3;
const LONGEST_FORMULA = 100;

export function countermodelLines(explained: ExplainedModel, problem: Problem): string[] {
  const { model, relations, summary, trace, omitted } = explained;
  const notes = relations
    ? clusterNotes(relations, problem)
    : closureNotes(model, problem, { later: '"Later"', sees: '"sees"' });
  const findings = trace.map(
    ({ depth, sentence }) => "  ".repeat(depth) + sentenceText(sentence, problem.table, LONGEST_FORMULA),
  );
  return paragraphs(
    tableLines(explained, problem),
    [...notes, ...summary],
    findings,
    omitted ? [omitted] : [],
  );
}

function tableLines({ model, relations: whole }: ExplainedModel, { table }: Problem): string[] {
  const shown = model.worlds.slice(0, MOST_WORLDS);
  const [fallible, absurd] = [new Set(model.fallible), new Set(model.absurd)];
  const all = (whole ?? listedRelations(model, shown.length, table.budget)).map(({ modality, sees }) => {
    table.budget.work(100 * shown.length);
    const runs = shown.map((_, world) => runsOf(sees[world]));
    return {
      modality,
      cells: runs.map((own) => (shown.length < model.worlds.length ? listed(own) : own.join(", "))),
    };
  });
  const modal = all.flatMap(({ modality, cells }) =>
    modality === undefined ? [] : { box: boxText(modality), cells },
  );
  const together = (world: number): string =>
    listed(
      modal.flatMap(({ box, cells }) => (cells[world] === "" ? [] : `${box} ${cells[world]}`)),
      "; ",
    );
  const relations: [title: string, cells: string[]][] =
    modal.length > MOST_COLUMNS
      ? [["sees by", shown.map((_, world) => together(world))]]
      : modal.map(({ box, cells }) => [
          box === "[]" && modal.length === 1 ? "sees" : `sees by ${box}`,
          cells,
        ]);
  if (all.length > modal.length) relations.unshift([whole ? "same or later" : "later", all[0].cells]);
  const rows = shown.map((atoms, world) => [
    `w${world}`,
    fallible.has(world)
      ? "everything (fallible)"
      : listed((absurd.has(world) ? ["false"] : []).concat(atoms.map(atomText))) || "-",
    ...relations.map(([, cells]) => cells[world] || "-"),
  ]);
  const lines = columns([["world", "true atoms", ...relations.map(([title]) => title)], ...rows]);
  const hidden = model.worlds.length - shown.length;
  return hidden > 0
    ? [...lines, `… and ${counted(hidden, "more world")}; --format json has them all`]
    : lines;
}

function clusterNotes(relations: readonly WholeRelation[], { table }: Problem): string[] {
  return relations.slice(0, MOST_COLUMNS).flatMap(({ modality, sees }) => {
    const clusters = modality === undefined ? [] : clustersIn(sees, table.budget);
    if (modality === undefined || clusters.every(({ length }) => length < SMALLEST_CLUSTER)) return [];
    const by = modality === PLAIN_MODALITY ? "" : ` by ${boxText(modality)}`;
    const sets = inWords(clusters.map((cluster) => `{${listed(runsOf(cluster))}}`));
    return `The worlds of the cluster${clusters.length > 1 ? "s" : ""} ${sets} all see each other${by}.`;
  });
}
