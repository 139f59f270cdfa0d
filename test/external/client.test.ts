import { execFileSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { MAIN, ROOT } from "../support/command.js";

const run = (example: string) =>
  execFileSync("python3", ["-B", `${ROOT}/examples/${example}`, process.execPath, MAIN], {
    encoding: "utf8",
  });

test("the Python client gets answers and errors", () => {
  assert.is(
    run("client.py"),
    "[1, 2]\n[[], ['p']]\nline 1, column 5: expected a formula, found the end of the input\n",
  );
});

test("the Python host says which rules justified each decision", () => {
  assert.equal(run("policy.py").split("\n"), [
    "ann, enter(office): allowed by managers_are_staff, staff_enter_office, given manager, badge",
    "ann, enter(vault): denied, as no rule grants it; one would with escorted",
    "bob, enter(lobby): allowed by open_lobby, given visitor",
    "bob, enter(office): denied, as no rule grants it",
    "eve, enter(vault): denied by no_contractor_in_vault, given contractor",
    "joe, enter(lobby): undecided, as there is a conflict of staff_enter_office, suspension, given staff, badge, suspended",
    "ann, enter(office), with no time: undecided, as the prover stopped (timeout)",
    "",
  ]);
});

test.run();
