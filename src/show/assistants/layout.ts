/** Breaks a program into lines, without recursion. A block goes on one line if it fits, and else takes all its breaks. */

import type { Budget } from "../../core/budget.js";
import { Text } from "../text.js";

/** A blank, or the end of a line. */
export const BREAK = 0;
/** In a text: a blank that ends the line if what comes before the next one would not fit. */
export const SOFT = "\n";

/** A function is called when its turn comes, in the order of the text. */
export type Piece = string | typeof BREAK | Block | (() => Piece);

export interface Block {
  readonly pieces: Piece[];
  /** How much further in its lines start than those around it. Those of one that `isAligned` start where it does. */
  readonly indent: number;
  readonly isAligned?: boolean;
  /** On one line. It is infinite for a block that must be broken. */
  length: number;
}

const WIDTH = 100;
/** An aligned block that would start further in goes back to the left, in brackets. So the text stays linear. */
const DEEPEST = 48;
/** Lean asks only that a line start further in than the aligned block that it is in. */
const MOST_INDENT = 68;

export const hanging = (...pieces: Piece[]): Block => ({ pieces, indent: 2, length: 0 });
export const flush = (...pieces: Piece[]): Block => ({ pieces, indent: 0, length: 0 });
export const aligned = (pieces: Piece[]): Block => ({ pieces, indent: 0, isAligned: true, length: 0 });
export const lines = (all: readonly Piece[]): Block => ({
  ...aligned(separated(all, BREAK)),
  length: Infinity,
});

/** A function and its arguments. A single one stays on its line. */
export const applied = (head: Piece, all: readonly Piece[]): Block =>
  all.length === 1 ? flush(head, " ", all[0]) : { ...hanging(), pieces: separated([head, ...all], BREAK) };

export const separated = (all: readonly Piece[], separator: Piece): Piece[] =>
  all.flatMap((each) => [separator, each]).slice(1);

/** Calls the functions within the block. Returns all its blocks, each before those within it. */
export function expanded(root: Block, budget: Budget): Block[] {
  const blocks = [root];
  for (const stack: [Block, number][] = [[root, 0]]; stack.length > 0; ) {
    budget.work(30);
    const top = stack[stack.length - 1];
    const [{ pieces }, at] = top;
    const piece = pieces[at];
    if (piece === undefined) stack.pop();
    else if (typeof piece === "function") pieces[at] = piece();
    else {
      top[1]++;
      if (typeof piece !== "object") continue;
      blocks.push(piece);
      stack.push([piece, 0]);
    }
  }
  return blocks;
}

export function typeset(root: Block, budget: Budget): string {
  for (const block of expanded(root, budget).reverse())
    for (const piece of block.pieces) block.length += piece === BREAK ? 1 : piece.length;
  const text = new Text(budget);
  let column = 0;
  const add = (words: string): void => {
    text.add(words);
    column += words.length;
  };
  const newLine = (indent: number): void => {
    text.add("\n");
    column = 0;
    add(" ".repeat(indent));
  };
  for (const stack: [Piece, indent: number, isBroken: boolean][] = [[root, 0, true]]; stack.length > 0; ) {
    const [piece, indent, isBroken] = stack.pop() as (typeof stack)[number];
    if (piece === BREAK) isBroken ? newLine(indent) : add(" ");
    else if (typeof piece === "string") {
      for (const [at, words] of piece.split(SOFT).entries()) {
        if (at > 0) isBroken && column + words.length >= WIDTH ? newLine(indent + 2) : add(" ");
        add(words);
      }
    } else if (typeof piece === "object") {
      const breaks = isBroken && column + piece.length > WIDTH;
      let inner = Math.min(indent + piece.indent, MOST_INDENT);
      if (breaks && piece.isAligned && column > DEEPEST) {
        add("(");
        newLine(4);
        stack.push([")", 0, false], [BREAK, indent, true]);
      }
      if (piece.isAligned) inner = column;
      for (const each of piece.pieces.toReversed()) stack.push([each, inner, breaks]);
    }
  }
  return text.toString();
}
