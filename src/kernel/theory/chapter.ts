/** Axioms that are checked once against a point, so that a model need be checked only against those that it disturbs. */

import { asksForWorld } from "../../core/frames.js";
import { plainCondition } from "../../core/logics.js";
import { FALSE, isModal, Kind, TRUE } from "../../core/table.js";
import { type Point, SIDES } from "./point.js";

export class Chapter {
  /** By ground: the axioms that are true if all of their grounds are as the point says. These are places in `axioms`. */
  readonly resting = new Map<number, number[]>();
  /** The others. */
  readonly loose: number[] = [];
  /** Those of the boxes and diamonds in the axioms. */
  readonly sides: number[];
  /** □⊤ for each modality, where the logic asks for worlds by every modality that a problem has. */
  readonly mentions: number[];

  /** `groundsOf` is not trusted. `first` is the place in the theory of the first axiom. */
  constructor(
    readonly point: Point,
    readonly axioms: readonly number[],
    readonly first: number,
    groundsOf: (place: number) => readonly number[] | undefined,
  ) {
    const { logic, stored } = point;
    const { table } = stored;
    for (const [place, axiom] of axioms.entries()) {
      const given = groundsOf(place);
      const grounds = new Set(given);
      if (given && point.settles(stored.partsOf([axiom], table.budget), (ground) => grounds.has(ground))) {
        for (const ground of grounds)
          if (this.resting.get(ground)?.push(place) === undefined) this.resting.set(ground, [place]);
      } else this.loose.push(place);
    }
    const [sides, mentions] = [new Set<number>(), new Set<number>()];
    const asksForWorlds = logic.conditions.map(plainCondition).some(asksForWorld);
    for (const formula of stored.partsOf(axioms, table.budget)) {
      const [kind, modality] = [table.kind[formula], table.right[formula]];
      if (!isModal(kind)) continue;
      if (kind === Kind.Diamond) sides.add(table.make(kind, TRUE, modality));
      if (kind === Kind.Box || logic.constructive) sides.add(table.not(table.make(kind, FALSE, modality)));
      if (asksForWorlds) mentions.add(table.make(Kind.Box, TRUE, modality));
    }
    this.sides = [...sides];
    this.mentions = [...mentions];
  }

  /** The axioms that a model may fail. `counts` has, by name, at how many of its `worlds` an atom is listed. */
  disturbed(counts: ReadonlyMap<string, number>, worlds: number, meetsSides: () => boolean): number[] {
    const { truths, stored } = this.point;
    const grounds = [...truths].filter((atom) => counts.get(stored.table.atomName(atom)) !== worlds);
    for (const name of counts.keys()) {
      const atom = stored.table.findAtom(name);
      if (atom !== undefined && !truths.has(atom)) grounds.push(atom);
    }
    if (this.resting.has(SIDES) && !meetsSides()) grounds.push(SIDES);
    return this.loose.concat(grounds.flatMap((ground) => this.resting.get(ground) ?? []));
  }
}
