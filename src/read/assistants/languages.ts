/** Where Coq and Lean differ in a statement of propositional logic. */

import type { Inference } from "../../core/labels.js";
import type { Grammar } from "../parser/grammar.js";
import { type Comments, opens } from "../text/comments.js";
import type { Source } from "../text/source.js";

export interface Language {
  readonly name: "coq" | "lean";
  readonly comments: Comments;
  readonly grammar: Grammar;
  /** By the bracket that opens a binder. */
  readonly inferences: Readonly<Partial<Record<string, Inference>>>;
  /** The word that opens a statement with no name, and those that open one with a name. */
  readonly unnamed: string;
  readonly named: readonly string[];
  /** How a statement starts, and how a file may start before its first. No plain formula starts so. */
  readonly statement: RegExp;
  readonly preamble: RegExp;
}

/** A blank and a name. After an atom, only a connective may be a word. */
const NAME = String.raw`\s+(?!(?:[vV]|and|or|AND|OR|And|Or|implies|iff)\b)[A-Za-z_\u00ab\u00c0-\u1fff\u2100-\u214f\u3000-\uffff]`;
const COQ_NAMED = "Lemma Theorem Fact Remark Corollary Proposition Property Example".split(" ");

export const COQ: Language = {
  name: "coq",
  comments: [{ open: "(*", close: "*)", nests: true, hasStrings: true }],
  // The notation `<->` is at level 95, and `->` at 99. coqc takes a chain of `<->` from the left.
  grammar: { arrows: ["implies", "iff"], leftward: ["iff"] },
  inferences: { "{": "implicit", "[": "strict" },
  unnamed: "Goal",
  named: COQ_NAMED,
  statement: new RegExp(
    String.raw`Goal(?:${NAME}|\s*[~\u00ac\u2200\u22a4\u22a5]|\s+\()|(?:${COQ_NAMED.join("|")})${NAME}[^:]*:|forall[\s({][^:,]*:\s*Prop\b`,
    "y",
  ),
  preamble: new RegExp(
    `(?:Require|From|Import|Set|Unset|Open|Local|Section|Module|Variables?|Parameters?|Hypothes[ie]s|Axioms?|Definition|Context)(?:${NAME}|\\s+[({])`,
    "y",
  ),
};

export const LEAN: Language = {
  name: "lean",
  comments: [{ open: "--" }, { open: "/-", close: "-/", nests: true }],
  // `↔` has precedence 20 and does not chain; `→` has 25.
  grammar: {
    arrows: ["iff", "implies"],
    unclear: (earlier, later) => earlier === "iff" && later === "iff" && "Lean does not chain ↔",
  },
  inferences: { "{": "implicit", "{{": "strict", "⦃": "strict", "[": "instance" },
  unnamed: "example",
  named: ["theorem", "lemma"],
  statement: new RegExp(
    String.raw`example\s*(?::(?!=)|[({\u2983[][^:']*:)|(?:theorem|lemma)${NAME}[^:]*:`,
    "y",
  ),
  preamble: new RegExp(
    String.raw`(?:import|open|section|namespace|universe|set_option|axiom|def|private|protected|variables?)${NAME}|variables?\s*[({][^:']*:|@\[`,
    "y",
  ),
};

/** A bare `∀ p : Prop, …` is in both languages. */
const EITHER: Language = {
  ...LEAN,
  grammar: {
    arrows: ["iff", "implies"],
    unclear: (earlier, later) => (earlier === "iff" || later === "iff") && "Coq and Lean group ↔ differently",
  },
  statement: /∀[^:,]*:\s*Prop\b/y,
};

const MAY_BE_STATEMENT = /\s*(?:[A-Z][a-z]|exa|the|lem|for|∀|\(\*|--|\/-)/y;

/** The language of the statement that the text starts with, if it starts with one. */
export function languageOf(source: Source): Language | undefined {
  if (source.match(MAY_BE_STATEMENT, 0) === "") return undefined;
  return [COQ, LEAN, EITHER].find(({ comments, statement }) => opens(source, comments, statement));
}
