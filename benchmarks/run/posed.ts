/** A problem as a run gets it. */

import type { Logic } from "../../src/core/logics.js";
import type { FormulaTable } from "../../src/core/table.js";
import type { Filed } from "../../src/read/entry.js";
import { readTranslated } from "../../src/read/logics/translation.js";
import { readerOf } from "../../src/read/question.js";
import type { Statement } from "../../src/read/statement.js";

export interface Posed extends Filed {
  axioms: readonly Filed[];
  logic: string;
  /** Whether it is Gödel's translation of what the file has. */
  translate?: boolean;
}

/** Loads the formats that the problem needs, and gives the function that reads it. */
export async function posedReader(posed: Posed): Promise<(table: FormulaTable, logic: Logic) => Statement> {
  const read = await readerOf(posed, posed.axioms);
  return (table, logic) => (posed.translate ? readTranslated(read, table, logic) : read({ table, logic }));
}
