import { test } from "uvu";
import * as assert from "uvu/assert";
import { Recording } from "../../../benchmarks/outside/kept.js";
import { exists, load, outline, rowsOf, save } from "../../support/command.js";
import { PROBLEM, prover, run, script } from "../../support/provers.js";

test("each run's command, problem and streams are kept in a file of its own, whatever the names", () => {
  const names = ["../../up", "a/b", "a_b", "A_b", "λ".repeat(300), "x".repeat(300)];
  const list = save("names.tsv", `name\tformula\n${names.map((name, at) => `${name}\tq${at}\n`).join("")}`);
  const options = [list, "-l", "IPC", "--keep-output", "kept/it's here", "--jobs", "2"];
  const talk = script("talk", 'echo "SZS status GaveUp for $2"; echo trouble >&2', '{tptp} "a {logic}"');
  const rows = ["kept.csv", "again.csv"].flatMap((out) => {
    run(out, ...options, ...talk);
    return rowsOf(out);
  });
  assert.is(new Set(rows.map(({ output }) => output.toLowerCase())).size, 2 * names.length);
  for (const { problem, output } of rows) {
    assert.match(output, /^kept\/it's here\/\w[\w-]{0,200}\.txt$/);
    assert.is(
      load(output).replace(/\S+problem\.p/, "FILE"),
      "==> command <==\n/bin/sh talk.sh FILE 'a IPC'\n\n" +
        `==> problem <==\n% Logic : IPC\nfof(goal, conjecture, (q${names.indexOf(problem)})).\n\n` +
        "==> stdout <==\nSZS status GaveUp for a IPC\n\n==> stderr <==\ntrouble\n",
    );
  }
});

test("a long output is kept whole, and so is that of a run that was stopped", () => {
  const code =
    'process.stdout.write("0123456789".repeat(5e5), () => Buffer.alloc(4e8, 1)); setInterval(() => {}, 99)';
  run("whole.csv", ...PROBLEM, "--memory", "200", "--keep-output", "whole", ...prover("long", code));
  const [{ reason, output }] = rowsOf("whole.csv");
  assert.is(reason, "memory");
  assert.ok(load(output).includes(`\n${"0123456789".repeat(5e5)}\n`));
});

test("of an endless stream the two ends are kept, and the gap is stated", () => {
  const recording = new Recording();
  for (let at = 0; at < 70; at++) recording.add(Buffer.alloc(2 ** 20, at));
  const [head, gap, tail] = recording.parts();
  assert.equal([head[0], head.at(-1), tail[0], tail.at(-1)], [0, 31, 38, 69]);
  assert.match(`${gap}`, `${6 * 2 ** 20} bytes are left out`);
});

test("a folder that cannot be written is refused before any run, and one that goes later costs no answer", () => {
  const vandal = prover(
    "vandal",
    'fs.writeFileSync("ran", ""); fs.rmSync("doomed", { recursive: true }); console.log("SZS status Theorem")',
  );
  const refused = run("refused.csv", ...PROBLEM, "--keep-output", save("file", ""), ...vandal);
  assert.equal([refused.status, exists("ran"), exists("refused.csv")], [2, false, false]);
  assert.match(refused.stderr, "--keep-output file: expected a folder, found a file");
  const { stderr } = run("doomed.csv", ...PROBLEM, "--keep-output", "doomed", ...vandal);
  assert.match(stderr, "vandal: its output could not be kept");
  assert.equal(outline("doomed.csv", "status", "output"), ["valid "]);
});

test.run();
