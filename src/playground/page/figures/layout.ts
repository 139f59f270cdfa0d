/** What the layouts of figures share. */

import type { Step } from "../../../core/figure.js";

export interface Drawing {
  readonly node: HTMLElement;
  /** If it folds: starts again, with about so many lines unfolded. */
  readonly show?: (most: number) => void;
  /** Fits it to its box, if that takes more than `fit`. */
  readonly refit?: () => void;
}

/** `box` is what the drawing will scroll in. */
export type Layout = (
  steps: readonly Step[],
  lineOf: (step: number) => HTMLElement,
  box: HTMLElement,
) => Drawing;

/** About how many lines are unfolded by one press, and by "Unfold all". */
export const AT_A_PRESS = 20;
export const MOST_SHOWN = 2000;

const LEAST_SIZE = "0.8rem";

/** Once the box is in the page, and whenever its width changes. */
export function onWidth(box: HTMLElement, run: () => void): void {
  let width = 0;
  new ResizeObserver(() => {
    if (box.offsetWidth === width || box.offsetWidth === 0) return;
    width = box.offsetWidth;
    // A change of the box's height from in here would be reported as a loop.
    requestAnimationFrame(run);
  }).observe(box);
}

/** Sets a drawing somewhat smaller if it is wider than its box. `arrange` is called at each size. */
export function fit(drawing: HTMLElement, box: HTMLElement, arrange?: () => void): void {
  drawing.style.fontSize = "";
  arrange?.();
  const { paddingLeft, paddingRight } = getComputedStyle(box);
  const room = box.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight);
  if (drawing.offsetWidth > room) {
    const { fontSize } = getComputedStyle(drawing);
    const fitting = (0.98 * Number.parseFloat(fontSize) * room) / drawing.offsetWidth;
    drawing.style.fontSize = `max(${LEAST_SIZE}, ${fitting}px)`;
    arrange?.();
  }
  box.classList.toggle("wide", drawing.offsetWidth > room + 1);
}

/** Scrolls the box, and not the page, until the part is in its middle. */
export function centre(part: Element, box: HTMLElement): void {
  const [own, whole] = [part.getBoundingClientRect(), box.getBoundingClientRect()];
  box.scrollLeft += own.left - whole.left - Math.max(16, (whole.width - own.width) / 2);
}
