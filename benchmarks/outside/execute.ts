/** Runs a prover once, without a shell, and holds it and all that it starts to the limits. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { StringDecoder } from "node:string_decoder";
import { setImmediate } from "node:timers/promises";
import type { Limits } from "../run/benchmark.js";
import type { Family } from "../run/family.js";
import type { Measurement } from "../run/results/row.js";
import { Watch } from "../run/watch.js";
import { type Conventions, Reading } from "./answer.js";
import { keep, Recording } from "./kept.js";
import type { Question } from "./szs.js";

/** A process that could not be found or killed could hold the pipes open for ever. */
const DRAIN_MS = 1000;

export interface Order {
  readonly command: readonly string[];
  readonly env: NodeJS.ProcessEnv;
  readonly limits: Limits;
  readonly conventions: Conventions;
  readonly question: Question;
  /** The file for its output, and the text of the problem, which goes there too. */
  readonly kept?: { readonly path: string; readonly problem: string };
}

export type Outcome = Measurement & { readonly warning?: string };

/** This process must be the family's root, and have no other child. */
export async function execute(order: Order, family: Family): Promise<Outcome> {
  const { command, limits, kept } = order;
  const reading = new Reading(order.conventions, order.question);
  const recordings = kept ? [new Recording(), new Recording()] : [];
  // Two looks settle which processes are strangers, so those during the run take little time.
  family.look();
  const cpuBefore = family.cpuMs() ?? 0;
  let cpuAfter: number | undefined;
  let stoppedAt: number | undefined;
  let letGo: NodeJS.Timeout | undefined;
  const stop = (): void => {
    stoppedAt ??= watch.elapsedMs();
    const cpuMs = family.kill();
    cpuAfter ??= cpuMs;
    child.kill("SIGKILL");
    letGo ??= setTimeout(() => [child.stdout.destroy(), child.stderr.destroy()], DRAIN_MS);
  };
  const env = { ...order.env, ...family.env };

  const started = performance.now();
  const child = spawn(command[0], command.slice(1), { env, stdio: ["ignore", "pipe", "pipe"] });
  await once(child, "spawn");
  const watch = new Watch(limits, () => family.residentMb(limits.memoryMb), stop, started);
  [child.stdout, child.stderr].forEach((stream, at) => {
    const decoder = new StringDecoder();
    stream.on("data", (chunk: Buffer) => {
      reading.scanners[at].add(decoder.write(chunk));
      recordings[at]?.add(chunk);
    });
  });
  const drained = new Promise((resolve) => child.once("close", resolve));
  const [code, signal] = await once(child, "exit");
  const exit_status = `${signal ?? code}`;
  let time_ms = watch.elapsedMs();
  // A wrapper may leave the work to a process in the background.
  if (code === 0 && family.look().length > 0) {
    await setImmediate();
    if (!reading.hasSpoken()) time_ms = await drained.then(() => watch.elapsedMs());
  }
  time_ms = Math.min(time_ms, stoppedAt ?? time_ms);
  watch.end();
  stop();
  await drained;
  clearTimeout(letGo);

  const exceeded = watch.exceeded ?? (time_ms > limits.timeoutMs ? "timeout" : undefined);
  const outcome: Outcome = {
    ...(exceeded ? { status: "unknown", reason: exceeded } : reading.answer(exit_status)),
    checked: false,
    time_ms,
    memory_mb: watch.peakMb,
    exit_status,
    cpu_ms: cpuAfter === undefined ? undefined : Math.max(0, cpuAfter - cpuBefore),
  };
  try {
    if (kept) keep(kept.path, command, kept.problem, recordings);
    return { ...outcome, output: kept?.path };
  } catch (error) {
    return { ...outcome, warning: `its output could not be kept: ${(error as Error).message}` };
  }
}
