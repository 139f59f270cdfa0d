/** Lists the countermodel that a certificate stands for, in the way that the kernel's argument builds it. */

import {
  type Budget,
  type CertifiedLayer,
  type Countermodel,
  EVIDENCE_VERSION,
  Groups,
  Kind,
  type Layer,
  type Layers,
  type Pair,
} from "../../../src/toolkit.js";

const WORLD_BYTES = 300;
const EDGE_BYTES = 80;

/** A variable, and the clauses that can force it to be true once the later ones are set. */
type Forcing = readonly [variable: number, clauses: readonly number[][]];

export class Listing {
  /** The depth and the raised flags of each world that has been asked for, until it is built. */
  private readonly asked: ([depth: number, flags: number[]] | undefined)[] = [[0, []]];
  private readonly places = new Map<string, number>();
  private readonly worlds: string[][] = [];
  private readonly pairs = new Groups<Pair>();
  /** By depth: the variables in reverse, and the flag of each box and diamond from above. */
  private readonly forcings: Forcing[][] = [];
  private readonly flags: Map<number, number>[] = [];

  constructor(
    private readonly layers: Layers,
    private readonly all: readonly Layer[],
    private readonly certified: readonly CertifiedLayer[],
    private readonly budget: Budget,
  ) {}

  /** How many worlds it has, at least. */
  get size(): number {
    return this.asked.length;
  }

  /** Builds one world, and gives the model after the last. */
  advance(): Countermodel | undefined {
    const { layers, budget, worlds, asked, all } = this;
    const { table } = layers.problem;
    const world = worlds.length;
    const [depth, raised] = asked[world] as [number, number[]];
    asked[world] = undefined;
    const layer = all[depth];
    const values = this.extend(depth, raised);
    const has = (signed: number): boolean => values[(layer.literals.get(signed) as number) >> 1] === 1;
    const atoms = layer.meanings.filter(
      (signed, variable) => values[variable] && table.kind[signed >> 1] === Kind.Atom,
    );
    budget.claim(WORLD_BYTES + 8 * atoms.length);
    worlds.push(atoms.sort((a, b) => a - b).map((atom) => table.atomName(atom >> 1)));

    const next = Math.min(depth + 1, all.length - 1);
    this.flags[next] ??= new Map(all[next].flags.map((modal, flag) => [modal, flag]));
    const flagOf = (modal: number): number => this.flags[next].get(modal) as number;
    const modals = Groups.of(layer.flagged.filter(has), (modal) => layers.modality(modal));
    for (const [modality, successor] of layer.successors) {
      const boxes = modals.get(modality).flatMap((modal) => (layers.isBox(modal) ? flagOf(modal) : []));
      const diamonds = modals.get(modality).filter((modal) => !layers.isBox(modal));
      for (const diamond of diamonds)
        this.link(world, modality, this.placeOf(next, [...boxes, flagOf(diamond)]));
      if (diamonds.length === 0 && values[successor >> 1])
        this.link(world, modality, this.placeOf(next, boxes));
    }
    for (const modality of layers.serial)
      if (!layer.successors.has(modality)) this.link(world, modality, world);
    if (worlds.length < asked.length) return undefined;
    const access = [...this.pairs.keys()].map((each) => [table.modalityNames[each], this.pairs.get(each)]);
    return { version: EVIDENCE_VERSION, worlds, access: Object.fromEntries(access) };
  }

  /** By variable: 1 if it is a raised flag, or a clause needs it. */
  private extend(depth: number, raised: readonly number[]): Int8Array {
    const values = new Int8Array(this.all[depth].meanings.length);
    for (const flag of raised) values[flag] = 1;
    this.forcings[depth] ??= this.forcingsOf(depth);
    this.budget.step();
    for (const [variable, clauses] of this.forcings[depth]) {
      this.budget.work(10 + 10 * clauses.length);
      const isForced = clauses.some((clause) =>
        clause.every((literal) => values[literal >> 1] === (literal & 1)),
      );
      if (isForced) values[variable] = 1;
    }
    return values;
  }

  private forcingsOf(depth: number): Forcing[] {
    const { order, clauses } = this.certified[depth];
    const ranks = new Int32Array(this.all[depth].meanings.length);
    for (const [at, variable] of order.entries()) ranks[variable] = order.length - at;
    this.budget.work(100 * clauses.length);
    const buckets = Groups.of(clauses, (clause) =>
      clause.reduce((first, literal) => (ranks[literal >> 1] > ranks[first >> 1] ? literal : first)),
    );
    const forcings = order.map((variable): Forcing => [variable, buckets.get(2 * variable)]);
    return forcings.filter(([, own]) => own.length > 0).reverse();
  }

  private placeOf(depth: number, flags: number[]): number {
    const key = `${depth} ${flags}`;
    this.budget.work(50 + 10 * key.length);
    if (!this.places.has(key)) {
      this.budget.claim(WORLD_BYTES + 4 * key.length);
      this.places.set(key, this.asked.push([depth, flags]) - 1);
    }
    return this.places.get(key) as number;
  }

  private link(from: number, modality: number, to: number): void {
    this.budget.claim(EDGE_BYTES);
    this.pairs.add(modality, [from, to]);
  }
}
