/** The shape of a figure whose layout is a tableau, or whose steps are parts of later ones. */

import type { Step } from "../../core/figure.js";

export interface Branches {
  /** By step, and at -1 for none: the steps right below it. */
  readonly below: ReadonlyMap<number, readonly number[]>;
  /** By step: its number, which a closing mark lacks, and the numbers that it cites. */
  readonly numbers: readonly (number | undefined)[];
  readonly cites: readonly string[];
}

export function branchesOf(steps: readonly Step[]): Branches {
  const below = new Map<number, number[]>();
  let count = 0;
  const numbers = steps.map(({ rule }) => (rule ? ++count : undefined));
  for (const [at, { from = [-1] }] of steps.entries())
    below.set(from[0], [...(below.get(from[0]) ?? []), at]);
  return {
    below,
    numbers,
    cites: steps.map(({ from = [] }) =>
      from
        .slice(1)
        .map((each) => numbers[each])
        .join(", "),
    ),
  };
}

/** In a list: the numbers of the lines that a step follows from, and then those of its subproofs. */
export const citesOf = ({ from = [], subproofs = [] }: Step): string =>
  [...from.map((each) => each + 1), ...subproofs.map(([first, last]) => `${first + 1}–${last + 1}`)].join(
    ", ",
  );

/** In a list: a bar for each subproof that a step stands in. */
export const barsOf = ({ depth = 0, opens }: Step): string =>
  opens ? `${"│ ".repeat(Math.max(0, depth - 1))}┌ ` : "│ ".repeat(depth);

/** Beyond this depth the last branch of a fork is not indented, so that a long run of forks stays on the page. */
const DEEPEST = 10;

/** The steps from the roots down, each with the lines that lead to it. A step that has no sibling is not indented, unless `always`. */
export function outline(
  roots: readonly number[],
  below: (step: number) => readonly number[],
  always: boolean = false,
): [step: number, lines: string][] {
  const rows: [number, string][] = [];
  const stack: [step: number, first: string, rest: string][] = [];
  const push = (steps: readonly number[], indent: string, forks: boolean): void => {
    for (let at = steps.length - 1; at >= 0; at--) {
      const isLast = at === steps.length - 1;
      if (!forks) stack.push([steps[at], indent, indent]);
      else if (isLast)
        stack.push([steps[at], `${indent}└ `, indent.length < 2 * DEEPEST ? `${indent}  ` : indent]);
      else stack.push([steps[at], `${indent}├ `, `${indent}│ `]);
    }
  };
  push(roots, "", roots.length > 1);
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [step, first, rest] = top;
    rows.push([step, first]);
    push(below(step), rest, always || below(step).length > 1);
  }
  return rows;
}

/** How many steps the last one has when it is unfolded. */
export function unfoldedSize(steps: readonly Step[]): number {
  const sizes: number[] = [];
  for (const { from = [] } of steps) sizes.push(from.reduce((sum, at) => sum + sizes[at], 1));
  return sizes[sizes.length - 1];
}
