/** The names of premises and axioms for a person: on one line, short, and never two alike. */

import type { Role } from "../core/evidence.js";
import { type Asked, nounOf } from "../core/explanation.js";
import type { Names } from "../core/labels.js";
import { isBare, onDemand, quoted } from "../core/names.js";

const LONGEST = 60;

const unfit = onDemand(String.raw`[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]`, "gu");

/** A terminal would obey a control character. Unicode has a picture of each in ASCII. */
export const pictured = (control: string): string =>
  String.fromCharCode(control < " " ? 0x2400 + control.charCodeAt(0) : 0xfffd);

export const legible = (name: string): string =>
  (name.length > LONGEST ? `${name.slice(0, LONGEST - 1)}…` : name).replace(unfit(), pictured);

/** In quotes unless it is a word, which may end in primes. A number would be taken for a place. */
export const nameText = (name: string): string =>
  isBare(name.replace(/'+$/, "")) && !/^\d+$/.test(name) ? name : quoted(name);

/** As in `keys`, or `3` for one with no name, or `3 (keys)` if the name as it is shown could be another's. */
export function tagOf(names: Names | undefined, role: Role, place: number): string {
  const [all = [], number] = [names?.[role], `${place + 1}`];
  const name = all[place];
  if (name === undefined) return number;
  const shown = legible(name);
  const isClear = shown === name && all.indexOf(name) === all.lastIndexOf(name);
  return isClear ? nameText(shown) : `${number} (${nameText(shown)})`;
}

/** As in `axiom keys` or `premise 2`. */
export const labelOf = (problem: Asked, role: Role, place: number): string =>
  `${nounOf(role, problem)} ${tagOf(problem.names, role, place)}`;
