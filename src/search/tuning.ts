/**
 * The numbers of the techniques that take turns. Efforts are in steps; `sat/tuning.ts` has the solver's numbers.
 * A technique's `first` turn has that much effort, and each later one `growth` times as much as the last.
 */

import type { Problem } from "../core/calculus.js";
import { frozen } from "../core/frozen.js";

export const TUNING = frozen({
  /** What it takes to write a problem's clauses, for each formula. A technique waits until it has that much. */
  formulaCost: 0.4,
  /** Turns are once as long again for each so much of that cost. So work that is linear takes as many turns at any size. */
  costPerScale: 2000,
  search: {
    /** It runs alone for this and `aloneCosts` times the cost of its clauses, so an easy problem pays for nothing else. */
    alone: 3000,
    aloneCosts: 4,
    /** Each world must meet the axioms. So if there are any, it runs alone only up to so many worlds, and then this effort for a proof. */
    fewWorlds: 8,
    shortProof: 600,
    /** After so many tries at one world, the next stays close to the last. After more, it decides by activity. */
    freshTries: 4,
    guidedTries: 20,
    first: 4000,
    growth: 2,
  },
  /** The search in K, that in the transitive neighbour, and that without names beside one with them. Their shares fall. */
  neighbours: { first: 3000, growth: 1.4 },
  /** Beside `tableau`, small models are the one other technique, and keep their share. */
  tableau: { alone: 1000, first: 2000, growth: 2 },
  /** A branch or a path is folded at the end of a round of demands, unless folding has had this share of the effort. */
  foldingShare: 0.3,
  path: {
    /** How many connectives deep a path looks for a connection before it takes a side. */
    sight: 4,
    /** It goes on until it has so many times the worlds that it had at its first connection. */
    overrun: 2,
    /** The lemmas that are handed on to a larger solver have at most so many nodes. */
    longestLemma: 12,
  },
  smallModels: {
    first: 1500,
    growth: 1.5,
    /** Its turns are only this share of that in a constructive logic, where each subformula is modal and a step costs more. */
    constructiveShare: 0.25,
    /** With axioms, it goes first, for so many times the cost of one world's clauses. */
    headCosts: 16,
    /** From each size to the next, rounded up: 1, 2, 3, 4, 5, 6, 8, 10, 12, 15… */
    sizeGrowth: 1.2,
    /** A size is given up after so many times the effort of writing its clauses. */
    patience: 200,
  },
  fewestWorlds: {
    /** For all the sizes, and once more for the pairs and atoms. Each takes about a tenth of a second. */
    effort: 12_000,
    /** A size that is hard to rule out gets this share of what is left. */
    share: 0.6,
    /** What it takes to write the clauses of one formula at one world, and to hand one clause to the solver. */
    formulaCost: 4,
    clauseCost: 0.2,
  },
  sweeping: {
    /** The largest formula that is probed, counted as a tree, and the effort for one probe. */
    mostNodes: 48,
    probe: 400,
    /** It stops after so many more probes have failed than succeeded. */
    mostFailures: 100,
    /** The search starts again if it found a constant, or a merge for each so many formulas. */
    formulasPerMerge: 200,
    /** Formulas are first told apart on 32 times so many random frames, of so many worlds. */
    rounds: 4,
    worlds: 4,
  },
  naming: {
    /** The search's turns are so many times as long once it has names. */
    share: 4,
    /** A family has at most so many letters. It has so many members at least, and one for each so many valuations. */
    mostLetters: 10,
    fewest: 8,
    valuationsPerBox: 8,
    /** The largest body of a member, counted as a tree down to its letters. */
    mostNodes: 200,
  },
  /** In so many rounds, only the instances of an axiom that a model fails become premises. Then all do. */
  instances: { lazyRounds: 4 },
  common: {
    /** The variables that a search first sets aside for invariants, and the factor each time that they run out. */
    spareVariables: 64,
    spareGrowth: 8,
    /** After this effort on one eventuality, the exact search for a way gets this share of the other's. */
    alone: 1000,
    exactShare: 0.25,
  },
  forward: {
    /** One in so many given sequents is the oldest, and not the smallest. */
    oldestEvery: 16,
    /** The first try for a countermodel comes after this effort. Each may take this share of the effort so far. */
    firstTry: 2000,
    tryShare: 1,
  },
  elimination: {
    first: 12000,
    growth: 2,
    /** A layer is swollen if it has so many times the clauses that it began with, and so many more. */
    swelling: 2,
    slack: 1000,
    /** Work on a swollen layer counts so many times over. */
    penalty: 8,
  },
} as const);

export const costOfClauses = ({ table }: Problem): number => TUNING.formulaCost * table.size;

export const scaleOf = (problem: Problem): number => 1 + costOfClauses(problem) / TUNING.costPerScale;
