/** A figure with its two views. It opens as a tree if that fits its box, and otherwise as lines, which wrap. */

import type { Figure } from "../../../core/figure.js";
import type { FormulaTable } from "../../../core/table.js";
import { button, element, fill } from "../dom.js";
import { figureOf, hasLines, type Shown } from "./index.js";

interface Options {
  /** The figure for the view of lines, if it is another. */
  readonly lines?: Figure;
  readonly most?: number;
  readonly onShow?: (isLines: boolean, unfold: Shown["unfold"]) => void;
}

export function viewsOf(
  figure: Figure,
  table: FormulaTable,
  label: string,
  { lines = figure, most, onShow }: Options = {},
): { switches: HTMLElement; frame: HTMLElement } {
  const frame = element("div");
  const show = (isLines: boolean, ifWide?: () => void): void => {
    const { node, unfold } = figureOf(isLines ? lines : figure, table, label, { most, isLines, ifWide });
    fill(frame, node);
    for (const [at, each] of views.entries()) each.setAttribute("aria-pressed", `${at === Number(isLines)}`);
    onShow?.(isLines, unfold);
  };
  const views = hasLines(figure)
    ? [button({}, "Tree", () => show(false)), button({}, "Lines", () => show(true))]
    : [];
  show(false, hasLines(figure) ? () => show(true) : undefined);
  return { switches: element("div", "views", views), frame };
}
