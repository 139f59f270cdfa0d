/** The runs of a benchmark. Problems are read as they are needed, so a long list takes no more memory. */

import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { Budget, NO_LIMITS } from "../../src/core/budget.js";
import { InputError, naming, pastLimits } from "../../src/core/errors.js";
import type { Logic } from "../../src/core/logics.js";
import { axiomFile } from "../../src/read/axioms.js";
import { formatOf } from "../../src/read/detect.js";
import { readText } from "../../src/read/disk/file.js";
import { filesUnder, problemName } from "../../src/read/disk/folder.js";
import { type Entry, type Filed, problemFile } from "../../src/read/entry.js";
import { type Formats, loadFormats } from "../../src/read/formats.js";
import { asSum, settleLogic } from "../../src/read/logics/settle.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { sourceOf } from "../../src/read/logics/translation.js";
import { type Doubt, within } from "../../src/read/statement.js";
import type { Benchmark } from "./benchmark.js";
import { type Contestant, findContestants } from "./contestants.js";
import { digestOf } from "./digest.js";
import { numberRepeats } from "./numbering.js";
import { storedName } from "./results/cells.js";
import { keyOf } from "./results/row.js";

/** A problem to run, or the reason why there is none. */
export type Planned = {
  /** That of its rows, which no other problem of its logic has. */
  name: string;
  /** The name that its file gives it. */
  given: string;
  file: string;
  logic: string;
  expected?: Entry["expected"];
} & ({ entry: Entry; doubts: readonly Doubt[] } | { fault: string });

export interface Run {
  readonly problem: Planned;
  readonly contestant: Contestant;
  /** Its place in the order in which the shards take turns. */
  readonly turn: number;
}

export const STANDARD_INPUT = "-";

export async function planOf(benchmark: Benchmark): Promise<Plan> {
  const axioms: Filed[] = [];
  for (const path of benchmark.axioms ?? []) {
    if (path === STANDARD_INPUT) throw new InputError("--axioms takes the name of a file in a benchmark");
    const text = naming(path, () => readText(path));
    axioms.push(await axiomFile(problemFile(text, problemName(path), path), path));
  }
  return new Plan(benchmark, await findContestants(benchmark), await loadFormats(), axioms);
}

export class Plan {
  readonly files: readonly string[];
  private readonly logic?: Logic;
  /** The logic that the files are read in, if not their own. */
  private readonly readIn?: string;
  private readonly problemCount: number;
  /** The text of what can be read only once. */
  private readonly streams = new Map<string, string>();
  /** By place: the number that tells a problem from earlier ones with its name and logic. */
  private readonly numbers: ReadonlyMap<number, number>;

  constructor(
    private readonly benchmark: Benchmark,
    private readonly contestants: readonly Contestant[],
    private readonly formats: Formats,
    readonly axioms: readonly Filed[],
  ) {
    const { paths } = benchmark;
    this.logic = benchmark.logic === undefined ? undefined : findLogic(benchmark.logic);
    if (benchmark.translate && !this.logic)
      throw new InputError("--translate needs --logic, the logic to translate into, such as S4 or GL");
    this.readIn = benchmark.translate && this.logic ? sourceOf(this.logic).name : benchmark.logic;
    if (!paths.some((path) => path === STANDARD_INPUT || existsSync(path))) {
      throw new InputError("no such file or folder").within(paths[0]);
    }
    const others = [benchmark.out ?? [], benchmark.axioms ?? []].flat();
    const { keepOutput } = benchmark;
    const isOther = (file: string): boolean =>
      others.some((other) => isSameFile(file, other)) ||
      (keepOutput !== undefined &&
        isSameFile(dirname(file), keepOutput) &&
        !paths.some((path) => path === file || isSameFile(path, keepOutput)));
    this.files = paths.flatMap((path) => filesUnder(path)).filter((file) => !isOther(file));
    if (this.files.length === 0) throw new InputError("expected problem files here").within(paths[0]);
    ({ count: this.problemCount, numbers: this.numbers } = numberRepeats(this.read()));
  }

  /** What the contestants' rows may be called. */
  get names(): string[] {
    return this.contestants.flatMap(({ names }) => names);
  }

  /** The logic in the row of a problem that cannot be read. */
  get givenLogic(): string {
    return this.logic?.name ?? "";
  }

  *problems(): Generator<Planned> {
    let place = 0;
    for (const problem of this.read()) {
      const number = this.numbers.get(place++);
      yield number ? { ...problem, name: `${problem.name}#${number}` } : problem;
    }
  }

  digestOf(problem: Planned): string {
    if ("fault" in problem) return digestOf([problem.fault.slice(problem.file.length)]);
    const axioms = this.axioms.map(({ entry }) => entry);
    return digestOf([problem.entry, problem.expected, this.benchmark.translate, ...axioms]);
  }

  /** The runs of a shard that are not done. Shards take turns along each contestant's problems. */
  *runs(done: ReadonlySet<string>): Generator<Run> {
    const [share, shares] = this.benchmark.shard ?? [1, 1];
    let place = 0;
    for (const problem of this.problems()) {
      for (const [index, contestant] of this.contestants.entries()) {
        const turn = index * this.problemCount + place;
        if (turn % shares !== share - 1) continue;
        const isDone = (calculus: string): boolean =>
          done.has(keyOf({ problem: problem.name, logic: problem.logic, calculus }));
        if (done.size === 0 || !contestant.names.some(isDone)) yield { problem, contestant, turn };
      }
      place++;
    }
  }

  count(done: ReadonlySet<string>): number {
    if (done.size === 0 && !this.benchmark.shard) return this.problemCount * this.contestants.length;
    let count = 0;
    for (const _ of this.runs(done)) count++;
    return count;
  }

  private *read(): Generator<Planned> {
    const named = (name: string): Pick<Planned, "name" | "given"> => ({
      name: storedName(name) || "unnamed",
      given: name.normalize("NFC"),
    });
    const faulty = (name: string, file: string, error: unknown): Planned => {
      const fault = pastLimits("it could not be read", error);
      return {
        ...named(name),
        file,
        logic: this.givenLogic,
        fault: fault.within(file).message,
      };
    };
    for (const file of this.files) {
      const fileName = file === STANDARD_INPUT ? "input" : problemName(file);
      try {
        const content = problemFile(this.text(file), fileName, file === STANDARD_INPUT ? undefined : file);
        const format = this.formats[this.benchmark.input ?? formatOf(content)];
        for (const entry of format.entries({ ...content, budget: new Budget(NO_LIMITS) })) {
          try {
            const isUsual =
              this.readIn !== undefined || (!this.benchmark.calculi && this.axioms.length === 0);
            const { logic, expected, doubts } = settleLogic(
              isUsual ? entry : asSum(entry),
              format,
              this.readIn,
            );
            yield {
              ...named(entry.name),
              file,
              logic: (this.logic ?? logic).name,
              // More axioms may make an invalid problem valid.
              expected: this.axioms.length > 0 && expected === "invalid" ? undefined : expected,
              entry,
              doubts: this.logic ? doubts : within(file, doubts),
            };
          } catch (error) {
            yield faulty(entry.name, file, error);
          }
        }
      } catch (error) {
        yield faulty(fileName, file, error);
      }
    }
  }

  private text(file: string): string {
    const text = this.streams.get(file) ?? readText(file === STANDARD_INPUT ? 0 : file);
    if (file === STANDARD_INPUT || !statSync(file).isFile()) this.streams.set(file, text);
    return text;
  }
}

function isSameFile(one: string, other: string): boolean {
  if (!existsSync(one) || !existsSync(other)) return false;
  const [a, b] = [statSync(one), statSync(other)];
  return a.ino === b.ino && a.dev === b.dev;
}
