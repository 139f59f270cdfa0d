/** A tree of inferences for the package bussproofs. What does not fit the page, or is used twice, becomes a named part. */

import type { Step } from "../../core/figure.js";
import { joined } from "../text.js";
import { separated } from "./formula.js";
import {
  type Chunk,
  chunk,
  type Line,
  PAGE_HEIGHT,
  PAGE_WIDTH,
  ROW_HEIGHT,
  SCRIPT,
  SIZES,
  type Size,
  stacked,
  widest,
  wrapped,
} from "./lines.js";
import { ruleOf } from "./lists.js";
import type { Setter } from "./setter.js";

/** As bussproofs has them at 10pt: beside a formula, between premises, before a label, and the height of a bar. */
const [OVERHANG, BETWEEN, BEFORE_LABEL, BAR] = [0.4, 1.45, 0.3, 0.55];
const ARITIES = ["Unary", "Unary", "Binary", "Trinary", "Quaternary", "Quinary"];
const WIDEST_RULE = 13;
/** A list is clearer if a line has more rows, if more lines have over two, or if a step has more premises. */
const [MOST_ROWS, MOST_LONG_LINES, MOST_PREMISES] = [8, 8, 40];
/** A part of at most so many steps is written again where it is shared. */
const MOST_REPEATED = 3;
const NAME_WIDTH = 2.5;

interface Box {
  readonly width: number;
  readonly height: number;
  /** Where its conclusion starts and ends. */
  readonly start: number;
  readonly end: number;
  readonly steps: number;
  /** Its commands. `name` gives that of a step whose derivation stands apart. */
  write(name: (step: number) => Chunk): string[];
}

function leaf(width: number, rows: number, tex: (name: (step: number) => Chunk) => string): Box {
  const end = width + 2 * OVERHANG;
  return {
    width: end,
    height: rows * ROW_HEIGHT,
    start: 0,
    end,
    steps: 1,
    write: (name) => [`\\AxiomC{${tex(name)}}`],
  };
}

/** As bussproofs sets it: the conclusion is centred below those of the premises. Without a `rule` there is no bar. */
function inference(premises: readonly Box[], rows: readonly Line[], scale: number, rule?: Chunk): Box {
  const last = premises[premises.length - 1];
  const above = premises.reduce((sum, { width }) => sum + width + BETWEEN, -BETWEEN);
  const [from, to] = [premises[0].start, above - last.width + last.end];
  const own = scale * widest(rows) + 2 * OVERHANG;
  const shift = Math.max(0, (own - from - to) / 2);
  const start = shift + (from + to - own) / 2;
  const label = rule ? BEFORE_LABEL + SCRIPT * rule.width : 0;
  const before = rule ? (rule.tex ? `\\RightLabel{\\scriptsize $${rule.tex}$}` : "") : "\\noLine";
  return {
    width: Math.max(shift + above, Math.max(shift + to, start + own) + label),
    height: Math.max(...premises.map(({ height }) => height)) + BAR + rows.length * ROW_HEIGHT,
    start,
    end: start + own,
    steps: premises.reduce((sum, { steps }) => sum + steps, 1),
    write: (name) => [
      ...premises.flatMap((premise) => premise.write(name)),
      `${before}\\${ARITIES[premises.length]}InfC{$${stacked(rows)}$}`,
    ],
  };
}

/** The estimates of two formulas may err by different amounts, which moves their centres a little. */
const fits = ({ width, height }: Box): boolean => width <= PAGE_WIDTH - 0.5 && height <= PAGE_HEIGHT;

class Tree {
  /** By step: its derivation, with the parts that stand apart left out. */
  readonly boxes: Box[] = [];
  /** Whether it took a named part or a broken line to make it fit. */
  isCramped = false;
  private readonly uses: number[];
  private readonly scale: number;

  constructor(
    private readonly steps: readonly Step[],
    private readonly lines: readonly Line[],
    private readonly rules: readonly Chunk[],
    private readonly rooms: readonly number[],
    readonly size: Size,
  ) {
    this.scale = size[1];
    this.uses = steps.map(() => 0);
    for (const { from = [] } of steps) for (const at of from) this.uses[at]++;
    for (const at of steps.keys()) this.boxes.push(this.box(at));
  }

  private box(at: number): Box {
    const { rule, from = [] } = this.steps[at];
    const room = this.rooms[at];
    const rows = wrapped(this.lines[at], room / this.scale);
    this.isCramped ||= rows.length > 1;
    if (rule === undefined && from.length === 0) return this.formula(rows);
    const below = (premises: readonly Box[]): Box => inference(premises, rows, this.scale, this.rules[at]);
    if (from.length === 0) return below([{ ...leaf(0, 0, () => ""), steps: 0 }]);
    if (from.length < ARITIES.length) {
      const isShared = (step: number): boolean =>
        this.uses[step] > 1 && this.boxes[step].steps > MOST_REPEATED;
      const premises = from.map((step) => (isShared(step) ? this.cited(step, room) : this.boxes[step]));
      const share = (room + BETWEEN + 2 * OVERHANG) / from.length - BETWEEN - 2 * OVERHANG;
      const ways = [
        (step: number) => (this.boxes[step].steps > 2 ? this.cited(step, room) : this.boxes[step]),
        (step: number) => this.narrowed(step, share),
        (step: number) => leaf(NAME_WIDTH, 1, (name) => `$${name(step).tex}$`),
      ];
      for (const way of ways) {
        const bulk = (place: number): number => premises[place].width * premises[place].height;
        for (const place of [...from.keys()].sort((a, b) => bulk(b) - bulk(a))) {
          if (fits(below(premises))) return below(premises);
          this.isCramped = true;
          premises[place] = way(from[place]);
        }
      }
      if (fits(below(premises))) return below(premises);
    }
    // More premises than bussproofs takes, or than their names leave room for.
    const names = (name: (step: number) => Chunk): Line[] =>
      wrapped(separated(from.map((step) => [name(step)])), room);
    const blank = names(() => chunk("", NAME_WIDTH));
    return below([leaf(widest(blank), blank.length, (name) => `$${stacked(names(name))}$`)]);
  }

  private formula(rows: readonly Line[]): Box {
    return leaf(this.scale * widest(rows), rows.length, () => `$${stacked(rows)}$`);
  }

  /** The name of a step's derivation, above its conclusion. */
  private cited(step: number, room: number): Box {
    const name = leaf(NAME_WIDTH, 1, (name) => `$${name(step).tex}$`);
    return inference([name], wrapped(this.lines[step], room / this.scale), this.scale);
  }

  /** The same within a width. A step without premises needs no name. */
  private narrowed(step: number, room: number): Box {
    const { rule, from = [] } = this.steps[step];
    if (this.boxes[step].width <= room && this.boxes[step].steps <= 2) return this.boxes[step];
    if (from.length > 0) return this.cited(step, room);
    if (rule === undefined) return this.formula(wrapped(this.lines[step], room / this.scale));
    const rows = wrapped(this.lines[step], (room - SCRIPT * this.rules[step].width) / this.scale);
    return inference([leaf(0, 0, () => "")], rows, this.scale, this.rules[step]);
  }
}

/** Nothing if its lines are too long for a tree. */
export function treeLatex(
  steps: readonly Step[],
  lines: readonly Line[],
  setter: Setter,
): string | undefined {
  const rules = steps.map((step) => setter.names.within(ruleOf(step, setter), WIDEST_RULE));
  // A line stands beside the label of its own rule, and of those that it is a premise of.
  const beside = rules.map(({ width }) => PAGE_WIDTH - 0.6 - 2 * OVERHANG - BEFORE_LABEL - SCRIPT * width);
  const rooms = [...beside];
  for (const [at, { from = [] }] of steps.entries())
    for (const step of from) rooms[step] = Math.min(rooms[step], beside[at]);
  const heights = lines.map((line, at) => wrapped(line, rooms[at]).length);
  if (
    heights.some((rows) => rows > MOST_ROWS) ||
    heights.filter((rows) => rows > 2).length > MOST_LONG_LINES ||
    steps.some(({ from = [] }) => from.length > MOST_PREMISES)
  )
    return undefined;
  const trees = SIZES.map((size) => {
    for (const line of lines) setter.budget.work(500 + 20 * line.length);
    return new Tree(steps, lines, rules, rooms, size);
  });
  const { boxes, size } = trees.find(({ isCramped }) => !isCramped) ?? trees[1];
  const parts = new Map([[steps.length - 1, 0]]);
  const name = (step: number): Chunk => {
    if (!parts.has(step)) parts.set(step, parts.size);
    return chunk(`\\mathcal{D}_{${parts.get(step)}}`, NAME_WIDTH);
  };
  const blocks: string[] = [];
  for (const [step, number] of parts) {
    const heading = number === 0 ? "" : `${number === 1 ? "Here " : ""}$${name(step).tex}$ is\n`;
    const commands = joined(boxes[step].write(name), "\n  ", setter.budget);
    blocks.push(`${heading}\\begin{prooftree}${size[0]}\n  ${commands}\n\\end{prooftree}`);
  }
  return joined(blocks, "\n", setter.budget);
}
