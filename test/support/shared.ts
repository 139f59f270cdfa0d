/** The reference material beside the checkout. Only the tests in test/external may use it. */

import { join } from "node:path";
import { FormulaTable } from "../../src/core/table.js";
import type { Options } from "../../src/index.js";
import { decide } from "../../src/oracle/prove.js";
import type { Entry } from "../../src/read/entry.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { ROOT } from "./command.js";
import { readEntry } from "./read.js";

export const shared = (path: string) => join(ROOT, "../shared", path);

export function decideEntry(entry: Entry, options: Options = {}) {
  const table = new FormulaTable();
  const logic = findLogic(entry.logic as string);
  return decide(logic, table, (budget) => readEntry(entry, table, logic, budget), options);
}
