/**
 * Frame conditions as a grammar. `transitive(i,j,k)` is the production k → i j, `euclidean(i,j,k)` is
 * k → i⁻ j, and so on, each with its mirror image for the converse. A box [k] reaches along the words of k.
 *
 * The grammar is cut into strong components, and each gets automata of its own, in which a letter of a lower
 * component is just a box. If all are exact, the logic is decided.
 */

import {
  asksForWorld,
  type Budget,
  conditionsIn,
  FormulaTable,
  Groups,
  type Instance,
  instancesFor,
  isSerial,
  type Logic,
  mirror,
  type Problem,
  subformulasOf,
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
  unfolding,
} from "./automaton.js";
import { isFrameAxiom } from "./axioms.js";

/** What a modality is by itself, whichever conditions make it so. */
export interface Traits {
  readonly serial: boolean;
  readonly reflexive: boolean;
  readonly transitive: boolean;
  readonly euclidean: boolean;
}

/** Is every condition a production, or seriality? */
export function isGrammatical(logic: Logic): boolean {
  return conditionsIn(logic).every(
    (each) => isSerial(each) || (each.paths.length === 1 && !asksForWorld(each)),
  );
}

/** Does every box have an exact automaton? */
export function isRegular(logic: Logic, budget: Budget): boolean {
  if (!isGrammatical(logic)) return false;
  const analysis = analysisOf(logic, budget);
  const modalities = [...analysis.names, ""].keys();
  return analysis.isExact(
    [...modalities].map((modality) => 2 * modality),
    budget,
  );
}

const analyses = new WeakMap<Logic, Analysis>();

function analysisOf(logic: Logic, budget: Budget): Analysis {
  if (!analyses.has(logic)) analyses.set(logic, new Analysis(logic, new FormulaTable(budget)));
  return analyses.get(logic) as Analysis;
}

/** What depends on the logic alone. Its modalities are those that it names, and one for all the others. */
class Analysis {
  readonly names: readonly string[];
  readonly instances: readonly Instance[];
  private readonly productions: Groups<Production>;
  private readonly automata = new Map<number, Automaton | undefined>();
  private readonly exactLetters = new Set<number>();
  private readonly knownTraits: Traits[] = [];

  /** The table is a new one, to number the modalities. */
  constructor(logic: Logic, table: FormulaTable) {
    for (const { modalities } of logic.specific) for (const name of modalities) table.modality(name);
    this.names = table.modalityNames;
    this.instances = instancesFor(logic, table, [this.names.length]);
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
    if (this.automata.has(letter)) return this.automata.get(letter);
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
    this.automata.set(letter, found);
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
    this.knownTraits[modality] ??= {
      serial: this.instances.some((instance) => isSerial(instance) && instance.demands[0] === letter),
      reflexive: covers([]),
      transitive: covers([letter, letter]),
      euclidean: covers([letter ^ 1, letter]),
    };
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

/** The grammar of a problem's logic, in the problem's own numbers for the modalities. */
export class Grammar {
  private readonly analysis: Analysis;
  private readonly named: readonly number[];
  private readonly used: readonly number[];

  constructor(
    problem: Problem,
    private readonly budget: Budget,
  ) {
    this.analysis = analysisOf(problem.logic, problem.table.budget);
    this.used = problem.table.modalitiesAmong(subformulasOf(problem));
    this.named = this.analysis.names.map((name) => problem.table.modality(name));
  }

  traits(modality: number): Traits {
    return this.analysis.traits(this.inward(2 * modality) >> 1, this.budget);
  }

  /** Those for which every world must be given a successor. */
  serialModalities(): number[] {
    const all = this.named.length === 0 ? this.used : [...new Set([...this.named, ...this.used])];
    return all.filter((modality) => {
      const { serial, reflexive } = this.traits(modality);
      return serial && !reflexive;
    });
  }

  /** Is each modality of the problem transitive? */
  isTransitive(): boolean {
    return this.used.every((modality) => this.traits(modality).transitive);
  }

  isExact(): boolean {
    return this.analysis.isExact(
      this.used.map((modality) => this.inward(2 * modality)),
      this.budget,
    );
  }

  /** Gives each letter its exact automaton, or else its unfolding. */
  automata(depth: number, generous: boolean): (letter: number) => Automaton {
    const { analysis, budget, named } = this;
    const known: Automaton[] = [];
    return (letter) => {
      if (known[letter]) return known[letter];
      const own = this.inward(letter);
      const automaton =
        analysis.exact(own, budget) ??
        unfolding(own, analysis.component(own, budget), depth, generous, budget);
      known[letter] = automaton;
      if (own === letter && named.length === 0) return automaton;
      const { states, moves } = automaton;
      const outward = (each: number): number =>
        each === SILENT ? each : 2 * (named[each >> 1] ?? letter >> 1) + (each & 1);
      known[letter] = {
        states: states.map((state) => state.map(({ every, letter }) => ({ every, letter: outward(letter) }))),
        moves: moves.map(({ from, letter, to, direct }) => ({ from, letter: outward(letter), to, direct })),
      };
      return known[letter];
    };
  }

  private inward(letter: number): number {
    this.budget.work(10 + this.named.length);
    const place = this.named.indexOf(letter >> 1);
    return 2 * (place < 0 ? this.named.length : place) + (letter & 1);
  }
}
