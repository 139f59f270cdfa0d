/** How much memory processes hold, typed arrays and all. Linux says so in /proc, and elsewhere `ps` does. */

import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { fromPs, HAS_PROC, procFile } from "./processes.js";

const megabytes = (status: string, field: string): number =>
  Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1] ?? 0) / 1024;

export function residentMb(pid: number): number {
  if (HAS_PROC) return megabytes(procFile(pid, "status"), "VmRSS");
  return fromPs().find((each) => each.pid === pid)?.residentMb ?? 0;
}

/** With each page that it shares divided among the sharers. Linux walks all its pages to say so, and others cannot. */
export const proportionalMb = (pid: number): number =>
  megabytes(procFile(pid, "smaps_rollup"), "Pss") || residentMb(pid);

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
