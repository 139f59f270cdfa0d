/** A brute-force search for countermodels: every small frame and a sample of larger ones, each under all valuations. */

import { findLogic } from "../../src/read/logics/sums.js";
import { Random } from "./random.js";
import { type Frame, frameOf, type Question, refuting, type Skeleton, type Valuations } from "./semantics.js";

export const TWO_ATOMS = ["p", "q"];

const MOST_WORLDS = 4;
/** The frames of a size are all tried if they have no more pairs than this to choose from. */
const MOST_CHOICES = 10;
const SAMPLE = 200;

const upTo = (count: number) => [...Array(count).keys()];

/** The valuation v makes the ith atom true at the world w if it has the bit `i * size + w`. */
function valuationsOf(size: number, isMinimal: boolean): Valuations {
  const names = isMinimal ? [...TWO_ATOMS, undefined] : TWO_ATOMS;
  const all = upTo(2 ** (names.length * size));
  const having = (bit: number) => BigInt(`0b${all.map((v) => (v >> bit) & 1).join("")}`);
  const truths = names.map((_, i) => upTo(size).map((world) => having(i * size + world)));
  const nowhere = upTo(size).map(() => 0n);
  return (name) => truths[names.indexOf(name as string)] ?? nowhere;
}

function isConnected(size: number, pairs: number[][]): boolean {
  const found = new Set([0]);
  for (const world of found)
    for (const pair of pairs) if (pair.includes(world)) for (const end of pair) found.add(end);
  return found.size === size;
}

function* skeletons(size: number, agents: string[], hasOrder: boolean): Generator<Skeleton> {
  const random = new Random(size);
  const pairs = upTo(size).flatMap((x) => upTo(size).map((y) => [x, y]));
  const choices = [
    ...pairs.flatMap((pair) => agents.map((agent) => ({ agent, pair }))),
    ...pairs.flatMap((pair) => (hasOrder && pair[0] !== pair[1] ? { agent: undefined, pair } : [])),
  ];
  const isWhole = choices.length <= MOST_CHOICES;
  for (const number of upTo(isWhole ? 2 ** choices.length : SAMPLE)) {
    const chosen = choices.filter((_, at) =>
      isWhole ? (number >> at) & 1 : random.below(choices.length) <= size,
    );
    const of = (name?: string) => chosen.flatMap(({ agent, pair }) => (agent === name ? [pair] : []));
    if (!isConnected(size, [undefined, ...agents].flatMap(of))) continue;
    const skeleton = {
      size,
      order: of(),
      access: Object.fromEntries(agents.map((each) => [each, of(each)])),
    };
    yield skeleton;
    if (hasOrder && size > 1) yield { ...skeleton, fallible: [size - 1] };
  }
}

/** Gives the worlds of the smallest countermodel that it finds for a question about the two atoms and these agents. */
export function searchIn(logic: string, agents: string[]): (question: Question) => number | undefined {
  const { name, constructive } = findLogic(logic);
  const models = new Map<string, [Frame, Valuations]>();
  for (let size = 1; size <= MOST_WORLDS; size++) {
    const valuations = valuationsOf(size, name === "MPC");
    for (const skeleton of skeletons(size, agents, constructive)) {
      const frame = frameOf(logic, skeleton, agents);
      if (frame) models.set(JSON.stringify(frame), [frame, valuations]);
    }
  }
  const all = [...models.values()];
  return (question) =>
    all.find(([frame, valuations]) => refuting(frame, valuations, TWO_ATOMS, question) !== 0n)?.[0].later
      .length;
}
