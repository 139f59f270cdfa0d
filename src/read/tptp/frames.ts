/** The frames that a logic statement asks for, and the name that `findLogic` takes for them. */

import { describe } from "../../core/formula.js";
import { LETTERS } from "../../core/logics.js";
import { agentOf, membersOf, PLAIN_MODALITY } from "../../core/modalities.js";
import type { Entry } from "../entry.js";
import { findLogic } from "../logics/sums.js";
import { systemOf, termOf } from "../logics/systems.js";
import type { Condition } from "./schemes.js";

/** The axioms of one modality: any of D, T, B, 4 and 5, the names of conditions, and those of logics for their axioms. */
export type System = Set<string>;

export interface Frames {
  /** For the modalities that are not in `specific`. */
  general?: System;
  readonly specific: Map<string, System>;
  /** From axiom schemes. One with the modality `EACH` holds for every modality. */
  readonly conditions: Condition[];
  /** Keys that are bare words. Each could be a type, unless the problem has it as an index. */
  readonly bareKeys: string[];
  /** Whether a relation is universal, which is S5 only if there is no other relation. */
  universal: boolean;
}

/** No modality has this name. */
export const EACH = "";

export const noFrames = (): Frames => ({
  specific: new Map(),
  conditions: [],
  bareKeys: [],
  universal: false,
});

export const axiomsOf = (system: string): string[] =>
  Object.keys(LETTERS).filter((letter) => findLogic(system).conditions.includes(LETTERS[letter]));

const termsOf = (system: System): string[] => [
  systemOf(system),
  ...[...system].filter((axiom) => axiom.length > 1),
];

/** The logics beyond the cube: the axioms that make each, and the others that follow from those. */
const EXTENSIONS = [
  ["GL", "GL", "4"],
  ["Grz", "Grz", "D T 4 dense"],
  ["S4.2", "T 4 confluent", "D dense"],
  ["S4.3", "T 4 S4.3", "D dense confluent K4.3"],
  ["S4.3", "T 4 K4.3", "D dense confluent"],
  ["K4.3", "4 K4.3", ""],
].map(([name, needs, follow]) => ({ name, needs: needs.split(" "), has: `${needs} ${follow}`.split(" ") }));

const ALONE =
  "stoup has GL, Grz, S4.3 and K4.3 only for one modality with no index, and with no further axiom";

/** `used` gives the problem's modalities. */
export function logicFor(
  frames: Frames,
  used: () => ReadonlySet<string>,
  refusal: (detail: string) => Error,
): Pick<Entry, "logic" | "sum"> {
  const { general, specific, conditions, universal } = frames;
  const axioms = [general ?? [], ...specific.values()].flatMap((system) => [...system]);
  const hasSum = !EXTENSIONS.some(({ name }) => axioms.includes(name));
  const isPlain = (modalities: Iterable<string>): boolean =>
    [...modalities].every((each) => each === PLAIN_MODALITY);
  const system = specific.get(PLAIN_MODALITY) ?? general ?? new Set();
  const extension =
    conditions.length === 0 && !universal && isPlain(specific.keys())
      ? EXTENSIONS.find(
          ({ needs, has }) =>
            needs.every((axiom) => system.has(axiom)) && [...system].every((axiom) => has.includes(axiom)),
        )
      : undefined;
  if (!hasSum && !extension) throw refusal(ALONE);
  if (!hasSum) return { logic: extension?.name };
  const agents = (): Set<string> => new Set([...used()].flatMap(membersOf).map(agentOf));
  const sum = sumOf(frames, agents, refusal);
  return extension && isPlain(used()) ? { logic: extension.name, sum } : { logic: sum };
}

/** A general system does not bind the modalities that have their own. */
function sumOf(
  { general, specific, conditions, bareKeys, universal }: Frames,
  used: () => ReadonlySet<string>,
  refusal: (detail: string) => Error,
): string {
  if (general && specific.size === 0 && conditions.length === 0 && !universal)
    return termsOf(general).join(" + ");
  const bridged = conditions.flatMap(({ modalities }) => modalities).filter((modality) => modality !== EACH);
  const modalities = new Set([...used(), ...bridged]);
  const stray = bareKeys.find((key) => !modalities.has(key));
  if (stray !== undefined)
    throw refusal(`this logic gives a system to ${describe(stray)}, which is no index of the problem`);
  const all = new Set([...specific.keys(), ...modalities]);
  if (universal && all.size > 1) throw refusal("stoup has $modal_system_S5U for a single modality only");

  const terms = specific.size === 0 ? termsOf(general ?? new Set()) : [];
  for (const modality of specific.size === 0 ? [] : all) {
    const system = specific.get(modality) ?? general;
    if (!system) throw refusal(`this logic gives no system for the modality ${describe(modality)}`);
    if (system.size > 0 || specific.has(modality))
      terms.push(...termsOf(system).map((term) => termOf(term, [modality])));
  }
  for (const { name, modalities } of conditions) {
    for (const each of modalities.includes(EACH) ? all : [EACH])
      terms.push(
        termOf(
          name,
          modalities.map((modality) => modality || each),
        ),
      );
  }
  return [...new Set(terms)].join(" + ");
}
