/**
 * The input of CEGARBox++: one formula on one line, whose satisfiability is asked for. The earlier CEGARBox, in
 * Haskell, has `->`, `<->`, `box` and `dia` too, and groups all arrows alike and to the left.
 */

import { converseOf, PLAIN_MODALITY } from "../core/modalities.js";
import type { Format } from "./entry.js";
import { readFormulas } from "./parser/counted.js";
import { type Grammar, type ListLexer, spelt, type Token, USUAL } from "./parser/grammar.js";
import { satisfiable } from "./statement.js";
import { endOfAsciiWord } from "./text/characters.js";
import { type Comments, skipComments } from "./text/comments.js";
import { Source, START } from "./text/source.js";

const TOKENS = spelt({
  "(": "(",
  ")": ")",
  not: "~",
  and: "&",
  or: "|",
  implies: "=> ->",
  iff: "<=> <->",
  true: "$true",
  false: "$false",
});
/** For a file with arrows that only the earlier CEGARBox has. */
const EARLIER: Grammar = { ...USUAL, unclear: () => "the versions of CEGARBox group arrows differently" };
const COMMENTS: Comments = [{ open: "%" }];
const SYMBOL = /<?[-=]>|\$(?:true|false)|\[\s*(?:-?\d+\s*)?\]|<\s*(?:-?\d+\s*)?>|[\ud800-\udbff]?[\s\S]/y;
const STARTS_FORMULA = /\s*(?:[\w$(~[]|<(?![-=]>))/y;

class Tokens implements ListLexer {
  name = "";
  start = 0;
  end = 0;
  private isRead = false;
  private lineEnd = -1;

  constructor(private readonly source: Source) {}

  hasFormula(): boolean {
    return !this.isRead;
  }

  next(afterOperand: boolean): Token {
    const { source } = this;
    const { text } = source;
    const start = skipComments(source, this.end, COMMENTS);
    this.start = start;
    this.isRead = true;
    if (start >= text.length) return "end";
    if (this.lineEnd < 0) this.lineEnd = text.indexOf("\n", start) + 1 || text.length;
    if (start >= this.lineEnd)
      throw source.error(
        start,
        "found a second line, which CEGARBox would ignore; expected the formula on one",
      );
    const wordEnd = endOfAsciiWord(text, start);
    const written = wordEnd > start ? text.slice(start, wordEnd) : source.match(SYMBOL, start);
    this.end = start + written.length;
    if (wordEnd > start) return afterOperand ? "name" : this.word(written);
    const token = TOKENS.get(written);
    if (token || written.length < 2 || !"[<".includes(written[0])) return token ?? "unknown";
    const index = written.slice(1, -1).trim();
    const name = index.replace(/^-?0*(?=\d)/, "") || PLAIN_MODALITY;
    if (index.startsWith("-") && name === "0")
      throw source.error(start, "found the index -0, which as a number is no converse of 0; count from 1");
    this.name = index.startsWith("-") ? converseOf(name) : name;
    return written[0] === "[" ? "box" : "dia";
  }

  private word(word: string): Token {
    const { source } = this;
    if (word === "true" || word === "false")
      throw source.error(
        this.start,
        `found "${word}", which is an atom in CEGARBox++ and a constant in the earlier CEGARBox; write $${word}, or rename it`,
      );
    const isModal = (word === "box" || word === "dia") && source.match(STARTS_FORMULA, this.end) !== "";
    this.name = isModal ? PLAIN_MODALITY : word;
    return isModal ? word : "name";
  }
}

export const cegarbox: Format = {
  entries: ({ text, name }) => [{ name, format: "cegarbox", text, origin: START }],
  read({ text, origin }, reading) {
    const source = new Source(text, origin);
    const grammar = /^[^%\n]*->/m.test(text) ? EARLIER : USUAL;
    return satisfiable(readFormulas(source, () => new Tokens(source), grammar, reading).formulas);
  },
};
