/** The tokens of InToHyLo's formulas, in the dialects of HTab, Spartacus and the benchmark libraries. */

import { describe } from "../../core/formula.js";
import { byCode, type ListLexer, spelt, type Token } from "../parser/grammar.js";
import { type Doubt, doubt } from "../statement.js";
import { codeAt, DASH, withHyphens } from "../text/characters.js";
import { HYLO_COMMENTS, skipComments } from "../text/comments.js";
import { NO_HYBRID } from "../text/limits.js";
import type { Source } from "../text/source.js";

const TOKENS = spelt({
  "(": "(",
  ")": ")",
  not: "~ ! -",
  and: "& ^",
  or: "| v",
  implies: "-> --> =>",
  iff: "<-> <--> <=>",
  true: "true",
  false: "false",
  box: "box",
  dia: "dia",
});
const ALONE = byCode(TOKENS, "()~!&^|");

/** No blank is needed between two tokens, so `p1vp2` is three. */
const OPERAND = /[a-z]\d+(?=v|end|\W|$)|true|false|box|dia|end/iy;
const NUMBERED = /^[a-z]\d+$/i;
const OPERATOR = /v|end/iy;
const WORD = /\w+/y;
const MODAL = /\[\s*(?:\w+\s*)?\]|<\s*(?:\w+\s*)?>/y;
const SYMBOL = new RegExp(String.raw`<?(?:${DASH}{1,2}|=)>|[\ud800-\udbff]?[\s\S]`, "y");

const HYBRID: readonly (readonly [RegExp, string])[] = [
  [/^[nN]\d+$|^=$/, "a nominal"],
  [/^[@:]$/, "a satisfaction operator"],
  [/^down(?:[xX]\d+)?$/, "a binder"],
  [/^[AE](?!\d)/, "a universal modality"],
  [/^[DB](?!\d)/, "a difference modality"],
];

export interface Dialect {
  /** The atoms that it has beside a letter and digits. */
  readonly atom: RegExp;
  readonly relation: RegExp;
  /** Whether `0` and `1` are constants, and the formulas need no `end`. */
  readonly isBare: boolean;
}

const SPELLING_BYTES = 112;

export class HyloTokens implements ListLexer {
  name = "";
  start = 0;
  readonly doubts: Doubt[] = [];
  /** The relation of each box and diamond, by the way that it is written. */
  private readonly modals = new Map<string, string>();
  /** The first spelling of each name, by the name without its capital and its leading zeros. */
  private readonly spellings = { atom: new Map<string, string>(), relation: new Map<string, string>() };
  private isFirst = true;
  private isEnded = false;
  /** The end of the latest word that is no one atom. */
  private joined = 0;

  /** `end` is the offset at which the formulas start. */
  constructor(
    private readonly source: Source,
    private readonly dialect: Dialect,
    public end: number,
  ) {}

  hasFormula(): boolean {
    const { source, isFirst } = this;
    this.isFirst = false;
    const start = this.isEnded ? this.start : skipComments(source, this.end, HYLO_COMMENTS);
    const isEnd = this.isEnded || source.match(WORD, start).toLowerCase() === "end";
    if (isFirst || !(isEnd || (this.dialect.isBare && start === source.text.length))) return true;
    const rest = isEnd ? skipComments(source, start + 3, HYLO_COMMENTS) : start;
    if (rest < source.text.length) throw source.expected('nothing after "end"', rest);
    return false;
  }

  /** The token "end" stands for `;` too. */
  next(afterOperand: boolean): Token {
    const { source, dialect } = this;
    const start = skipComments(source, this.end, HYLO_COMMENTS);
    const code = codeAt(source.text, start);
    this.start = start;
    this.end = start + 1;
    const alone = code < 128 ? ALONE[code] : undefined;
    if (alone) return alone;
    if (start >= source.text.length) {
      if (!dialect.isBare) throw source.expected('"end"', start);
      this.end = start;
      return "end";
    }
    const modal = afterOperand ? "" : source.match(MODAL, start);
    if (modal !== "") {
      this.end = start + modal.length;
      this.name = this.modals.get(modal) ?? this.relation(modal);
      return modal[0] === "[" ? "box" : "dia";
    }
    const word = source.match(afterOperand ? OPERATOR : OPERAND, start);
    if (!NUMBERED.test(word) || word[0] === "n" || word[0] === "N") return this.uncommon(word, afterOperand);
    this.end = start + word.length;
    this.name = this.enter(word, "atom");
    return "name";
  }

  private uncommon(short: string, afterOperand: boolean): Token {
    const { source, dialect, start } = this;
    const whole = afterOperand || start < this.joined ? "" : source.match(dialect.atom, start);
    const isLonger = whole.length > short.length && !isJoined(whole);
    if (whole !== "" && !isLonger) this.joined = start + whole.length;
    const written = isLonger ? whole : short || source.match(WORD, start) || source.match(SYMBOL, start);
    const lower = written.toLowerCase();
    this.end = start + written.length;
    if (lower === "end" || written === ";") {
      this.isEnded = written !== ";";
      return "end";
    }
    const token = TOKENS.get(withHyphens(lower));
    if (token === "box" || token === "dia") this.name = this.relation("[]");
    if (token) return token;
    if (dialect.isBare && (written === "0" || written === "1")) return written === "1" ? "true" : "false";
    const hybrid = HYBRID.find(([pattern]) => pattern.test(written));
    if (hybrid) throw source.error(start, `found ${hybrid[1]}; ${NO_HYBRID}`);
    if (!isLonger)
      throw source.expected(
        afterOperand ? 'a connective, ";" or "end"' : "a formula, with atoms such as p1",
        start,
        this.end,
      );
    this.name = written;
    return "name";
  }

  private relation(modal: string): string {
    const written = modal.slice(1, -1).trim() || "r1";
    if (!this.dialect.relation.test(written))
      throw this.source.expected("a relation such as r1", this.start, this.end);
    const name = NUMBERED.test(written) ? this.enter(written, "relation") : written;
    this.modals.set(modal, name);
    return name;
  }

  /** HTab reads the digits as a number and ignores the letter's case. Spartacus compares the text. */
  private enter(written: string, kind: "atom" | "relation"): string {
    const { source, start, doubts } = this;
    const name = written[0] < "a" ? written.toLowerCase() : written;
    const key = name[1] === "0" ? name.replace(/(?<=^.)0+(?=\d)/, "") : name;
    const first = this.spellings[kind].get(key);
    const { size } = this.spellings[kind];
    // A map doubles at a power of two.
    if (first === undefined && (size & (size - 1)) === 0) this.source.budget?.expect(SPELLING_BYTES * size);
    if (first === undefined) this.spellings[kind].set(key, written);
    if (first === undefined || first === written) return name;
    if (first.toLowerCase() !== name) {
      const both = `${describe(first)} and ${describe(written)}`;
      throw source.error(
        start,
        `found both ${both}; provers differ on whether they are one ${kind}, so rename one`,
      );
    }
    if (kind === "atom" && doubts.length === 0) {
      const detail = `"${first}" and "${written}" are read as one atom, as HTab does and Spartacus does not; rename one to have two`;
      doubts.push(doubt("an atom in two letter cases", detail, source.place(start)));
    }
    return name;
  }
}

/** Is the word like `p1vp2`, `pvq` or `boxp1`: tokens with no blanks between them? */
const isJoined = (word: string): boolean =>
  /^(?:box|dia)*(?:[a-z]\d+|true|false)(?:v|end$)|^pv[a-z]$|^(?:box|dia)+(?:[a-z]\d+|true|false)?$/.test(
    word,
  );
