/** Reads a formula by operator precedence with two stacks, so that depth costs no recursion. */

import { missingOperator } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/modalities.js";
import { FALSE, type FormulaTable, Kind, TRUE } from "../../core/table.js";
import type { Reading, Statement } from "../statement.js";
import type { Source } from "../text/source.js";
import { type Arrow, type Grammar, isArrow, type Lexer, type Token } from "./grammar.js";

/** How tightly they bind. The arrows have 1 to 3, and anything else 0. */
const [OR, AND, UNARY] = [4, 5, 6];

/** Reads a formula, or a sequent if the tokens have a turnstile. */
export function readFormula(source: Source, tokens: Lexer, grammar: Grammar, reading: Reading): Statement {
  const { budget } = reading.table;
  const parser = new Parser(source, tokens, grammar, reading);
  while (parser.step()) budget.work(20);
  return { formula: parser.operands.pop() as number, premises: parser.operands, axioms: [] };
}

/** A connective that waits for its last operand, an open bracket, or the whole input ("end"). */
interface Pending {
  readonly token: Token;
  readonly offset: number;
  readonly binding: number;
  /** For a box or a diamond its modality, and for a bracket how many operands lie outside it. */
  readonly detail: number;
  others: readonly number[] | undefined;
  /** In a sequent: how many operands lie before its turnstile, or -1 until that has been read. */
  turn: number;
  /** In a bracket: the latest arrow that stands in it and in no deeper one. */
  arrow: Arrow | undefined;
}

class Parser {
  readonly operands: number[] = [];
  private readonly pending: Pending[] = [];
  /** Those of `pending` that are brackets. */
  private readonly brackets: Pending[] = [];
  private afterOperand = false;

  constructor(
    private readonly source: Source,
    private readonly tokens: Lexer,
    private readonly grammar: Grammar,
    private readonly reading: Reading,
  ) {
    this.brackets.push(this.wait("end", 0, 0));
  }

  /** Reads one token. Returns false after the last. */
  step(): boolean {
    const token = this.tokens.next(this.afterOperand);
    return this.afterOperand ? this.operator(token) : this.operand(token);
  }

  private operand(token: Token): boolean {
    const { tokens, operands } = this;
    const open = this.innermost();
    if (token === "name" || token === "true" || token === "false") {
      operands.push(
        token === "name" ? this.reading.table.atom(tokens.name) : token === "true" ? TRUE : FALSE,
      );
      this.afterOperand = true;
    } else if (token === "box" || token === "dia") {
      const kind = token === "box" ? Kind.Box : Kind.Diamond;
      const waiting = this.wait(token, UNARY, this.modality(kind, tokens.name, tokens.start));
      waiting.others = tokens.others?.map((name) => this.modality(kind, name, tokens.start));
    } else if (token === "not") this.wait(token, UNARY, 0);
    else if (token === "(" || token === "[") this.brackets.push(this.wait(token, 0, operands.length));
    else if (token === "turnstile" && takesTurnstile(open)) open.turn = operands.length;
    else if (token === "end" && open.token === "end" && open.turn === operands.length) {
      operands.push(FALSE);
      return false;
    } else throw this.source.expected("a formula", tokens.start, tokens.end);
    return true;
  }

  private operator(token: Token): boolean {
    this.afterOperand = token === ")" || token === "]";
    if (token === "and" || token === "or") {
      const binding = token === "and" ? AND : OR;
      this.reduce(binding);
      this.wait(token, binding, 0);
    } else if (isArrow(token)) this.arrow(token);
    else return this.punctuation(token);
    return true;
  }

  private arrow(arrow: Arrow): void {
    const { grammar } = this;
    const open = this.brackets[this.brackets.length - 1];
    const why = open.arrow && grammar.unclear?.(open.arrow, arrow);
    if (why) throw this.source.error(this.tokens.start, `expected brackets: ${why}`);
    open.arrow = arrow;
    const binding = grammar.arrows.indexOf(arrow) + 1;
    this.reduce(grammar.leftward?.includes(arrow) ? binding - 1 : binding);
    this.wait(arrow, binding, 0);
  }

  private punctuation(token: Token): boolean {
    const { operands } = this;
    const { table } = this.reading;
    this.reduce(0);
    const open = this.innermost();
    const isSingle = operands.length === open.detail + 1;
    open.arrow = undefined;
    if (
      open.token === "(" ? token === ")" : open.token === "[" && token === "]" && (isSingle || open.turn >= 0)
    ) {
      if (open.turn >= 0) {
        const consequent = operands.pop() as number;
        const body = table.curry(operands.splice(open.detail), consequent);
        operands.push(table.make(Kind.Box, body, this.modality(Kind.Box, PLAIN_MODALITY, open.offset)));
      }
      this.pending.pop();
      this.brackets.pop();
    } else if (token === "turnstile" && takesTurnstile(open)) open.turn = operands.length;
    else if (token === "end" && open.token === "end" && (isSingle || open.turn >= 0)) {
      const sides = operands.splice(Math.max(0, open.turn));
      operands.push(sides.reduceRight((rest, first) => table.make(Kind.Or, first, rest)));
      return false;
    } else if (open.token === "end" && (token === ")" || token === "]"))
      throw this.source.error(this.tokens.start, `found "${token}", which closes nothing`);
    else if (token !== "," || !(open.token === "end" || takesTurnstile(open)))
      throw this.source.expected(this.wanted(open), this.tokens.start, this.tokens.end);
    return true;
  }

  /** What may follow a formula inside this bracket. */
  private wanted(open: Pending): string {
    const place = this.source.where(open.offset);
    const inPremises = open.turn < 0 && this.operands.length > open.detail + 1;
    if (open.token === "end")
      return inPremises ? 'a connective, "," or "|-"' : "a connective or the end of the formula";
    if (inPremises) return `a connective, "," or "|-" in the contextual box at ${place}`;
    return `a connective, or "${open.token === "(" ? ")" : "]"}" to close the "${open.token}" at ${place}`;
  }

  /** Applies the waiting connectives that bind more tightly. Equals wait, and so group to the right. */
  private reduce(binding: number): void {
    const { operands } = this;
    const { table } = this.reading;
    while (this.innermost().binding > binding) {
      table.budget.work(5);
      const { token, detail, others } = this.pending.pop() as Pending;
      const last = operands.pop() as number;
      if (token === "not") operands.push(table.not(last));
      else if (others) operands.push(forEach(table, token === "box", [detail, ...others], last));
      else if (token === "box") operands.push(table.make(Kind.Box, last, detail));
      else if (token === "dia") operands.push(table.make(Kind.Diamond, last, detail));
      else if (token === "iff") operands.push(table.iff(operands.pop() as number, last));
      else if (token === "if") operands.push(table.make(Kind.Implies, last, operands.pop() as number));
      else {
        const kind = token === "and" ? Kind.And : token === "or" ? Kind.Or : Kind.Implies;
        operands.push(table.make(kind, operands.pop() as number, last));
      }
    }
  }

  private modality(kind: Kind, name: string, offset: number): number {
    const { logic, table } = this.reading;
    const missing = logic && missingOperator(logic, kind, name);
    if (missing) throw this.source.error(offset, missing);
    return table.modality(name);
  }

  private wait(token: Token, binding: number, detail: number): Pending {
    const waiting: Pending = {
      token,
      offset: this.tokens.start,
      binding,
      detail,
      others: undefined,
      turn: -1,
      arrow: undefined,
    };
    this.pending.push(waiting);
    return waiting;
  }

  private innermost(): Pending {
    return this.pending[this.pending.length - 1];
  }
}

/** `[a,b]A` is `[a]A & [b]A`, and `<a,b>A` is `<a>A | <b>A`. */
function forEach(table: FormulaTable, isBox: boolean, modalities: readonly number[], body: number): number {
  return modalities
    .map((modality) => table.make(isBox ? Kind.Box : Kind.Diamond, body, modality))
    .reduceRight((rest, first) => table.make(isBox ? Kind.And : Kind.Or, first, rest));
}

function takesTurnstile(open: Pending): boolean {
  return (open.token === "end" || open.token === "[") && open.turn < 0;
}
