/** A sum of constructive systems, such as `IS4(a) + PLL(b)` or `CK + subsuming(a,b)`. */

import { InputError } from "../../core/errors.js";
import type { FrameCondition } from "../../core/frames.js";
import {
  CONSTRUCTIVE_MODAL,
  hasTerms,
  type Logic,
  logicOf,
  plainCondition,
  type System,
} from "../../core/logics.js";

/** A system or a condition of a sum. */
export interface Term {
  /** As it is written in the name of the logic. */
  readonly name: string;
  readonly modalities: readonly string[];
  readonly system?: Logic;
  /** The frame conditions that it stands for, and whether each modality meets them `alone`. */
  readonly parts: readonly FrameCondition[];
  readonly alone: boolean;
}

/** A modality for which two systems hold has the stronger. */
const stronger = (one: Logic, other: Logic = one): Logic =>
  CONSTRUCTIVE_MODAL.indexOf(one) > CONSTRUCTIVE_MODAL.indexOf(other) ? one : other;

export function constructiveSum(name: string, terms: readonly Term[]): Logic {
  let [unnamed] = CONSTRUCTIVE_MODAL;
  const named = new Map<string, Logic>();
  const specific: Logic["specific"][number][] = [];
  for (const { name: written, modalities, system, parts, alone } of terms) {
    if (system && !system.constructive) {
      const first = terms.find((term) => term.system?.constructive)?.name;
      throw new InputError(
        `${written} is classical and ${first} is constructive; a sum cannot have both kinds`,
      );
    }
    if (!system && parts[0] !== plainCondition("subsuming"))
      throw new InputError(
        `${written} cannot join a constructive sum, whose only condition is subsuming(i,j)`,
      );
    if (!system && !alone) specific.push({ condition: parts[0], modalities });
    if (system && modalities.length === 0) unnamed = stronger(system, unnamed);
    if (system) for (const modality of modalities) named.set(modality, stronger(system, named.get(modality)));
  }
  const logicFor = (modality: string): Logic => stronger(unnamed, named.get(modality));
  for (const { modalities } of specific) {
    const [one, other] = modalities.map((modality) => logicFor(modality).name);
    if (one !== other)
      throw new InputError(
        `subsuming(${modalities}) needs one system for both, but ${modalities[0]} is ${one} and ${modalities[1]} is ${other}`,
      );
  }
  const own = [...named.keys()].map(logicFor);
  return logicOf({
    ...CONSTRUCTIVE_MODAL[0],
    name,
    summary: "constructive multimodal logic",
    system: unnamed.system,
    systems: Object.fromEntries(
      [...named.keys()].map((modality, at) => [modality, own[at].system as System]),
    ),
    proofs: hasTerms(unnamed) || own.some(hasTerms) ? ["lemmas", "terms"] : ["lemmas"],
    specific,
  });
}
