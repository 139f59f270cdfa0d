/**
 * What the statuses of the SZS ontology (tptp.org/UserDocs/SZSOntology) say of a problem.
 *
 * A status relates the models of the axioms, Ax, to those of the conjecture, C. One that is not listed settles
 * nothing: it gives a reason for stopping, or is about types or proofs, or about what a transformation preserves,
 * or about finite models alone, which not every logic can do with.
 */

/** What the prover's file asks. */
export type Question = "conjecture" | "conjecture with axioms" | "negation";

export type Meaning =
  | "valid"
  | "invalid"
  | "error"
  | "timeout"
  | "memory"
  | "unsupported"
  | "progress"
  /** It is about a conjecture, and the file has none. It might mean the problem, or its negation. */
  | "ambiguous"
  | "incomplete";

/** Each name is followed by its code, if it has one. */
const STATUSES: readonly [names: string, meaning: (question: Question) => Meaning][] = [
  // Every model of Ax is one of C, if only because there is none.
  [
    `Theorem THM  SatisfiableAxiomsTheorem STH  Equivalent EQV  TautologousConclusion TAC  WeakerConclusion WEC
     EquivalentTheorem ETH  Tautology TAU  WeakerTautologousConclusion WTC  WeakerTheorem WTH
     ContradictoryAxioms CAX  SatisfiableConclusionContradictoryAxioms SCA
     SatisfiableCounterConclusionContradictoryAxioms SCC  TautologousConclusionContradictoryAxioms TCA
     WeakerConclusionContradictoryAxioms WCA  UnsatisfiableConclusionContradictoryAxioms UCA`,
    (question) => (question === "negation" ? "ambiguous" : "valid"),
  ],
  // Some model of Ax is one of ~C, and so none of C.
  [
    `CounterSatisfiable CSA  FinitelyCounterSatisfiable FCS  CounterModelExtending CMX  NoConsequence NOC
     SatisfiableAxiomsCounterTheorem SCT  CounterEquivalent CEQ  UnsatisfiableConclusion UNC
     WeakerCounterConclusion WCC  EquivalentCounterTheorem ECT  WeakerUnsatisfiableConclusion WUC
     WeakerCounterTheorem WCT`,
    (question) => (question === "negation" ? "ambiguous" : "invalid"),
  ],
  // Every model of Ax is one of ~C. If Ax has none, C follows all the same.
  [
    "CounterTheorem CTH",
    (question) =>
      question === "conjecture" ? "invalid" : question === "negation" ? "ambiguous" : "incomplete",
  ],
  // Provers that work by refutation say these two of Ax and ~C together, even of a file with a conjecture.
  ["Unsatisfiable UNS", () => "valid"],
  ["Satisfiable SAT", () => "invalid"],
  ["FinitelySatisfiable FSA", (question) => (question === "negation" ? "invalid" : "incomplete")],
  [
    `Error ERR  OSError OSE  InputError INE  SyntaxError SYE  SemanticError SEE  TypeError TYE  Unsemantic USM
     UsageError USE  Incorrect ICT  FailedVerified FVE  VerifiedBad`,
    () => "error",
  ],
  ["Timeout TMO  CPUTimeout CTO  WCTimeout WTO", () => "timeout"],
  ["MemoryOut MMO", () => "memory"],
  ["Inappropriate IAP", () => "unsupported"],
  // The first two are not in the ontology. Provers that take problems in batches print them.
  ["Started  Ended  InProgress INP  NotTriedYet NTY", () => "progress"],
];

const MEANINGS = new Map(
  STATUSES.flatMap(([names, meaning]) => names.split(/\s+/).map((name) => [name.toLowerCase(), meaning])),
);

export function meaningOf(status: string, question: Question): Meaning {
  return (
    MEANINGS.get(status.toLowerCase())?.(question) ?? (status.endsWith("Error") ? "error" : "incomplete")
  );
}
