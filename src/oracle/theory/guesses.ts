/**
 * Axioms that may prove a question: those that give an atom which it lacks or use a rare one that it has, then the same
 * for those, and so on. They reach a goal past an atom from which so much follows that the module takes long to close.
 */

import { holds } from "../../core/signed.js";
import type { FormulaTable } from "../../core/table.js";
import type { Excerpt } from "../../kernel/theory/excerpt.js";
import { Agenda } from "./agenda.js";
import { signedAtoms } from "./atoms.js";
import type { Indexed } from "./chapters.js";
import { TUNING } from "./tuning.js";

export class Guesses {
  readonly axioms = new Set<number>();
  private readonly agenda = new Agenda<Indexed>();
  /** Axioms that have no other atoms than the first of the table. */
  private readonly near = new Agenda<Indexed>();
  private readonly seen = new Set<number>();

  /** `question` has its signed formulas. */
  constructor(
    private readonly chapters: readonly Indexed[],
    private readonly excerpt: Excerpt,
    private readonly table: FormulaTable,
    question: readonly number[],
  ) {
    for (const signed of question) this.answer(signed);
    const names = table.atomNames.slice(0, TUNING.firstAtoms);
    for (const indexed of chapters)
      for (const places of indexed.common.within(names.flatMap((name) => indexed.table.findAtom(name) ?? [])))
        this.near.add(indexed, indexed.sizes, places);
  }

  /** The axioms that are `taken` anyway count for little. */
  grow(quota: number, taken: ReadonlySet<number>): void {
    for (const agenda of [this.near, this.agenda])
      agenda.run(quota, ({ chapter }, place) => {
        const [axiom] = this.excerpt.take(chapter, [place]);
        const isNew = !this.axioms.has(axiom) && !taken.has(axiom);
        this.axioms.add(axiom);
        this.answer(holds(axiom));
        return isNew;
      });
  }

  private answer(signed: number): void {
    for (const own of signedAtoms(this.table, signed, this.seen)) {
      for (const indexed of this.chapters) {
        const atom = indexed.table.findAtom(this.table.atomName(own >> 1));
        if (atom !== undefined)
          this.agenda.add(indexed, indexed.sizes, indexed.leads.get(holds(atom) + (1 - (own & 1))));
      }
    }
  }
}
