/** A figure on the page, in a box of its own that scrolls. */

import type { Figure } from "../../../core/figure.js";
import type { FormulaTable } from "../../../core/table.js";
import { element, scroller } from "../dom.js";
import { piecesOf } from "../formula.js";
import { fit, type Layout, MOST_SHOWN, onWidth } from "./layout.js";
import { list, matrix, notes } from "./lists.js";
import { tableau } from "./tableau.js";
import { tree } from "./tree.js";

const LAYOUTS: Record<Figure["layout"], Layout> = { tree, tableau, list, matrix, notes };

/** A figure starts with the first of these numbers of lines at which it fits its box, or else this many pixels. */
const TRIED = [150, 60, 40, 28, 20, 14, 10, 6];
const WIDTH_TO_SCROLL = 800;

export interface Shown {
  readonly node: HTMLElement;
  /** Unfolds or folds all of it, if it folds. */
  readonly unfold?: (isOpen: boolean) => void;
}

export function figureOf({ layout, steps, contextual }: Figure, table: FormulaTable, label: string): Shown {
  const lineOf = (step: number) => element("span", "line", piecesOf(table, steps[step].line, { contextual }));
  const box = scroller(label);
  box.classList.add("figure");
  const { node, show, refit = () => fit(node, box) } = LAYOUTS[layout](steps, lineOf, box);
  box.append(node);
  const showing = (most: number): void => {
    show?.(most);
    refit();
  };
  let untried = show ? TRIED : [];
  onWidth(box, () => {
    refit();
    for (const most of untried) {
      showing(most);
      if (node.offsetWidth <= Math.max(box.clientWidth, WIDTH_TO_SCROLL)) break;
    }
    untried = [];
  });
  const hint = element("p", "aside sideways", "← It is wider than its box, and scrolls sideways. →");
  return {
    node: element("div", {}, box, hint),
    unfold: show && ((isOpen) => showing(isOpen ? MOST_SHOWN : 0)),
  };
}
