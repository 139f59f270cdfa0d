/** JSON within a budget. Evidence is flat, so its tables are written a row at a time. */

import type { Budget } from "../core/budget.js";
import { Text } from "./text.js";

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
