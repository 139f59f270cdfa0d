/**
 * One statement of Coq or Lean. The binders at its front declare atoms and premises, its type is the formula,
 * and its proof is ignored.
 */

import { describe } from "../../core/formula.js";
import type { Parameter } from "../../core/labels.js";
import { countNodes } from "../parser/counted.js";
import { type Lexer, spelt, type Token } from "../parser/grammar.js";
import { readFormula } from "../parser/precedence.js";
import { extended, type Reading, type Statement, satisfiable } from "../statement.js";
import { withHyphens } from "../text/characters.js";
import { mayBeTooLarge, PROPOSITIONAL, Tally } from "../text/limits.js";
import type { Source } from "../text/source.js";
import type { Language } from "./languages.js";
import { outline } from "./outline.js";
import { type Binder, Words } from "./words.js";

/** What a name stands for: the atom of that number, or else what it is, to follow the name in a message. */
export type Meaning = number | string;

/** A text, and the meaning of those of its names that were declared before it. */
export interface Scoped {
  readonly source: Source;
  readonly names?: readonly (readonly [string, Meaning])[];
}

/** A hypothesis of the file. */
export interface Assumed extends Scoped {
  readonly name?: string;
}

export const SIGNS = spelt({
  true: "True true ⊤",
  false: "False false ⊥",
  not: "~ ¬ not Not",
  and: "/\\ ∧",
  or: "\\/ ∨",
  implies: "-> →",
  iff: "<-> ↔",
  "(": "(",
  ")": ")",
});
export const BEYOND = new Map([
  ...["forall", "∀", "Π", "exists", "exists2", "∃"].map(
    (word) => [word, "a quantifier inside the formula"] as const,
  ),
  ...["=", "≠", "<>"].map((sign) => [sign, "equality"] as const),
  ...["Prop", "SProp", "Set", "Type", "Sort", ..."ℕℤℚℝℂ"].map((word) => [word, `the type ${word}`] as const),
]);
export const HYPOTHESIS = "is a hypothesis";

/** Only a letter is an atom without a declaration. A longer name may be a type or a definition from elsewhere. */
export const isLetter = (name: string): boolean => /^\p{L}[\p{N}_']*$/u.test(name);

export const LETTER_OF_DATA = /^[αβγNZ]$/;

/** Is the binder's type `Prop`, or left to be inferred? */
export function bindsAtoms(source: Source, language: Language, { start, end }: Binder): boolean {
  const words = new Words(source, language, start, end);
  words.accept("Prop");
  return words.token === "";
}

/** The file has made the `assumptions` before it. */
export function readStatement(
  { source, names }: Scoped,
  assumptions: readonly Assumed[],
  language: Language,
  reading: Reading,
): Statement {
  const { name: title, binders, ...goal } = outline(source, language);
  const hasAtoms = binders.some((binder) => bindsAtoms(source, language, binder));
  const formulas = function* (atoms: Atoms): Generator<Tokens> {
    yield* tokensOf(assumptions, language, atoms);
    const scope = new Map(names);
    let count = 0;
    for (const binder of binders) {
      const isAtoms = bindsAtoms(source, language, binder);
      // Beside declared atoms, the `Z` of `(z : Z)` is no atom that was forgotten.
      const type = source.text.slice(binder.start, binder.end).trim();
      if (isLetter(type) && !scope.has(type.normalize("NFC")) && (hasAtoms || LETTER_OF_DATA.test(type)))
        throw source.error(binder.start, `found the type ${type}; ${PROPOSITIONAL}`);
      for (let left = isAtoms ? 0 : binder.names.length || 1; left > 0; left--)
        yield new Tokens(new Words(source, language, binder.start, binder.end), scope, atoms);
      for (const name of binder.names) scope.set(name, isAtoms ? --count : HYPOTHESIS);
    }
    yield new Tokens(new Words(source, language, goal.start, goal.end), scope, atoms);
  };
  const atoms = new Atoms();
  const premises = readAll(formulas, [{ source }, ...assumptions], language, reading, atoms);
  // Only now, so that an atom which is not used takes no name from one that is.
  const labels = assumptions.map(({ name }) => name);
  const parameters = [...atoms.declared(), ...labels.keys()].map((binds): Parameter => ({ binds }));
  let meaning = 0;
  for (const binder of binders) {
    const { names: bound, inference } = binder;
    const isAtoms = bindsAtoms(source, language, binder);
    for (const name of isAtoms || bound.length > 0 ? bound : ["_"])
      parameters.push({ binds: isAtoms ? atoms.nameOf(name, --meaning) : labels.push(name) - 1, inference });
  }
  const formulaName = nameOf(title);
  const asked = {
    formula: premises.pop() as number,
    premises: [],
    axioms: [],
    parameters,
    ...(formulaName !== undefined && { formulaName }),
  };
  return extended(asked, "premises", premises, labels.map(nameOf));
}

/** `_` is no name, and Lean's quotes are no part of one. */
const nameOf = (written?: string): string | undefined =>
  written === "_" ? undefined : written?.replace(/^«(.*)»$/s, "$1");

export function readAssumptions(
  assumptions: readonly Assumed[],
  language: Language,
  reading: Reading,
): Statement {
  const premises = readAll((atoms) => tokensOf(assumptions, language, atoms), assumptions, language, reading);
  return extended(
    satisfiable(),
    "premises",
    premises,
    assumptions.map(({ name }) => nameOf(name)),
  );
}

function* tokensOf(texts: readonly Scoped[], language: Language, atoms: Atoms): Generator<Tokens> {
  for (const { source, names } of texts) {
    source.budget?.work(20 * (names?.length ?? 0));
    yield new Tokens(new Words(source, language), new Map(names), atoms);
  }
}

function readAll(
  formulas: (atoms: Atoms) => Iterable<Tokens>,
  texts: readonly Scoped[],
  { grammar }: Language,
  reading: Reading,
  atoms: Atoms = new Atoms(),
): number[] {
  if (mayBeTooLarge(texts.reduce((sum, { source }) => sum + source.text.length, 0))) {
    const tally = new Tally();
    for (const tokens of formulas(new Atoms()))
      countNodes(tokens.words.source, tokens, tally, reading.table.budget);
  }
  return Array.from(
    formulas(atoms),
    (tokens) => readFormula(tokens.words.source, tokens, grammar, reading).formula,
  );
}

/** Two atoms that have one name, because one binder hides another, get a prime to tell them apart. */
class Atoms {
  private readonly names = new Map<Meaning, string>();
  private readonly uses = new Map<string, number>();

  nameOf(written: string, meaning: Meaning): string {
    let name = this.names.get(meaning);
    if (name !== undefined) return name;
    for (name = written; this.uses.has(name); ) {
      const count = this.uses.get(written) as number;
      this.uses.set(written, count + 1);
      name = `${written}'${count > 1 ? count : ""}`;
    }
    this.uses.set(name, 1);
    this.names.set(meaning, name);
    return name;
  }

  /** Those that the file has declared before the statement, in that order. */
  declared(): string[] {
    return [...this.names]
      .filter(([meaning]) => typeof meaning === "number" && meaning > 0)
      .sort(([one], [other]) => (one as number) - (other as number))
      .map(([, name]) => name);
  }
}

class Tokens implements Lexer {
  name = "";
  start = 0;
  end = 0;

  constructor(
    readonly words: Words,
    private readonly scope: ReadonlyMap<string, Meaning>,
    private readonly atoms: Atoms,
  ) {}

  next(afterOperand: boolean): Token {
    const { words } = this;
    const { source, isName, start } = words;
    this.start = start;
    this.end = Math.max(words.end, start + 1);
    const written = isName ? words.advance().normalize("NFC") : words.advance();
    if (written === "") return "end";
    const meaning = isName ? this.scope.get(written) : undefined;
    const sign = meaning === undefined ? (SIGNS.get(written) ?? SIGNS.get(withHyphens(written))) : undefined;
    if (afterOperand && (isName || sign === "("))
      throw source.error(
        start,
        `found an application to ${isName ? describe(written) : "an argument"}; ${PROPOSITIONAL}`,
      );
    if (sign) return sign;
    const beyond = meaning === undefined && BEYOND.get(written);
    if (beyond) throw source.error(start, `found ${beyond}; ${PROPOSITIONAL}`);
    if (!isName) return "unknown";
    if (meaning === undefined && /^(and|or|iff)$/i.test(written))
      throw source.error(start, `found "${written}" as a function; write it as a sign between its operands`);
    const fault = meaning ?? (isLetter(written) ? 0 : "is not declared as a Prop");
    if (typeof fault === "string")
      throw source.error(start, `${describe(written)} ${fault}; ${PROPOSITIONAL}`);
    this.name = this.atoms.nameOf(written, meaning ?? written);
    return "name";
  }
}
