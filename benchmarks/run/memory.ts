/** How much memory processes hold, typed arrays and all. Linux says so in /proc, and elsewhere `ps` does. */

import { spawnSync } from "node:child_process";
import { closeSync, openSync, readdirSync, readFileSync, readSync, writeSync } from "node:fs";

const HAS_PROC = process.platform === "linux";

/** Nothing if the process has ended. */
function procFile(pid: number | string, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, "latin1");
  } catch {
    return "";
  }
}

const megabytes = (status: string, field: string): number =>
  Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1] ?? 0) / 1024;

function fromPs(column: "pid" | "pgid", id: number): number {
  const lines =
    spawnSync("ps", ["-A", "-o", `${column}=,rss=`], { encoding: "latin1" }).stdout?.split("\n") ?? [];
  const rows = lines.map((line) => line.trim().split(/\s+/).map(Number));
  return rows.reduce((sum, [owner, kilobytes]) => (owner === id ? sum + kilobytes / 1024 : sum), 0);
}

export function residentMb(pid: number): number {
  return HAS_PROC ? megabytes(procFile(pid, "status"), "VmRSS") : fromPs("pid", pid);
}

/**
 * Asking every process for its group takes milliseconds, which would show in the times of short runs.
 * So the answers are kept, though not for long, since a process id can be used again.
 */
const groups = { byPid: new Map<string, number>(), since: 0 };
const KEEP_GROUPS_MS = 1000;

function groupOf(pid: string): number {
  const group = groups.byPid.get(pid) ?? Number(procFile(pid, "stat").split(") ").at(-1)?.split(" ")[2]);
  groups.byPid.set(pid, group);
  return group;
}

export function groupResidentMb(group: number): number {
  if (!HAS_PROC) return fromPs("pgid", group);
  if (performance.now() - groups.since > KEEP_GROUPS_MS) {
    groups.byPid.clear();
    groups.since = performance.now();
  }
  const members = readdirSync("/proc").filter((name) => /^\d+$/.test(name) && groupOf(name) === group);
  return members.reduce((sum, pid) => sum + residentMb(Number(pid)), 0);
}

/** This process's peak. Only Linux can forget it between runs; elsewhere it is that of the whole life. */
export class Peak {
  private readonly buffer = Buffer.alloc(4096);
  private status?: number;
  private reset?: number;

  constructor() {
    try {
      this.status = openSync("/proc/self/status", "r");
      this.reset = openSync("/proc/self/clear_refs", "w");
    } catch {
      // No /proc, or a read-only one. The peak then errs on the high side.
    }
  }

  forget(): void {
    try {
      if (this.reset !== undefined) writeSync(this.reset, "5");
    } catch {
      closeSync(this.reset as number);
      this.reset = undefined;
    }
  }

  megabytes(): number {
    if (this.status === undefined) return Math.round(process.resourceUsage().maxRSS / 1024);
    const length = readSync(this.status, this.buffer, 0, this.buffer.length, 0);
    return Math.round(megabytes(this.buffer.toString("latin1", 0, length), "VmHWM"));
  }
}
