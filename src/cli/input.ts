/** An argument that is a formula, a file, or `-` for standard input. */

import { existsSync, statSync } from "node:fs";
import { Budget } from "../core/budget.js";
import { InputError, naming } from "../core/errors.js";
import { extract, type Formula } from "../core/formula.js";
import type { Names } from "../core/labels.js";
import { FormulaTable } from "../core/table.js";
import { languageOf } from "../read/assistants/languages.js";
import { formatOf } from "../read/detect.js";
import { readText } from "../read/disk/file.js";
import { problemName } from "../read/disk/folder.js";
import { type Format, type FormatName, type ProblemFile, problemFile } from "../read/entry.js";
import { loadFormat } from "../read/formats.js";
import { settleLogic } from "../read/logics/settle.js";
import { findLogic } from "../read/logics/sums.js";
import { readerOf } from "../read/question.js";
import { decode } from "../read/text/decode.js";
import { MOST_BYTES, TOO_MANY_BYTES } from "../read/text/limits.js";
import { Source } from "../read/text/source.js";
import { warn } from "./exit.js";
import { type Bounds, holding } from "./limits.js";

/** A formula has no dot or lone slash outside quotes, and a path seldom has a connective. */
const STARTS_AS_PATH = /^(\.{0,2}|~)\/(?!\\)|^[A-Za-z]:\\/;
const HAS_PATH_MARK = /\.\w|(?<!\\)\/(?!\\)/;
const HAS_CONNECTIVE = /[&|~<>[\]'\u00ac\u2227\u2228\u2192\u2283\n]|\)\.$/;

export interface Opened {
  /** The file, for messages. */
  readonly origin: string;
  readonly file: ProblemFile;
}

export interface Input {
  /** A formula that was given as the argument has none. */
  readonly origin?: string;
  readonly file: ProblemFile;
  readonly format: Format;
}

/** `forced` is the format, if it is not to be detected. */
export async function openProblems(argument: string, forced?: FormatName): Promise<Input> {
  const { origin, file } =
    argument === "-" || isPath(argument)
      ? await openFile(argument)
      : { origin: undefined, file: problemFile(argument, "input") };
  return { origin, file, format: await loadFormat(forced ?? formatOf(file)) };
}

export async function openFile(path: string): Promise<Opened> {
  const { origin, text } = await readFileOrInput(path);
  return {
    origin,
    file: path === "-" ? problemFile(text, "input") : problemFile(text, problemName(path), path),
  };
}

export async function readFileOrInput(path: string): Promise<{ origin: string; text: string }> {
  const origin = path === "-" ? "standard input" : path;
  const bytes = path === "-" ? await readInput(origin) : undefined;
  return { origin, text: naming(origin, () => (bytes ? decode(bytes) : readText(path))) };
}

async function readInput(origin: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new InputError(TOO_MANY_BYTES).within(origin);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function isPath(argument: string): boolean {
  if (existsSync(argument) && !statSync(argument).isDirectory()) return true;
  if (languageOf(new Source(argument))) return false;
  return STARTS_AS_PATH.test(argument) || (HAS_PATH_MARK.test(argument) && !HAS_CONNECTIVE.test(argument));
}

/**
 * The one problem of an argument, and the limits that are left once it is read. Without a logic of the caller's or
 * the file's, it is read in IS4.
 */
export async function readConstructive(
  argument: string,
  flags: { logic?: string; timeout: number; memory: number },
): Promise<
  { formula: Formula; premises: Formula[]; axioms: Formula[]; names?: Names; logic: string } & Bounds
> {
  if (flags.logic !== undefined) findLogic(flags.logic);
  const { origin, format, file } = await openProblems(argument);
  const limits = holding({ timeoutMs: 1000 * flags.timeout, memoryMb: flags.memory }, file.text.length);
  const budget = new Budget(limits);
  const [entry, { logic }] = naming(origin, () => {
    const entries = [...format.entries({ ...file, budget })];
    if (entries.length > 1) throw new InputError(`expected one problem, found ${entries.length}`);
    const name = flags.logic ?? (entries[0].logic === undefined ? "IS4" : undefined);
    return [entries[0], settleLogic(entries[0], format, name, budget)] as const;
  });
  const table = new FormulaTable(budget);
  const { formula, premises, axioms, names, doubts } = (await readerOf({ entry, file: origin }))({
    table,
    logic,
  });
  for (const { message } of doubts ?? []) warn(message);
  const object = (part: number): Formula => extract(table, part);
  return {
    formula: object(formula),
    premises: premises.map(object),
    axioms: axioms.map(object),
    names,
    logic: logic.name,
    timeoutMs: Math.max(0, limits.timeoutMs - budget.elapsedMs()),
    memoryMb: limits.memoryMb,
  };
}
