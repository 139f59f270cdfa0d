/** V8 collects when it likes, so the garbage of one problem would stay under the next, and the two pass the limit. */

/** A problem that took less than this has left little. */
const BRIEF_MS = 20;
/** The share of the limit that may lie about, and so much in any case. */
const SPARE_SHARE = 0.1;
const SPARE_MB = 8;

/** V8 keeps its room for new objects once that has grown, and a later problem does not see it as its own. */
const KEPT_MB = 32;

let collect: (() => void) | undefined;

export const residentMb = (): number => process.memoryUsage.rss() / 2 ** 20;

/** The items, with the garbage of each collected before the next if there is much. With each, the limit that is left. */
export async function* tidily<T>(items: Iterable<T>, memoryMb: number): AsyncGenerator<[T, number]> {
  const tidyMb = residentMb();
  let leftMb = memoryMb;
  let started = Infinity;
  for (const item of items) {
    if (
      performance.now() - started > BRIEF_MS &&
      residentMb() - tidyMb > Math.max(SPARE_MB, SPARE_SHARE * memoryMb)
    ) {
      collect ??= await collector();
      collect();
      leftMb = memoryMb - Math.min(KEPT_MB, memoryMb / 4);
    }
    started = performance.now();
    yield [item, leftMb];
  }
}

async function collector(): Promise<() => void> {
  (await import("node:v8")).setFlagsFromString("--expose-gc");
  return (await import("node:vm")).runInNewContext("gc");
}
