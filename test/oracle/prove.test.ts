import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  atom,
  box,
  type Calculus,
  calculi,
  check,
  type Formula,
  implies,
  parse,
  prove,
  show,
} from "../../src/index.js";
import { hardFormula, pigeonFormula } from "../support/cnf.js";
import { refuses } from "../support/errors.js";
import { Random } from "../support/random.js";

const plugIn = (search: Calculus["search"], supported = true): Calculus => ({
  name: "mine",
  summary: "",
  supports: () => supported,
  search,
});

test("an answer is plain JSON with checked evidence", () => {
  const result = prove("p | ~p", "int");
  assert.equal(JSON.parse(JSON.stringify(result)), result);
  const { stats, ...rest } = result;
  assert.equal(rest, {
    status: "invalid",
    logic: "IPC",
    calculus: "learning",
    checked: true,
    countermodel: { version: 1, worlds: [[], ["p"]], order: [[0, 1]], access: {}, fallible: [] },
  });
  assert.ok(stats.steps > 0 && stats.timeMs >= stats.searchMs);
  assert.is(calculi[0].name, "learning");
});

test("premises hold here, and axioms everywhere", () => {
  for (const logic of ["K", "S5", "IS4"]) {
    assert.is(prove("[]p", logic, { premises: ["p"] }).status, "invalid");
    assert.is(prove("p |- []p", logic).status, "invalid");
    const result = prove(box(atom("p")), logic, { axioms: [atom("p")] });
    assert.is(result.status, "valid");
    assert.ok(check("[]p", logic, result, { axioms: ["p"] }).ok);
    assert.not(check("[]p", logic, result).ok);
  }
});

test("each limit gives unknown, with its reason", () => {
  const formula = hardFormula(new Random(1));
  const limits = { timeout: { timeoutMs: 30 }, steps: { maxSteps: 50 }, memory: { memoryMb: 4 } };
  for (const [reason, limit] of Object.entries(limits)) {
    const result = prove(formula, "IPC", { timeoutMs: Infinity, ...limit });
    assert.equal([result.status, result.reason, result.checked], ["unknown", reason, false]);
  }
  assert.is(prove("p", "K", { timeoutMs: 0 }).reason, "timeout");
});

test("a limit on steps is exact and repeatable", () => {
  const formula = pigeonFormula(5);
  const { steps } = prove(formula, "IPC").stats;
  assert.is(prove(formula, "IPC", { maxSteps: steps }).status, "valid");
  assert.is(prove(formula, "IPC", { maxSteps: steps - 1 }).reason, "steps");
});

test("without certify there is an answer and no evidence", () => {
  const { status, checked, proof } = prove("p -> p", "IPC", { certify: false });
  assert.equal([status, checked, proof], ["valid", false, undefined]);
});

test("evidence that the kernel refuses is thrown, not answered", () => {
  const calculus = plugIn(() => ({ status: "invalid", countermodel: { worlds: [[]], access: {} } }));
  assert.ok(prove("p", "IPC", { calculus }).checked);
  assert.throws(() => prove("p -> p", "IPC", { calculus }), /the kernel refused the evidence of mine/);
});

test("an answer without evidence is not checked", () => {
  const { status, checked } = prove("p", "K", { calculus: plugIn(() => ({ status: "invalid" })) });
  assert.equal([status, checked], ["invalid", false]);
});

test("bad arguments are input errors", () => {
  const loose = prove as (...given: unknown[]) => unknown;
  const circle = { kind: "box", modality: "1", body: {} };
  circle.body = circle;
  refuses(() => loose("p"), "no logic is given");
  refuses(() => loose("p", "S7"), 'no logic "S7"');
  refuses(() => loose(7, "K"), "expected a formula, found 7");
  refuses(() => loose(circle, "K"), "contain itself");
  refuses(() => loose("p", "K", { timeout: 5 }), 'no option "timeout"');
  refuses(() => loose("p", "K", { timeoutMs: Number.NaN }), "timeoutMs must be a number");
  refuses(() => loose("p", "K", { premises: "p" }), "premises must be an array");
  refuses(() => prove("p", "K", { axioms: ["p", "q &"] }), /^axiom 2: line 1/, "1:4");
  refuses(() => prove("p", "K", { calculus: "magic" }), "learning");
  refuses(
    () => prove("p", "K", { calculus: plugIn(() => ({ status: "valid" }), false) }),
    /mine does not.*learning/,
  );
});

test("a modality that the logic lacks names a logic that has it", () => {
  refuses(() => prove("p & []p", "IPC"), /IPC has no \[\]; IS4/, "1:5");
  refuses(() => prove("[]p", "PLL"), /PLL has no \[\]; IS4/);
  refuses(() => prove("<>p", "CPC"), /CPC has no <>; K/);
  refuses(() => prove(box(atom("p"), "a"), "GL"), /GL has no \[a\].*S4/);
});

test("nothing recurses on depth", () => {
  const depth = 30_000;
  const cases = [
    [`${"(".repeat(depth)}p${")".repeat(depth)} -> p`, "IPC", "valid"],
    [`${"p -> ".repeat(depth)}q`, "IPC", "invalid"],
    [`${"~~".repeat(depth)}p -> p`, "CPC", "valid"],
    [`${"[]".repeat(depth)}(p -> p)`, "K", "valid"],
    [`${"[]".repeat(depth)}p`, "K", "invalid"],
    [`p -> ${"<>".repeat(depth)}p`, "IS4", "valid"],
  ];
  for (const [text, logic, status] of cases) {
    const result = JSON.parse(JSON.stringify(prove(parse(text), logic)));
    assert.is(result.status, status);
    assert.ok(check(show(parse(text)), logic, result).ok);
  }
});

test("shared subformulas are not unfolded", () => {
  let formula: Formula = atom("p");
  for (let level = 0; level < 200; level++) formula = implies(formula, formula);
  assert.is(prove(formula, "IPC").status, "valid");
  const chain = Array.from({ length: 51 }, () => "p").join(" <-> ");
  assert.is(show(parse(chain)), chain);
  assert.is(prove(chain, "IPC").status, "invalid");
});

test("names that objects have are ordinary", () => {
  const formula = "[__proto__]constructor -> [constructor]__proto__ | ~<__proto__>true";
  const result = JSON.parse(JSON.stringify(prove(formula, "K")));
  assert.equal(Object.keys(result.countermodel.access).sort(), ["__proto__", "constructor"]);
  assert.ok(check(formula, "K", result).ok);
});

test.run();
