/** What the harness may leave behind, and how each is cleared up. */

import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";

/** A process, a process group (negative), a folder, or a command that cancels something. */
export type Leftover = { pid: number } | { folder: string } | { command: string[] };

export function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

/** Takes them as JSON, and clears the latest first. To clear one twice does no harm. */
export function clearUp(leftovers: Iterable<string>): void {
  for (const text of [...leftovers].reverse()) {
    try {
      const leftover: Leftover = JSON.parse(text);
      if ("pid" in leftover) kill(leftover.pid);
      else if ("folder" in leftover) rmSync(leftover.folder, { recursive: true, force: true });
      else spawnSync(leftover.command[0], leftover.command.slice(1));
    } catch {
      // It is gone already.
    }
  }
}
