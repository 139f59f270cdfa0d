/** Makes sure that nothing outlives the harness, even if it is killed outright. */

import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";
import { constants } from "node:os";
import { fileURLToPath } from "node:url";
import { compiled } from "../../src/oracle/package.js";
import { clearUp, type Leftover } from "./clearing.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export class Leftovers {
  private readonly reaper: ChildProcess;
  private readonly tracked = new Set<string>();

  constructor() {
    // In a session of its own, so that what is sent to our process group spares it.
    const script = fileURLToPath(compiled("benchmarks/run/reaper.js"));
    this.reaper = spawn(process.execPath, [script], { detached: true, stdio: ["pipe", "ignore", "ignore"] });
    this.reaper.unref();
    (this.reaper.stdin as Socket).unref().on("error", () => {});
    // As it exits, Node crashes on a terminal that has closed. So after the last listener, the signal ends us.
    process.once("SIGHUP", () => process.once("exit", () => process.kill(process.pid, "SIGHUP")));
    for (const signal of SIGNALS) process.once(signal, () => process.exit(128 + constants.signals[signal]));
    // So that all is gone when the prompt comes back. The reaper is for an end that gives no such chance.
    process.once("exit", () => clearUp(this.tracked));
  }

  /** Returns the function to call once it needs no clearing up. */
  track(leftover: Leftover): () => void {
    const text = JSON.stringify(leftover);
    this.reaper.stdin?.write(`+${text}\n`);
    this.tracked.add(text);
    return () => {
      this.reaper.stdin?.write(`-${text}\n`);
      this.tracked.delete(text);
    };
  }

  /** Has the rest cleared up now, and waits for that. */
  async close(): Promise<void> {
    if (this.reaper.exitCode === null && this.reaper.signalCode === null) {
      this.reaper.ref();
      this.reaper.stdin?.end();
      await new Promise((resolve) => this.reaper.once("exit", resolve));
    }
    if (this.reaper.exitCode !== 0) clearUp(this.tracked);
    this.tracked.clear();
  }
}
