/** A model of IPC or of S4, and the values of formulas at the worlds that world 0 reaches. */

import {
  type Budget,
  type Cluster,
  type Countermodel,
  clustersOf,
  isModal,
  Kind,
  type Pair,
  PLAIN_MODALITY,
  type Problem,
} from "../../../src/toolkit.js";

export class Preorder {
  readonly pairs: readonly Pair[];
  private readonly clusters: readonly Cluster[];

  constructor(
    private readonly problem: Problem,
    readonly model: Countermodel,
    private readonly budget: Budget,
  ) {
    this.pairs = (problem.logic.constructive ? model.order : model.access[PLAIN_MODALITY]) ?? [];
    this.clusters = clustersOf(model.worlds.length, this.pairs, budget);
  }

  /** A world of each cluster that sees no other. */
  lastWorlds(): number[] {
    return this.clusters.flatMap(({ worlds, exits }) => (exits.length === 0 ? worlds[0] : []));
  }

  /** Do the premises and the axioms hold, and the formula fail? */
  refutes(): boolean {
    const { formula, premises, axioms } = this.problem;
    return this.withValues([formula, ...premises, ...axioms], (values) => {
      const isGlobal = (axiom: number): boolean => this.everywhereAfter(values[axiom], 1)[0] === 1;
      return !values[formula][0] && premises.every((premise) => values[premise][0]) && axioms.every(isGlobal);
    });
  }

  /** Those that fail at world 0. */
  failing(formulas: readonly number[]): number[] {
    return this.withValues(formulas, (values) => formulas.filter((formula) => !values[formula][0]));
  }

  /** `use` gets the values by formula and world. */
  private withValues<T>(roots: readonly number[], use: (values: Uint8Array[]) => T): T {
    const { table, logic } = this.problem;
    const { budget } = this;
    const { worlds } = this.model;
    return budget.temporarily(() => {
      const formulas = table.subformulas(roots);
      budget.claim(formulas.length * (100 + worlds.length));
      const all = new Uint8Array(formulas.length * worlds.length);
      const values: Uint8Array[] = [];
      formulas.forEach((formula, at) => {
        values[formula] = all.subarray(at * worlds.length, (at + 1) * worlds.length);
      });
      worlds.forEach((atoms, world) => {
        budget.work(20 * atoms.length);
        for (const name of atoms) values[table.atom(name)]?.fill(1, world, world + 1);
      });
      for (const formula of formulas) {
        const [kind, own] = [table.kind[formula], values[formula]];
        const [a, b] = [values[table.left[formula]], values[table.right[formula]]];
        budget.work(20 + worlds.length);
        if (kind === Kind.True) own.fill(1);
        else if (isModal(kind)) own.set(this.everywhereAfter(a, kind === Kind.Box ? 1 : 0));
        else if (kind > Kind.Atom) {
          for (let at = 0; at < own.length; at++)
            own[at] = kind === Kind.And ? a[at] & b[at] : (kind === Kind.Or ? a[at] : a[at] ^ 1) | b[at];
          if (kind === Kind.Implies && logic.constructive) own.set(this.everywhereAfter(own, 1));
        }
      }
      return use(values);
    });
  }

  /** By world: the value if all the worlds that it reaches have it, and otherwise the opposite. */
  private everywhereAfter(values: Uint8Array, value: number): Uint8Array {
    const { clusters } = this;
    const found = new Uint8Array(values.length);
    this.budget.work(5 * (values.length + this.pairs.length));
    for (let place = clusters.length - 1; place >= 0; place--) {
      const { worlds, exits } = clusters[place];
      const isKept =
        worlds.every((world) => values[world] === value) &&
        exits.every((exit) => found[clusters[exit].worlds[0]] === value);
      for (const world of worlds) found[world] = isKept ? value : value ^ 1;
    }
    return found;
  }
}
