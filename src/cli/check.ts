import type { Command } from "commander";
import { Budget, DEFAULT_TIMEOUT_MS, LimitReached } from "../core/budget.js";
import { naming } from "../core/errors.js";
import { isReserved, SYNTAX_VERSION } from "../core/names.js";
import type { Refused, Verdict } from "../kernel/index.js";
import { CHECK_MEMORY_MB, checkIn, unchecked } from "../oracle/check.js";
import { asWritten, fieldsOf, hasRecord } from "../oracle/fields.js";
import { type AnswerText, answerTexts, composed, readAnswer, type SavedAnswer } from "../read/answers.js";
import { listed } from "../read/listed.js";
import { REASONS } from "../show/result.js";
import { Exit, raiseExit, report } from "./exit.js";
import { tidily } from "./garbage.js";
import { readFileOrInput } from "./input.js";
import { guardFor, holding } from "./limits.js";
import { print } from "./output.js";
import { examples, positive } from "./values.js";

const LONGEST_FORMULA = 70;

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("have the kernel check saved answers")
    .argument("<file>", "what stoup prove --format json wrote, or - for standard input")
    .option("-t, --timeout <seconds>", "for each answer", positive, DEFAULT_TIMEOUT_MS / 1000)
    .option("--memory <MB>", "for each answer", positive, CHECK_MEMORY_MB)
    .addHelpText(
      "after",
      examples('stoup prove "p | ~p" --logic IPC --format json > answer.json', "stoup check answer.json"),
    )
    .action(run);
}

async function run(path: string, flags: { timeout: number; memory: number }): Promise<void> {
  const { origin, text } = await readFileOrInput(path);
  const answers = naming(origin, () => answerTexts(text));
  for await (const [saved, memoryMb] of tidily(answers, flags.memory)) {
    const limits = holding({ timeoutMs: 1000 * flags.timeout, memoryMb }, saved.text.length);
    const budget = new Budget(limits);
    const subject = `the answer at line ${saved.place.line}`;
    try {
      const line = guardFor(saved.text.length)(budget, limits.timeoutMs, () => {
        const answer = naming(origin, () => readAnswer(saved, budget));
        return naming(`${origin}: ${subject}`, () => judge(inOrder(answer, saved), budget));
      });
      await print(line);
    } catch (error) {
      if (error instanceof LimitReached) await print(refusal(subject, unchecked(error)));
      else report(error);
    }
  }
}

/** As in `serve`, a record has the order of the text, and no name twice. */
function inOrder(answer: SavedAnswer, { text }: AnswerText): SavedAnswer {
  const fields = fieldsOf({ ...answer });
  return hasRecord(fields) ? { ...answer, ...asWritten(fields, composed(text)) } : answer;
}

/** At a limit the evidence may still be right. */
function refusal(subject: string, { error, reason }: Refused): string {
  raiseExit(Exit.Undecided);
  return reason ? `not checked: ${subject}: ${REASONS[reason]}` : `rejected: ${subject}: ${error}`;
}

function judge(answer: SavedAnswer, budget: Budget): string {
  const { formula, logic, syntax = 1 } = answer;
  if (formula === undefined)
    return refusal(`${answer.name ?? "input"}`, { ok: false, error: "it is unknown, and has no evidence" });
  const given = { premises: answer.premises ?? [], axioms: answer.axioms ?? [] };
  const [premises, axioms] = [listed(given.premises).formulas, listed(given.axioms).formulas];
  const verdict: Verdict =
    syntax === 1 || syntax === SYNTAX_VERSION
      ? checkIn({ syntax }, formula, logic, answer, given, budget)
      : {
          ok: false,
          error: `its syntax is not of version 1 or ${SYNTAX_VERSION}; a later stoup may read it`,
        };
  const whole = premises.length > 0 ? `${premises.join(", ")} |- ${formula}` : formula;
  const question = whole.length > LONGEST_FORMULA ? `${whole.slice(0, LONGEST_FORMULA)}…` : whole;
  const subject = typeof answer.name === "string" ? answer.name : question;
  if (!verdict.ok) return refusal(subject, verdict);
  const status = answer.status ?? (answer.proof ? "valid" : "invalid");
  const atom = syntax === 1 ? formerAtom([formula, ...premises, ...axioms]) : undefined;
  const remark = atom === undefined ? "" : `, where ${atom} is an atom, as it was when the answer was saved`;
  return `ok: ${subject} is ${status} in ${logic}${axioms.length > 0 ? " with its axioms" : ""}${remark}`;
}

/** An atom of version 1 of the syntax that is now a constant or a connective. */
function formerAtom(texts: readonly string[]): string | undefined {
  const unquoted = texts.join(" ").replace(/'(?:[^'\\]|\\.){1,1000}'|[[<]\w+[\]>]/g, "");
  return unquoted.match(/\b[A-Z]\w{1,4}\b/g)?.find(isReserved);
}
