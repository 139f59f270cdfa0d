/**
 * An answer for a person, before it is set as text, as LaTeX or on a page. It is made from evidence that the kernel has
 * accepted, and its formulas are those of the problem's table.
 */

import type { Problem } from "./calculus.js";
import type { Countermodel, Pair, Role, Used } from "./evidence.js";
import type { Figure, Piece } from "./figure.js";
import type { Names, Parameter } from "./labels.js";

/** With `satisfiability`, the question was whether the premises have a model. They are then nothing's premises. */
export type Asked = Problem & {
  readonly satisfiability?: boolean;
  readonly names?: Names;
  readonly formulaName?: string;
  readonly parameters?: readonly Parameter[];
};

export const nounOf = (role: Role, { satisfiability }: Asked): string =>
  role === "axioms" ? "axiom" : satisfiability ? "formula" : "premise";

/** Prose: its strings are words, and not a calculus's notation. */
export type Sentence = readonly Piece[];

export interface ExplainedProof {
  readonly kind: "deduction" | "tableau" | "sequents" | "outline";
  /** A tree for a deduction and for sequents, a tableau, or a list for an outline. */
  readonly figure: Figure;
  /** A deduction again, as a list in Fitch's style. */
  readonly lines?: Figure;
  /** A deduction's program, and its free variables. */
  readonly term?: {
    readonly text: string;
    readonly free: readonly (readonly [name: string, formula: number])[];
  };
  /** What a reader needs beside the figure, such as the axiom that a rule's name stands for. */
  readonly notes: readonly Sentence[];
  /** The premises and axioms that it rests on. */
  readonly used: Used;
}

export interface ShownRelation {
  /** The name of an agent. The order of a constructive model has none. */
  readonly modality?: string;
  /** By world: all that it sees, once the pairs are closed. */
  readonly sees: readonly (readonly number[])[];
  /** For a picture: sets of several worlds that all see each other, and the arrows to draw beside those. */
  readonly clusters: readonly (readonly number[])[];
  readonly arrows: readonly Pair[];
}

/** That a formula holds or fails at a world. The findings right after it that are one deeper say why. */
export interface Finding {
  readonly depth: number;
  readonly world: number;
  readonly formula: number;
  readonly holds: boolean;
  /** The whole line, as in "[]p fails at w0, since w0 sees w1, and". */
  readonly sentence: Sentence;
}

export interface ExplainedModel {
  readonly kind: "model";
  readonly model: Countermodel;
  /** Absent if the model is too large, or a limit came first. The order is first, and no two clusters share a world. */
  readonly relations?: readonly ShownRelation[];
  /** By subformula of the problem, and by world. Absent with `relations`, and for a very large problem. */
  readonly truth?: ReadonlyMap<number, readonly boolean[]>;
  /** From the formula and the premises at world 0 down to the atoms. */
  readonly trace: readonly Finding[];
  /** What the trace is about, as in "The formula fails at w0.", and how the logic reads the model. */
  readonly summary: readonly string[];
  /** What the trace leaves out, if anything, to be said after it. */
  readonly omitted?: string;
  /** How to read a picture: what its arrows mean, and the pairs that they leave out. */
  readonly legend: readonly string[];
}

export type Explanation = ExplainedProof | ExplainedModel;
