/**
 * A theory's axioms, in chapters that never change. An extension adds one, and shares the others with its parent.
 * Small chapters are merged, as in the logarithmic method of Bentley and Saxe (1980), so that there are few.
 */

import { Budget, NO_LIMITS } from "../../core/budget.js";
import type { Logic } from "../../core/logics.js";
import { holds } from "../../core/signed.js";
import { Stored } from "../../core/stored.js";
import { FormulaTable, isModal, Kind } from "../../core/table.js";
import { Chapter } from "../../kernel/theory/chapter.js";
import { type Point, SIDES } from "../../kernel/theory/point.js";
import { AtomSets } from "./atom-sets.js";
import { signedAtoms } from "./atoms.js";
import { allowsSides, pointFor } from "./point.js";
import { TUNING } from "./tuning.js";

/** Axioms as they were read. */
export interface Draft {
  readonly table: FormulaTable;
  readonly axioms: readonly number[];
  /** Absent if none has one. */
  readonly names?: readonly (string | undefined)[];
}

/** A chapter, with what finds its axioms. Only the chapter itself is trusted. */
export interface Indexed extends Draft {
  readonly chapter: Chapter;
  /** By axiom: how many subformulas it has. */
  readonly sizes: readonly number[];
  /** By signed atom: the axioms that have it. Where the point gives it too, and they are many, only the loose ones. Those of common atoms come first. */
  readonly leads: ReadonlyMap<number, readonly number[]>;
  /** The small axioms all of whose atoms are common. */
  readonly common: AtomSets;
  /** The atoms that are true at the point, and that no earlier chapter has. */
  readonly truths: readonly string[];
  readonly named: ReadonlySet<string | undefined>;
}

/** What the index takes on the heap for each subformula of an axiom. */
const INDEX_BYTES = 60;

/** The value that the theory's point gives to an atom, if it has the atom. */
export function valueIn(chapters: readonly Indexed[], name: string): boolean | undefined {
  for (const { table, chapter } of chapters) {
    const atom = table.findAtom(name);
    if (atom !== undefined) return chapter.point.truths.has(atom);
  }
  return undefined;
}

export const sizeOf = (chapters: readonly Indexed[]): number =>
  chapters.reduce((sum, { axioms }) => sum + axioms.length, 0);

export const formulasIn = (drafts: readonly Draft[]): number =>
  drafts.reduce((sum, { table }) => sum + table.size, 0);

/** The chapters with one more. The draft's table is theirs from now on. */
export function withChapter(logic: Logic, earlier: readonly Indexed[], draft: Draft): Indexed[] {
  const { budget } = draft.table;
  const all = [...earlier, indexed(logic, earlier, draft)];
  const isAtOdds = earlier.length > 0 && all[earlier.length].chapter.loose.length > 0;
  return isAtOdds && draft.table.size >= TUNING.mergingShare * formulasIn(earlier)
    ? [indexed(logic, [], merged(all, budget))]
    : all;
}

/** The same axioms, in chapters that each have at least twice the formulas of the next. */
export function tidied(logic: Logic, chapters: readonly Indexed[], budget: Budget): readonly Indexed[] {
  let kept = chapters.length - 1;
  while (kept > 0 && chapters[kept - 1].table.size < 2 * formulasIn(chapters.slice(kept))) kept--;
  if (kept >= chapters.length - 1) return chapters;
  const earlier = chapters.slice(0, kept);
  return [...earlier, indexed(logic, earlier, merged(chapters.slice(kept), budget))];
}

/** The axioms of all the chapters in one new table. */
export function merged(chapters: readonly Indexed[], budget: Budget): Draft {
  const table = new FormulaTable(budget);
  const axioms = chapters.flatMap(({ chapter }) => chapter.point.stored.copy(chapter.axioms, table));
  const names = chapters.some((each) => each.names)
    ? chapters.flatMap((each) => each.axioms.map((_, place) => each.names?.[place]))
    : undefined;
  return { table, axioms, names };
}

function indexed(logic: Logic, earlier: readonly Indexed[], draft: Draft): Indexed {
  const { table, axioms } = draft;
  const { budget } = table;
  const stored = new Stored(table);
  const point = pointFor(logic, stored, axioms, (name) => valueIn(earlier, name));
  const counts = table.column(0);
  let allowance = TUNING.indexShare * table.size;
  const surveys = axioms.map((axiom) => {
    const most = Math.max(TUNING.smallAxiom, allowance);
    const parts = stored.partsOf([axiom], budget, most);
    allowance -= parts.length;
    if (parts.length > most) return undefined;
    budget.claim(INDEX_BYTES * parts.length);
    for (const part of parts) counts[part]++;
    return { parts, atoms: signedAtoms(table, holds(axiom)) };
  });
  const chapter = new Chapter(point, axioms, sizeOf(earlier), (place) => {
    const parts = surveys[place]?.parts;
    return parts && groundsOf(point, parts, counts);
  });

  const loose = new Set(chapter.loose);
  const rarest = surveys.map(
    (survey) =>
      survey?.atoms.reduce((least, signed) => Math.min(least, counts[signed >> 1]), axioms.length) ?? 0,
  );
  const leads = new Map<number, number[]>();
  const common = new AtomSets();
  for (const place of [...axioms.keys()].sort((one, other) => rarest[other] - rarest[one])) {
    const atoms = surveys[place]?.atoms ?? [];
    budget.work(100);
    if (rarest[place] >= TUNING.commonAtom && atoms.length <= TUNING.firstAtoms)
      common.add(
        atoms.map((signed) => signed >> 1),
        place,
      );
    for (const signed of atoms) {
      if (leads.get(signed)?.push(place) === undefined) leads.set(signed, [place]);
    }
  }
  for (const [signed, places] of leads)
    if (places.length > TUNING.fewUsers && !goesAgainst(point, signed))
      leads.set(
        signed,
        places.filter((place) => loose.has(place)),
      );
  const truths = [...point.truths]
    .map((atom) => table.atomName(atom))
    .filter((name) => valueIn(earlier, name) === undefined);
  table.budget = new Budget(NO_LIMITS);
  const sizes = surveys.map((survey) => survey?.parts.length ?? table.size);
  return { ...draft, chapter, sizes, leads, common, truths, named: new Set(draft.names) };
}

export const goesAgainst = ({ truths }: Point, signed: number): boolean =>
  truths.has(signed >> 1) === ((signed & 1) === 1);

/** Few grounds that settle an axiom, and rare ones, which few questions will disturb. */
function groundsOf(point: Point, parts: readonly number[], counts: readonly number[]): number[] {
  const { kind, budget } = point.stored.table;
  const atoms = parts.filter((part) => kind[part] === Kind.Atom).sort((a, b) => counts[b] - counts[a]);
  const hasSides = allowsSides(point.logic) && parts.some((part) => isModal(kind[part]));
  const sides = hasSides ? [SIDES] : [];
  const grounds = new Set([...sides, ...atoms]);
  for (const ground of atoms.length > TUNING.mostAtomsToPrune ? sides : [...grounds]) {
    budget.work(10 * parts.length);
    grounds.delete(ground);
    if (!point.settles(parts, (each) => grounds.has(each))) grounds.add(ground);
  }
  return [...grounds];
}
