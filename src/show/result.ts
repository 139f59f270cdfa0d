/** An answer for a person: what it is, then its evidence. */

import type { Reason } from "../core/budget.js";
import type { Proof } from "../core/evidence.js";
import type { Asked, Explanation } from "../core/explanation.js";
import type { Result } from "../core/result.js";
import { counted, duration } from "./amounts.js";
import { paragraphs } from "./columns.js";
import { countermodelLines } from "./countermodel.js";
import { pictured } from "./labels.js";
import { proofLines, usedLines } from "./proof.js";
import { realizationLines } from "./realization.js";

export const REASONS: Record<Reason, string> = {
  timeout: "timeout; --timeout gives it longer",
  steps: "out of steps; --max-steps gives it more",
  memory: "out of memory; --memory gives it more",
  aborted: "aborted",
  incomplete: "the calculus is incomplete here",
};

const proofSize = (proof: Proof): string =>
  proof.format === "terms" ? "proof term" : `proof of ${counted(proof.lemmas.length, "lemma")}`;

/** A problem that asks for `satisfiability` is answered in those words. */
export function answerLine(
  { status, logic, checked, proof, countermodel, certificate, reason, stats }: Result,
  satisfiability: boolean,
): string {
  const noun = satisfiability ? "model" : "countermodel";
  const model = certificate
    ? `certificate of ${counted(certificate.layers.length, "layer")}`
    : `${noun} of ${counted(countermodel?.worlds.length ?? 0, "world")}`;
  const backing = reason
    ? (REASONS[reason] ?? reason)
    : checked
      ? `${proof ? proofSize(proof) : model}, checked`
      : "not checked";
  const word =
    satisfiability && status !== "unknown" ? `${status === "valid" ? "un" : ""}satisfiable` : status;
  return `${word}${logic && ` in ${logic}`} (${backing}, ${duration(stats.timeMs)})`;
}

/** The name of an atom may have a control character. */
const harmless = (line: string): string => line.replace(/\p{Cc}/gu, pictured);

export const explanationLines = (explanation: Explanation, problem: Asked): string[] =>
  (explanation.kind === "model"
    ? countermodelLines(explanation, problem)
    : proofLines(explanation, problem)
  ).map(harmless);

/** What follows the answer's line. The calculus's own derivation stands in for a proof, and beside a countermodel. */
export function evidenceLines(
  { proof, certificate, derivation }: Result,
  problem: Asked,
  explain: () => Explanation | undefined,
): string[] {
  if (certificate)
    return [
      `The certificate shows that a ${problem.satisfiability ? "model" : "countermodel"} exists, without listing its worlds.`,
      "--format json --no-model has it. Without --no-model, json lists the worlds if they fit the limits.",
    ];
  const own = derivation?.text.split("\n").map(harmless) ?? [];
  if (proof && derivation)
    return paragraphs(
      own,
      proof.used ? usedLines(proof.used, problem, problem.names !== undefined).map(harmless) : [],
    );
  const explanation = explain();
  const realized =
    proof?.format === "labelled" &&
    proof.realization &&
    realizationLines(proof, proof.realization, problem.table);
  return paragraphs(
    explanation ? explanationLines(explanation, problem) : [],
    (realized || []).map(harmless),
    own,
  );
}
