/** `stoup/toolkit`: all that a calculus may use. The built-in ones import nothing else. See docs/plug-ins.md. */

// biome-ignore-all assist/source/organizeImports: they are grouped by what they are for

// The problem, and its limits.
export { Budget, LimitReached, type Limits, limitOf, type Reason } from "./core/budget.js";
export type { Calculus, Outcome, Problem, Status } from "./core/calculus.js";
export { conditionsOf, hasCompounds, subformulasOf } from "./core/calculus.js";
export { FALSE, FormulaTable, isBinary, isModal, KIND_NAMES, Kind, TRUE } from "./core/table.js";
export { isCompound, isConverse, isGroup, PLAIN_MODALITY } from "./core/modalities.js";
export type { Logic, LogicRule, ModelCondition, System } from "./core/logics.js";
export { isSubsumedIn } from "./core/subsuming.js";
export { hasValidContext } from "./core/terms.js";
export type { Formula } from "./core/formula.js";
export { partOf } from "./core/parts.js";
export {
  BASIC_MODAL,
  conditionsIn,
  hasTerms,
  instancesFor,
  isLax,
  LOGICS,
  plainCondition,
  systemOf,
} from "./core/logics.js";

// The signed formula tree, and the rules that are derived from it.
export { fails, holds, isAbsurd, necessarily, possibly } from "./core/signed.js";
export { Shape, SignedTree } from "./core/tree.js";
export { estimateCosts } from "./search/tree/costs.js";
export { HYPOTHESIS, keepsFocus, type Polarity, Sign, STOUP, signed, signsOf } from "./search/tree/signs.js";
export { extraction, type Thread, threadsFrom, twigsOf } from "./search/tree/threads.js";
export { type DerivedRule, deriveRules, numbering } from "./search/tree/rules.js";
export { sharedArePositive } from "./search/tree/polarity.js";
export { type Chain, type ClassicalRule, deriveClassicalRules } from "./search/tree/classical.js";
export { type Root, rootsOf } from "./search/tree/roots.js";

// The SAT solver.
export { type Guide, PAUSED, Solver } from "./search/sat/solver.js";
export type { Core } from "./search/sat/analysis.js";
export type { Trace } from "./search/sat/trace.js";
export { NONE } from "./search/sat/trail.js";

// Techniques that take turns, their numbers, and the one that serves every logic.
export { type Pausable, type Technique, type Turn, takeTurns, untilFound } from "./search/turns.js";
export { costOfClauses, scaleOf, TUNING } from "./search/tuning.js";
export { smallModels } from "./search/models/small.js";

// Frame conditions, and frames that are kept closed under them.
export type { FrameCondition, Instance, Word } from "./core/frames.js";
export { asksForWorld, FRAME_CONDITIONS, isProduction, isSerial, mirror } from "./core/frames.js";
export { type Cluster, clustersOf } from "./core/clusters.js";
export { type Edge, endOf, Frame, isLoop, madeWorld, type Mark, type Match } from "./search/frames/frame.js";
export { FoldSchedule, fold, type Label } from "./search/frames/fold.js";
export { Demands, type Diamond, type Next, type Progress, type Structure } from "./search/frames/demands.js";

// Sequent search in the constructive logics.
export { type Bits, Contexts, isSubset, sizeOf } from "./search/sequents/contexts.js";
export { type Derivation, Derivations, type Focused } from "./search/sequents/derivations.js";
export { ANY_MODALITIES, PLAIN_MODALITY_ONLY } from "./search/sequents/scope.js";
export { BackwardSearch, type Search } from "./search/sequents/backward.js";
export { BookkeepingSearch, LATE } from "./search/sequents/bookkeeping.js";
export { ForwardSearch } from "./search/forward/search.js";
export { type Kept, type Premises, type Origin, partnersOf, UNFOCUSED } from "./search/forward/saturation.js";
export { type Uses, union } from "./search/forward/uses.js";
export { SubsumptionIndex } from "./search/sequents/subsumption.js";
export { CountermodelBuilder, type Refute } from "./search/sequents/countermodel.js";
export type { Refuting } from "./search/sequents/worlds.js";
export { outcomeOf, type SequentSearch } from "./search/sequents/outcome.js";

// A calculus's own derivation, for the caller who asks to see it.
export { choiceName, closingOf, type Figure, forced, type Piece, type Step } from "./core/figure.js";
export { drawing, listed, Sheet } from "./search/figures/sheet.js";
export { BackwardFigure, RuleFigure, type Sequent, type Use } from "./search/figures/backward.js";
export { forwardFigure } from "./search/figures/forward.js";
export { openBranch, ruleName } from "./search/figures/worlds.js";

// Evidence, and its builders.
export type {
  Certificate,
  CertifiedLayer,
  Countermodel,
  FactRow,
  FormulaRow,
  LabelledProof,
  Lemma,
  LemmaProof,
  Pair,
  Proof,
  Realization,
  Rule,
  Spanning,
  TermProof,
  TermRow,
  TermRule,
  Used,
  WorldRow,
} from "./core/evidence.js";
export { EVIDENCE_VERSION, SECOND_VERSION } from "./core/evidence.js";
export { type Layer, Layers } from "./core/layers.js";
export { type Term, term, termProof, type Variable } from "./search/evidence/terms.js";
export { ProofLog } from "./search/evidence/log.js";
export { LabelledLog, type Name } from "./search/evidence/labelled.js";
export { readRows } from "./core/rows.js";
export { FormulaRows } from "./search/evidence/rows.js";
export { inOrder } from "./search/evidence/support.js";

// Lists, and recursion that takes no stack.
export { Groups } from "./search/groups.js";
export { appended, pushed } from "./search/lists.js";
export { ascending, sortBy } from "./search/sorting.js";
export { evaluate, type Recursion } from "./search/trampoline.js";
