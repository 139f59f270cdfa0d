/** What backs an answer. All of it is flat, plain JSON; docs/evidence.md gives the meaning. */

export const EVIDENCE_VERSION = 1;
/** That of a proof or a countermodel which has a rule, a row or a field that version 1 lacks. */
export const SECOND_VERSION = 2;

/** A row of a proof's table of formulas. Its numbers name earlier rows. */
export type FormulaRow =
  | [kind: "true" | "false"]
  | [kind: "atom", name: string]
  | [kind: "and" | "or" | "implies", left: number, right: number]
  | [kind: "box" | "diamond", body: number, modality: string, direction?: "converse"]
  | [kind: "common" | "reachable", body: number, forward: string[], backward: string[]];

export type Rule =
  | "definition"
  | "cut"
  | "axiom"
  | "implies-right"
  | "box-right"
  | "diamond-left"
  | "K"
  | "frame"
  | "serial"
  | "nu"
  | "pi"
  | "count"
  | "transfer"
  | "scheme"
  | "loeb"
  | "grz"
  | "linear"
  | "unfold"
  | "induction";

/** The sequent `left ⊢ right`: at every world where all on the left hold, one on the right does. */
export interface Lemma {
  rule: Rule;
  left: number[];
  right: number[];
  /** The rule's principal formula. A cut has none. */
  formula?: number;
  /** The earlier lemmas that it follows from. */
  from?: number[];
  /** For `count`: the options of each group, as the place of a demand in `from` and one of its formulas. */
  groups?: [demand: number, formula: number][][];
  /** In a labelled proof: the other worlds that the rule speaks of, and for `frame` its condition. */
  worlds?: number[];
  condition?: string;
  modalities?: string[];
}

export interface LemmaProof {
  format: "lemmas";
  version: number;
  formulas: FormulaRow[];
  lemmas: Lemma[];
}

export type TermRule =
  | "variable"
  | "unit"
  | "absurd"
  | "pair"
  | "first"
  | "second"
  | "left"
  | "right"
  | "case"
  | "fun"
  | "apply"
  | "box"
  | "let-box"
  | "dia"
  | "let-dia";

/** A natural deduction term. */
export interface TermRow {
  rule: TermRule;
  /** The earlier terms that are its parts, the major premise first. */
  from?: number[];
  /** The variable that it is, or those that it binds. */
  variables?: number[];
  /** Its formula, where the parts do not settle it: for `absurd`, `left` and `right`. */
  formula?: number;
  /** From version 2: that of the box or the diamond which it makes or opens, if that is not the plain one. */
  modality?: string;
}

/** The last term is the proof. Its free variables are premises and axioms. */
export interface TermProof {
  format: "terms";
  version: number;
  formulas: FormulaRow[];
  /** The formula of each variable. */
  variables: number[];
  terms: TermRow[];
  /** From version 2: what its free variables are called, by their formulas. */
  freeNames?: [formula: number, name: string][];
}

/** The root, the witness of a formula at an earlier world, or the world that a condition asks for. */
export type WorldRow =
  | Record<string, never>
  | { from: number; formula: number }
  | { between: [number, number]; condition: string; modalities: string[] };

/** A formula holds at a world, or a world sees another. */
export type FactRow = [world: number, formula: number] | [from: number, modality: string, to: number];

/** What `path` found, in the terms of the path characterization. A node is named like `a8` or `a8^1.2`. */
export interface Realization {
  /** The formula and the sign of each node that is named below, without its index. */
  nodes: { node: string; formula: number; holds: boolean }[];
  /** μ, where it is not 0. `node` is a ν-node with the index of its parent. */
  multiplicity: { node: string; count: number }[];
  /** σ and ρ of each instance of a ν-node. */
  instances: { node: string; sigma: string; rho: string[] }[];
  /** Pairs of atomic nodes. A constant that cannot be so is a connection by itself. */
  connections: string[][];
  /** From version 2: where the trees of the premises and axioms start that have named nodes. The formula is a1. */
  roots?: { node: string; formula: number; role: "premise" | "axiom" }[];
  spanning?: Spanning;
}

/** Shows that every path has a connection. The sides of its lemmas list places in `nodes`. */
export interface Spanning {
  nodes: string[];
  lemmas: Lemma[];
}

/** A closed tableau, as lemmas whose sides list facts in place of formulas. */
export interface LabelledProof {
  format: "labelled";
  version: number;
  formulas: FormulaRow[];
  worlds: WorldRow[];
  facts: FactRow[];
  lemmas: Lemma[];
  realization?: Realization;
}

export const ROLES = ["premises", "axioms"] as const;
export type Role = (typeof ROLES)[number];

/** Places, from 0, in the lists of premises and axioms. */
export interface Used {
  premises: number[];
  axioms: number[];
  /** From version 2, if any premise or axiom has a name: those of the used ones, the premises first. */
  names?: string[];
}

/** Proofs are told apart by their `format`. */
export type Proof = (LemmaProof | TermProof | LabelledProof) & {
  /** What the kernel saw it use. Absent if there are none to use. */
  used?: Used;
};

export type Pair = [from: number, to: number];

/** A layer's literal is 2v or, for its negation, 2v + 1. `layers.ts` numbers the variables. */
export interface CertifiedLayer {
  /** The variables but the flags, in the order of their elimination. */
  order: number[];
  clauses: number[][];
}

/** Shows that a countermodel exists, without listing its worlds. */
export interface Certificate {
  format: "elimination";
  version: number;
  /** From the root down. */
  layers: CertifiedLayer[];
}

/** A Kripke model whose world 0 refutes the problem. Its pairs generate the relations. */
export interface Countermodel {
  /** Taken as 1 where it is absent. */
  version?: number;
  /** The atoms that are true at each world. */
  worlds: string[][];
  access: Record<string, Pair[]>;
  /** In constructive models only. */
  order?: Pair[];
  fallible?: number[];
  /** In minimal logic only: the worlds at which `false` holds, as an atom would. */
  absurd?: number[];
}
