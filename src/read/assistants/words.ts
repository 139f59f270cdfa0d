/** The words and signs of Coq and Lean, and the binders that they make up. */

import type { InputError } from "../../core/errors.js";
import type { Inference } from "../../core/labels.js";
import { onDemand } from "../../core/names.js";
import { codeAt, endOfAsciiWord } from "../text/characters.js";
import { skipComments } from "../text/comments.js";
import type { Source } from "../text/source.js";
import type { Language } from "./languages.js";

const identifier = onDemand(
  String.raw`\u00ab[^\u00bb\n]*\u00bb|[\p{L}_][\p{L}\p{M}\p{N}_'?!]*(?:\.[\p{L}_][\p{L}\p{M}\p{N}_']*)*`,
  "uy",
);
const SIGN =
  /:=|<[-\u2010-\u2015\u2212]>|[-\u2010-\u2015\u2212]>|\/\\|\\\/|<>|=>|\{\{|[\ud800-\udbff]?[\s\S]/y;
/** A string of Coq doubles its quote, which reads as two strings. Lean has escapes, and characters. */
const LITERALS = { coq: /"[^"]*"/y, lean: /"[^"\\]*(?:\\[\s\S][^"\\]*)*"|'\\?[\s\S]'/y };

const IN_NAMES = [..."'.?!"].map((character) => character.charCodeAt(0));

export const CLOSERS = new Map([
  ["(", ")"],
  ["{", "}"],
  ["{{", "}"],
  ["[", "]"],
  ["⦃", "⦄"],
]);
const isCloser = (token: string): boolean => token === ")" || token === "}" || token === "]" || token === "⦄";

export class Words {
  /** The token at hand, or "" at the end. */
  token = "";
  isName = false;
  start = 0;

  constructor(
    readonly source: Source,
    readonly language: Language,
    from = 0,
    private readonly limit = source.text.length,
  ) {
    this.moveTo(from);
  }

  get end(): number {
    return this.start + this.token.length;
  }

  /** Moves on, and returns the token that was at hand. */
  advance(): string {
    const { token } = this;
    this.moveTo(this.end);
    return token;
  }

  accept(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  expected(wanted: string): InputError {
    return this.source.expected(wanted, this.start, this.start + Math.max(1, this.token.length));
  }

  /** Is the token at hand the full stop that ends a sentence? */
  isStop(): boolean {
    return this.token === "." && !/\S/.test(this.source.text[this.end] ?? "");
  }

  private moveTo(offset: number): void {
    const { source, language } = this;
    const { text } = source;
    source.budget?.work(20);
    const start = Math.min(skipComments(source, offset, language.comments), this.limit);
    const first = start < this.limit ? text[start] : "";
    const end = endOfAsciiWord(text, start);
    const after = codeAt(text, end);
    this.start = start;
    this.isName = first !== "" && end > start && !(first <= "9");
    if (first === "" || first === "(" || first === ")") this.token = first;
    else if (end > start && (!this.isName || (after < 128 && !IN_NAMES.includes(after))))
      this.token = text.slice(start, end);
    else {
      const name = this.isName || first > "\x7f" ? source.match(identifier(), start) : "";
      const literal = first === '"' || first === "'" ? source.match(LITERALS[language.name], start) : "";
      if (first === '"' && literal === "") throw source.error(start, 'expected a " to close this string');
      this.isName = name !== "";
      this.token = name || literal || source.match(SIGN, start);
    }
  }
}

/** Names with their type, which lies from `start` to `end`. That is empty if the type is left to be inferred. */
export interface Binder {
  readonly names: readonly string[];
  readonly start: number;
  readonly end: number;
  readonly inference?: Inference;
}

/**
 * Reads `(A B : Prop) {C} D`. With `isLast`, bare names may be followed by their type too, which runs up to
 * the token that `isLast` tells. An instance in square brackets may have no name.
 */
export function readBinders(words: Words, isLast?: (words: Words) => boolean): Binder[] {
  const binders: Binder[] = [];
  while (words.accept("`") || words.isName || CLOSERS.has(words.token)) {
    const opening = words.isName ? undefined : words.advance();
    const inference = words.language.inferences[opening ?? "("];
    const first = words.start;
    let names: string[] = [];
    while (words.isName) names.push(words.advance().normalize("NFC"));
    let start = words.start;
    if ((opening || isLast) && words.accept(":")) {
      start = words.start;
      skipType(words, opening ? undefined : isLast);
      if (words.start === start) throw words.expected("a type");
    } else if (inference === "instance") {
      [names, start] = [[], first];
      skipType(words);
    }
    binders.push({ names, start, end: words.start, inference });
    const closer = opening && CLOSERS.get(opening);
    if (closer && !(words.accept(closer) && (opening !== "{{" || words.accept(closer))))
      throw words.expected(`":" or "${closer}" in this binder`);
  }
  return binders;
}

/** Moves to the first token outside brackets that closes one, or that `isLast` tells. */
export function skipType(words: Words, isLast?: (words: Words) => boolean): void {
  for (let depth = 0; words.token !== ""; words.advance()) {
    const { token } = words;
    if ((depth === 0 && isCloser(token)) || (isLast?.(words) && (depth === 0 || token === "."))) return;
    depth += isCloser(token) ? -1 : token === "{{" ? 2 : CLOSERS.has(token) ? 1 : 0;
  }
}
