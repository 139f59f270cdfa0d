/** JSON within a budget. Evidence is flat, so its tables are written a row at a time. */

import type { Budget, Reason } from "../core/budget.js";
import type { Asked } from "../core/explanation.js";
import { SYNTAX_VERSION } from "../core/names.js";
import type { Result } from "../core/result.js";
import { formulaText } from "./formula.js";
import { Text } from "./text.js";

/** What JSON says of a result whose evidence a limit kept from being written: an answer does not stand without it. */
export function lostTo(
  reason: Reason,
  { proof: _, countermodel: __, certificate: ___, ...bare }: Result,
): Result {
  return { ...bare, status: "unknown", checked: false, reason };
}

/** A result with its problem, as `stoup check` reads it. */
export function answerJson(
  result: Result,
  { table, formula, premises, axioms, names }: Asked,
  name?: string,
): string {
  const texts = (all: readonly number[]): string[] => all.map((each) => formulaText(table, each));
  const asked = { formula: formulaText(table, formula), premises: texts(premises), axioms: texts(axioms) };
  const named = names && {
    premises: premises.map((_, place) => names.premises[place] ?? null),
    axioms: axioms.map((_, place) => names.axioms[place] ?? null),
  };
  return jsonText({ name, syntax: SYNTAX_VERSION, ...asked, names: named, ...result }, table.budget);
}

/** The same text as `JSON.stringify` gives for plain data. */
export function jsonText(whole: object, budget: Budget): string {
  const text = new Text(budget);
  const write = (value: unknown): void => {
    let before = "";
    if (Array.isArray(value)) {
      text.add("[");
      for (const row of value) {
        text.add(before + (JSON.stringify(row) ?? "null"));
        before = ",";
      }
      text.add("]");
    } else if (typeof value === "object" && value !== null) {
      text.add("{");
      for (const [name, part] of Object.entries(value)) {
        if (part === undefined) continue;
        text.add(`${before}${JSON.stringify(name)}:`);
        write(part);
        before = ",";
      }
      text.add("}");
    } else {
      if (typeof value === "string") budget.expect(2 * value.length);
      text.add(JSON.stringify(value));
    }
  };
  write(whole);
  return text.toString();
}
