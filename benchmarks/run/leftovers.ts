/** Makes sure that nothing outlives the harness, even if it is killed outright. */

import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";
import { constants } from "node:os";
import { fileURLToPath } from "node:url";
import { compiled } from "../../src/oracle/package.js";
import type { Leftover } from "./reaper.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

export class Leftovers {
  private readonly reaper: ChildProcess;
  private readonly pids = new Set<number>();

  constructor() {
    // In a session of its own, so that what is sent to our process group spares it.
    const script = fileURLToPath(compiled("benchmarks/run/reaper.js"));
    this.reaper = spawn(process.execPath, [script], { detached: true, stdio: ["pipe", "ignore", "ignore"] });
    this.reaper.unref();
    (this.reaper.stdin as Socket).unref().on("error", () => {});
    for (const signal of SIGNALS) process.once(signal, () => process.exit(128 + constants.signals[signal]));
    process.once("exit", () => {
      for (const pid of this.pids) kill(pid);
    });
  }

  /** Returns the function to call once it needs no clearing up. */
  track(leftover: Leftover): () => void {
    const text = JSON.stringify(leftover);
    this.reaper.stdin?.write(`+${text}\n`);
    if ("pid" in leftover) this.pids.add(leftover.pid);
    return () => {
      this.reaper.stdin?.write(`-${text}\n`);
      if ("pid" in leftover) this.pids.delete(leftover.pid);
    };
  }

  /** Has the rest cleared up now, and waits for that. */
  async close(): Promise<void> {
    if (this.reaper.exitCode !== null || this.reaper.signalCode !== null) return;
    this.reaper.ref();
    this.reaper.stdin?.end();
    await new Promise((resolve) => this.reaper.once("exit", resolve));
  }
}
