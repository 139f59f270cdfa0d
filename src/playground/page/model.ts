/** A countermodel: its graph, why the formula fails in it, where each subformula holds, and its relations. */

import type { ExplainedModel, Finding, ShownRelation } from "../../core/explanation.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import type { FormulaTable } from "../../core/table.js";
import { counted, listed } from "../../show/amounts.js";
import { connectiveOf } from "../../show/render.js";
import type { Answer, Stated } from "../messages.js";
import {
  button,
  type Child,
  element,
  fill,
  lighting,
  rowOf,
  scroller,
  separated,
  tableOf,
  unseen,
} from "./dom.js";
import { atomOf, formulaOf, piecesOf, worldOf } from "./formula.js";
import { type Graph, graphviz, showGraph } from "./graph.js";
import type { Run } from "./run.js";
import { MARKS } from "./words.js";

const MOST_SUBFORMULAS = 150;
const MOST_WORLDS = 100;
/** With more worlds than this, a subformula's row has their count. */
const MOST_COLUMNS = 12;
const FIRST_FINDINGS = 18;
const MOST_ATOMS = 30;
const DEEPEST_INDENT = 8;
const SHORT = { most: 40 };

export function modelOf(run: Run, explained: ExplainedModel, answer: Answer, table: FormulaTable): Child {
  const { model, truth, trace, summary, omitted, legend } = explained;
  const { stated, graph: source } = answer;
  const frame = scroller(
    "Graph",
    element("p", "aside", source ? "Drawing…" : "The model is too large to draw."),
  );
  const caption = element("p", { class: "picked", role: "status" });
  const radios = new Map<number, HTMLInputElement>();
  let graph: Graph | undefined;
  let picked = stated.formula;
  const pick = (formula: number): void => {
    const values = truth?.get(formula);
    if (!values) return;
    picked = formula;
    for (const [own, radio] of radios) radio.checked = own === formula;
    graph?.mark(values);
    fill(caption, formulaOf(table, formula, SHORT), " ", whereOf(values));
  };
  const draw = async (signal: AbortSignal): Promise<void> => {
    signal.addEventListener(
      "abort",
      () => graph ?? fill(frame, element("p", "aside", "Drawing was stopped.")),
    );
    graph = showGraph(frame, await graphviz.call(signal, "drawn", source as string));
    pick(picked);
  };
  if (source) run.work(draw, (why) => fill(frame, element("p", "aside", why)));

  const findingOf = ({ world, formula, sentence }: Finding): HTMLElement => {
    const line = button({ class: "finding" }, piecesOf(table, sentence, SHORT), () => pick(formula));
    lighting(line, () => [graph?.worlds.get(world)]);
    return line;
  };
  const rows = subformulasIn(table, stated).flatMap(([formula, depth]) => {
    const values = truth?.get(formula);
    if (!values) return [];
    const radio = element("input", { type: "radio", name: "subformula" });
    radios.set(formula, radio);
    const label = element("label", {}, radio, formulaOf(table, formula, SHORT));
    label.style.setProperty("--depth", `${Math.min(depth, DEEPEST_INDENT)}`);
    const row = rowOf(
      label,
      values.length > MOST_COLUMNS ? [`${values.filter(Boolean).length}`] : values.map(cellOf),
    );
    // The arrow keys click a radio button too.
    row.addEventListener("click", () => pick(formula));
    return row;
  });
  pick(picked);
  const count = model.worlds.length;
  const titles =
    count > MOST_COLUMNS ? ["holds at so many worlds"] : model.worlds.map((_, world) => worldOf(world));
  return [
    element("h3", {}, `A countermodel with ${counted(count, "world")}`),
    element("p", "aside", summary.join(" "), " Each world lists the atoms that hold there."),
    element(
      "div",
      "model",
      element("div", "picture", frame, caption, source && element("p", "aside legend", legend.join(" "))),
      element(
        "div",
        "reasons",
        trace.length > 0 && [element("h4", {}, "Why"), traceOf(trace, findingOf)],
        omitted && element("p", "aside", omitted),
        rows.length > 0 && [
          element("h4", { id: "pick" }, "Pick a subformula to mark where it holds"),
          element(
            "div",
            { class: "scroller truth", role: "radiogroup", "aria-labelledby": "pick" },
            tableOf(["subformula", ...titles], rows),
          ),
        ],
        element("h4", {}, "The worlds"),
        scroller("The worlds", worldsOf(explained)),
        count > MOST_WORLDS && element("p", "aside", `The JSON file has the other ${count - MOST_WORLDS}.`),
      ),
    ),
  ];
}

/** A long one starts without its deepest findings. */
function traceOf(trace: readonly Finding[], findingOf: (finding: Finding) => HTMLElement): Child {
  const deepest = trace.map(({ depth }) => depth).sort((a, b) => a - b)[FIRST_FINDINGS] ?? Infinity;
  const whole = element("ul", "trace short");
  // By depth: the list that the next finding goes into.
  const lists = [whole];
  for (const finding of trace) {
    const level = Math.min(finding.depth, lists.length - 1, DEEPEST_INDENT);
    lists.splice(level + 1, Infinity, element("ul"));
    const isDeep = finding.depth >= Math.max(2, deepest);
    lists[level].append(element("li", { class: isDeep && "deep" }, findingOf(finding), lists[level + 1]));
  }
  const more = button(
    { class: "link", "aria-expanded": "false" },
    `All ${trace.length} reasons, down to the atoms`,
    () => more.setAttribute("aria-expanded", `${!whole.classList.toggle("short")}`),
  );
  return [whole, whole.querySelector(".deep") !== null && element("p", "aside", more)];
}

function cellOf(holds: boolean): Child {
  const word = holds ? "holds" : "fails";
  return [
    element("span", { class: word, "aria-hidden": "true" }, holds ? MARKS.valid : MARKS.invalid),
    unseen(word),
  ];
}

const namesOf = (worlds: readonly number[]): string => listed(worlds.map((world) => `w${world}`));

function whereOf(values: readonly boolean[]): Child {
  const where = (holds: boolean): Child => {
    const worlds = values.flatMap((value, world) => (value === holds ? world : []));
    const words = holds ? `${MARKS.valid}\u00a0holds` : `${MARKS.invalid}\u00a0fails`;
    return worlds.length > 0 && [element("span", holds ? "holds" : "fails", words), ` at ${namesOf(worlds)}`];
  };
  return separated([where(true), where(false)].filter(Boolean), "; ");
}

/** Each once, under the first formula that it is a part of. */
function subformulasIn(table: FormulaTable, { formula, premises, axioms }: Stated): [number, number][] {
  const depths = new Map<number, number>();
  const stack = [formula, ...premises, ...axioms].reverse().map((root) => [root, 0]);
  for (let top = stack.pop(); top && depths.size < MOST_SUBFORMULAS; top = stack.pop()) {
    const [part, depth] = top;
    if (depths.has(part)) continue;
    depths.set(part, depth);
    for (const next of connectiveOf(table, part).parts.toReversed()) stack.push([next, depth + 1]);
  }
  return [...depths];
}

function titleOf({ modality }: ShownRelation): Child {
  if (modality === undefined) return "same or later (≤)";
  return modality === PLAIN_MODALITY ? "sees (R)" : ["sees by ", element("var", {}, modality)];
}

function worldsOf({ model, relations = [] }: ExplainedModel): HTMLElement {
  const rows = model.worlds.slice(0, MOST_WORLDS).map((atoms, world) => {
    const facts: Child[] = atoms.slice(0, MOST_ATOMS).map((name) => element("span", "formula", atomOf(name)));
    if (model.absurd?.includes(world)) facts.unshift("false (⊥)");
    if (atoms.length > MOST_ATOMS) facts.push(`and ${atoms.length - MOST_ATOMS} more`);
    const none = (word: string): Child => element("span", "aside", word);
    return rowOf(worldOf(world), [
      model.fallible?.includes(world)
        ? "everything (fallible)"
        : facts.length > 0
          ? separated(facts)
          : none("none"),
      ...relations.map(({ sees }) => namesOf(sees[world]) || none("no world")),
    ]);
  });
  return tableOf(["world", "true atoms", ...relations.map(titleOf)], rows);
}
