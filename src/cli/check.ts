import type { Command } from "commander";
import { naming } from "../core/errors.js";
import { isReserved, SYNTAX_VERSION } from "../core/names.js";
import type { Verdict } from "../kernel/index.js";
import { checkIn } from "../oracle/prove.js";
import { answerTexts, readAnswer, type SavedAnswer } from "../read/answers.js";
import { Exit, raiseExit, report } from "./exit.js";
import { readFileOrInput } from "./input.js";
import { examples } from "./values.js";

const LONGEST_FORMULA = 70;

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("have the kernel check saved answers")
    .argument("<file>", "what stoup prove --format json wrote, or - for standard input")
    .addHelpText(
      "after",
      examples('stoup prove "p | ~p" --logic IPC --format json > answer.json', "stoup check answer.json"),
    )
    .action(run);
}

async function run(path: string): Promise<void> {
  const { origin, text } = await readFileOrInput(path);
  for (const saved of naming(origin, () => [...answerTexts(text)])) {
    try {
      const answer = naming(origin, () => readAnswer(saved.text, saved.place));
      process.stdout.write(naming(`${origin}: the answer at line ${saved.place.line}`, () => judge(answer)));
    } catch (error) {
      report(error);
    }
  }
}

function judge(answer: SavedAnswer): string {
  const { formula, logic, syntax = 1 } = answer;
  const [premises, axioms] = [answer.premises ?? [], answer.axioms ?? []];
  const verdict: Verdict =
    syntax === 1 || syntax === SYNTAX_VERSION
      ? checkIn({ syntax }, formula, logic, answer, { premises, axioms })
      : {
          ok: false,
          error: `its syntax is not of version 1 or ${SYNTAX_VERSION}; a later stoup may read it`,
        };
  const whole = premises.length > 0 ? `${premises.join(", ")} |- ${formula}` : formula;
  const question = whole.length > LONGEST_FORMULA ? `${whole.slice(0, LONGEST_FORMULA)}…` : whole;
  const subject = typeof answer.name === "string" ? answer.name : question;
  if (!verdict.ok) {
    raiseExit(Exit.Undecided);
    return `rejected: ${subject}: ${verdict.error}\n`;
  }
  const status = answer.status ?? (answer.proof ? "valid" : "invalid");
  const atom = syntax === 1 ? formerAtom([formula, ...premises, ...axioms]) : undefined;
  const remark = atom === undefined ? "" : `, where ${atom} is an atom, as it was when the answer was saved`;
  return `ok: ${subject} is ${status} in ${logic}${axioms.length > 0 ? " with its axioms" : ""}${remark}\n`;
}

/** An atom of version 1 of the syntax that is now a constant or a connective. */
function formerAtom(texts: readonly string[]): string | undefined {
  const unquoted = texts.join(" ").replace(/'(?:[^'\\]|\\.){1,1000}'|[[<]\w+[\]>]/g, "");
  return unquoted.match(/\b[A-Z]\w{1,4}\b/g)?.find(isReserved);
}
