/**
 * The list with one item more; the old list must not be used again. V8 gives an array room for 17 items at its
 * first push, which is most of the memory of a proof or a model, whose lists mostly have one or two.
 */
export function pushed<T>(list: T[], item: T): T[] {
  if (list.length === 0) return [item];
  if (list.length === 1) return [list[0], item];
  list.push(item);
  return list;
}

/** A new list with the items of both. `concat` leaves compiled code, which is most of its cost on short lists. */
export function appended(first: readonly number[], second: readonly number[]): number[] {
  const both = new Array<number>(first.length + second.length);
  for (let at = 0; at < first.length; at++) both[at] = first[at];
  for (let at = 0; at < second.length; at++) both[first.length + at] = second[at];
  return both;
}
