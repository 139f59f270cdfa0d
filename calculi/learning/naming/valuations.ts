/**
 * The valuations of a family's letters, each as a conjunction, its *cube*, and the proofs about them. Letter i is true
 * in the valuation u if bit i of u is set. The valuations of the first few letters make a binary tree, whose node 1 is
 * the root, and whose node 2ⁱ + u gives the first i letters the values u.
 */

import { isAbsurd, Kind, necessarily, type ProofLog, Shape, type SignedTree } from "../../../src/toolkit.js";
import { ALWAYS, conjunction } from "../forms.js";
import type { Family } from "./families.js";

const levelOf = (node: number): number => 31 - Math.clz32(node);

/** The node that leaves out the last letter. */
const parentOf = (node: number): number =>
  node - (node & (1 << (levelOf(node) - 1)) ? 1 : 0.5) * 2 ** levelOf(node);

export class Valuations {
  readonly count: number;
  /** By node. */
  private readonly cubes = [ALWAYS, ALWAYS];
  private readonly places: Map<number, number>;
  /** The steps that have been proved, by what they say. */
  private readonly steps = new Map<string, number>();

  constructor(
    readonly family: Family,
    private readonly tree: SignedTree,
    private readonly log: ProofLog,
  ) {
    this.count = 2 ** family.letters.length;
    this.places = new Map(family.letters.map((letter, place) => [letter, place]));
    for (let node = 2; node < 2 * this.count; node++)
      this.cubes.push(
        conjunction(tree.table, this.cubes[parentOf(node)], this.letter(node, levelOf(node) - 1)),
      );
  }

  cube(valuation: number): number {
    return this.cubes[this.count + valuation];
  }

  /** The signed formula that says that some successor has the valuation. */
  name(valuation: number): number {
    return necessarily(this.tree.table, this.family.modality, this.cube(valuation) ^ 1) ^ 1;
  }

  /** The letter at that place, with the sign that the valuation or the node gives it. */
  letter(valuation: number, place: number): number {
    return 2 * this.family.letters[place] + 1 - ((valuation >> place) & 1);
  }

  /** Where a body is true, 32 valuations to a word. */
  truth(signed: number): Int32Array {
    const { tree, count } = this;
    const shape = tree.shape(signed);
    tree.table.budget.work(50 + (count >> 3));
    if (shape === Shape.Alpha || shape === Shape.Beta) {
      const other = this.truth(tree.second(signed));
      return this.truth(tree.first(signed)).map((word, at) =>
        shape === Shape.Alpha ? word & other[at] : word | other[at],
      );
    }
    const place = this.places.get(signed >> 1);
    const constant = tree.table.kind[signed >> 1] === Kind.True ? -1 : 0;
    return Int32Array.from({ length: (count + 31) >> 5 }, (_, at) => {
      const word = place === undefined ? constant : place < 5 ? PATTERNS[place] : -((at >> (place - 5)) & 1);
      return signed & 1 ? ~word : word;
    });
  }

  /** The steps that lead from a valuation's cube to its letters, to be used at once. */
  parts(valuation: number): number[] {
    const steps: number[] = [];
    for (let node = this.count + valuation; node > 1; node = parentOf(node)) {
      const denial = this.cubes[node] ^ 1;
      steps.push(
        this.log.define(denial, this.letter(node, levelOf(node) - 1)),
        this.log.define(denial, this.cubes[parentOf(node)]),
      );
    }
    return steps;
  }

  // The rest is called only from deferred steps, and so may share steps among them.

  /** □A ⊢ ¬◇cube, for a valuation that makes A false. */
  exclusion(box: number, valuation: number): number {
    const name = this.name(valuation);
    const body = this.tree.first(box);
    const clash = this.log.cut(
      [body ^ 1, this.cube(valuation) ^ 1],
      this.falsity(body, this.count + valuation) ?? [],
    );
    return this.log.infer("K", name >> 1, [box ^ 1, name ^ 1], clash);
  }

  /** ◇A ⊢ ◇cube, …, for all the valuations that make A true. It splits on the letters, until A is false. */
  cases(diamond: number, valuations: readonly number[]): number {
    const { log, cubes } = this;
    const body = this.tree.first(diamond);
    const hints = [this.defined(ALWAYS)];
    const deny = (node: number): void => {
      const reasons = this.falsity(body, node);
      const bit = 2 ** levelOf(node);
      if (reasons) hints.push(log.cut([body ^ 1, cubes[node] ^ 1], reasons));
      else if (node < this.count) {
        const children = [node + bit, node + 2 * bit];
        for (const child of children) deny(child);
        const split = (): number =>
          log.cut(
            [cubes[node] ^ 1, ...children.map((child) => cubes[child])],
            children.map((child) =>
              this.defined(cubes[child], cubes[node] ^ 1, this.letter(child, levelOf(node)) ^ 1),
            ),
          );
        hints.push(this.shared(`split ${node}`, split));
      }
    };
    deny(1);
    const premise = log.cut([body ^ 1, ...valuations.map((each) => this.cube(each))], hints);
    return log.infer("K", diamond >> 1, [diamond ^ 1, ...valuations.map((each) => this.name(each))], premise);
  }

  /** The steps by which a node's cube makes the signed formula false, if it does. */
  private falsity(signed: number, node: number): number[] | undefined {
    const { tree } = this;
    const shape = tree.shape(signed);
    tree.table.budget.work(50);
    if (shape === Shape.Alpha) {
      for (const part of [tree.first(signed), tree.second(signed)]) {
        const steps = this.falsity(part, node);
        if (steps) return [...steps, this.defined(signed ^ 1, part)];
      }
      return undefined;
    }
    if (shape === Shape.Beta) {
      const [first, second] = [tree.first(signed), tree.second(signed)];
      const one = this.falsity(first, node);
      const other = one && this.falsity(second, node);
      return one && other && [...one, ...other, this.defined(signed ^ 1, first, second)];
    }
    const place = this.places.get(signed >> 1);
    if (place === undefined) return isAbsurd(signed) ? [this.defined(signed ^ 1)] : undefined;
    return place < levelOf(node) && this.letter(node, place) !== signed
      ? [this.part(node, place)]
      : undefined;
  }

  /** The step from a node's cube to the letter at that place. */
  private part(node: number, place: number): number {
    const [denial, letter, parent] = [this.cubes[node] ^ 1, this.letter(node, place), parentOf(node)];
    if (place === levelOf(node) - 1) return this.defined(denial, letter);
    return this.shared(`part ${node} ${place}`, () =>
      this.log.cut([denial, letter], [this.defined(denial, this.cubes[parent]), this.part(parent, place)]),
    );
  }

  private defined(...clause: number[]): number {
    return this.shared(`${clause}`, () => this.log.define(...clause));
  }

  private shared(key: string, prove: () => number): number {
    if (!this.steps.has(key)) this.steps.set(key, prove());
    return this.steps.get(key) as number;
  }
}

/** The valuations below 32 in which each of the first letters is true. */
const PATTERNS = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];
