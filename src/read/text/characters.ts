/** Classes of characters. The tokenisers take ASCII by its codes, and only the rest by patterns. */

/** The hyphen, and the dashes and minus signs that editors put in its place. A part of a pattern. */
export const DASH = String.raw`[-\u2010-\u2015\u2212]`;
const DASHES = new RegExp(DASH, "g");

export const withHyphens = (sign: string): string => sign.replace(DASHES, "-");

export const isAsciiBlank = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

/** The straight quote, or one that an editor has curled. */
export const isQuote = (character: string): boolean =>
  character === "'" || character === "‘" || character === "’";

const IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));

/** The end of the ASCII letters, digits and `_` that start at the offset. */
export function endOfAsciiWord(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127 || IN_WORD[code] === 0) break;
  }
  return at;
}

/** The code at the offset, or 0 past the end. */
export const codeAt = (text: string, offset: number): number =>
  offset < text.length ? text.charCodeAt(offset) : 0;

const PART = 2 ** 16;

/**
 * Changes a long text in parts, since V8 holds every match of a pattern at once, at many times its size. `isCut` tells
 * a part whose last character belongs with the next. `change` must give a flat string, which `replace` with a text as
 * its replacement does not.
 */
export function inParts(
  text: string,
  change: (part: string) => string,
  isCut: (part: string) => boolean,
): string {
  const parts: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PART;
    if (end < text.length && isCut(text.slice(start, end))) end--;
    parts.push(change(text.slice(start, end)));
  }
  return parts.join("");
}

/** What it takes on the heap to split the text at this mark. */
export function splittingBytes(text: string, mark: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return 64 * count;
}
