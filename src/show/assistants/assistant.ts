/** Where Coq and Lean differ in a lemma and its term. */

import type { Inference } from "../../core/labels.js";
import type { FormulaTable } from "../../core/table.js";
import type { Block, Piece } from "./layout.js";
import type { Term } from "./program.js";

/** What the assistant knows of a term's formula before it reads the term: all of it, a pattern with holes, or nothing. */
export type Typing = "checked" | "loose" | "inferred";

/** How tightly a term binds: one that runs on to the right, an application, and one that needs no brackets. */
export const [OPEN, APPLIED, CLOSED] = [0, 1, 2];

export type Written = [binding: number, piece: Piece];

/** Writes the parts of a term. */
export interface Parts {
  readonly table: FormulaTable;
  /** Is the whole term too long for anyone to read? */
  readonly isLong: boolean;
  /** In brackets, if it binds less tightly than asked. */
  term(term: Term, binding: number, typing: Typing): Piece;
  /** The function that binds the variable in the body. */
  branch(name: Term, body: Term): Piece;
  /** Names the variable, or gives `_` if it is not used. */
  binder(name: Term): Piece;
  formula(formula: number, isClosed?: boolean): Piece;
}

export interface Lemma {
  readonly name: string;
  /** What stands between the name and the proof. */
  readonly statement: Block;
  readonly term: Block;
  readonly isClassical: boolean;
  /** Does it have an atom, or a hypothesis with a name, that it does not use? */
  readonly hasUnused: boolean;
  readonly hasInstance: boolean;
  /** How many connectives and rules it has. */
  readonly size: number;
}

export interface Assistant {
  /** The keywords, and the names that a term relies on, with blanks between. */
  readonly reserved: string;
  /** What a name may have beyond ASCII's letters, as part of a class of characters. */
  readonly letters: string;
  /** What the name of a hypothesis starts with. */
  readonly hypothesis: string;
  /** The quantifier, if the statement is to be one closed formula and the lemma to have no parameters. */
  readonly forall?: string;
  readonly signs: Readonly<Record<string, string>>;
  /** Puts the brackets around `a : Prop`. It `isTrailing` if the lemma takes no written argument after it. */
  inferred(binder: string, inference: Inference, isTrailing: boolean): string;
  comment(text: string): string;
  /** The name of a lemma, so that it can be declared beside the assistant's own. */
  qualified(name: string): string;
  /** The words before the name of a bound proof, and those after a bound proof or formula. */
  readonly let: readonly [before: string, after: string];
  /** Some of those bindings, and the term that has them. */
  sequence(bindings: Piece[], body: Piece): Block;
  /** Any rule but those of variables, functions and `let`. */
  rule(term: Term, typing: Typing, parts: Parts): Written;
  lemma(lemma: Lemma): Piece[];
}
