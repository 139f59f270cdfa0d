/** Help with a misspelt name. */

/** `; did you mean X?` for the nearest of the names if one is near, and otherwise nothing. */
export function didYouMean(given: string, names: Iterable<string>): string {
  const typed = given.slice(0, 40).toLowerCase();
  let nearest = "";
  let least = Math.max(2, Math.floor(typed.length / 3) + 1);
  for (const name of names) {
    if (Math.abs(name.length - typed.length) >= least) continue;
    const edits = distance(typed, name.toLowerCase());
    if (edits < least && edits < name.length) [nearest, least] = [name, edits];
  }
  return nearest && `; did you mean ${nearest}?`;
}

const KEYBOARD = "qwertyuiop  asdfghjkl  zxcvbnm";

/**
 * The same for names of logics, where a near name is as a rule another logic. So this takes only what fingers
 * do: two letters swapped, one struck twice or for its neighbour, or any one slip inside a long word.
 */
export function didYouMistype(given: string, names: readonly string[]): string {
  const typed = given.slice(0, 40).toLowerCase();
  const isSlip = (name: string): boolean => {
    if (distance(typed, name) > (name.length < 9 ? 1 : 2)) return false;
    if (/^[a-z-]{5,}$/.test(name)) return typed[0] === name[0] || typed.slice(0, 2) === name[1] + name[0];
    const at = [...typed].findIndex((letter, place) => letter !== name[place]);
    if (typed.length !== name.length) return typed.length > name.length && typed[at] === typed[at - 1];
    if (typed[at + 1] !== name[at + 1]) return true;
    return (
      name.length > 2 && [typed[at] + name[at], name[at] + typed[at]].some((pair) => KEYBOARD.includes(pair))
    );
  };
  const meant = names.find((name) => isSlip(name.toLowerCase()));
  return meant === undefined ? "" : `; did you mean ${meant}?`;
}

/** Insertions, deletions, replacements and swaps of neighbours. `prove` takes no dependency for it. */
function distance(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= one.length; i++) {
    const row = [i];
    for (let j = 1; j <= other.length; j++) {
      const swapped = i > 1 && j > 1 && one[i - 1] === other[j - 2] && one[i - 2] === other[j - 1];
      const replaced = rows[i - 1][j - 1] + Number(one[i - 1] !== other[j - 1]);
      row.push(
        Math.min(row[j - 1] + 1, rows[i - 1][j] + 1, replaced, swapped ? rows[i - 2][j - 2] + 1 : replaced),
      );
    }
    rows.push(row);
  }
  return rows[one.length][other.length];
}
