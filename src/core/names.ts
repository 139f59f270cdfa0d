/** What a name is in the plain syntax. The reader and the printer must agree on it. */

/** A bare name: letters of any script with their accents, digits and `_`. A pattern for the flag `u`. */
export const NAME_PATTERN = String.raw`[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*`;

/** A pattern that is made on first use. One with Unicode's classes takes a millisecond, which a short run feels. */
export function onDemand(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}

/** Matching a long name whole would overflow the stack of the pattern. */
const notBare = onDemand(String.raw`^$|^\p{M}|[^\p{L}\p{M}\p{N}_]`, "u");

/** Is it a name with no need of quotes, unless it is reserved? */
export const isBare = (name: string): boolean => /^\w+$/.test(name) || !notBare().test(name);

/** Composing a run of accents takes the square of its length, and cannot be stopped. Unicode's stream-safe text has 30. */
const MOST_ACCENTS = 1000;
export const TOO_MANY_ACCENTS = `found over ${MOST_ACCENTS} accents on one letter`;
const accents = onDemand(String.raw`(?<!\p{M})\p{M}{${MOST_ACCENTS + 1}}`, "u");

const accent = onDemand(String.raw`\p{M}`, "uy");

/** Where the text has too long a run of accents, or -1. Such a run has one of the places that are looked at. */
export function pileOfAccents(text: string): number {
  for (let at = MOST_ACCENTS; at < text.length; at += MOST_ACCENTS) {
    if (text.charCodeAt(at) < 0x300) continue;
    accent().lastIndex = at;
    const start = Math.max(0, at - 2 * MOST_ACCENTS - 2);
    const found = accent().test(text) ? text.slice(start, at + 2 * MOST_ACCENTS + 2).search(accents()) : -1;
    if (found >= 0) return start + found;
  }
  return -1;
}

/** What escaping a name can take on the heap, for each of its characters. */
export const ESCAPING_BYTES = 64;

/**
 * The version of the plain syntax, which a saved answer records. In version 1 these were atoms: the constants
 * unless in lower case, the connectives in capitals, and the `_` of `_|_`.
 */
export const SYNTAX_VERSION = 2;

const RESERVED = /^(?:not|box|dia|and|or|NOT|BOX|DIA|AND|OR)$/;
const CONSTANT = /^(?:true|false)$/i;

/** The words that are connectives where they stand between two operands, in any letter case. */
export const INFIX_WORDS = { and: "and", or: "or", v: "or", implies: "implies", iff: "iff" } as const;

export const isInfixWord = (word: string): boolean => Object.hasOwn(INFIX_WORDS, word.toLowerCase());

export const isConstant = (word: string): boolean => CONSTANT.test(word);

/** Is the word a connective or a constant, so that an atom of that name needs quotes? */
export const isReserved = (word: string): boolean => RESERVED.test(word) || isConstant(word);

export const quoted = (name: string): string => `'${name.replace(/['\\]/g, "\\$&")}'`;
