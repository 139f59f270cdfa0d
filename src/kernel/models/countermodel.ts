/** Checks that a countermodel is a model of the logic, and that it refutes the problem at world 0. */

import type { Budget } from "../../core/budget.js";
import { type Problem, subformulasOf } from "../../core/calculus.js";
import type { Pair } from "../../core/evidence.js";
import { asksForWorld, type Instance, isSerial } from "../../core/frames.js";
import { instancesFor } from "../../core/logics.js";
import { PLAIN_MODALITY } from "../../core/table.js";
import { ensure, type Fields, index, list, Refusal, record, text } from "../refusal.js";
import { Closure } from "./closure.js";
import { Forcing, type Model } from "./forcing.js";
import { constructiveFrame, cubeModality, isOfCube, listedModality, type Modality } from "./frame.js";
import { has, insert, members } from "./relation.js";

/** A countermodel whose fields have the right types, and whose numbers are worlds. */
interface Structure {
  readonly atoms: readonly (readonly string[])[];
  readonly order: readonly Pair[];
  readonly access: ReadonlyMap<string, readonly Pair[]>;
  readonly fallible: readonly number[];
}

export function checkCountermodel(problem: Problem, fields: Fields, budget: Budget): void {
  const structure = readStructure(fields, budget);
  const worlds = structure.atoms.length;
  const fallible = budget.integers((worlds + 31) >> 5);
  for (const world of structure.fallible) insert(fallible, world);
  const valuation = new Map<string, number[]>();
  structure.atoms.forEach((names, world) => {
    budget.work(10 * names.length);
    for (const name of names)
      if (valuation.get(name)?.push(world) === undefined) valuation.set(name, [world]);
  });
  const frame = (problem.logic.constructive ? constructive : classical)(problem, structure, fallible, budget);
  const forcing = new Forcing(problem, { worlds, valuation, fallible, ...frame }, budget);

  problem.axioms.forEach((axiom, place) => {
    budget.work(worlds);
    for (let world = 0; world < worlds; world++) {
      if (!forcing.holds(axiom, world)) throw new Refusal(`axiom ${place + 1} fails at world ${world}`);
    }
  });
  problem.premises.forEach((premise, place) => {
    ensure(forcing.holds(premise, 0), `premise ${place + 1} fails at world 0`);
  });
  ensure(!forcing.holds(problem.formula, 0), "the formula holds at world 0");
}

function readStructure(fields: Fields, budget: Budget): Structure {
  const atoms = list(fields.worlds, "worlds");
  ensure(atoms.length > 0, "a model needs a world");
  for (const names of atoms) {
    budget.work(20);
    for (const name of list(names, "a world")) text(name, "the name of an atom");
  }
  const worlds = (given: unknown, name: string): number[] => {
    for (const world of list(given, name)) index(world, atoms.length, "a world");
    return given as number[];
  };
  const pairs = (given: unknown, name: string): Pair[] => {
    for (const pair of list(given, name))
      ensure(worlds(pair, "a pair").length === 2, "a pair has two worlds");
    return given as Pair[];
  };
  const relations = Object.entries(record(fields.access ?? {}, "access"));
  return {
    atoms: atoms as string[][],
    order: pairs(fields.order ?? [], "order"),
    access: new Map(relations.map(([name, given]) => [name, pairs(given, "a relation")])),
    fallible: worlds(fields.fallible ?? [], "fallible"),
  };
}

type Frame = Pick<Model, "modalities" | "always">;

function classical(problem: Problem, structure: Structure, none: Int32Array, budget: Budget): Frame {
  const { table, logic } = problem;
  const worlds = structure.atoms.length;
  ensure(structure.order.length === 0, "a classical model has no order");
  ensure(structure.fallible.length === 0, "a classical model has no fallible worlds");
  const used = table.modalitiesAmong(subformulasOf(problem));
  const instances = instancesFor(logic, table, used);
  const pairsOf = (modality: number): readonly Pair[] =>
    structure.access.get(table.modalityNames[modality]) ?? [];
  // A modality that meets only conditions of the cube, and only by itself, has a closure that need not be listed.
  const beyondCube = instances.filter((instance) => !isOfCube(instance));
  const listed = new Set(beyondCube.flatMap(({ modalities }) => modalities));
  const linked = instances.filter(({ modalities }) => listed.has(modalities[0]));
  const closure = new Closure(
    worlds,
    [...listed].map((each) => [each, pairsOf(each)]),
    linked,
    budget,
  );
  const unmet = ({ name, modalities }: Instance, world: number): Refusal =>
    new Refusal(
      `${name}(${modalities.map((each) => table.modalityNames[each])}) asks for a world that world ${world} lacks`,
    );
  for (const instance of linked.filter(asksForWorld)) {
    for (const [world] of closure.unmet(instance)) throw unmet(instance, world);
  }

  const modalities = new Map<number, Modality>();
  for (const number of new Set([...used, ...instances.map(({ modalities }) => modalities[0])])) {
    if (listed.has(number)) {
      modalities.set(number, listedModality(closure, number));
      continue;
    }
    const own = instances.filter(({ modalities }) => modalities[0] === number);
    const modality = cubeModality(
      own.map(({ name }) => name),
      worlds,
      pairsOf(number),
      budget,
    );
    const serial = own.find(isSerial);
    const blind = serial && members(modality.box(none)).find((world) => world < worlds);
    if (serial && blind !== undefined) throw unmet(serial, blind);
    modalities.set(number, modality);
  }
  return { modalities };
}

function constructive(problem: Problem, structure: Structure, fallible: Int32Array, budget: Budget): Frame {
  const { table, logic } = problem;
  const { atoms } = structure;
  for (const [name, pairs] of structure.access) {
    const known = name === PLAIN_MODALITY && logic.operators !== "none";
    ensure(known || pairs.length === 0, `a model of ${logic.name} has no relation for [${name}]`);
  }
  ensure(
    logic.operators !== "none" || structure.fallible.length === 0,
    "a model of IPC has no fallible worlds",
  );
  const access = structure.access.get(PLAIN_MODALITY) ?? [];
  const order = logic.operators === "lax" ? structure.order.concat(access) : structure.order;
  for (const [from, to] of order.concat(access)) {
    if (has(fallible, from) && !has(fallible, to)) {
      throw new Refusal(`world ${to} is reached from the fallible world ${from}, but is not fallible`);
    }
  }
  for (const [from, to] of order) {
    budget.work(20 * (atoms[from].length + atoms[to].length));
    const later = new Set(atoms[to]);
    const lost = has(fallible, to) ? undefined : atoms[from].find((name) => !later.has(name));
    if (lost !== undefined)
      throw new Refusal(`${lost} holds at world ${from}, but not at the later world ${to}`);
  }
  const frame = constructiveFrame(atoms.length, order, access, budget);
  return { modalities: new Map([[table.modality(PLAIN_MODALITY), frame]]), always: frame.always };
}
