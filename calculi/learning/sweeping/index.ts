/**
 * Sweeping, as in the equivalence checking of circuits (Kuehlmann and Krohm, DAC 1997). From the leaves up, a small
 * subformula that no random model tells from a constant, or from an earlier subformula, is probed, and replaced if the
 * probe proves it. The search is then spared from finding that out in every world, and counting sees through disguises.
 */

import { type Budget, FALSE, isBinary, Kind, type Problem, ProofLog, TUNING } from "../../../src/toolkit.js";
import { NEVER } from "../forms.js";
import type { Grammar } from "../grammar.js";
import { NormalForms, type Replacement } from "../simplify.js";
import { Probes } from "./probes.js";
import { Simulation } from "./simulation.js";

const FORM_BYTES = 150;

export class Sweeper {
  /** How many forms have been replaced by a constant, and by another form. */
  constants = 0;
  merged = 0;
  private readonly simulation: Simulation;
  private readonly probes: Probes;

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
  ) {
    this.simulation = new Simulation(problem, budget);
    this.probes = new Probes(problem, budget);
  }

  /** The problem's swept forms, in the grammar of its logic or of a neighbour. */
  sweep(grammar: Grammar, wantsProof: boolean, merges: boolean): NormalForms {
    const { problem, budget } = this;
    const { table } = problem;
    const log = new ProofLog(wantsProof, budget);
    // By formula: its size as a tree, and what replaces it where it holds.
    const sizes = new Map<number, number>();
    const replacements = new Map<number, Replacement>();
    const firsts = new Map<string, number>();
    const sizeOf = (formula: number): number => sizes.get(formula) ?? 1;
    const visit = (formula: number): void => {
      const kind = table.kind[formula];
      const parts =
        kind <= Kind.Atom
          ? 0
          : sizeOf(table.left[formula]) + (isBinary(kind) ? sizeOf(table.right[formula]) : 0);
      budget.claim(FORM_BYTES);
      sizes.set(formula, Math.min(1 + parts, TUNING.sweeping.mostNodes + 1));
      if (formula === FALSE || 1 + parts > TUNING.sweeping.mostNodes) return;
      const replacement = this.replacement(formula, merges ? firsts : undefined, log);
      if (replacement) replacements.set(formula, replacement);
    };
    return new NormalForms(problem, grammar, log, budget, (form) => {
      if (!sizes.has(form >> 1)) visit(form >> 1);
      const found = replacements.get(form >> 1);
      return found && form & 1 ? { form: found.form ^ 1, forth: found.back, back: found.forth } : found;
    });
  }

  /** Has it changed enough for a search to start again? */
  hasPaid(): boolean {
    return this.constants > 0 || this.merged * TUNING.sweeping.formulasPerMerge > this.problem.table.size;
  }

  /** `firsts` has the first form for each set of values. */
  private replacement(
    formula: number,
    firsts: Map<string, number> | undefined,
    log: ProofLog,
  ): Replacement | undefined {
    const values = this.simulation.of(formula);
    // The sign in which it is false in the first model.
    const sign = values[0] & 1;
    const signed = 2 * formula + sign;
    let found: Replacement | undefined;
    if (values.every((word) => word === -sign)) {
      const forth = this.probes.refute([signed], log);
      found = forth === undefined ? undefined : { form: NEVER, forth, back: log.define(NEVER ^ 1) };
      if (found) this.constants++;
    } else if (firsts) {
      const key = `${values.reduce((hash, word) => Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + (word ^ -sign), 1)}`;
      const form = firsts.get(key);
      if (form === undefined) firsts.set(key, signed);
      const forth = form === undefined ? undefined : this.probes.refute([signed, form ^ 1], log);
      const back = forth === undefined ? undefined : this.probes.refute([form as number, signed ^ 1], log);
      found = back === undefined ? undefined : ({ form, forth, back } as Replacement);
      if (found) this.merged++;
    }
    return found && sign ? { form: found.form ^ 1, forth: found.back, back: found.forth } : found;
  }
}
