/** A problem as it was read: its axioms and premises by their names or numbers, and its formula. */

import type { Used } from "../../core/evidence.js";
import { tagOf } from "../../show/labels.js";
import { type Stated, unpacked } from "../messages.js";
import { type Child, element } from "./dom.js";
import { formulaOf, type Style } from "./formula.js";

const MOST_LISTED = 40;

/** With `used`, each premise and axiom says whether the proof needs it. */
export function statementOf(stated: Stated, title: string, style: Style, used?: Used): HTMLElement {
  const table = unpacked(stated.table);
  const row = (name: string, ...content: Child[]): Child => [
    element("dt", {}, name),
    element("dd", {}, content),
  ];
  const rows = (role: "premises" | "axioms"): Child => [
    stated[role].slice(0, MOST_LISTED).map((formula, at) => {
      const use = used && (used[role].includes(at) ? "used" : "not used");
      return row(
        `${role.slice(0, -1)} ${tagOf(stated.names, role, at)}`,
        formulaOf(table, formula, style),
        use && [" ", element("span", use === "used" ? "tag" : "tag faint", use)],
      );
    }),
    stated[role].length > MOST_LISTED && row("and", `${stated[role].length - MOST_LISTED} more ${role}`),
  ];
  const hasAssumptions = stated.premises.length + stated.axioms.length > 0;
  return element(
    "dl",
    "statement",
    rows("axioms"),
    rows("premises"),
    row(hasAssumptions ? "conclusion" : title, formulaOf(table, stated.formula, style)),
  );
}
