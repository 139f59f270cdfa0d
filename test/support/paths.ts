/**
 * A second checker for `path`, slow and literal. It follows Definitions 4.1.1 to 4.1.8 of Heilala's thesis,
 * and lists every irreducible path. Axioms and seriality are ν-nodes without a parent.
 */

import { diamond, type Formula, type Realization, truth } from "../../src/index.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { closeFrame, modalitiesOf, type Question } from "./semantics.js";

/** A node of the signed formula tree. The sign 1 says that the label holds. */
interface Plain {
  number: number;
  label: Formula;
  sign: number;
  type: "atomic" | "α" | "β" | "ν" | "π";
  children: Plain[];
}

interface Indexed {
  name: string;
  plain: Plain;
  parent?: Indexed;
  children: Indexed[];
  modal?: "ν" | "π";
}

/** The irreducible paths, each as the names of its nodes; or what is wrong with the realization. */
export function irreduciblePaths(
  logic: string,
  question: Question,
  realization: Realization,
): string[][] | string {
  let count = 0;
  const plant = (label: Formula, sign: number): Plain => {
    const number = ++count;
    if ("body" in label) {
      const type = (label.kind === "box") === (sign === 1) ? "ν" : "π";
      return { number, label, sign, type, children: [plant(label.body, sign)] };
    }
    if (!("left" in label)) return { number, label, sign, type: "atomic", children: [] };
    const left = plant(label.left, label.kind === "implies" ? 1 - sign : sign);
    if (label.kind === "implies" && label.right.kind === "false")
      return { number, label, sign, type: "α", children: [left] };
    const type = (label.kind === "and") === (sign === 1) ? "α" : "β";
    return { number, label, sign, type, children: [left, plant(label.right, sign)] };
  };

  // 4.1.1 to 4.1.3: the indexed tree.
  const nodes = new Map<string, Indexed>();
  const spell = (plain: Plain, index: number[]) =>
    `a${plain.number}${index.length > 0 ? "^" : ""}${index.join(".")}`;
  const copies = (plain: Plain, index: number[], parent?: Indexed) => {
    const multiplicity =
      realization.multiplicity.find(({ node }) => node === spell(plain, index))?.count ?? 0;
    return Array.from({ length: multiplicity }, (_, at) => copy(plain, [...index, at + 1], parent, "ν"));
  };
  const copy = (plain: Plain, index: number[], parent?: Indexed, modal?: "ν" | "π"): Indexed => {
    const node: Indexed = { name: spell(plain, index), plain, parent, children: [], modal };
    nodes.set(node.name, node);
    node.children = plain.children.flatMap((child) =>
      plain.type === "ν"
        ? copies(child, index, node)
        : copy(child, index, node, plain.type === "π" ? "π" : undefined),
    );
    return node;
  };
  const root = copy(plant(question.formula, 0), [], undefined, "π");
  const roots = [root, ...question.premises.map((premise) => copy(plant(premise, 1), []))];
  const used = [question.formula, ...question.premises, ...question.axioms].flatMap(modalitiesOf);
  const { specific, conditions } = findLogic(logic);
  const named = specific.flatMap(({ modalities }) => modalities);
  const serial = [...new Set([...named, ...used])]
    .filter(
      (name) =>
        conditions.includes("serial") ||
        specific.some(({ condition, modalities }) => condition.name === "serial" && modalities[0] === name),
    )
    .sort();
  for (const axiom of [...question.axioms, ...serial.map((name) => diamond(truth, name))])
    copies(plant(axiom, 1), []);

  // 4.1.4: the realization, the reduction ordering and σ*.
  const instances = [...nodes.values()].filter(({ modal }) => modal === "ν");
  const given = new Map(realization.instances.map((instance) => [instance.node, instance]));
  for (const { name } of instances) {
    const { sigma = "", rho = [] } = given.get(name) ?? {};
    if (!rho.includes(sigma) || rho.some((each) => nodes.get(each)?.modal !== "π"))
      return `${name} is not realized`;
  }
  const nodeOf = (name: string) => nodes.get(name) as Indexed;
  const smaller = (node: Indexed): Set<Indexed> => {
    const before = (each: Indexed) => [
      ...(each.parent ? [each.parent] : []),
      ...(given.get(each.name)?.rho.map(nodeOf) ?? []),
    ];
    const found = new Set(before(node));
    for (const each of found) for (const earlier of before(each)) found.add(earlier);
    return found;
  };
  const world = (node?: Indexed): Indexed => {
    if (!node || node.modal === "π") return node ?? root;
    return node.modal === "ν" ? nodeOf(given.get(node.name)?.sigma as string) : world(node.parent);
  };

  // 4.1.7 and 4.1.8: admissibility in the frame of the smaller nodes.
  const modalityOf = (node: Indexed) => modalitiesOf(node.parent?.plain.label as Formula)[0];
  for (const instance of instances.filter(({ parent }) => parent)) {
    const worlds = [...new Set([root, ...smaller(instance)])].filter(({ modal }) => modal === "π");
    const access: Record<string, number[][]> = {};
    for (const each of worlds.slice(1)) {
      access[modalityOf(each)] = [
        ...(access[modalityOf(each)] ?? []),
        [worlds.indexOf(world(each.parent)), worlds.indexOf(each)],
      ];
    }
    const sees = closeFrame(logic, worlds.length, access, used).sees.get(modalityOf(instance));
    if (!sees?.[worlds.indexOf(world(instance.parent))][worlds.indexOf(world(instance))])
      return `${instance.name} is not admissible`;
  }

  // 4.1.6: reduce until no rule applies.
  const paths: Indexed[][] = [];
  const waiting = [roots];
  for (let path = waiting.pop(); path !== undefined; path = waiting.pop()) {
    const has = (node: Indexed) => path.includes(node);
    const next = [...nodes.values()].find(
      (node) =>
        !has(node) &&
        [...smaller(node)].every(has) &&
        !(node.parent?.plain.type === "β" && node.parent.children.some(has)),
    );
    if (!next) paths.push(path);
    else
      for (const child of next.parent?.plain.type === "β" ? next.parent.children : [next])
        waiting.push([...path, child]);
  }

  const connects = (ends: string[]) => {
    const [one, other] = ends.map(nodeOf);
    if (!other) return one.plain.label.kind === (one.plain.sign === 1 ? "false" : "true");
    const [a, b] = [one.plain.label, other.plain.label];
    return (
      a.kind === "atom" &&
      b.kind === "atom" &&
      a.name === b.name &&
      one.plain.sign !== other.plain.sign &&
      world(one) === world(other)
    );
  };
  if (!realization.connections.every(connects)) return "a connection is none";
  const listed = paths.map((path) => path.map(({ name }) => name));
  const open = listed.find(
    (path) => !realization.connections.some((ends) => ends.every((end) => path.includes(end))),
  );
  return open ? `the path ${open} is open` : listed;
}
