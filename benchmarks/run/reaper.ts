/**
 * A process that clears up after the harness, however that ends. The harness tells it, a line of JSON at a
 * time, what there is to clear up. When the pipe closes, the harness is gone.
 */

import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createInterface } from "node:readline";

/** A process, a process group (negative), a folder, or a command that cancels something. */
export type Leftover = { pid: number } | { folder: string } | { command: string[] };

const leftovers = new Set<string>();
for await (const line of createInterface({ input: process.stdin })) {
  if (line.startsWith("+")) leftovers.add(line.slice(1));
  else leftovers.delete(line.slice(1));
}
for (const text of [...leftovers].reverse()) {
  try {
    const leftover: Leftover = JSON.parse(text);
    if ("pid" in leftover) process.kill(leftover.pid, "SIGKILL");
    else if ("folder" in leftover) rmSync(leftover.folder, { recursive: true, force: true });
    else spawnSync(leftover.command[0], leftover.command.slice(1));
  } catch {
    // It is gone already.
  }
}
