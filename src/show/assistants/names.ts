/** Names that an assistant takes, for those that a problem has. */

import type { Budget } from "../../core/budget.js";
import { ESCAPING_BYTES, onDemand } from "../../core/names.js";
import type { Assistant } from "./assistant.js";

/** Latin and Greek letters that both assistants take. Lean keeps λ, Π and Σ for itself. */
const LETTERS =
  "A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u017f\u0391-\u039f\u03a1\u03a4-\u03a9\u03b1-\u03ba\u03bc-\u03c9";
/** What may follow too: digits, also as subscripts, the underscore and the prime. */
const FOLLOWERS = "0-9\u2080-\u2089_'";

/** A name, what it is the name of, and what a new one starts with if it would not start with a letter. */
export type Wish = readonly [name: string | undefined, noun: string, prefix: string];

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

  /** Those that can stay are taken first, so that none gives way to a new one. The legend gets a line for each other. */
  granted(wishes: readonly Wish[], legend: string[], budget: Budget): (string | undefined)[] {
    const kept = wishes.map(([name]) => {
      budget.expect(ESCAPING_BYTES * (10 + (name?.length ?? 0)));
      return name !== undefined && this.keeps(name);
    });
    return wishes.map(([name, noun, prefix], at) => {
      if (name === undefined || kept[at]) return name;
      const words = name.split(this.foreign).filter(Boolean).join("_");
      const own = this.numbered(this.initial.test(words) ? words : prefix + words);
      legend.push(`${own} is the ${noun} ${cited(name)}.`);
      budget.work(200);
      return own;
    });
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

/** All that could end a comment, open another or a string within it, or not be seen. */
const unsafe = onDemand(String.raw`["\\\p{C}\p{Zl}\p{Zp}]|(?<=\()\*|\*(?=\))`, "gu");

const cited = (name: string): string =>
  `"${name.replace(unsafe(), (each) => `\\u{${each.codePointAt(0)?.toString(16)}}`)}"`;
