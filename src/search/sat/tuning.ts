/** The solver's tunable numbers. */
export const TUNING = {
  /** Variable activities shrink by this factor at each conflict. */
  activityDecay: 0.95,
  /** Conflicts in one unit of the Luby restart sequence. */
  restartUnit: 200,
  /** A guided call turns to the most active variables after this many conflicts. */
  guidedConflicts: 20,
  /** Learned clauses that span so few decision levels, and have so few literals, are kept for good. */
  keptGlue: 2,
  keptSize: 8,
  /** How many other learned clauses are held before the first reduction, and how many more after each. */
  firstReduction: 1000,
  reductionGrowth: 30,
  /** A reduction visits every clause, so one more is held for each so many words of them. */
  wordsPerHeldClause: 256,
  /** At a reduction, each literal of a clause counts as much against it as this many conflicts without a use. */
  conflictsPerLiteral: 1000,
  /** A lemma with more literals than this may be deleted, as a learned clause may. */
  longClause: 48,
  /** Counting is first tried after this many conflicts, and again whenever they have doubled. */
  firstCounting: 100,
  /** A literal that is in this share of the last so many learned clauses is supposed false for the try. */
  countingWindow: 40,
  guardShare: 0.9,
  mostGuards: 4,
  /** A try may assign this many literals for each word of the clauses, and for each conflict so far. */
  probesPerWord: 2,
  probesPerConflict: 20,
} as const;
