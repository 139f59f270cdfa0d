/** What a TPTP file says about its problem: its logic, its expected answer and the files that it includes. */

import type { Budget } from "../../core/budget.js";
import { naming } from "../../core/errors.js";
import { ESCAPING_BYTES } from "../../core/names.js";
import type { Entry, Format, ProblemFile } from "../entry.js";
import { findLogic } from "../logics/sums.js";
import { skipComments, TPTP_COMMENTS } from "../text/comments.js";
import { Source, START } from "../text/source.js";
import { logicFor } from "./frames.js";
import { readSetLogic, readSpecification } from "./logic.js";
import { Modals, startsModal } from "./modal.js";
import { type Outlined, outline, type Span } from "./outline.js";
import { readHead, readTptp, type TptpEntry } from "./statements.js";
import { TptpTokens } from "./tokens.js";

export const tptp: Format<TptpEntry> = { entries: (file) => [entryOf(file)], read: readTptp };

/** A text without these words needs no outline. */
const NEEDS_OUTLINE = /logic\b|include\b/;

const ANSWERS = new Map<string | undefined, Entry["expected"]>([
  ["Theorem", "valid"],
  ["Unsatisfiable", "valid"],
  ["ContradictoryAxioms", "valid"],
  ["Non-Theorem", "invalid"],
  ["CounterSatisfiable", "invalid"],
  ["Satisfiable", "invalid"],
]);

/** Includes are looked for beside `path`. */
function entryOf({ text, name, path, budget }: ProblemFile): TptpEntry {
  const first = skipComments(new Source(text), 0, TPTP_COMMENTS);
  budget?.expect((ESCAPING_BYTES / 4) * first);
  const header = text
    .slice(0, first)
    .replace(/[^\S\n]+/g, " ")
    .replace(/[\u2010-\u2015]/g, "-");
  const statements = NEEDS_OUTLINE.test(text.slice(first)) ? outline(text, path, budget) : undefined;
  const entry: TptpEntry = {
    name,
    format: "tptp",
    text,
    origin: START,
    spans: statements && joined(statements),
  };
  const status = ANSWERS.get(/^ ?% ?Status ?: ?(\S+)/m.exec(header)?.[1]);
  const stated = statements && statedLogic(statements, budget);
  const answers = statusTable(header);
  if (stated?.logic !== undefined)
    return { ...entry, ...stated, expected: status ?? answers?.[stated.logic] };
  if (answers) return { ...entry, answers };
  const intuitionistic = /% ?Status ?\(intuit\.?\) ?: ?(\S+)/i.exec(header)?.[1];
  if (intuitionistic !== undefined || /^ ?% ?File\b.*\bILTP\b/m.test(header))
    return { ...entry, logic: "IPC", expected: ANSWERS.get(intuitionistic) };
  return { ...entry, answers: { CPC: status } };
}

/** QMLTP's table has a row for each logic. We take the column for constant domains. */
function statusTable(header: string): Entry["answers"] {
  const table = /^ ?% ?Status ?:(.*\bconstant\b.*)((?:\n+ ?% ?(?:K|D|T|S4|S5) .*){1,5})/m.exec(header);
  if (!table) return undefined;
  const column = table[1].trim().split(" ").indexOf("constant") + 1;
  const rows = table[2]
    .trim()
    .split(/\n+/)
    .map((row) => row.replace("%", "").trim().split(" "));
  return Object.fromEntries(rows.map((cells) => [findLogic(cells[0]).name, ANSWERS.get(cells[column])]));
}

function statedLogic(statements: readonly Outlined[], budget?: Budget): Pick<Entry, "logic" | "sum"> {
  const [stated, second] = statements.filter(({ role }) => role === "logic" || role === "set_logic");
  if (!stated) return {};
  const refusal = ({ path, text, start }: Span, detail: string): Error =>
    new Source(text).error(start, detail).within(path);
  if (second) throw refusal(second, "found a second logic statement; a problem has one logic");
  const { frames } = naming(stated.path, () => {
    const tokens = new TptpTokens(new Source(stated.text, START, budget), stated.start);
    const read = readHead(tokens).role === "logic" ? readSpecification : readSetLogic;
    return read(tokens, new Modals());
  });
  const used = (): Set<string> =>
    usedModalities(
      statements.filter((each) => each !== stated && each.name),
      budget,
    );
  return logicFor(frames, used, (detail) => refusal(stated, detail));
}

function usedModalities(statements: readonly Span[], budget?: Budget): Set<string> {
  const used = new Set<string>();
  const modals = new Modals();
  for (const { path, text, start, end } of statements) {
    naming(path, () => {
      for (const tokens = new TptpTokens(new Source(text, START, budget), start); tokens.start < end; ) {
        if (startsModal(tokens.token)) used.add(modals.read(tokens).modality);
        else if (tokens.token === "#") used.add(modals.readQmltp(tokens).modality);
        else tokens.advance();
      }
    });
  }
  return used;
}

/** Joins neighbours, and holds each file's text once, since a message to a worker copies every mention. */
function joined(statements: readonly Span[]): TptpEntry["spans"] {
  const files = new Map<string | undefined, { path?: string; text?: string }>();
  const spans: { file: { path?: string; text?: string }; start: number; end: number }[] = [];
  for (const { path, text, start, end } of statements) {
    const file = files.get(path) ?? (path === undefined ? {} : { path, text });
    files.set(path, file);
    const last = spans.at(-1);
    if (last?.file === file && last.end === start) last.end = end;
    else spans.push({ file, start, end });
  }
  return spans;
}
