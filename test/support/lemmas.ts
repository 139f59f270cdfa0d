/** Proofs that a test writes out. */

import { type CheckOptions, check, parse } from "../../src/index.js";
import { RowWriter } from "./rows.js";

/** A lemma is "rule; left, … |- right, …; principal formula; earlier lemmas". */
function proofOf(lines: string[]) {
  const writer = new RowWriter();
  const items = (text = "") => text.split(/,(?![-\w,]+[\]>]\+)/).flatMap((item) => item.trim() || []);
  const rows = (text?: string) => items(text).map((item) => writer.row(parse(item)));
  const lemmas = lines.map((line) => {
    const [rule, sequent, principal, from] = line.split(";");
    const [left, right] = sequent.split("|-").map(rows);
    const [formula] = rows(principal);
    return {
      rule,
      left,
      right,
      formula,
      from: items(from).map(Number),
    };
  });
  return { format: "lemmas", version: 1, formulas: writer.formulas, lemmas };
}

/** "ok", or why the kernel refuses these lemmas. */
export function verdict(formula: string, logic: string, lines: string[], options?: CheckOptions): string {
  const result = check(formula, logic, { status: "valid", proof: proofOf(lines) as never }, options);
  return result.ok ? "ok" : result.error;
}
