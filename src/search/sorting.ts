/** The built-in sort has a fixed cost that is most of the work on a short list. */

const SHORT = 12;
const SHORT_NUMBERS = 64;

/** Sorts in place by a key, and keeps the order of equals. */
export function sortBy<T>(items: T[], keyOf: (item: T) => number): T[] {
  if (items.length > SHORT) return items.sort((a, b) => keyOf(a) - keyOf(b));
  for (let next = 1; next < items.length; next++) {
    const item = items[next];
    let at = next;
    for (; at > 0 && keyOf(items[at - 1]) > keyOf(item); at--) items[at] = items[at - 1];
    items[at] = item;
  }
  return items;
}

/** Sorts in place. With no key to call for, insertion wins on longer lists too. */
export function ascending(numbers: number[]): number[] {
  if (numbers.length > SHORT_NUMBERS) return numbers.sort((a, b) => a - b);
  for (let next = 1; next < numbers.length; next++) {
    const number = numbers[next];
    let at = next;
    for (; at > 0 && numbers[at - 1] > number; at--) numbers[at] = numbers[at - 1];
    numbers[at] = number;
  }
  return numbers;
}
