/** Plug-ins in a folder where stoup is not installed. `test/external/install` has them where it is. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { proveAsync } from "../../dist/src/index.js";
import { outline, ROOT, rowsOf, save, scratch, stoup } from "../support/command.js";

const source = readFileSync(join(ROOT, "examples/goal-directed.ts"), "utf8");
const EXAMPLE = save("goal-directed.ts", source);

test("the example is short, agrees with learning, and has each of its proofs checked", () => {
  assert.ok(source.split("\n").length < 100);
  const random = stoup(["generate", "random", "3-14", "--count", "25", "--atoms", "3"]).stdout;
  const list = save("random.tsv", `${random}premises\tIPC\tvalid\tp | q, p -> r, ~q |- r\n`);
  assert.is(stoup(["bench", list, "-c", `learning,./${EXAMPLE}`, "-o", "run.csv"]).status, 0);
  const rows = rowsOf("run.csv");
  const [ours, theirs] = ["learning", "goal-directed"].map((name) =>
    rows.filter(({ calculus }) => calculus === name),
  );
  assert.equal(
    theirs.map(({ status }) => status),
    ours.map(({ status }) => status),
  );
  const proved = theirs.filter(({ status }) => status === "valid");
  assert.ok(proved.length > 30 && proved.every(({ checked }) => checked === "true"));
});

test("a plug-in in TypeScript works in prove and on the pool", async () => {
  const { status, stdout } = stoup(["prove", "p & q -> q", "-l", "IPC", "-c", EXAMPLE]);
  assert.equal([status, stdout.split("\n").at(-2)], [0, "  Term: fun a => snd a"]);
  const result = await proveAsync("q", "IPC", { calculus: join(scratch, EXAMPLE), axioms: ["p", "p -> q"] });
  assert.equal(
    [result.calculus, result.checked, result.proof?.used?.axioms],
    ["goal-directed", true, [0, 1]],
  );
});

test("one in JavaScript has the toolkit too, and its LimitReached is the command's", () => {
  const plugIn = save(
    "solver.mjs",
    `import { LimitReached, Solver, ProofLog } from "stoup/toolkit";
     export default { name: "solver", supports: () => true, search(problem, budget) {
       try { for (const solver = new Solver(1, new ProofLog(false, budget), budget); ; ) solver.solve([]); }
       catch (error) { throw error instanceof LimitReached ? new LimitReached("incomplete") : error; }
     } };`,
  );
  assert.match(
    stoup(["prove", "p", "-l", "K", "-c", plugIn, "--max-steps", "5"]).stdout,
    /^unknown in K \(the calculus is incomplete/,
  );
});

test("CommonJS has the toolkit too, and JavaScript may import TypeScript", () => {
  const body =
    '{ name: "mine", supports: () => true, search: () => ({ status: TRUE === 1 ? "valid" : "unknown" }) }';
  save("part.ts", 'export { TRUE } from "stoup/toolkit";');
  for (const plugIn of [
    save("common.cjs", `const { TRUE } = require("stoup/toolkit"); module.exports = ${body};`),
    save("mixed.mjs", `import { TRUE } from "./part.ts"; export default ${body};`),
  ])
    assert.match(stoup(["prove", "p", "-l", "K", "-c", plugIn]).stdout, /^valid in K \(not checked/, plugIn);
});

test("calls that time out while a thread compiles the plug-in do not keep it from ever being compiled", async () => {
  const calculus = join(
    scratch,
    save("slow.ts", `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);\n${source}`),
  );
  let tries = 0;
  while (tries < 200 && (await proveAsync("p -> p", "IPC", { calculus, timeoutMs: 200 })).status !== "valid")
    tries++;
  assert.ok(tries > 0 && tries < 200, `${tries}`);
});

test("what the kernel did not read is not shown as checked", () => {
  const giving = (outcome: object, ...args: string[]) => {
    const plugIn = `export default { name: "mine", supports: () => true, search: () => (${JSON.stringify(outcome)}) };`;
    return stoup(["prove", ...args, "-c", save("giving.mjs", plugIn)]).stdout.split("\n");
  };
  const lemmas = [{ rule: "definition", left: [], right: [0], formula: 0, condition: "Loeb", from: [41] }];
  const tableau = {
    format: "labelled",
    formulas: [["true"]],
    worlds: [{}],
    facts: [[0, 0]],
    lemmas,
  };
  assert.equal(giving({ status: "valid", proof: tableau }, "true", "-l", "K").slice(2, -1), [
    "  1.  false:  true  assumption",
    "      ×             contradiction: 1",
  ]);
  assert.equal(giving({ status: "valid", proof: { ...tableau, realization: {} } }, "true", "-l", "K"), [""]);
  const term = {
    format: "terms",
    formulas: [["false"]],
    variables: [],
    terms: [{ rule: "unit", formula: 0, from: [0] }],
  };
  assert.match(
    giving({ status: "valid", proof: term }, "true", "-l", "IPC", "-f", "latex").join("\n"),
    /\\AxiomC\{\}\s+.*\\top.*\\UnaryInfC\{\$\\top\$\}\s+\\end/,
  );
  assert.match(
    giving({ status: "invalid", countermodel: { worlds: [[]] } }, "p", "-l", "K")[0],
    "1 world, checked",
  );
  assert.match(giving({ status: "unknown", reason: "gave up" }, "p", "-l", "K")[0], "(gave up,");
});

const THROWS = save(
  "throws.ts",
  `interface Unused {
  lines: number;
}
function deep(reason: string): never {
  throw new Error(reason);
}
export default {
  name: "throws",
  supports: (): boolean => true,
  search: () => deep("boom"),
};`,
);
const OWN_STACK = /at deep \(.*throws.ts:5:\d+\)\s+at .*search.* \(.*throws.ts:10:\d+\)/;

test("an error in a plug-in shows the plug-in's stack, and no more", async () => {
  const { status, stderr } = stoup(["prove", "p", "-l", "K", "-c", THROWS]);
  assert.equal([status, stderr.split("\n").length], [3, 4]);
  assert.match(stderr, /^stoup: error with the calculus throws.ts: boom\n/);
  assert.match(stderr, OWN_STACK);
  const bench = stoup(["bench", "-", "-l", "K", "-c", THROWS, "-o", "throws.csv"], "formula\np\nq\n");
  assert.match(bench.stderr, /an error in throws.ts, in 2 problems/);
  assert.match(bench.stderr, OWN_STACK);
  assert.equal(outline("throws.csv", "status", "reason"), ["error boom", "error boom"]);
  const error = await proveAsync("p", "K", { calculus: join(scratch, THROWS) }).catch((thrown) => thrown);
  assert.match(error.stack, OWN_STACK);
});

test("a plug-in that does not load says where, and evidence that is refused has no stack", () => {
  const load = (name: string, text: string) => stoup(["prove", "p", "-l", "K", "-c", save(name, text)]);
  const thrown = load("top.ts", 'const early: string = "no";\nthrow new Error(early);');
  assert.equal(thrown.status, 2);
  assert.match(thrown.stderr, /^stoup: top.ts: the module does not load: no\n {4}at .*top.ts:2:\d+\)?\n$/);
  assert.match(
    load("slip.ts", "\nconst = 1;").stderr,
    /^stoup: slip.ts: the module does not load: .*slip.ts:2:\d+\n$/,
  );
  assert.match(load("slip.mjs", "\nconst = 1;").stderr, /does not load: .*, in line 2\n$/);
  const search = '() => ({ status: "invalid", countermodel: { worlds: [["p"]], access: {} } })';
  assert.is(
    load("wrong.mjs", `export default { name: "wrong", supports: () => true, search: ${search} };`).stderr,
    "stoup: error with the calculus wrong.mjs: the kernel refused the evidence of wrong: the formula holds at world 0\n",
  );
});

test.run();
