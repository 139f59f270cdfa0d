/**
 * Pairs of contexts Δ; Γ as bit sets over the problem's hypotheses: the words of Γ, then those of Δ.
 *
 * They serve in two ways. What a sequent *has* lists a valid hypothesis in both halves, since it can be
 * used as a true one. What a derivation *needs* lists it in Δ alone. So a derivation fits a sequent just
 * if its set is a subset of the sequent's.
 *
 * Each modality has its own Δ. So a formula has a *place*, a bit in each half, for every modality in whose Δ it can be.
 * Its first place also serves for Γ, and is meant where no modality is given. Most formulas have no other.
 */

import type { Budget } from "../../core/budget.js";
import type { Problem } from "../../core/calculus.js";
import { isSubsumedIn } from "../../core/subsuming.js";
import { boxesAround } from "../tree/boxes.js";
import { HYPOTHESIS, signed } from "../tree/signs.js";

export type Bits = readonly number[];

const NO_PLACE = -1;

export class Contexts {
  readonly empty: Bits;
  /** What one set takes on the heap. */
  readonly bytes: number;
  /** By place: its formula, and the modality of its Δ unless no rule drops it from there. */
  private readonly hypotheses: number[] = [];
  private readonly modalities: (number | undefined)[] = [];
  /** By formula: its first place, or NO_PLACE if it is no hypothesis. The others follow that one. */
  private readonly places: number[];
  /** By place: where those of its formula end. */
  private readonly ends: number[] = [];
  private readonly half: number;
  /** By modality m: the places in Δ/m. Absent if that is always all of Δ. */
  private readonly crossers?: Map<number, Bits>;

  constructor(
    private readonly problem: Problem,
    signs: readonly number[],
    private readonly budget: Budget,
  ) {
    const { hypotheses, modalities } = this;
    const boxes = boxesAround(problem.table, signs);
    budget.claim(24 * signs.length);
    this.places = signs.map(() => NO_PLACE);
    for (const formula of signed(signs, HYPOTHESIS)) {
      const own = boxes.get(formula);
      const end = hypotheses.length + (own.length || 1);
      this.places[formula] = hypotheses.length;
      if (own.length > 0) this.crossers ??= new Map();
      for (let at = 0; hypotheses.length < end; at++) {
        hypotheses.push(formula);
        modalities.push(at < own.length ? own[at] : undefined);
        this.ends.push(end);
      }
    }
    this.half = (hypotheses.length + 31) >> 5;
    this.empty = Array.from({ length: 2 * this.half }, () => 0);
    this.bytes = 64 + 16 * this.half;
  }

  /** Pre: it is a hypothesis. */
  placeOf(formula: number, modality?: number): number {
    const first = this.places[formula];
    if (modality === undefined || this.ends[first] === first + 1) return first;
    this.budget.work(this.ends[first] - first);
    return this.modalities.indexOf(modality, first);
  }

  hasTrue(bits: Bits, formula: number): boolean {
    return this.crossers ? this.find(bits, 0, formula) !== NO_PLACE : isSet(bits, 0, this.places[formula]);
  }

  /** Is it in Δ, or with a modality m in Δ/m? */
  hasValid(bits: Bits, formula: number, modality?: number): boolean {
    if (!this.crossers) return isSet(bits, this.half, this.places[formula]);
    return this.find(bits, this.half, formula, this.crossing(modality)) !== NO_PLACE;
  }

  /** Is the formula in that half at this one of its places? */
  hasAt(bits: Bits, formula: number, valid: boolean, modality?: number): boolean {
    return isSet(bits, valid ? this.half : 0, this.placeOf(formula, modality));
  }

  /** The first modality in whose Δ the formula is. */
  modalityOf(bits: Bits, formula: number): number | undefined {
    const place = this.crossers ? this.find(bits, this.half, formula) : NO_PLACE;
    return place === NO_PLACE ? undefined : this.modalities[place];
  }

  /** Puts the hypothesis into, or takes it out of, each half. `undefined` leaves a half as it is. */
  set(bits: Bits, formula: number, inTrue: boolean | undefined, inValid?: boolean, modality?: number): Bits {
    const place = this.placeOf(formula, modality);
    const changed = this.copy(bits);
    const put = (word: number, present: boolean): void => {
      changed[word] = present ? changed[word] | (1 << place) : changed[word] & ~(1 << place);
    };
    if (inTrue !== undefined) put(place >> 5, inTrue);
    if (inValid !== undefined) put(this.half + (place >> 5), inValid);
    return changed;
  }

  /** What a sequent has with these premises and axioms. */
  having(premises: readonly number[], axioms: readonly number[]): Bits {
    const bits = this.copy(this.empty);
    const put = (formula: number, start: number): void => {
      bits[start + (this.places[formula] >> 5)] |= 1 << this.places[formula];
    };
    for (const premise of premises) put(premise, 0);
    for (const axiom of axioms) for (const start of [0, this.half]) put(axiom, start);
    return bits;
  }

  /** What a sequent has once Γ is dropped: Δ, or with a modality m only Δ/m. */
  onlyValid(bits: Bits, modality?: number): Bits {
    const changed = this.copy(bits);
    const kept = this.crossing(modality);
    for (let word = 0; word < this.half; word++) {
      if (kept) changed[this.half + word] &= kept[word];
      changed[word] = changed[this.half + word];
    }
    return changed;
  }

  /** What a derivation needs where Γ is dropped. */
  allValid(bits: Bits): Bits {
    const changed = this.copy(this.empty);
    for (let word = 0; word < this.half; word++)
      changed[this.half + word] = bits[word] | bits[this.half + word];
    return changed;
  }

  /** What two derivations need together. */
  join(one: Bits, other: Bits): Bits {
    const joined = this.copy(one);
    for (let word = 0, valid = this.half; word < this.half; word++, valid++) {
      joined[valid] |= other[valid];
      joined[word] = (joined[word] | other[word]) & ~joined[valid];
    }
    return joined;
  }

  /** The formulas in Γ, or in Δ, each once. */
  members(bits: Bits, valid: boolean = false): number[] {
    const formulas: number[] = [];
    for (let word = 0, last = -1; word < this.half; word++) {
      for (let rest = bits[valid ? this.half + word : word]; rest !== 0; rest &= rest - 1) {
        const formula = this.hypotheses[32 * word + lowestOf(rest)];
        if (formula !== last) formulas.push(formula);
        last = formula;
      }
    }
    this.budget.work(this.half + formulas.length);
    return formulas;
  }

  /** Of each Δ that has the formula: its modality, unless no rule drops the formula. Pre: it is a hypothesis. */
  modalitiesOf(bits: Bits, formula: number): (number | undefined)[] {
    const first = this.places[formula];
    this.budget.work(5 * (this.ends[first] - first));
    return this.modalities
      .slice(first, this.ends[first])
      .filter((_, at) => isSet(bits, this.half, first + at));
  }

  /** The formula's first place that is in the half which begins at `start`, and is one of those `among`. */
  private find(bits: Bits, start: number, formula: number, among?: Bits): number {
    const first = this.places[formula];
    const end = first >= 0 ? this.ends[first] : first;
    for (let place = first; place < end; place = (place | 31) + 1) {
      const rest = (bits[start + (place >> 5)] & (among ? among[place >> 5] : -1)) >> place;
      if (rest !== 0) return place + lowestOf(rest) < end ? place + lowestOf(rest) : NO_PLACE;
    }
    return NO_PLACE;
  }

  /** The places in Δ/m: the axioms, and the Δ of each modality that subsumes m. Nothing stands for all. */
  private crossing(modality?: number): Bits | undefined {
    if (modality === undefined || !this.crossers) return undefined;
    const known = this.crossers.get(modality);
    if (known) return known;
    this.budget.claim(this.bytes);
    this.budget.work(10 * this.modalities.length);
    const kept = this.empty.slice(this.half);
    this.modalities.forEach((own, place) => {
      if (own === undefined || isSubsumedIn(this.problem, modality, own)) kept[place >> 5] |= 1 << place;
    });
    this.crossers.set(modality, kept);
    return kept;
  }

  private copy(bits: Bits): number[] {
    this.budget.work(10 + this.half);
    return bits.slice();
  }
}

const isSet = (bits: Bits, start: number, place: number): boolean =>
  place >= 0 && (bits[start + (place >> 5)] & (1 << place)) !== 0;

/** The place of the lowest bit. */
const lowestOf = (word: number): number => 31 - Math.clz32(word & -word);

export function isSubset(part: Bits, whole: Bits): boolean {
  for (let word = 0; word < part.length; word++) if ((part[word] & ~whole[word]) !== 0) return false;
  return true;
}

export function sizeOf(bits: Bits): number {
  let size = 0;
  for (const word of bits) {
    // Adds up the bits in pairs, in fours and in bytes.
    const pairs = word - ((word >>> 1) & 0x55555555);
    const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    size += Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return size;
}
