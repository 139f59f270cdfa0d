/** What an outside prover answered, by what it printed and how it ended. docs/outside.md states the rules. */

import { endingOf, isSignal, type Measurement } from "../run/results/row.js";
import { Scanner } from "./scanner.js";
import { type Meaning, meaningOf, type Question } from "./szs.js";

/** What the user says of a prover: its patterns, which are global, and more exit statuses that go with an answer. */
export interface Conventions {
  readonly valid?: RegExp;
  readonly invalid?: RegExp;
  readonly exits: readonly number[];
}

type Answer = Pick<Measurement, "status" | "reason">;
type Decision = "valid" | "invalid";
const DECISIONS = ["valid", "invalid"] as const;

/** What may stand before an answer in its line: the marks of comments, a time, a process's number, a log's tag. */
const MARGIN = String.raw`^(?:[ \t%#;*+=>/.:(\d)]|-+ |\[[\w :.-]{0,40}\]){0,80}`;

/** The file that the prover was given. */
const FILE = String.raw`\S*problem\.\w+`;

/** A word with what leads up to it in its line, and what follows. To look for the word first is many times faster. */
const line = (lead: string, word: string, rest: string, flags: string): RegExp =>
  new RegExp(String.raw`(${word})(?<=${MARGIN}${lead}\1)${rest}`, flags);

const SZS = line(
  "(?:c )?",
  "SZS",
  // The problem's name or a remark may follow, but no prose.
  String.raw`[ \t]+status[ \t:]+(\w+)` +
    String.raw`(?=[ \t]+(?:for|on) (?!<|(?!problem )[a-z]+ [a-z])| (?:in|after) \d|[ \t]*[:(]|(?:\.|[ \t]+\S+)?[ \t]*$)`,
  "gm",
);
const PLAIN = line(
  `(?:s |(?:result|answer|status|verdict|solution|solved|${FILE}) *[:=] *)?` +
    `(?:(?:the )?(?:input )?(?:formula|problem|input|result|it|${FILE}) is:? )?`,
  "(?:un|not )?satisfiable",
  String.raw`(?: in \S+| (?:in|after) \d.*|(?: in .*)?[ \t]+[([].*|[ \t,]+[\d.]+ ?m?s)?[.! \t*=+]*$`,
  "gim",
);
/** With a number after it, it is a statistic. */
const USAGE = line(String.raw`(?:\S+: )?`, "usage", String.raw`(?: of \S+| )?:(?![ \t]*\d)`, "gim");

const failure = (reason: string): Answer => ({ status: "error", reason });

/** As `valid` is in `invalid`. */
const DENIED = /(?<=\b(?:un|in|non-?|not ))/iy;
/** Before a match that is what its line states: nothing, or the file's name. A list of options is indented. */
const LEADING = new RegExp(String.raw`(?<=(?![ \t])${MARGIN}(?:${FILE}:? .{0,80})?)`, "my");
/** After it: no prose. */
const ENDING = /\w*(?:[.! \t*=+]*$|[ \t]*[(:[]| (?:for|in|after) )/my;

function holdsAt(pattern: RegExp, { input }: RegExpExecArray, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(input);
}

export class Reading {
  /** For standard output, and for standard error. */
  readonly scanners: readonly Scanner[];
  /** The first SZS line with each meaning, and the plain word for each answer. */
  private readonly statuses: Partial<Record<Meaning, string>> = {};
  private readonly words: Partial<Record<Decision, string>> = {};
  /** The answers whose pattern has matched, and those of them that a line has stated. */
  private readonly matched = new Set<Decision>();
  private readonly stated = new Set<Decision>();
  private hasUsage = false;

  constructor(
    private readonly conventions: Conventions,
    private readonly question: Question,
  ) {
    const patterns = new Map<RegExp, (match: RegExpExecArray) => void>();
    patterns.set(
      SZS,
      ([, , status]) => (this.statuses[meaningOf(status, question)] ??= `SZS status ${status}`),
    );
    patterns.set(USAGE, () => (this.hasUsage = true));
    if (question === "negation")
      patterns.set(PLAIN, ([, word]) => (this.words[/^s/i.test(word) ? "invalid" : "valid"] = word));
    for (const decision of DECISIONS) {
      const pattern = conventions[decision];
      if (pattern) patterns.set(pattern, (match) => this.note(decision, match));
    }
    this.scanners = [new Scanner(patterns), new Scanner(patterns)];
  }

  /** Whether it has printed more than progress, so far. */
  hasSpoken(): boolean {
    return this.said("0") !== undefined;
  }

  /** `exit` is the exit status, or the name of a signal. */
  answer(exit: string): Answer {
    const said = this.said(exit);
    if (said) return said;
    if (exit === "0" && this.statuses.progress) return { status: "unknown", reason: "incomplete" };
    const last = (this.scanners[1].lastLine() || this.scanners[0].lastLine()).slice(0, 100);
    return failure(`it ${endingOf(exit)} and gave no answer${last && `; its last line was: ${last}`}`);
  }

  private note(decision: Decision, match: RegExpExecArray): void {
    if (holdsAt(DENIED, match, match.index)) return;
    this.matched.add(decision);
    if (holdsAt(LEADING, match, match.index) && holdsAt(ENDING, match, match.index + match[0].length))
      this.stated.add(decision);
  }

  private said(exit: string): Answer | undefined {
    for (const scanner of this.scanners) scanner.search();
    if (this.hasUsage) return failure(`it printed a usage message and ${endingOf(exit)}`);
    const [matched, other] = this.matched;
    if (other) return failure("its output matches both patterns");
    return matched ? this.decided(matched, exit) : this.byStatuses(exit);
  }

  private byStatuses(exit: string): Answer | undefined {
    const { statuses, words } = this;
    const [valid, invalid] = DECISIONS.map((each) => statuses[each] ?? words[each]);
    if (valid && invalid) return failure(`its answers clash: ${valid}, and ${invalid}`);
    if (statuses.error) return failure(statuses.error);
    // A user's pattern stands in place of the plain word.
    const decision = DECISIONS.find((each) => statuses[each] ?? (!this.conventions[each] && words[each]));
    if (decision) return this.decided(decision, exit);

    for (const limit of ["timeout", "memory"] as const)
      if (statuses[limit]) return { status: "unknown", reason: limit };
    if (isSignal(exit)) return undefined;
    if (statuses.ambiguous)
      return { status: "unknown", reason: `${statuses.ambiguous}, of a file that has no conjecture` };
    if (statuses.unsupported) return { status: "unsupported" };
    return statuses.incomplete ? { status: "unknown", reason: "incomplete" } : undefined;
  }

  private decided(status: Decision, exit: string): Answer {
    // SAT solvers exit with 10 for a model and with 20 for none.
    const usual = this.question !== "negation" ? [0, 10, 20] : [0, status === "valid" ? 20 : 10];
    // E and nanoCoP exit with 1 for a model. So does many a program that fails, so a word in passing is not enough.
    const isStated = this.statuses.invalid ?? this.stated.has("invalid");
    if (status === "invalid" && isStated) usual.push(1);
    if ([...usual, ...this.conventions.exits].includes(Number(exit))) return { status };
    const help = isSignal(exit) ? "" : "; if that is no failure, name it in --external-exits";
    return failure(`it answered ${status}, but ${endingOf(exit)}${help}`);
  }
}
