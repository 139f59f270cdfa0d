/** Lines in columns, which go on over as many pages as they need. */

import type { Budget } from "../../core/budget.js";
import type { Step } from "../../core/figure.js";
import { barsOf, citesOf } from "../figures/branches.js";
import { joined } from "../text.js";
import {
  chunk,
  type Line,
  merged,
  PAGE_WIDTH,
  script,
  texOf,
  WIDEST_CHUNK,
  widest,
  wrapped,
} from "./lines.js";
import type { Setter } from "./setter.js";

export interface Entry {
  readonly label?: Line;
  /** The marks of `outline` that stand before its line. */
  readonly indent?: string;
  readonly line: Line;
  readonly reason?: Line;
}

/** amsmath holds a whole display in memory. */
const ROWS_IN_A_DISPLAY = 150;
/** Between the columns, and before a row that goes on. */
const GAP = 1;
const WIDEST_REASON = 11;
const MARK_WIDTH = 0.8;

const BAR = "\\rule[-.5em]{.4pt}{1.55em}";
const TWIG = "\\rule[.25em]{.5em}{.4pt}";
const MARKS: Readonly<Record<string, string>> = {
  "│": BAR,
  "├": BAR + TWIG,
  "└": `\\rule[.25em]{.4pt}{.8em}${TWIG}`,
  "┌": "\\rule[-.5em]{.4pt}{1.15em}",
};
/** Below an assumption. */
const UNDERLINE = `\\rlap{\\kern-${MARK_WIDTH}em\\smash{\\rule[-.4em]{2em}{.4pt}}}`;

const drawn = (marks: readonly string[]): string =>
  marks
    .map((mark) => `\\makebox[${MARK_WIDTH}em][l]{${mark in MARKS ? `\\smash{${MARKS[mark]}}` : ""}}`)
    .join("");

export function columns(entries: readonly Entry[], budget: Budget): string {
  const reasons = entries.map(({ reason = [] }) => wrapped(reason, WIDEST_REASON));
  const labels = widest(entries.map(({ label = [] }) => label));
  const room = PAGE_WIDTH - labels - widest(reasons.flat()) - 2 * GAP;
  const deepest = Math.max(0, Math.floor((room - GAP - WIDEST_CHUNK - 1) / MARK_WIDTH));
  const rows = entries.flatMap(({ label = [], indent = "", line }, at) => {
    const all = [...indent.replaceAll(/(.) /g, "$1")];
    const marks = all.slice(Math.max(0, all.length - deepest));
    const below = marks.map((mark) => (mark === "└" ? " " : mark === " " ? mark : "│"));
    const width = room - MARK_WIDTH * marks.length;
    const parts = widest([line]) <= width ? [line] : wrapped(line, width - GAP);
    budget.work(20 * line.length);
    return Array.from({ length: Math.max(parts.length, reasons[at].length) }, (_, row) => {
      const underline = marks.at(-1) === "┌" && row === parts.length - 1 ? UNDERLINE : "";
      const start =
        row === 0
          ? `${texOf(label)}\\quad & ${drawn(marks)}${underline}`
          : `& ${drawn(below)}${underline}\\quad `;
      const reason = texOf(reasons[at][row] ?? []);
      return `  ${start}${texOf(parts[row] ?? [])}${reason && ` && ${reason}`}`;
    });
  });
  const displays = rows.flatMap((_, at) =>
    at % ROWS_IN_A_DISPLAY === 0
      ? `\\begin{align*}\n${joined(rows.slice(at, at + ROWS_IN_A_DISPLAY), " \\\\\n", budget)}\n\\end{align*}`
      : [],
  );
  return joined(displays, "\n", budget);
}

export const numbered = (number: number | undefined): Line =>
  number ? [chunk(`${number}.`, 0.28 + 0.5 * `${number}`.length)] : [];

/** The name of a step's rule, with the labels of the assumptions that it discharges. */
export function ruleOf({ rule = "", discharges = [] }: Step, setter: Setter): Line {
  const labels = discharges.join(",");
  const raised = merged([chunk("{}", 0), script("^", chunk(labels, 0.5 * labels.length))]);
  return [...setter.line([rule]), ...(labels ? [raised] : [])];
}

/** A rule, and then the lines that it cites. */
export function reasonOf(step: Step, cites: string, setter: Setter): Line {
  const numbers = setter.line([cites]).map((each) => (each.tex[0] === "," ? chunk(", ", 0.45, 3) : each));
  return [...ruleOf(step, setter), ...(step.rule && cites ? [chunk("{:}\\ ", 0.62, 0)] : []), ...numbers];
}

/** Numbered lines. Subproofs have bars, in Fitch's style. */
export function listLatex(steps: readonly Step[], lines: readonly Line[], setter: Setter): string {
  const entries = steps.map((step, at) => ({
    label: numbered(at + 1),
    indent: barsOf(step),
    line: lines[at],
    reason: reasonOf(step, citesOf(step), setter),
  }));
  return columns(entries, setter.budget);
}
