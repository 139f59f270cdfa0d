/**
 * The closed relations of linked modalities, without listing them. A condition of one path is a production, such as
 * k → i j, and R_k relates the ends of each walk along the model's pairs that spells a word of k. An automaton for those
 * words finds where a diamond holds in linear time. Its states are sets of claims about the walk so far:
 *
 *   done(j): it is in R_j          todo(j): if the rest is in R_j, the whole is in R_k
 *
 * Each move holds in the closure of two steps alone, and so in every frame: the automaton accepts nothing outside R_k.
 * It is used only if it is then seen to accept every word of k.
 */

import type { Budget } from "../../core/budget.js";
import type { Pair } from "../../core/evidence.js";
import { type Instance, mirror, type Word } from "../../core/frames.js";
import { zeros } from "../zeros.js";
import { Closure } from "./closure.js";
import type { Operator } from "./forcing.js";
import { has, insert, members, Relation } from "./relation.js";

const MOST_STATES = 100;

/** State 0 is the first. Letters are given by their places in a list. */
interface Automaton {
  readonly moves: readonly (readonly number[])[];
  readonly accepts: readonly boolean[];
}

/** The diamond of each `wanted` letter, if all have an automaton. Pre: each condition has one path, and adds a pair. */
export function diamondsByWalks(
  worlds: number,
  pairs: ReadonlyMap<number, readonly Pair[]>,
  conditions: readonly Instance[],
  wanted: readonly number[],
  budget: Budget,
): Map<number, Operator> | undefined {
  const letters = [...pairs.keys()].flatMap((modality) => [2 * modality, 2 * modality + 1]);
  const implied = (...word: number[]): Set<number> => {
    const steps = word.map((letter, at): [number, Pair[]] => [
      letter >> 1,
      [letter & 1 ? [at + 1, at] : [at, at + 1]],
    ]);
    const closure = new Closure(word.length + 1, steps, conditions, budget);
    return new Set(
      letters.flatMap((letter, place) => (closure.next([0], letter).includes(word.length) ? place : [])),
    );
  };
  const facts = {
    none: implied(),
    one: letters.map((x) => implied(x)),
    two: letters.map((x) => letters.map((y) => implied(x, y))),
  };
  const productions = conditions.flatMap(({ paths: [path], demands }) =>
    [
      [...demands, ...path],
      [...mirror(demands), ...mirror(path)],
    ].map((word) => word.map((letter) => letters.indexOf(letter))),
  );
  // By letter: where its steps come from.
  const sources = [...pairs.values()].flatMap((own) =>
    (["backward", "forward"] as const).map((direction) => new Relation(worlds, own, direction, budget)),
  );
  const diamonds = new Map<number, Operator>();
  for (const letter of wanted) {
    const place = letters.indexOf(letter);
    const automaton = automatonFor(place, facts, budget);
    if (!automaton || !acceptsAll(automaton, place, productions, budget)) return undefined;
    diamonds.set(letter, diamondOf(automaton, sources, budget));
  }
  return diamonds;
}

/** The letters whose relations hold no step, one step by a letter, and two steps. */
interface Facts {
  readonly none: ReadonlySet<number>;
  readonly one: readonly ReadonlySet<number>[];
  readonly two: readonly (readonly ReadonlySet<number>[])[];
}

function automatonFor(k: number, { none, one, two }: Facts, budget: Budget): Automaton | undefined {
  const letters = [...one.keys()];
  const states = [{ done: [] as number[], todo: [k] }];
  const numbers = new Map<string, number>();
  const moves: number[][] = [];
  for (const [number, state] of states.entries()) {
    if (states.length > MOST_STATES) return undefined;
    budget.work(10 * letters.length ** 2 * (1 + state.done.length + state.todo.length));
    moves[number] = letters.map((x) => {
      const isWhole = state.todo.some((i) => one[x].has(i));
      const done = letters.filter(
        (j) =>
          (number === 0 && one[x].has(j)) || (j === k && isWhole) || state.done.some((i) => two[i][x].has(j)),
      );
      const todo = letters.filter(
        (j) => state.todo.some((i) => two[x][j].has(i)) || done.some((i) => two[i][j].has(k)),
      );
      const key = `${done} ${todo}`;
      if (!numbers.has(key)) numbers.set(key, states.push({ done, todo }) - 1);
      return numbers.get(key) as number;
    });
  }
  return {
    moves,
    accepts: states.map(({ done, todo }) => done.includes(k) || todo.some((i) => none.has(i))),
  };
}

/** Finds, for each letter and state, all the states that the letter's words lead to. A production starts with its head. */
function acceptsAll(
  { moves, accepts }: Automaton,
  k: number,
  productions: readonly Word[],
  budget: Budget,
): boolean {
  const ends = moves.map((row) => row.map((state) => new Set([state])));
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    for (const [head, ...word] of productions) {
      for (const [state, own] of ends.entries()) {
        let reached = new Set([state]);
        for (const letter of word) {
          budget.work(20 * reached.size * moves.length);
          reached = new Set([...reached].flatMap((each) => [...ends[each][letter]]));
        }
        for (const end of reached) hasGrown = own[head].size < own[head].add(end).size || hasGrown;
      }
    }
  }
  return [...ends[0][k]].every((state) => accepts[state]);
}

/** Walks backward from the set, through the worlds and the states at once. */
function diamondOf({ moves, accepts }: Automaton, sources: readonly Relation[], budget: Budget): Operator {
  const arrivals = moves.map((_, state) =>
    moves.flatMap((row, from) => row.flatMap((to, letter) => (to === state ? [[from, letter]] : []))),
  );
  return (set) =>
    budget.temporarily(() => {
      const { worlds } = sources[0];
      const seen = moves.map(() => zeros(set.length, budget));
      const stack: number[] = [];
      const visit = (state: number, world: number): void => {
        if (has(seen[state], world)) return;
        insert(seen[state], world);
        stack.push(state, world);
      };
      for (const [state, isAccepting] of accepts.entries()) {
        for (const last of isAccepting ? members(set) : []) {
          if (last < worlds) visit(state, last);
          for (let world = stack.pop(); world !== undefined; world = stack.pop()) {
            for (const [from, letter] of arrivals[stack.pop() as number]) {
              const { starts, targets } = sources[letter];
              budget.work(5 + starts[world + 1] - starts[world]);
              for (let at = starts[world]; at < starts[world + 1]; at++) visit(from, targets[at]);
            }
          }
        }
      }
      return seen[0];
    });
}
