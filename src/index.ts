/** The public names. */

export { calculi } from "../calculi/index.js";
export type { Budget, Limits, Reason } from "./core/budget.js";
export type { Calculus, Outcome, Problem, Status } from "./core/calculus.js";
export { InputError } from "./core/errors.js";
export type {
  Certificate,
  Countermodel,
  FormulaRow,
  LabelledProof,
  Lemma,
  LemmaProof,
  Proof,
  Realization,
  TermProof,
  TermRow,
} from "./core/evidence.js";
export type { Formula } from "./core/formula.js";
export {
  and,
  atom,
  box,
  common,
  converseBox,
  converseDiamond,
  diamond,
  falsity,
  iff,
  implies,
  not,
  or,
  reachable,
  truth,
} from "./core/formula.js";
export type { Result, ShownDerivation, Warning } from "./core/result.js";
export { type FormulaTable, Kind } from "./core/table.js";
export type { Verdict } from "./kernel/index.js";
export { gallina, type LemmaOptions, lean } from "./oracle/assistants.js";
export { type AsyncOptions, proveAsync } from "./oracle/async.js";
export { check } from "./oracle/check.js";
export { proofs, showTerm } from "./oracle/constructive.js";
export type { CheckOptions, Options } from "./oracle/options.js";
export { prove } from "./oracle/prove.js";
export { derivedRules, type RuleOptions } from "./oracle/rules.js";
export { type Theory, type TheoryLimits, theory } from "./oracle/theory/index.js";
export { parse } from "./read/given.js";
export { translate } from "./read/logics/translation.js";
export { show } from "./show/formula.js";
export type { RuleDescription } from "./show/rules.js";
