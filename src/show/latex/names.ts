/** The names of one fragment. No two are set alike: what cannot be set, or would be taken for another, gets a number. */

import type { Budget } from "../../core/budget.js";
import type { FormulaTable } from "../../core/table.js";
import { atomText } from "../formula.js";
import { clustersOf, type Glyph, glyphOf, mathLetter, word } from "./characters.js";
import {
  type Chunk,
  chunk,
  ELLIPSIS,
  inline,
  type Line,
  merged,
  script,
  WIDEST_CHUNK,
  widthOf,
} from "./lines.js";

const ITALIC = "\\textit";
/** In characters: what is looked at of a name, and what the legend has of it. */
const LONGEST = 300;
/** The letters that stay before the number. */
const KEPT = 8;
const MOST_EXPLAINED = 300;

type Form = readonly [set: Chunk, look: string];

const lookOf = (glyphs: readonly Glyph[]): string => glyphs.map(({ look }) => look).join("");

/** One letter, as in mathematics: with digits as its index, and primes. */
function asVariable(name: string): Form | undefined {
  const [, letter, index = "", primes] = /^(\p{L}\p{M}*)(?:_?(\d+)|[₀-₉]+)?(['′″‴]*)$/u.exec(name) ?? [];
  const glyph = letter && glyphOf(letter, ITALIC);
  if (!glyph) return undefined;
  const digits = index || (/[₀-₉]+/.exec(name)?.[0].normalize("NFKC") ?? "");
  const count = primes.normalize("NFKC").length;
  const parts = [/^[A-Za-z]$/.test(letter) ? mathLetter(letter) : word([glyph], ITALIC)];
  if (/^\{\}/.test(parts[0].tex)) return undefined;
  if (digits) parts.push(script("_", chunk(digits, 0.5 * digits.length)));
  if (count > 0) parts.push(chunk("'".repeat(count), 0.3 * count));
  const lowered = digits.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  return [merged(parts), glyph.look + lowered + "′".repeat(count)];
}

/** Character by character. It has quotes where the plain syntax has, so that it is not taken for a formula. */
function asWord(name: string): Form | undefined {
  const glyphs = clustersOf(name).map((cluster) => glyphOf(cluster, ITALIC));
  if (!glyphs.every((glyph) => glyph !== undefined)) return undefined;
  const set = /^\d+$/.test(name) ? chunk(name, 0.5 * name.length) : word(glyphs, ITALIC);
  if (atomText(name) === name) return [set, lookOf(glyphs)];
  const look = lookOf(glyphs).replace(/ +/g, " ").trim();
  return [merged([chunk("\\text{`}", 0.32), set, chunk("\\text{'}", 0.32)]), `'${look}'`];
}

const codePoints = (cluster: string): Chunk[] =>
  [...cluster].map((character) => {
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
    return chunk(`\\,\\texttt{U+${code}}\\,`, 4.6);
  });

export class Names {
  private readonly known = new Map<string, Chunk>();
  private readonly looks = new Set<string>();
  private readonly meanings: (() => string)[] = [];

  private readonly budget: Budget;

  constructor(private readonly table: FormulaTable) {
    this.budget = table.budget;
  }

  of(name: string): Chunk {
    this.budget.work(10 + (name.length >> 3));
    const set = this.known.get(name) ?? this.fresh(name);
    this.known.set(name, set);
    return set;
  }

  /** The line as one chunk, or a number for it if it is wider than that. */
  within(line: Line, width: number): Chunk {
    const whole = merged(line);
    if (whole.width <= width) return whole;
    // No name has a line break.
    const key = `\n${whole.tex}`;
    const set = this.known.get(key) ?? this.numbered([], () => inline(line));
    this.known.set(key, set);
    return set;
  }

  /** Sentences that say what the numbers stand for. */
  legend(): string[] {
    const said = this.meanings.slice(0, MOST_EXPLAINED).map((meaning) => meaning());
    const rest = this.meanings.length - said.length;
    return rest > 0 ? [...said, `The other ${rest} numbers stand for further names.`] : said;
  }

  private fresh(name: string): Chunk {
    this.budget.work(200 * Math.min(name.length, LONGEST));
    const forms = name.length > LONGEST ? [] : [asVariable(name), asWord(name)];
    const fitting = forms.filter((form) => form && form[0].width <= WIDEST_CHUNK) as Form[];
    // Of two that are alike, one in ASCII keeps its face.
    const isReserved = (look: string): boolean =>
      look !== name &&
      /^\w+$/.test(look) &&
      (this.table.findAtom(look) !== undefined || this.table.modalityNames.includes(look));
    const free = fitting.find(([, look]) => !this.looks.has(look) && !isReserved(look));
    if (free) {
      this.looks.add(free[1]);
      return free[0];
    }
    const start = new RegExp(`^[A-Za-z]\\w{1,${KEPT - 1}}`).exec(name)?.[0];
    const kept = start && fitting.length === 0 ? [(asWord(start) as Form)[0], ELLIPSIS] : [];
    return this.numbered(kept, () => this.spelled(name, fitting.length > 0));
  }

  /** If it is like another, only ASCII is taken at its face. */
  private spelled(name: string, isAlike: boolean): string {
    const start = name.slice(0, LONGEST).replace(/[\ud800-\udbff]$/, "");
    this.budget.work(200 * start.length);
    const line = clustersOf(start).flatMap((cluster) => {
      if (cluster === " ") return chunk("\\texttt{\\textvisiblespace}", 0.65);
      if (/^[A-Za-z0-9]$/.test(cluster)) return { tex: cluster, width: 1.05, isText: true };
      const glyph = isAlike && cluster > "~" ? undefined : glyphOf(cluster, ITALIC);
      return glyph && !(isAlike && cluster.length > 1) ? glyph : codePoints(cluster);
    });
    const words: Chunk[] = [];
    for (let from = 0, to = 1; from < line.length; to++) {
      if (to < line.length && widthOf(line.slice(from, to + 1)) < WIDEST_CHUNK - 3) continue;
      words.push(word(line.slice(from, to), ITALIC));
      from = to;
    }
    return `the name ${inline(start === name ? words : [...words, ELLIPSIS])}`;
  }

  private numbered(before: Line, meaning: () => string): Chunk {
    const number = `${this.meanings.length + 1}`;
    const set = merged([...before, chunk(`\\mathsf{\\#${number}}`, 0.85 + 0.5 * number.length)]);
    this.meanings.push(() => `$${set.tex}$ stands for ${meaning()}.`);
    return set;
  }
}
