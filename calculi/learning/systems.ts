/** The modalities of a constructive problem, by their numbers, and the labels of the edges between its worlds. */

import { isSubsumedIn, NONE, type Problem, type System, systemOf } from "../../src/toolkit.js";

/** The label of the edge that a failing implication asks for. */
export const BY_ORDER = -1;

export class Systems {
  readonly names: readonly string[];
  private readonly systems: readonly (System | undefined)[];

  constructor(private readonly problem: Problem) {
    this.names = problem.table.modalityNames.slice();
    this.systems = this.names.map((name) => systemOf(problem.logic, name));
  }

  of(modality: number): System {
    return this.systems[modality] as System;
  }

  /** Is m ⊑ n? */
  isSubsumed(m: number, n: number): boolean {
    return isSubsumedIn(this.problem, m, n);
  }

  /** The goal is the literal of the failing diamond that the edge is for, or NONE if it is for a failing box. */
  label(modality: number, goal: number): number {
    return (goal - NONE) * this.names.length + modality;
  }

  modalityOf(label: number): number {
    return label % this.names.length;
  }

  goalOf(label: number): number {
    return label === BY_ORDER ? NONE : Math.floor(label / this.names.length) + NONE;
  }
}
