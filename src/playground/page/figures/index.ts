/** A figure on the page, in a box of its own that scrolls. */

import type { Figure } from "../../../core/figure.js";
import type { FormulaTable } from "../../../core/table.js";
import { element, scroller } from "../dom.js";
import { MOST_SYMBOLS, piecesOf } from "../formula.js";
import { fit, type Layout, MOST_SHOWN, onWidth } from "./layout.js";
import { branchList, list, matrix, notes } from "./lists.js";
import { tableau } from "./tableau.js";
import { tree } from "./tree.js";

const LAYOUTS: Record<Figure["layout"], Layout> = { tree, tableau, list, matrix, notes };
const AS_LINES: Partial<typeof LAYOUTS> = { tree: list, tableau: branchList };

export const hasLines = ({ layout }: Figure): boolean => layout in AS_LINES;

/** A figure starts with the first of these numbers of lines at which it fits its box, or else this many pixels. */
const TRIED = [150, 60, 40, 28, 20, 14, 10, 6];
const WIDTH_TO_SCROLL = 800;
/** More would hold up the page. */
const MOST_PIECES = 30_000;
const SYMBOLS_IN_ALL = 300_000;

export interface Shown {
  readonly node: HTMLElement;
  /** Unfolds or folds all of it, if it folds. */
  readonly unfold?: (isOpen: boolean) => void;
}

interface Options {
  /** How many symbols of a formula are shown. A figure of very many formulas shows fewer. */
  readonly most?: number;
  readonly isLines?: boolean;
  /** Called if it does not fit its box when it is first drawn. */
  readonly ifWide?: () => void;
}

export function figureOf(
  figure: Figure,
  table: FormulaTable,
  label: string,
  { most = MOST_SYMBOLS, isLines, ifWide }: Options,
): Shown {
  const { layout, steps, contextual } = figure;
  const pieces = steps.reduce((sum, { line }) => sum + line.length, 0);
  if (pieces > MOST_PIECES) return { node: element("p", "aside", "It is too large to draw.") };
  const style = { contextual, most: Math.min(most, Math.ceil(SYMBOLS_IN_ALL / pieces)) };
  const lineOf = (step: number) => element("span", "line", piecesOf(table, steps[step].line, style));
  const box = scroller(label);
  box.classList.add("figure");
  const draw = (isLines && AS_LINES[layout]) || LAYOUTS[layout];
  const { node, show, refit = () => fit(node, box) } = draw(steps, lineOf, box);
  box.append(node);
  const showing = (most: number): void => {
    show?.(most);
    refit();
  };
  let isFirst = true;
  onWidth(box, () => {
    refit();
    if (!isFirst) return;
    isFirst = false;
    for (const most of show ? TRIED : []) {
      showing(most);
      if (node.offsetWidth <= Math.max(box.clientWidth, WIDTH_TO_SCROLL)) break;
    }
    if (box.classList.contains("wide")) ifWide?.();
  });
  const hint = element("p", "aside sideways", "← It is wider than its box, and scrolls sideways. →");
  return {
    node: element("div", {}, box, hint),
    unfold: show && ((isOpen) => showing(isOpen ? MOST_SHOWN : 0)),
  };
}
