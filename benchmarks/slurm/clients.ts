/** Slurm's programs, as we call them. */

import { execFile } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { InputError } from "../../src/core/errors.js";

/** A user's defaults, such as SQUEUE_PARTITION or SCANCEL_STATE, would hide our job. */
const DEFAULTS = /^(SQUEUE|SCANCEL|SINFO|SCONTROL)_|^SLURM_CLUSTERS$/;
const PATIENCE_MS = 120_000;
const [SHORTEST_PAUSE_MS, LONGEST_PAUSE_MS] = [200, 30_000];

/** What a program has printed, as a part of one line. */
export const quoted = (output: string): string => output.trim().replace(/\s*\n\s*/g, "; ");

/** The lines of the answer, or the reason why there is none. */
export function ask(
  program: string,
  args: readonly string[],
  clusters?: string,
): Promise<string[] | InputError> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !DEFAULTS.test(name)));
  const words = clusters === undefined ? args : [`--clusters=${clusters}`, ...args];
  return new Promise((resolve) => {
    execFile(program, words, { env, timeout: PATIENCE_MS, maxBuffer: Infinity }, (error, answer, complaint) =>
      resolve(
        error
          ? new InputError(`${program} failed: ${quoted(complaint) || (error.signal ?? error.code)}`)
          : answer.split("\n").filter((line) => line !== "" && !line.startsWith("CLUSTER: ")),
      ),
    );
  });
}

/** Waits a tenth of the time since `started`: a short job is soon seen to end, and a long one spares the controller. */
export function pause(started: number): Promise<void> {
  const share = (performance.now() - started) / 10;
  return setTimeout(Math.min(Math.max(share, SHORTEST_PAUSE_MS), LONGEST_PAUSE_MS));
}
