/**
 * A classical problem, cut into layers by modal depth. A layer is a set of clauses, and each of their models is a world
 * of that depth. Certificates name variables by the numbers given here, so the numbering is part of their format.
 *
 * A variable says that a world has a signed formula, and the clauses say what it must then have too. A *flag* stands
 * for a box or a diamond of the layer above, and says that the world has what that sends down. A formula that all
 * worlds of a layer have is *sure*. A sure box needs no flag if the layer has one modality: what it sends is sure.
 */

import { conditionsOf, hasCompounds, type Problem } from "./calculus.js";
import type { Instance } from "./frames.js";
import { isBasicModal } from "./logics.js";
import { fails, holds, isAbsurd, possibly } from "./signed.js";
import { FALSE, isBinary, isModal, Kind } from "./table.js";

/** What a formula takes on the heap in a layer, with its clauses. */
const FORMULA_BYTES = 250;
const FORMULA_WORK = 120;

export interface Layer {
  /** The boxes and diamonds above that have flags here. Their variables come first. */
  readonly flags: readonly number[];
  /** The sure boxes above, which have none. */
  readonly given: readonly number[];
  /** By variable: its signed formula. Both signs of an atom share one. */
  readonly meanings: number[];
  /** A clause that has several literals starts with the negation of the flag or the formula that it speaks for. */
  readonly clauses: number[][];
  /** By signed formula. */
  readonly literals: Map<number, number>;
  /** By sure formula: the sure one that it is a part of, or itself if it came from outside the layer. */
  readonly sure: Map<number, number>;
  /** By modality: the literal that says the world has a successor. */
  readonly successors: Map<number, number>;
  /** The `flags` and the `given` of the next layer. */
  readonly flagged: number[];
  readonly passed: number[];
}

const CONDITIONS = ["serial1", "reflexive1", "transitive3"];

const isTaken = ({ name, arity, modalities }: Instance): boolean =>
  CONDITIONS.includes(name + arity) && modalities.every((modality) => modality === modalities[0]);

export class Layers {
  /** Nothing unless each modality is an agent's, by itself, and at most serial, reflexive and transitive. */
  static of(problem: Problem): Layers | undefined {
    const conditions =
      isBasicModal(problem.logic) && !hasCompounds(problem) ? conditionsOf(problem) : undefined;
    if (!conditions?.every(isTaken)) return undefined;
    const having = (condition: string): Set<number> =>
      new Set(conditions.flatMap(({ name, modalities }) => (name === condition ? modalities : [])));
    return new Layers(problem, having("serial"), having("reflexive"), having("transitive"));
  }

  /** The sets are of modalities. */
  private constructor(
    readonly problem: Problem,
    readonly serial: ReadonlySet<number>,
    private readonly reflexive: ReadonlySet<number>,
    private readonly transitive: ReadonlySet<number>,
  ) {}

  modality(modal: number): number {
    return this.problem.table.right[modal >> 1];
  }

  /** Of a modal formula: is it a box that holds, or a diamond that fails? The others are called diamonds. */
  isBox(modal: number): boolean {
    return (this.problem.table.kind[modal >> 1] === Kind.Box) === ((modal & 1) === 0);
  }

  /** What a successor must have: the body, and a transitive box itself. */
  sent(modal: number): number[] {
    const body = 2 * this.problem.table.left[modal >> 1] + (modal & 1);
    return this.isBox(modal) && this.transitive.has(this.modality(modal)) ? [body, modal] : [body];
  }

  /** Can one world be asked for these flags? It serves one modality, and one diamond. */
  fit(one: number, other: number): boolean {
    return this.modality(one) === this.modality(other) && (this.isBox(one) || this.isBox(other));
  }

  /** Do the layer's worlds find their successors among themselves? */
  isLast({ flags, given, flagged, passed }: Layer): boolean {
    const same = (one: readonly number[], other: readonly number[]): boolean =>
      one.length === other.length && new Set(one.concat(other)).size === one.length;
    return same(flags, flagged) && same(given, passed);
  }

  /** The layer below this one, or the root's. */
  below(above?: Layer): Layer {
    const { table, formula, premises, axioms } = this.problem;
    const [flags, given] = [above?.flagged ?? [], above?.passed ?? []];
    const entries = above ? given.flatMap((box) => this.sent(box)) : [...premises.map(holds), fails(formula)];
    const count = (): void => {
      table.budget.claim(FORMULA_BYTES);
      table.budget.work(FORMULA_WORK);
    };
    const sure = new Map(entries.concat(axioms.map(holds)).map((entry) => [entry, entry]));
    for (const signed of sure.keys()) {
      count();
      for (const choice of this.choices(signed))
        if (choice.length === 1 && !sure.has(choice[0])) sure.set(choice[0], signed);
    }

    const meanings = flags.slice();
    const literals = new Map<number, number>();
    const clauses: number[][] = [];
    const literal = (signed: number): number => {
      const sign = table.kind[signed >> 1] === Kind.Atom ? signed & 1 : 0;
      if (!literals.has(signed - sign)) literals.set(signed - sign, 2 * meanings.push(signed - sign) - 2);
      return (literals.get(signed - sign) as number) + sign;
    };
    const require = (owner: number, choice: readonly number[]): void => {
      count();
      if (!choice.some((option) => sure.has(option))) clauses.push([owner ^ 1, ...choice.map(literal)]);
    };
    for (const [flag, modal] of flags.entries())
      for (const each of this.sent(modal)) require(2 * flag, [each]);
    const boxes: number[] = [];
    for (const signed of sure.keys()) {
      const kind = table.kind[signed >> 1];
      if (isModal(kind) && this.isBox(signed)) boxes.push(signed);
      else if (!isBinary(kind) || this.choices(signed)[0].length > 1) clauses.push([literal(signed)]);
    }
    const flagged: number[] = [];
    for (let variable = flags.length; variable < meanings.length; variable++) {
      const signed = meanings[variable];
      for (const choice of this.choices(signed)) require(2 * variable, choice);
      if (isModal(table.kind[signed >> 1])) flagged.push(signed);
    }

    const successors = new Map<number, number>();
    for (const modal of flagged.concat(boxes)) {
      const modality = this.modality(modal);
      if (!successors.has(modality)) {
        successors.set(modality, 2 * meanings.push(possibly(table, modality, fails(FALSE))) - 2);
        if (this.serial.has(modality)) clauses.push([successors.get(modality) as number]);
      }
      if (!this.isBox(modal)) clauses.push([literal(modal) ^ 1, successors.get(modality) as number]);
    }
    const passed = successors.size === 1 ? boxes : [];
    if (passed !== boxes) {
      for (const box of boxes) {
        clauses.push([literal(box)]);
        flagged.push(box);
      }
    }
    return { flags, given, meanings, clauses, literals, sure, successors, flagged, passed };
  }

  /**
   * No world of the next layer has all these flags. So no world of this one has all their formulas, and a successor by
   * their modality. Pre: they fit together.
   */
  lift(layer: Layer, modals: readonly number[]): number[][] {
    const clause = modals.map((modal) => (layer.literals.get(modal) as number) ^ 1);
    if (modals.some((modal) => !this.isBox(modal))) return [clause];
    const modalities = modals.length > 0 ? [this.modality(modals[0])] : [...layer.successors.keys()];
    return modalities.map((modality) => [...clause, (layer.successors.get(modality) as number) ^ 1]);
  }

  /** What a world that has the signed formula must have itself: one of each list. */
  private choices(signed: number): number[][] {
    const { kind, left, right } = this.problem.table;
    const [formula, sign] = [signed >> 1, signed & 1];
    if (kind[formula] <= Kind.Atom) return isAbsurd(signed) ? [[]] : [];
    const first = 2 * left[formula] + (kind[formula] === Kind.Implies ? sign ^ 1 : sign);
    if (isModal(kind[formula]))
      return this.isBox(signed) && this.reflexive.has(right[formula]) ? [[first]] : [];
    const second = 2 * right[formula] + sign;
    if ((kind[formula] === Kind.And) === (sign === 0)) return [[first], [second]];
    // An absurd option is none. So what a sure negation denies is sure too.
    return isAbsurd(second) ? [[first]] : isAbsurd(first) ? [[second]] : [[first, second]];
  }
}
