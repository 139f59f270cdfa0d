/** Text that is being read, and the way from an offset in it to a line and a column. */

import type { Budget } from "../../core/budget.js";
import { InputError, type Place } from "../../core/errors.js";
import { ESCAPING_BYTES, pileOfAccents, TOO_MANY_ACCENTS } from "../../core/names.js";
import { inParts } from "./characters.js";

/** How many characters an excerpt has on each side of its place, at most. */
const REACH = 36;

export const START: Place = { line: 1, column: 1 };

export class Source {
  /** The latest place that was asked for, so that places in order cost one pass over the text. */
  private latest?: Place & { offset: number };

  /** `origin` is where the text starts in its file. Each token that is read counts against the budget. */
  constructor(
    readonly text: string,
    private readonly origin: Place = START,
    readonly budget?: Budget,
  ) {}

  place(offset: number): Place {
    const { text } = this;
    const from = this.latest && this.latest.offset <= offset ? this.latest : { ...this.origin, offset: 0 };
    let { line, column } = from;
    for (let at = from.offset; at < offset; at++) {
      const code = text.charCodeAt(at);
      if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) {
        line++;
        column = 1;
      } else if (code < 0xdc00 || code > 0xdfff) column++;
    }
    this.latest = { line, column, offset };
    return { line, column };
  }

  /** The place with the text around it. */
  spot(offset: number): Place {
    const { text } = this;
    const visible = (part: string): string[] => [...part.replace(/\s/g, " ").replace(/\p{C}/gu, "\ufffd")];
    const window = 2 * REACH + 2;
    const before = visible(
      text
        .slice(Math.max(0, offset - window), offset)
        .split(/[\n\r]/)
        .pop() as string,
    );
    const after = visible(text.slice(offset, offset + window).split(/[\n\r]/)[0]);
    const excerpt = {
      before: (before.length > REACH ? "…" : "") + before.slice(-REACH).join(""),
      after: (after.slice(0, REACH).join("") + (after.length > REACH ? "…" : "")).trimEnd(),
    };
    return excerpt.before.trim() + excerpt.after === ""
      ? this.place(offset)
      : { ...this.place(offset), excerpt };
  }

  /** The place in words, to point at a second one in a message. */
  where(offset: number): string {
    const { line, column } = this.place(offset);
    return `line ${line}, column ${column}`;
  }

  error(offset: number, detail: string): InputError {
    return new InputError(detail, this.spot(offset));
  }

  /** The error for finding the text from `start` to `end` in place of something else. */
  expected(wanted: string, start: number, end: number = start + 1): InputError {
    if (start >= this.text.length) {
      return this.error(this.text.trimEnd().length, `expected ${wanted}, found the end of the input`);
    }
    const characters = [...this.text.slice(start, start + 80)];
    const length = [...this.text.slice(start, Math.min(end, start + 80))].length;
    const found = characters.slice(0, Math.min(length, 30)).join("") + (length > 30 ? "…" : "");
    const code = (found.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
    const shown = /^[\p{C}\p{Z}]/u.test(found)
      ? `the character U+${code}`
      : `"${found.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, " ")}"`;
    return this.error(start, `expected ${wanted}, found ${shown}`);
  }

  /** Refuses a text that would take too long to compose. */
  composable(): this {
    const pile = pileOfAccents(this.text);
    if (pile >= 0) throw this.error(pile, TOO_MANY_ACCENTS);
    return this;
  }

  /** The match of a sticky pattern at the offset, or "". */
  match(pattern: RegExp, offset: number): string {
    pattern.lastIndex = offset;
    try {
      return pattern.test(this.text) ? this.text.slice(offset, pattern.lastIndex) : "";
    } catch (error) {
      // A pattern's own stack ends at some millions of characters.
      throw error instanceof RangeError ? this.error(offset, "this word is too long to read") : error;
    }
  }

  /** Reads the quotation that opens at the offset. It may be curled. A backslash keeps a quote or a backslash in it. */
  quotation(start: number): { content: string; end: number } {
    const { text } = this;
    const quote = text[start] === "‘" ? "’" : text[start];
    let at = start + 1;
    for (; text[at] !== quote; at++) {
      if (at >= text.length || text[at] === "\n" || text[at] === "\r") {
        throw this.error(start, `expected a ${quote} on this line to close the one here`);
      }
      if (text[at] === "\\" && (text[at + 1] === quote || text[at + 1] === "\\")) at++;
    }
    if (at === start + 1 && quote !== '"') throw this.error(start, "expected a name between the quotes");
    this.budget?.expect(ESCAPING_BYTES * (at - start));
    const content = unescaped(text.slice(start + 1, at));
    return { content: content.normalize("NFC"), end: at + 1 };
  }
}

function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return inParts(
    text,
    (part) => part.replace(/\\['\\]/g, (pair) => pair[1]),
    (part) => trailingBackslashes(part) % 2 === 1,
  );
}

function trailingBackslashes(text: string): number {
  let at = text.length;
  while (text[at - 1] === "\\") at--;
  return text.length - at;
}
