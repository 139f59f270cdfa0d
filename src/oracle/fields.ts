/** A request of the line protocol, and what `JSON.parse` does not tell of it: the order of keys, and repeated ones. */

import { InputError } from "../core/errors.js";
import { describe } from "../core/formula.js";
import { givensOf } from "../read/listed.js";

export type Fields = Readonly<Record<string, unknown>>;

export interface Call {
  readonly line: string;
  readonly fields: Fields;
  /** A `cancel` aborts it. */
  readonly stop: AbortController;
  /** Waits until the call may use a thread, or is cancelled. */
  turn(): Promise<void>;
}

/** All but the id. A field that is null is absent. */
export const fieldsOf = (request: Fields): Fields =>
  Object.fromEntries(Object.entries(request).filter(([name, value]) => name !== "id" && value !== null));

const NAMED = ["premises", "axioms"];

const isRecord = (value: unknown): value is Fields => typeof value === "object" && !Array.isArray(value);

export const hasRecord = (fields: Fields): boolean => NAMED.some((field) => isRecord(fields[field]));

/** The fields, with named premises and axioms in the order of the line. A field or a name given twice is refused. */
export function asWritten(fields: Fields, line: string): Fields {
  const written = { ...fields };
  for (const [field, start] of membersOf(line, 0, "the field")) {
    const record = fields[field];
    if (!NAMED.includes(field) || !isRecord(record)) continue;
    const names = [...membersOf(line, start, `in ${field}, the name`).keys()];
    written[field] = givensOf({ names, formulas: names.map((name) => record[name]) });
  }
  return written;
}

/** The keys of the next object in valid JSON, each with where its value starts. */
function membersOf(json: string, start: number, subject: string): Map<string, number> {
  const members = new Map<string, number>();
  let [depth, opened, closed] = [1, 0, 0];
  for (let at = json.indexOf("{", start) + 1; depth > 0; at++) {
    const sign = json[at];
    if (sign === "{") depth++;
    else if (sign === "}") depth--;
    else if (sign === '"') {
      for (opened = at++; json[at] !== '"'; at++) if (json[at] === "\\") at++;
      closed = at + 1;
    } else if (sign === ":" && depth === 1) {
      const key: string = JSON.parse(json.slice(opened, closed));
      if (members.has(key)) throw new InputError(`${subject} ${describe(key)} is given twice`);
      members.set(key, at + 1);
    }
  }
  return members;
}
