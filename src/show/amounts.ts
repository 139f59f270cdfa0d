/** Amounts in words. */

/** "1 world", "2 worlds". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}

const MOST_LISTED = 12;

/** The first few, and how many more there are. */
export function listed(items: readonly string[], separator: string = ", "): string {
  const rest = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(separator) + (rest > 0 ? `${separator}and ${rest} more` : "");
}
