/** How the form is read, with each error and warning at its place. */

import { calculi } from "../../../calculi/index.js";
import { limitOf } from "../../core/budget.js";
import type { Problem } from "../../core/calculus.js";
import { InputError, pastLimits } from "../../core/errors.js";
import { LOGICS, type Logic } from "../../core/logics.js";
import type { Warning } from "../../core/result.js";
import { copyOf } from "../../oracle/loan.js";
import { findCalculus } from "../../oracle/options.js";
import { doubtsOfLogic } from "../../read/logics/settle.js";
import { findLogic } from "../../read/logics/sums.js";
import type { Question, Read, Remark } from "../messages.js";
import { linesOf, problemOf, statedOf } from "./problem.js";

/** A longer input is not read again in every logic. */
const LONGEST_RETRIED = 5000;
const NOTHING = { formula: "true", premises: "", axioms: "" };

export function read(question: Question): Read {
  const remarks: Remark[] = [];
  const attempt = <T>(run: () => T, field?: keyof Question): T | undefined => {
    try {
      return run();
    } catch (thrown) {
      const error = pastLimits("this could not be read", thrown);
      remarks.push(field ? { field, isError: true, detail: error.detail } : placed(question, error, true));
      return undefined;
    }
  };
  const logic = attempt(() => findLogic(question.logic), "logic");
  if (!logic) return { remarks };
  for (const { message } of doubtsOfLogic(question.logic))
    remarks.push({ field: "logic", isError: false, detail: message });
  // Premises and axioms may be typed before there is a formula.
  const isBlank = question.formula.trim() === "";
  const whole = isBlank ? { ...question, formula: NOTHING.formula } : question;
  const remarked = (part: Question): Problem | undefined => {
    const problem = attempt(() => problemOf(part, logic));
    for (const doubt of problem?.doubts ?? []) remarks.push(placed(question, doubt, false));
    return problem;
  };
  const problem = remarked(whole);
  if (!problem) {
    // Reading ends at its first error, so the other fields are read by themselves.
    const faulty = remarks.at(-1)?.field;
    for (const field of ["formula", "premises", "axioms"] as const)
      if (field !== faulty) remarked({ ...whole, ...NOTHING, [field]: whole[field] });
    return { remarks, otherLogics: logicsThatRead(whole) };
  }
  if (isBlank) return { remarks };
  const able = calculi.filter((calculus) => calculus.supports(copyOf(problem))).map(({ name }) => name);
  if (question.calculus !== "") attempt(() => ensureAble(question.calculus, problem, able), "calculus");
  return { stated: statedOf(problem), remarks, able };
}

function ensureAble(name: string, problem: Problem, able: readonly string[]): void {
  const calculus = findCalculus(name);
  if (able.includes(calculus.name)) return;
  const why = calculus.whyNot?.(copyOf(problem));
  throw new InputError(
    `the calculus ${calculus.name} does not take this problem in ${problem.logic.name}${why ? `: ${why}` : ""}; choose ${able.join(" or ")}`,
  );
}

function logicsThatRead(question: Question): string[] {
  const reads = (logic: Logic): boolean => {
    try {
      problemOf(question, logic);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) limitOf(error);
      return false;
    }
  };
  const { formula, premises, axioms } = question;
  return (formula + premises + axioms).length > LONGEST_RETRIED
    ? []
    : LOGICS.filter(reads).map(({ name }) => name);
}

/** A reader's message starts with the premise or axiom that it is about, and then with the place. */
function placed(question: Question, { message, line, column }: Warning, isError: boolean): Remark {
  const [start, role, number] = /^(?:(premise|axiom) (\d+)(?: "[^"]*")?: )?(?:line \d+, column \d+: )?/.exec(
    message,
  ) ?? [""];
  const isOneLine = role !== undefined || !question.formula.includes("\n");
  const rest = message.slice(start.length);
  const detail = isOneLine ? rest.replaceAll(" at line 1, column ", " at column ") : rest;
  if (role === undefined) return { field: "formula", isError, detail, line, column };
  const field = role === "premise" ? "premises" : "axioms";
  return { field, isError, detail, line: linesOf(question[field])[Number(number) - 1].line, column };
}
