/** What a Coq or Lean file has declared and assumed so far, and the problems that its statements make. */

import { InputError, type Place } from "../../core/errors.js";
import { describe } from "../../core/formula.js";
import { type Entry, type Format, matchesAtLeast, type ProblemFile } from "../entry.js";
import { doubt, doubting } from "../statement.js";
import { PROPOSITIONAL } from "../text/limits.js";
import { Source, START } from "../text/source.js";
import type { Language } from "./languages.js";
import {
  bindsAtoms,
  HYPOTHESIS,
  isLetter,
  type Meaning,
  readAssumptions,
  readStatement,
  type Scoped,
  SIGNS,
} from "./statement.js";
import { kindOfType, OTHER_TYPE } from "./types.js";
import { type Binder, Words } from "./words.js";

/** A stretch of the file, and the meaning of those of its names that were declared before it. */
interface Passage {
  readonly text: string;
  readonly origin: Place;
  readonly names: Scoped["names"];
}

export interface StatementEntry extends Entry, Passage {
  readonly assumptions: readonly Assumption[];
  /** The first declaration that may be meant as a premise of this statement, and is none. */
  readonly leftOut?: Assumption;
}

interface Assumption extends Passage {
  readonly name?: string;
  /** Whether it ends with its section. */
  readonly isLocal: boolean;
  /** Whether its type has a name from elsewhere, and so is not known to be a proposition. */
  readonly isUnknown: boolean;
}

interface Scope {
  readonly kind: "section" | "module" | "signature";
  /** How many assumptions came before it. */
  readonly assumed: number;
  /** The names that were declared in it, with what each meant before. */
  readonly hidden: { name: string; meaning?: Meaning; isLocal: boolean }[];
}

const DEFINED = "is a definition, which stoup does not unfold";
const IN_MODULE = "is declared in a module that has ended";

export class Context {
  readonly source: Source;
  private readonly meanings = new Map<string, Meaning>();
  private readonly assumptions: Assumption[] = [];
  /** A copy of them, shared by the statements until they change. */
  private copy?: Assumption[];
  private readonly scopes: Scope[] = [];
  private readonly found: StatementEntry[] = [];
  private atoms = 0;
  private fault?: Entry["fault"];

  constructor(
    private readonly file: ProblemFile,
    readonly language: Language,
  ) {
    this.source = new Source(file.text, START, file.budget);
  }

  /** A section's variables end with it. A module's names do, and a signature's assumptions as well. */
  open(kind: Scope["kind"]): void {
    this.scopes.push({ kind, assumed: this.assumptions.length, hidden: [] });
  }

  close(): void {
    const scope = this.scopes.pop();
    if (!scope) return;
    this.source.budget?.work(20 * (scope.hidden.length + this.assumptions.length - scope.assumed));
    const variables = new Set<Meaning | undefined>();
    for (const { name, meaning, isLocal } of scope.hidden.reverse()) {
      if (isLocal) variables.add(this.meanings.get(name));
      if (!isLocal && scope.kind === "section") this.scopes.at(-1)?.hidden.push({ name, meaning, isLocal });
      else if (meaning !== undefined || !isLocal) this.meanings.set(name, meaning ?? IN_MODULE);
      else this.meanings.delete(name);
    }
    for (const assumption of this.assumptions.splice(scope.assumed)) {
      const { isLocal, names = [], origin } = assumption;
      if (isLocal || scope.kind === "signature") this.copy = undefined;
      else this.assumptions.push(assumption);
      if (!isLocal && scope.kind !== "signature" && names.some(([, meaning]) => variables.has(meaning)))
        this.fault ??= {
          detail: `this axiom is quantified once its section ends; ${PROPOSITIONAL}`,
          place: origin,
        };
    }
  }

  /** Declares atoms, hypotheses or things of other types. */
  declare(binder: Binder, isLocal: boolean): void {
    const { names, start, end } = binder;
    const { source, language, meanings } = this;
    const kind = bindsAtoms(source, language, binder)
      ? "atoms"
      : kindOfType(new Words(source, language, start, end), meanings);
    if (kind === "hypothesis" || kind === "unknown") {
      const passage = this.passage(start, end);
      for (const name of names.length > 0 ? names : [undefined])
        this.assumptions.push({ ...passage, name, isLocal, isUnknown: kind === "unknown" });
      this.copy = undefined;
    }
    // Lean's `variable {p}` only changes how a declared name is passed.
    for (const name of start < end ? names : names.filter((each) => !meanings.has(each))) {
      this.scopes.at(-1)?.hidden.push({ name, meaning: meanings.get(name), isLocal });
      meanings.set(name, kind === "atoms" ? ++this.atoms : kind === "hypothesis" ? HYPOTHESIS : OTHER_TYPE);
    }
  }

  define(name: string, isType: boolean): void {
    this.meanings.set(name.normalize("NFC"), isType ? OTHER_TYPE : DEFINED);
  }

  /** A notation that gives a connective another meaning spoils the statements after it. */
  notation(words: Words): void {
    for (; words.token !== "" && words.token !== ":=" && words.token !== "=>"; words.advance()) {
      const parts = words.token.startsWith('"')
        ? words.token
            .slice(1, -1)
            .split(/[\s']+/)
            .filter(Boolean)
        : [];
      const signs = parts.filter((part) => SIGNS.has(part) || !isLetter(part));
      if (signs.length === 1 && SIGNS.has(signs[0])) {
        const detail = `found a notation for ${describe(signs[0])}; stoup reads only the standard connectives`;
        this.fault ??= { detail, place: this.source.spot(words.start) };
      } else if (parts.length === 1) this.define(parts[0], false);
    }
  }

  /** Adds the statement that lies between the offsets. `isPremise` picks among the hypotheses of its sections. */
  state(start: number, end: number, isPremise?: (name: string) => boolean): void {
    const words = new Words(this.source, this.language, start, end);
    const isNamed = words.advance() !== this.language.unnamed && words.isName;
    this.source.budget?.work(this.assumptions.length);
    this.copy ??= [...this.assumptions];
    const isLeftOut = ({ name, isLocal, isUnknown }: Assumption): boolean =>
      isUnknown || (isLocal && name !== undefined && isPremise?.(name) === false);
    const leftOut = this.copy.find(isLeftOut);
    const assumptions = leftOut ? this.copy.filter((each) => !isLeftOut(each)) : this.copy;
    const name = isNamed ? words.token : "";
    this.found.push({
      ...this.passage(start, end),
      name,
      format: this.language.name,
      assumptions,
      leftOut,
      fault: this.fault,
    });
  }

  /** A statement with no name has the file's, and its number if there are more. */
  entries(): StatementEntry[] {
    const { found, file, assumptions, language, fault } = this;
    if (found.length > 0)
      return found.map((entry, at) => ({
        ...entry,
        name: entry.name || (found.length > 1 ? `${file.name}.${at + 1}` : file.name),
      }));
    if (assumptions.length === 0)
      throw this.source.expected(
        `a statement, which starts with ${[language.unnamed, ...language.named.slice(0, 2)].join(" or ")}`,
        file.text.length,
      );
    const known = assumptions.filter(({ isUnknown }) => !isUnknown);
    const leftOut = assumptions.find(({ isUnknown }) => isUnknown);
    return [
      {
        name: file.name,
        format: language.name,
        text: "",
        origin: START,
        names: [],
        assumptions: known,
        leftOut,
        fault,
      },
    ];
  }

  private passage(start: number, end: number): Passage {
    const names = new Map<string, Meaning>();
    for (
      const words = new Words(this.source, this.language, start, end);
      this.meanings.size > 0 && words.token !== "";
      words.advance()
    ) {
      const name = words.isName ? words.token.normalize("NFC") : "";
      const meaning = this.meanings.get(name);
      if (meaning !== undefined) names.set(name, meaning);
    }
    return { text: this.source.text.slice(start, end), origin: this.source.place(start), names: [...names] };
  }
}

/** The format of a language whose commands `follow` goes through. */
export function formatOf(language: Language, follow: (context: Context) => void): Format<StatementEntry> {
  const keywords = new RegExp([language.unnamed, ...language.named].join("|"), "g");
  return {
    mayHaveSeveral: (text) => matchesAtLeast(2, keywords, text),
    entries(file) {
      const context = new Context(file, language);
      follow(context);
      return context.entries();
    },
    read(entry, reading) {
      const scoped = ({ text, origin, names }: Passage): Scoped => ({
        source: new Source(text, origin, reading.table.budget),
        names,
      });
      const assumptions = entry.assumptions.map((each) => ({ ...scoped(each), name: each.name }));
      const { text, leftOut, origin } = entry;
      if (text === "" && !reading.isAxioms)
        throw new InputError("expected a statement, found only declarations", origin);
      const statement =
        text === ""
          ? readAssumptions(assumptions, language, reading)
          : readStatement(scoped(entry), assumptions, language, reading);
      if (!leftOut) return statement;
      const detail = leftOut.isUnknown
        ? `the type ${describe(leftOut.text.trim())} is read as data, and not as a premise; write a hypothesis with declared atoms`
        : `the variable ${describe(leftOut.name)} is no premise of this theorem, as in Lean; write "include ${leftOut.name}" to make it one`;
      return doubting(statement, [
        doubt("a declaration that is no premise", detail, leftOut.isUnknown ? leftOut.origin : origin),
      ]);
    },
  };
}
