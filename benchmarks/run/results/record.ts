/** What is saved beside a file of results, so that it can be published and gone on with. */

import { existsSync, renameSync, writeFileSync } from "node:fs";
import { arch, availableParallelism, cpus, platform, totalmem } from "node:os";
import { InputError, naming } from "../../../src/core/errors.js";
import { version } from "../../../src/oracle/package.js";
import { onFile, readText } from "../../../src/read/disk/file.js";
import type { Benchmark } from "../benchmark.js";
import { tell } from "../progress.js";
import { storedCalculus } from "./cells.js";
import type { Row } from "./row.js";

/** Of the results and their record. Version 2 has the columns after `timeout_ms`, and the same record. */
const VERSION = 2;

interface RunRecord {
  formatVersion: number;
  /** `null` is no limit. */
  limits: { timeoutMs: number | null; memoryMb: number | null };
  /** The first start, and each time that the run was resumed. */
  starts: {
    date: string;
    version: string;
    command: string[];
    jobs: number;
    machine: Record<string, string | number>;
  }[];
}

/** `run.csv` has `run.meta.json`. */
export const recordPath = (results: string): string => `${results.replace(/\.csv$/i, "")}.meta.json`;

/** Replaces a file in one step, so that an interruption or a crash leaves either the old one or the new. */
export function replaceFile(path: string, text: string): void {
  naming(path, () =>
    onFile(() => {
      writeFileSync(`${path}.new~`, text, { flush: true });
      renameSync(`${path}.new~`, path);
    }),
  );
}

function readRecord(path: string): RunRecord | undefined {
  if (!existsSync(path)) return undefined;
  const text = naming(path, () => readText(path));
  try {
    const record: RunRecord = JSON.parse(text);
    if (
      [1, VERSION].includes(record.formatVersion) &&
      typeof record.limits.timeoutMs !== "undefined" &&
      Array.isArray(record.starts)
    )
      return record;
  } catch {
    // Reported below.
  }
  throw new InputError("expected the record of a benchmark; delete it to go on without").within(path);
}

/** Those of these options that a command has, each with its value. */
function optionsOf(command: readonly string[], flags: readonly string[]): string[] {
  const words = command.flatMap((word) => /^(--[a-z-]+)=(.*)$/s.exec(word)?.slice(1) ?? word);
  return words.flatMap((word, at) => (flags.includes(word) ? `${word} ${words[at + 1]}` : [])).sort();
}

/** The options of a command that change which problems its files hold. */
function readingOf(command: readonly string[]): string {
  const options = [
    ...optionsOf(command, ["--axioms", "--input"]),
    ...command.filter((word) => word === "--translate"),
  ];
  return options.join(" ") || "no --axioms, --input or --translate";
}

/** A prover may only have moved, so another command for its name is told and not refused. */
function tellOfOtherProvers(results: string, rows: readonly Row[], starts: RunRecord["starts"]): void {
  const settingsOf = (command: readonly string[], name: string): string =>
    optionsOf(command, ["--external", "--valid-pattern", "--invalid-pattern", "--external-exits"])
      .filter((option) => storedCalculus(option.split(/[ =]/)[1]) === name)
      .join(" ");
  for (const name of new Set(rows.map((row) => row.calculus))) {
    const before = starts.map(({ command }) => settingsOf(command, name)).findLast(Boolean);
    const now = settingsOf(process.argv, name);
    if (before && now && before !== now)
      tell(`${results}: the rows that ${name} has stay, but were made with ${before}`);
  }
}

/** Refuses to go on with rows that were made under other limits, or of problems that were read in another way. */
export function ensureSameLimits(
  results: string,
  rows: readonly Row[],
  { timeoutMs, memoryMb }: Benchmark,
): void {
  const { limits, starts = [] } = readRecord(recordPath(results)) ?? {};
  const [before, now] = [starts[0]?.command ?? process.argv, process.argv].map(readingOf);
  if (before !== now)
    throw new InputError(`it was made with ${before}, not ${now}; resume with the same`).within(results);
  if (!limits && rows.length > 0)
    tell(`${recordPath(results)} is missing, so the earlier --memory is not known`);
  const timeouts = [...(limits ? [limits.timeoutMs ?? Infinity] : []), ...rows.map((row) => row.timeout_ms)];
  const otherTimeout = timeouts.find((earlier) => earlier !== timeoutMs);
  const differences = [];
  if (otherTimeout !== undefined)
    differences.push(`--timeout ${otherTimeout / 1000}, not ${timeoutMs / 1000}`);
  if (limits && (limits.memoryMb ?? Infinity) !== memoryMb)
    differences.push(`--memory ${limits.memoryMb ?? Infinity}, not ${memoryMb}`);
  if (differences.length > 0)
    throw new InputError(
      `it was made with ${differences.join(", and ")}; resume with the same limits`,
    ).within(results);
  tellOfOtherProvers(results, rows, starts);
}

export function recordStart(
  results: string,
  { timeoutMs, memoryMb, jobs }: Benchmark,
  goesOn: boolean,
): void {
  const path = recordPath(results);
  const machine = {
    processor: cpus()[0]?.model ?? "unknown",
    cores: availableParallelism(),
    memoryMb: Math.round(totalmem() / 2 ** 20),
    system: `${platform()} ${arch()}`,
    node: process.version,
  };
  const start = {
    date: new Date().toISOString(),
    version: version(),
    command: ["stoup", ...process.argv.slice(2)],
    jobs,
    machine,
  };
  const earlier = goesOn ? (readRecord(path)?.starts ?? []) : [];
  const record: RunRecord = {
    formatVersion: VERSION,
    limits: { timeoutMs, memoryMb },
    starts: [...earlier, start],
  };
  replaceFile(path, `${JSON.stringify(record, null, 2)}\n`);
}
