/**
 * Frame conditions as a grammar. `transitive(i,j,k)` is the production k → i j, `euclidean(i,j,k)` is
 * k → i⁻ j, and so on, each with its mirror image for the converse. A box [k] reaches along the words of k.
 *
 * The grammar is cut into strong components, and each gets automata of its own, in which a letter of a lower
 * component is just a box. If all are exact, the logic is decided.
 */

import {
  type Budget,
  conditionsIn,
  type FrameCondition,
  isCompound,
  isGroup,
  isProduction,
  isSerial,
  type Logic,
  type Problem,
  partOf,
  plainCondition,
  subformulasOf,
} from "../../src/toolkit.js";
import { type Analysis, analyse, type Traits } from "./analysis.js";
import { type Automaton, SILENT, unfolding } from "./automaton.js";

const fits = (condition: FrameCondition): boolean => isSerial(condition) || isProduction(condition);

const grammatical = new WeakMap<Logic, boolean>();

/** Is every condition a production, or seriality? */
export function isGrammatical(logic: Logic): boolean {
  if (!grammatical.has(logic)) grammatical.set(logic, conditionsIn(logic).every(fits));
  return grammatical.get(logic) as boolean;
}

/** The logic without the other conditions. */
export const grammaticalPart = (logic: Logic): Logic => ({
  ...logic,
  conditions: logic.conditions.filter((name) => fits(plainCondition(name))),
  specific: logic.specific.filter(({ condition }) => fits(condition)),
});

/** Does every box have an exact automaton? */
export function isRegular(logic: Logic, budget: Budget): boolean {
  if (logic.constructive) return true;
  if (!isGrammatical(logic)) return false;
  const parts = new Set([...namesOf(logic), UNNAMED].map((name) => partOf(logic, name, budget)));
  return [...parts].every((part) => {
    const { analysis, names } = analyse(part, logic, budget);
    return analysis.isExact(names.length > 0 ? names.map((_, modality) => 2 * modality) : [0], budget);
  });
}

/** No modality has this name. */
const UNNAMED = "\n";

function namesOf({ specific }: Logic): string[] {
  const names: string[] = [];
  for (const { modalities } of specific) for (const name of modalities) names.push(name);
  return names;
}

/** A group's closure is taken for a modality like any in K. */
const NO_TRAITS: Traits = {
  serial: false,
  reflexive: false,
  transitive: false,
  euclidean: false,
  needsLoops: false,
};

const NO_LETTERS = new Set<number>();

/** Where a modality of the problem is analysed: its number there, and the problem's number for each modality there. */
interface Place {
  readonly analysis: Analysis;
  readonly inward: number;
  readonly outward: readonly number[];
}

/** The grammar of a problem's logic, in the problem's own numbers for the modalities. */
export class Grammar {
  /** The agents of the problem, and the letters of its converses. */
  private readonly used: readonly number[];
  readonly converses: ReadonlySet<number> = NO_LETTERS;
  /** By modality. */
  private readonly places: (Place | undefined)[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
  ) {
    const { table } = problem;
    const formulas = subformulasOf(problem);
    this.used = table.agentsAmong(formulas);
    if (!table.modalityNames.some(isCompound)) return;
    const letters = table.modalitiesAmong(formulas).flatMap((each) => table.lettersOf(each));
    this.converses = new Set(letters.filter((letter) => letter & 1));
  }

  traits(modality: number): Traits {
    const { table } = this.problem;
    const name = table.modalityNames[modality];
    if (isGroup(name)) return NO_TRAITS;
    if (isCompound(name)) {
      const { reflexive, transitive } = this.traits(table.letterOf(modality) >> 1);
      return { ...NO_TRAITS, reflexive, transitive };
    }
    const { analysis, inward } = this.placeOf(modality);
    return analysis.traits(inward, this.budget);
  }

  /** The modalities of the problem and of the logic whose traits pass the test. */
  modalities(test: (traits: Traits) => boolean): number[] {
    const { table, logic } = this.problem;
    const all =
      logic.specific.length === 0
        ? this.used
        : [...new Set([...namesOf(logic).map((name) => table.modality(name)), ...this.used])];
    return all.filter((modality) => test(this.traits(modality)));
  }

  /** Is each modality of the problem transitive? */
  isTransitive(): boolean {
    return this.used.every((modality) => this.traits(modality).transitive);
  }

  isExact(): boolean {
    return this.used.every((modality) => {
      const { analysis, inward } = this.placeOf(modality);
      const letters = this.converses.has(2 * modality + 1) ? [2 * inward, 2 * inward + 1] : [2 * inward];
      return analysis.isExact(letters, this.budget);
    });
  }

  /** Gives each letter its exact automaton, or else its unfolding. */
  automata(depth: number, generous: boolean): (letter: number) => Automaton {
    const { budget } = this;
    const known: Automaton[] = [];
    return (letter) => {
      if (known[letter]) return known[letter];
      const { analysis, inward, outward } = this.placeOf(letter >> 1);
      const own = 2 * inward + (letter & 1);
      const automaton =
        analysis.exact(own, budget) ??
        unfolding(own, analysis.component(own, budget), depth, generous, budget);
      known[letter] = automaton;
      if (own === letter && outward.length === 1) return automaton;
      const { states, moves } = automaton;
      const renamed = (each: number): number =>
        each === SILENT ? each : 2 * outward[each >> 1] + (each & 1);
      known[letter] = {
        states: states.map((state) => state.map(({ every, letter }) => ({ every, letter: renamed(letter) }))),
        moves: moves.map(({ from, letter, to, direct }) => ({ from, letter: renamed(letter), to, direct })),
      };
      return known[letter];
    };
  }

  private placeOf(modality: number): Place {
    const { places, budget } = this;
    if (modality >= places.length || places[modality] === undefined) {
      const { table, logic } = this.problem;
      const { analysis, names } = analyse(
        partOf(logic, table.modalityNames[modality], budget),
        logic,
        budget,
      );
      const outward = names.length > 0 ? names.map((name) => table.modality(name)) : [modality];
      while (places.length < table.modalityNames.length) places.push(undefined);
      for (let inward = 0; inward < outward.length; inward++)
        places[outward[inward]] = { analysis, inward, outward };
      budget.work(20 * outward.length);
    }
    return places[modality] as Place;
  }
}
