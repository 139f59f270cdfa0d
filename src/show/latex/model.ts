/** A countermodel for a paper: a picture in TikZ or else a table, and why the formula fails in it. */

import type { Problem } from "../../core/calculus.js";
import type { Countermodel } from "../../core/evidence.js";
import type { Asked, ExplainedModel, Finding, ShownRelation } from "../../core/explanation.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { linesOf } from "../dot.js";
import { listedRelations } from "../models/generators.js";
import { runsOf } from "../models/words.js";
import { joined } from "../text.js";
import { operatorOf, separated } from "./formula.js";
import { type Extent, layOut, type Point, type Rectangle } from "./graph.js";
import {
  chunk,
  decimal,
  ELLIPSIS,
  type Line,
  PAGE_WIDTH,
  ROW_HEIGHT,
  SCRIPT,
  texOf,
  widest,
  wrapped,
} from "./lines.js";
import { columns } from "./lists.js";
import { type Setter, world } from "./setter.js";

const MOST_WORLDS_DRAWN = 16;
const MOST_ARROWS = 40;
const MOST_NAMED = 6;
const MOST_ATOMS_DRAWN = 24;
/** In a table: worlds, and the items of a cell. */
const MOST_LISTED = 100;
const ATOMS_WIDTH = 7;
const WIDEST_LABEL = 8;
const DEEPEST_FINDING = 10;

/** What is written at a world. */
function factsOf({ worlds, fallible, absurd }: Countermodel, at: number, setter: Setter): Line {
  if (fallible?.includes(at)) return setter.line(["fallible"]);
  const atoms = worlds[at].slice(0, MOST_LISTED).map((name) => [setter.names.of(name)]);
  const more = worlds[at].length > MOST_LISTED ? [[ELLIPSIS]] : [];
  return separated([...(absurd?.includes(at) ? [setter.line(["false"])] : []), ...atoms, ...more]);
}

const point = ([x, y]: Point): string => `(${decimal(x)},${decimal(y)})`;

const sized = ({ centre, size }: Rectangle, name: string, look: string): string =>
  `\\node[${look}, minimum width=${decimal(size[0])}em, minimum height=${decimal(size[1])}em] ${name}at ${point(centre)}`;

/** The picture and its key, or nothing if it would be too crowded to read. */
function picture(
  { model, relations, legend }: ExplainedModel,
  problem: Problem,
  setter: Setter,
): string | undefined {
  const { worlds } = model;
  if (
    !relations ||
    worlds.length > MOST_WORLDS_DRAWN ||
    worlds.some(({ length }) => length > MOST_ATOMS_DRAWN)
  )
    return undefined;
  const lines = [...linesOf(relations, problem)];
  if (lines.length > MOST_ARROWS) return undefined;
  const isPlain = relations.every(({ modality = PLAIN_MODALITY }) => modality === PLAIN_MODALITY);
  const hasBoth = problem.logic.constructive && problem.logic.system !== undefined;
  // Among many arrows, the dashes alone tell the order from the plain modality.
  const isNamed = hasBoth && lines.length <= MOST_NAMED;
  const labels = lines.map(({ isOrder, modalities }): Line => {
    if (isOrder) return isNamed ? setter.line(["≤"]) : [];
    if (isPlain) return isNamed ? setter.relation(PLAIN_MODALITY) : [];
    const names = modalities.flatMap((name, at) => [
      ...(at > 0 ? [chunk(",", 0.45)] : []),
      setter.names.of(name),
    ]);
    return [setter.names.within(names, WIDEST_LABEL)];
  });
  const rows = worlds.map((_, at) => {
    const facts = factsOf(model, at, setter);
    return [world(at), ...(facts.length > 0 ? wrapped(facts, ATOMS_WIDTH) : [])];
  });
  const edges = lines.map(({ from, to }, at) => ({
    from,
    to,
    label: labels[at].length > 0 ? ([SCRIPT * widest([labels[at]]), 0.8] as const) : undefined,
  }));
  const sizes = rows.map(
    (own): Extent => [Math.max(2.4, widest(own) + 0.9), Math.max(2, ROW_HEIGHT * own.length + 0.5)],
  );
  const clusters = relations.flatMap((relation) => relation.clusters);
  const placed = layOut({ sizes, clusters, edges }, problem.logic.constructive, setter.budget);
  if (!placed) return undefined;
  const nodes = placed.worlds.map((place, at) => {
    const look = `world${at === 0 ? ", very thick" : ""}${model.fallible?.includes(at) ? ", fill=black!15" : ""}`;
    return `${sized(place, `(w${at}) `, look)} {${rows[at].map((row) => `$${texOf(row)}$`).join("\\\\")}};`;
  });
  const arrows = placed.routes.flatMap(({ points, isStraight, label }, at) => {
    const [start, first, second, end] = points.map(point);
    const look = `${lines[at].isMutual ? "stealth" : ""}-stealth${lines[at].isOrder && hasBoth ? ", dashed" : ""}`;
    const arrow = `\\draw[${look}] ${start} ${isStraight ? "--" : `.. controls ${first} and ${second} ..`} ${end};`;
    return label ? [arrow, `\\node at ${point(label.centre)} {\\scriptsize $${texOf(labels[at])}$};`] : arrow;
  });
  const frames = placed.frames.map((frame) => `${sized(frame, "", "world, densely dotted")} {};`);
  const key = [
    `Each box is a world, with the atoms that are true at it${worlds.length > 1 ? "; w0 has the thick border" : ""}.`,
    frames.length > 0 && "A dotted frame is a cluster.",
    ...legend,
  ];
  return [
    "\\begin{center}",
    "\\begin{tikzpicture}[x=1em, y=1em, semithick, inner sep=0pt, world/.style={draw, rounded corners=.4em, align=center}]",
    ...[...frames, ...nodes, ...arrows].map((command) => `  ${command}`),
    "\\end{tikzpicture}\n\\end{center}",
    setter.sentence([key.filter(Boolean).join(" ")]),
  ].join("\n");
}

function table({ model, relations, legend }: ExplainedModel, setter: Setter): string {
  const count = Math.min(model.worlds.length, MOST_LISTED);
  const shown: readonly Pick<ShownRelation, "modality" | "sees">[] =
    relations ?? listedRelations(model, count, setter.budget);
  const words = (text: string): Line => setter.line([text]);
  const entries = model.worlds.slice(0, count).flatMap((_, at) => {
    const seen = shown.flatMap(({ modality, sees }): Line[] => {
      const runs = runsOf(sees[at].filter((other) => modality !== undefined || other !== at));
      const ends = words(
        [...runs.slice(0, MOST_LISTED), ...(runs.length > MOST_LISTED ? ["…"] : [])].join(", "),
      );
      if (runs.length === 0) return [];
      if (modality === undefined) return [[...words("later: "), ...ends]];
      const by =
        shown.length > 1 || modality !== PLAIN_MODALITY
          ? [...words(" by "), setter.names.within([operatorOf(modality, true, setter.names)], WIDEST_LABEL)]
          : [];
      return [[...words("sees "), ...ends, ...by]];
    });
    const facts = factsOf(model, at, setter);
    return [
      { label: world(at), line: facts.length > 0 ? facts : words("–"), reason: seen[0] },
      ...seen.slice(1).map((reason) => ({ line: [], reason })),
    ];
  });
  const rest = model.worlds.length - count;
  // The legend of whole relations is that of their picture.
  const notes = [
    "Each world stands before the atoms that are true at it.",
    ...(rest > 0 ? [`The other ${rest} worlds are left out.`] : []),
    ...(relations ? [] : legend),
  ];
  return `${columns(entries, setter.budget)}\n${setter.sentence([notes.join(" ")])}`;
}

function traced(trace: readonly Finding[], setter: Setter): string {
  const rows = trace.map(({ depth, sentence }) => {
    const indent = Math.min(depth, DEEPEST_FINDING);
    return `\\hangindent${indent + 2}em\\hspace*{${indent}em}${setter.sentence(sentence, 2 * PAGE_WIDTH)}\\par`;
  });
  return rows.length > 0
    ? `\\smallskip{\\setlength{\\parskip}{0pt}%\n${joined(rows, "\n", setter.budget)}}`
    : "";
}

export function modelBlocks(explained: ExplainedModel, problem: Asked, setter: Setter): string[] {
  const { summary, trace, omitted = "" } = explained;
  const shown = picture(explained, problem, setter) ?? table(explained, setter);
  return [
    `A ${problem.satisfiability ? "model" : "countermodel"}:\n${shown}`,
    setter.sentence([summary.join(" ")]),
    traced(trace, setter),
    setter.sentence([omitted]),
  ];
}
