/**
 * Checks an answer about a theory, with only a few of its axioms in the question's table. A proof from some axioms is a
 * proof from all, and a countermodel is checked against those that it disturbs. So evidence that passes here passes
 * `verify` with all the theory's axioms in front of the problem's own.
 */

import type { Budget } from "../../core/budget.js";
import type { Problem } from "../../core/calculus.js";
import type { Countermodel, LemmaProof, Proof, Used } from "../../core/evidence.js";
import { Stored } from "../../core/stored.js";
import { FALSE, FormulaTable } from "../../core/table.js";
import { type Answer, type Verdict, verify } from "../index.js";
import { readFormulas } from "../proofs/formulas.js";
import type { Chapter } from "./chapter.js";
import { spliced } from "./splice.js";

/** A formula that holds at every world of every model of a theory, and so of each that extends it. */
export interface Theorem {
  readonly stored: Stored;
  readonly formula: number;
  /** It has been checked, and rests on the axioms at these places alone. */
  readonly proof: LemmaProof;
  readonly places: readonly number[];
}

/** Do these formulas without atoms hold at every world of the model? */
export function hasFrameOf(problem: Problem, axioms: readonly number[], model: Countermodel): boolean {
  const countermodel = { ...model, worlds: model.worlds.map(() => []) };
  return verify({ ...problem, formula: FALSE, premises: [], axioms }, { countermodel }).ok;
}

/** By name: at how many worlds an atom is listed. */
export function listingsIn({ worlds }: Countermodel, budget: Budget): Map<string, number> {
  const counts = new Map<string, number>();
  for (const names of worlds) {
    budget.work(20 * names.length);
    for (const name of new Set(names)) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
}

export class Excerpt {
  /** By formula of the table: its place among the theory's axioms, or the theorem that it is. */
  private readonly places = new Map<number, number>();
  readonly theorems = new Map<number, Theorem>();

  constructor(
    private readonly chapters: readonly Chapter[],
    private readonly table: FormulaTable,
  ) {}

  /** Puts axioms of one of the chapters into the table. */
  take({ point, axioms, first }: Chapter, places: readonly number[]): number[] {
    const roots = places.map((place) => axioms[place]);
    const formulas = point.stored.copy(roots, this.table);
    for (const [at, formula] of formulas.entries())
      this.places.set(formula, Math.min(first + places[at], this.places.get(formula) ?? Infinity));
    return formulas;
  }

  takeAll(): number[] {
    return this.chapters.flatMap((chapter) => this.take(chapter, [...chapter.axioms.keys()]));
  }

  /** Pre: it is a theorem of these chapters. */
  cite(theorem: Theorem): void {
    this.theorems.set(theorem.stored.copy([theorem.formula], this.table)[0], theorem);
  }

  /** The `proof` is the one given, with those of the theorems that it cites. */
  verify(problem: Problem, answer: Answer): Verdict & { used?: Used; proof?: Proof } {
    const { status, proof, countermodel } = answer;
    if (status === "invalid")
      return verify(
        { ...problem, axioms: this.atRisk(problem, countermodel).concat(problem.axioms) },
        answer,
      );
    const size = this.chapters.reduce((sum, { axioms }) => sum + axioms.length, 0);
    const theorems = proof?.format === "lemmas" ? this.theorems.keys() : [];
    const axioms = [...this.places.keys(), ...problem.axioms, ...theorems];
    const verdict = verify({ ...problem, axioms }, answer);
    if (!verdict.ok) return verdict;
    const cited = new Map<number, LemmaProof>();
    const places = (verdict.used?.axioms ?? []).flatMap((at) => {
      const own = at - this.places.size;
      if (own < problem.axioms.length) return this.places.get(axioms[at]) ?? size + own;
      const theorem = this.theorems.get(axioms[at]) as Theorem;
      cited.set(axioms[at], theorem.proof);
      return theorem.places;
    });
    const used = {
      premises: verdict.used?.premises ?? [],
      axioms: [...new Set(places)].sort((a, b) => a - b),
    };
    if (cited.size === 0) return { ok: true, used, proof };
    const formulas = readFormulas(problem, proof?.formulas);
    const whole = spliced(proof as LemmaProof, (row) => cited.get(formulas[row]), this.table.budget);
    return { ok: true, used, proof: whole };
  }

  /** Nothing if the proof is none of the formula from the theory alone. Pre: nobody else has the proof. */
  theorem(problem: Problem, formula: number, given: LemmaProof): Theorem | undefined {
    const alone = { ...problem, formula, premises: [], axioms: [] };
    const verdict = this.verify(alone, { status: "valid", proof: given });
    if (!verdict.ok) return undefined;
    const table = new FormulaTable();
    const [copy] = new Stored(this.table).copy([formula], table);
    const { proof, used } = verdict as { proof: LemmaProof; used: Used };
    return { stored: new Stored(table), formula: copy, proof, places: used.axioms };
  }

  /** What a refutation must be checked against. Without a model, that is all. */
  private atRisk(problem: Problem, model: Countermodel | undefined): number[] {
    if (!model) return this.takeAll();
    const counts = listingsIn(model, this.table.budget);
    return this.chapters.flatMap((chapter) => {
      const copied = (formulas: readonly number[]): number[] =>
        chapter.point.stored.copy(formulas, this.table);
      const meetsSides = (): boolean => hasFrameOf(problem, copied(chapter.sides), model);
      const places = chapter.disturbed(counts, model.worlds.length, meetsSides);
      return this.take(chapter, places).concat(copied(chapter.mentions));
    });
  }
}
