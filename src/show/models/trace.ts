/** Follows the reasons from the formula and the premises down to the atoms, or as far down as a page allows. */

import type { Role } from "../../core/evidence.js";
import { type Asked, type ExplainedModel, type Finding, nounOf } from "../../core/explanation.js";
import { FALSE } from "../../core/table.js";
import { counted } from "../amounts.js";
import { labelOf } from "../labels.js";
import { type Claim, type Evaluated, Reasons } from "./reasons.js";
import { inWords } from "./words.js";

/** A whole trace may have so many findings, and one that is cut short so many. */
const MOST_WHOLE = 100;
const MOST_CUT = 36;
/** In one that is cut short: the premises, and the reasons under one finding. */
const MOST_PREMISES = 8;
const MOST_REASONS = 4;
/** The steps of one way. */
const MOST_FACTS = 8;

interface Root {
  /** As in "premise 2". */
  readonly name?: string;
  readonly claim: Claim;
}

interface Bounds {
  readonly findings: number;
  readonly depth: number;
  /** Whether the first reason of the first finding, and its first, and so on, go on below that depth. */
  readonly hasStrand?: boolean;
  readonly reasons: number;
}

const WHOLE: Bounds = { findings: MOST_WHOLE, depth: Infinity, reasons: Infinity };

export function traceOf(
  problem: Asked,
  model: Evaluated,
  worlds: number,
): Pick<ExplainedModel, "trace" | "omitted"> {
  const { formula, premises, axioms, satisfiability } = problem;
  const reasons = new Reasons(problem, model);
  const named = (role: Role, at: number): string | undefined => {
    if (problem.names?.[role][at] !== undefined) return labelOf(problem, role, at);
    if (role === "premises" && satisfiability) return undefined;
    return problem[role].length > 1 ? labelOf(problem, role, at) : `the ${nounOf(role, problem)}`;
  };
  const isImplied = formula === FALSE && premises.length + axioms.length > 0 && !problem.logic.minimal;
  const goal: Root[] = isImplied ? [] : [{ claim: [formula, 0] }];
  const given = premises.slice(0, MOST_WHOLE + 1).map(
    (premise, at): Root => ({
      name: named("premises", at),
      claim: [premise, 0],
    }),
  );
  const everywhere = axioms.slice(0, MOST_WHOLE + 1).flatMap((axiom, at) => {
    const name = named("axioms", at);
    return Array.from({ length: worlds }, (_, world): Root => ({ name, claim: [axiom, world] }));
  });
  const all = findingsOf([...goal, ...given, ...everywhere], reasons, model, WHOLE);
  if (all) return { trace: all };
  const local = findingsOf([...goal, ...given], reasons, model, WHOLE);
  if (local) return { trace: local, omitted: "Why the axioms hold is left out." };

  const roots = [...goal, ...given.slice(0, MOST_PREMISES)];
  const deepest = (hasStrand: boolean): Finding[] | undefined => {
    let found: Finding[] | undefined;
    for (let depth = 0; depth < MOST_CUT; depth++) {
      const deeper = findingsOf(roots, reasons, model, {
        findings: MOST_CUT,
        depth,
        hasStrand,
        reasons: MOST_REASONS,
      });
      if (!deeper) break;
      found = deeper;
    }
    return found;
  };
  const trace = deepest(true) ?? deepest(false) ?? [];
  const rest = premises.length - MOST_PREMISES;
  const parts = [
    ...(trace.some(({ sentence }) => `${sentence.at(-1)}`.endsWith("…")) ? ['the reasons at "…"'] : []),
    ...(rest > 0 ? [counted(rest, satisfiability ? "more formula" : "more premise")] : []),
    ...(axioms.length > 0 ? ["the axioms"] : []),
  ];
  return { trace, omitted: `The whole trace is long, so this leaves out ${inWords(parts)}.` };
}

/** Nothing if they are too many. */
function findingsOf(
  roots: readonly Root[],
  reasons: Reasons,
  model: Evaluated,
  most: Bounds,
): Finding[] | undefined {
  const findings: Finding[] = [];
  const explained = new Set<string>();
  const isKnown = (claim: Claim): boolean => explained.has(`${claim}`);
  const add = (claim: Claim, depth: number, name?: string): boolean => {
    const [formula, world] = claim;
    const holds = model.holds(formula, world);
    const say = (end: string): boolean => {
      const verdict = ` ${holds ? "holds" : "fails"} at w${world}${end}`;
      const sentence = name ? [`${name}, `, formula, `,${verdict}`] : [formula, verdict];
      return findings.push({ depth, world, formula, holds, sentence }) <= most.findings;
    };
    if (isKnown(claim)) return say(", as above");
    const { facts, claims } = reasons.of(claim, isKnown);
    if (claims.length === 0) return say(facts.length > 0 ? `, since ${inWords(facts)}` : "");
    const isOnStrand = most.hasStrand && depth === findings.length;
    if (depth >= most.depth && !isOnStrand) return say(", since …");
    explained.add(`${claim}`);
    const told =
      facts.length > MOST_FACTS ? [...facts.slice(0, MOST_FACTS - 1), "…", ...facts.slice(-1)] : facts;
    const since = `, since${told.map((fact) => ` ${fact},`).join("")}${told.length > 0 ? " and" : ""}`;
    const cut =
      claims.length > most.reasons ? ` (the first ${most.reasons} of ${claims.length} reasons) …` : "";
    return say(since + cut) && claims.slice(0, most.reasons).every((each) => add(each, depth + 1));
  };
  return roots.every(({ claim, name }) => add(claim, 0, name)) ? findings : undefined;
}
