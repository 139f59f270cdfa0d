/** A tableau, whose branches stand side by side and fold at their forks. */

import { counted } from "../../../show/amounts.js";
import { branchesOf } from "../../../show/figures/branches.js";
import { button, element, fill, lighting } from "../dom.js";
import { AT_A_PRESS, centre, fit, type Layout } from "./layout.js";
import { numberedRow } from "./lists.js";

/** A browser lays out only so many boxes inside each other. */
const DEEPEST = 100;

/** Shows the branches of a fork, and gives the forks at their ends. */
type Opener = () => Opener[];

export const tableau: Layout = (steps, lineOf, box) => {
  const { below, numbers, cites } = branchesOf(steps);
  const rows = new Map<number, HTMLElement>();
  let shown = 0;

  /** The lines from this one down to the next fork. */
  function branchFrom(starts: readonly number[], depth: number): { node: HTMLElement; forks: Opener[] } {
    const lines = element("div", "lines");
    const node = element("div", "branch", lines);
    let next = starts;
    for (; next.length === 1; next = below.get(next[0]) ?? []) {
      const { rule, from = [] } = steps[next[0]];
      const row = rule
        ? numberedRow(numbers[next[0]], lineOf(next[0]), rule, cites[next[0]])
        : element("div", "closed", lineOf(next[0]), " ", element("span", "rule", cites[next[0]]));
      lighting(row, () => from.slice(1).map((cited) => rows.get(cited)));
      rows.set(next[0], row);
      lines.append(row);
      shown++;
    }
    if (next.length === 0) return { node, forks: [] };
    const hidden = new Set(next);
    for (const step of hidden) for (const each of below.get(step) ?? []) hidden.add(each);
    const size = counted([...hidden].filter((step) => numbers[step]).length, "line");
    if (depth > DEEPEST)
      return { node: fill(node, lines, element("p", "aside", `⋮ ${size} more`)), forks: [] };
    const branches = element("div", "branches");
    const set = (isOpen: boolean): void => {
      fork.setAttribute("aria-expanded", `${isOpen}`);
      fork.setAttribute("aria-label", `${next.length} branches, ${size}`);
      fill(fork, isOpen ? "−" : `+ ${size}`);
      fill(branches);
    };
    const open: Opener = () => {
      set(true);
      const parts = next.map((step) => branchFrom([step], depth + 1));
      branches.append(...parts.map((part) => part.node));
      return parts.flatMap(({ forks }) => forks);
    };
    const fork = button({ class: "fork" }, undefined, () => {
      const before = fork.getBoundingClientRect().left;
      if (branches.hasChildNodes()) set(false);
      else unfold([open], AT_A_PRESS);
      fit(drawing, box);
      box.scrollLeft += fork.getBoundingClientRect().left - before;
    });
    set(false);
    node.append(fork, branches);
    return { node, forks: [open] };
  }

  /** Level by level, until so many more lines are shown. */
  function unfold(forks: Opener[], most: number): void {
    shown = 0;
    for (const open of forks) if (shown < most) forks.push(...open());
  }

  const drawing = element("div", "tableau");
  const refit = (): void => {
    fit(drawing, box);
    centre(drawing.querySelector(".lines") as Element, box);
  };
  const show = (most: number): boolean => {
    const { node, forks } = branchFrom(below.get(-1) ?? [], 0);
    fill(drawing, node);
    unfold(forks, most);
    return forks.length > 0;
  };
  return { node: drawing, refit, show: show(0) ? show : undefined };
};
