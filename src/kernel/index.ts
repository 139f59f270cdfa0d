/**
 * The kernel: the only code that an answer's truth rests on, beside the formula table, the logics and the
 * frame conditions. It takes the problem and the logic from its caller, and never searches.
 */

import type { Budget } from "../core/budget.js";
import type { Problem } from "../core/calculus.js";
import { EVIDENCE_VERSION } from "../core/evidence.js";
import { checkCountermodel } from "./models/countermodel.js";
import { checkLabelled } from "./proofs/labelled.js";
import { checkLemmas } from "./proofs/lemmas.js";
import type { Used } from "./proofs/sequents.js";
import { checkTerms } from "./proofs/terms.js";
import { ensure, Refusal, record } from "./refusal.js";

export type Verdict = { ok: true } | { ok: false; error: string };

const CHECKERS = new Map<unknown, typeof checkLemmas>([
  ["lemmas", checkLemmas],
  ["terms", checkTerms],
  ["labelled", checkLabelled],
]);

/** Does the answer's evidence establish its status? Throws only if the budget runs out. */
export function verify(problem: Problem, answer: unknown, budget: Budget): Verdict & { used?: Used } {
  try {
    const { status, proof, countermodel } = record(answer, "the answer");
    const claim = status ?? (proof === undefined ? "invalid" : "valid");
    ensure(claim === "valid" || claim === "invalid", "only a valid or an invalid answer has evidence");
    const name = claim === "valid" ? "proof" : "countermodel";
    const given = claim === "valid" ? proof : countermodel;
    ensure(given !== undefined, `the answer has no ${name}`);
    const evidence = record(given, `the ${name}`);
    ensure(
      (evidence.version ?? EVIDENCE_VERSION) === EVIDENCE_VERSION,
      `the ${name} is not of format version ${EVIDENCE_VERSION}; a later stoup may read it`,
    );
    if (claim === "invalid") {
      checkCountermodel(problem, evidence, budget);
      return { ok: true };
    }
    const checker = CHECKERS.get(evidence.format);
    ensure(checker !== undefined, "the proof is of no known format");
    return { ok: true, used: checker(problem, evidence, budget) };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, error: error.message };
    throw error;
  }
}
