/**
 * Checks what `path` found: that (σ, ρ) is an admissible realization for μ, and that every irreducible path has one of
 * the connections. The formula is then valid (Heilala, Theorem 4.2.1).
 *
 * The paths are not listed. An item says that a node is on the path, and an irreducible path with no connection would
 * make all these sequents true. The `spanning` derives the empty one from them.
 *
 *   ⊢ root        α ⊢ αᵢ        β ⊢ β₁, β₂        π ⊢ π₁        ν, ρ(z) ⊢ z  for an instance z        connection ⊢
 */

import type { Problem } from "../../core/calculus.js";
import type { Pair } from "../../core/evidence.js";
import { instancesFor } from "../../core/logics.js";
import { fails, holds, isAbsurd, keyOf } from "../../core/signed.js";
import { Kind } from "../../core/table.js";
import { Closure } from "../models/closure.js";
import { ensure, type Fields, list, Refusal, record, text } from "../refusal.js";
import type { Sequent } from "../sequent.js";
import { LemmaChecker } from "./checker.js";
import { IndexedNodes, type Node } from "./indexed.js";

export function checkRealization(problem: Problem, given: unknown, formulas: readonly number[]): void {
  try {
    const realization = record(given, "it");
    const { indexed, sequents } = readMatrix(problem, realization, formulas);
    ensure(realization.spanning !== undefined, "no spanning shows that every path has a connection");
    const { nodes, lemmas } = record(realization.spanning, "the spanning");
    const byName = new Map<unknown, number>(indexed.nodes.map(({ name, item }) => [name, item]));
    const items = Array.from(list(nodes, "the spanning's nodes"), (name) => byName.get(name) ?? -1);
    ensure(!items.includes(-1), "the spanning has a node that the matrix lacks");
    new SpanningChecker(problem, items, new Set(sequents.map(keyOf))).check(lemmas, () => -1);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`the realization: ${error.message}`) : error;
  }
}

/** Checks all but the spanning, and gives the sequents that it may start from. */
export function readMatrix(
  problem: Problem,
  realization: Fields,
  formulas: readonly number[],
): { indexed: IndexedNodes; sequents: Sequent[] } {
  const indexed = new IndexedNodes(problem, realization, formulas);
  const { tree, nodes } = indexed;
  const found = (names: unknown, what: string): Node[] =>
    Array.from(list(names, what), (name) => indexed.find(name));
  const realized = new Map<Node, { sigma: Node; rho: Node[] }>();
  for (const entry of list(realization.instances, "the instances")) {
    const fields = record(entry, "an instance");
    const [node, sigma, rho] = [
      indexed.find(fields.node),
      indexed.find(fields.sigma),
      found(fields.rho, "ρ"),
    ];
    ensure(node.isNu && !realized.has(node), `${node.name} is no ν-node, or has two realizations`);
    ensure(
      rho.includes(sigma) && rho.every(({ isPi }) => isPi),
      `ρ(${node.name}) must be π-nodes, σ among them`,
    );
    realized.set(node, { sigma, rho });
  }
  const connections = Array.from(list(realization.connections, "the connections"), (ends) =>
    found(ends, "a connection"),
  );
  for (const node of nodes) ensure(!node.isNu || realized.has(node), `${node.name} is not realized`);
  checkMultiplicity(realization.multiplicity, [...realized.keys()]);

  /** σ* */
  const worldOf = (node: Node): Node => realized.get(node.anchor ?? node)?.sigma ?? node.anchor ?? node;
  const sequents: Sequent[] = [];
  for (const node of nodes) {
    const { item, parent, isNu } = node;
    const { sigma = node, rho = [] } = realized.get(node) ?? {};
    if (isNu && parent)
      ensure(isAdmissible(problem, parent, sigma, rho, worldOf), `σ(${node.name}) is not admissible`);
    const isSide = parent && tree.isFork(parent.signed);
    if (!isSide)
      sequents.push(
        [...(parent ? [parent] : []), ...rho].map((each) => holds(each.item)).concat(fails(item)),
      );
    else if (parent.children[1] === node)
      sequents.push([holds(parent.item), fails(parent.children[0].item), fails(item)]);
  }
  for (const ends of connections) {
    const [one, other] = ends;
    const isPair =
      ends.length === 2 &&
      one.signed === (other.signed ^ 1) &&
      tree.table.kind[one.signed >> 1] === Kind.Atom;
    const connects = isPair ? worldOf(one) === worldOf(other) : ends.length === 1 && isAbsurd(one.signed);
    ensure(connects, `{${ends.slice(0, 3).map(({ name }) => name)}} is no connection`);
    sequents.push(ends.map(({ item }) => holds(item)));
  }
  return { indexed, sequents };
}

/** The instances of each ν-node must have the last indices from 1 to its μ. */
function checkMultiplicity(given: unknown, instances: readonly Node[]): void {
  const names = new Set(instances.map(({ name }) => name));
  for (const entry of list(given, "the multiplicity")) {
    const { node, count } = record(entry, "a multiplicity");
    const family = text(node, "the name of a node");
    ensure(Number.isInteger(count) && (count as number) > 0, "a multiplicity is a positive whole number");
    for (let last = 1; last <= (count as number); last++)
      ensure(
        names.delete(`${family}${family.includes("^") ? "." : "^"}${last}`),
        "μ is not the number of instances",
      );
  }
  ensure(names.size === 0, "μ is not the number of instances");
}

/** Does the box's world see σ, in the closure of the edges that lead to the π-nodes of ρ? (Definition 4.1.8) */
function isAdmissible(
  { table, logic }: Problem,
  box: Node,
  sigma: Node,
  rho: readonly Node[],
  worldOf: (node: Node) => Node,
): boolean {
  const modalityOf = ({ signed }: Node): number => table.right[signed >> 1];
  if (sigma.parent && worldOf(sigma.parent) === worldOf(box) && modalityOf(sigma.parent) === modalityOf(box))
    return true;
  const places = new Map<Node, number>([[worldOf(box), 0]]);
  const place = (world: Node): number => places.get(world) ?? places.set(world, places.size).size - 1;
  const pairs = rho.flatMap((world): [number, Pair[]][] =>
    world.parent ? [[modalityOf(world.parent), [[place(worldOf(world.parent)), place(world)]]]] : [],
  );
  const target = place(sigma);
  const conditions = instancesFor(logic, table, [modalityOf(box), ...pairs.map(([modality]) => modality)]);
  return table.budget.temporarily(() =>
    new Closure(places.size, pairs, conditions, table.budget).next([0], 2 * modalityOf(box)).includes(target),
  );
}

class SpanningChecker extends LemmaChecker {
  constructor(
    problem: Problem,
    items: readonly number[],
    private readonly sequents: ReadonlySet<string>,
  ) {
    super(problem, items);
  }

  protected override item(row: unknown): number {
    return super.item(row, "a node");
  }

  protected rule({ rule }: Fields, sequent: Sequent): void {
    this.budget.work(100 + 20 * sequent.length);
    ensure(rule === "definition" && this.sequents.has(keyOf(sequent)), "it is no sequent of the matrix");
  }
}
