/** Sets the lines and sentences of one fragment, and puts the fragment together. */

import type { Budget } from "../../core/budget.js";
import type { Piece } from "../../core/figure.js";
import type { FormulaTable } from "../../core/table.js";
import { joined } from "../text.js";
import { fragmentOf } from "./document.js";
import { COSTS, formulaLine, indexOf, operatorOf, type Style, spaced } from "./formula.js";
import { chunk, inline, type Line, merged, PAGE_WIDTH, script } from "./lines.js";
import { Names } from "./names.js";
import { Notation } from "./notation.js";

/** A formula is cut after about so many rows. */
const LONGEST_FORMULA = 10 * PAGE_WIDTH;

export const world = (number: number): Line => [
  merged([chunk("w", 0.72), script("_", chunk(`${number}`, 0.5 * `${number}`.length))]),
];

export class Setter {
  readonly budget: Budget;

  /** Those that set parts of one fragment share their `names`. */
  constructor(
    readonly table: FormulaTable,
    private readonly style: Style,
    readonly names: Names = new Names(table),
    readonly notation: Notation = new Notation(table, names),
  ) {
    this.budget = table.budget;
  }

  /** One for a part of the same fragment. */
  with(style: Partial<Style>, table: FormulaTable = this.table): Setter {
    return new Setter(table, { ...this.style, ...style }, this.names, this.notation);
  }

  /** A formula that is wider than `most` is cut short. */
  line(pieces: readonly Piece[], most: number = LONGEST_FORMULA): Line {
    const line = pieces.flatMap((piece) => this.piece(piece, most));
    this.budget.expect(64 * line.length);
    return line;
  }

  sentence(pieces: readonly Piece[], most: number = LONGEST_FORMULA): string {
    const parts = pieces.map((piece) => {
      if (typeof piece !== "string") return inline(this.piece(piece, most));
      this.budget.work(50 * piece.length);
      return this.notation.prose(piece);
    });
    // Two formulas in a row must not open a display.
    return parts.reduce(
      (text, part) => text + (text.endsWith("$") && part[0] === "$" ? "\\allowbreak" : "") + part,
      "",
    );
  }

  /** The letter R with the index of a modality. */
  relation(name: string): Line {
    return [merged([chunk("R", 0.77), ...indexOf([name], this.names)])];
  }

  /** The blocks are paragraphs and displays. */
  fragment(blocks: readonly string[]): string {
    const all = [...blocks, this.names.legend().join("\\par\n")].filter((block) => block !== "");
    return fragmentOf(joined(all, "\n\n", this.budget));
  }

  private piece(piece: Piece, most: number): Line {
    const { table, names } = this;
    if (typeof piece === "number") return formulaLine(table, piece, names, this.style, most);
    if (typeof piece === "string") {
      this.budget.work(200 * piece.length);
      return this.notation.line(piece);
    }
    if ("label" in piece) return [chunk(`{}^{${piece.label}}`, 0.06 + 0.42 * `${piece.label}`.length)];
    if ("validFor" in piece)
      return [merged([operatorOf(table.modalityNames[piece.validFor], true, names), chunk("{:}\\, ", 0.45)])];
    if ("modality" in piece) {
      const [{ tex, width }] = this.relation(table.modalityNames[piece.modality]);
      return [spaced(chunk(`\\mathrel{${tex}}`, width), COSTS.relation)];
    }
    const place = piece.world === undefined ? [] : [...world(piece.world), chunk("{:}\\ ", 0.62)];
    return [merged([...place, chunk(`\\mathsf{${piece.holds ? "T" : "F"}}\\ `, 1.03)])];
  }
}
