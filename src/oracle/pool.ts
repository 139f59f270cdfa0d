/** The threads behind `proveAsync`. They start on first use, and an idle one does not keep the process alive. */

import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { compiled } from "./package.js";
import type { Reply, Request } from "./request.js";

/** More than a small machine has cores, so that a few long calls do not hold up the short ones. */
export const THREADS = Math.max(4, availableParallelism());
export const IDLE_MS = 30_000;
/** A thread that exhausts its heap ends the whole process, so the search's own limit must come first. */
const HEAP_MB = 16_384;
export const THREAD_OPTIONS = { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } };

let pool: Piscina | undefined;

/** An abort ends the thread, and the pool starts another. */
export function submit(request: Request, signal: AbortSignal): Promise<Reply> {
  pool ??= new Piscina({
    filename: compiled("src/oracle/worker.js").href,
    minThreads: 1,
    maxThreads: THREADS,
    idleTimeout: IDLE_MS,
    ...THREAD_OPTIONS,
    recordTiming: false,
    // A thread that dies while idle has no call to fail, and is replaced.
  }).on("error", () => {}) as Piscina;
  return pool.run(request, { signal });
}
