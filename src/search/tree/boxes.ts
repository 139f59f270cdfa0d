/** Each modality of IS4 has a Δ of its own, into which □L puts the bodies of its boxes. */

import { type FormulaTable, Kind } from "../../core/table.js";
import { hasAgents } from "../../core/terms.js";
import { Groups } from "../groups.js";
import { Sign, STOUP, signed } from "./signs.js";

/**
 * By formula: the modalities in whose Δ it can be. A valid hypothesis has none if no rule drops it: an axiom, or any
 * where there is only the plain modality.
 */
export function boxesAround(table: FormulaTable, signs: readonly number[]): Groups<number> {
  const modalities = new Groups<number>();
  for (const stoup of hasAgents(table) ? signed(signs, STOUP) : []) {
    if (table.kind[stoup] !== Kind.Box || signs[table.left[stoup]] & Sign.Axiom) continue;
    table.budget.claim(100);
    modalities.add(table.left[stoup], table.right[stoup]);
  }
  return modalities;
}
