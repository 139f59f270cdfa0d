/** V8 collects when it likes, so the garbage of one problem would stay under the next, and the two pass the limit. */

/** A problem that took less than this has left little. */
const BRIEF_MS = 20;
/** The share of the limit that may lie about, and so much in any case, since V8 keeps its room for new objects. */
const SPARE_SHARE = 0.1;
const SPARE_MB = 8;

let collect: (() => void) | undefined;

export const residentMb = (): number => process.memoryUsage.rss() / 2 ** 20;

/** The items, with the garbage of each collected before the next if there is much. */
export async function* tidily<T>(items: Iterable<T>, memoryMb: number): AsyncGenerator<T> {
  const tidyMb = residentMb();
  let started = Infinity;
  for (const item of items) {
    if (
      performance.now() - started > BRIEF_MS &&
      residentMb() - tidyMb > Math.max(SPARE_MB, SPARE_SHARE * memoryMb)
    ) {
      collect ??= await collector();
      collect();
    }
    started = performance.now();
    yield item;
  }
}

async function collector(): Promise<() => void> {
  (await import("node:v8")).setFlagsFromString("--expose-gc");
  return (await import("node:vm")).runInNewContext("gc");
}
