/** Names that an assistant takes, for those that a problem has. */

import type { Assistant } from "./assistant.js";

/** Latin and Greek letters that both assistants take. Lean keeps λ, Π and Σ for itself. */
const LETTERS =
  "A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u017f\u0391-\u039f\u03a1\u03a4-\u03a9\u03b1-\u03ba\u03bc-\u03c9";
/** What may follow too: digits, also as subscripts, the underscore and the prime. */
const FOLLOWERS = "0-9\u2080-\u2089_'";

/** Gives each name once. */
export class Namer {
  private readonly taken: Set<string>;
  /** By stem: the last number that was put after it. */
  private readonly numbers = new Map<string, number>();
  private readonly initial: RegExp;
  private readonly foreign: RegExp;

  constructor({ reserved, letters }: Assistant) {
    this.taken = new Set(reserved.split(/\s+/));
    this.initial = new RegExp(`^[${LETTERS}${letters}]`);
    this.foreign = new RegExp(`[^${LETTERS}${letters}${FOLLOWERS}]`);
  }

  /** Takes the name as it is, if it can. */
  keeps(name: string): boolean {
    const isFree = this.initial.test(name) && !this.foreign.test(name) && !this.taken.has(name);
    if (isFree) this.taken.add(name);
    return isFree;
  }

  /** A free name that is like the given one. It starts with the `prefix` if it would not start with a letter. */
  like(name: string, prefix: string): string {
    const words = name.split(this.foreign).filter(Boolean).join("_");
    return this.numbered(this.initial.test(words) ? words : prefix + words);
  }

  /** The stem, with a number if it is taken. */
  numbered(stem: string): string {
    let name = stem;
    while (this.taken.has(name)) {
      const number = (this.numbers.get(stem) ?? 0) + 1;
      this.numbers.set(stem, number);
      name = /\d$/.test(stem) ? `${stem}_${number}` : stem + number;
    }
    this.taken.add(name);
    return name;
  }
}

/** The name in quotes, with an escape for all that could end a comment, open one or a string in it, or not be seen. */
export const cited = (name: string): string =>
  `"${name.replace(
    /["\\\p{C}\p{Zl}\p{Zp}]|(?<=\()\*|\*(?=\))/gu,
    (each) => `\\u{${each.codePointAt(0)?.toString(16)}}`,
  )}"`;
