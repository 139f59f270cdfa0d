/** A tableau as a tree that grows downward, in LaTeX's own `picture`. A branch that finds no room is continued below. */

import type { Step } from "../../core/figure.js";
import { branchesOf, outline } from "../figures/branches.js";
import { joined } from "../text.js";
import {
  chunk,
  decimal,
  type Line,
  PAGE_HEIGHT,
  PAGE_WIDTH,
  SCRIPT,
  SIZES,
  type Size,
  texOf,
  widest,
  wrapped,
} from "./lines.js";
import { columns, numbered, reasonOf } from "./lists.js";
import type { Setter } from "./setter.js";

const ROW = 1.35;
const MOST_ROWS = Math.floor(PAGE_HEIGHT / ROW);
/** After a number, before a reason, before a row that goes on, and between two branches. */
const [AFTER_NUMBER, BEFORE_REASON, HANGING, BETWEEN] = [0.4, 0.7, 1, 1.4];
const WIDEST_REASON = 14;
const MOST_BRANCHES = 5;
/** A tableau of more parts is easier to read as a list. */
const MOST_PARTS = 24;
/** The slopes that `\line` has, as run and fall. */
// biome-ignore format: a table
const SLOPES = [[6, 1], [5, 1], [4, 1], [3, 1], [5, 2], [2, 1], [5, 3], [3, 2], [4, 3], [1, 1]];

/** A picture whose top is centred at 0. */
interface Drawing {
  /** By row: how far it reaches to the left and to the right. */
  readonly extents: readonly (readonly [left: number, right: number])[];
  /** Its commands, with its top at that place. `name` gives that of the part which starts with a step. */
  write(x: number, row: number, name: (step: number) => number): string[];
}

const leftOf = ({ extents }: Drawing): number => Math.min(...extents.map(([left]) => left));
const widthOf = (drawing: Drawing): number =>
  Math.max(...drawing.extents.map(([, right]) => right)) - leftOf(drawing);
const fits = (drawing: Drawing): boolean =>
  drawing.extents.length <= MOST_ROWS && widthOf(drawing) <= PAGE_WIDTH;

const put = (x: number, row: number, what: string): string =>
  `\\put(${decimal(x)},${decimal(-ROW * row)}){${what}}`;
const box = (width: number, what: string): string => `\\hbox to ${decimal(width)}\\unitlength{${what}}`;

function above(top: Drawing, bottom: Drawing): Drawing {
  return {
    extents: [...top.extents, ...bottom.extents],
    write: (x, row, name) => [...top.write(x, row, name), ...bottom.write(x, row + top.extents.length, name)],
  };
}

function centred(width: number, text: (name: (step: number) => number) => string): Drawing {
  return {
    extents: [[-width / 2, width / 2]],
    write: (x, row, name) => [put(x - width / 2, row + 0.75, box(width, `\\hfil ${text(name)}\\hfil`))],
  };
}

const continued = (step: number): Drawing => centred(5, (name) => `\\scriptsize see part ${name(step)}`);

/** The branches side by side, as close as their rows allow, below the lines that lead to them. */
function fork(branches: readonly Drawing[]): Drawing {
  const extents: [number, number][] = [];
  const places = branches.map(({ extents: own }) => {
    const place = Math.max(
      0,
      ...own.map(([left], row) => (extents[row] ? extents[row][1] + BETWEEN - left : 0)),
    );
    for (const [row, [left, right]] of own.entries())
      extents[row] = [extents[row]?.[0] ?? place + left, place + right];
    return place;
  });
  const half = places[places.length - 1] / 2;
  const height = half > 7 ? 2 : 1;
  const fall = height * ROW - 0.2;
  const line = (run: number): string => {
    if (Math.abs(run) < fall) return `\\line(0,-1){${decimal(fall)}}`;
    const [across, down] =
      SLOPES.findLast(([across, down]) => (Math.abs(run) * down) / across <= fall) ?? SLOPES[0];
    return `\\line(${Math.sign(run) * across},-${down}){${decimal(Math.min(Math.abs(run), (fall * across) / down))}}`;
  };
  return {
    extents: [
      ...Array.from({ length: height }, () => [-half, half] as const),
      ...extents.map(([left, right]) => [left - half, right - half] as const),
    ],
    write: (x, row, name) =>
      branches.flatMap((branch, at) => [
        put(x, row + 0.05, line(places[at] - half)),
        ...branch.write(x + places[at] - half, row + height, name),
      ]),
  };
}

/** What is written for a step. A closing mark has no number. */
interface Node {
  readonly label: Line;
  readonly line: Line;
  readonly reason: Line;
}

/** Steps without a fork between them, in columns. */
function run(nodes: readonly Node[], scale: number, room: number): Drawing {
  const last = nodes[nodes.length - 1];
  if (last.label.length === 0) {
    const marks = [
      centred(scale * widest([last.line]), () => `$${texOf(last.line)}$`),
      ...wrapped(last.reason, WIDEST_REASON).map((row) => centred(SCRIPT * widest([row]), () => small(row))),
    ];
    return [...(nodes.length > 1 ? [run(nodes.slice(0, -1), scale, room)] : []), ...marks].reduce(above);
  }
  const reasons = nodes.map(({ reason }) => wrapped(reason, WIDEST_REASON));
  const before = scale * widest(nodes.map(({ label }) => label)) + AFTER_NUMBER;
  const after = SCRIPT * widest(reasons.flat());
  const most = (room - before - BEFORE_REASON - after - 0.05) / scale;
  const lines = nodes.map(({ line }) =>
    widest([line]) <= most
      ? [line]
      : wrapped(line, most - HANGING).map((row, at) => (at > 0 ? [chunk("\\quad ", HANGING), ...row] : row)),
  );
  const middle = scale * widest(lines.flat()) + BEFORE_REASON;
  // Branches meet the formulas, and not the reasons.
  const left = (before + middle) / 2;
  const rows = nodes.flatMap(({ label }, at) =>
    Array.from({ length: Math.max(lines[at].length, reasons[at].length) }, (_, row) =>
      [
        box(before, `\\hfil ${row === 0 ? texOf(label) : ""}\\kern${AFTER_NUMBER}\\unitlength`),
        box(middle, `$${texOf(lines[at][row] ?? []) || "{}"}$\\hfil`),
        box(after, `${small(reasons[at][row] ?? [])}\\hfil`),
      ].join(""),
    ),
  );
  return {
    extents: rows.map(() => [-left, left + after]),
    write: (x, top) => rows.map((row, at) => put(x - left, top + at + 0.75, row)),
  };
}

const small = (line: Line): string => (line.length > 0 ? `\\scriptsize $${texOf(line)}$` : "");

class Tableau {
  /** By the step that it starts with: a branch, without the parts that are continued elsewhere. */
  readonly drawings = new Map<number, Drawing>();
  isCramped = false;
  isDrawn = true;

  constructor(
    private readonly nodes: readonly Node[],
    private readonly next: (step: number) => readonly number[],
    readonly size: Size,
  ) {
    const starts = new Set([
      -1,
      ...[-1, ...nodes.keys()].flatMap((step) => (next(step).length > 1 ? next(step) : [])),
    ]);
    for (const start of [...starts].sort((a, b) => b - a)) if (this.isDrawn) this.branch(start);
  }

  private run(steps: readonly number[], room: number = PAGE_WIDTH): Drawing {
    const nodes = steps.map((step) => this.nodes[step]);
    return nodes.length > 0 ? run(nodes, this.size[1], room) : { extents: [], write: () => [] };
  }

  /** The steps from there to the next fork. */
  private stepsFrom(start: number): number[] {
    const steps = [start];
    for (let last = start; this.next(last).length === 1; steps.push(last)) [last] = this.next(last);
    return steps;
  }

  /** Pre: the branches below it are drawn. */
  private branch(start: number): void {
    const all = this.stepsFrom(start);
    const forks = this.next(all[all.length - 1]);
    let steps = all.filter((step) => step >= 0);
    // What is too tall for a page is cut into lengths, from the top. The last has room for a fork.
    for (let first = start; ; first = steps[0]) {
      let count = Math.min(steps.length, MOST_ROWS);
      while (count > 1 && this.run(steps.slice(0, count)).extents.length > MOST_ROWS - 5) count--;
      if (count >= steps.length - 1) count = steps.length;
      const top = this.run(steps.slice(0, count));
      steps = steps.slice(count);
      const drawing = steps.length > 0 ? above(top, continued(steps[0])) : this.forked(top, forks);
      this.drawings.set(first, drawing);
      this.isDrawn &&= fits(drawing) && forks.length <= MOST_BRANCHES;
      if (steps.length === 0) return;
    }
  }

  private forked(top: Drawing, forks: readonly number[]): Drawing {
    if (forks.length === 0 || forks.length > MOST_BRANCHES) return top;
    const branches = forks.map((step) => this.drawings.get(step) as Drawing);
    const bulk = (place: number): number => widthOf(branches[place]) * branches[place].extents.length;
    // If it is enough to move the last branch, the lines are still read in their order.
    const last = forks.length - 1;
    const isEnough = fits(above(top, fork(branches.with(last, continued(forks[last])))));
    for (const place of isEnough ? [last] : [...forks.keys()].sort((a, b) => bulk(b) - bulk(a))) {
      if (fits(above(top, fork(branches)))) break;
      this.isCramped = true;
      branches[place] = continued(forks[place]);
    }
    return above(top, fork(branches));
  }
}

export function tableauLatex(steps: readonly Step[], lines: readonly Line[], setter: Setter): string {
  const { budget } = setter;
  const { below, numbers, cites } = branchesOf(steps);
  const next = (step: number): readonly number[] => below.get(step) ?? [];
  const nodes = steps.map((step, at) => ({
    label: numbered(numbers[at]),
    line: lines[at],
    reason: reasonOf(step, cites[at], setter),
  }));
  const tableaux = SIZES.map((size) => {
    for (const line of lines) budget.work(2000 + 200 * line.length);
    return new Tableau(nodes, next, size);
  });
  const { drawings, isDrawn, size } = tableaux.find(({ isCramped }) => !isCramped) ?? tableaux[1];
  const parts = new Map([[-1, 1]]);
  const name = (step: number): number => {
    if (!parts.has(step)) parts.set(step, parts.size + 1);
    return parts.get(step) as number;
  };
  const blocks: string[] = [];
  for (const [step, number] of isDrawn ? parts : []) {
    const drawing = drawings.get(step) as Drawing;
    const [width, height] = [widthOf(drawing), ROW * drawing.extents.length].map(decimal);
    const parent = numbers[steps[step]?.from?.[0] ?? -1];
    blocks.push(
      ...(number > 1 ? [`Part ${number}${parent ? `, below line ${parent}` : ""}:`] : []),
      `\\begin{center}\\setlength{\\unitlength}{1em}${size[0]}`,
      `\\begin{picture}(${width},${height})(0,-${height})`,
      ...drawing.write(-leftOf(drawing), 0, name).map((command) => `  ${command}`),
      "\\end{picture}\n\\end{center}",
    );
  }
  if (isDrawn && parts.size <= MOST_PARTS) return joined(blocks, "\n", budget);
  return columns(
    outline(next(-1), next).map(([at, indent]) => ({ ...nodes[at], indent })),
    budget,
  );
}
