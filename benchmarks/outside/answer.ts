/** What an outside prover answered, by what it printed and how it ended. docs/outside.md states the rules. */

import type { Measurement } from "../run/results/row.js";
import { Scanner } from "./scanner.js";
import { type Meaning, meaningOf, type Question } from "./szs.js";

/** What the user says of a prover: the sources of its patterns, and more exit statuses that go with an answer. */
export interface Conventions {
  readonly valid?: string;
  readonly invalid?: string;
  readonly exits: readonly number[];
}

/** An exit status, the name of a signal, or why it did not start. */
export type Ending = number | NodeJS.Signals | Error;

type Answer = Pick<Measurement, "status" | "reason">;
type Decision = "valid" | "invalid";
const DECISIONS = ["valid", "invalid"] as const;

/** What may stand before an answer in its line: the marks of comments, a time, a process's number, a log's tag. */
const MARGIN = String.raw`^(?:[ \t%#;*+=>/.:(\d)]|-+ |\[[\w :.-]{0,40}\]){0,80}`;
const SZS = new RegExp(
  String.raw`${MARGIN}(?:c )?SZS[ \t]+status[ \t:]+(?<word>\w+)` +
    // The problem's name or a remark may follow, but no prose.
    String.raw`(?=[ \t]+(?:for|on) (?!<)|[ \t]*[:(]|(?:\.|[ \t]+\S+)?[ \t]*$)`,
  "gm",
);
const PLAIN = new RegExp(
  [
    MARGIN,
    String.raw`(?:s |(?:result|answer|status|verdict|solution|\S*problem\.\w+) *[:=] *)?`,
    "(?:(?:the )?(?:input )?(?:formula|problem|input|result|it) is )?",
    "(?<word>(?:un|not )?satisfiable)",
    String.raw`(?: in \S+| (?:in|after) \d.*|(?: in .*)?[ \t]+[([].*|[ \t,]+[\d.]+ ?m?s)?[.! \t*=+]*$`,
  ].join(""),
  "gim",
);
/** With a number after it, it is a statistic. */
const USAGE = new RegExp(String.raw`${MARGIN}(?:\S+: )?usage ?:(?![ \t]*\d)`, "gim");

export function endingText(ending: Ending): string {
  if (ending instanceof Error) return `did not start (${ending.message})`;
  return typeof ending === "number" ? `exited with status ${ending}` : `was killed by ${ending}`;
}

const failure = (reason: string): Answer => ({ status: "error", reason });

/** A user's pattern: anywhere, where it is not denied as `valid` is in `invalid`, and as its line's first word. */
function variantsOf(source: string): Record<"anywhere" | "affirmed" | "leading", RegExp> {
  const after = (before: string): RegExp => new RegExp(`${before}(?:${source})`, "gm");
  return {
    anywhere: after(""),
    affirmed: after(String.raw`(?<!\b(?:[Uu]n|UN|[Ii]n|IN|[Nn]on-?|NON-?|[Nn]ot |NOT ))`),
    leading: after(MARGIN),
  };
}

export class Reading {
  /** For standard output, and for standard error. */
  readonly scanners: readonly Scanner[];
  private readonly matches: ReadonlyMap<RegExp, Set<string>>;
  private readonly patterns: Partial<Record<Decision, ReturnType<typeof variantsOf>>> = {};

  constructor(
    private readonly conventions: Conventions,
    private readonly question: Question,
  ) {
    for (const decision of DECISIONS) {
      const source = conventions[decision];
      if (source) this.patterns[decision] = variantsOf(source);
    }
    const own = Object.values(this.patterns).flatMap((variants) => Object.values(variants));
    const all = [SZS, USAGE, ...(question === "negation" ? [PLAIN] : []), ...own];
    this.matches = new Map(all.map((pattern) => [pattern, new Set()]));
    this.scanners = [new Scanner(this.matches), new Scanner(this.matches)];
  }

  /** Whether it has printed more than progress, so far. */
  hasSpoken(): boolean {
    return this.said(0) !== undefined;
  }

  answer(ending: Ending): Answer {
    const said = this.said(ending);
    if (said) return said;
    if (ending === 0 && this.statusWith("progress")) return { status: "unknown", reason: "incomplete" };
    const last = (this.scanners[1].lastLine() || this.scanners[0].lastLine()).slice(0, 100);
    return failure(`it ${endingText(ending)} and gave no answer${last && `; its last line was: ${last}`}`);
  }

  private said(ending: Ending): Answer | undefined {
    for (const scanner of this.scanners) scanner.search();
    if (this.found(USAGE).length > 0) return failure(`it printed a usage message and ${endingText(ending)}`);
    const matching = (variant: "anywhere" | "affirmed"): Decision[] =>
      DECISIONS.filter((decision) => this.found(this.patterns[decision]?.[variant]).length > 0);
    if (matching("anywhere").length > 1) return failure("its output matches both patterns");
    const [matched] = matching("affirmed");
    return matched ? this.decided(matched, ending) : this.byStatuses(ending);
  }

  private found(pattern?: RegExp): string[] {
    return [...((pattern && this.matches.get(pattern)) ?? [])];
  }

  private statusWith(meaning: Meaning): string | undefined {
    const status = this.found(SZS).find((each) => meaningOf(each, this.question) === meaning);
    return status && `SZS status ${status}`;
  }

  private byStatuses(ending: Ending): Answer | undefined {
    const plain = (decision: Decision): string | undefined =>
      this.found(PLAIN).find((word) => /^s/i.test(word) === (decision === "invalid"));
    const [valid, invalid] = DECISIONS.map((decision) => this.statusWith(decision) ?? plain(decision));
    if (valid && invalid) return failure(`its answers clash: ${valid}, and ${invalid}`);
    const error = this.statusWith("error");
    if (error) return failure(error);
    // A user's pattern stands in place of the plain word.
    const decision = DECISIONS.find((each) => this.statusWith(each) ?? (!this.patterns[each] && plain(each)));
    if (decision) return this.decided(decision, ending);

    for (const limit of ["timeout", "memory"] as const)
      if (this.statusWith(limit)) return { status: "unknown", reason: limit };
    if (typeof ending !== "number") return undefined;
    const ambiguous = this.statusWith("ambiguous");
    if (ambiguous) return { status: "unknown", reason: `${ambiguous}, of a file that has no conjecture` };
    if (this.statusWith("unsupported")) return { status: "unsupported" };
    return this.statusWith("incomplete") ? { status: "unknown", reason: "incomplete" } : undefined;
  }

  private decided(status: Decision, ending: Ending): Answer {
    // SAT solvers exit with 10 for a model and with 20 for none.
    const usual = this.question !== "negation" ? [0, 10, 20] : [0, status === "valid" ? 20 : 10];
    // E exits with 1 for a model. So does many a program that has failed, so a word in passing is not enough.
    const isStated = this.statusWith("invalid") ?? this.found(this.patterns.invalid?.leading).length > 0;
    if (status === "invalid" && isStated) usual.push(1);
    if (typeof ending === "number" && [...usual, ...this.conventions.exits].includes(ending))
      return { status };
    const help = typeof ending === "number" ? "; if that is no failure, name it in --external-exits" : "";
    return failure(`it answered ${status}, but ${endingText(ending)}${help}`);
  }
}
