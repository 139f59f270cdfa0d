/** What the page and its workers say to each other. */

import type { Explanation, Sentence } from "../core/explanation.js";
import type { Figure, Piece } from "../core/figure.js";
import type { Names } from "../core/labels.js";
import type { Result } from "../core/result.js";
import { FormulaTable } from "../core/table.js";

/** The fields of the form, as they were typed. Premises and axioms have a line each. */
export interface Question {
  readonly formula: string;
  readonly logic: string;
  /** Empty for the default. */
  readonly calculus: string;
  readonly premises: string;
  readonly axioms: string;
  /** The time limit. */
  readonly seconds: string;
}

/** An error or a warning. Its line is that of the field. */
export interface Remark {
  readonly field: keyof Question;
  readonly isError: boolean;
  readonly detail: string;
  readonly line?: number;
  readonly column?: number;
}

/** A table without its budget, which no message can carry. */
export type Packed = Omit<Partial<FormulaTable>, "budget">;
export const packed = ({ budget: _, ...table }: FormulaTable): Packed => table;
export const unpacked = (table: Packed): FormulaTable => Object.assign(new FormulaTable(), table);

export interface Stated {
  readonly table: Packed;
  readonly formula: number;
  readonly premises: readonly number[];
  readonly axioms: readonly number[];
  readonly names?: Names;
}

export interface Read {
  /** Absent after an error, and if there is no formula yet. */
  readonly stated?: Stated;
  readonly remarks: readonly Remark[];
  /** After an error: the logics in which there would be none. */
  readonly otherLogics?: readonly string[];
  /** The calculi that take the problem. */
  readonly able?: readonly string[];
}

/** A result without its evidence, which may be huge and stays in the worker. */
export type Verdict = Pick<Result, "status" | "logic" | "calculus" | "checked" | "reason" | "stats">;

export type Format = "JSON" | "LaTeX" | "SVG" | "Coq";

export interface Answer {
  readonly verdict: Verdict;
  readonly stated: Stated;
  readonly explanation?: Explanation;
  /** The countermodel for Graphviz. */
  readonly graph?: string;
  /** What a reader should know of this answer. */
  readonly notes: readonly string[];
  /** Why a format does not apply. */
  readonly misfits: Partial<Record<Format, string>>;
}

/** A rule that is derived from the problem. */
export interface Rule {
  readonly name: string;
  readonly premises: readonly (readonly Piece[])[];
  readonly conclusion: readonly Piece[];
}

export interface Derivation {
  readonly table: Packed;
  readonly figures: readonly Figure[];
  /** Those that the figures cite by number. */
  readonly rules: readonly Rule[];
  readonly notes: readonly Sentence[];
}

export interface Derived {
  readonly verdict: Verdict;
  /** The calculus's figures, or why there are none. */
  readonly shown: Derivation | { why: string };
}

export interface ProverJobs {
  calculi(): { name: string; summary: string }[];
  read(question: Question): Read;
  answer(question: Question): Answer;
  /** The text of a file. SVG is Graphviz's job. */
  written(question: Question, format: Exclude<Format, "SVG">): string;
  /** The problem as its own logic reads it, in another; or the operator which that one lacks. */
  inLogic(question: Question, logic: string): Verdict | { lacks: string };
  /** Those of these logics that include none of the others. */
  weakest(logics: readonly string[]): string[];
  derived(question: Question): Derived;
}

export interface GraphvizJobs {
  drawn(graph: string): Promise<string>;
}

export interface Call {
  readonly id: number;
  readonly job: string;
  readonly args: readonly unknown[];
}

export type Reply = { id: number; value: unknown } | { id: number; failure: string };
