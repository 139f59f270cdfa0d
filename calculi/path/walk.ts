/**
 * Reads an open path off a model of the clauses, with its frame (Heilala, Definition 4.1.7), and finds the
 * ν-nodes on it that lack an instance at a π-node which they reach.
 *
 * π-nodes are taken in the order in which they are met, and the walk stops at the first ones that lack
 * instances, which makes the search fair. It passes over a node that adds nothing to what its world has, and
 * over a π-formula that a world in reach bears out, so that neither gets instances.
 */

import { type Budget, type Edge, Frame, type Instance, Shape, type SignedTree } from "../../src/toolkit.js";
import type { Node, World } from "./tree.js";

/** A ν-formula on the path and an edge from its world, or an axiom and a world. */
export type Lack =
  { readonly box: Node; readonly edge: Edge } | { readonly axiom: number; readonly world: World };

export class Walk {
  readonly frame: Frame;
  /** By world of the frame. */
  readonly worlds: World[] = [];
  readonly labels: Map<number, Node>[] = [];
  private readonly places = new Map<World, number>();
  private readonly boxes: Node[][] = [];
  private readonly diamonds: Node[] = [];
  private diamondsDone = 0;
  private edgesDone = 0;
  private readonly pending: Node[] = [];
  private lacks: Lack[] = [];

  /** `axioms` are signed formulas, and `instances` gives the instance of one at a world. */
  constructor(
    private readonly tree: SignedTree,
    conditions: readonly Instance[],
    private readonly axioms: readonly number[],
    private readonly instances: (axiom: number, world: World) => Node | undefined,
    private readonly values: Int8Array,
    private readonly budget: Budget,
  ) {
    this.frame = new Frame(conditions, budget);
  }

  begin(roots: readonly Node[]): void {
    this.addWorld(roots[0].world);
    for (const root of roots) this.pending.push(root);
  }

  /** Follows the path as far as it goes without another π-node. Returns what it lacks. */
  saturate(): Lack[] {
    const { tree, frame, pending } = this;
    frame.close();
    while (this.edgesDone < frame.edges.length) {
      const edge = frame.edges[this.edgesDone++];
      for (const box of this.boxes[edge.from])
        if (tree.modality(box.signed) === edge.modality) this.instantiate(box, edge);
    }
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const place = this.places.get(node.world) as number;
      const label = this.labels[place];
      this.budget.work(30);
      if (label.has(node.signed)) continue;
      label.set(node.signed, node);
      const shape = tree.shape(node.signed);
      if (shape === Shape.Alpha) pending.push(...node.children);
      else if (shape === Shape.Pi) this.diamonds.push(node);
      else if (shape === Shape.Beta && !node.children.some(({ signed }) => label.has(signed))) {
        pending.push(node.children.find(({ literal }) => this.values[literal] > 0) as Node);
      } else if (shape === Shape.Nu) {
        this.boxes[place].push(node);
        for (const edge of frame.along(place, 2 * tree.modality(node.signed))) this.instantiate(node, edge);
      }
    }
    const lacks = this.lacks.filter(
      (lack) => !("box" in lack && this.labels[lack.edge.to].has(tree.first(lack.box.signed))),
    );
    this.lacks = [];
    return lacks;
  }

  /** The oldest π-formula on the path that no world in reach bears out. */
  nextDiamond(): Node | undefined {
    const { tree } = this;
    while (this.diamondsDone < this.diamonds.length) {
      const diamond = this.diamonds[this.diamondsDone++];
      const edges = this.frame.along(
        this.places.get(diamond.world) as number,
        2 * tree.modality(diamond.signed),
      );
      if (!edges.some(({ to }) => this.labels[to].has(tree.first(diamond.signed)))) return diamond;
    }
    return undefined;
  }

  /** Goes on to the π-node of a π-formula. */
  open(diamond: Node): void {
    const [witness] = diamond.children;
    const from = this.places.get(diamond.world) as number;
    this.frame.connect(from, 2 * this.tree.modality(diamond.signed), this.addWorld(witness.world));
    this.pending.push(witness);
  }

  private addWorld(world: World): number {
    const place = this.frame.addWorld();
    this.worlds.push(world);
    this.places.set(world, place);
    this.labels.push(new Map());
    this.boxes.push([]);
    for (const axiom of this.axioms) {
      const instance = this.instances(axiom, world);
      if (instance) this.pending.push(instance);
      else this.lacks.push({ axiom, world });
    }
    return place;
  }

  private instantiate(box: Node, edge: Edge): void {
    this.budget.work(10 + box.children.length);
    const instance = box.children.find(
      ({ world, literal }) => world === this.worlds[edge.to] && this.values[literal] > 0,
    );
    if (instance) this.pending.push(instance);
    else this.lacks.push({ box, edge });
  }
}
