/**
 * Automata for what a box means: [k]A must put A at the end of every path that the conditions force into R_k.
 *
 * A state is a formula: a chain of boxes and diamonds around A, such as K5's ⟨k⟩[k]A. Each move is then a
 * frame axiom, and the kernel need know nothing of automata. State 0 is [k]A, and state 1 is A.
 */

import { type Budget, Groups, mirror, type Word } from "../../src/toolkit.js";

/** A box or a diamond, by a letter. */
export interface Link {
  readonly every: boolean;
  readonly letter: number;
}

/** Outermost first. */
export type State = readonly Link[];

export const boxes = (word: Word): State => word.map((letter) => ({ every: true, letter }));
const diamonds = (word: Word): State => word.map((letter) => ({ every: false, letter }));

export interface Move {
  readonly from: number;
  /** SILENT, or the letter that it reads. */
  readonly letter: number;
  readonly to: number;
  /** Whether it takes one edge. Otherwise the letter is of a lower component, and has an automaton itself. */
  readonly direct: boolean;
}

export interface Automaton {
  readonly states: readonly State[];
  readonly moves: readonly Move[];
}

export const SILENT = -1;
export const START = 0;
export const ACCEPT = 1;

/** The letter can stand for the word. */
export interface Production {
  readonly letter: number;
  readonly word: Word;
}

/** Letters that an automaton reads one edge at a time, and their productions. */
export interface Component {
  readonly letters: readonly number[];
  readonly productions: readonly Production[];
}

/** Is it a frame axiom that the one chain around A gives the other? */
export type Entails = (from: State, to: State) => boolean;

const alphabetOf = ({ letters, productions }: Component): number[] => [
  ...new Set([...letters, ...productions.flatMap(({ word }) => word)]),
];

/** The states that every automaton has. */
export const plainStates = (letter: number): State[] => [boxes([letter]), []];

/** Sets of states to try, made of the component's letters and of pieces of its productions. */
export function candidateStates(letter: number, { letters, productions }: Component): State[][] {
  const distinct = (words: Word[]): Word[] => [...new Map(words.map((word) => [`${word}`, word])).values()];
  const splits = productions.flatMap(({ word }) =>
    word.slice(1).map((_, at) => [word.slice(0, at + 1), word.slice(at + 1)]),
  );
  const singles = letters.map((each) => [each]);
  // What is still to be read, for recursion on the right; and what has been, for recursion on the left.
  const ahead = distinct([[letter], [], ...singles, ...splits.map(([, end]) => end)]).map(boxes);
  const behind = distinct([...singles, ...splits.map(([start]) => start)]).map((start) => [
    ...diamonds(mirror(start)),
    ...boxes([letter]),
  ]);
  // Having gone back into a euclidean cluster, and being on the way into one again.
  const clusters = singles.map((word) => [...diamonds(word), ...boxes(word)]);
  const approaches = singles.map((word, at) => [...boxes(word), ...clusters[at]]);
  const repeated = [...clusters, ...approaches].map((state) => [...state, ...boxes([letter])]);
  return [
    plainStates(letter),
    ahead,
    [...ahead, ...clusters],
    [...ahead, ...behind],
    [...ahead, ...clusters, ...approaches],
    [...ahead, ...repeated],
  ];
}

/**
 * An automaton for just the letter's paths, if these states have one. It takes every move that is a frame
 * axiom, so it accepts too little or just enough. Then it sheds what it can do without.
 */
export function exactAutomaton(
  states: readonly State[],
  component: Component,
  entails: Entails,
  budget: Budget,
): Automaton | undefined {
  let moves: Move[] = [];
  const reads = [SILENT, ...alphabetOf(component)];
  for (const [from, here] of states.entries()) {
    for (const [to, there] of from === ACCEPT ? [] : states.entries()) {
      for (const read of from === to ? reads.slice(1) : reads) {
        if (entails(here, read === SILENT ? there : [...boxes([read]), ...there]))
          moves.push({ from, letter: read, to, direct: component.letters.includes(read) });
      }
    }
  }
  const suffices = (some: readonly Move[]): boolean =>
    acceptsAll(some, states[START][0].letter, component, budget);
  if (!suffices(moves)) return undefined;
  const shed = (isSpare: (move: Move) => boolean): void => {
    const rest = moves.filter((move) => !isSpare(move));
    if (rest.length < moves.length && suffices(rest)) moves = rest;
  };
  for (let state = states.length - 1; state > ACCEPT; state--)
    shed(({ from, to }) => from === state || to === state);
  // A step backward costs most, and a silent move least.
  const cost = (move: Move): number => (move.letter === SILENT ? 0 : 1 + (move.letter & 1));
  shed(({ letter, to }) => letter !== SILENT && to === ACCEPT);
  for (const spare of moves.toSorted((a, b) => cost(b) - cost(a))) shed((move) => move === spare);
  return { states, moves };
}

/** Runs every word of the letter at once, over the sets of states that the moves can be in. */
function acceptsAll(moves: readonly Move[], letter: number, component: Component, budget: Budget): boolean {
  const byState = Groups.of(moves, ({ from }) => from);
  const after = (states: Iterable<number>, read: number): number[] =>
    [...states].flatMap((state) =>
      byState.get(state).flatMap((move) => (move.letter === read ? [move.to] : [])),
    );
  const sets: number[][] = [];
  const numbers = new Map<string, number>();
  const numberOf = (states: readonly number[]): number => {
    const closed = new Set(states);
    for (const state of closed) for (const next of after([state], SILENT)) closed.add(next);
    const sorted = [...closed].sort((a, b) => a - b);
    budget.work(50 * moves.length);
    if (!numbers.has(`${sorted}`)) numbers.set(`${sorted}`, sets.push(sorted) - 1);
    return numbers.get(`${sorted}`) as number;
  };

  // By set and letter: the sets that the letter's words lead to.
  const reach: Map<number, Set<number>>[] = [];
  numberOf([START]);
  const alphabet = alphabetOf(component);
  for (const set of sets)
    reach.push(new Map(alphabet.map((read) => [read, new Set([numberOf(after(set, read))])])));
  const from = (set: number, read: number): Set<number> => reach[set].get(read) as Set<number>;
  for (let grown = true; grown; ) {
    grown = false;
    for (const { letter: head, word } of component.productions) {
      for (const set of sets.keys()) {
        const ends = word.reduce(
          (here, read) => [...new Set(here.flatMap((each) => [...from(each, read)]))],
          [set],
        );
        const known = from(set, head);
        budget.work(50 * sets.length);
        for (const end of ends) grown = known.size < known.add(end).size || grown;
      }
    }
  }
  return [...from(0, letter)].every((set) => sets[set].includes(ACCEPT));
}

/** At the end of a state's word: any word. */
const ANYTHING = -2;

/**
 * The leftmost derivations from the letter whose rest is never longer than `depth`. They give too few paths,
 * so what is proved with them is valid. If `generous`, a rest that is too long ends in any word at all. That
 * gives too many, so what is refuted is invalid; its states are then no formulas, and it proves nothing.
 */
export function unfolding(
  letter: number,
  component: Component,
  depth: number,
  generous: boolean,
  budget: Budget,
): Automaton {
  const words: Word[] = [[letter], []];
  const numbers = new Map(words.map((word, state) => [`${word}`, state]));
  const moves: Move[] = [];
  const move = (from: number, read: number, given: Word): void => {
    const known = given.filter((each) => each !== ANYTHING).length;
    if (known > depth && !generous) return;
    const word = known > depth ? [...given.slice(0, depth), ANYTHING] : given;
    budget.work(200);
    budget.claim(200);
    if (!numbers.has(`${word}`)) numbers.set(`${word}`, words.push(word) - 1);
    moves.push({
      from,
      letter: read,
      to: numbers.get(`${word}`) as number,
      direct: component.letters.includes(read),
    });
  };
  for (const [state, [first, ...rest]] of words.entries()) {
    if (first === undefined) continue;
    move(state, first === ANYTHING ? SILENT : first, rest);
    for (const read of first === ANYTHING ? alphabetOf(component) : []) move(state, read, [ANYTHING]);
    for (const { letter: head, word } of component.productions)
      if (head === first) move(state, SILENT, [...word, ...rest]);
  }
  return {
    states: words.map((word) => boxes(word.filter((each) => each !== ANYTHING))),
    moves,
  };
}
