/** A countermodel as a graph for Graphviz. */

import type { Problem } from "../core/calculus.js";
import type { Countermodel } from "../core/evidence.js";
import { closureNotes } from "./closure.js";
import { modalityText } from "./formula.js";
import { Text } from "./text.js";

const ATOMS_IN_A_LINE = 4;
/** Of the logic, in the caption. */
const LONGEST_NAME = 100;

/** Graphviz reads backslashes and HTML entities even inside quotes. */
const escaped = (text: string): string =>
  text
    .replace(/[\\"]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replace(/\p{Cc}/gu, " ");

export function dotGraph(model: Countermodel, problem: Problem, atRoot: "holds" | "fails"): string {
  const {
    logic,
    table: { budget },
  } = problem;
  const [fallible, absurd] = [new Set(model.fallible), new Set(model.absurd)];
  const relations = Object.entries(model.access ?? {});
  const name =
    logic.name.length > LONGEST_NAME ? `${[...logic.name].slice(0, LONGEST_NAME).join("")}…` : logic.name;
  // Graphviz can crash on an empty line of a label.
  const caption = [
    " ",
    `${name}: the formula ${atRoot} at w0.`,
    ...closureNotes(model, problem, { later: "≤", sees: "R" }),
  ]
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
    const facts = fallible.has(world) ? "\\nfallible" : (absurd.has(world) ? "\\nfalse" : "") + listed;
    line(`w${world} [label="w${world}${facts}"${look}]`);
  }
  for (const [from, to] of model.order ?? [])
    line(`w${from} -> w${to} [label=" ≤"${logic.system ? ", style=dashed" : ""}]`);
  for (const [name, pairs] of relations) {
    const label = modalityText(name) === "" ? "R" : escaped(name);
    for (const [from, to] of pairs) line(`w${from} -> w${to} [label=" ${label}"]`);
  }
  return text.add("}").toString();
}
