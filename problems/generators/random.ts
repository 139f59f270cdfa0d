/** Seeded random formulas. The same seed gives the same ones on any machine. */

import {
  and,
  atom,
  box,
  diamond,
  type Formula,
  falsity,
  iff,
  implies,
  not,
  or,
  truth,
} from "../../src/core/formula.js";
import { PLAIN_MODALITY } from "../../src/core/modalities.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { evaluate, type Recursion } from "../../src/search/trampoline.js";

export const ATOMS: readonly string[] = ["p", "q", "r"];

const BINARY = [and, or, implies, implies, implies, iff];

export class RandomFormulas {
  constructor(
    private state: number,
    private readonly atoms: Pick<readonly string[], "length" | "at"> = ATOMS,
  ) {}

  /** A whole number from 0 up to, and without, the bound. */
  below(bound: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) % bound;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** A formula of the logic with this many connectives. */
  formula(logic: string, size: number, modalities: readonly string[] = [PLAIN_MODALITY]): Formula {
    const { system, indexed } = findLogic(logic);
    const modal = system ? [system.hasBox ? box : diamond, diamond] : [];
    const unary = [not, ...modal, ...modal];
    return evaluate(this.grow(size, unary, indexed ? modalities : [PLAIN_MODALITY]));
  }

  private *grow(
    size: number,
    unary: readonly (typeof box)[],
    modalities: readonly string[],
  ): Recursion<Formula> {
    if (size <= 0)
      return this.below(12) === 0
        ? this.pick([falsity, falsity, truth])
        : atom(this.atoms.at(this.below(this.atoms.length)) as string);
    const choice = this.below(BINARY.length + unary.length);
    if (choice < unary.length)
      return unary[choice](yield this.grow(size - 1, unary, modalities), this.pick(modalities));
    const left = this.below(size);
    return BINARY[choice - unary.length](
      yield this.grow(left, unary, modalities),
      yield this.grow(size - 1 - left, unary, modalities),
    );
  }
}
