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
