/** The figures that do not fold: numbered lines, a tableau in lines, a matrix, and plain notes. */

import { branchesOf, citesOf, outline, unfoldedSize } from "../../../show/figures/branches.js";
import { type Child, element, lighting } from "../dom.js";
import { type Layout, MOST_SHOWN } from "./layout.js";

/** Three cells of a grid. */
export function numberedRow(
  number: number | undefined,
  line: Child,
  rule: string,
  cites: string,
): HTMLElement {
  return element(
    "div",
    "numbered",
    element("span", "number", number !== undefined && `${number}.`),
    line,
    element("span", "rule", rule, rule !== "" && cites !== "" && ": ", cites),
  );
}

/** A line behind so many bars, of which it may open the last. */
function scoped(line: HTMLElement, depth: number, opens?: boolean): HTMLElement {
  const bars = Array.from({ length: depth }, (_, level) =>
    element("span", opens && level === depth - 1 ? "scope opening" : "scope"),
  );
  return element("span", opens ? "scoped opens" : "scoped", bars, line);
}

export const list: Layout = (steps, lineOf) => {
  const rows = steps.map(({ rule = "", from = [], subproofs = [], depth = 0, opens }, at) => {
    const row = numberedRow(at + 1, scoped(lineOf(at), depth, opens), rule, citesOf(steps[at]));
    lighting(row, () => [
      ...from.map((each) => rows[each]),
      ...subproofs.flatMap(([first, last]) => rows.slice(first, last + 1)),
    ]);
    return row;
  });
  return { node: element("div", "lines list", rows) };
};

/** The branches of a fork stand one under the other. */
export const branchList: Layout = (steps, lineOf) => {
  const { below, numbers, cites } = branchesOf(steps);
  const rows = new Map<number, HTMLElement>();
  for (const [step, indent] of outline(below.get(-1) ?? [], (each) => below.get(each) ?? [])) {
    const { rule, from = [] } = steps[step];
    const line = scoped(lineOf(step), indent.length / 2, /[├└] $/.test(indent));
    line.classList.toggle("fails", !rule);
    const row = numberedRow(numbers[step], line, rule ?? "", cites[step]);
    lighting(row, () => from.slice(1).map((cited) => rows.get(cited)));
    rows.set(step, row);
  }
  return { node: element("div", "lines list", [...rows.values()]) };
};

export const matrix: Layout = (steps, lineOf) => {
  const partOf = (step: number): HTMLElement => {
    const { from = [], rule } = steps[step];
    return from.length === 0
      ? lineOf(step)
      : element("div", rule === "β" ? "stacked" : "beside", from.map(partOf));
  };
  return {
    node:
      unfoldedSize(steps) > MOST_SHOWN
        ? element("p", "aside", "It is too large to draw.")
        : element("div", "matrix", partOf(steps.length - 1)),
  };
};

export const notes: Layout = (steps, lineOf) => ({
  node: element(
    "div",
    "plain",
    steps.map((_, step) => element("div", {}, lineOf(step))),
  ),
});
