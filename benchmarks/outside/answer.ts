/** What an outside prover answered, by what it printed and how it ended. docs/outside.md states the rules. */

import { endingOf, type Measurement } from "../run/results/row.js";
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

/** A word with what leads up to it in its line, and what follows. To look for the word first is many times faster. */
const line = (lead: string, word: string, rest: string, flags: string): RegExp =>
  new RegExp(String.raw`(${word})(?<=${MARGIN}${lead}\1)${rest}`, flags);

const SZS = line(
  "(?:c )?",
  "SZS",
  // The problem's name or a remark may follow, but no prose.
  String.raw`[ \t]+status[ \t:]+(\w+)` +
    String.raw`(?=[ \t]+(?:for|on) (?!<|(?!problem )[a-z]+ [a-z])|[ \t]*[:(]|(?:\.|[ \t]+\S+)?[ \t]*$)`,
  "gm",
);
const PLAIN = line(
  String.raw`(?:s |(?:result|answer|status|verdict|solution|\S*problem\.\w+) *[:=] *)?` +
    "(?:(?:the )?(?:input )?(?:formula|problem|input|result|it) is )?",
  "(?:un|not )?satisfiable",
  String.raw`(?: in \S+| (?:in|after) \d.*|(?: in .*)?[ \t]+[([].*|[ \t,]+[\d.]+ ?m?s)?[.! \t*=+]*$`,
  "gim",
);
/** With a number after it, it is a statistic. */
const USAGE = line(String.raw`(?:\S+: )?`, "usage", String.raw` ?:(?![ \t]*\d)`, "gim");

const isSignal = (exit: string): boolean => exit.startsWith("SIG");
const failure = (reason: string): Answer => ({ status: "error", reason });

/** Where a user's pattern matches: denied, as `valid` is in `invalid`, from the first word of a line, or further on. */
type Place = "denied" | "leading" | "inner";
const DENIED = /(?<=\b(?:un|in|non-?|not ))/iy;
const LEADING = new RegExp(`(?<=${MARGIN})`, "my");

function placeOf({ input, index }: RegExpExecArray): Place {
  DENIED.lastIndex = LEADING.lastIndex = index;
  return DENIED.test(input) ? "denied" : LEADING.test(input) ? "leading" : "inner";
}

export class Reading {
  /** For standard output, and for standard error. */
  readonly scanners: readonly Scanner[];
  /** The first SZS line with each meaning, and the plain word for each answer. */
  private readonly statuses: Partial<Record<Meaning, string>> = {};
  private readonly words: Partial<Record<Decision, string>> = {};
  private readonly places = { valid: new Set<Place>(), invalid: new Set<Place>() };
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
      if (pattern) patterns.set(pattern, (match) => this.places[decision].add(placeOf(match)));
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

  private said(exit: string): Answer | undefined {
    for (const scanner of this.scanners) scanner.search();
    if (this.hasUsage) return failure(`it printed a usage message and ${endingOf(exit)}`);
    const { places } = this;
    if (DECISIONS.every((each) => places[each].size > 0)) return failure("its output matches both patterns");
    const matched = DECISIONS.find((each) => places[each].has("leading") || places[each].has("inner"));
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
    // E exits with 1 for a model. So does many a program that has failed, so a word in passing is not enough.
    const isStated = this.statuses.invalid ?? this.places.invalid.has("leading");
    if (status === "invalid" && isStated) usual.push(1);
    if ([...usual, ...this.conventions.exits].includes(Number(exit))) return { status };
    const help = isSignal(exit) ? "" : "; if that is no failure, name it in --external-exits";
    return failure(`it answered ${status}, but ${endingOf(exit)}${help}`);
  }
}
