/**
 * The frame axioms, such as □A ⊢ □□A. A world that refuted the sequent would have one chain of boxes and
 * diamonds around the principal formula A, and another around ¬A. Give each diamond a new world, and each of
 * those worlds the successors that seriality asks for. Close the frame, and let each box go along it, a few times
 * over. If the two chains end at one world, none can.
 */

import type { Problem } from "../../core/calculus.js";
import type { Pair } from "../../core/evidence.js";
import { isSerial } from "../../core/frames.js";
import { instancesFor, type Logic } from "../../core/logics.js";
import { partOf } from "../../core/parts.js";
import { type FormulaTable, isModal, Kind } from "../../core/table.js";
import { Closure } from "../models/closure.js";
import { ensure } from "../refusal.js";
import { isLeft, type Sequent } from "../sequent.js";

/** A box or a diamond of a signed formula: whether it speaks of every world, and the step that it takes. */
type Link = readonly [every: boolean, letter: number];

const ROUNDS = 3;
const WITNESS_BYTES = 300;

/** By logic: the latest short pairs of chains that were found to meet. The same few come up in every proof. */
const meeting = new WeakMap<Logic, Set<string>>();
const MOST_REMEMBERED = 1000;
const LONGEST_REMEMBERED = 500;

export function frameAxiom(problem: Problem, sequent: Sequent, principal: number): undefined {
  const { table, logic } = problem;
  ensure(
    sequent.length === 2 && isLeft(sequent[0]) !== isLeft(sequent[1]),
    "it is no frame axiom for its formula",
  );
  const chains = sequent.map((signed) => chainOf(table, signed, principal));
  let key = "";
  for (const chain of chains) {
    for (const [every, letter] of chain) {
      if (key.length < LONGEST_REMEMBERED)
        key += `${every ? "[" : "<"}${letter & 1}${table.modalityNames[letter >> 1]}\n`;
    }
    key += "\n";
  }
  const isShort = key.length < LONGEST_REMEMBERED;
  const known = meeting.get(logic) ?? new Set();
  if (isShort && known.has(key)) return;
  ensure(
    table.budget.temporarily(() => meet(problem, chains)),
    `it is no frame axiom of ${logic.name}`,
  );
  if (known.size === MOST_REMEMBERED) known.clear();
  if (isShort) meeting.set(logic, known.add(key));
}

function chainOf(table: FormulaTable, signed: number, principal: number): Link[] {
  const links: Link[] = [];
  for (let formula = signed >> 1; formula !== principal; formula = table.left[formula]) {
    table.budget.work(20);
    // The frame conditions are those of the agents, and the closure of a group need not meet them.
    ensure(
      isModal(table.kind[formula]) && !table.members(table.right[formula]),
      "it is no frame axiom for its formula",
    );
    links.push([(table.kind[formula] === Kind.Box) === isLeft(signed), table.letterOf(table.right[formula])]);
  }
  return links;
}

function meet({ table, logic }: Problem, chains: readonly Link[][]): boolean {
  const { budget } = table;
  const modalities = [...new Set(chains.flat().map(([, letter]) => letter >> 1))];
  const parts = new Set(modalities.map((modality) => partOf(logic, table.modalityNames[modality], budget)));
  const instances = [...parts].flatMap((part) => instancesFor(part, table, modalities));
  const serial = new Set(instances.filter(isSerial).map(({ demands }) => demands[0]));
  const pairs: [modality: number, Pair[]][] = [];
  const successor = (world: number, letter: number): number => {
    const next = pairs.length + 1;
    budget.claim(WITNESS_BYTES);
    return pairs.push([letter >> 1, [letter & 1 ? [next, world] : [world, next]]]);
  };
  const sighted = (world: number): number => {
    for (const letter of serial) successor(world, letter);
    return world;
  };
  const witnesses = new Map([["root", sighted(0)]]);
  const witness = (key: string, world: number, letter: number): number => {
    if (!witnesses.has(key)) witnesses.set(key, sighted(successor(world, letter)));
    return witnesses.get(key) as number;
  };
  for (let round = 0; round < ROUNDS; round++) {
    const closure = new Closure(pairs.length + 1, pairs, round === 0 ? [] : instances, budget);
    const [one, other] = chains.map((chain, side) =>
      chain.reduce(
        (worlds, [every, letter], place) =>
          every
            ? closure.next(worlds, letter)
            : worlds.map((world) => witness(`${side} ${place} ${world}`, world, letter)),
        [0],
      ),
    );
    const ends = new Set(other);
    if (one.some((world) => ends.has(world))) return true;
  }
  return false;
}
