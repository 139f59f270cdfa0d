/** All that a theory holds, and how axioms are read into it. */

import type { Budget } from "../../core/budget.js";
import { describe } from "../../core/formula.js";
import type { Logic } from "../../core/logics.js";
import { FormulaTable, TRUE } from "../../core/table.js";
import { withAssumptions } from "../../read/given.js";
import { type Givens, listed } from "../../read/listed.js";
import { hasTwoPhis, phisIn } from "../../read/plain/latex.js";
import { type Doubt, doubt, MOST_DOUBTS, type Reading, type Statement } from "../../read/statement.js";
import { type Draft, type Indexed, merged, sizeOf, tidied, withChapter } from "./chapters.js";
import { Kept } from "./kept.js";

const readAxioms = (axioms: Givens, reading: Reading): Statement =>
  withAssumptions({ formula: TRUE, premises: [], axioms: [] }, { axioms }, reading);

export class Context {
  /** Each is made when it is first needed: the chapters that extensions start from, and the reading with two phis. */
  private tidy: readonly Indexed[] | undefined = undefined;
  private apart: Context | undefined = undefined;

  constructor(
    readonly logic: Logic,
    readonly doubts: readonly Doubt[],
    readonly chapters: readonly Indexed[] = [],
    readonly kept: Kept = new Kept(),
    /** The forms of phi that the axioms have, and by place the texts that the other form would make read otherwise. */
    private readonly phis: readonly string[] = [],
    private readonly phiTexts: readonly (readonly [place: number, text: string])[] = [],
  ) {}

  /** The axioms as they read in one problem with these texts, and how to read those into a table. */
  beside(texts: readonly unknown[], table: FormulaTable): [Context, Reading] {
    const reading = {
      table,
      logic: this.logic,
      hasTwoPhis: hasTwoPhis([...this.phis, ...texts], table.budget),
    };
    if (!reading.hasTwoPhis || this.phiTexts.length === 0) return [this, reading];
    this.apart ??= this.withTwoPhis(table.budget);
    return [this.apart, reading];
  }

  extended(axioms: Givens, budget: Budget): Context {
    const { logic } = this;
    const { formulas } = listed(axioms);
    const table = new FormulaTable(budget);
    const [base, reading] = this.beside(formulas, table);
    const read = readAxioms(axioms, reading);
    const draft = { table, axioms: read.axioms, names: read.names?.axioms };
    base.tidy ??= tidied(logic, base.chapters, budget);
    const size = sizeOf(base.tidy);
    const phiTexts = formulas.flatMap((text, at): [number, string][] =>
      !reading.hasTwoPhis && typeof text === "string" && text.includes("\\phi") ? [[size + at, text]] : [],
    );
    return new Context(
      logic,
      this.doubts.concat(read.doubts ?? [], doubtsOfNames(base.tidy, draft)).slice(0, 2 * MOST_DOUBTS),
      formulas.length > 0 ? withChapter(logic, base.tidy, draft) : base.tidy,
      new Kept(base.kept),
      phisIn([...this.phis, ...formulas], budget),
      base.phiTexts.concat(phiTexts),
    );
  }

  private withTwoPhis(budget: Budget): Context {
    const { logic } = this;
    const draft = merged(this.chapters, budget);
    const axioms = [...draft.axioms];
    for (const [place, text] of this.phiTexts)
      [axioms[place]] = readAxioms([text], { table: draft.table, logic, hasTwoPhis: true }).axioms;
    return new Context(logic, this.doubts, withChapter(logic, [], { ...draft, axioms }));
  }
}

/** A host may use a name again, as a hypothesis shadows another. Nothing is replaced, which it may not expect. */
function doubtsOfNames(earlier: readonly Indexed[], { names = [] }: Draft): Doubt[] {
  const taken = names.find((name) => earlier.some(({ named }) => named.has(name)));
  if (taken === undefined) return [];
  const detail = `the theory has an axiom ${describe(taken)} already, and keeps both; used.axioms tells them apart`;
  return [doubt("a name of two axioms", detail)];
}
