import type { Formula, FormulaRow } from "../../src/index.js";

/** The table of formulas of a proof that a test writes out. */
export class RowWriter {
  readonly formulas: FormulaRow[] = [];

  row(formula: Formula): number {
    return this.formulas.push(this.write(formula)) - 1;
  }

  private write(formula: Formula): FormulaRow {
    if ("left" in formula) return [formula.kind, this.row(formula.left), this.row(formula.right)];
    if ("group" in formula)
      return [formula.kind, this.row(formula.body), [...formula.group], [...(formula.backward ?? [])]];
    if ("body" in formula) {
      const { kind, body, modality } = formula;
      if (kind === "box" || kind === "diamond") return [kind, this.row(body), modality];
      return [kind === "converse-box" ? "box" : "diamond", this.row(body), modality, "converse"];
    }
    return formula.kind === "atom" ? ["atom", formula.name] : [formula.kind];
  }
}
