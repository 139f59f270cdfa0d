/** When a certificate may stand in for a countermodel. */

import { DEFAULT_MEMORY_MB, DEFAULT_TIMEOUT_MS } from "../core/budget.js";
import type { FormulaTable } from "../core/table.js";
import type { Options } from "./options.js";

/** With `fallsBack`, a countermodel that is too large to write out gives way to a certificate. */
export type Settings = Omit<Options, "premises" | "axioms"> & { fallsBack?: boolean };

export const UNLISTED =
  "a countermodel exists, but listing its worlds went beyond the limits; the option listModel: false, or --no-model with the format json, szs or text, gives a certificate in its place";

/** The most values of atoms that are written out. Under tight limits it is fewer, so that the certificate can still be checked. */
const MOST_VALUES = 1_000_000;
const VALUES_PER_MB = 500;
const VALUES_PER_MS = 100;
/** A world costs as much as so many values, however few atoms there are. */
const FEWEST_ATOMS = 32;

export function mostWorldsFor(settings: Settings, table: FormulaTable): number | undefined {
  if (settings.listModel === false) return 0;
  if (!settings.fallsBack) return undefined;
  const { memoryMb = DEFAULT_MEMORY_MB, timeoutMs = DEFAULT_TIMEOUT_MS } = settings;
  const values = Math.min(MOST_VALUES, VALUES_PER_MB * memoryMb, VALUES_PER_MS * timeoutMs);
  return values / Math.max(FEWEST_ATOMS, table.atomNames.length);
}
