/** A calculus's own derivation, for a paper. What is too wide to draw in two dimensions is listed. */

import type { Budget } from "../../core/budget.js";
import type { Figure, Piece, Step } from "../../core/figure.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import type { FormulaTable } from "../../core/table.js";
import { branchesOf, outline, unfoldedSize } from "../figures/branches.js";
import { joined } from "../text.js";
import { formulaText, modalityText, validFor } from "./formula.js";
import { aligned, type Inference, numberedLines, proofTree, widthOf, withPackages } from "./inferences.js";
import { notation } from "./notation.js";

/** About as many symbols as fit across a page at their full size, and as many lines as fit down it. */
const WIDEST = 64;
const MOST_DRAWN = 40;

/** Nothing if a formula is too long for a page. */
export function figuresLatex(figures: readonly Figure[], table: FormulaTable): string | undefined {
  const math = (piece: Piece, contextual?: boolean): string => {
    if (typeof piece !== "object")
      return typeof piece === "string" ? notation(piece) : formulaText(table, piece, contextual);
    if ("validFor" in piece) return validFor(table.modalityNames[piece.validFor]);
    if ("label" in piece) return `^{${piece.label}}`;
    if ("holds" in piece)
      return `${piece.world === undefined ? "" : `w_{${piece.world}}{:}\\ `}\\mathsf{${piece.holds ? "T" : "F"}}\\ `;
    const name = table.modalityNames[piece.modality];
    return ` \\mathrel{R${name === PLAIN_MODALITY ? "" : `_{${modalityText(name)}}`}} `;
  };
  try {
    const parts = figures.map(({ title, layout, steps, contextual }) => {
      const lines = steps.map(({ line }) =>
        joined(
          line.map((piece) => math(piece, contextual)),
          "",
          table.budget,
        ),
      );
      const heading =
        title === undefined
          ? ""
          : `\\noindent ${title
              .split(" ")
              .map((word) => `$${notation(word)}$`)
              .join(" ")}\n`;
      return heading + LAYOUTS[layout](steps, lines, table.budget);
    });
    return withPackages(joined(parts, "\n\n", table.budget));
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

type Layout = (steps: readonly Step[], lines: readonly string[], budget: Budget) => string;

/** Math, and about how many symbols wide it is. */
type Box = readonly [math: string, width: number];

const inferencesOf = (steps: readonly Step[], lines: readonly string[]): Inference[] =>
  steps.map(({ rule, from = [] }, at) => ({
    conclusion: lines[at],
    label: rule ? `$${notation(rule)}$` : "",
    from,
  }));

const list: Layout = (steps, lines, budget) =>
  numberedLines(
    inferencesOf(steps, lines).map((each) =>
      each.label && each.from.length > 0 ? { ...each, label: `${each.label}:` } : each,
    ),
    budget,
  );

const array = (columns: string, rows: readonly string[], place: string = ""): string =>
  `\\begin{array}${place}{@{}${columns}@{}}\n${rows.map((row) => `{}${row}`).join(" \\\\\n")}\n\\end{array}`;
const row = (boxes: readonly Box[], between: string, place?: string): Box => [
  array(boxes.map(() => "c").join(between), [boxes.map(([math]) => math).join(" & ")], place),
  boxes.reduce((sum, [, width]) => sum + width + 2, 0),
];
const widest = (boxes: readonly Box[]): number => Math.max(...boxes.map(([, width]) => width));

const MARKS: Readonly<Record<string, string>> = {
  "│": "\\rule[-1.2ex]{.4pt}{3.4ex}",
  "├": "\\rule[-1.2ex]{.4pt}{3.4ex}\\rule[.5ex]{.6em}{.4pt}",
  "└": "\\rule[.5ex]{.4pt}{1.7ex}\\rule[.5ex]{.6em}{.4pt}",
};
const indentation = (lines: string): string =>
  [...lines.replaceAll(/(.) /g, "$1")]
    .map((mark) => `\\makebox[1em][l]{\\smash{${MARKS[mark] ?? ""}}}`)
    .join("");

const LAYOUTS: Record<Figure["layout"], Layout> = {
  notes: (_, lines, budget) =>
    aligned(
      lines.map((line) => `  & ${line}`),
      budget,
    ),
  list,
  tree: (steps, lines, budget) =>
    proofTree(inferencesOf(steps, lines), budget, WIDEST + 8) ?? list(steps, lines, budget),
  tableau(steps, lines, budget) {
    const { below, numbers, cites } = branchesOf(steps);
    const next = (step: number): readonly number[] => below.get(step) ?? [];
    const number = (at: number): string => (numbers[at] ? `${numbers[at]}.\\ ` : "");
    const reason = (at: number): string =>
      notation([steps[at].rule, cites[at]].filter((part) => part).join(": "));
    const branch = (start: number): Box => {
      const boxes: Box[] = [];
      let steps = [start];
      for (; steps.length === 1; steps = [...next(steps[0])]) {
        const [line, why] = [number(steps[0]) + lines[steps[0]], reason(steps[0])];
        boxes.push([`${line}\\quad{\\scriptstyle ${why}}`, widthOf(line) + 2 + 0.7 * widthOf(why)]);
      }
      if (steps.length > 0) boxes.push(row(steps.map(branch), "|", "[t]"));
      const rows = boxes.map(([math], at) =>
        steps.length > 0 && at === boxes.length - 1 ? `\\overline{${math}}` : math,
      );
      return [array("c", rows, "[t]"), widest(boxes)];
    };
    const [math, width] = steps.length <= MOST_DRAWN ? row(next(-1).map(branch), "|") : ["", Infinity];
    if (width <= WIDEST) return `\\[\n${math}\n\\]`;
    return aligned(
      outline(next(-1), next).map(
        ([at, indent]) => `  ${number(at)} & ${indentation(indent)}${lines[at]} && ${reason(at)}`,
      ),
      budget,
    );
  },
  matrix(steps, lines, budget) {
    const part = (at: number): Box => {
      const { rule, from = [] } = steps[at];
      const boxes = from.map(part);
      if (boxes.length === 0) return [lines[at], widthOf(lines[at])];
      if (rule !== "β") return row(boxes, "");
      return [
        `\\left[${array(
          "c",
          boxes.map(([math]) => math),
        )}\\right]`,
        widest(boxes) + 2,
      ];
    };
    const [math, width] = unfoldedSize(steps) <= MOST_DRAWN ? part(steps.length - 1) : ["", Infinity];
    if (width <= WIDEST) return `\\[\\renewcommand{\\arraystretch}{1.3}\n${math}\n\\]`;
    const rows = outline([steps.length - 1], (step) => steps[step].from ?? [], true);
    const word = (at: number): string => `\\text{${steps[at].rule === "β" ? "one" : "all"} of}`;
    return aligned(
      rows.map(([at, indent]) => `  & ${indentation(indent)}${lines[at] || word(at)}`),
      budget,
    );
  },
};
