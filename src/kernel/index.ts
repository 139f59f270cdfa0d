/**
 * The kernel: with the core, the only code that an answer's truth rests on. It takes the problem and the logic from
 * its caller, who has let no calculus near them, and it never searches. Its work counts against the table's budget.
 */

import type { Reason } from "../core/budget.js";
import type { Problem } from "../core/calculus.js";
import {
  type Certificate,
  type Countermodel,
  EVIDENCE_VERSION,
  type Proof,
  SECOND_VERSION,
  type Used,
} from "../core/evidence.js";
import { checkCertificate } from "./models/certificate.js";
import { checkCountermodel } from "./models/countermodel.js";
import { checkLabelled } from "./proofs/labelled.js";
import { checkLemmas } from "./proofs/lemmas.js";
import { checkTerms } from "./proofs/terms.js";
import { ensure, Refusal, record } from "./refusal.js";
import { checkUsed, placesOf } from "./used.js";

/** With a `reason`, a limit came first, and the evidence is neither accepted nor refused. */
export type Refused = { ok: false; error: string; reason?: Reason };
export type Verdict = { ok: true } | Refused;

/** What a search hands in. The kernel relies on none of these types. */
export interface Answer {
  readonly status: "valid" | "invalid";
  readonly proof?: Proof;
  readonly countermodel?: Countermodel;
  readonly certificate?: Certificate;
}

const CHECKERS = new Map<unknown, typeof checkLemmas>([
  ["lemmas", checkLemmas],
  ["terms", checkTerms],
  ["labelled", checkLabelled],
]);

/**
 * Does the answer's evidence establish its status? For a proof from premises or axioms, `used` has those that it needs.
 * `isSaved` says that the answer came with the problem's lists. Throws only if the budget runs out.
 */
export function verify(
  problem: Problem,
  answer: unknown,
  isSaved: boolean = false,
): Verdict & { used?: Used } {
  try {
    const { status, proof, countermodel, certificate } = record(answer, "the answer");
    const claim = status ?? (proof === undefined ? "invalid" : "valid");
    ensure(claim === "valid" || claim === "invalid", "only a valid or an invalid answer has evidence");
    const isCertified = countermodel === undefined && certificate !== undefined;
    const name = claim === "valid" ? "proof" : isCertified ? "certificate" : "countermodel";
    const given = claim === "valid" ? proof : isCertified ? certificate : countermodel;
    ensure(given !== undefined, `the answer has no ${name}`);
    const evidence = record(given, `the ${name}`);
    const versions = isCertified ? [EVIDENCE_VERSION] : [EVIDENCE_VERSION, SECOND_VERSION];
    ensure(
      versions.includes((evidence.version ?? EVIDENCE_VERSION) as number),
      `the ${name} is not of format version ${versions.join(" or ")}; a later stoup may read it`,
    );
    if (claim === "invalid") {
      (isCertified ? checkCertificate : checkCountermodel)(problem, evidence);
      return { ok: true };
    }
    const checker = CHECKERS.get(evidence.format);
    ensure(checker !== undefined, "the proof is of no known format");
    const needs = checker(problem, evidence);
    if (evidence.used !== undefined && evidence.used !== null)
      checkUsed(evidence.used, needs, problem, isSaved);
    const hasLists = problem.premises.length + problem.axioms.length > 0;
    return hasLists ? { ok: true, used: placesOf(needs, problem) } : { ok: true };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, error: error.message };
    throw error;
  }
}
