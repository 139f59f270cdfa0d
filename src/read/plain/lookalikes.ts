/** What is noted while plain text is read, to warn at its end of what only looks like syntax. */

import { describe } from "../../core/formula.js";
import { quoted } from "../../core/names.js";
import { type FormulaTable, Kind } from "../../core/table.js";
import { namesLogic } from "../logics/sums.js";
import { type Doubt, doubt, MOST_DOUBTS, type Reading, type Statement } from "../statement.js";
import { isQuote } from "../text/characters.js";
import type { Source } from "../text/source.js";
import { MODAL_LETTER, meaningOf } from "./meanings.js";

/** A quick first test of a word. One that fails it is an atom without more ado. */
export const MAY_LOOK_LIKE_SYNTAX =
  /^[KLM01_]|.v|^(?:true|false|not|neg|box|dia|and|or$|imp|iff|equ|xor|conj|disj|nec|poss|falsum|verum|bot|top|forall|exists)/i;

export class Lookalikes {
  /** Whether `[]` or `<>` has been read, in any spelling but a letter. */
  hasPlainSign = false;
  /** Whether a minus has been read as "not", and the offset of a `|-` with no blank after it. */
  hasMinus = false;
  tightTurnstile = -1;
  /** The first offset of each atom, and of each letter that was read as an operator. */
  private atoms?: Map<string, number>;
  private operators?: Map<string, number>;

  constructor(private readonly source: Source) {}

  atom(name: string, offset: number): void {
    this.atoms ??= new Map();
    if (!this.atoms.has(name)) this.atoms.set(name, offset);
  }

  operator(name: string, offset: number): void {
    this.operators ??= new Map();
    if (!this.operators.has(name)) this.operators.set(name, offset);
  }

  /** Refuses an input in which a letter would have two meanings. */
  doubts(reading: Reading): Doubt[] {
    const { source, operators, tightTurnstile } = this;
    if (operators) this.ensureOneBox(operators);
    const doubts: Doubt[] = [];
    for (const [name, offset] of this.atoms ?? []) {
      reading.table.budget.work(100);
      const meaning = name.length < 200 ? meaningOf(name, reading) : undefined;
      if (!meaning) continue;
      const [kind, written] = meaning;
      if (operators && kind === MODAL_LETTER) {
        const [[operator]] = operators;
        throw source.error(
          offset,
          `${describe(name)} would be an atom, though ${operator} is an operator here; write ${written} or ${quoted(name)}`,
        );
      }
      if (doubts.length < MOST_DOUBTS)
        doubts.push(doubtOfAtom(kind, name, `write ${written} if you mean that`, source, offset));
    }
    if (tightTurnstile >= 0 && this.hasMinus) {
      const detail =
        '"|-" is read as a turnstile; write "| -" for "or not", or put a blank after a turnstile';
      doubts.push(doubt("|- as or not", detail, source.place(tightTurnstile)));
    }
    return doubts;
  }

  /** K beside L is its dual or a second box, and a bare K beside `[]` is knowledge beside necessity. */
  private ensureOneBox(operators: ReadonlyMap<string, number>): void {
    const names = [...operators.keys()];
    const hasL = names.some((name) => name[0] === "L");
    const clash = names.find((name) => (hasL && name[0] === "K") || (this.hasPlainSign && name === "K"));
    if (clash === undefined) return;
    const detail = `found ${clash} beside ${hasL ? "L" : "[] or <>"}, which may be another modality; write each as [a] or <a>, with a name of its own`;
    throw this.source.error(operators.get(clash) as number, detail);
  }
}

function doubtOfAtom(kind: string, name: string, help: string, source: Source, offset: number): Doubt {
  const detail = `${describe(name)} is read as an atom; ${help}, or ${quoted(name)} to keep the atom without this warning`;
  return doubt(kind, detail, source.place(offset));
}

/** `S5 |- A`, where the name is not an atom of A. A single capital needs a modality in A as well. */
export function doubtsOfPremise(
  { premises, formula }: Statement,
  table: FormulaTable,
  source: Source,
  offset: number,
): Doubt[] {
  if (premises.length !== 1 || table.kind[premises[0]] !== Kind.Atom) return [];
  const name = table.atomName(premises[0]);
  const logic = name.normalize("NFKC").replace("_", "");
  if (/^[a-z]$/.test(name) || isQuote(source.text[offset]) || !namesLogic(logic)) return [];
  const parts = table.subformulas([formula]);
  if (parts.includes(premises[0]) || (name.length === 1 && table.modalitiesAmong(parts).length === 0))
    return [];
  const help = `it is the premise, and not the logic; write |-_{${logic}} to state a logic`;
  return [doubtOfAtom("a logic as a premise", name, help, source, offset)];
}
