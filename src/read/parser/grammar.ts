/** What a format brings to the parser: its tokens, and how they group. */

/** `A if B` is `B -> A`. */
export type Arrow = "iff" | "implies" | "if";
export type Token =
  | Arrow
  | ("or" | "and" | "not" | "box" | "dia" | "name" | "true" | "false")
  | ("turnstile" | "," | "(" | ")" | "[" | "]" | "end" | "unknown");

export interface Lexer {
  /** The name of an atom, or the modality of a box or a diamond. */
  readonly name: string;
  /** The further modalities of a box or a diamond that stands for one of each, as `[a,b]` does. */
  readonly others?: readonly string[];
  readonly start: number;
  readonly end: number;
  /** A formula's last token is "end". */
  next(afterOperand: boolean): Token;
}

/** The tokens of several formulas in a row. */
export interface ListLexer extends Lexer {
  /** Before the first formula and after each: is there one more? */
  hasFormula(): boolean;
}

/** In every format the unary connectives bind most tightly, then "and", then "or". They differ on the arrows. */
export interface Grammar {
  /** Loosest first. */
  readonly arrows: readonly Arrow[];
  /** Those that group to the left. */
  readonly leftward?: readonly Arrow[];
  /** Why these two need brackets between them, if they do. */
  unclear?(earlier: Arrow, later: Arrow): string | false;
}

export const USUAL: Grammar = { arrows: ["iff", "implies"] };

export const endsOperand = (token: Token): boolean =>
  token === "name" || token === ")" || token === "true" || token === "false" || token === "]";
export const isUnary = (token: Token): boolean => token === "not" || token === "box" || token === "dia";
export const isArrow = (token: Token): token is Arrow =>
  token === "implies" || token === "iff" || token === "if";

/** Each token by its spellings, which are given with blanks between them. */
export function spelt(spellings: Partial<Record<Token, string>>): Map<string, Token> {
  return new Map(
    Object.entries(spellings).flatMap(([token, all]) =>
      all.split(" ").map((spelling): [string, Token] => [spelling, token as Token]),
    ),
  );
}

/** By its ASCII code, the token of each of these characters, which are tokens whatever follows. */
export function byCode(tokens: ReadonlyMap<string, Token>, characters: string): (Token | undefined)[] {
  return Array.from({ length: 128 }, (_, code) => {
    const character = String.fromCharCode(code);
    return characters.includes(character) ? tokens.get(character) : undefined;
  });
}
