/** The signs and words of the plain syntax. */

import { INFIX_WORDS } from "../../core/names.js";
import { spelt, type Token } from "../parser/grammar.js";
import { DASH, withHyphens } from "../text/characters.js";
import type { Source } from "../text/source.js";

const [BLACK_BOXES, BLACK_DIAMONDS] = ["■ ◼ \\blacksquare", "◆ ♦ ⧫ \\blacklozenge"];
/** The boxes and diamonds that look backward. */
export const BLACK = spelt({ box: BLACK_BOXES, dia: BLACK_DIAMONDS });

export const TOKENS = spelt({
  true: "true ⊤ $true \\top",
  false: "false ⊥ ⟂ $false \\bot \\perp",
  not: "~ ¬ ! - not \\neg \\lnot ∼ \\sim",
  box: `□ ◻ ☐ box \\Box \\square ${BLACK_BOXES}`,
  dia: `◇ ◊ ⋄ ○ ◯ dia \\Diamond ♢ \\diamond \\lozenge \\bigcirc ${BLACK_DIAMONDS}`,
  and: "& ∧ /\\ && and \\land \\wedge \\&",
  or: "| ∨ \\/ || or \\lor \\vee",
  implies:
    "-> → ⊃ => --> ==> \\to \\rightarrow \\supset ⟶ ⇒ ⟹ \\longrightarrow \\Rightarrow \\Longrightarrow \\implies",
  iff: "<-> ↔ ≡ <=> <--> <==> \\leftrightarrow ⟷ ⇔ ⟺ \\longleftrightarrow \\Leftrightarrow \\Longleftrightarrow \\iff \\equiv",
  turnstile: "|- |-- |= ⊢ ⊨ ∴ \\vdash \\models \\vDash \\therefore",
  ",": ",",
  "(": "(",
  ")": ")",
  "[": "[",
  "]": "]",
});

/** Between two operands these are connectives, in any letter case. Elsewhere they may be atoms. */
export const INFIX_TOKENS = new Map<string, Token>(Object.entries(INFIX_WORDS));

/** What richer logics have. */
export const BEYOND = new Map([
  ...["∀", "∃", "\\forall", "\\exists"].map((spelling) => [spelling, "a quantifier"] as const),
  ...["=", "≠", "\\neq"].map((spelling) => [spelling, "equality"] as const),
  ["@", "a nominal"],
]);

/** `||-` is taken whole, so that it is refused: it is forcing as often as it is "or not". */
const SYMBOL = new RegExp(
  String.raw`<?(?:${DASH}{1,2}|==?)>|\|(?:${DASH}{1,2}|=|\|${DASH}?)|&&|/\\|\\/|\\&|\\[a-z]+|\$(?:true|false)\b|[\ud800-\udbff]?[\s\S]`,
  "iy",
);

/** The sign or the LaTeX command at the offset. */
export const symbolAt = (source: Source, offset: number): string => source.match(SYMBOL, offset);

export function tokenOf(symbol: string): Token | undefined {
  return TOKENS.get(symbol) ?? TOKENS.get(symbol[0] === "$" ? symbol.toLowerCase() : withHyphens(symbol));
}
