/** An answer for a person: what it is, then its evidence. */

import type { Reason } from "../core/budget.js";
import type { Problem } from "../core/calculus.js";
import type { ExplainedModel } from "../core/explanation.js";
import type { Result } from "../core/result.js";
import { counted, duration } from "./amounts.js";
import { countermodelLines } from "./countermodel.js";
import { proofLines, proofSize } from "./proof.js";

const MOST_NAMED = 30;

export const REASONS: Record<Reason, string> = {
  timeout: "timeout; --timeout gives it longer",
  steps: "out of steps; --max-steps gives it more",
  memory: "out of memory; --memory gives it more",
  aborted: "aborted",
  incomplete: "the calculus is incomplete here",
};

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

/** What follows the answer's line. */
export function evidenceLines(
  { proof, certificate, derivation }: Result,
  problem: Problem,
  satisfiability: boolean,
  model?: ExplainedModel,
): string[] {
  const own = derivation?.text.split("\n");
  if (model) return [...countermodelLines(model, problem), ...(own ? ["", ...own] : [])];
  if (certificate)
    return [
      `The certificate shows that a ${satisfiability ? "model" : "countermodel"} exists, without listing its worlds.`,
      "--format json --no-model has it. Without --no-model, json lists the worlds if they fit the limits.",
    ];
  if (!proof) return own ?? [];
  const uses = (["premises", "axioms"] as const).flatMap((role) => {
    const [places, given] = [proof.used?.[role] ?? [], problem[role].length];
    if (given === 0) return [];
    const which =
      places.length === 0
        ? "none"
        : places.length > MOST_NAMED
          ? `${places.length}`
          : `no. ${places.map((place) => place + 1).join(", ")}`;
    return `Of the ${role} it uses ${places.length === given ? "all" : which}.`;
  });
  const lines = own ??
    proofLines(proof, problem.table) ?? ["The proof is too large to show; --format json has it."];
  return uses.length > 0 ? [...lines, "", uses.join(" ")] : lines;
}
