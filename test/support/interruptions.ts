/** Stops benchmarks at seeded moments and in every way, resumes them, and checks what they leave. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import * as assert from "uvu/assert";
import { MAIN, outline, save, scratch, until } from "./command.js";
import { Random } from "./random.js";

const NAMES = ["x#2", "x", "x", "=1", "'=1", 'é, "y"'];
const CELLS = ["x#2", "x", "x#3", "'=1", "''=1", 'é, "y"'];
const ROWS = ["learning", "slow", "outside"]
  .flatMap((who) => CELLS.map((cell) => `${cell} ${who} valid`))
  .sort();

const LIST = `name,formula\n${NAMES.map((name, at) => `"${name.replaceAll('"', '""')}",p${at} -> p${at}\n`).join("")}`;
const SLOW = `export default { name: "slow", supports: () => true, search() {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
  return { status: "valid" };
} };`;
/** It leaves a process behind, in a session of its own. */
const OUTSIDE = `require("child_process").spawn("sh", ["-c", "kill -STOP $$"], { detached: true, stdio: "ignore" }).unref();
console.log("% SZS status Theorem");`;

/** A signal, and whether it goes to the whole process group, as a terminal's does. */
const WAYS = [
  ["SIGINT", true],
  ["SIGHUP", true],
  ["SIGTERM", false],
  ["SIGTERM", true],
  ["SIGKILL", false],
  ["SIGKILL", true],
] as const;

/** The processes that have this in their environment. Only Linux tells. */
const marked = (mark: string) =>
  (existsSync("/proc/self") ? readdirSync("/proc") : []).filter((pid) => {
    try {
      return readFileSync(`/proc/${pid}/environ`, "latin1").includes(mark);
    } catch {
      return false;
    }
  });

/**
 * Makes `count` interruptions, each at a moment within the time that a whole benchmark takes, and gives the number
 * of benchmarks that this took. `more` are further arguments, and `isIdle` says whether a benchmark, by the name
 * of its file, has left nothing elsewhere.
 */
export async function interruptAndResume(
  seed: number,
  count: number,
  more: string[] = [],
  isIdle: (out: string) => boolean = () => true,
) {
  const random = new Random(seed);
  const mark = `${scratch}:${seed}:`;
  const contestants = [
    ...["-c", `learning,./${save(`soak${seed}/slow.mjs`, SLOW)}`],
    ...["--external", `outside="${process.execPath}" ${save(`soak${seed}/outside.cjs`, OUTSIDE)}`],
  ];
  const args = ["bench", save(`soak${seed}/list.csv`, LIST), "-l", "K", "-t", "100", ...contestants, ...more];

  /** Says whether the benchmark got to its end. */
  async function attempt(out: string, stopAfterMs?: number) {
    const [signal, isForGroup] = random.pick(WAYS);
    const child = spawn(process.execPath, [MAIN, ...args, "-o", out, "--resume"], {
      cwd: scratch,
      detached: true,
      stdio: ["ignore", "ignore", "pipe"],
      env: { ...process.env, STOUP_TEST_MARK: mark },
    });
    let isStopped = false;
    const stop = () => (isStopped = process.kill((isForGroup ? -1 : 1) * (child.pid as number), signal));
    const timer = stopAfterMs === undefined ? undefined : setTimeout(stop, stopAfterMs);
    const complaint = text(child.stderr);
    const [status] = await once(child, "exit");
    clearTimeout(timer);
    const what = `${out}, ${isStopped ? `${signal} after ${stopAfterMs} ms` : "not stopped"}`;
    await until(() => marked(mark).length === 0 && isIdle(out), `nothing was left of ${what}`);
    if (isStopped && status !== 0) return false;
    assert.is(status, 0, `${what}: ${await complaint}`);
    assert.equal(outline(out, "problem", "calculus", "status").sort(), ROWS, what);
    return true;
  }

  let benchmarks = 0;
  const out = () => `soak${seed}/${benchmarks}.csv`;
  const started = performance.now();
  await attempt(out());
  const wholeMs = performance.now() - started;
  benchmarks++;
  for (let made = 0, spanMs = wholeMs; made < count; ) {
    const isDone = await attempt(out(), random.below(Math.ceil(spanMs)));
    // What is left to do shrinks, and a machine's speed varies.
    spanMs = isDone ? wholeMs : spanMs * 0.7;
    if (isDone) benchmarks++;
    else made++;
  }
  await attempt(out());
  return benchmarks;
}
