/**
 * A classical frame: the least relations that hold a model's pairs and meet the frame conditions. They can have the
 * square of the pairs' size, so they are listed only where neither the cube's formulas nor an automaton give them.
 */

import type { Budget } from "../../core/budget.js";
import { type Problem, subformulasOf } from "../../core/calculus.js";
import type { Pair } from "../../core/evidence.js";
import { asksForWorld, type Instance, isProduction, isSerial } from "../../core/frames.js";
import { instancesFor, type Logic } from "../../core/logics.js";
import { isCompound } from "../../core/modalities.js";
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
  const formulas = subformulasOf(problem);
  const written = table.modalitiesAmong(formulas);
  const compounds = written.filter((modality) => isCompound(table.modalityNames[modality]));
  const used = compounds.length > 0 ? table.agentsAmong(formulas) : written;
  const instances = instancesFor(logic, table, used);
  const taken =
    compounds.length > 0 ? new Set(compounds.flatMap((each) => table.lettersOf(each))) : undefined;
  const directions = (modality: number): number[] =>
    taken?.has(2 * modality + 1) ? [2 * modality, 2 * modality + 1] : [2 * modality];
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
  const steps = new Map<number, Modality>();
  for (const own of linked.values()) {
    const pairs = new Map(own.flatMap((each) => each.modalities).map((each) => [each, pairsOf(each)]));
    const isWalkable =
      worlds > WORLDS_FOR_WALKS * pairs.size && own.every((each) => isSerial(each) || isProduction(each));
    const letters = [...pairs.keys()].flatMap(directions);
    const diamonds = isWalkable
      ? diamondsByWalks(worlds, pairs, own.filter(isProduction), letters, budget)
      : undefined;
    for (const [letter, diamond] of diamonds ?? []) steps.set(letter, modalityOf(diamond));
    if (diamonds) continue;
    const closure = new Closure(worlds, pairs, own, budget);
    for (const instance of own.filter((each) => asksForWorld(each) && !isSerial(each))) {
      for (const [world] of closure.unmet(instance)) throw unmet(instance, world);
    }
    for (const letter of letters)
      steps.set(
        letter,
        modalityOf((set) => closure.along([letter ^ 1], set)),
      );
  }
  for (const [number, own] of byModality) {
    for (const letter of directions(number).filter((each) => !steps.has(each)))
      steps.set(letter, cubeModality(own, worlds, pairsOf(number), (letter & 1) === 1, budget));
    const modality = steps.get(2 * number) as Modality;
    const serial = own.find(isSerial);
    const blind =
      serial && members(modality.box(zeros((worlds + 31) >> 5, budget))).find((world) => world < worlds);
    if (serial && blind !== undefined) throw unmet(serial, blind);
  }
  const modalities = new Map<number, Modality>();
  for (const modality of written) {
    const own = table.lettersOf(modality).map((letter) => steps.get(letter) as Modality);
    modalities.set(modality, table.members(modality) ? groupModality(own) : own[0]);
  }
  return { modalities };
}

/** One or more steps, each by any member: the worlds that see the set, then those that see these, and so on. */
function groupModality(members: readonly Modality[]): Modality {
  return modalityOf((set) => {
    const found = new Int32Array(set.length);
    for (let fresh = set; fresh.some((word) => word !== 0); ) {
      const seers = members.map(({ diamond }) => diamond(fresh));
      fresh = found.map((word, at) => seers.reduce((all, each) => all | each[at], 0) & ~word);
      for (let at = 0; at < found.length; at++) found[at] |= fresh[at];
    }
    return found;
  });
}

function modalityOf(diamond: Operator, direct?: Relation): Modality {
  return { diamond, box: (set) => complement(diamond(complement(set))), direct };
}

/**
 * The least relation that holds the pairs and meets conditions of the cube. With E for the pairs, closed
 * under reflexivity and symmetry where those are asked, and E⁻ for its converse, that is:
 *
 *   transitive: E* E     euclidean: E ∪ E⁻ (E ∪ E⁻)* E     both: (E ∪ E⁻)* E     neither: E
 *
 * With `isConverse`, it is the converse of that.
 */
function cubeModality(
  own: readonly Instance[],
  worlds: number,
  pairs: readonly Pair[],
  isConverse: boolean,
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
  const [along, against] = isConverse ? [backward, forward] : [forward, backward];
  const diamond: Operator = (set) => {
    if (transitive && euclidean && isConverse) return forward.image(middle.closure(set));
    const near = against.image(set);
    if (transitive) return (euclidean ? middle : against).closure(near);
    if (!euclidean) return near;
    return forward
      .image(middle.closure(isConverse ? backward.image(set) : near))
      .map((word, at) => word | near[at]);
  };
  return modalityOf(diamond, transitive || euclidean ? undefined : along);
}
