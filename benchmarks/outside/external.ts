/** Outside provers, as the options describe them. */

import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { parseArgsStringToArgv } from "string-argv";
import { InputError } from "../../src/core/errors.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { didYouMean } from "../../src/read/text/spelling.js";
import { FOREIGN_SYNTAXES, type ForeignSyntax } from "../../src/show/foreign.js";
import type { Benchmark } from "../run/benchmark.js";
import { tell } from "../run/progress.js";
import type { Conventions } from "./answer.js";
import { prepareFolder } from "./kept.js";

export interface External {
  readonly name: string;
  readonly command: readonly string[];
  readonly syntax: ForeignSyntax;
  /** The logics that it is run on, if not all. */
  readonly logics?: readonly string[];
  readonly conventions: Conventions;
  /** The folder for what it prints. */
  readonly keepOutput?: string;
}

const FILE = /\{(|file|tptp|intohylo|ksp|cegarbox)\}/g;
const PLACEHOLDERS = ["file", "tptp", "intohylo", "ksp", "cegarbox", "logic", "timeout"];

/** The command for one run. */
export function commandFor({ command }: External, file: string, logic: string, timeoutMs: number): string[] {
  const values: Record<string, string> = { "{logic}": logic, "{timeout}": `${Math.ceil(timeoutMs / 1000)}` };
  const placeholder = new RegExp(`${FILE.source}|\\{(logic|timeout)\\}`, "g");
  return command.map((word) => word.replace(placeholder, (written) => values[written] ?? file));
}

function named(flag: string, given: readonly string[] = []): [name: string, text: string][] {
  return given.map((each) => {
    const [, name, text] = /^([^=\s]+)=(.*\S.*)$/s.exec(each) ?? [];
    if (name === undefined) throw new InputError(`expected ${flag} NAME=…, found "${each}"`);
    return [name, text];
  });
}

export function readExternals(benchmark: Benchmark): External[] {
  const commands = named("--external", benchmark.external);
  if (commands.length > 0 && process.platform === "win32")
    tell(
      "on Windows --memory does not hold an outside prover, and what it starts is not killed; WSL has both",
    );
  const setting = (flag: string, given?: readonly string[]): Map<string, string> => {
    const settings = named(flag, given);
    const stray = settings.find(([name]) => !commands.some(([known]) => known === name));
    if (stray) throw new InputError(`${flag} names ${stray[0]}, but no --external does`);
    return new Map(settings);
  };
  const valid = setting("--valid-pattern", benchmark.validPattern);
  const invalid = setting("--invalid-pattern", benchmark.invalidPattern);
  const logics = setting("--external-logics", benchmark.externalLogics);
  const exits = setting("--external-exits", benchmark.externalExits);
  const externals = commands.map(([name, text]) => {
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
      conventions: {
        valid: pattern(`--valid-pattern ${name}`, valid.get(name)),
        invalid: pattern(`--invalid-pattern ${name}`, invalid.get(name)),
        exits: statuses(`--external-exits ${name}`, exits.get(name)),
      },
      keepOutput: benchmark.keepOutput,
    };
  });
  if (benchmark.keepOutput !== undefined) prepareFolder(benchmark.keepOutput);
  return externals;
}

function pattern(option: string, text?: string): RegExp | undefined {
  try {
    return text === undefined ? undefined : new RegExp(text, "gm");
  } catch (error) {
    throw new InputError(`${option}: ${(error as Error).message}`);
  }
}

function statuses(option: string, text?: string): number[] {
  return (text?.split(",") ?? []).map((word) => {
    if (/^\s*\d+\s*$/.test(word) && Number(word) < 256) return Number(word);
    throw new InputError(`${option}: expected an exit status from 0 to 255, found "${word}"`);
  });
}

export function isProgram(name: string): boolean {
  const paths = name.includes("/")
    ? [name]
    : (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));
  return paths.some((path) => {
    try {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    } catch {
      return false;
    }
  });
}
