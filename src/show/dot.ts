/** A countermodel as a graph for Graphviz. Its nodes are w0, w1 and so on. */

import type { Problem } from "../core/calculus.js";
import type { Countermodel } from "../core/evidence.js";
import type { ExplainedModel, ShownRelation } from "../core/explanation.js";
import { PLAIN_MODALITY } from "../core/modalities.js";
import { shortened } from "./models/words.js";
import { Text } from "./text.js";

const ATOMS_IN_A_LINE = 4;

/** Graphviz reads backslashes and HTML entities even inside quotes, and passes on characters that XML does not have. */
const escaped = (text: string): string =>
  text
    .replace(/[\\"]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");

type Drawn = Omit<ShownRelation, "sees">;

const asListed = ({ order = [], access = {} }: Countermodel): Drawn[] => [
  { clusters: [], arrows: order },
  ...Object.entries(access).map(([modality, arrows]) => ({ modality, clusters: [], arrows })),
];

export function dotGraph({ model, relations, summary, legend }: ExplainedModel, problem: Problem): string {
  const {
    logic,
    table: { budget },
  } = problem;
  const [fallible, absurd] = [new Set(model.fallible), new Set(model.absurd)];
  const verdict = `${shortened(logic.name)}: ${summary[0].replace("The", "the")}`;
  // Graphviz can crash on an empty line of a label.
  const caption = [" ", verdict, ...legend, ...summary.slice(1)].map(escaped).join("\\n");
  const text = new Text(budget).add("digraph countermodel {\n");
  const line = (statement: string): Text => text.add(`  ${statement};\n`);
  line(
    `graph [rankdir=BT, compound=true, pad="0.4,0.1", fontname=Helvetica, fontsize=10, label="${caption}"]`,
  );
  line("node [shape=box, style=rounded, fontname=Helvetica]");
  line("edge [fontname=Helvetica, fontsize=11]");
  for (const [world, atoms] of model.worlds.entries()) {
    budget.work(50 * atoms.length);
    const listed = atoms
      .map((atom, at) => (at % ATOMS_IN_A_LINE === 0 ? "\\n" : ", ") + escaped(atom))
      .join("");
    const look = fallible.has(world)
      ? ', style="rounded,filled", fillcolor=gray85'
      : world === 0
        ? ", penwidth=2"
        : "";
    const facts = fallible.has(world) ? "\\nfallible" : (absurd.has(world) ? "\\nfalse" : "") + listed;
    line(`w${world} [label="w${world}${facts}"${look}]`);
  }
  const drawn: readonly Drawn[] = relations ?? asListed(model);
  const boxed = relations?.find(({ clusters }) => clusters.length > 0);
  for (const [at, cluster] of boxed?.clusters.entries() ?? []) {
    const members = cluster.map((world) => `w${world}`).join("; ");
    line(
      `subgraph cluster_${at} { label="cluster"; labelloc=b; style="rounded,dashed"; color=gray50; ${members} }`,
    );
  }
  for (const { from, to, isMutual, isOrder, modalities } of linesOf(drawn, problem)) {
    const names = isOrder
      ? ["≤"]
      : modalities.map((name) => (name === PLAIN_MODALITY ? "R" : shortened(name)));
    const look = (isMutual ? ", dir=both" : "") + (isOrder && logic.system ? ", style=dashed" : "");
    const entered = boxed ? clusterEntered(boxed, from, to) : -1;
    const head = entered < 0 ? "" : `, lhead=cluster_${entered}`;
    line(`w${from} -> w${to} [label=" ${escaped(names.join(", "))}"${look}${head}]`);
  }
  return text.add("}").toString();
}

/** The place of the cluster whose every world the arrow stands for, or -1. Such an arrow ends at the cluster's frame. */
function clusterEntered({ clusters, arrows, sees }: ShownRelation, from: number, to: number): number {
  return clusters.findIndex(
    ([first, ...others]) =>
      first === to &&
      others.every((world) => world !== from && sees[from].includes(world)) &&
      !arrows.some(([start, end]) => start === from && end === others[0]),
  );
}

interface Line {
  readonly from: number;
  readonly to: number;
  readonly isMutual: boolean;
  readonly isOrder: boolean;
  readonly modalities: string[];
}

/** An arrow and its reverse are one line, which all the agents that have it share. */
export function linesOf(relations: readonly Drawn[], { table }: Problem): Iterable<Line> {
  const lines = new Map<string, Line>();
  for (const { modality, arrows } of relations) {
    table.budget.expect(200 * arrows.length);
    const all = new Set(arrows.map(String));
    for (const [from, to] of arrows) {
      table.budget.work(100);
      const [isMutual, isOrder] = [from !== to && all.has(`${to},${from}`), modality === undefined];
      if (isMutual && from > to) continue;
      const key = `${[from, to, isMutual, isOrder]}`;
      if (!lines.has(key)) lines.set(key, { from, to, isMutual, isOrder, modalities: [] });
      if (modality !== undefined) lines.get(key)?.modalities.push(modality);
    }
  }
  return lines.values();
}
