/**
 * A classical frame: the least relations that hold a model's pairs and meet the frame conditions. They can have the
 * square of the pairs' size, so they are listed only where neither the cube's formulas nor an automaton give them.
 */

import type { Budget } from "../../core/budget.js";
import { type Problem, subformulasOf } from "../../core/calculus.js";
import type { Pair } from "../../core/evidence.js";
import { asksForWorld, type Instance, isProduction, isSerial } from "../../core/frames.js";
import { instancesFor, type Logic } from "../../core/logics.js";
import { partOf } from "../../core/parts.js";
import { ensure, Refusal } from "../refusal.js";
import { zeros } from "../zeros.js";
import { Closure } from "./closure.js";
import type { Frame, Modality, Operator } from "./forcing.js";
import { complement, members, Relation } from "./relation.js";
import type { Structure } from "./structure.js";
import { diamondsByWalks } from "./walks.js";

const CUBE = ["serial1", "reflexive1", "symmetric2", "transitive3", "euclidean3"];

/** With fewer worlds than this for each modality, listing is faster than finding automata. */
const WORLDS_FOR_WALKS = 40;

const isOfCube = ({ name, arity, modalities }: Instance): boolean =>
  CUBE.includes(name + arity) && modalities.every((modality) => modality === modalities[0]);

export function classicalFrame(problem: Problem, structure: Structure): Frame {
  const { table, logic } = problem;
  const { budget } = table;
  const worlds = structure.atoms.length;
  ensure(structure.order.length === 0, "a classical model has no order");
  const used = table.modalitiesAmong(subformulasOf(problem));
  const instances = instancesFor(logic, table, used);
  const pairsOf = (modality: number): readonly Pair[] =>
    structure.access.get(table.modalityNames[modality]) ?? [];
  const unmet = ({ name, modalities }: Instance, world: number): Refusal =>
    new Refusal(
      `${name}(${modalities.map((each) => table.modalityNames[each])}) asks for a world that world ${world} lacks`,
    );

  // A modality that meets only conditions of the cube, and only by itself, has a closure that need not be listed.
  const linked = new Map<Logic, Instance[]>();
  const partFor = ({ modalities }: Instance): Logic =>
    partOf(logic, table.modalityNames[modalities[0]], budget);
  for (const instance of instances) if (!isOfCube(instance)) linked.set(partFor(instance), []);
  const byModality = new Map(used.map((modality): [number, Instance[]] => [modality, []]));
  for (const instance of instances) {
    budget.work(50);
    const [first] = instance.modalities;
    if (linked.size > 0) linked.get(partFor(instance))?.push(instance);
    if (byModality.get(first)?.push(instance) === undefined) byModality.set(first, [instance]);
  }
  const modalities = new Map<number, Modality>();
  for (const own of linked.values()) {
    const pairs = new Map(own.flatMap((each) => each.modalities).map((each) => [each, pairsOf(each)]));
    const isWalkable =
      worlds > WORLDS_FOR_WALKS * pairs.size && own.every((each) => isSerial(each) || isProduction(each));
    const diamonds = isWalkable
      ? diamondsByWalks(worlds, pairs, own.filter(isProduction), budget)
      : undefined;
    for (const [number, diamond] of diamonds ?? []) modalities.set(number, modalityOf(diamond));
    if (diamonds) continue;
    const closure = new Closure(worlds, pairs, own, budget);
    for (const instance of own.filter((each) => asksForWorld(each) && !isSerial(each))) {
      for (const [world] of closure.unmet(instance)) throw unmet(instance, world);
    }
    for (const number of pairs.keys())
      modalities.set(
        number,
        modalityOf((set) => closure.along([2 * number + 1], set)),
      );
  }
  for (const [number, own] of byModality) {
    const modality = modalities.get(number) ?? cubeModality(own, worlds, pairsOf(number), budget);
    const serial = own.find(isSerial);
    const blind =
      serial && members(modality.box(zeros((worlds + 31) >> 5, budget))).find((world) => world < worlds);
    if (serial && blind !== undefined) throw unmet(serial, blind);
    modalities.set(number, modality);
  }
  return { modalities };
}

function modalityOf(diamond: Operator, direct?: Relation): Modality {
  return { diamond, box: (set) => complement(diamond(complement(set))), direct };
}

/**
 * The least relation that holds the pairs and meets conditions of the cube. With E for the pairs, closed
 * under reflexivity and symmetry where those are asked, and E⁻ for its converse, that is:
 *
 *   transitive: E* E     euclidean: E ∪ E⁻ (E ∪ E⁻)* E     both: (E ∪ E⁻)* E     neither: E
 */
function cubeModality(
  own: readonly Instance[],
  worlds: number,
  pairs: readonly Pair[],
  budget: Budget,
): Modality {
  const is = (condition: string): boolean => own.some(({ name }) => name === condition);
  const [transitive, euclidean, symmetric, loops] = [
    is("transitive"),
    is("euclidean"),
    is("symmetric"),
    is("reflexive"),
  ];
  const forward = new Relation(worlds, pairs, symmetric ? "both" : "forward", budget, loops);
  const backward = symmetric ? forward : new Relation(worlds, pairs, "backward", budget, loops);
  const middle = euclidean && !symmetric ? new Relation(worlds, pairs, "both", budget) : backward;
  const diamond: Operator = (set) => {
    const near = backward.image(set);
    if (transitive) return middle.closure(near);
    return euclidean ? forward.image(middle.closure(near)).map((word, at) => word | near[at]) : near;
  };
  return modalityOf(diamond, transitive || euclidean ? undefined : forward);
}
