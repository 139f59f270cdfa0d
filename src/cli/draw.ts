/** Draws a graph within limits. Graphviz heeds none, so it runs in a thread that is watched from outside. */

import { Worker } from "node:worker_threads";
import { type Budget, LimitReached } from "../core/budget.js";
import { compiled } from "../oracle/package.js";
import { residentMb } from "./garbage.js";
import type { Bounds } from "./limits.js";

const LOOK_EVERY_MS = 5;
/** Whatever loading Graphviz took, a layout may have this much more. */
const LEAST_MS = 150;
const LEAST_MB = 24;

/** `idleMb` is what the process held before it took the problem. */
export async function drawn(graph: string, budget: Budget, limits: Bounds, idleMb: number): Promise<string> {
  const worker = new Worker(compiled("src/cli/graphviz.js"), { workerData: graph, execArgv: [] });
  let timer: NodeJS.Timeout | undefined;
  let [mostMs, mostMb] = [Infinity, Infinity];
  try {
    return await new Promise<string>((resolve, reject) => {
      worker.on("error", reject).on("message", (picture?: string) => {
        if (picture !== undefined) resolve(picture);
        mostMs = Math.max(limits.timeoutMs, budget.elapsedMs() + LEAST_MS);
        mostMb = Math.max(idleMb + limits.memoryMb, residentMb() + LEAST_MB);
      });
      timer = setInterval(() => {
        if (budget.elapsedMs() >= mostMs) reject(new LimitReached("timeout"));
        else if (residentMb() > mostMb) reject(new LimitReached("memory"));
      }, LOOK_EVERY_MS);
    });
  } finally {
    clearInterval(timer);
    await worker.terminate();
  }
}
