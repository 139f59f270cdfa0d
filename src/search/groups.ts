/** Lists of items by a number. */
export class Groups<T> {
  private readonly lists = new Map<number, T[]>();

  static of<T>(items: Iterable<T>, keyOf: (item: T) => number): Groups<T> {
    const groups = new Groups<T>();
    for (const item of items) groups.add(keyOf(item), item);
    return groups;
  }

  add(key: number, item: T): void {
    if (this.lists.get(key)?.push(item) === undefined) this.lists.set(key, [item]);
  }

  get(key: number): readonly T[] {
    return this.lists.get(key) ?? EMPTY;
  }

  keys(): Iterable<number> {
    return this.lists.keys();
  }

  /** Keeps the items of a list that pass the test, and returns them. A loop over the old list goes on. */
  sift(key: number, keeps: (item: T) => boolean): readonly T[] {
    const list = this.get(key);
    if (!list.every(keeps)) this.lists.set(key, list.filter(keeps));
    return this.get(key);
  }
}

const EMPTY: readonly never[] = [];
