/** What stands between the brackets of a box or a diamond: `[a]`, `[-a]`, `[a,b]`, `[a,-b]+`. */

import { converseOf, groupOf, isConverse, PLAIN_MODALITY } from "../../core/modalities.js";
import { isInfixWord } from "../../core/names.js";
import { DASH } from "../text/characters.js";
import type { Source } from "../text/source.js";
import { latexName } from "./latex.js";
import { afterBlanks, type Named, nameAt, wordAt } from "./names.js";
import { startsFormula } from "./prefixes.js";
import type { Surroundings } from "./surroundings.js";

const MINUS = new RegExp(DASH, "y");
const PLUS_OR_STAR = /[+⁺*∗]|\^\+|\^\{\+\}|\^\{?\*/y;
const PLUS = /[+⁺]/;

export interface Modalities extends Named {
  /** The rest of `[a,b,c]`. */
  readonly others?: readonly string[];
}

/** The modalities, if the bracket that ends at the offset opens a box or a diamond. */
export function bracketedModalities(
  source: Source,
  from: number,
  close: string,
  surroundings: Surroundings,
): Modalities | undefined {
  const names: string[] = [];
  let at = afterBlanks(source, from);
  for (let goesOn = !source.text.startsWith(close, at); goesOn; ) {
    source.budget?.work(20);
    const isBackward = source.match(MINUS, at) !== "";
    if (isBackward) at = afterBlanks(source, at + 1);
    const named = nameAt(source, at);
    if (!named && close !== "]" && names.length > 0) throw source.expected("a modality", at);
    if (!named) return undefined;
    names.push(isBackward ? converseOf(named.name) : named.name);
    at = afterBlanks(source, named.end);
    goesOn = source.text[at] === ",";
    if (goesOn) at = afterBlanks(source, at + 1);
  }
  if (!source.text.startsWith(close, at)) {
    if (close === "]") return undefined;
    throw source.expected(`"${close}"`, at);
  }
  const name = names[0] ?? PLAIN_MODALITY;
  const end = at + close.length;
  const sign = afterBlanks(source, end);
  const suffix = source.match(PLUS_OR_STAR, sign);
  if (suffix !== "") {
    if (PLUS.test(suffix)) return { name: groupOf([name, ...names]), end: sign + suffix.length };
    const written = close === "]" ? "A & [a,b]+A" : "A | <a,b>+A";
    throw source.error(sign, `found "*", but only "+" is read; for no steps or more, write ${written}`);
  }
  if (names.length > 1) return { name, end, others: names.slice(1) };
  return close === "]" && isConverse(name) && !hasOperand(source, end, surroundings)
    ? undefined
    : { name, end };
}

/** Without one, `[-p]` is "not p" in square brackets, as in `□[-p] v q`. */
function hasOperand(source: Source, from: number, surroundings: Surroundings): boolean {
  const at = surroundings.peek(from);
  const word = wordAt(source, at);
  const { name, end } = latexName(source, at) ?? { name: word, end: at + word.length };
  if (!isInfixWord(name)) return startsFormula(source, at, true);
  return !startsFormula(source, surroundings.peek(end), true);
}
