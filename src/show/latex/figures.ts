/** Figures for a paper, and a calculus's own derivation as a fragment. */

import type { Figure, Step } from "../../core/figure.js";
import type { FormulaTable } from "../../core/table.js";
import { type Claim, claimLatex } from "./claim.js";
import type { Line } from "./lines.js";
import { columns, listLatex } from "./lists.js";
import { matrixLatex } from "./matrix.js";
import { Setter } from "./setter.js";
import { tableauLatex } from "./tableau.js";
import { treeLatex } from "./trees.js";

type Layout = (steps: readonly Step[], lines: readonly Line[], setter: Setter) => string | undefined;

const LAYOUTS: Record<Figure["layout"], Layout> = {
  notes: (_, lines, { budget }) =>
    columns(
      lines.map((line) => ({ line })),
      budget,
    ),
  list: listLatex,
  tree: treeLatex,
  tableau: tableauLatex,
  matrix: matrixLatex,
};

interface Setting {
  /** Each formula of a line is cut at its share of this width. */
  readonly most?: number;
  /** What to set if a tree's lines are too long for one. Without it, the tree's steps are listed. */
  readonly instead?: Figure;
}

export function figureLatex(figure: Figure, outer: Setter, { most, instead }: Setting = {}): string {
  const { title, layout, steps, contextual } = figure;
  if (steps.length === 0) return "";
  const setter = outer.with({ contextual });
  const heading = title === undefined ? "" : `${setter.sentence([title])}\n`;
  const lines = steps.map(({ line }) =>
    setter.line(line, most && most / line.filter((piece) => typeof piece === "number").length),
  );
  const body = LAYOUTS[layout](steps, lines, setter);
  return heading + (body ?? (instead ? figureLatex(instead, outer) : listLatex(steps, lines, setter)));
}

/** The figures speak of the `table`. With a `claim`, the fragment starts by saying what the calculus has found. */
export function figuresLatex(
  figures: readonly Figure[],
  table: FormulaTable,
  claim?: Claim & { readonly calculus: string },
): string {
  const setter = new Setter(claim?.problem.table ?? table, { arrows: false });
  const contextual = figures.some((figure) => figure.contextual);
  const start = claim
    ? `${claimLatex(claim, setter.with({ contextual }))}${setter.sentence([`The calculus ${claim.calculus} shows this as follows.`])}\n`
    : "";
  return setter.fragment([
    start + figures.map((figure) => figureLatex(figure, setter.with({}, table))).join("\n"),
  ]);
}
