/** JSON within a budget. Evidence is flat, so its tables are written a row at a time. */

import type { Budget, Reason } from "../core/budget.js";
import type { Result } from "../core/result.js";
import { Text } from "./text.js";

/** What JSON says of a result whose evidence a limit kept from being written: an answer does not stand without it. */
export function lostTo(
  reason: Reason,
  { proof: _, countermodel: __, certificate: ___, ...bare }: Result,
): Result {
  return { ...bare, status: "unknown", checked: false, reason };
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
