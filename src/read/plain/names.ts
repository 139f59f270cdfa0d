/** The names of atoms and modalities in the plain syntax. */

import { PLAIN_MODALITY } from "../../core/modalities.js";
import { isBare, NAME_PATTERN, onDemand, quoted } from "../../core/names.js";
import { codeAt, endOfAsciiWord, isQuote } from "../text/characters.js";
import type { Source } from "../text/source.js";

/** A name, and the offset after it. */
export interface Named {
  readonly name: string;
  readonly end: number;
}

const bareName = onDemand(NAME_PATTERN, "uy");
/** Letters and digits that are set low. */
export const LOWERED = /[\u2080-\u2089\u2090-\u209c\u1d62-\u1d65\u2c7c]+/y;
/** Spaces, and the invisible characters that come along with pasted symbols. */
const BLANK = /[\ufe0e\ufe0f\s\u200b\u2060]*/y;
const SUPERSCRIPT = /[\u00b2\u00b3\u00b9\u2070-\u207f^]/y;
const LATEX_SUBSCRIPT = /_[A-Za-z0-9]/y;

export const afterBlanks = (source: Source, at: number): number => at + source.match(BLANK, at).length;

/** The bare name at the offset as it is written, or "". */
export function wordAt(source: Source, at: number): string {
  const end = endOfAsciiWord(source.text, at);
  return codeAt(source.text, end) < 128 ? source.text.slice(at, end) : source.match(bareName(), at);
}

/** A bare or a quoted name, if one starts at the offset. */
export function nameAt(source: Source, at: number): Named | undefined {
  if (isQuote(source.text[at])) {
    const { content, end } = source.quotation(at);
    return { name: content, end };
  }
  const word = wordAt(source, at);
  return word === "" ? undefined : { name: word.normalize("NFC"), end: at + word.length };
}

/** The modality of `□_a`, `\Box_{a}` or `□₁`. In LaTeX a subscript without braces is one character. */
export function subscriptModality(source: Source, from: number, isLatex: boolean): Named {
  const { text } = source;
  const at = text[from] === "\ufe0e" || text[from] === "\ufe0f" ? from + 1 : from;
  if (source.match(SUPERSCRIPT, at) !== "")
    throw source.error(at, "found a power of a modality; write the operator that many times");
  const lowered = source.match(LOWERED, at);
  if (lowered !== "" || text[at] !== "_" || text.startsWith("_|_", at))
    return { name: lowered.normalize("NFKC") || PLAIN_MODALITY, end: at + lowered.length };
  if (isLatex && source.match(LATEX_SUBSCRIPT, at) !== "") return { name: text[at + 1], end: at + 2 };
  const first = text[at + 1] === "{" ? at + 2 : at + 1;
  const named = nameAt(source, first);
  if (!named) throw source.expected("a modality", first);
  if (first === at + 1) return named;
  if (text[named.end] !== "}") throw source.expected('"}"', named.end);
  return { name: named.name, end: named.end + 1 };
}

/** The `(a,f(b))` of a ground atom without its blanks, or else where it fails and what is wanted there. */
export function argumentsAt(source: Source, start: number): Named | { wanted: string; at: number } {
  let name = "";
  for (let end = start, depth = 0, afterName = true; ; ) {
    source.budget?.work(20);
    const at = afterBlanks(source, end);
    const mark = source.text[at];
    if (!(mark === "," || mark === ")" || (mark === "(" && afterName)))
      return { wanted: '"," or ")" among the arguments', at };
    name += mark;
    end = at + 1;
    depth += mark === "(" ? 1 : mark === ")" ? -1 : 0;
    if (depth === 0) return { name, end };
    afterName = mark !== ")";
    if (!afterName) continue;
    const from = afterBlanks(source, end);
    const argument = nameAt(source, from);
    if (!argument) return { wanted: "a name as an argument", at: from };
    // Quotes stay only where they tell one name from several.
    name += isBare(argument.name) ? argument.name : quoted(argument.name);
    end = argument.end;
  }
}
