/** Figures for a terminal. What is too wide to draw in two dimensions is listed. */

import type { Sentence } from "../../core/explanation.js";
import type { Figure, Piece, Step } from "../../core/figure.js";
import type { FormulaTable } from "../../core/table.js";
import { formulaText, modalityText, operatorText, type Style } from "../formula.js";
import { joined } from "../text.js";
import { type Block, block, inference, sideBySide, stacked } from "./blocks.js";
import { barsOf, branchesOf, citesOf, outline, unfoldedSize } from "./branches.js";

const WIDEST = 110;
const MOST_DRAWN = 80;
const LONGEST_FORMULA = 400;
/** A longer line does not move the reasons of the others to the right. */
const WIDEST_ALIGNED = 72;

/** An explanation has its own way to write a line. */
export function figuresText(
  figures: readonly Figure[],
  table: FormulaTable,
  write?: (line: readonly Piece[]) => string,
): string {
  const texts = figures.map((figure) => {
    const lines = figure.steps.map(
      ({ line }) => write?.(line) ?? lineText(line, table, LONGEST_FORMULA, figure),
    );
    table.budget.expect(8 * lines.length * lines.reduce((most, { length }) => Math.max(most, length), 0));
    const body = LAYOUTS[figure.layout](figure.steps, lines);
    const titled = figure.title === undefined ? body : [figure.title, ...body.map((row) => `  ${row}`)];
    return joined(
      titled.map((row) => row.trimEnd()),
      "\n",
      table.budget,
    );
  });
  return joined(texts, "\n\n", table.budget);
}

export function lineText(line: readonly Piece[], table: FormulaTable, limit: number, style?: Style): string {
  const text = (piece: Piece): string => {
    if (typeof piece !== "object")
      return typeof piece === "string" ? piece : formulaText(table, piece, limit, style);
    if ("validFor" in piece) return `${operatorText(table.modalityNames[piece.validFor], "[]")}: `;
    if ("label" in piece) return raised(piece.label);
    if ("holds" in piece)
      return piece.world === undefined
        ? `${piece.holds}:`.padEnd("false:  ".length)
        : `${piece.holds ? "true " : "false"} at w${piece.world}:  `;
    const name = modalityText(table.modalityNames[piece.modality]);
    return name === "" ? " R " : ` R[${name}] `;
  };
  return joined(line.map(text), "", table.budget);
}

export const sentenceText = (
  sentence: Sentence,
  table: FormulaTable,
  limit: number = LONGEST_FORMULA,
): string => lineText(sentence, table, limit, { bracketed: true });

const raised = (number: number): string => `${number}`.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);

type Layout = (steps: readonly Step[], lines: readonly string[]) => readonly string[];

const label = (number: number | undefined, count: number): string =>
  (number ? `${number}.` : "").padStart(`${count}.`.length);
const reason = (rule: string, cites: string): string => (rule && cites ? `${rule}: ${cites}` : rule + cites);

function reasoned(rows: readonly (readonly [label: string, line: string, reason: string])[]): string[] {
  const widths = rows.map(([, line]) => [...line].length);
  const most = widths.reduce((most, width) => Math.max(most, Math.min(width, WIDEST_ALIGNED)), 0);
  return rows.map(
    ([label, line, why], at) => `${label}  ${line}${" ".repeat(Math.max(0, most - widths[at]))}  ${why}`,
  );
}

const list: Layout = (steps, lines) =>
  reasoned(
    steps.map((step, at) => [
      label(at + 1, steps.length),
      barsOf(step) + lines[at],
      reason(step.rule ?? "", citesOf(step)),
    ]),
  );

/** Nothing if it is too large. */
function drawn(
  steps: readonly Step[],
  draw: (parts: Block[], at: number) => Block,
): readonly string[] | undefined {
  if (unfoldedSize(steps) > MOST_DRAWN) return undefined;
  const blocks: Block[] = [];
  for (const [at, { from = [] }] of steps.entries()) {
    blocks.push(
      draw(
        from.map((each) => blocks[each]),
        at,
      ),
    );
    if (blocks[at].width > WIDEST) return undefined;
  }
  return blocks[blocks.length - 1].rows;
}

const LAYOUTS: Record<Figure["layout"], Layout> = {
  notes: (_, lines) => lines,
  list,
  tree: (steps, lines) =>
    drawn(steps, (premises, at) => inference(premises, lines[at], steps[at].rule ?? "")) ??
    list(steps, lines),
  tableau(steps, lines) {
    const { below, numbers, cites } = branchesOf(steps);
    const rows = outline(below.get(-1) ?? [], (step) => below.get(step) ?? []);
    return reasoned(
      rows.map(([at, indent]) => [
        label(numbers[at], steps.length),
        indent + lines[at],
        reason(steps[at].rule || "contradiction", cites[at]),
      ]),
    );
  },
  matrix(steps, lines) {
    const draw = (parts: Block[], at: number): Block =>
      parts.length === 0 ? block([lines[at]]) : (steps[at].rule === "β" ? stacked : sideBySide)(parts);
    const word = ({ rule }: Step): string => (rule === "β" ? "one of" : "all of");
    return (
      drawn(steps, draw) ??
      outline([steps.length - 1], (step) => steps[step].from ?? [], true).map(
        ([at, indent]) => indent + (lines[at] || word(steps[at])),
      )
    );
  },
};
