/**
 * Names the multiplicity, the realization and the connections that a proof used.
 *
 * The nodes of the signed formula tree are a1, a2, … in prefix order: the formula, the premises, the axioms,
 * and ⟨i⟩⊤ for each serial modality by name. An index follows a caret, as in a8^2.1.
 */

import {
  type Budget,
  type FormulaRows,
  Groups,
  inOrder,
  isAbsurd,
  Kind,
  type Realization,
} from "../../src/toolkit.js";
import type { IndexedTree, Node } from "./tree.js";

interface Naming {
  readonly number: number;
  readonly index: string;
}

/** `used` has the instances and the leaves that the proof speaks of. */
export function realizationOf(
  used: readonly Node[],
  roots: readonly Node[],
  axioms: readonly number[],
  indexed: IndexedTree,
  rows: FormulaRows,
  budget: Budget,
): Realization {
  const { table } = indexed.tree;
  const sizes: number[] = [];
  for (let formula = 0; formula < table.size; formula++) {
    sizes.push(indexed.parts(2 * formula).reduce((sum, part) => sum + sizes[part >> 1], 1));
  }
  const tops = [...roots.map(({ signed }) => signed), ...axioms];
  let next = 1;
  const starts = tops.map((signed) => {
    next += sizes[signed >> 1];
    return next - sizes[signed >> 1];
  });

  const needed = (node: Node): Node[] => (node.needs ?? []).map((world) => world.node as Node);
  const nodes = inOrder([roots[0], ...used], (node) => [
    ...(node.parent ? [node.parent] : []),
    ...needed(node),
  ]);
  const namings = new Map<Node, Naming>();
  const counts = new Map<string, number>();
  const spell = ({ number, index }: Naming): string => `a${number}${index && `^${index}`}`;
  for (const node of nodes.sort((a, b) => a.literal - b.literal)) {
    const { parent } = node;
    const above = parent && (namings.get(parent) as Naming);
    const top = node.needs ? roots.length + axioms.indexOf(node.signed) : roots.indexOf(node);
    const isSecond = !node.needs && parent?.children[1] === node;
    const number = above
      ? above.number + 1 + (isSecond ? sizes[parent.children[0].signed >> 1] : 0)
      : starts[top];
    let index = above?.index ?? "";
    if (node.needs) {
      const family = spell({ number, index });
      counts.set(family, (counts.get(family) ?? 0) + 1);
      index += `${index && "."}${counts.get(family)}`;
    }
    budget.claim(100 + 4 * index.length);
    budget.work(100 + index.length);
    namings.set(node, { number, index });
  }

  const legend = new Map<number, Node>();
  const name = (node: Node): string => {
    const naming = namings.get(node) as Naming;
    legend.set(naming.number, node);
    return spell(naming);
  };
  const instances = nodes
    .filter(({ needs }) => needs)
    .map((node) => ({
      node: name(node),
      sigma: name(node.world.node as Node),
      rho: [...new Set([roots[0], ...needed(node)])].map(name),
    }));
  const leaves = nodes.filter(({ signed }) => table.kind[signed >> 1] === Kind.Atom);
  const truth = ({ world, signed }: Node): number => world.atoms.get(signed >> 1) as number;
  const falsehoods = Groups.of(
    leaves.filter(({ signed }) => signed & 1),
    truth,
  );
  const connections = nodes.flatMap((node) => {
    if (isAbsurd(node.signed)) return [[name(node)]];
    const opposites =
      table.kind[node.signed >> 1] === Kind.Atom && (node.signed & 1) === 0
        ? falsehoods.get(truth(node))
        : [];
    budget.claim(100 * opposites.length);
    return opposites.map((other) => [name(node), name(other)]);
  });
  return {
    nodes: [...legend]
      .sort(([a], [b]) => a - b)
      .map(([number, { signed }]) => ({
        node: `a${number}`,
        formula: rows.row(signed >> 1),
        holds: (signed & 1) === 0,
      })),
    multiplicity: [...counts].map(([node, count]) => ({ node, count })),
    instances,
    connections,
  };
}
