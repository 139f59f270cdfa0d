import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  exists,
  fixture,
  load,
  MAIN,
  outline,
  rowsOf,
  save,
  scratch,
  start,
  stoup,
  until,
} from "../../support/command.js";

const TWO = save("two.tsv", "logic\tformula\nK\tp -> p\nK\tq\n");
const plugIn = (name: string, top: string, status = '"valid"') =>
  `./${save(`${name}.mjs`, `${top}\nexport default { name: "${name}", supports: () => true, search: () => ({ status: ${status} }) };`)}`;
const withEnv = (env: object, args: string[]) =>
  spawnSync(process.execPath, [MAIN, ...args], {
    cwd: scratch,
    encoding: "utf8",
    env: { ...process.env, ...env },
  });

test("a vast limit on memory is as none", () => {
  assert.is(stoup(["bench", TWO, "--memory", "1e30", "-o", "vast.csv"]).status, 0);
  assert.equal(outline("vast.csv", "status", "exit_status"), ["valid ", "invalid "]);
  assert.ok(rowsOf("vast.csv").every((row) => Number(row.cpu_ms) >= 0 && row.cpu_ms !== ""));
});

test("if no worker starts, it says why and fails, and the runs are left for --resume", () => {
  const script = save("refuse.cjs", 'if (process.send) throw new Error("no " + "room");');
  const args = ["bench", TWO, "-j", "2", "-o", "none.csv"];
  const { status, stdout, stderr } = withEnv({ NODE_OPTIONS: `--require ./${script}` }, args);
  assert.equal([status, stderr, rowsOf("none.csv")], [1, "", []]);
  assert.match(stdout, "2 runs could not be made: no worker starts; it exited with status 1: Error: no room");
  assert.is(stoup([...args, "--resume"]).status, 0);
  assert.is(rowsOf("none.csv").length, 2);
});

test("a plug-in has the environment of the command", () => {
  const calculus = plugIn("env", "", "process.env.ANSWER");
  assert.is(withEnv({ ANSWER: "invalid" }, ["bench", TWO, "-c", calculus, "-o", "env.csv"]).status, 0);
  assert.equal(outline("env.csv", "status"), ["invalid", "invalid"]);
});

test("what a plug-in starts is held to the memory too", () => {
  const greedy = "const all = Buffer.alloc(2 ** 28, 1); setInterval(() => all, 1000);";
  const calculus = plugIn(
    "parent",
    'import { spawnSync } from "node:child_process";',
    `spawnSync(process.execPath, ["-e", "${greedy}"])`,
  );
  stoup(["bench", save("p.txt", "p"), "-l", "K", "-c", calculus, "--memory", "150", "-o", "parent.csv"]);
  assert.equal(outline("parent.csv", "status", "reason"), ["unknown memory"]);
});

test("a plug-in that ends its worker as it loads costs its own rows", () => {
  const calculus = plugIn("quits", "if (process.send) process.exit(5);");
  assert.is(stoup(["bench", TWO, "-c", `${calculus},learning`, "-o", "quits.csv"]).status, 1);
  const failed = "error 5 the worker exited with status 5 as it loaded the calculus";
  assert.equal(outline("quits.csv", "status", "exit_status", "reason"), [
    failed,
    "valid  ",
    failed,
    "invalid  ",
  ]);
});

test("a command that a plug-in cuts short does not exit with 0", () => {
  for (const [command, top] of [
    ["bench", "await new Promise(() => {});"],
    ["prove", "process.exit(0);"],
  ]) {
    const { status, stderr } = stoup([command, TWO, "-c", plugIn(`short-${command}`, top)]);
    assert.is(status, 3);
    assert.match(stderr, "ended before its work was done");
  }
});

test("a signal that reaches a worker just before the harness makes no row", async () => {
  const list = save("early.tsv", "logic\tformula\nK\thang_early_once\n");
  const harness = start(["bench", list, "-c", fixture("rogue.mjs"), "-t", "500", "-o", "early.csv"]);
  await until(() => exists("hang_early_once.seen") && load("hang_early_once.seen"), "the run began");
  const worker = Number(load("hang_early_once.seen"));
  process.kill(worker, "SIGTERM");
  // The worker can be signalled until the harness has noticed its end.
  assert.throws(() => {
    for (;;) process.kill(worker, 0);
  }, /ESRCH/);
  harness.kill("SIGTERM");
  await harness.ended;
  assert.equal(rowsOf("early.csv"), []);
});

test.run();
