import { chmodSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  exists,
  isRunning,
  load,
  outline,
  rowsOf,
  save,
  scratch,
  start,
  stoup,
  until,
} from "../../support/command.js";
import { PROBLEM, prover, run, script } from "../../support/provers.js";

const THEOREM = 'console.log("SZS status Theorem");';
const IDLE = "setInterval(() => {}, 1000);";
const burning = (ms: number) =>
  `for (let used; (used = process.cpuUsage()).user + used.system < ${1000 * ms}; );`;

/** Code that starts a child with these options, and goes on. */
const spawning = (code: string, options: string) =>
  `require("child_process").spawn(process.execPath, ["-e", ${JSON.stringify(code)}], ${options}).unref();`;
const noting = (name: string) => `fs.writeFileSync("${name}.pid", "" + process.pid);`;
const awaiting = (name: string) =>
  `while (!fs.statSync("${name}.pid", { throwIfNoEntry: false })?.size) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);`;
const pidOf = (name: string) => Number(load(`${name}.pid`));

/** Runs the code in a session of its own, with no parent, environment or stream of the prover's. */
const ALONE = '{ detached: true, env: {}, stdio: "ignore" }';
const escaping = (name: string, code: string) =>
  process.platform === "linux"
    ? spawning(spawning(noting(name) + code, ALONE), ALONE)
    : spawning(noting(name) + code, '{ stdio: "ignore" }');

test("what a prover starts is held to the limits and killed, wherever it goes", () => {
  const greedy = "for (const all = []; all.length < 100; ) all.push(Buffer.alloc(2 ** 22, 1));";
  run(
    "limits.csv",
    ...[...PROBLEM, "-t", "4", "--memory", "300"],
    ...prover("slow", `${escaping("slow", burning(200) + IDLE)} ${THEOREM} ${IDLE}`),
    ...prover("greedy", escaping("greedy", greedy + IDLE) + IDLE),
    ...prover("hasty", escaping("hasty", IDLE) + awaiting("hasty") + THEOREM),
    ...prover("wrapper", spawning(noting("wrapper") + THEOREM, '{ stdio: "inherit" }')),
  );
  assert.equal(outline("limits.csv", "status", "reason", "exit_status"), [
    "unknown timeout SIGKILL",
    "unknown memory SIGKILL",
    "valid  0",
    "valid  0",
  ]);
  assert.equal(["slow", "greedy", "hasty", "wrapper"].map(pidOf).filter(isRunning), []);
  if (process.platform === "linux") assert.ok(Number(rowsOf("limits.csv")[0].cpu_ms) >= 180);
});

if (process.platform === "linux")
  test("the pages that forks share count once against the limit", () => {
    const large = "x=0123456789abcdef; for i in 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0; do x=$x$x; done";
    const forks = "for i in 1 2 3 4 5 6 7 8 9 0 1 2; do (sh -c 'kill -STOP $$'; :) & done";
    run(
      "shared.csv",
      ...PROBLEM,
      "--memory",
      "150",
      ...script("sharing", `${large}\n${forks}\nsleep 0.5; echo SZS status Theorem`),
    );
    assert.equal(outline("shared.csv", "status"), ["valid"]);
  });

test("a prover that keeps forking is killed whole", () => {
  const forking = "for i in 1 2 3 4 5 6 7 8 9 0; do (sleep 100 & echo $! >> forks.pid); done";
  run("forks.csv", ...PROBLEM, ...script("forks", `${forking}\n(${forking}) &\necho SZS status GaveUp`));
  assert.equal(load("forks.pid").trim().split("\n").map(Number).filter(isRunning), []);
});

test("a run that ends kills nothing of another, and each has its own CPU time", () => {
  const child = `require("child_process").execFileSync(process.execPath, ["-e", "${burning(600)}"]);`;
  run(
    "two.csv",
    ...[...PROBLEM, "-t", "100", "--jobs", "2"],
    ...script("idle", "until [ -s busy.pid ]; do sleep 0.2; done; sleep 0.2; echo SZS status Theorem"),
    ...prover("busy", child + noting("busy") + THEOREM),
    ...script("next", "echo SZS status Theorem"),
  );
  assert.equal(outline("two.csv", "status"), ["valid", "valid", "valid"]);
  const cpu = rowsOf("two.csv").map((row) => `${row.calculus} ${Number(row.cpu_ms) >= 580}`);
  if (process.platform === "linux") assert.equal(cpu.sort(), ["busy true", "idle false", "next false"]);
});

test("an answer after the timeout does not count", () => {
  run("late.csv", ...PROBLEM, "-t", "0.0001", ...script("late", "echo SZS status Theorem"));
  assert.equal(outline("late.csv", "status", "reason"), ["unknown timeout"]);
});

test("a prover that does not start, or that kills what runs it, costs only its own row", () => {
  chmodSync(join(scratch, save("lost.sh", "#!/no/such/shell\n")), 0o755);
  run(
    "lost.csv",
    ...PROBLEM,
    ...script("first", "echo bad flag >&2; exit 3"),
    ...["--external", "lost=./lost.sh"],
    ...script("wild", "sleep 100 & echo $! > wild.pid; kill -9 $PPID; wait"),
    ...script("last", "echo SZS status Theorem"),
  );
  assert.equal(outline("lost.csv", "status", "reason"), [
    "error it exited with status 3 and gave no answer; its last line was: bad flag",
    "error it did not start (spawn ./lost.sh ENOENT)",
    "error the process that ran it was killed by SIGKILL",
    "valid ",
  ]);
  assert.not.ok(isRunning(pidOf("wild")));
});

test("what a plug-in starts is killed with its worker", () => {
  const code = `import { spawn } from "node:child_process"; import fs from "node:fs";
    const start = () => spawn(process.execPath, ["-e", "${IDLE}"], { detached: true, stdio: "ignore" });
    if (process.send) fs.writeFileSync("plug-in.pid", "" + start().pid);
    export default { name: "parent", supports: () => true, search() { for (;;); } };`;
  stoup(["bench", ...PROBLEM, "-t", "0.1", "-c", `./${save("parent.mjs", code)}`, "-o", "parent.csv"]);
  assert.equal(outline("parent.csv", "status", "reason"), ["unknown timeout"]);
  assert.not.ok(isRunning(pidOf("plug-in")));
});

for (const signal of ["SIGINT", "SIGKILL"] as const) {
  test(`nothing of a prover outlives a harness that gets ${signal}`, async () => {
    const code = `fs.writeFileSync("${signal}.parent", "" + process.ppid); ${escaping(signal, IDLE)} ${IDLE}`;
    const harness = start(["bench", ...PROBLEM, "-c", "none", "-t", "500", ...prover(signal, code)]);
    await until(() => exists(`${signal}.pid`) && load(`${signal}.pid`), "the prover began");
    const pids = [pidOf(signal), Number(load(`${signal}.parent`))];
    assert.ok(pids.every(isRunning));
    harness.kill(signal);
    await until(() => !pids.some(isRunning), "the prover ended");
  });
}

test.run();
