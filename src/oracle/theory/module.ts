/**
 * The axioms that a question needs, found forward. An atom is *disturbed* if the question, or an axiom that is taken, has
 * it with the sign that goes against the point. An axiom is taken if the point no longer settles it without the disturbed
 * atoms. When none is left to take, a countermodel from those taken becomes one from all, by giving each other atom its
 * value at the point: that helps every formula which has the atom with the other sign alone.
 */

import type { Countermodel } from "../../core/evidence.js";
import { holds } from "../../core/signed.js";
import { type FormulaTable, isModal, Kind } from "../../core/table.js";
import { type Excerpt, listingsIn } from "../../kernel/theory/excerpt.js";
import { SIDES } from "../../kernel/theory/point.js";
import { Agenda } from "./agenda.js";
import { signedAtoms } from "./atoms.js";
import { goesAgainst, type Indexed, valueIn } from "./chapters.js";
import { allowsSides } from "./point.js";

/** What a question has done with one chapter. */
interface Progress {
  readonly indexed: Indexed;
  readonly disturbed: Set<number>;
  readonly taken: Set<number>;
  /** By ground: the axioms that have lost one of their own, and are settled by others. */
  readonly resting: Map<number, Set<number>>;
}

/** A list is there for the atom of that name. The loose axioms and those that rest on the sides have none. */
interface Cause {
  readonly progress: Progress;
  readonly name?: string;
}

export class Module {
  axioms = new Set<number>();
  /** Whether it has all the theory's axioms. */
  isWhole = false;
  private agenda = new Agenda<Cause>();
  private readonly progress: Progress[];
  private readonly seen = new Set<number>();
  private readonly disturbed = new Set<string>();

  /** `question` has its signed formulas. */
  constructor(
    private readonly chapters: readonly Indexed[],
    private readonly excerpt: Excerpt,
    private readonly table: FormulaTable,
    question: readonly number[],
  ) {
    this.progress = chapters.map((indexed) => ({
      indexed,
      disturbed: new Set(allowsSides(indexed.chapter.point.logic) ? [] : [SIDES]),
      taken: new Set(),
      resting: new Map(),
    }));
    for (const signed of question) this.disturbBy(signed);
    for (const progress of this.progress)
      this.agenda.add({ progress }, progress.indexed.sizes, progress.indexed.chapter.loose);
  }

  get isClosed(): boolean {
    return this.agenda.isEmpty;
  }

  grow(quota: number): void {
    this.agenda.run(quota, ({ progress }, place) => this.visit(progress, place));
  }

  takeAll(): void {
    this.axioms = new Set(this.excerpt.takeAll());
    this.agenda = new Agenda();
    this.isWhole = true;
  }

  /** The formulas without atoms that a model must meet too, for the sake of the axioms that are left out. */
  frame(): number[] {
    if (this.isWhole) return [];
    return this.progress.flatMap(({ indexed: { chapter }, disturbed, resting }) => {
      const needsSides = !disturbed.has(SIDES) && (chapter.resting.has(SIDES) || resting.has(SIDES));
      const formulas = needsSides ? chapter.mentions.concat(chapter.sides) : chapter.mentions;
      return chapter.point.stored.copy(formulas, this.table);
    });
  }

  /** For a question whose countermodels do not meet the sides. */
  giveUpSides(): void {
    for (const progress of this.progress) this.disturb({ progress }, SIDES);
  }

  /** Does the model keep to the point in each atom whose axioms still wait? Then those hold in it. */
  spares(model: Countermodel): boolean {
    if (this.isClosed) return true;
    const counts = listingsIn(model, this.table.budget);
    return this.agenda.waiting.every(
      ({ name }) =>
        name !== undefined &&
        (counts.get(name) ?? 0) === (valueIn(this.chapters, name) ? model.worlds.length : 0),
    );
  }

  /** The model, with the theory's atoms as at the point unless they are disturbed. */
  completed(model: Countermodel): Countermodel {
    const { chapters, disturbed } = this;
    if (this.isWhole) return model;
    const truths = chapters.flatMap(({ truths }) => truths.filter((name) => !disturbed.has(name)));
    const worlds = model.worlds.map((names) => {
      this.table.budget.claim(8 * truths.length);
      return names
        .filter((name) => disturbed.has(name) || valueIn(chapters, name) === undefined)
        .concat(truths);
    });
    return { ...model, worlds };
  }

  private visit(progress: Progress, place: number): boolean {
    const { indexed, disturbed, taken, resting } = progress;
    const { point, axioms } = indexed.chapter;
    if (taken.has(place)) return false;
    const parts = point.stored.partsOf([axioms[place]], this.table.budget);
    const isKnown = (ground: number): boolean => !disturbed.has(ground);
    if (!point.settles(parts, isKnown)) {
      taken.add(place);
      const [axiom] = this.excerpt.take(indexed.chapter, [place]);
      this.axioms.add(axiom);
      this.disturbBy(holds(axiom));
      return true;
    }
    const { kind } = indexed.table;
    const grounds = parts.filter((part) => kind[part] === Kind.Atom && isKnown(part));
    const isModalAxiom = parts.some((part) => isModal(kind[part]));
    if (isModalAxiom && !point.settles(parts, (ground) => ground !== SIDES && isKnown(ground)))
      grounds.push(SIDES);
    for (const ground of grounds) resting.set(ground, (resting.get(ground) ?? new Set<number>()).add(place));
    return false;
  }

  private disturbBy(signed: number): void {
    for (const own of signedAtoms(this.table, signed, this.seen)) {
      const name = this.table.atomName(own >> 1);
      for (const progress of this.progress) {
        const { table, chapter } = progress.indexed;
        const atom = table.findAtom(name);
        if (atom === undefined || !goesAgainst(chapter.point, holds(atom) + (own & 1))) continue;
        this.disturbed.add(name);
        this.disturb({ progress, name }, atom);
      }
    }
  }

  private disturb(cause: Cause, ground: number): void {
    const { indexed, disturbed, resting } = cause.progress;
    if (disturbed.has(ground)) return;
    disturbed.add(ground);
    this.agenda.add(cause, indexed.sizes, indexed.chapter.resting.get(ground));
    this.agenda.add(cause, indexed.sizes, [...(resting.get(ground) ?? [])]);
  }
}
