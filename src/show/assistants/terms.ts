/** Writes a term, with a formula wherever the assistant could not tell it. */

import type { FormulaTable } from "../../core/table.js";
import { APPLIED, type Assistant, CLOSED, OPEN, type Parts, type Typing, type Written } from "./assistant.js";
import { propositionText, worthNaming } from "./formulas.js";
import {
  applied,
  type Block,
  BREAK,
  expanded,
  flush,
  hanging,
  type Piece,
  SOFT,
  separated,
} from "./layout.js";
import type { Namer } from "./names.js";
import { abstracted, type Program, subterms, type Term, usesIn } from "./program.js";

const MOST_READ = 1000;

/** Do its parts tell its formula? */
const isNeutral = ({ rule }: Term): boolean =>
  ["variable", "unit", "apply", "first", "second"].includes(rule);

export class TermWriter implements Parts {
  private readonly uses: ReadonlyMap<Term, number>;
  readonly isLong: boolean;
  private readonly variables = new Map<Term, string>();
  /** Each formula that the term states, and the block that is to have its text. */
  private readonly stated: [formula: number, isClosed: boolean, block: Block][] = [];

  constructor(
    private readonly program: Program,
    readonly table: FormulaTable,
    private readonly assistant: Assistant,
    private readonly namer: Namer,
    private readonly atoms: ReadonlyMap<number, string>,
  ) {
    this.uses = usesIn(program.term);
    this.isLong = subterms(program.term).length > MOST_READ;
  }

  /** The program, as a function of these parameters too. Long formulas that it repeats are named at its start. */
  whole(parameters: readonly Piece[]): Block {
    const { table, assistant, atoms } = this;
    const [names, body] = spine(this.program.term);
    const rest = flush(this.term(body, OPEN, "checked"));
    const binders = [...parameters, ...names.map((name) => this.binder(name))];
    const root = flush(binders.length > 0 ? fun(binders, rest) : rest);
    expanded(root, table.budget);
    const named = new Map<number, string>();
    const text = (formula: number, isClosed?: boolean): string =>
      propositionText(table, formula, assistant, (part) => atoms.get(part) ?? named.get(part), isClosed);
    const definitions = worthNaming(
      table,
      this.stated.map(([formula]) => formula),
    ).map((formula) => {
      const [value, name] = [text(formula), this.namer.numbered("A")];
      named.set(formula, name);
      return flush(`let ${name} : Prop := ${value}${assistant.let[1]}`);
    });
    for (const [formula, isClosed, block] of this.stated) block.pieces.push(text(formula, isClosed));
    if (definitions.length > 0) rest.pieces[0] = assistant.sequence(definitions, rest.pieces[0]);
    return root;
  }

  term(term: Term, binding: number, typing: Typing): Piece {
    return () => {
      if (typing === "inferred" && !isNeutral(term))
        return flush("(", this.term(term, APPLIED, "checked"), ` :${SOFT}`, this.formula(term.formula), ")");
      const [own, piece] = this.written(term, typing);
      return own < binding ? flush("(", piece, ")") : piece;
    };
  }

  branch(name: Term, body: Term): Piece {
    const isEta = body.rule === "apply" && body.parts[1] === name && this.uses.get(name) === 1;
    return this.term(isEta ? body.parts[0] : abstracted([name], body, this.table), CLOSED, "checked");
  }

  binder(name: Term): Piece {
    return () => this.nameOf(name);
  }

  /** Gives a variable its name, or `_` if it is not used. A proof of an atom is named after that. */
  nameOf(variable: Term, given?: string): string {
    if (!this.uses.has(variable)) return "_";
    const atom = this.atoms.get(variable.formula) ?? "";
    const name =
      given ?? this.namer.numbered(this.assistant.hypothesis + (atom.length > 2 ? "_" : "") + atom);
    this.variables.set(variable, name);
    return name;
  }

  formula(formula: number, isClosed = false): Piece {
    const block = flush();
    this.stated.push([formula, isClosed, block]);
    return block;
  }

  private written(term: Term, typing: Typing): Written {
    switch (term.rule) {
      case "variable":
        return [CLOSED, this.variables.get(term) as string];
      case "fun": {
        const [names, body] = spine(term);
        const [open, close] = names.length > 1 ? "()" : ["", ""];
        const typed = (name: Term): Piece =>
          flush(open, this.binder(name), " : ", this.formula(name.formula), close);
        const binders = names.map((name) => (typing === "checked" ? this.binder(name) : typed(name)));
        return [OPEN, fun(binders, this.term(body, OPEN, typing))];
      }
      case "apply": {
        const all: Piece[] = [];
        let head = term;
        for (; head.rule === "apply"; head = head.parts[0])
          all.push(this.term(head.parts[1], CLOSED, "checked"));
        return [APPLIED, applied(this.term(head, APPLIED, "inferred"), all.reverse())];
      }
      case "let": {
        const pieces: Piece[] = [];
        let body = term;
        for (; body.rule === "let"; body = body.parts[1]) pieces.push(this.definition(body));
        return [OPEN, this.assistant.sequence(pieces, this.term(body, OPEN, typing))];
      }
      default:
        return this.assistant.rule(term, typing, this);
    }
  }

  private definition({ binds: [name], parts: [value] }: Term): Piece {
    const [before, after] = this.assistant.let;
    const type = isNeutral(value) ? "" : flush(" : ", this.formula(name.formula));
    return hanging(
      `${before} `,
      this.binder(name),
      type,
      " :=",
      BREAK,
      this.term(value, OPEN, "checked"),
      after,
    );
  }
}

/** The variables of the functions that a term starts with, and what is left. */
function spine(term: Term): [names: Term[], body: Term] {
  const names: Term[] = [];
  for (; term.rule === "fun"; term = term.parts[0]) names.push(term.binds[0]);
  return [names, term];
}

const fun = (binders: readonly Piece[], body: Piece): Block =>
  hanging({ ...flush(), pieces: ["fun ", ...separated(binders, SOFT), " =>"] }, BREAK, body);
