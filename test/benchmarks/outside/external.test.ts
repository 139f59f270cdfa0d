import { test } from "uvu";
import * as assert from "uvu/assert";
import { load, MAIN, outline, save, stoup } from "../../support/command.js";
import { prover, run } from "../../support/provers.js";

const KEEP = 'fs.appendFileSync(__filename + ".seen", fs.readFileSync(process.argv[2]));';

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

test("a folder is no program, and a bad pattern or exit status is refused with its option", () => {
  save("bin/prover/x", "");
  for (const [args, message] of [
    [["x=bin/prover"], "--external x: there is no program bin/prover to run"],
    [["x=sh", "--valid-pattern", "x=("], "--valid-pattern x: Invalid regular expression"],
    [["x=sh", "--external-exits", "x=1,ten"], 'x: expected an exit status from 0 to 255, found "ten"'],
  ] as const) {
    const { status, stderr } = stoup(["bench", "--external", ...args]);
    assert.is(status, 2);
    assert.match(stderr, message);
  }
});

test.run();
