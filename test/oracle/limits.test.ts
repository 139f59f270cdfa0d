/** Each phase stops at its limit. A test says which limit was met, and never how long that took. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { Budget, LimitReached } from "../../src/core/budget.js";
import { FormulaTable } from "../../src/core/table.js";
import {
  atom,
  check,
  derivedRules,
  type Formula,
  implies,
  parse,
  proofs,
  prove,
  show,
} from "../../src/index.js";
import { verify } from "../../src/kernel/index.js";
import { problemFile } from "../../src/read/entry.js";
import { readProblem } from "../../src/read/given.js";
import { findLogic } from "../../src/read/logics/sums.js";
import { refuses } from "../support/errors.js";
import { agents, conjunction, times } from "../support/shapes.js";

/** A budget whose time is up after so much work. */
class Metered extends Budget {
  done = 0;
  constructor(readonly most: number) {
    super({ timeoutMs: Infinity });
  }
  override work(amount: number) {
    this.done += amount;
    if (this.done > this.most) throw new LimitReached("timeout");
  }
}

const chainOf = (worlds: number) => ({
  worlds: times(worlds, () => []),
  access: { 1: times(worlds - 1, (at): [number, number] => [at, at + 1]) },
});

test("check has limits, and says which it met", () => {
  const answer = { status: "invalid" as const, countermodel: chainOf(3000) };
  assert.equal(check("[]p", "K4", answer), { ok: true });
  assert.equal(check("[]p", "K4", answer, { timeoutMs: 0 }), {
    ok: false,
    error: "the evidence was not checked in time",
    reason: "timeout",
  });
  assert.equal(check("[]p", "K + transitive(1,1,1,1)", answer, { memoryMb: 1 }), {
    ok: false,
    error: "the evidence is too large to check",
    reason: "memory",
  });
  assert.not("reason" in check("[]p -> []p", "K4", answer));
});

test("evidence that is short to write and long to check reports the long work", () => {
  const n = 2000;
  const atoms = times(n, (at) => ["atom", `p${at}`]);
  const wide = { rule: "cut", left: times(n, (at) => at), right: [0] };
  const lemmas = (formulas: unknown[], all: unknown[]) => ({
    proof: { format: "lemmas", formulas, lemmas: all },
  });
  const boxes = [atoms[0], ...times(n, (at) => ["box", at, "1"])];
  const quadratic: Record<string, [formula: string, logic: string, evidence: object]> = {
    "a count's premises": [
      "p",
      "K",
      lemmas(atoms, [wide, { rule: "count", left: [], right: [], from: times(n, () => 0), groups: [] }]),
    ],
    "a count's groups": [
      "p",
      "K",
      lemmas(atoms, [
        wide,
        { rule: "count", left: [], right: [], from: [0, 0], groups: [times(n, (at) => [0, at])] },
      ]),
    ],
    "a rule's premise": [
      "p",
      "IPC",
      lemmas(
        [atoms[0], ["implies", 0, 0]],
        [
          { ...wide, left: times(n, () => 0) },
          ...times(n, () => ({ rule: "implies-right", left: [], right: [1], formula: 1, from: [0] })),
        ],
      ),
    ],
    "frame axioms": [
      "p",
      "KT",
      lemmas(
        boxes,
        times(n, () => ({ rule: "frame", left: [n], right: [0], formula: 0 })),
      ),
    ],
    seriality: [
      "p",
      `KD(a0) + ${times(n, (at) => `subsuming(a0,a${at + 1})`).join(" + ")}`,
      lemmas(
        [["false"], ["box", 0, "a0"]],
        times(n, () => ({ rule: "serial", left: [1], right: [], formula: 1 })),
      ),
    ],
    "many agents": [agents(n), "S5", { countermodel: { worlds: times(n, () => []), access: {} } }],
    "a closure": ["[]p", "K + transitive(1,1,1,1)", { countermodel: chainOf(n) }],
  };
  for (const [name, [formula, written, evidence]] of Object.entries(quadratic)) {
    const [table, logic] = [new FormulaTable(), findLogic(written)];
    const problem = { logic, table, ...readProblem(formula, {}, { table, logic }), certify: true };
    table.budget = new Metered((n * n) / 2);
    assert.throws(
      () => verify(problem, evidence),
      (error: unknown) => error instanceof LimitReached,
      name,
    );
  }
});

test("reading counts against the timeout, and comes before a fault at the end of the text", () => {
  for (const text of [
    conjunction(1000),
    `Goal ${conjunction(1000).replaceAll("&", "/\\")}`,
    `p(${times(1000, () => "a")})`,
  ])
    assert.is(prove(`${text} )`, "IPC", { timeoutMs: 0 }).reason, "timeout");
  assert.is(prove("p", `S5(${times(1000, (at) => `a${at}`)}) + S7`, { timeoutMs: 0 }).reason, "timeout");
});

test("text that would take the square of its length is refused, or read in one pass", () => {
  const pile = `a${"\u0301\u0323".repeat(501)}`;
  refuses(() => prove(`p & ${pile}`, "K"), "over 1000 accents", "1:6");
  refuses(() => atom(pile), "over 1000 accents");
  refuses(() => prove("p", `S4(${pile})`), "over 1000 accents");
  assert.is(prove(`${pile.slice(0, -2)} -> ${pile.slice(0, -2)}`, "K").status, "valid");
  refuses(() => prove("p", `K${" ".repeat(9e5)}x`), "expected a logic");
  assert.is(prove("[a]p -> p", "S4 ( a , b )  +  KD ( )").status, "valid");
});

test("a long text is unescaped in parts, with the same result wherever a part ends", () => {
  for (const name of ["'", "\\", "a'", "\\'a"].flatMap((unit) =>
    ["", "x"].map((start) => start + unit.repeat(70_000)),
  ))
    assert.ok(show(parse(show(atom(name)))) === show(atom(name)), name.slice(0, 4));
  for (const start of ["", "x"])
    assert.ok(problemFile(start + "\r\n\r".repeat(70_000), "lines").text === start + "\n".repeat(140_000));
  assert.is(prove("n".repeat(3e6), "K", { memoryMb: 100 }).reason, "memory");
});

test("proofs and derivedRules have limits too, and throw at them", () => {
  let shared: Formula = atom("p");
  for (let level = 0; level < 14; level++) shared = implies(shared, shared);
  refuses(() => derivedRules(implies(shared, atom("p")), "IPC", { memoryMb: 0.1 }), /too many rules.*memory/);
  refuses(() => derivedRules("p -> p", "IPC", { timeoutMs: 0 }), /timeout/);
  refuses(() => [...proofs("(p -> p) -> p -> p", "IPC", { maxSteps: 100 })], /next proof.*steps/);
});

test.run();
