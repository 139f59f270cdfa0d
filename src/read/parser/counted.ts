/** Reading within the limits on size: the nodes of a long text are counted before any is built. */

import type { Budget } from "../../core/budget.js";
import type { Reading } from "../statement.js";
import { mayBeTooLarge, Tally } from "../text/limits.js";
import type { Source } from "../text/source.js";
import {
  endsOperand,
  type Grammar,
  isArrow,
  isUnary,
  type Lexer,
  type ListLexer,
  type Token,
} from "./grammar.js";
import { readFormula } from "./precedence.js";

/** Goes through one formula's tokens, and refuses it if it is too large. */
export function countNodes(source: Source, tokens: Lexer, tally: Tally, budget: Budget): void {
  for (let token: Token = ","; token !== "end" && token !== "unknown"; ) {
    budget.work(10);
    token = tokens.next(endsOperand(token));
    const isBinary = token === "and" || token === "or" || token === "," || isArrow(token);
    const others = token === "box" || token === "dia" ? (tokens.others?.length ?? 0) : 0;
    const nodes = isBinary ? 2 : isUnary(token) || token === "end" ? 1 + 2 * others : 0;
    tally.add(nodes, token, source, tokens.start);
  }
}

/** Reads all the formulas, once their nodes have been counted. `start` makes a lexer for each pass. */
export function readFormulas<Own extends ListLexer>(
  source: Source,
  start: () => Own,
  grammar: Grammar,
  reading: Reading,
): { formulas: number[]; tokens: Own } {
  if (mayBeTooLarge(source.text.length)) {
    const tally = new Tally();
    for (const tokens = start(); tokens.hasFormula(); )
      countNodes(source, tokens, tally, reading.table.budget);
  }
  const formulas: number[] = [];
  const tokens = start();
  while (tokens.hasFormula()) formulas.push(readFormula(source, tokens, grammar, reading).formula);
  return { formulas, tokens };
}
