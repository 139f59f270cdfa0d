/** Evaluates formulas on random small models of the logic, 32 at a time, to tell apart those that are not equivalent. */

import {
  asksForWorld,
  type Budget,
  conditionsOf,
  Groups,
  type Instance,
  isBinary,
  isSerial,
  Kind,
  type Problem,
  TUNING,
  type Word,
} from "../../../src/toolkit.js";

const { rounds: ROUNDS, worlds: WORLDS } = TUNING.sweeping;
const VALUES_BYTES = 200 + 4 * ROUNDS * WORLDS;

/** By round, first world and second world: the models in which a pair is related. */
type Relation = number[];

export class Simulation {
  /** By formula, round and world: the models in which it holds. */
  private readonly values = new Map<number, number[]>();
  private readonly relations = new Map<number, Relation>();
  private seed = 1;

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
  ) {
    const conditions = conditionsOf(problem);
    for (const { modalities } of conditions.filter(isSerial)) this.makeSerial(this.relation(modalities[0]));
    const adding = conditions.filter((each) => !asksForWorld(each));
    const users = new Groups<Instance>();
    for (const each of adding) for (const modality of new Set(each.modalities)) users.add(modality, each);
    const open = new Set(adding);
    for (const condition of open) {
      open.delete(condition);
      if (this.meet(condition)) for (const each of users.get(condition.demands[0] >> 1)) open.add(each);
    }
  }

  /** Pre: the formula is small. */
  of(formula: number): readonly number[] {
    let values = this.values.get(formula);
    if (!values) {
      this.budget.claim(VALUES_BYTES);
      this.budget.work(10 * ROUNDS * WORLDS);
      values = this.evaluate(formula);
      this.values.set(formula, values);
    }
    return values;
  }

  private evaluate(formula: number): number[] {
    const { table } = this.problem;
    const kind = table.kind[formula];
    if (kind <= Kind.Atom)
      return Array.from({ length: ROUNDS * WORLDS }, () =>
        kind === Kind.Atom ? this.random() : kind === Kind.True ? -1 : 0,
      );
    const first = this.of(table.left[formula]);
    if (isBinary(kind)) {
      const second = this.of(table.right[formula]);
      return first.map((a, at) =>
        kind === Kind.And ? a & second[at] : (kind === Kind.Or ? a : ~a) | second[at],
      );
    }
    const relation = this.relation(table.right[formula]);
    const flip = kind === Kind.Box ? -1 : 0;
    return first.map((_, at) => {
      let some = 0;
      for (let to = 0; to < WORLDS; to++)
        some |= relation[at * WORLDS + to] & (first[at - (at % WORLDS) + to] ^ flip);
      return some ^ flip;
    });
  }

  /** Some rounds have few pairs and some many, since closing makes the latter all alike. */
  private relation(modality: number): Relation {
    let relation = this.relations.get(modality);
    if (!relation) {
      this.budget.claim(WORLDS * VALUES_BYTES);
      relation = Array.from({ length: ROUNDS * WORLDS * WORLDS }, (_, at) => {
        const round = Math.floor(at / WORLDS ** 2) % 4;
        return this.random() & (round > 0 ? this.random() : -1) & (round > 2 ? this.random() : -1);
      });
      this.relations.set(modality, relation);
    }
    return relation;
  }

  private makeSerial(relation: Relation): void {
    for (let row = 0; row < ROUNDS * WORLDS; row++) {
      const sighted = relation.slice(row * WORLDS, (row + 1) * WORLDS).reduce((some, each) => some | each);
      relation[row * WORLDS + ((this.random() >>> 8) % WORLDS)] |= ~sighted;
    }
  }

  /** Adds the pairs that the condition demands. Returns whether there were any. */
  private meet({ paths: [path], demands: [letter] }: Instance): boolean {
    let hasGrown = false;
    const relation = this.relation(letter >> 1);
    this.budget.work(20 * ROUNDS * WORLDS ** (1 + path.length));
    for (let base = 0; base < ROUNDS * WORLDS; base += WORLDS) {
      for (let pair = 0; pair < WORLDS * WORLDS; pair++) {
        const [x, y] = [Math.floor(pair / WORLDS), pair % WORLDS];
        const at = placeOf(base, x, letter, y);
        const added = this.along(base, x, path, y) & ~relation[at];
        relation[at] |= added;
        hasGrown ||= added !== 0;
      }
    }
    return hasGrown;
  }

  private along(base: number, x: number, word: Word, y: number, from: number = 0): number {
    if (word.length === 0) return x === y ? -1 : 0;
    const relation = this.relation(word[from] >> 1);
    if (from === word.length - 1) return relation[placeOf(base, x, word[from], y)];
    let some = 0;
    for (let next = 0; next < WORLDS; next++)
      some |= relation[placeOf(base, x, word[from], next)] & this.along(base, next, word, y, from + 1);
    return some;
  }

  /** A counter through the last step of MurmurHash3. The seed is fixed, so that a call can be repeated. */
  private random(): number {
    this.seed = (this.seed + 0x9e3779b9) | 0;
    const once = Math.imul(this.seed ^ (this.seed >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return twice ^ (twice >>> 16);
  }
}

const placeOf = (base: number, x: number, letter: number, y: number): number =>
  letter & 1 ? (base + y) * WORLDS + x : (base + x) * WORLDS + y;
