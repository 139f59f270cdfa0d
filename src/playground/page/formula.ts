/** Formulas and the lines of figures, in the symbols of a textbook. */

import type { Piece } from "../../core/figure.js";
import { agentOf, isConverse, isGroup, PLAIN_MODALITY } from "../../core/modalities.js";
import { type FormulaTable, isModal, Kind } from "../../core/table.js";
import { atomText } from "../../show/formula.js";
import { connectiveOf, contextualBox, forwardFirst } from "../../show/render.js";
import { type Child, element, separated } from "./dom.js";

/** How many connectives and atoms of a formula are shown, and how many characters of a name. */
export const MOST_SYMBOLS = 150;
const LONGEST_NAME = 80;
/** A line is not broken inside a part of so few letters and signs. */
const SHORT_PART = 10;

export interface Style {
  /** Whether each part that has two sides is bracketed and shaded. */
  readonly grouped?: boolean;
  readonly contextual?: boolean;
  readonly most?: number;
}

const cut = (name: string): string => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name);

/** A name that is no word keeps its quotes. */
export const atomOf = (name: string): HTMLElement => element("var", {}, cut(atomText(name)));

const stepOf = (name: string): Child => [element("var", {}, cut(agentOf(name))), isConverse(name) && "⁻"];

/** A converse is black, as in tense logic. */
export function operatorOf(name: string, kind: Kind = Kind.Box): Child {
  const [white, black] = kind === Kind.Box ? "□■" : "◇◆";
  const steps = isGroup(name) ? forwardFirst(name) : [agentOf(name)];
  const isPlain = steps.length === 1 && steps[0] === PLAIN_MODALITY;
  return [
    isConverse(name) ? black : white,
    isGroup(name) && element("sup", {}, "+"),
    !isPlain && element("sub", {}, separated(steps.map(stepOf), ",")),
  ];
}

/** Only ∧ and ∨ go without brackets: beside an arrow, and in a row of their like. A long one ends in "…". */
export function formulaOf(table: FormulaTable, root: number, style: Style = {}): HTMLElement {
  let room = style.most ?? MOST_SYMBOLS;
  let letters = 0;
  const written = (formula: number, isBare: (sign: string) => boolean): Child => {
    if (room-- <= 0) return room === -1 && "…";
    const kind = table.kind[formula];
    letters += kind === Kind.Atom ? table.atomName(formula).length : 1;
    if (isModal(kind)) letters += table.modalityNames[table.right[formula]].length - 1;
    if (kind <= Kind.Atom) return kind === Kind.Atom ? atomOf(table.atomName(formula)) : "⊥⊤"[kind];
    if (kind === Kind.Box && style.contextual)
      return contextualBox(table, formula, " ⊢ ").map((piece) =>
        typeof piece === "string" ? room >= 0 && piece : written(piece[0], () => true),
      );
    const { sign, parts } = connectiveOf(table, formula);
    if (parts.length === 1)
      return [
        isModal(kind) ? operatorOf(table.modalityNames[table.right[formula]], kind) : sign,
        written(parts[0], () => false),
      ];
    const side = (at: number): Child =>
      written(
        parts[at],
        (inner) =>
          !style.grouped && "∧∨".includes(inner) && ("→↔".includes(sign) || (inner === sign && at === 1)),
      );
    const before = letters;
    const whole = [side(0), room >= 0 && `\u00a0${sign} `, side(1)];
    const isShort = letters - before <= SHORT_PART;
    if (isBare(sign)) return isShort ? element("span", "short-part", whole) : whole;
    const classes = [style.grouped && "group", isShort && "short-part"].filter(Boolean).join(" ");
    return element("span", classes, "(", whole, room >= 0 && ")");
  };
  return element(
    "span",
    "formula",
    written(root, () => true),
  );
}

export const worldOf = (world: number): HTMLElement => element("span", "world", `w${world}`);

export function piecesOf(table: FormulaTable, pieces: readonly Piece[], style?: Style): Child {
  return pieces.map((piece) => {
    if (typeof piece === "number") return formulaOf(table, piece, style);
    if (typeof piece === "string") return /^w\d+$/.test(piece) ? element("span", "world", piece) : piece;
    if ("validFor" in piece) return [operatorOf(table.modalityNames[piece.validFor]), ": "];
    if ("label" in piece) return element("sup", "label", `${piece.label}`);
    if ("holds" in piece)
      return element(
        "span",
        `sign ${piece.holds ? "holds" : "fails"}`,
        `${piece.holds}`,
        piece.world !== undefined && [" at ", worldOf(piece.world)],
        ": ",
      );
    const name = table.modalityNames[piece.modality];
    return element("span", "sees", " sees", name !== PLAIN_MODALITY && element("sub", {}, stepOf(name)), " ");
  });
}
