/** A matrix in two dimensions if it fits the page, and else as an outline. */

import type { Step } from "../../core/figure.js";
import { outline, unfoldedSize } from "../figures/branches.js";
import { type Line, PAGE_HEIGHT, PAGE_WIDTH, ROW_HEIGHT, texOf, widthOf } from "./lines.js";
import { columns } from "./lists.js";
import type { Setter } from "./setter.js";

const MOST_DRAWN = 80;
const STRETCH = 1.3;
/** The space between two columns, and the width of the largest brackets. */
const [BETWEEN, BRACKETS] = [1, 1.7];

type Box = readonly [math: string, width: number, height: number];

const array = (count: number, cells: string): string =>
  `\\begin{array}{@{}${"c".repeat(count)}@{}}\n${cells}\n\\end{array}`;

export function matrixLatex(steps: readonly Step[], lines: readonly Line[], setter: Setter): string {
  const part = (at: number): Box => {
    const { rule, from = [] } = steps[at];
    if (from.length === 0) return [`{}${texOf(lines[at])}`, widthOf(lines[at]), STRETCH * ROW_HEIGHT];
    const boxes = from.map(part);
    const [cells, widths, heights] = [
      boxes.map(([math]) => math),
      boxes.map((box) => box[1]),
      boxes.map((box) => box[2]),
    ];
    const sum = (lengths: number[], gap: number): number => lengths.reduce((all, each) => all + gap + each);
    return rule === "β"
      ? [
          `\\left[${array(1, cells.join(" \\\\\n"))}\\right]`,
          Math.max(...widths) + BRACKETS,
          sum(heights, 0) + 0.3,
        ]
      : [array(cells.length, cells.join(" & ")), sum(widths, BETWEEN), Math.max(...heights)];
  };
  if (unfoldedSize(steps) <= MOST_DRAWN) {
    const [math, width, height] = part(steps.length - 1);
    if (width <= PAGE_WIDTH && height <= PAGE_HEIGHT)
      return `\\[\\renewcommand{\\arraystretch}{${STRETCH}}\n${math}\n\\]`;
  }
  const word = (at: number): Line => setter.line([steps[at].rule === "β" ? "one of" : "all of"]);
  return columns(
    outline([steps.length - 1], (step) => steps[step].from ?? [], true).map(([at, indent]) => ({
      indent,
      line: lines[at].length > 0 ? lines[at] : word(at),
    })),
    setter.budget,
  );
}
