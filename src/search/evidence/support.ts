/** Everything that the roots rest on, each once, and each after what it rests on itself. */
export function inOrder<T>(roots: readonly T[], restsOn: (item: T) => readonly T[]): T[] {
  const ordered: T[] = [];
  /** False while an item's own support is being listed. */
  const listed = new Map<T, boolean>();
  const stack = roots.toReversed();
  while (stack.length > 0) {
    const item = stack[stack.length - 1];
    if (!listed.has(item)) {
      listed.set(item, false);
      for (const earlier of restsOn(item)) if (!listed.has(earlier)) stack.push(earlier);
      continue;
    }
    if (!listed.get(item)) ordered.push(item);
    listed.set(stack.pop() as T, true);
  }
  return ordered;
}
