/** The tunable numbers of a theory. A quota counts the subformulas of axioms, and an effort is in steps. */
export const TUNING = {
  /** The search for a point has this effort, and so much more for each formula. */
  pointEffort: 10_000,
  pointEffortPerFormula: 2,
  /** An axiom of more atoms rests on all of them. */
  mostAtomsToPrune: 12,
  /** Axioms may share much. Together they are indexed up to so many times their table, and after that only small ones. */
  indexShare: 16,
  smallAxiom: 64,
  /** An extension is merged with the rest if it has this share of its size, and goes against its point. */
  mergingShare: 0.125,
  /** The quota of the first round, and the share of a quota that goes to guesses as well. Round n has n times the last. */
  firstQuota: 40,
  guessShare: 0.5,
  /** A module that is still open at a quota of this share of the theory gives way to all the axioms. */
  wholeShare: 0.4,
  /** An axiom that is looked at and left out takes this share of the quota that it would have taken. */
  glanceShare: 0.125,
  /** Guesses also follow an atom to the axioms that need it, if there are at most so many. */
  fewUsers: 3,
  /** An atom is common if it is in so many axioms. An axiom of such is guessed if it has only the first so many of a question. */
  commonAtom: 6,
  firstAtoms: 10,
  /** A list of axioms gives so many in a turn, so that a long one keeps no other waiting. */
  turn: 2,
  /** A round that may still lack axioms has this effort, and so much more for each unit of its quota. */
  roundEffort: 300,
  effortPerQuota: 25,
  /** A model of more worlds than this is worth a search for a smaller one, with this effort. */
  fewWorlds: 4,
  fewWorldsEffort: 3000,
  fewWorldsEffortPerFormula: 60,
  /** A lemma is kept if its proof has so many steps, or a tenth of that after a search of so many. */
  longProof: 200,
  longSearch: 200,
  /** It has at most so many subformulas, and one proof gives at most so many lemmas. */
  largestLemma: 64,
  lemmasPerProof: 4,
  /** Beyond either of these, the lemma goes that was last used longest ago. */
  mostKept: 128,
  mostKeptBytes: 32 * 2 ** 20,
} as const;
