/** The tokens of TPTP. */

import type { InputError } from "../../core/errors.js";
import { onDemand } from "../../core/names.js";
import { codeAt, endOfAsciiWord, isQuote } from "../text/characters.js";
import { skipComments, TPTP_COMMENTS } from "../text/comments.js";
import type { Source } from "../text/source.js";

const ASCII_TOKEN =
  /(?:\${0,2}|`)\w+|<=>|<~>|=>|<=|~\||~&|!=|==|:=|-->|\[\.\]|<\.>|[[<]#|!!|\?\?|!>|\?\*|@@?[-+]|[\s\S]/y;
const anyToken = onDemand(String.raw`(?:\x24{0,2}|\x60)[\p{L}\p{M}\p{N}_]+|[\s\S]`, "uy");

/** By its code, the token of a character that starts no longer one. */
const ALONE = Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return "(),.&|{}]#".includes(character) ? character : "";
});
const [AMPERSAND, EQUALS, GREATER, BAR, TILDE] = [..."&=>|~"].map((character) => character.charCodeAt(0));

export class TptpTokens {
  /** The token at hand as it is written, or "" at the end. */
  token = "";
  start = 0;

  constructor(
    readonly source: Source,
    start = 0,
  ) {
    this.moveTo(start);
  }

  /** Moves to the first token from the offset on. */
  moveTo(offset: number): void {
    this.source.budget?.work(20);
    this.start = skipComments(this.source, offset, TPTP_COMMENTS);
    this.token = this.tokenAt(this.start);
  }

  /** Moves on, and returns the token that was at hand. */
  advance(): string {
    const { token } = this;
    this.moveTo(this.start + token.length);
    return token;
  }

  /** The token after the one at hand. */
  peek(): string {
    return this.tokenAt(skipComments(this.source, this.start + this.token.length, TPTP_COMMENTS));
  }

  private tokenAt(start: number): string {
    const { source } = this;
    const { text } = source;
    const code = codeAt(text, start);
    if (code < 128 && ALONE[code] !== "") return ALONE[code];
    const end = endOfAsciiWord(text, start);
    if (end > start && codeAt(text, end) < 128) return text.slice(start, end);
    const second = codeAt(text, start + 1);
    if (code === TILDE && second !== BAR && second !== AMPERSAND) return "~";
    if (code === EQUALS && second === GREATER) return "=>";
    if (isQuote(text[start]) || text[start] === '"') return text.slice(start, source.quotation(start).end);
    const ascii = source.match(ASCII_TOKEN, start);
    const isCut = code > 127 || (/[\w$`]$/.test(ascii) && codeAt(text, start + ascii.length) > 127);
    return isCut ? source.match(anyToken(), start) : ascii;
  }

  /** Moves on if this token is at hand. */
  accept(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) throw this.expected(`"${token}"`);
  }

  /** Reads a word, a number, or a quoted or back-quoted name, and gives it without quotes. */
  name(wanted: string): string {
    const { token, start } = this;
    const quoted = isQuote(token[0]);
    if (!quoted && !/^[A-Za-z\d]/.test(token) && !/^(?:[\p{L}\p{N}]|`\p{Lu})/u.test(token))
      throw this.expected(wanted);
    this.advance();
    return quoted ? this.source.quotation(start).content : token.replace("`", "").normalize("NFC");
  }

  /** Moves to the first closing bracket, or `stop`, that is outside the brackets opened on the way. */
  skipTo(stop = ")"): void {
    const open: number[] = [];
    for (
      ;
      open.length > 0 || !(this.token === stop || this.token === ")" || this.token === "]");
      this.advance()
    ) {
      const { token } = this;
      if (token === "(" || token === "[" || token === "[#") open.push(this.start);
      else if (token === ")" || token === "]" || token === "") {
        const partner = open.pop();
        if (partner === undefined) return;
        const opening = this.source.text[partner];
        const closing = opening === "(" ? ")" : "]";
        if (token !== closing)
          throw this.expected(`"${closing}" to close the "${opening}" at ${this.source.where(partner)}`);
      }
    }
  }

  expected(wanted: string): InputError {
    return this.source.expected(wanted, this.start, this.start + this.token.length);
  }

  error(detail: string): InputError {
    return this.source.error(this.start, detail);
  }
}
