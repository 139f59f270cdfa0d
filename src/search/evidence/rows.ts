/** Writes the table of formulas that goes with a proof: those that it names, and their parts. */

import type { FormulaRow } from "../../core/evidence.js";
import { agentOf, agentsOf, isConverse, isGroup } from "../../core/modalities.js";
import { type FormulaTable, isBinary, KIND_NAMES, Kind } from "../../core/table.js";

const ABSENT = -1;

export class FormulaRows {
  readonly rows: FormulaRow[] = [];
  private readonly places: number[];

  constructor(private readonly table: FormulaTable) {
    this.places = table.column(ABSENT);
  }

  /** The formula's row, which is written if it is new. */
  row(root: number): number {
    const { places, table } = this;
    while (places.length <= root) places.push(ABSENT);
    if (places[root] !== ABSENT) return places[root];
    const stack = [root];
    while (stack.length > 0) {
      table.budget.work(10);
      const formula = stack[stack.length - 1];
      const kind = table.kind[formula];
      if (kind > Kind.Atom && places[table.left[formula]] === ABSENT) stack.push(table.left[formula]);
      else if (isBinary(kind) && places[table.right[formula]] === ABSENT) stack.push(table.right[formula]);
      else {
        places[formula] = this.rows.push(this.write(formula)) - 1;
        stack.pop();
      }
    }
    return places[root];
  }

  private write(formula: number): FormulaRow {
    const { places, table } = this;
    const kind = KIND_NAMES[table.kind[formula]];
    if (kind === "true" || kind === "false") return [kind];
    if (kind === "atom") return [kind, table.atomName(formula)];
    const left = places[table.left[formula]];
    if (kind === "box" || kind === "diamond") {
      const name = table.modalityNames[table.right[formula]];
      if (isGroup(name)) return [kind === "box" ? "common" : "reachable", left, ...agentsOf(name)];
      return isConverse(name) ? [kind, left, agentOf(name), "converse"] : [kind, left, name];
    }
    return [kind, left, places[table.right[formula]]];
  }
}
