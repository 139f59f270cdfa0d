/** Worlds and modalities, as a sentence or a table names them. */

import { listed } from "../amounts.js";
import { operatorText } from "../formula.js";

/** So many worlds in a row are given by their ends. */
const SHORTEST_RUN = 5;
const LONGEST_NAME = 100;

/** "w0", "w2 to w9". Pre: they ascend. */
export function runsOf(worlds: readonly number[]): string[] {
  const runs: string[] = [];
  for (let first = 0, end = 1; first < worlds.length; first = end++) {
    while (worlds[end] === worlds[end - 1] + 1) end++;
    const names = worlds.slice(first, end).map((world) => `w${world}`);
    runs.push(...(names.length < SHORTEST_RUN ? names : [`${names[0]} to ${names.at(-1)}`]));
  }
  return runs;
}

/** "a, b and c", or the first few and how many more there are. */
export function inWords(items: readonly string[], joint: "and" | "or" = "and"): string {
  const all = listed(items);
  const last = `, ${items.at(-1)}`;
  return all.endsWith(last) ? `${all.slice(0, -last.length)} ${joint} ${items.at(-1)}` : all;
}

/** A user's name, cut short if it is long. */
export function shortened(name: string): string {
  const characters = [...name.slice(0, 2 * LONGEST_NAME + 1)];
  return characters.length > LONGEST_NAME ? `${characters.slice(0, LONGEST_NAME).join("")}…` : name;
}

/** A modality goes by its box. */
export const boxText = (modality: string): string => shortened(operatorText(modality, "[]"));
