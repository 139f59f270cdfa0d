/** Words that are operators where a formula follows them, and atoms elsewhere: `L p`, `K_a p`, `Not p`. */

import { PLAIN_MODALITY } from "../../core/modalities.js";
import { isInfixWord } from "../../core/names.js";
import { isQuote } from "../text/characters.js";
import type { Source } from "../text/source.js";
import { latexName, layoutLength } from "./latex.js";
import { afterBlanks, LOWERED, wordAt } from "./names.js";
import { symbolAt, tokenOf } from "./spellings.js";

export interface Prefix {
  readonly token: "not" | "box" | "dia";
  readonly modality: string;
  /** K, L or M, if it is written with one. */
  readonly letter?: string;
}

/** `K_aK_b` and `K_aM` are two operators, and not one with a long subscript. */
const LETTER = new RegExp(`^([KLM])(?:_([^_]|[^_]+(?<![KLM]))|(\\d+|${LOWERED.source}))?$`);
const WORD = /^(?:(not|neg)|(box)|dia|diamond)$/i;

/** One operator of a word that has several. */
export const OPERATOR = `[KLM](?:_?\\d|_[a-z]|${LOWERED.source})?`;
const STACKED = new RegExp(`^(${OPERATOR})(?:${OPERATOR}){1,50}$`);

/** The first of the operators in a word like `LM` or `K_iK_j`. */
export const firstOperator = (name: string): string | undefined => STACKED.exec(name)?.[1];

export function prefixOf(name: string): Prefix | undefined {
  const [, letter, subscript, lowered] = LETTER.exec(name) ?? [];
  if (letter) {
    const modality = subscript ?? lowered?.normalize("NFKC") ?? PLAIN_MODALITY;
    return { token: letter === "M" ? "dia" : "box", modality, letter };
  }
  const [word, not, box] = WORD.exec(name) ?? [];
  return word ? { token: not ? "not" : box ? "box" : "dia", modality: PLAIN_MODALITY } : undefined;
}

/** Does a formula start at the next token of this line? `v` is an atom only if none starts after it. */
export function startsFormula(source: Source, from: number, afterV = false): boolean {
  const { text } = source;
  let at = afterBlanks(source, from);
  for (let length = 1; length > 0 && text[at] === "\\"; at = afterBlanks(source, at + length))
    length = layoutLength(source, at, false, true);
  if (at >= text.length || (!afterV && /[\n\r]/.test(text.slice(from, at)))) return false;
  const word = wordAt(source, at);
  if (word === "v" || word === "V") return afterV || !startsFormula(source, at + 1, true);
  if (word !== "") return afterV || !isInfixWord(word);
  const symbol = symbolAt(source, at);
  if (isQuote(symbol) || ["(", "<", "⟨", "\\langle"].includes(symbol) || latexName(source, at)) return true;
  return ["not", "box", "dia", "true", "false", "["].includes(tokenOf(symbol) ?? "");
}
