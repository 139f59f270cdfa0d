/** What the harness may leave behind, and how each is cleared up. */

import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { Family } from "./family.js";
import { kill } from "./processes.js";

/** A process, a family by its mark and its root, a folder, or a command that cancels something. */
export type Leftover =
  { pid: number } | { family: number; root?: number } | { folder: string } | { command: string[] };

/** Takes them as JSON, and clears the latest first. To clear one twice does no harm. */
export function clearUp(leftovers: Iterable<string>): void {
  for (const text of [...leftovers].reverse()) {
    try {
      const leftover: Leftover = JSON.parse(text);
      if ("pid" in leftover) kill(leftover.pid);
      else if ("family" in leftover) new Family(leftover.family, leftover.root).kill();
      else if ("folder" in leftover) rmSync(leftover.folder, { recursive: true, force: true });
      else spawnSync(leftover.command[0], leftover.command.slice(1));
    } catch {
      // It is gone already.
    }
  }
}
