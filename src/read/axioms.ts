/** Files of axioms: a formula a line, or a problem that has nothing to prove. */

import { InputError, naming } from "../core/errors.js";
import { FormulaTable } from "../core/table.js";
import { formatOf } from "./detect.js";
import type { Entry, Filed, Format, ProblemFile } from "./entry.js";
import { loadFormat } from "./formats.js";
import { labelled } from "./label.js";
import { originOf } from "./listed.js";
import { otherLogic, settleLogic } from "./logics/settle.js";
import { doubtOfComment, isBoxLike } from "./plain/surroundings.js";
import {
  type Doubt,
  doubt,
  doubting,
  extended,
  MOST_DOUBTS,
  type Reading,
  type Statement,
  satisfiable,
  within,
} from "./statement.js";
import { Source } from "./text/source.js";
import { readTyped } from "./typed.js";

/** A file of axioms. If it `isShared`, it is read once here, so that a fault in it is not told for each problem. */
export async function axiomFile(file: ProblemFile, origin: string, isShared: boolean = true): Promise<Filed> {
  const format = await loadFormat(formatOf(file));
  return naming(origin, () => {
    const [entry] = format.entries(file);
    if (isShared) readAxioms(entry, format, { table: new FormulaTable(file.budget) });
    return { entry, file: origin };
  });
}

/** All of it holds in every world. */
export function readAxioms(entry: Entry, format: Format, reading: Reading): Statement {
  if (entry.fault) throw new InputError(entry.fault.detail, entry.fault.place);
  if (entry.format === "plain") return readLines(entry.text, reading);
  const read = format.read(entry, { ...reading, isAxioms: true });
  if (!read.satisfiability)
    throw new InputError("expected only axioms, found a conjecture: a formula to prove", entry.origin);
  const axioms = extended(
    { ...read, premises: [], names: read.names && { ...read.names, premises: [] } },
    "axioms",
    read.premises,
    read.names?.premises,
  );
  if (!reading.logic || entry.logic === undefined) return axioms;
  const stated = settleLogic(entry, format).logic;
  if (stated.name === reading.logic.name) return axioms;
  if (entry.insists) throw new InputError(otherLogic(stated, reading.logic), entry.logicPlace);
  const detail = `its logic ${stated.name} is not used, as the problem is in ${reading.logic.name}; --logic sets that`;
  return doubting(axioms, [doubt("axioms for another logic", detail)]);
}

function readLines(text: string, reading: Reading): Statement {
  const axioms: number[] = [];
  const names: (string | undefined)[] = [];
  const doubts: Doubt[] = [];
  let number = 0;
  for (const [, line] of text.matchAll(/([^\n]*)\n?/g)) {
    const origin = { line: ++number, column: 1 };
    const label = labelled(line, origin);
    const source = new Source(label?.text ?? line, label?.origin ?? origin, reading.table.budget);
    reading.table.budget.work(100);
    if (doubts.length < MOST_DOUBTS && isBoxLike(line.trimStart())) doubts.push(doubtOfComment(source, 0));
    if (/^\s*([#%]|$)/.test(line)) continue;
    const subject = label && originOf("axiom", axioms.length, label.name);
    const read = naming(subject, () => readTyped(source, reading));
    if (label) names[axioms.length] = label.name;
    axioms.push(reading.table.curry(read.premises, read.formula));
    if (doubts.length < MOST_DOUBTS) doubts.push(...within(subject, read.doubts));
  }
  if (axioms.length === 0) doubts.push(doubt("no axioms", "the file has no axioms"));
  return doubting(extended(satisfiable(), "axioms", axioms, names), doubts);
}
