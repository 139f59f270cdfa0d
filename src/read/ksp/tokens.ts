/** The tokens of KSP's lists of formulas, as its version 0.1.6 reads them. */

import { PLAIN_MODALITY } from "../../core/modalities.js";
import { byCode, type ListLexer, spelt, type Token } from "../parser/grammar.js";
import { type Doubt, doubt } from "../statement.js";
import { codeAt, DASH, withHyphens } from "../text/characters.js";
import { KSP_COMMENTS, skipComments } from "../text/comments.js";
import type { Source } from "../text/source.js";

/** Words ignore letter case, but for `L` and `M`. */
const TOKENS = spelt({
  "(": "( {",
  ")": ") }",
  true: "true",
  false: "false",
  not: "~ ! - not neg",
  and: "& ^ and",
  or: "| + or v",
  implies: "-> => imp imply implies",
  if: "<- <= onlyif",
  iff: "<-> <=> iff",
  box: "L box nec necessary",
  dia: "M dia diamond pos possible",
  end: ".",
});
/** KSP's manual has these too. Its scanner does not, so they are atoms unless they follow an operand. */
const INFIX = spelt({ implies: "then", iff: "ifonlyif" });
const RESERVED = new Set("set sos usable clauses formulas end_of_list start".split(" "));
/** KSP takes each group of words for a modality of its own. */
const GROUPS: Readonly<Record<string, string | undefined>> = {
  L: "L",
  M: "L",
  nec: "nec",
  pos: "nec",
  necessary: "necessary",
  possible: "necessary",
};

const ALONE = byCode(TOKENS, "(){}~!&^|+.");
/** A name may end in signs, as the option `snf++` does. */
const NAME = /[A-Za-z]\w*(?:(?:\+\+?|--?)(?![->]))?/y;
const SYMBOL = new RegExp(String.raw`<?(?:${DASH}|=)>|<(?:${DASH}|=)|\d+|[\ud800-\udbff]?[\s\S]`, "y");
const DOLLAR = "$".charCodeAt(0);

/** The words and signs of a file. */
export class Scanner {
  start = 0;
  end = 0;

  constructor(readonly source: Source) {}

  /** The next, in lower case, or "" at the end. */
  scan(): string {
    const { source } = this;
    const written =
      this.skip() < source.text.length
        ? source.match(NAME, this.start) || source.match(SYMBOL, this.start)
        : "";
    this.end = this.start + written.length;
    if (written === "L" || written === "M") return written;
    return written.charCodeAt(0) > 127 || written[0] === "<" ? withHyphens(written) : written.toLowerCase();
  }

  peek(): string {
    const { start, end } = this;
    const next = this.scan();
    [this.start, this.end] = [start, end];
    return next;
  }

  accept(wanted: string): boolean {
    return this.peek() === wanted && this.scan() === wanted;
  }

  expect(wanted: string): void {
    if (this.scan() !== wanted) throw this.source.expected(`"${wanted}"`, this.start, this.end);
  }

  /** Moves `start` to the next token. KSP takes `$` for a blank. */
  protected skip(): number {
    const { source } = this;
    let at = skipComments(source, this.end, KSP_COMMENTS);
    while (codeAt(source.text, at) === DOLLAR) at = skipComments(source, at + 1, KSP_COMMENTS);
    this.start = at;
    return at;
  }
}

const isName = (word: string): boolean => /^[a-z]/.test(word) && !TOKENS.has(word) && !RESERVED.has(word);
export const isIndex = (word: string): boolean => /^\d/.test(word) || isName(word);

function startsFormula(word: string): boolean {
  const token = TOKENS.get(word);
  return token
    ? ["(", "true", "false", "not", "box", "dia"].includes(token)
    : word === "[" || word === "<" || isName(word);
}

export class KspTokens extends Scanner implements ListLexer {
  name = "";
  readonly doubts: Doubt[] = [];
  private hasList = false;
  /** The first word or sign for a modality. */
  private first?: string;

  /** `from` is the offset after the options. */
  constructor(source: Source, from: number) {
    super(source);
    this.end = from;
  }

  hasFormula(): boolean {
    for (;;) {
      if (this.hasList) {
        if (!this.accept("end_of_list")) return true;
        this.expect(".");
      }
      // KSP wants a second full stop between two lists.
      this.accept(".");
      const kind = this.scan();
      if (kind === "" && this.hasList) return false;
      if (kind !== "sos" && kind !== "usable")
        throw this.source.expected('"sos(formulas)." or "usable(formulas)."', this.start, this.end);
      this.expect("(");
      if (this.accept("clauses"))
        throw this.source.error(
          this.start,
          "found a list of clauses, which is KSP's own normal form; stoup reads lists of formulas",
        );
      for (const wanted of ["formulas", ")", "."]) this.expect(wanted);
      this.accept(".");
      this.hasList = true;
    }
  }

  next(afterOperand: boolean): Token {
    const { source } = this;
    const code = codeAt(source.text, this.skip());
    const alone = code < 128 ? ALONE[code] : undefined;
    this.end = alone ? this.start + 1 : this.start;
    if (alone) return alone;
    const word = this.scan();
    const token = TOKENS.get(word);
    if (word === "")
      throw source.expected(
        afterOperand ? '"." and "end_of_list."' : 'a formula, or "end_of_list."',
        this.start,
      );
    if (afterOperand) {
      if (word === "end_of_list") throw source.expected('"." after the formula', this.start, this.end);
      return token ?? INFIX.get(word) ?? "unknown";
    }
    if (token === "box" || token === "dia" || word === "[" || word === "<") return this.modal(word, token);
    if (word === "start")
      throw source.error(this.start, 'found "start", which belongs to KSP\'s clauses; rename the atom');
    this.name = word;
    return token ?? (isName(word) ? "name" : "unknown");
  }

  /** Reads the index of `[a]`, `box 2` or `box a`. The `a` of the last is an index only if a formula follows it. */
  private modal(word: string, token?: Token): Token {
    const { source, start, end } = this;
    const next = this.scan();
    const hasIndex = isIndex(next) && (!token || !isName(next) || startsFormula(this.peek()));
    this.name = hasIndex ? next : PLAIN_MODALITY;
    if (!hasIndex) this.end = end;
    if (!token) this.expect(word === "[" ? "]" : ">");
    this.start = start;
    this.first ??= word;
    if (GROUPS[word] !== GROUPS[this.first] && this.doubts.length === 0) {
      const detail = `"${word}" is read as the same modality as "${this.first}", though KSP takes them for two; give them indices to have two`;
      this.doubts.push(doubt("two words for one modality", detail, source.place(start)));
    }
    return token ?? (word === "[" ? "box" : "dia");
  }
}
