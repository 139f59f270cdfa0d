/** What `path` found: μ, σ, ρ and the connections. */

import type { LabelledProof, Realization } from "../core/evidence.js";
import { readRows } from "../core/rows.js";
import type { FormulaTable } from "../core/table.js";
import { columns } from "./columns.js";
import { formulaText } from "./formula.js";

const MOST_ITEMS = 60;
const WIDEST_FORMULA = 80;

/** Nothing if it is too large to read. */
export function realizationLines(
  proof: LabelledProof,
  realization: Realization,
  table: FormulaTable,
): string[] | undefined {
  const { nodes, multiplicity, instances, connections } = realization;
  if (instances.length + connections.length > MOST_ITEMS) return undefined;
  const formulas = readRows(proof.formulas, table);
  const legend = nodes.map(({ node, formula, holds }) => [
    node,
    holds ? "holds" : "fails",
    formulaText(table, formulas[formula], WIDEST_FORMULA),
  ]);
  const realized = instances.map(({ node, sigma, rho }) => [
    `σ(${node}) = ${sigma}`,
    `ρ(${node}) = {${rho.join(", ")}}`,
  ]);
  return [
    "The realization that the path characterization found, by the nodes of the formula's tree:",
    ...columns(legend),
    "",
    multiplicity.map(({ node, count }) => `μ(${node}) = ${count}`).join(", ") ||
      "μ = 0; no instances, so σ and ρ are empty",
    ...(realized.length > 0 ? columns(realized) : []),
    `connections: ${connections.map((ends) => `{${ends.join(", ")}}`).join(", ")}`,
  ];
}
