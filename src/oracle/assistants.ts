/** A proof as a lemma that a user of Coq or Lean can paste. */

import { Budget } from "../core/budget.js";
import { InputError, withinLimits } from "../core/errors.js";
import { type Proof, ROLES } from "../core/evidence.js";
import type { Asked } from "../core/explanation.js";
import { describe, type Formula } from "../core/formula.js";
import { type Logic, logicsWith } from "../core/logics.js";
import type { Result } from "../core/result.js";
import { FormulaTable } from "../core/table.js";
import { programFor } from "../explain/programs/index.js";
import { theoremOf } from "../explain/theorem.js";
import { verify } from "../kernel/index.js";
import { logicFor, readProblem } from "../read/given.js";
import { findLogic } from "../read/logics/sums.js";
import { GALLINA } from "../show/assistants/gallina.js";
import { lemmaText } from "../show/assistants/index.js";
import { LEAN } from "../show/assistants/lean.js";
import { Namer } from "../show/assistants/names.js";
import { CHECK_MEMORY_MB } from "./check.js";
import { type CheckOptions, SWITCH, validateOptions } from "./options.js";
import { withSpanning } from "./spanning.js";

const ASSISTANTS = { gallina: GALLINA, lean: LEAN };
export type Language = keyof typeof ASSISTANTS;

export interface LemmaOptions extends CheckOptions {
  /** That of the lemma. By default it is the name in a statement of Coq or Lean, or else `goal`. */
  name?: string;
  /** Leave out of its statement the premises and axioms that the proof does not use. Default false. */
  onlyUsed?: boolean;
}

type Exporter = (
  formula: string | Formula,
  logic: string,
  result: Partial<Result>,
  options?: LemmaOptions,
) => string;

/** The result's proof as a lemma of Coq, once the kernel has checked it. Anything else throws an `InputError`. */
export const gallina: Exporter = (...given) => exported("gallina", ...given);

/** The same as a theorem of Lean 4. */
export const lean: Exporter = (...given) => exported("lean", ...given);

const isPropositional = ({ system }: Logic): boolean => system === undefined;

/** Why the logic's proofs are no lemmas in `Prop`, if they are none. */
export const lemmaLacks = (language: Language, logic: Logic): string | undefined =>
  isPropositional(logic)
    ? undefined
    : `${language} is for the logics without modalities: ${logicsWith(isPropositional)}`;

/** Pre: the kernel has accepted the proof, and said what it uses. */
export type LemmaWriter = (problem: Asked, proof: Proof, name?: string) => string;

/** No two lemmas of one writer have the same name. */
export function lemmaWriter(language: Language, onlyUsed: boolean = false): LemmaWriter {
  const assistant = ASSISTANTS[language];
  const lemmas = new Namer(assistant);
  return (problem, proof, name) =>
    lemmaText(
      programFor(problem, proof),
      onlyUsed ? cutDown(problem, proof) : problem,
      assistant,
      name,
      lemmas,
    );
}

function cutDown(problem: Asked, proof: Proof): Asked {
  const { used, ...theorem } = theoremOf(problem, proof.used);
  const [premises, axioms] = ROLES.map((role) => used[role].map((place) => problem.names?.[role][place]));
  return { ...theorem, names: { premises, axioms }, parameters: undefined };
}

function exported(
  language: Language,
  ...[formula, logicName, result, options = {}]: Parameters<Exporter>
): string {
  const isRecord = typeof options === "object" && options !== null && !Array.isArray(options);
  validateOptions(isRecord ? { ...options, name: undefined, onlyUsed: undefined } : options);
  const { name, onlyUsed, timeoutMs, memoryMb = CHECK_MEMORY_MB } = options;
  if (name !== undefined && typeof name !== "string")
    throw new InputError(`the option name must be a string, not ${describe(name)}`);
  if (onlyUsed !== undefined) SWITCH(onlyUsed, "the option onlyUsed");
  const budget = new Budget({ timeoutMs, memoryMb });
  return withinLimits("the lemma could not be written", () => {
    const logic = findLogic(logicFor(formula, logicName, budget), budget);
    const lack = lemmaLacks(language, logic);
    if (lack) throw new InputError(`${logic.name} is modal, and ${lack}`);
    const { status = "valid", proof: given } = result ?? {};
    if (status !== "valid")
      throw new InputError(`${language} writes proofs, and the result is ${describe(status)}`);
    if (given === undefined)
      throw new InputError("the result has no proof; prove gives one unless certify is false");
    const table = new FormulaTable(budget);
    const statement = readProblem(formula, options, { table, logic });
    const problem = { logic, table, ...statement, certify: true };
    const proof = withSpanning(problem, given);
    const verdict = budget.temporarily(() => verify(problem, { status, proof }));
    if (!verdict.ok) throw new InputError(`the kernel refuses the proof: ${verdict.error}`);
    return lemmaWriter(language, onlyUsed)(
      problem,
      { ...proof, used: verdict.used },
      name ?? statement.formulaName,
    );
  });
}
