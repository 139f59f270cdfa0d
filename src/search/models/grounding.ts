/** The clauses for a countermodel of so many worlds: a variable for each edge, and for each subformula at each world. */

import type { Countermodel, Pair } from "../../core/evidence.js";
import type { Instance, Word } from "../../core/frames.js";
import { fails, holds, isAbsurd } from "../../core/signed.js";
import { Kind } from "../../core/table.js";
import { Shape, SignedTree } from "../../core/tree.js";
import type { Translation } from "./translation.js";

const CLAUSE_BYTES = 100;

export class Grounding {
  readonly clauses: number[][] = [];
  variables = 0;
  private readonly tree: SignedTree;
  /** By formula and world: its variable and one, or 0. By signed formula and world: whether it is in `pending`. */
  private readonly names: Int32Array;
  private readonly asked: Int8Array;
  private readonly pending: number[] = [];
  /** By modality: the first variable of its edges. */
  private readonly edges = new Map<number, number>();
  private readonly arrivals = new Map<number, number[]>();

  constructor(
    private readonly problem: Translation,
    readonly worlds: number,
  ) {
    const { table, formula, premises, axioms, conditions } = problem;
    this.tree = new SignedTree(table, false);
    this.names = table.budget.integers(table.size * worlds);
    this.asked = table.budget.flags(2 * table.size * worlds);
    for (const signed of [...premises.map(holds), fails(formula)]) this.add([this.literal(signed, 0)]);
    for (let world = 0; world < worlds; world++) {
      for (const axiom of axioms) this.add([this.literal(holds(axiom), world)]);
      for (const condition of conditions)
        for (let end = 0; end < worlds; end++) this.meet(condition, world, end);
    }
    for (let next = this.pending.pop(); next !== undefined; next = this.pending.pop())
      this.define(Math.floor(next / worlds), next % worlds);
  }

  /** `values` is by literal. */
  countermodel(values: Int8Array): Countermodel {
    const { worlds, names } = this;
    const { kind, budget } = this.problem.table;
    const atoms = Array.from({ length: worlds }, (): number[] => []);
    budget.work(names.length);
    for (let at = 0; at < names.length; at++) {
      const formula = Math.floor(at / worlds);
      if (kind[formula] === Kind.Atom && values[2 * names[at] - 2] > 0) atoms[at % worlds].push(formula);
    }
    const pairs = new Map<number, Pair[]>();
    for (const [modality, first] of this.edges) {
      const own: Pair[] = [];
      for (let at = 0; at < worlds * worlds; at++)
        if (values[2 * (first + at)] > 0) own.push([Math.floor(at / worlds), at % worlds]);
      if (own.length > 0) pairs.set(modality, own);
    }
    return this.problem.countermodel(atoms, pairs);
  }

  /** The modalities that have edges. */
  modalities(): number[] {
    return [...this.edges.keys()];
  }

  /** The literals that say of these atoms that they are true, at each world where that matters. */
  valuesOf(atoms: readonly number[]): number[] {
    const names = atoms.flatMap((atom) => [
      ...this.names.subarray(atom * this.worlds, (atom + 1) * this.worlds),
    ]);
    return names.flatMap((name) => (name > 0 ? 2 * name - 2 : []));
  }

  add(clause: number[]): void {
    this.problem.table.budget.work(50 * clause.length);
    this.problem.table.budget.claim(CLAUSE_BYTES);
    this.clauses.push(clause);
  }

  private literal(signed: number, world: number): number {
    const place = (signed >> 1) * this.worlds + world;
    this.names[place] ||= ++this.variables;
    if (this.asked[signed * this.worlds + world] === 0) this.pending.push(signed * this.worlds + world);
    this.asked[signed * this.worlds + world] = 1;
    return 2 * this.names[place] - 2 + (signed & 1);
  }

  edge(from: number, letter: number, to: number): number {
    const { worlds, edges } = this;
    if (!edges.has(letter >> 1)) {
      edges.set(letter >> 1, this.variables);
      this.variables += worlds * worlds;
    }
    return 2 * ((edges.get(letter >> 1) as number) + (letter & 1 ? to * worlds + from : from * worlds + to));
  }

  /** A literal that implies all of these. */
  private all(literals: readonly number[]): number {
    if (literals.length === 1) return literals[0];
    const name = 2 * this.variables++;
    for (const literal of literals) this.add([name ^ 1, literal]);
    return name;
  }

  private define(signed: number, world: number): void {
    const { tree } = this;
    const denial = this.literal(signed, world) ^ 1;
    const shape = tree.shape(signed);
    if (shape === Shape.Leaf) {
      if (isAbsurd(signed)) this.add([denial]);
    } else if (shape === Shape.Alpha || shape === Shape.Beta) {
      const [first, second] = [
        this.literal(tree.first(signed), world),
        this.literal(tree.second(signed), world),
      ];
      this.add(shape === Shape.Alpha ? [denial, first] : [denial, first, second]);
      if (shape === Shape.Alpha) this.add([denial, second]);
    } else {
      const { table } = this.problem;
      const members = table.members(tree.modality(signed));
      const letters = table.lettersOf(tree.modality(signed));
      const witnesses = [denial];
      for (let other = 0; other < this.worlds; other++) {
        for (const letter of letters) {
          const edge = this.edge(world, letter, other);
          const body = this.literal(tree.first(signed), other);
          if (shape === Shape.Pi) {
            witnesses.push(this.all([edge, members ? this.arriving(signed, letters)[other] : body]));
            continue;
          }
          this.add([denial, edge ^ 1, body]);
          if (members) this.add([denial, edge ^ 1, this.literal(signed, other)]);
        }
      }
      if (shape === Shape.Pi) this.add(witnesses);
    }
  }

  /** For a group's diamond, by world: a literal that its body holds there or after some steps. Counting them rules out loops. */
  private arriving(signed: number, letters: readonly number[]): number[] {
    const known = this.arrivals.get(signed);
    if (known) return known;
    let within = Array.from({ length: this.worlds }, (_, world) =>
      this.literal(this.tree.first(signed), world),
    );
    for (let steps = 1; steps < this.worlds; steps++) {
      within = within.map((sooner, world, all) => {
        const name = 2 * this.variables++;
        const ways = letters.flatMap((letter) =>
          all.map((rest, next) => this.all([this.edge(world, letter, next), rest])),
        );
        this.add([name ^ 1, sooner, ...ways]);
        return name;
      });
    }
    this.arrivals.set(signed, within);
    return within;
  }

  /** If each path of the condition leads from x to y, so does the one that it demands. */
  private meet({ paths, demands }: Instance, x: number, y: number): void {
    const reasons = paths.reduce(
      (some: number[][], path) =>
        this.walks(path, x, y).flatMap((walk) => some.map((edges) => edges.concat(walk))),
      [[]],
    );
    const ways = reasons.length === 0 ? [] : this.walks(demands, x, y).map((walk) => this.all(walk));
    for (const edges of reasons) this.add(edges.map((edge) => edge ^ 1).concat(ways));
  }

  /** The edges of each way in which the word can lead from x to y. */
  private walks(word: Word, x: number, y: number): number[][] {
    if (word.length <= 1) return word.length === 1 ? [[this.edge(x, word[0], y)]] : x === y ? [[]] : [];
    return Array.from({ length: this.worlds }, (_, next) =>
      this.walks(word.slice(1), next, y).map((rest) => [this.edge(x, word[0], next), ...rest]),
    ).flat();
  }
}
