/** An answer in the lines that TPTP's tools read. */

import type { Budget, Reason } from "../core/budget.js";
import type { Result } from "../core/result.js";
import { jsonText } from "./json.js";

const FAILURES: Record<Reason, string> = {
  timeout: "Timeout",
  steps: "ResourceOut",
  memory: "MemoryOut",
  aborted: "User",
  incomplete: "GaveUp",
};

export const szsStatus = (status: string, name: string): string =>
  `% SZS status ${status} for ${name.replace(/\s+/g, "_")}`;

/**
 * The evidence stands in a comment, as one line of JSON. A model also has its `interpretation` in TPTP's
 * language, and is labelled as data if it is too large for that, as a certificate is.
 */
export function szsLines(
  { status, reason = "incomplete", proof, countermodel, certificate }: Result,
  name: string,
  satisfiability: boolean,
  budget: Budget,
  interpretation?: string,
): string[] {
  const [valid, invalid] = satisfiability
    ? ["Unsatisfiable", "Satisfiable"]
    : ["Theorem", "CounterSatisfiable"];
  const line = szsStatus(
    status === "unknown" ? (FAILURES[reason] ?? FAILURES.incomplete) : status === "valid" ? valid : invalid,
    name,
  );
  const evidence = proof ?? countermodel ?? certificate;
  if (!evidence) return [line];
  const form = !proof ? (interpretation ? "FiniteModel" : "Data") : satisfiability ? "Refutation" : "Proof";
  const mark = (end: string): string => szsStatus(`${end} ${form}`, name).replace("status", "output");
  return [
    line,
    mark("start"),
    `% ${jsonText(evidence, budget)}`,
    ...(interpretation ? [interpretation] : []),
    mark("end"),
  ];
}
