/**
 * Frame conditions, as data. The kernel, the closure and every calculus read this one table.
 *
 * A condition says: wherever each of its `paths` leads from x to y, so does the path that it `demands`. A
 * path is a word of steps by the condition's modalities i, j, k and l, where i⁻ is a step backward. A demand
 * of one step adds a pair. A demand of two asks for a world in between.
 */

import { frozen } from "./frozen.js";

/** A step is a *letter*: 2m goes forward by the modality m, and 2m + 1 backward. */
export type Word = readonly number[];

export interface FrameCondition {
  readonly name: string;
  readonly arity: number;
  /** Here a modality is a place in the condition's list of arguments. */
  readonly paths: readonly Word[];
  readonly demands: Word;
}

const PLACES = "ijkl";

function condition(name: string, paths: string[], demands: string): FrameCondition {
  const word = (text: string): Word =>
    (text.match(/\S+/g) ?? []).map((step) => 2 * PLACES.indexOf(step[0]) + step.length - 1);
  const words = [demands, ...paths].map(word);
  return { name, arity: (Math.max(...words.flat()) >> 1) + 1, paths: words.slice(1), demands: words[0] };
}

/** Where two have one name, the first is meant if the arguments do not tell. */
export const FRAME_CONDITIONS: readonly FrameCondition[] = frozen([
  condition("reflexive", [""], "i"),
  condition("symmetric", ["i⁻"], "j"),
  condition("transitive", ["i j"], "k"),
  condition("euclidean", ["i⁻ j"], "k"),
  condition("subsuming", ["i"], "j"),
  condition("subsuming", ["i", "j"], "k"),
  condition("reverse-transitive", ["j⁻ i⁻"], "k"),
  condition("transitive", ["i j k"], "l"),
  condition("serial", [""], "i i⁻"),
  condition("dense", ["i"], "j k"),
  condition("confluent", ["i⁻ j"], "k l⁻"),
]);

/** `transitive(i,j,k)` */
export function formOf({ name, arity }: FrameCondition): string {
  return `${name}(${[...PLACES.slice(0, arity)]})`;
}

/** A condition for particular modalities. Its words are in their letters. */
export interface Instance extends FrameCondition {
  readonly modalities: readonly number[];
}

export function instantiate(
  { name, arity, paths, demands }: FrameCondition,
  modalities: readonly number[],
): Instance {
  const spell = (word: Word): Word => word.map((letter) => 2 * modalities[letter >> 1] + (letter & 1));
  return { name, arity, modalities, paths: paths.map(spell), demands: spell(demands) };
}

export const asksForWorld = ({ demands }: FrameCondition): boolean => demands.length > 1;

/** Does it only add a pair for a path? */
export const isProduction = (condition: FrameCondition): boolean =>
  condition.paths.length === 1 && !asksForWorld(condition);

/** Does it say that every world has a successor? Then that is by the first letter of its demand. */
export const isSerial = ({ paths, demands }: FrameCondition): boolean =>
  paths[0].length === 0 && demands.length === 2 && demands[0] === (demands[1] ^ 1);

/** The same path, walked from its end. */
export const mirror = (word: Word): Word => word.map((letter) => letter ^ 1).reverse();
