/** The tokens of the plain syntax. */

import { converseOf, PLAIN_MODALITY } from "../../core/modalities.js";
import { isConstant, isReserved } from "../../core/names.js";
import { byCode, type Lexer, type Token } from "../parser/grammar.js";
import type { Reading } from "../statement.js";
import { codeAt, DASH, endOfAsciiWord, isQuote } from "../text/characters.js";
import { PROPOSITIONAL } from "../text/limits.js";
import type { Source } from "../text/source.js";
import { hasTwoPhis, latexName, subscripted } from "./latex.js";
import { Lookalikes, MAY_LOOK_LIKE_SYNTAX } from "./lookalikes.js";
import { bracketedModalities, type Modalities } from "./modalities.js";
import { argumentsAt, type Named, nameAt, subscriptModality, wordAt } from "./names.js";
import { firstOperator, prefixOf, startsFormula } from "./prefixes.js";
import { BEYOND, BLACK, INFIX_TOKENS, symbolAt, TOKENS, tokenOf } from "./spellings.js";
import { HASH_AS_BOX, Surroundings } from "./surroundings.js";
import { ensureLogic, logicOnTurnstile } from "./turnstile.js";

const ALONE = byCode(TOKENS, "()~!]");
const [SPACE, AMPERSAND, OPEN, HYPHEN, LESS, GREATER, SQUARE, END_SQUARE, BRACE, BAR] = [..." &(-<>[]{|"].map(
  (character) => character.charCodeAt(0),
);
const MAY_START_PLUS = /[+⁺^*∗\s]/;
const MINUS = new RegExp(DASH);
const DIAMOND_BRACKETS = new Map([
  ["<", ">"],
  ["⟨", "⟩"],
  ["\\langle", "\\rangle"],
]);

export class Tokens implements Lexer {
  name = "";
  others: readonly string[] | undefined = undefined;
  start = 0;
  end = 0;
  readonly surroundings: Surroundings;
  readonly lookalikes: Lookalikes;
  /** The logic on the turnstile. */
  stated?: { name: string; offset: number };
  /** Up to this offset, a bracket is known to hold a formula and no arguments. */
  private noArguments = 0;
  private twoPhis?: boolean;

  constructor(
    private readonly source: Source,
    private readonly reading: Omit<Reading, "table">,
  ) {
    this.surroundings = new Surroundings(source);
    this.lookalikes = new Lookalikes(source);
  }

  /** Reads a token. After an operand `v` means "or", and no box, diamond or ground atom starts. */
  next(afterOperand: boolean): Token {
    const { text } = this.source;
    const start = this.surroundings.skip(this.end);
    if (start >= text.length) return this.last(afterOperand);
    this.start = start;
    this.end = start + 1;
    const code = text.charCodeAt(start);
    const alone = code < 128 ? ALONE[code] : undefined;
    if (alone !== undefined) return alone;
    const wordEnd = endOfAsciiWord(text, start);
    if (wordEnd > start && codeAt(text, wordEnd) < 128) {
      this.end = wordEnd;
      return this.word(text.slice(start, wordEnd), afterOperand);
    }
    const second = codeAt(text, start + 1);
    if (code === AMPERSAND && second !== AMPERSAND) return "and";
    if (code === BAR && (second === SPACE || second === OPEN)) return "or";
    const isPlain = code === SQUARE ? second === END_SQUARE : code === LESS && second === GREATER;
    if (isPlain && !afterOperand && !MAY_START_PLUS.test(text[start + 2] ?? ""))
      return this.modal({ name: PLAIN_MODALITY, end: start + 2 }, code === SQUARE ? "box" : "dia");
    if (code === LESS && second === HYPHEN && codeAt(text, start + 2) === GREATER) {
      this.end += 2;
      return "iff";
    }
    if (code !== HYPHEN || second !== GREATER) return this.uncommon(afterOperand);
    this.end++;
    return "implies";
  }

  private last(afterOperand: boolean): Token {
    const { source, surroundings } = this;
    const { hash, inMath } = surroundings;
    if (inMath && afterOperand) throw source.expected('"$" to close the formula', source.text.length);
    if (!afterOperand && hash >= this.end && (this.end === 0 || /\S/.test(source.text[hash + 1] ?? "")))
      throw source.error(hash, `expected a formula, found a comment: ${HASH_AS_BOX}`);
    this.start = source.text.length;
    return "end";
  }

  private uncommon(afterOperand: boolean): Token {
    const { source, start } = this;
    const first = source.text[start];
    if ((first === "." || first === ",") && this.surroundings.peek(this.end) >= source.text.length) {
      this.surroundings.skip(this.end);
      return this.last(afterOperand);
    }
    if (first === ",") return ",";
    if (isQuote(first)) return this.take(nameAt(source, start) as Named, "name");
    if (first === "[") {
      const modality = afterOperand
        ? undefined
        : bracketedModalities(source, start + 1, "]", this.surroundings);
      return modality ? this.modal(modality, "box") : "[";
    }
    const latex = first === "\\" || first === "{" ? latexName(source, start, this.hasTwoPhis()) : undefined;
    const word = latex ?? (wordAt(source, start) === "" ? undefined : nameAt(source, start));
    if (!word) return this.symbol(afterOperand);
    this.end = word.end;
    return this.word(word.name, afterOperand);
  }

  private symbol(afterOperand: boolean): Token {
    const { source, start } = this;
    const symbol = symbolAt(source, start);
    this.end = start + symbol.length;
    const close = afterOperand ? undefined : DIAMOND_BRACKETS.get(symbol);
    const modality = close && bracketedModalities(source, this.end, close, this.surroundings);
    if (modality) return this.modal(modality, "dia");
    const token = tokenOf(symbol);
    if (token === "box" || token === "dia") {
      const { name, end } = subscriptModality(source, this.end, symbol[0] === "\\");
      return this.modal({ name: BLACK.has(symbol) ? converseOf(name) : name, end }, token);
    }
    if (token === "turnstile") this.turnstile(symbol);
    if (token === "not" && MINUS.test(symbol)) this.lookalikes.hasMinus = true;
    if (symbol === "#") throw source.error(start, HASH_AS_BOX);
    const beyond = BEYOND.get(symbol);
    if (beyond) throw source.error(start, `found ${beyond}; ${PROPOSITIONAL}`);
    return token ?? "unknown";
  }

  private turnstile(symbol: string): void {
    const { source, start, end, reading } = this;
    if (symbol[0] === "|" && symbol[1] !== "=" && /[^\s_]/.test(source.text[end] ?? "")) {
      if (symbol.length === 3)
        throw source.error(
          start,
          `expected a blank in or after "${symbol}", to tell a minus from the turnstile`,
        );
      this.lookalikes.tightTurnstile = start;
    }
    const stated = reading.syntax === 1 ? undefined : logicOnTurnstile(source, end);
    if (!stated) return;
    ensureLogic(source, end, stated.name, reading.logic);
    this.stated = { name: stated.name, offset: end };
    this.end = stated.end;
  }

  private word(word: string, afterOperand: boolean): Token {
    const { source } = this;
    // No keyword and no lookalike is one of the last letters, which most atoms are.
    const isLetter = word.length === 1 && word >= "n" && word <= "z";
    const keyword = isLetter ? undefined : TOKENS.get(word);
    if (keyword === "box" || keyword === "dia")
      return this.modal({ name: PLAIN_MODALITY, end: this.end }, keyword);
    if (keyword !== undefined) return keyword;
    if (afterOperand) return word === "v" ? "or" : (INFIX_TOKENS.get(word.toLowerCase()) ?? "name");
    this.name = word;
    if (codeAt(source.text, this.end) === BRACE && word.endsWith("_")) {
      const whole = subscripted(source, word.slice(0, -1), this.end - 1);
      if (whole.end > this.end) this.take(whole, "name");
    }
    if (!isLetter && MAY_LOOK_LIKE_SYNTAX.test(word) && this.reading.syntax !== 1) return this.lookalike();
    if (codeAt(source.text, this.end) === OPEN) this.readArguments(argumentsAt(source, this.end));
    return "name";
  }

  /** A word that is syntax in some places. Where it can be read as an atom, it is one, but for the reserved words. */
  private lookalike(): Token {
    const { source, name, start, end } = this;
    if (name === "_" && source.text.startsWith("|_", end) && wordAt(source, end + 1) === "_") {
      this.end += 2;
      return "false";
    }
    const isApplied = codeAt(source.text, end) === OPEN;
    if (!isApplied && isConstant(name)) return name.toLowerCase() as Token;
    if (/^(forall|exists)$/i.test(name) && !isApplied && startsFormula(source, end))
      throw source.error(start, `found a quantifier; ${PROPOSITIONAL}`);
    const first = source.text.startsWith(name[0], start) ? firstOperator(name) : undefined;
    const prefix = prefixOf(first ?? name);
    const isOperator =
      prefix && (isApplied ? isReserved(name) || end < this.noArguments : startsFormula(source, end));
    const applied = isApplied && !isOperator ? argumentsAt(source, end) : undefined;
    if (prefix && (isOperator || (applied && "at" in applied))) {
      if (applied && "at" in applied) this.noArguments = applied.at;
      if (prefix.letter) this.lookalikes.operator(first ?? name, start);
      if (first) this.end = start + first.length;
      this.name = prefix.modality;
      this.others = undefined;
      return prefix.token;
    }
    if (applied) this.readArguments(applied);
    this.lookalikes.atom(this.name, start);
    return "name";
  }

  private readArguments(found: ReturnType<typeof argumentsAt>): void {
    if ("at" in found) throw this.source.expected(`${found.wanted} of ${this.name.slice(0, 30)}`, found.at);
    this.name += found.name;
    this.end = found.end;
  }

  private modal(modality: Modalities, token: Token): Token {
    this.others = modality.others;
    if (modality.name === PLAIN_MODALITY) this.lookalikes.hasPlainSign = true;
    return this.take(modality, token);
  }

  private take({ name, end }: Named, token: Token): Token {
    this.name = name;
    this.end = end;
    return token;
  }

  private hasTwoPhis(): boolean {
    this.twoPhis ??= this.reading.hasTwoPhis || this.reading.syntax === 1 || hasTwoPhis([this.source.text]);
    return this.twoPhis;
  }
}
