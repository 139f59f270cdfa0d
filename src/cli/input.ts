/** An argument that is a formula, a file, or `-` for standard input. */

import { existsSync, statSync } from "node:fs";
import { InputError, naming } from "../core/errors.js";
import { extract, type Formula } from "../core/formula.js";
import { FormulaTable } from "../core/table.js";
import { languageOf } from "../read/assistants/languages.js";
import { axiomFile } from "../read/axioms.js";
import { formatOf } from "../read/detect.js";
import { readText } from "../read/disk/file.js";
import { problemName } from "../read/disk/folder.js";
import {
  type Entry,
  type Filed,
  type Format,
  type FormatName,
  type ProblemFile,
  problemFile,
} from "../read/entry.js";
import { loadFormat } from "../read/formats.js";
import { settleLogic } from "../read/logics/settle.js";
import { findLogic } from "../read/logics/sums.js";
import { readerOf } from "../read/question.js";
import { decode } from "../read/text/decode.js";
import { MOST_BYTES, TOO_MANY_BYTES } from "../read/text/limits.js";
import { Source } from "../read/text/source.js";
import { warn } from "./exit.js";

/** A formula has no dot or lone slash outside quotes, and a path seldom has a connective. */
const STARTS_AS_PATH = /^(\.{0,2}|~)\/(?!\\)|^[A-Za-z]:\\/;
const HAS_PATH_MARK = /\.\w|(?<!\\)\/(?!\\)/;
const HAS_CONNECTIVE = /[&|~<>[\]'\u00ac\u2227\u2228\u2192\u2283\n]|\)\.$/;

export interface Input {
  /** The file, for messages. A formula that was given as the argument has none. */
  readonly origin?: string;
  readonly format: Format;
  readonly entries: Entry[];
}

/** `forced` is the format, if it is not to be detected. */
export async function readProblems(argument: string, forced?: FormatName): Promise<Input> {
  const { origin, file } =
    argument === "-" || isPath(argument)
      ? await readFile(argument)
      : { origin: undefined, file: problemFile(argument, "input") };
  const format = await loadFormat(forced ?? formatOf(file));
  return { origin, format, entries: naming(origin, () => [...format.entries(file)]) };
}

export async function readAxiomFiles(paths: readonly string[] = []): Promise<Filed[]> {
  const files: Filed[] = [];
  for (const path of paths) {
    const { origin, file } = await readFile(path);
    files.push(await axiomFile(file, origin));
  }
  return files;
}

async function readFile(path: string): Promise<{ origin: string; file: ProblemFile }> {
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

/** The one problem of an argument. Without a logic of the caller's or the file's, it is read in IS4. */
export async function readConstructive(
  argument: string,
  logicName?: string,
): Promise<{ formula: Formula; premises: Formula[]; axioms: Formula[]; logic: string }> {
  if (logicName !== undefined) findLogic(logicName);
  const { origin, format, entries } = await readProblems(argument);
  const [entry] = entries;
  const { logic } = naming(origin, () => {
    if (entries.length > 1) throw new InputError(`expected one problem, found ${entries.length}`);
    return settleLogic(entry, format, logicName ?? (entry.logic === undefined ? "IS4" : undefined));
  });
  const table = new FormulaTable();
  const { formula, premises, axioms, doubts } = (await readerOf({ entry, file: origin }))({ table, logic });
  for (const { message } of doubts ?? []) warn(message);
  const object = (part: number): Formula => extract(table, part);
  return {
    formula: object(formula),
    premises: premises.map(object),
    axioms: axioms.map(object),
    logic: logic.name,
  };
}
