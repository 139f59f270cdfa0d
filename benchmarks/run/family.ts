/**
 * A process and all that it starts, wherever they go: into a group or a session of their own, or to another parent.
 *
 * On Linux a member is known by a mark that it inherits. Everywhere, it is also known by having been seen before, or
 * by having a member as its parent or as the leader of its group or session.
 */

import { randomInt } from "node:crypto";
import { existsSync } from "node:fs";
import { proportionalMb, residentMb } from "./memory.js";
import { fromProc, fromPs, HAS_PROC, kill, type Process, procFile, procIds } from "./processes.js";

/** After this long without a look, a stranger's id may have gone to a member. */
const FORGET_STRANGERS_MS = 1000;
/** How long to go on with a process that does not die, such as one that waits for a disk. */
const PATIENCE_MS = 2000;

export class Family {
  /** The variable that marks it. Each family has its own, so a harness that runs under another keeps both. */
  readonly env: Readonly<Record<string, string>>;
  private members = new Map<number, Process>();
  /** How often each other process was found to be no member. To ask them all at each look would take too long. */
  private strangers = new Map<number, number>();
  private lookedAt = 0;
  /** Whether the last look may have missed a member: it found a new one, or a process ended under it. */
  private isUnsettled = false;
  /** The CPU time of members that have ended with no member to wait for them. */
  private orphansMs = 0;

  /** `root` is the first process, which has to be named where marks cannot be read. */
  constructor(
    readonly mark = randomInt(2 ** 40, 2 ** 48),
    public root?: number,
  ) {
    this.env = { [`STOUP_FAMILY_${mark}`]: "1" };
  }

  /**
   * The command with a second mark, which outlasts `env -i`: a limit on file locks, which Linux shows and does not
   * enforce. Shells differ in its letter. The words are the script's arguments, so the shell does not read them.
   */
  marking(command: readonly string[]): readonly string[] {
    if (!HAS_PROC || !existsSync("/bin/sh")) return command;
    const script = `{ ulimit -S -x ${this.mark} || ulimit -S -w ${this.mark}; } 2>/dev/null; exec "$@"`;
    return ["/bin/sh", "-c", script, "sh", ...command];
  }

  /**
   * What the members hold together. Forks share most of their pages, which is slow to find out, and so is asked only
   * above the limit. Here and below, the process that asks is left out.
   */
  residentMb(limitMb: number): number {
    const members = this.look();
    const sumOf = (measure: (pid: number) => number): number =>
      members.reduce((sum, member) => sum + (member.residentMb ?? measure(member.pid)), 0);
    const sum = sumOf(residentMb);
    return sum > limitMb && members.length > 1 ? sumOf(proportionalMb) : sum;
  }

  /** The CPU time of all that were ever members. Only Linux tells. */
  cpuMs(): number | undefined {
    this.look();
    if (!HAS_PROC) return undefined;
    return [...this.members.values()].reduce(
      (sum, { pid, cpuMs: [own, children] }) => sum + children + (pid === process.pid ? 0 : own),
      this.orphansMs,
    );
  }

  /** Kills them, and returns `cpuMs` as it was then. All are stopped first, so that none forks or loses its parent. */
  kill(): number | undefined {
    const deadline = performance.now() + PATIENCE_MS;
    let living: Process[];
    do {
      living = this.look();
      for (const { pid } of living) kill(pid, "SIGSTOP");
    } while (this.isUnsettled && performance.now() < deadline);
    const cpuMs = this.cpuMs();
    while (living.length > 0) {
      for (const { pid } of living) kill(pid);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      living = performance.now() < deadline ? this.look() : [];
    }
    return cpuMs;
  }

  /** The members that have not ended. */
  look(): Process[] {
    const before = this.members;
    const members = new Map<number, Process>();
    this.isUnsettled = false;
    const all = HAS_PROC ? this.candidates() : fromPs();
    for (const each of all)
      if (before.get(each.pid)?.start === each.start || this.isMarked(each.pid)) members.set(each.pid, each);
    for (let size = 0; size < members.size; ) {
      size = members.size;
      for (const each of all)
        if ([each.parent, each.group, each.session ?? each.group].some((id) => members.has(id)))
          members.set(each.pid, each);
    }
    for (const pid of members.keys()) {
      this.strangers.delete(pid);
      this.isUnsettled ||= !before.has(pid);
    }
    for (const { pid, parent, cpuMs } of before.values())
      if (!members.has(pid) && !before.has(parent)) this.orphansMs += cpuMs[0] + cpuMs[1];
    this.members = members;
    return [...members.values()].filter(({ pid, hasEnded }) => !hasEnded && pid !== process.pid);
  }

  /** A process is asked twice, since it shows no environment while it changes its program. */
  private candidates(): Process[] {
    if (performance.now() - this.lookedAt > FORGET_STRANGERS_MS) this.strangers.clear();
    this.lookedAt = performance.now();
    this.strangers = new Map(procIds().map((pid) => [pid, (this.strangers.get(pid) ?? 0) + 1]));
    const asked = [...this.strangers].filter(([, looks]) => looks <= 2).map(([pid]) => fromProc(pid));
    this.isUnsettled = asked.includes(undefined);
    return asked.filter((each) => each !== undefined);
  }

  private isMarked(pid: number): boolean {
    if (!HAS_PROC) return pid === this.root;
    return (
      procFile(pid, "limits").includes(` ${this.mark} `) ||
      `\0${procFile(pid, "environ")}`.includes(`\0STOUP_FAMILY_${this.mark}=`)
    );
  }
}
