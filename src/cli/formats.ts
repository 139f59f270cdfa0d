/** The forms in which `stoup prove` writes an answer, each within the limits. */

import { Budget, limitOf, NO_LIMITS, type Reason } from "../core/budget.js";
import { InputError } from "../core/errors.js";
import type { LemmaProof, TermProof } from "../core/evidence.js";
import type { Asked, Explanation } from "../core/explanation.js";
import { SYNTAX_VERSION } from "../core/names.js";
import type { Result } from "../core/result.js";
import type { LemmaWriter } from "../oracle/assistants.js";
import { explain } from "../oracle/explain.js";
import { explainModel } from "../oracle/models/explain.js";
import { coqLacks } from "../show/coq/scope.js";
import { answerJson, lostTo } from "../show/json.js";
import { explanationLatex } from "../show/latex/explanation.js";
import { answerLine, evidenceLines, REASONS } from "../show/result.js";
import { szsLines } from "../show/szs.js";
import { joined } from "../show/text.js";
import { Exit, raiseExit } from "./exit.js";
import { forWriting } from "./limits.js";
import type { Answer } from "./solve.js";

export const FORMATS = ["text", "json", "szs", "latex", "dot", "svg", "coq", "gallina", "lean"] as const;
export type Format = (typeof FORMATS)[number];

/** Nobody can read a picture of more. */
const MOST_WORLDS_DRAWN = 300;

/** It knows the names of the lemmas that the command has written. */
let writeLemma: LemmaWriter | undefined;

export interface Extent {
  /** Without this, the text is one line unless it has a derivation. */
  readonly inFull: boolean;
  /** Whether a lemma leaves out the hypotheses that it does not use. */
  readonly onlyUsed?: boolean;
}

/** Nothing if the format is one for evidence, and there is none to write. `idleMb` is the process's size at its start. */
export async function written(
  format: Format,
  answer: Answer,
  idleMb: number,
  extent: Extent,
): Promise<string | undefined> {
  const { problem, result } = answer;
  if (!problem) return brief(format, answer, result);
  const limits = forWriting(answer.limits);
  const budget = new Budget(limits, answer.budget);
  problem.table.budget = budget;
  try {
    const write = await writer(format, answer, problem, extent);
    const text = answer.guard(budget, limits.timeoutMs, write);
    if (format !== "svg" || text === undefined) return text;
    return await (await import("./draw.js")).drawn(text, budget, limits, idleMb);
  } catch (error) {
    return unwritten(format, answer, limitOf(error));
  }
}

const subjectOf = ({ amongOthers, name }: Answer): string | undefined => (amongOthers ? name : "it");

/** The answer stands where the format can give it without evidence. A line of JSON cannot. */
function unwritten(format: Format, answer: Answer, reason: Reason): string | undefined {
  const {
    proof: _,
    countermodel: __,
    certificate: ___,
    derivation: ____,
    explanation: _____,
    ...bare
  } = answer.result;
  if (bare.status === "unknown") return brief(format, answer, bare);
  process.stderr.write(
    `stoup: ${subjectOf(answer)} is ${bare.status} in ${bare.logic}, but its evidence was not written as ${format}: ${REASONS[reason]}\n`,
  );
  if (format === "text") return brief(format, answer, answer.result);
  if (format === "szs") return brief(format, answer, bare);
  raiseExit(Exit.Undecided);
  return format === "json" ? brief(format, answer, lostTo(reason, bare)) : undefined;
}

/** An answer with neither its problem nor its evidence. */
function brief(
  format: Format,
  { name, satisfiability, amongOthers }: Answer,
  result: Result,
): string | undefined {
  if (format === "json") return JSON.stringify({ name, syntax: SYNTAX_VERSION, ...result });
  if (format === "szs") return szsLines(result, name ?? "input", satisfiability, new Budget(NO_LIMITS))[0];
  return format === "text"
    ? `${amongOthers ? `${name}: ` : ""}${answerLine(result, satisfiability)}`
    : undefined;
}

/** Loads what the format needs, and gives the function that writes it. For `svg` that writes the graph. */
async function writer(
  format: Format,
  answer: Answer,
  problem: Asked,
  { inFull, onlyUsed }: Extent,
): Promise<() => string | undefined> {
  const { result, name, satisfiability } = answer;
  if (format === "text") return () => text(answer, problem, inFull);
  if (format === "json") return () => answerJson(result, problem, name);
  if (format === "szs") {
    const { szsText } = await import("./szs.js");
    return () => szsText(result, problem, name ?? "input", satisfiability);
  }
  if (result.status === "unknown") return () => undefined;
  const heading = answer.amongOthers ? `% ${brief("text", answer, result)?.replace(/\s+/g, " ")}\n` : "";
  if (format === "latex" && result.derivation) return () => heading + result.derivation?.latex;

  const { proof, countermodel } = result;
  const misfit = (why: string, others: string): InputError =>
    new InputError(`${subjectOf(answer)} is ${result.status} in ${result.logic}, but ${why}; use ${others}`);
  if (result.certificate)
    throw misfit(
      `${format} cannot write its certificate`,
      "--format json, or --format svg without --no-model",
    );
  if (!proof && !countermodel)
    throw misfit("there is no evidence to write", "--format text, or the default calculus with its evidence");
  if (format === "dot" || format === "svg") {
    if (!countermodel)
      throw misfit(
        `${format} draws countermodels`,
        `--format latex${coqLacks(problem, proof) ? "" : " or coq"}`,
      );
    if (format === "svg" && countermodel.worlds.length > MOST_WORLDS_DRAWN)
      throw misfit("its countermodel is too large to draw", "--format dot or json");
    const { dotGraph } = await import("../show/dot.js");
    return () => dotGraph(explainModel(problem, countermodel), problem);
  }
  if (format === "latex")
    return () => heading + explanationLatex(explain(problem, result) as Explanation, problem);
  if (!proof) throw misfit(`${format} writes proofs`, "--format latex, svg or dot");
  if (format !== "coq") {
    const { lemmaLacks, lemmaWriter } = await import("../oracle/assistants.js");
    const lack = lemmaLacks(format, problem.logic);
    if (lack) throw misfit(lack, `--format latex${coqLacks(problem, proof) ? " or json" : ", json or coq"}`);
    const gap = writeLemma ? "\n" : "";
    const write = writeLemma ?? lemmaWriter(format, onlyUsed);
    writeLemma = write;
    // Standard input gives a problem no name of its own.
    const title = name === undefined || name === "input" ? problem.formulaName : name;
    return () => gap + write(problem, proof, title);
  }
  const lack = coqLacks(problem, proof);
  if (lack) throw misfit(lack, problem.logic.system ? "--format latex or json" : "--format gallina");
  const { coqFile } = await import("../show/coq/index.js");
  return () => coqFile(proof as LemmaProof | TermProof, problem);
}

function text(answer: Answer, problem: Asked, inFull: boolean): string {
  const { result } = answer;
  const line = brief("text", answer, result) as string;
  if (!inFull && !result.derivation) return line;
  const evidence = evidenceLines(result, problem, () => explain(problem, result)).map((each) =>
    `  ${each}`.trimEnd(),
  );
  return joined([line, ...(evidence.length > 0 ? ["", ...evidence] : [])], "\n", problem.table.budget);
}
