/** A countermodel as a graph for Graphviz. */

import type { Budget } from "../core/budget.js";
import type { Countermodel } from "../core/evidence.js";
import type { Logic } from "../core/logics.js";
import { closureNote } from "./countermodel.js";
import { modalityText } from "./formula.js";
import { Text } from "./text.js";

const ATOMS_IN_A_LINE = 4;

/** Graphviz reads backslashes and HTML entities even inside quotes. */
const escaped = (text: string): string =>
  text
    .replace(/[\\"]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replace(/\p{Cc}/gu, " ");

export function dotGraph(model: Countermodel, logic: Logic, budget: Budget): string {
  const fallible = new Set(model.fallible);
  const relations = Object.entries(model.access ?? {});
  const hasPairs = (model.order ?? []).length > 0 || relations.some(([, pairs]) => pairs.length > 0);
  const note = closureNote(logic, hasPairs).replaceAll('"Later"', "≤").replaceAll('"sees"', "R").trim();
  // Graphviz can crash on an empty line of a label.
  const caption = [" ", `${logic.name}: the formula fails at w0.`, note]
    .filter(Boolean)
    .map(escaped)
    .join("\\n");
  const text = new Text(budget).add("digraph countermodel {\n");
  const line = (statement: string): Text => text.add(`  ${statement};\n`);
  line(`graph [rankdir=BT, pad="0.4,0.1", fontname=Helvetica, fontsize=10, label="${caption}"]`);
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
    line(`w${world} [label="w${world}${fallible.has(world) ? "\\nfallible" : listed}"${look}]`);
  }
  for (const [from, to] of model.order ?? [])
    line(`w${from} -> w${to} [label=" ≤"${logic.system ? ", style=dashed" : ""}]`);
  for (const [name, pairs] of relations) {
    const label = modalityText(name) === "" ? "R" : escaped(name);
    for (const [from, to] of pairs) line(`w${from} -> w${to} [label=" ${label}"]`);
  }
  return text.add("}").toString();
}
