/** A problem of a file, with the files of axioms and the formulas that the caller adds to it. */

import { naming } from "../core/errors.js";
import { describe } from "../core/formula.js";
import { PLAIN_MODALITY } from "../core/modalities.js";
import type { FormulaTable } from "../core/table.js";
import { readAxioms } from "./axioms.js";
import type { Filed, FormatName } from "./entry.js";
import { loadFormat } from "./formats.js";
import { type Assumptions, assumed, withAssumptions } from "./given.js";
import { hasTwoPhis } from "./plain/latex.js";
import { type Doubt, doubt, doubting, extended, type Reading, type Statement, within } from "./statement.js";

/** Loads the formats that the question needs, and gives the function that reads it. */
export async function readerOf(
  { entry, file }: Filed,
  axiomFiles: readonly Filed[] = [],
  assumptions: Assumptions = {},
): Promise<(reading: Reading) => Statement> {
  const format = await loadFormat(entry.format);
  const formats = await Promise.all(axiomFiles.map((each) => loadFormat(each.entry.format)));
  const added = [...axiomFiles.map((each) => each.entry.text), ...assumed(assumptions)];
  const isExtended = added.length > 0;
  return (given) => {
    const reading = {
      ...given,
      isExtended,
      takesLabels: true,
      hasTwoPhis: isExtended && hasTwoPhis([entry.text, ...added]),
    };
    const own = naming(file, () => format.read(entry, reading));
    let statement = withAssumptions(
      own.doubts ? { ...own, doubts: within(file, own.doubts) } : own,
      assumptions,
      reading,
    );
    for (const [at, each] of axiomFiles.entries()) {
      const read = naming(each.file, () => readAxioms(each.entry, formats[at], reading));
      statement = doubting(
        extended(statement, "axioms", read.axioms, read.names?.axioms),
        within(each.file, read.doubts),
      );
    }
    const isFolded = [entry, ...axiomFiles.map((each) => each.entry)].some(({ format }) =>
      FOLDING.includes(format),
    );
    return isFolded && isExtended ? doubting(statement, doubtsOfNames(given.table)) : statement;
  };
}

/** These formats write their atoms in lower case, and InToHyLo's `[]` is `[r1]`. */
const FOLDING: readonly FormatName[] = ["ksp", "intohylo", "spartacus"];

function doubtsOfNames(table: FormulaTable): Doubt[] {
  const { atomNames, modalityNames } = table;
  const atom = atomNames.find(
    (name) => name !== name.toLowerCase() && table.findAtom(name.toLowerCase()) !== undefined,
  );
  const details = [
    atom &&
      `${describe(atom)} is read as another atom than the file's ${describe(atom.toLowerCase())}; write it in lower case to mean that`,
    modalityNames.includes("r1") &&
      modalityNames.includes(PLAIN_MODALITY) &&
      `"[]" is read as another modality than the file's [r1]; write [r1] to mean that`,
  ];
  return details.flatMap((detail) => (detail ? doubt("a name that differs from the file's", detail) : []));
}
