/** Each fault is really caused here. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  exists,
  fixture,
  isRunning,
  load,
  outline,
  rowsOf,
  save,
  start,
  stoup,
  until,
} from "../../support/command.js";

const ROGUE = ["-l", "K", "-c", fixture("rogue.mjs")];
const list = (name: string, ...formulas: string[]) =>
  save(name, `name\tformula\n${formulas.map((formula, at) => `${formula}${at}\t${formula}\n`).join("")}`);

test("a run that hangs, hoards, throws, exits or is killed costs its own row, with its reason", () => {
  const faults = ["hang", "typed", "heap", "burst", "throw", "exit", "kill", "skip"];
  const problems = list("faults.tsv", ...faults.flatMap((fault) => [fault, "fine"]));
  const { status, stderr } = stoup([
    "bench",
    problems,
    ...ROGUE,
    "-t",
    "5",
    "--memory",
    "100",
    "-o",
    "faults.csv",
  ]);
  assert.is(status, 1);
  assert.not.match(stderr, /\n\s+at /);
  const rows = outline("faults.csv", "status", "reason");
  assert.equal(
    rows.filter((_, at) => at % 2 === 1),
    Array(8).fill("valid "),
  );
  assert.equal(
    rows.filter((_, at) => at % 2 === 0),
    [
      "unknown timeout",
      "unknown memory",
      "unknown memory",
      "unknown memory",
      "error out of ideas",
      "error the worker exited with status 7",
      "error the worker was killed by SIGKILL",
      "unsupported ",
    ],
  );
});

test("an unchecked answer against the expected one is wrong", () => {
  assert.is(
    stoup(["bench", save("w.tsv", "formula\texpected\np\tinvalid\n"), ...ROGUE, "-o", "w.csv"]).status,
    1,
  );
  assert.equal(outline("w.csv", "verdict"), ["wrong"]);
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"] as const) {
  test(`after ${signal} no child is left, and --resume neither repeats nor drops a row`, async () => {
    const order = `hang_${signal}_once`;
    const args = [
      "bench",
      list(`${signal}.tsv`, "a", "b", order, "c"),
      ...ROGUE,
      "-t",
      "500",
      "-o",
      `${signal}.csv`,
    ];
    const harness = start(args);
    await until(() => exists(`${order}.seen`) && load(`${order}.seen`), "the run began");
    harness.kill(signal);
    await until(() => !isRunning(Number(load(`${order}.seen`))), "the child ended");
    const endings = {
      SIGINT: [130, null],
      SIGTERM: [143, null],
      SIGHUP: [null, signal],
      SIGKILL: [null, signal],
    };
    assert.equal(await harness.ended, endings[signal]);
    const before = load(`${signal}.csv`);
    assert.is(rowsOf(`${signal}.csv`).length, 2);
    assert.match(stoup([...args, "--resume"]).stdout, /^rogue +K +4 +4 /m);
    assert.ok(load(`${signal}.csv`).startsWith(before));
    assert.equal(outline(`${signal}.csv`, "problem"), ["a0", "b1", `${order}2`, "c3"]);
    assert.is(JSON.parse(load(`${signal}.meta.json`)).starts.length, 2);
  });
}

test("--resume goes on from a file that was cut anywhere", () => {
  const args = [
    "bench",
    save("cut.tsv", 'name\tformula\n"é, ""x"""\tp\n=b\tp -> p\n'),
    "-l",
    "K",
    "-o",
    "cut.csv",
  ];
  stoup(args);
  const whole = Buffer.from(load("cut.csv"));
  const [first, second] = [whole.indexOf("\n") + 1, whole.indexOf("\n", whole.indexOf("\n") + 1) + 1];
  for (const length of [
    0,
    9,
    first - 1,
    first,
    first + 2,
    first + 6,
    second - 3,
    second - 1,
    second + 7,
    whole.length - 2,
    whole.length - 1,
  ]) {
    save("cut.csv", whole.subarray(0, length));
    assert.is(stoup([...args, "--resume"]).status, 0, `cut at ${length}`);
    assert.equal(
      outline("cut.csv", "problem", "status", "timeout_ms"),
      ['é, "x" invalid 10000', "'=b valid 10000"],
      `cut at ${length}`,
    );
  }
});

test("--resume refuses other limits, says which, and leaves the file alone", () => {
  const args = ["bench", list("limits.tsv", "p"), "-l", "K", "-o", "limits.csv"];
  stoup([...args, "-t", "3", "--memory", "500"]);
  const before = load("limits.csv");
  const refusal = (...limits: string[]) => stoup([...args, "--resume", ...limits]);
  assert.match(refusal("-t", "4", "--memory", "500").stderr, "made with --timeout 3, not 4; resume");
  assert.match(refusal("-t", "3").stderr, "made with --memory 500, not 2048; resume");
  assert.is(refusal().status, 2);
  assert.is(load("limits.csv"), before);
  const { limits, starts } = JSON.parse(load("limits.meta.json"));
  assert.equal(limits, { timeoutMs: 3000, memoryMb: 500 });
  assert.ok(starts[0].version && starts[0].machine.cores > 0 && starts[0].command.includes("limits.tsv"));
});

test("--resume keeps what a spreadsheet did to the file, added columns included", () => {
  const header = "Problem;Logic;Calculus;Status;Expected;Verdict;Checked;Time_ms;Timeout_ms;Note";
  save(
    "sheet.csv",
    Buffer.from(
      `\ufeffMy run\r\n${header}\r\np0;K;learning;invalid;;new;WAHR;1.234,5;10000;slow!\r\n;;;\r\n`,
      "utf16le",
    ),
  );
  assert.is(
    stoup(["bench", list("sheet.tsv", "p", "q"), "-l", "K", "-o", "sheet.csv", "--resume"]).status,
    0,
  );
  assert.equal(outline("sheet.csv", "problem", "checked", "note"), ["p0 true slow!", "q1 true "]);
  assert.is(rowsOf("sheet.csv")[0].time_ms, "1234.5");
});

test.run();
