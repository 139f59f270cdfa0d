/**
 * What depends on one part of a logic alone: its productions, the automaton of each letter, and each modality's traits.
 * Parts that differ only in their names share one analysis, so a sum of many like agents is analysed once.
 */

import {
  type Budget,
  FormulaTable,
  FRAME_CONDITIONS,
  Groups,
  type Instance,
  instancesFor,
  isSerial,
  type Logic,
  mirror,
  type Word,
} from "../../src/toolkit.js";
import {
  type Automaton,
  boxes,
  type Component,
  candidateStates,
  type Entails,
  exactAutomaton,
  type Production,
  plainStates,
  SILENT,
} from "./automaton.js";
import { isFrameAxiom } from "./axioms.js";

/** What a modality is by itself, whichever conditions make it so. */
export interface Traits {
  readonly serial: boolean;
  readonly reflexive: boolean;
  readonly transitive: boolean;
  readonly euclidean: boolean;
  /** Whether it is reflexive only because it is serial. Closing a model does not add its loops. */
  readonly needsLoops: boolean;
}

/** A part's analysis, and the names of its modalities in the order of their numbers there. */
export interface Analysed {
  readonly analysis: Analysis;
  readonly names: readonly string[];
}

const byPart = new WeakMap<Logic, Analysed>();
/** By whole logic and the shape of a part. */
const byShape = new WeakMap<Logic, Map<string, Analysis>>();

export function analyse(part: Logic, whole: Logic, budget: Budget): Analysed {
  return (
    byPart.get(part) ??
    budget.once(() => {
      const table = new FormulaTable(budget);
      const shape = part.specific
        .map(
          ({ condition, modalities }) =>
            `${FRAME_CONDITIONS.indexOf(condition)}:${modalities.map((name) => table.modality(name))}`,
        )
        .join(" ");
      const shapes = byShape.get(whole) ?? new Map<string, Analysis>();
      const analysis = shapes.get(shape) ?? new Analysis(part, table);
      byShape.set(whole, shapes.set(shape, analysis));
      const analysed = { analysis, names: table.modalityNames };
      byPart.set(part, analysed);
      return analysed;
    })
  );
}

/** Its modalities are those that the part names, or else one that stands for each that the logic does not name. */
export class Analysis {
  private readonly instances: readonly Instance[];
  private readonly looping: readonly number[];
  private readonly productions: Groups<Production>;
  private readonly automata = new Map<number, Automaton | undefined>();
  private readonly exactLetters = new Set<number>();
  private readonly knownTraits: Traits[] = [];

  /** The table numbers the part's modalities. */
  constructor(part: Logic, table: FormulaTable) {
    const stated = instancesFor(part, table, [0]);
    // A world that has a successor, and sees all who see that one, sees itself.
    this.looping = stated
      .filter(
        (each) =>
          isSerial(each) && isFrameAxiom(stated, boxes([each.demands[0]]), boxes(each.demands), table.budget),
      )
      .map(({ modalities }) => modalities[0])
      .filter((modality) => !isFrameAxiom(stated, boxes([2 * modality]), [], table.budget));
    this.instances = stated.concat(
      this.looping.map((modality) => ({
        name: "reflexive",
        arity: 1,
        modalities: [modality],
        paths: [[]],
        demands: [2 * modality],
      })),
    );
    const rewriting = this.instances.filter((instance) => !isSerial(instance));
    const productions = rewriting.flatMap(({ paths: [word], demands: [letter] }) => {
      table.budget.work(100);
      return [
        { letter, word },
        { letter: letter ^ 1, word: mirror(word) },
      ];
    });
    this.productions = Groups.of(productions, ({ letter }) => letter);
  }

  exact(letter: number, budget: Budget): Automaton | undefined {
    if (!this.automata.has(letter))
      this.automata.set(
        letter,
        budget.once(() => this.find(letter, budget)),
      );
    return this.automata.get(letter);
  }

  private find(letter: number, budget: Budget): Automaton | undefined {
    const entails: Entails = (from, to) => isFrameAxiom(this.instances, from, to, budget);
    // Where one loop does for all the letters below, it spares their boxes.
    let found = exactAutomaton(
      plainStates(letter),
      this.restrict([...this.below(letter, budget)]),
      entails,
      budget,
    );
    if (!found) {
      const component = this.component(letter, budget);
      for (const states of candidateStates(letter, component))
        found ??= exactAutomaton(states, component, entails, budget);
    }
    return found;
  }

  /** Are the automata of these letters exact, and those of the boxes inside them? */
  isExact(letters: readonly number[], budget: Budget): boolean {
    if (letters.every((letter) => this.exactLetters.has(letter))) return true;
    const all = new Set(letters);
    for (const letter of all) {
      const automaton = this.exact(letter, budget);
      if (!automaton) return false;
      for (const move of automaton.moves) if (move.letter !== SILENT && !move.direct) all.add(move.letter);
    }
    for (const letter of all) this.exactLetters.add(letter);
    return true;
  }

  traits(modality: number, budget: Budget): Traits {
    const letter = 2 * modality;
    const covers = (path: Word): boolean =>
      isFrameAxiom(this.instances, boxes([letter]), boxes(path), budget);
    this.knownTraits[modality] ??= budget.once(() => ({
      serial: this.instances.some((instance) => isSerial(instance) && instance.demands[0] === letter),
      reflexive: covers([]),
      transitive: covers([letter, letter]),
      euclidean: covers([letter ^ 1, letter]),
      needsLoops: this.looping.includes(modality),
    }));
    return this.knownTraits[modality];
  }

  component(letter: number, budget: Budget): Component {
    return this.restrict(
      [...this.below(letter, budget)].filter((other) => this.below(other, budget).has(letter)),
    );
  }

  private restrict(letters: readonly number[]): Component {
    return { letters, productions: letters.flatMap((letter) => this.productions.get(letter)) };
  }

  /** The letter, and those in its words. */
  private below(letter: number, budget: Budget): Set<number> {
    const found = new Set([letter]);
    for (const head of found) {
      budget.work(20 + 20 * this.productions.get(head).length);
      for (const { word } of this.productions.get(head)) for (const each of word) found.add(each);
    }
    return found;
  }
}
