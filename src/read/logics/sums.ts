/** Finds a logic by its name, which may be a sum such as `S5(a) + KD45(b) + subsuming(b,a)`. */

import type { Budget } from "../../core/budget.js";
import { InputError } from "../../core/errors.js";
import { describe } from "../../core/formula.js";
import { FRAME_CONDITIONS, formOf } from "../../core/frames.js";
import {
  BASIC_MODAL,
  CONSTRUCTIVE_MODAL,
  isBasicModal,
  LOGICS,
  type Logic,
  logicOf,
  plainCondition,
} from "../../core/logics.js";
import { NAME_PATTERN, pileOfAccents, TOO_MANY_ACCENTS } from "../../core/names.js";
import { didYouMistype } from "../text/spelling.js";
import { constructiveSum, type Term } from "./constructive.js";
import { lackingLogic } from "./lacking.js";

const BY_NAME = new Map(
  LOGICS.flatMap((logic) => [logic.name, ...logic.aliases].map((name) => [name.toUpperCase(), logic])),
);

const MODALITY = String.raw`${NAME_PATTERN}|'(?:[^'\\\n\r]|\\.)+'`;
/** Compiled only for a sum, since Unicode classes take milliseconds of the command's start. */
const TERM = String.raw`\s*([\p{L}\p{N}_.-]+)\s*(?:\(\s*(?:((?:${MODALITY})(?:\s*,\s*(?:${MODALITY}))*)\s*)?\)\s*)?(\+|$)`;
const LONGEST_NAME = 1_000_000;
const CONDITION_BYTES = 200;
const EXAMPLE = "S5(a) + KD45(b) + subsuming(b,a)";

/** The latest sums. A calculus may keep what it has worked out about a logic for as long as the logic lives. */
const recent = new Map<string, Logic>();
const MOST_RECENT = 32;

/** Names of systems and conditions ignore letter case. Names of modalities do not. */
export function findLogic(name: string, budget?: Budget): Logic {
  if (typeof name !== "string" || name.trim() === "") {
    const fault =
      name === undefined || name === "" ? "no logic is given" : `there is no logic ${describe(name)}`;
    throw new InputError(`${fault}; expected a name such as IPC, IS4, K or ${EXAMPLE}`);
  }
  if (name.length > LONGEST_NAME)
    throw new InputError("the name of the logic is over the limit of 1 million characters");
  let logic = BY_NAME.get(name) ?? recent.get(name) ?? BY_NAME.get(withoutNoun(name).toUpperCase());
  if (!logic) {
    if (pileOfAccents(name) >= 0) throw new InputError(`${TOO_MANY_ACCENTS} in the name of the logic`);
    refuseLacking(withoutNoun(name));
    logic = readSum(name.normalize("NFC").replace(/\u2018([^'\u2018\u2019]+)\u2019/g, "'$1'"), budget);
    const characters = [...recent.keys()].reduce((sum, known) => sum + known.length, name.length);
    if (recent.size === MOST_RECENT || characters > LONGEST_NAME) recent.clear();
    recent.set(name, logic);
  }
  return logic;
}

/** Is this word the name of a logic, whether or not stoup has it? */
export const namesLogic = (word: string): boolean =>
  BY_NAME.has(word.toUpperCase()) || lackingLogic(word) !== undefined;

/** "classical propositional logic" is "classical". */
const withoutNoun = (name: string): string => name.trim().replace(/\b( propositional)? logic$/i, "");

function refuseLacking(name: string): void {
  const why = lackingLogic(name);
  if (why) throw new InputError(why);
}

function readSum(text: string, budget?: Budget): Logic {
  const terms: Term[] = [];
  const term = new RegExp(TERM, "uy");
  const modality = new RegExp(MODALITY, "gu");
  for (let at = 0, more = true; more; ) {
    const match = term.exec(text);
    if (!match) {
      const found = text.slice(at).trim() === "" ? "nothing" : describe(text.slice(at).trim());
      throw new InputError(
        `expected a logic in the form ${EXAMPLE}, found ${found}${at > 0 ? ' after "+"' : ""}`,
      );
    }
    at = term.lastIndex;
    more = match[3] === "+";
    const written = match[2]?.match(modality) ?? [];
    const modalities = written.map((each) => each.replace(/^'|'$/g, "").replace(/\\(['\\])/g, "$1"));
    const { name, system, parts, alone } = readTerm(match[1], modalities.length);
    budget?.expect(CONDITION_BYTES * (1 + parts.length) * modalities.length);
    terms.push({ name: written.length > 0 ? `${name}(${written})` : name, modalities, system, parts, alone });
  }
  const name = terms.map((each) => each.name).join(" + ");
  return terms.some(({ system }) => system?.constructive)
    ? constructiveSum(name, terms)
    : classicalSum(name, terms);
}

function classicalSum(name: string, terms: readonly Term[]): Logic {
  const conditions = new Set<string>();
  const specific: Logic["specific"][number][] = [];
  for (const { modalities, parts, alone } of terms) {
    for (const condition of parts) {
      if (modalities.length === 0) conditions.add(condition.name);
      else if (!alone) specific.push({ condition, modalities });
      else
        for (const one of modalities)
          specific.push({ condition, modalities: Array(condition.arity).fill(one) });
    }
  }
  const summary = "classical multimodal logic";
  return logicOf({ ...BASIC_MODAL, name, summary, conditions: [...conditions], specific });
}

function readTerm(word: string, count: number): Omit<Term, "modalities"> {
  const system = BY_NAME.get(word.toUpperCase());
  if (system && (isBasicModal(system) || CONSTRUCTIVE_MODAL.includes(system)))
    return { name: system.name, system, parts: system.conditions.map(plainCondition), alone: true };
  if (system)
    throw new InputError(
      `${system.name} stands alone: only the logics of the cube, and CK, CT, IS4 and PLL, take modalities or join a sum`,
    );
  const name = word.toLowerCase().replace("_", "-");
  const forms = FRAME_CONDITIONS.filter((condition) => condition.name === name);
  if (forms.length === 0) {
    refuseLacking(word);
    const words = LOGICS.flatMap(({ aliases }) => aliases.filter((alias) => alias.length > 4));
    const near = didYouMistype(word, [...[...LOGICS, ...FRAME_CONDITIONS].map(({ name }) => name), ...words]);
    const meant = FRAME_CONDITIONS.filter((condition) => near.endsWith(` ${condition.name}?`)).map(formOf);
    const help = meant.length > 0 ? `; did you mean ${meant.join(" or ")}?` : near;
    throw new InputError(
      `there is no logic ${describe(word)}${help || `; expected a name such as IPC, IS4, K or ${EXAMPLE}`}`,
    );
  }
  const form = count <= 1 ? forms[0] : forms.find(({ arity }) => arity === count);
  if (form) return { name, parts: [form], alone: count <= 1 };
  const right = [...new Set([`${name}(i)`, ...forms.map(formOf)])].join(" or ");
  throw new InputError(`${name} does not take ${count} modalities; expected ${right}`);
}
