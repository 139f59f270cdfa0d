/**
 * A propositional TPTP formula. TPTP has no precedence among binary connectives: `&` and `|` chain, and
 * anything else needs brackets. Published problems do put a bare chain beside an arrow, where all provers take
 * the chain first, and so do we. For the rest we ask for brackets, since a guess could change the meaning.
 */

import { missingOperator } from "../../core/logics.js";
import { FALSE, type FormulaTable, Kind, TRUE } from "../../core/table.js";
import type { Reading } from "../statement.js";
import { Atoms, refuseBeyond } from "./atoms.js";
import { Modals, startsModal } from "./modal.js";
import type { TptpTokens } from "./tokens.js";

type Connective = (table: FormulaTable, left: number, right: number) => number;

export const CONNECTIVES = new Map<string, Connective>([
  ["&", (table, left, right) => table.make(Kind.And, left, right)],
  ["|", (table, left, right) => table.make(Kind.Or, left, right)],
  ["=>", (table, left, right) => table.make(Kind.Implies, left, right)],
  ["<=", (table, left, right) => table.make(Kind.Implies, right, left)],
  ["<=>", (table, left, right) => table.iff(left, right)],
  ["<~>", (table, left, right) => table.not(table.iff(left, right))],
  ["~|", (table, left, right) => table.not(table.make(Kind.Or, left, right))],
  ["~&", (table, left, right) => table.not(table.make(Kind.And, left, right))],
]);

const ARROWS = ["=>", "<=", "<=>"];

/** A prefix is a negation, or else 2m for the box of the modality m and 2m + 1 for its diamond. */
const NEGATION = -1;

/** The inside of a pair of brackets, or the whole formula. */
interface Group {
  readonly offset: number;
  /** How many prefixes and operands lie outside it. */
  readonly prefixes: number;
  readonly operands: number;
  connective: string;
  /** An arrow that has been read, and the formula on its left. */
  arrow?: readonly [string, number];
}

/** Reads the formulas of one problem. */
export class TptpFormulas {
  readonly atoms = new Atoms();
  readonly modals = new Modals();
  hasModality = false;
  private readonly groups: Group[] = [];
  private readonly prefixes: number[] = [];
  private readonly operands: number[] = [];

  private readonly table: FormulaTable;

  /** The atoms of a scheme are variables. */
  constructor(
    private readonly reading: Reading,
    private readonly isScheme = false,
  ) {
    this.table = reading.table;
  }

  read(tokens: TptpTokens, language: string): number {
    const { groups, operands } = this;
    this.open(tokens);
    for (;;) {
      if (tokens.token === "(") {
        this.open(tokens);
        tokens.advance();
      } else if (!this.readPrefix(tokens, language)) {
        for (let operand = this.readAtom(tokens, language); ; ) {
          const group = groups[groups.length - 1];
          operands.push(this.prefixed(operand, group));
          if (this.readConnective(tokens, group)) break;
          operand = this.close(group);
          if (groups.length === 0) return operand;
          if (tokens.accept(")")) continue;
          throw tokens.expected(
            `a connective, or ")" to close the "(" at ${tokens.source.where(group.offset)}`,
          );
        }
      }
    }
  }

  private open(tokens: TptpTokens): void {
    const { prefixes, operands } = this;
    this.groups.push({
      offset: tokens.start,
      prefixes: prefixes.length,
      operands: operands.length,
      connective: "",
    });
  }

  private close(group: Group): number {
    const { arrow } = group;
    const formula = this.chain(group);
    this.groups.pop();
    return arrow ? (CONNECTIVES.get(arrow[0]) as Connective)(this.table, arrow[1], formula) : formula;
  }

  /** Joins the group's operands. */
  private chain(group: Group): number {
    const { operands } = this;
    let formula = operands.pop() as number;
    while (operands.length > group.operands) {
      formula = (CONNECTIVES.get(group.connective) as Connective)(
        this.table,
        operands.pop() as number,
        formula,
      );
    }
    return formula;
  }

  private readConnective(tokens: TptpTokens, group: Group): boolean {
    const { token } = tokens;
    if (token === ")") return false;
    if (!CONNECTIVES.has(token)) {
      refuseBeyond(tokens);
      return false;
    }
    const { connective, arrow } = group;
    const clash = chains(token)
      ? connective !== token && connective
      : (arrow?.[0] ?? (!(ARROWS.includes(token) && chains(connective)) && connective));
    if (clash) throw tokens.error(`expected brackets: TPTP does not say how "${clash}" and "${token}" group`);
    group.arrow = ARROWS.includes(token) ? [token, this.chain(group)] : arrow;
    group.connective = ARROWS.includes(token) ? "" : token;
    tokens.advance();
    return true;
  }

  private prefixed(operand: number, group: Group): number {
    const { prefixes, table } = this;
    let formula = operand;
    while (prefixes.length > group.prefixes) {
      const prefix = prefixes.pop() as number;
      formula =
        prefix === NEGATION
          ? table.not(formula)
          : table.make(prefix & 1 ? Kind.Diamond : Kind.Box, formula, prefix >> 1);
    }
    return formula;
  }

  private readPrefix(tokens: TptpTokens, language: string): boolean {
    const { token, start } = tokens;
    if (tokens.accept("~")) {
      if (language === "thf") tokens.accept("@");
      this.prefixes.push(NEGATION);
      return true;
    }
    const isQmltp = token === "#";
    if (!isQmltp && !startsModal(token)) return false;
    if (isQmltp ? language !== "qmf" : language !== "tff" && language !== "thf")
      throw tokens.error(`found a modal connective of ${isQmltp ? "qmf" : "tff and thf"} in ${language}`);
    const { sense, modality } = isQmltp ? this.modals.readQmltp(tokens) : this.modals.read(tokens);
    if (!isQmltp) while (this.unbracket(tokens));
    if (!isQmltp && !tokens.accept("@") && "{$".includes(token[0]) && tokens.token !== "(")
      throw tokens.expected('"@"');
    const { logic } = this.reading;
    const missing = logic && missingOperator(logic, sense === "diamond" ? Kind.Diamond : Kind.Box, modality);
    if (missing) throw tokens.source.error(start, missing);
    this.hasModality = true;
    this.prefixes.push(2 * this.table.modality(modality) + (sense === "diamond" ? 1 : 0));
    if (sense === "box not") this.prefixes.push(NEGATION);
    return true;
  }

  private readAtom(tokens: TptpTokens, language: string): number {
    if (tokens.accept("$true")) return TRUE;
    if (tokens.accept("$false")) return FALSE;
    if (this.isScheme) {
      refuseBeyond(tokens);
      if (!/^`?[A-Z]/.test(tokens.token)) throw tokens.expected("a variable such as P in this axiom scheme");
      return this.table.atom(tokens.advance());
    }
    if (language !== "thf") return this.table.atom(this.atoms.readFirstOrder(tokens));
    if (
      (CONNECTIVES.has(tokens.token) && tokens.peek() === ")") ||
      (tokens.token === ")" && tokens.peek() === "@")
    )
      throw tokens.error("found a connective as a term; write it with its operands");
    if (tokens.peek() === "(") return this.table.atom(this.atoms.readFirstOrder(tokens));
    return this.table.atom(this.atoms.readApplied(tokens, () => this.unbracket(tokens)));
  }

  /** Closes a bracket that holds only the start of an application. */
  private unbracket(tokens: TptpTokens): boolean {
    const { groups } = this;
    const { prefixes, operands } = groups[groups.length - 1];
    const isBare =
      groups.length > 1 && prefixes === this.prefixes.length && operands === this.operands.length;
    if (!isBare || tokens.token !== ")" || tokens.peek() !== "@") return false;
    groups.pop();
    tokens.advance();
    return true;
  }
}

const chains = (connective: string): boolean => connective === "&" || connective === "|";
