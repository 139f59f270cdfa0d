/**
 * From the signed formula tree to clauses, each true in every world.
 *
 * A subformula has one variable for both of its signs, and a sign gets its clauses only if a world can be
 * asked for it. Nested ∧ and ∨ that nothing else shares are flattened and get no variable.
 *
 * Beside the clauses, each literal has its *obligations*: what a world that relies on it must also rely
 * on. They are stored in `obligations`, from `starts[literal]` on:
 *
 *   part count | part, … | choice count | size, literal, … | size, literal, … | …
 *
 * The world needs every part, and one literal of each choice. A choice lists its cheapest literal first.
 */

import {
  ascending,
  type Budget,
  holds,
  isAbsurd,
  Kind,
  NONE,
  type ProofLog,
  Shape,
  type SignedTree,
  sortBy,
} from "../../src/toolkit.js";

/** What a variable takes on the heap here, with its clauses. */
const VARIABLE_BYTES = 400;
/** What a world of a countermodel takes, apart from its atoms. */
const WORLD_BYTES = 150;

export class Encoding {
  /** By literal: the signed formula that it stands for. */
  readonly meanings: number[] = [];
  readonly clauses: number[][] = [];
  readonly steps: number[] = [];
  /** Offset 0 holds the empty obligations. */
  readonly obligations: number[] = [0, 0];
  readonly starts: number[] = [];
  /** By literal: the literals that would meet its demand at the world itself. The first one decides it. */
  readonly shortcuts: (readonly number[] | undefined)[] = [];
  /** The literals that every world relies on. */
  readonly globals: number[] = [];
  /** Every world relies on each of these or on its negation, and prefers the former. */
  readonly cuts: number[] = [];
  /** By literal: whether worlds are looked up by it, or the countermodel reads it. */
  readonly remembered: boolean[] = [];

  /** By formula: the literal that says it holds. */
  private readonly names: number[];
  private readonly asked: boolean[] = [];
  private readonly pending: number[] = [];
  private readonly occurrences: number[];

  /** `costs` estimates, by signed formula, how much work a world takes on with it. */
  constructor(
    readonly tree: SignedTree,
    roots: readonly number[],
    private readonly costs: readonly number[],
    readonly log: ProofLog,
    private readonly budget: Budget,
  ) {
    this.occurrences = tree.occurrences(roots);
    this.names = tree.table.column(NONE);
  }

  /** A literal of a new variable, which stands for the signed formula and has no clauses yet. */
  fresh(signed: number): number {
    this.budget.claim(VARIABLE_BYTES);
    const literal = this.meanings.length + (signed & 1);
    this.meanings.push(signed & ~1, signed | 1);
    this.starts.push(0, 0);
    this.shortcuts.push(undefined, undefined);
    this.remembered.push(false, false);
    this.asked.push(false, false);
    return literal;
  }

  /** The literal of a signed formula. `run` will give it its clauses. */
  literal(signed: number): number {
    const formula = signed >> 1;
    while (formula >= this.names.length) this.names.push(NONE);
    if (this.names[formula] === NONE) this.names[formula] = this.fresh(holds(formula));
    const literal = this.names[formula] + (signed & 1);
    if (!this.asked[literal]) this.pending.push(literal);
    this.asked[literal] = true;
    return literal;
  }

  /** The same, for a literal that a demand may assume. */
  assumable(signed: number): number {
    const literal = this.literal(signed);
    this.remembered[literal] = true;
    return literal;
  }

  addClause(literals: number[], step: number): void {
    this.clauses.push(literals);
    this.steps.push(step);
  }

  /** Makes every world rely on the signed formula, which the step proves. */
  addGlobal(signed: number, step: number): void {
    const literal = this.literal(signed);
    this.globals.push(literal);
    this.addClause([literal], step);
  }

  oblige(literal: number, parts: readonly number[], choices: readonly number[][] = []): void {
    const { obligations } = this;
    this.starts[literal] = obligations.length;
    obligations.push(parts.length);
    for (const part of parts) obligations.push(part);
    obligations.push(choices.length);
    for (const choice of choices) {
      obligations.push(choice.length);
      for (const option of choice) obligations.push(option);
    }
  }

  /** Encodes every literal that has been asked for. Those that speak of other worlds go to `modal`. */
  run(modal: (literal: number, signed: number, shape: Shape) => void): void {
    for (let literal = this.pending.pop(); literal !== undefined; literal = this.pending.pop()) {
      this.budget.work(100);
      const signed = this.meanings[literal];
      const shape = this.tree.shape(signed);
      if (shape === Shape.Alpha || shape === Shape.Beta) this.junction(literal, signed);
      else if (shape !== Shape.Leaf) modal(literal, signed, shape);
      else if (isAbsurd(signed)) this.addClause([literal ^ 1], this.log.define(signed ^ 1));
      else if (this.isTrueAtom(literal)) this.remembered[literal] = true;
    }
  }

  /** The names of the atoms that these literals make true, in the order in which the problem has them. */
  trueAtoms(literals: readonly number[]): string[] {
    const atoms: number[] = [];
    for (const literal of literals) if (this.isTrueAtom(literal)) atoms.push(this.meanings[literal] >> 1);
    this.budget.work(50 + 4 * literals.length);
    this.budget.claim(WORLD_BYTES + 8 * atoms.length);
    return ascending(atoms).map((atom) => this.tree.table.atomName(atom));
  }

  /** A `fresh` variable may stand for an atom too, but its value says nothing of the world's. */
  private isTrueAtom(literal: number): boolean {
    const formula = this.meanings[literal] >> 1;
    return this.names[formula] === literal && this.tree.table.kind[formula] === Kind.Atom;
  }

  /** Walks down the α-nodes below the owner, each with the step that leads from the owner to it. */
  private junction(literal: number, owner: number): void {
    const { tree, log } = this;
    const parts: number[] = [];
    const choices: number[][] = [];
    const stack = [owner, NONE];
    while (stack.length > 0) {
      this.budget.work(50);
      const step = stack.pop() as number;
      const signed = stack.pop() as number;
      const shape = signed === owner || this.isPrivate(signed) ? tree.shape(signed) : Shape.Leaf;
      if (shape === Shape.Alpha) {
        for (let side = 0; side < 2; side++) {
          const part = side === 0 ? tree.second(signed) : tree.first(signed);
          const definition = log.define(signed ^ 1, part);
          stack.push(part, signed === owner ? definition : log.cut([owner ^ 1, part], [step, definition]));
        }
      } else if (shape === Shape.Beta) {
        const choice = this.choice(literal, signed, step);
        if (choice.length === 1) parts.push(choice[0]);
        else choices.push(choice);
      } else {
        parts.push(this.literal(signed));
        this.addClause([literal ^ 1, parts[parts.length - 1]], step);
      }
    }
    this.oblige(literal, parts, choices);
  }

  /** Adds the clause from the owner to the leaves of a β-node, which the step leads to. Returns the leaves. */
  private choice(owner: number, beta: number, step: number): number[] {
    const { tree, log, costs } = this;
    const leaves: number[] = [];
    const hints = step === NONE ? [] : [step];
    const stack = [beta, NONE];
    while (stack.length > 0) {
      this.budget.work(50);
      const parent = stack.pop() as number;
      const signed = stack.pop() as number;
      if (isAbsurd(signed)) hints.push(log.define(signed ^ 1));
      else if (parent === NONE || this.joins(parent, signed)) {
        stack.push(tree.second(signed), signed, tree.first(signed), signed);
        hints.push(log.define(signed ^ 1, tree.first(signed), tree.second(signed)));
      } else leaves.push(signed);
    }
    const proof =
      hints.length === 1 ? hints[0] : log.cut([this.meanings[owner ^ 1], ...leaves], hints.reverse());
    const choice = sortBy(leaves, (leaf) => costs[leaf]).map((leaf) => this.literal(leaf));
    this.addClause([owner ^ 1, ...choice], proof);
    return choice;
  }

  /**
   * Can the part's options stand among its parent's? Not in a constructive A ∨ (B ⊃ C): a world that chooses
   * the implication binds the later worlds to it, so it needs a variable to be passed on by.
   */
  private joins(parent: number, part: number): boolean {
    const { tree } = this;
    const { kind } = tree.table;
    if (tree.constructive && kind[parent >> 1] === Kind.Or && kind[part >> 1] === Kind.Implies) return false;
    return this.isPrivate(part) && tree.shape(part) === Shape.Beta;
  }

  private isPrivate(signed: number): boolean {
    return this.occurrences[signed >> 1] === 1;
  }
}
