/** Lists of axioms that wait to be looked at, and that take turns within a quota. */

import { TUNING } from "./tuning.js";

interface Cursor<Owner> {
  readonly owner: Owner;
  readonly sizes: readonly number[];
  readonly places: readonly number[];
  at: number;
}

export class Agenda<Owner> {
  private cursors: Cursor<Owner>[] = [];

  /** `sizes` is by place. */
  add(owner: Owner, sizes: readonly number[], places: readonly number[] | undefined): void {
    if (places?.length) this.cursors.push({ owner, sizes, places, at: 0 });
  }

  /** The owners of the lists that are not finished. */
  get waiting(): Owner[] {
    return this.cursors.map(({ owner }) => owner);
  }

  get isEmpty(): boolean {
    return this.cursors.length === 0;
  }

  /** `visit` may add lists, and says whether it takes the axiom. One that is larger than what is left must wait. */
  run(quota: number, visit: (owner: Owner, place: number) => boolean): void {
    const { cursors } = this;
    const waiting: Cursor<Owner>[] = [];
    let left = quota;
    for (const cursor of cursors) {
      const { owner, sizes, places, at } = cursor;
      const end = Math.min(places.length, at + TUNING.turn);
      while (cursor.at < end && sizes[places[cursor.at]] <= left) {
        const place = places[cursor.at++];
        left -= sizes[place] * (visit(owner, place) ? 1 : TUNING.glanceShare);
      }
      if (cursor.at < places.length) (cursor.at === end ? cursors : waiting).push(cursor);
    }
    this.cursors = waiting;
  }
}
