/** The machine's processes. Linux shows them in /proc, and elsewhere `ps` says what it can. */

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

export const HAS_PROC = process.platform === "linux";
/** The unit of times in /proc, whatever the kernel's own clock. */
const TICK_MS = 10;

export interface Process {
  readonly pid: number;
  readonly parent: number;
  readonly group: number;
  readonly session?: number;
  /** When it began, which tells it from a later process with its id. */
  readonly start: string;
  /** Whether it only waits for its parent to take note. */
  readonly hasEnded: boolean;
  /** Its own CPU time, and that of the children that it has waited for. `ps` gives neither. */
  readonly cpuMs: readonly [own: number, children: number];
  /** What `ps` says that it holds. */
  readonly residentMb?: number;
}

/** Nothing if the process has ended, or is not ours to look at. */
export function procFile(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, "latin1");
  } catch {
    return "";
  }
}

export const procIds = (): number[] => readdirSync("/proc").map(Number).filter(Number.isInteger);

export function fromProc(pid: number): Process | undefined {
  const stat = procFile(pid, "stat");
  if (stat === "") return undefined;
  // Numbered as in proc(5). The second is the program's name, which may have spaces and brackets.
  const fields = ["", "", "", ...stat.slice(stat.lastIndexOf(")") + 2).split(" ")];
  const field = (at: number): number => Number(fields[at]);
  return {
    pid,
    parent: field(4),
    group: field(5),
    session: field(6),
    start: fields[22],
    // The state is that of the first thread, which others may outlive.
    hasEnded: "ZX".includes(fields[3]) && field(20) <= 1,
    cpuMs: [TICK_MS * (field(14) + field(15)), TICK_MS * (field(16) + field(17))],
  };
}

export function fromPs(): Process[] {
  const columns = ["pid", "ppid", "pgid", "rss", "stat", "lstart"].flatMap((name) => ["-o", `${name}=`]);
  const ps = spawnSync("ps", ["-A", ...columns], { encoding: "latin1", maxBuffer: Infinity });
  return [...(ps.stdout ?? "").matchAll(/^ *(\d+) +(\d+) +(\d+) +(\d+) +(\S+) +(.*)/gm)]
    .map(([, pid, parent, group, kilobytes, state, start]) => ({
      pid: Number(pid),
      parent: Number(parent),
      group: Number(group),
      start,
      hasEnded: state.startsWith("Z"),
      cpuMs: [0, 0] as const,
      residentMb: Number(kilobytes) / 1024,
    }))
    .filter(({ pid }) => pid !== ps.pid);
}

export function kill(pid: number, signal: NodeJS.Signals = "SIGKILL"): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}
