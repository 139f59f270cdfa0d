/**
 * The memory that a call has really taken, where the platform tells. A count of tables misses garbage and what nobody
 * counted, and a heap that runs out ends the whole process. A browser does not tell, and has only the count.
 */

interface Heap {
  /** What this thread holds, with its typed arrays. */
  readonly held: number;
  /** What lies on the heap, garbage included, and the most that may stay there. */
  readonly used: number;
  readonly most: number;
}

const MB = 2 ** 20;
/** The part of V8's limit that is for new objects, and what one of its three spaces holds. */
const YOUNG = 48 * MB;
const NURSERY = 16 * MB;

let v8: typeof import("node:v8") | undefined;

function heap(): Heap | undefined {
  const host = globalThis.process;
  v8 ??= host?.getBuiltinModule?.("node:v8");
  if (v8) {
    const { total_physical_size, external_memory, used_heap_size, heap_size_limit } = v8.getHeapStatistics();
    return {
      held: total_physical_size + external_memory,
      used: used_heap_size,
      most: heap_size_limit - YOUNG,
    };
  }
  // Node before 20.16 does not hand out its modules, and so not the heap's limit.
  const usage = host?.memoryUsage?.();
  return usage && { held: usage.heapTotal + usage.external, used: usage.heapUsed, most: Infinity };
}

/** V8 gives up on a heap that stays over 80% full, and a long array needs room to be copied as it grows. */
const ceilingOf = (most: number): number => Math.max(0.6 * most, Math.min(0.8 * most, most - 170 * MB));

/** The most that a call can put on the heap, whatever its own limit is. */
export const heapRoomMb = (): number => ceilingOf(heap()?.most ?? Infinity) / MB;

/** Is there room for so many bytes more, on the heap and beside it, if the call may grow by `allowed`? */
export type Gauge = (allowed: number, onHeap: number, beside: number) => boolean;

/** Growth counts from the least that it has seen, so the garbage of earlier calls is not held against this one. */
export function gauge(): Gauge {
  let [leastHeld, leastUsed] = [Infinity, Infinity];
  return (allowed, onHeap, beside) => {
    const now = heap();
    if (!now) return true;
    leastHeld = Math.min(leastHeld, now.held);
    leastUsed = Math.min(leastUsed, now.used);
    // V8 collects before it has filled half of what was free, so more than that is not garbage.
    const ceiling = Math.max(ceilingOf(now.most), (leastUsed + now.most) / 2) + NURSERY;
    return now.held - leastHeld + onHeap + beside <= allowed && now.used + onHeap <= ceiling;
  };
}
