/** The figures that do not fold: numbered lines, a matrix, and plain notes. */

import { unfoldedSize } from "../../../show/figures/branches.js";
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
    element("span", "number", `${number}.`),
    line,
    element("span", "rule", rule, rule !== "" && cites !== "" && ": ", cites),
  );
}

export const list: Layout = (steps, lineOf) => {
  const rows = steps.map(({ rule = "", from = [], subproofs = [], depth = 0, opens }, at) => {
    const cites = [
      ...from.map((each) => each + 1),
      ...subproofs.map(([first, last]) => `${first + 1}–${last + 1}`),
    ];
    const bars = Array.from({ length: depth }, (_, level) =>
      element("span", opens && level === depth - 1 ? "scope opening" : "scope"),
    );
    const line = element("span", opens ? "scoped opens" : "scoped", bars, lineOf(at));
    const row = numberedRow(at + 1, line, rule, cites.join(", "));
    lighting(row, () => [
      ...from.map((each) => rows[each]),
      ...subproofs.flatMap(([first, last]) => rows.slice(first, last + 1)),
    ]);
    return row;
  });
  return { node: element("div", "lines list", rows) };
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
