/**
 * The indexed signed formula tree (Heilala, Definition 4.1.3), which grows by instances of ν-nodes, and the
 * clauses that say what an open path through it is.
 *
 * Each node has a variable, "is on the path", and so has each pair of an atom and a π-node. For the proof, a
 * node's variable stands for its signed formula at its world. The thesis has one root; here the premises are
 * roots too, and an axiom is a ν-node without a parent, which can have an instance at any π-node.
 */

import {
  type Budget,
  FALSE,
  holds,
  isAbsurd,
  Kind,
  type LabelledLog,
  type Name,
  Shape,
  type SignedTree,
} from "../../src/toolkit.js";

/** What a π-node names: σ* of the nodes below it. */
export interface World {
  readonly name: Name;
  /** By atom: the variable of its truth here. */
  readonly atoms: Map<number, number>;
  /** The π-node. It is set as soon as the node exists. */
  node?: Node;
}

export interface Node {
  readonly signed: number;
  readonly world: World;
  readonly literal: number;
  readonly parent?: Node;
  /** Those of a ν-formula are its instances. */
  readonly children: Node[];
  /** For an instance of a ν-node: ρ. Its world is σ. */
  readonly needs?: readonly World[];
}

const NODE_BYTES = 600;

export class IndexedTree {
  /** By literal: the signed fact that it stands for. */
  readonly meanings: number[] = [];
  readonly clauses: { literals: number[]; step: number }[] = [];
  /** By step: the instance or the leaf that it is about. */
  readonly subjects = new Map<number, Node>();
  size = 0;

  constructor(
    readonly tree: SignedTree,
    private readonly log: LabelledLog,
    private readonly budget: Budget,
  ) {}

  /** The parts of a signed formula in the thesis's tree, where ¬A has one. */
  parts(signed: number): number[] {
    const { tree } = this;
    const shape = tree.shape(signed);
    if (shape === Shape.Leaf) return [];
    const isNegation =
      tree.table.kind[signed >> 1] === Kind.Implies && tree.table.right[signed >> 1] === FALSE;
    return isNegation || shape === Shape.Nu || shape === Shape.Pi
      ? [tree.first(signed)]
      : [tree.first(signed), tree.second(signed)];
  }

  /** A new node with all that is below it, down to the ν-formulas. Nothing puts it on the path yet. */
  grow(signed: number, world: World, parent?: Node, needs?: readonly World[]): Node {
    const top = this.node(signed, world, parent, needs);
    const stack = [top];
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      this.expand(node);
      stack.push(...node.children);
    }
    return top;
  }

  /** Says that the node is on every path that has these others. */
  require(node: Node, given: readonly Node[], step: number): void {
    this.clause([...given.map(({ literal }) => literal ^ 1), node.literal], step, node);
  }

  private expand(node: Node): void {
    const { tree, log } = this;
    const { signed, world, literal } = node;
    const shape = tree.shape(signed);
    const define = (...clause: number[]): number => log.defineAt(world.name, ...clause);
    if (shape === Shape.Alpha) {
      for (const part of this.parts(signed)) {
        this.clause([literal ^ 1, this.node(part, world, node).literal], define(signed ^ 1, part));
      }
    } else if (shape === Shape.Beta) {
      const sides = this.parts(signed).map((part) => this.node(part, world, node).literal);
      const literals = [literal ^ 1, ...sides];
      const fork = define(signed ^ 1, tree.first(signed), tree.second(signed));
      const hints = sides.length > 1 ? [fork] : [define(holds(FALSE) ^ 1), fork];
      this.clause(literals, log.learn(literals, literals.length, hints, hints.length));
    } else if (shape === Shape.Pi) {
      const witness: World = { name: log.name(signed, world.name), atoms: new Map() };
      witness.node = this.node(tree.first(signed), witness, node);
      this.clause([literal ^ 1, witness.node.literal], log.pi(witness.name, "body"));
    } else if (isAbsurd(signed)) this.clause([literal ^ 1], define(signed ^ 1), node);
    else if (tree.table.kind[signed >> 1] === Kind.Atom) {
      const truth = world.atoms.get(signed >> 1) ?? this.variable(world, signed & ~1);
      world.atoms.set(signed >> 1, truth);
      const literals = [literal ^ 1, truth + (signed & 1)];
      this.clause(literals, log.learn(literals, 2, [], 0), node);
    }
  }

  private node(signed: number, world: World, parent?: Node, needs?: readonly World[]): Node {
    this.budget.work(200);
    this.budget.claim(NODE_BYTES);
    this.size++;
    const node = { signed, world, literal: this.variable(world, signed), parent, children: [], needs };
    parent?.children.push(node);
    return node;
  }

  private variable(world: World, signed: number): number {
    const fact = this.log.at(world.name, signed);
    return this.meanings.push(fact, fact ^ 1) - 2;
  }

  private clause(literals: number[], step: number, subject?: Node): void {
    this.clauses.push({ literals, step });
    if (subject) this.subjects.set(step, subject);
  }
}
