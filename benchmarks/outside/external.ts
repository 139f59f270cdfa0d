/** Outside provers. Each run is a process group of its own, started without a shell. */

import { spawn } from "node:child_process";
import { accessSync, constants, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { parseArgsStringToArgv } from "string-argv";
import { InputError } from "../../src/core/errors.js";
import { FormulaTable } from "../../src/core/table.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { didYouMean } from "../../src/read/text/spelling.js";
import { FOREIGN_SYNTAXES, type ForeignSyntax } from "../../src/show/foreign.js";
import type { Benchmark, Limits } from "../run/benchmark.js";
import { kill } from "../run/clearing.js";
import type { Leftovers } from "../run/leftovers.js";
import { groupResidentMb } from "../run/memory.js";
import { type Posed, posedReader } from "../run/posed.js";
import type { Measurement } from "../run/results/row.js";
import { Watch } from "../run/watch.js";

export interface External {
  readonly name: string;
  readonly command: readonly string[];
  readonly syntax: ForeignSyntax;
  /** The logics that it is run on, if not all. */
  readonly logics?: readonly string[];
  readonly valid?: RegExp;
  readonly invalid?: RegExp;
}

const FILE = /\{(|file|tptp|intohylo|ksp|cegarbox)\}/g;
const PLACEHOLDERS = ["file", "tptp", "intohylo", "ksp", "cegarbox", "logic", "timeout"];
const SZS: Record<string, Measurement["status"]> = {
  Theorem: "valid",
  Unsatisfiable: "valid",
  ContradictoryAxioms: "valid",
  CounterSatisfiable: "invalid",
  Satisfiable: "invalid",
};
const SZS_REASONS: Record<string, string> = { Timeout: "timeout", MemoryOut: "memory" };
/** Of a long output, this much is kept from either end. */
const KEPT_CHARACTERS = 2 ** 19;

function named(flag: string, given: readonly string[] = []): [name: string, text: string][] {
  return given.map((each) => {
    const [, name, text] = /^([^=\s]+)=(.*\S.*)$/s.exec(each) ?? [];
    if (name === undefined) throw new InputError(`expected ${flag} NAME=…, found "${each}"`);
    return [name, text];
  });
}

export function readExternals(benchmark: Benchmark): External[] {
  const commands = named("--external", benchmark.external);
  const setting = (flag: string, given?: readonly string[]): Map<string, string> => {
    const settings = named(flag, given);
    const stray = settings.find(([name]) => !commands.some(([known]) => known === name));
    if (stray) throw new InputError(`${flag} names ${stray[0]}, but no --external does`);
    return new Map(settings);
  };
  const valid = setting("--valid-pattern", benchmark.validPattern);
  const invalid = setting("--invalid-pattern", benchmark.invalidPattern);
  const logics = setting("--external-logics", benchmark.externalLogics);
  return commands.map(([name, text]) => {
    for (const [written, word] of text.matchAll(/(?<!\$)\{([\w ]+)\}/g)) {
      const help = PLACEHOLDERS.includes(word) ? "" : didYouMean(word.trim(), PLACEHOLDERS);
      if (help !== "") throw new InputError(`--external ${name}: there is no placeholder ${written}${help}`);
    }
    const placeholder = [...text.matchAll(FILE)][0]?.[1];
    const command = [...parseArgsStringToArgv(text), ...(placeholder === undefined ? ["{}"] : [])];
    if (!isProgram(command[0]))
      throw new InputError(`--external ${name}: there is no program ${command[0]} to run`);
    const syntax = FOREIGN_SYNTAXES[placeholder ?? ""] ?? FOREIGN_SYNTAXES.tptp;
    return {
      name,
      command,
      syntax,
      logics: logics
        .get(name)
        ?.split(/,(?![^(]*\))/)
        .map((logic) => findLogic(logic).name),
      valid: pattern(valid.get(name)) ?? (syntax.negates ? /\bunsatisfiable\b/i : undefined),
      invalid: pattern(invalid.get(name)) ?? (syntax.negates ? /(?<!not )\bsatisfiable\b/i : undefined),
    };
  });
}

function pattern(text?: string): RegExp | undefined {
  try {
    return text === undefined ? undefined : new RegExp(text, "m");
  } catch (error) {
    throw new InputError((error as Error).message);
  }
}

export function isProgram(name: string): boolean {
  const paths = name.includes("/")
    ? [name]
    : (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));
  return paths.some((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

export async function runExternal(
  external: External,
  _name: string,
  posed: Posed,
  limits: Limits,
  leftovers: Leftovers,
): Promise<Measurement> {
  const logic = findLogic(posed.logic);
  const table = new FormulaTable();
  const takesLogic = external.logics?.includes(logic.name) ?? true;
  const statement = takesLogic ? (await posedReader(posed))(table, logic) : undefined;
  const text = statement && external.syntax.write({ logic, table, ...statement, certify: false });
  const doubts = statement?.doubts;
  if (!text) return { status: "unsupported", checked: false, doubts };

  const folder = mkdtempSync(join(tmpdir(), "stoup-"));
  const forgetFolder = leftovers.track({ folder });
  try {
    const file = join(folder, `problem.${external.syntax.extension}`);
    writeFileSync(file, text);
    const fill = (word: string): string =>
      word
        .replace(FILE, () => file)
        .replaceAll("{logic}", logic.name)
        .replaceAll("{timeout}", `${Math.ceil(limits.timeoutMs / 1000)}`);
    const { output, ending, watch, time_ms } = await execute(external.command.map(fill), limits, leftovers);
    const answer = watch.exceeded
      ? { status: "unknown" as const, reason: watch.exceeded }
      : readAnswer(external, output, ending);
    return { ...answer, checked: false, time_ms, memory_mb: watch.peakMb, doubts };
  } finally {
    rmSync(folder, { recursive: true, force: true });
    forgetFolder();
  }
}

async function execute(
  [program, ...args]: readonly string[],
  limits: Limits,
  leftovers: Leftovers,
): Promise<{ output: string; ending: string; watch: Watch; time_ms: number }> {
  let group = 0;
  const killGroup = (): void => (group > 0 ? kill(-group) : undefined);
  const watch = new Watch(limits, () => groupResidentMb(group), killGroup);
  const child = spawn(program, args, { detached: true, stdio: ["ignore", "pipe", "pipe"] });
  group = child.pid ?? 0;
  const forget = group > 0 ? leftovers.track({ pid: -group }) : undefined;
  const outputs = ["", ""];
  [child.stdout, child.stderr].forEach((stream, at) => {
    stream.setEncoding("utf8").on("data", (chunk: string) => {
      const all = outputs[at] + chunk;
      outputs[at] =
        all.length > 4 * KEPT_CHARACTERS
          ? `${all.slice(0, KEPT_CHARACTERS)}\n${all.slice(-KEPT_CHARACTERS)}`
          : all;
    });
  });
  const drained = new Promise((resolve) => child.once("close", resolve));
  const ending = await new Promise<string>((resolve) => {
    child.once("error", ({ message }) => resolve(`did not start (${message})`));
    child.once("exit", (code, signal) =>
      resolve(signal ? `was killed by ${signal}` : `exited with status ${code}`),
    );
  });
  const time_ms = watch.end();
  killGroup();
  forget?.();
  // A descendant that has left the group could hold the pipes open for ever.
  const patience = setTimeout(() => [child.stdout.destroy(), child.stderr.destroy()], 1000);
  await drained;
  clearTimeout(patience);
  return { output: outputs.join("\n"), ending, watch, time_ms };
}

function readAnswer(
  { valid, invalid }: External,
  output: string,
  ending: string,
): Pick<Measurement, "status" | "reason"> {
  const szs = /SZS status (\w+)/.exec(output)?.[1];
  if (szs !== undefined && Object.hasOwn(SZS, szs)) return { status: SZS[szs] };
  const [isValid, isInvalid] = [valid?.test(output), invalid?.test(output)];
  if (isValid && isInvalid) return { status: "error", reason: "its output matches both patterns" };
  if (isValid || isInvalid) return { status: isValid ? "valid" : "invalid" };
  if (szs?.endsWith("Error")) return { status: "error", reason: `SZS status ${szs}` };
  if (szs === "Inappropriate") return { status: "unsupported" };
  if (szs !== undefined)
    return { status: "unknown", reason: Object.hasOwn(SZS_REASONS, szs) ? SZS_REASONS[szs] : "incomplete" };
  const last = output.trim().split("\n").at(-1)?.slice(0, 100);
  return {
    status: "error",
    reason: `it ${ending} and gave no answer${last ? `; its last line was: ${last}` : ""}`,
  };
}
