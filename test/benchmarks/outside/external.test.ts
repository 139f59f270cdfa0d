import { test } from "uvu";
import * as assert from "uvu/assert";
import { exists, isRunning, load, MAIN, outline, save, start, stoup, until } from "../../support/command.js";

const prover = (name: string, code: string, file = "{tptp}") => [
  "--external",
  `${name}="${process.execPath}" ${save(`${name}.cjs`, `const fs = require("fs"); ${code}`)} ${file}`,
];
const KEEP = 'fs.appendFileSync(__filename + ".seen", fs.readFileSync(process.argv[2]));';
const run = (out: string, ...args: string[]) => stoup(["bench", "-c", "none", "-o", out, ...args]);

test("a prover gets the problem in its own syntax, and is read by SZS or by pattern", () => {
  const list = save(
    "a b; $(x).tsv",
    "logic\texpected\tformula\nIPC\tvalid\tP, q |- P\nS4\tinvalid\t[]p -> <a>(q <-> false)\n",
  );
  const { status } = run(
    "syntax.csv",
    list,
    ...prover("szs", `${KEEP} console.log("% SZS status Theorem for x")`),
    ...prover("sat", `${KEEP} console.log("Satisfiable")`, "{intohylo}"),
    ...prover("box", `${KEEP} console.log("Unsatisfiable")`, "{cegarbox}"),
    ...prover("own", 'console.log(process.argv[2] === "IPC" ? "yes" : "no")', "{logic}"),
    ...["--valid-pattern", "own=^yes", "--invalid-pattern", "own=^no", "--external-logics", "szs=ipc,S4"],
  );
  assert.is(status, 1);
  assert.equal(outline("syntax.csv", "calculus", "status", "verdict"), [
    "szs valid correct",
    "sat unsupported unsolved",
    "box unsupported unsolved",
    "own valid correct",
    "szs valid wrong",
    "sat invalid correct",
    "box valid wrong",
    "own invalid correct",
  ]);
  assert.match(
    load("szs.cjs.seen"),
    "fof(premise1, axiom, (p1)).\nfof(premise2, axiom, (p2)).\nfof(goal, conjecture, (p1)).",
  );
  assert.match(load("szs.cjs.seen"), "[$modal_axiom_K, $modal_axiom_M, $modal_axiom_4]");
  assert.is(load("sat.cjs.seen"), "begin\n(~ ([r1]p1 -> <r2>(p2 <-> false)))\nend\n");
  assert.is(load("box.cjs.seen"), "(~ ([1]p1 => <2>(p2 <=> $false)))\n");
});

/** Starts a grandchild that never ends, and notes its number. */
const spawning = (name: string, code: string) =>
  `fs.writeFileSync("${name}.pid", "" + require("child_process").spawn(process.execPath, ["-e", "${code}"], { stdio: "inherit" }).pid);`;

test("a prover is held to the limits, and its whole group is killed at the end", async () => {
  run(
    "limits.csv",
    ...[save("p.txt", "p"), "-l", "IPC", "-t", "4", "--memory", "300"],
    ...prover("slow", spawning("slow", "for (;;);")),
    ...prover("greedy", spawning("greedy", "for (const all = []; ; ) all.push(Buffer.alloc(2 ** 22, 1))")),
    ...prover("hasty", `${spawning("hasty", "for (;;);")} console.log("SZS status GaveUp"); process.exit()`),
    ...prover("mute", 'console.error("bad flag"); process.exit(3)'),
  );
  assert.equal(outline("limits.csv", "status", "reason"), [
    "unknown timeout",
    "unknown memory",
    "unknown incomplete",
    "error it exited with status 3 and gave no answer; its last line was: bad flag",
  ]);
  for (const name of ["slow", "greedy", "hasty"])
    await until(() => !isRunning(Number(load(`${name}.pid`))), `${name} ended`);
});

test("a prover does not outlive a harness that is killed", async () => {
  const harness = start([
    "bench",
    save("p.txt", "p"),
    "-l",
    "IPC",
    "-t",
    "500",
    ...prover("stay", spawning("stay", "for (;;);")),
  ]);
  await until(() => exists("stay.pid") && load("stay.pid"), "the prover began");
  assert.ok(isRunning(Number(load("stay.pid"))));
  harness.kill("SIGKILL");
  await until(() => !isRunning(Number(load("stay.pid"))), "the prover ended");
});

test("a syntax that numbers the modalities is not used for a logic that names them", () => {
  const list = save("sums.tsv", "logic\tformula\nS5(b)\t[b]p -> p\nS5\t[b]p -> p\n");
  const command = `me="${process.execPath}" "${MAIN}" prove {intohylo} -l {logic} -f szs`;
  stoup(["bench", list, "-c", "none", "--external", command, "-o", "sums.csv"]);
  assert.equal(outline("sums.csv", "status"), ["unsupported", "valid"]);
});

test("{ksp} is the problem's negation in KSP's syntax", () => {
  const list = save("for-ksp.tsv", "logic\tformula\nKT\t[a]p -> [b]q -> p\nK\t[]p -> p\nIPC\tp\n");
  const command = `me="${process.execPath}" "${MAIN}" prove {ksp} -l {logic}`;
  stoup(["bench", list, "-c", "none", "--external", command, "-o", "ksp.csv"]);
  assert.equal(outline("ksp.csv", "status"), ["valid", "invalid", "unsupported"]);
});

test("a misspelt placeholder is refused", () => {
  assert.match(stoup(["bench", "--external", "x=echo {tpt}"]).stderr, "{tpt}; did you mean tptp?");
});

test.run();
