import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LEAN } from "../../src/show/assistants/lean.js";
import { Namer } from "../../src/show/assistants/names.js";
import { testWith } from "../support/assistants.js";
import { save, scratch, stoup } from "../support/command.js";

function run(text: string) {
  const options = { cwd: scratch, encoding: "utf8", maxBuffer: 2 ** 26 } as const;
  const { status, stdout, stderr, error } = spawnSync(
    "lean",
    ["-DwarningAsError=true", save("Lemmas.lean", text)],
    options,
  );
  if (error) throw error;
  return { status, output: stderr + stdout };
}

/** The tokens, and the names that a file has without any import. */
const [tokens, declared] = run(`import Lean
open Lean
#eval show CoreM Unit from do
  IO.println (" ".intercalate ((Parser.getTokenTable (← getEnv)).findPrefix "").toList)
  for (name, _) in (← importModules #[{ module := \`Init }] {}).constants.toList do
    if let .str .anonymous word := name then IO.print s!"{word} "`)
  .output.split("\n")
  .map((line) => line.split(" "));

const AUDIT = /'.*' (?:does not depend on any axioms|depends on axioms: \[([^\]]*)\])\n/gy;

testWith({
  language: "lean",
  assistant: LEAN,
  run,
  audit: (name, atoms, statement) =>
    `set_option maxRecDepth 100000 in\nexample : ${atoms.map((atom) => `∀ ${atom} : Prop, `).join("")}${statement} := @${name}\n#print axioms ${name}`,
  assumptions: (output) => Array.from(output.matchAll(AUDIT), ([, axioms]) => axioms?.split(/,\s+/) ?? []),
  excludedMiddle: ["propext", "Classical.choice", "Quot.sound"],
  functions: { and: "And", or: "Or", iff: "Iff" },
  words: () => tokens.filter((token) => /^\p{L}/u.test(token)),
  spoilers: [
    ["h.1", "h.2"],
    ["⟨h.2, h.1⟩", "h"],
  ],
});

test("no lemma gets a name that Lean has declared", () => {
  const namer = new Namer(LEAN);
  assert.ok(declared.includes("and_comm"));
  assert.equal(
    declared.filter((name) => namer.keeps(name) && LEAN.qualified(name) === name),
    [],
  );
});

test("a theorem stands in for the one that was stated", () => {
  const source = save("Own.lean", "theorem k {a : Prop} (h : a) (c b : Prop) : b → b ∧ a := sorry");
  const { stdout } = stoup(["prove", source, "--logic", "IPC", "--format", "lean"]);
  assert.equal(run(`${stdout}\nexample : True → True ∧ True := k trivial False True`), {
    status: 0,
    output: "",
  });
});

test("strict and instance binders stay what they are", () => {
  const source = save(
    "Binders.lean",
    "theorem k ⦃a : Prop⦄ (h : a) : a := sorry\ntheorem l (a b : Prop) [h : a] [b] : a := sorry",
  );
  const { stdout } = stoup(["prove", source, "--logic", "IPC", "--format", "lean"]);
  assert.equal(run(`${stdout}\n#check k\n#check l`), {
    status: 0,
    output: "k ⦃a : Prop⦄ (h : a) : a\nl (a b : Prop) [h : a] [b] : a\n",
  });
});

test.run();
