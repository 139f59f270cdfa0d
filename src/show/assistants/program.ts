/** A proof as a program of Coq or Lean: a term of natural deduction, with `let` for what is used more than once. */

import type { TermRule } from "../../core/evidence.js";
import { type FormulaTable, Kind } from "../../core/table.js";

export interface Term {
  /** `stable` is the one classical rule: from ¬¬A to A. */
  readonly rule: Exclude<TermRule, "box" | "let-box" | "dia" | "let-dia"> | "let" | "stable";
  /** What it proves. */
  readonly formula: number;
  /** The major premise first. A `let` has its value and its body. */
  readonly parts: readonly Term[];
  /** One for each of its last parts. Variables are told apart by identity, and each is bound once. */
  readonly binds: readonly Term[];
}

export interface Program {
  readonly term: Term;
  /** The variable of each premise or axiom that it may use, by its formula. */
  readonly hypotheses: ReadonlyMap<number, Term>;
}

const NONE: readonly Term[] = [];

export const make = (rule: Term["rule"], formula: number, parts = NONE, binds = NONE): Term => ({
  rule,
  formula,
  parts,
  binds,
});

export const variable = (formula: number): Term => make("variable", formula);

export const letIn = (name: Term, value: Term, body: Term): Term =>
  make("let", body.formula, [value, body], [name]);

export const apply = (head: Term, argument: Term, table: FormulaTable): Term =>
  make("apply", table.right[head.formula], [head, argument]);

export const abstracted = (names: readonly Term[], body: Term, table: FormulaTable): Term =>
  names.reduceRight(
    (rest, name) => make("fun", table.make(Kind.Implies, name.formula, rest.formula), [rest], [name]),
    body,
  );

/** The term and all that are within it, each as often as it stands there. */
export function subterms(root: Term): Term[] {
  const all = [root];
  for (const { parts } of all) all.push(...parts);
  return all;
}

/** How often each variable is used. */
export function usesIn(root: Term): Map<Term, number> {
  const uses = new Map<Term, number>();
  for (const term of subterms(root)) if (term.rule === "variable") uses.set(term, (uses.get(term) ?? 0) + 1);
  return uses;
}
