/**
 * Hash-consed formulas. A formula is a row of a table, named by its number, and equal formulas have equal
 * numbers. Parts come before the whole, so a loop over the numbers stands in for recursion.
 *
 * Each call of the prover has a table of its own, which leaves nothing behind when the call ends. A calculus gets a copy.
 *
 *   kind                 left         right
 *   Atom                 its name     -
 *   And, Or, Implies     left part    right part
 *   Box, Diamond         its body     its modality
 *
 * ¬A is A ⊃ ⊥, and A ≡ B is (A ⊃ B) ∧ (B ⊃ A).
 */

import { Budget, NO_LIMITS } from "./budget.js";
import { agentOf, converseOf, isCompound, isConverse, isGroup, membersOf } from "./modalities.js";
import { ESCAPING_BYTES } from "./names.js";

// biome-ignore format: one line
export const Kind = Object.freeze({ False: 0, True: 1, Atom: 2, And: 3, Or: 4, Implies: 5, Box: 6, Diamond: 7 } as const);
export type Kind = (typeof Kind)[keyof typeof Kind];

/** The name of each kind in formula objects and in evidence. */
export const KIND_NAMES = ["false", "true", "atom", "and", "or", "implies", "box", "diamond"] as const;

export const FALSE = 0;
export const TRUE = 1;

export const isBinary = (kind: number): boolean => kind >= Kind.And && kind <= Kind.Implies;
export const isModal = (kind: number): boolean => kind >= Kind.Box;

/** What a row takes in the columns and the slots, and a name in its index and its reader's. Room for their growth is asked for ahead. */
const ROW_BYTES = 48;
const NAME_BYTES = 112;
const ROWS_BETWEEN_LOOKS = 2 ** 15;

/** On a short array a loop is several times as fast as `fill`, which leaves compiled code. */
function filled(length: number, value: number): number[] {
  const array = new Array<number>(length);
  for (let at = 0; at < length; at++) array[at] = value;
  return array;
}

const NO_SLOTS = filled(64, 0);

export class FormulaTable {
  readonly kind: Kind[];
  readonly left: number[];
  readonly right: number[];
  readonly atomNames: string[];
  readonly modalityNames: string[];
  /** These two are made when they are first needed, which in a copy is seldom. */
  private atoms: Map<string, number> | undefined = undefined;
  private modalities: Map<string, number> | undefined = undefined;
  private iffs: Set<number> | undefined = undefined;
  /** Open addressing over the compound formulas; 0 is a free slot. */
  private slots: number[];

  /** Work on the table counts against the budget. It starts as a copy of the `original`, and shares nothing with it. */
  constructor(
    public budget: Budget = new Budget(NO_LIMITS),
    original?: FormulaTable,
  ) {
    if (original) budget.expect(ROW_BYTES * original.size);
    this.kind = original?.kind.slice() ?? [Kind.False, Kind.True];
    this.left = original?.left.slice() ?? [0, 0];
    this.right = original?.right.slice() ?? [0, 0];
    this.atomNames = original?.atomNames.slice() ?? [];
    this.modalityNames = original?.modalityNames.slice() ?? [];
    this.slots = original?.slots.slice() ?? NO_SLOTS.slice();
  }

  get size(): number {
    return this.kind.length;
  }

  /** An array with this whole number for each formula. */
  column(value: number): number[] {
    this.budget.expect(8 * this.size);
    return filled(this.size, value);
  }

  /** A name is taken only if there is room to write it out again. */
  atom(name: string): number {
    this.budget.work(name.length);
    let formula = this.findAtom(name);
    if (formula === undefined) {
      this.budget.expect(ESCAPING_BYTES * name.length);
      formula = this.append(Kind.Atom, this.atomNames.length, 0);
      this.atomNames.push(name);
      this.atoms?.set(name, formula);
    }
    return formula;
  }

  /** The atom of that name, if the table has one. */
  findAtom(name: string): number | undefined {
    this.atoms ??= this.byName(this.size, (formula) =>
      this.kind[formula] === Kind.Atom ? this.atomName(formula) : undefined,
    );
    return this.atoms.get(name);
  }

  atomName(atom: number): string {
    return this.atomNames[this.left[atom]];
  }

  /** The number that stands for a modality in the `right` of a box or diamond. */
  modality(name: string): number {
    this.budget.work(10 + name.length);
    this.modalities ??= this.byName(this.modalityNames.length, (modality) => this.modalityNames[modality]);
    let modality = this.modalities.get(name);
    if (modality === undefined) {
      this.budget.expect(ESCAPING_BYTES * name.length);
      modality = this.modalityNames.push(name) - 1;
      this.modalities.set(name, modality);
    }
    return modality;
  }

  /** The modality that takes the step of a letter. */
  modalityOf(letter: number): number {
    return letter & 1 ? this.modality(converseOf(this.modalityNames[letter >> 1])) : letter >> 1;
  }

  /** The letter of a modality's step. Pre: it is no group. */
  letterOf(modality: number): number {
    const name = this.modalityNames[modality];
    return isConverse(name) ? 2 * this.modality(agentOf(name)) + 1 : 2 * modality;
  }

  /** The modalities of a group's steps, or nothing if it is no group. */
  members(modality: number): number[] | undefined {
    const name = this.modalityNames[modality];
    return isGroup(name) ? membersOf(name).map((member) => this.modality(member)) : undefined;
  }

  /** The letters of a modality's steps: one, unless it is a group. */
  lettersOf(modality: number): number[] {
    return (this.members(modality) ?? [modality]).map((step) => this.letterOf(step));
  }

  /** The compound formula with these parts. */
  make(kind: Kind, left: number, right: number): number {
    const slot = this.slotOf(kind, left, right);
    if (this.slots[slot] !== 0) return this.slots[slot];
    const formula = this.append(kind, left, right);
    this.slots[slot] = formula;
    if (2 * formula > this.slots.length) this.rehash();
    return formula;
  }

  not(formula: number): number {
    return this.make(Kind.Implies, formula, FALSE);
  }

  iff(left: number, right: number): number {
    const both = this.make(
      Kind.And,
      this.make(Kind.Implies, left, right),
      this.make(Kind.Implies, right, left),
    );
    this.iffs ??= new Set();
    this.iffs.add(both);
    return both;
  }

  /** Was it given as an equivalence, and not only as two implications? Lean tells those apart. A copy does not know. */
  isGivenAsIff(formula: number): boolean {
    return this.iffs?.has(formula) ?? false;
  }

  /** A₁ ⊃ … ⊃ Aₙ ⊃ C. */
  curry(antecedents: readonly number[], consequent: number): number {
    return antecedents.reduceRight((rest, first) => this.make(Kind.Implies, first, rest), consequent);
  }

  /** The subformulas of the roots, each once, parts before the whole. */
  subformulas(roots: readonly number[]): number[] {
    const { kind, left, right } = this;
    const used = this.column(0);
    for (const root of roots) used[root] = 1;
    let count = 0;
    for (let formula = used.length - 1; formula >= 0; formula--) {
      if (used[formula] === 0) continue;
      count++;
      if (kind[formula] > Kind.Atom) used[left[formula]] = 1;
      if (isBinary(kind[formula])) used[right[formula]] = 1;
    }
    this.budget.expect(8 * count);
    const found = new Array<number>(count);
    for (let formula = 0, at = 0; at < count; formula++) if (used[formula] !== 0) found[at++] = formula;
    return found;
  }

  /** The modalities that occur in these formulas' outermost connectives. */
  modalitiesAmong(formulas: readonly number[]): number[] {
    const found = new Set<number>();
    for (const formula of formulas) {
      if (!isModal(this.kind[formula])) continue;
      this.budget.work(10);
      found.add(this.right[formula]);
    }
    return [...found];
  }

  /** The same, with the agents of a converse or a group in its place. */
  agentsAmong(formulas: readonly number[]): number[] {
    const modalities = this.modalitiesAmong(formulas);
    if (!modalities.some((modality) => isCompound(this.modalityNames[modality]))) return modalities;
    const letters = modalities.flatMap((modality) => this.lettersOf(modality));
    return [...new Set(letters.map((letter) => letter >> 1))];
  }

  private byName(count: number, nameOf: (number: number) => string | undefined): Map<string, number> {
    const numbers = new Map<string, number>();
    for (let number = 0; number < count; number++) {
      const name = nameOf(number);
      this.budget.work(10);
      if (name !== undefined) numbers.set(name, number);
    }
    return numbers;
  }

  /** A limit is met before anything has changed. */
  private append(kind: Kind, left: number, right: number): number {
    this.budget.work(20);
    if (this.size % ROWS_BETWEEN_LOOKS === 0)
      this.budget.expect(
        ROW_BYTES * this.size + NAME_BYTES * (this.atomNames.length + this.modalityNames.length),
      );
    this.left.push(left);
    this.right.push(right);
    return this.kind.push(kind) - 1;
  }

  private slotOf(kind: Kind, left: number, right: number): number {
    const mask = this.slots.length - 1;
    const hash = Math.imul(Math.imul(left, 0x9e3779b1) ^ (right * 8 + kind), 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const found = this.slots[slot];
      if (found === 0) return slot;
      if (this.left[found] === left && this.right[found] === right && this.kind[found] === kind) return slot;
    }
  }

  private rehash(): void {
    let length = this.slots.length;
    while (length < 3 * this.size) length *= 2;
    this.slots = filled(length, 0);
    for (let formula = 0; formula < this.size; formula++) {
      const kind = this.kind[formula];
      if (kind > Kind.Atom) this.slots[this.slotOf(kind, this.left[formula], this.right[formula])] = formula;
    }
  }
}

// A calculus has a table of its own, but would share these methods with the kernel's.
Object.freeze(FormulaTable.prototype);
