import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { GALLINA } from "../../src/show/assistants/gallina.js";
import { testWith } from "../support/assistants.js";
import { save, scratch, stoup } from "../support/command.js";

function run(text: string) {
  const options = { cwd: scratch, encoding: "utf8", maxBuffer: 2 ** 26 } as const;
  const { status, stdout, stderr, error } = spawnSync("coqc", ["-noglob", save("lemmas.v", text)], options);
  if (error) throw error;
  return { status, output: stderr + stdout };
}

const AUDIT =
  /Closed under the global context\n|Axioms:\n(?:Classical_Prop\.)?(classic) : forall P : Prop, P \\\/ ~ P\n/gy;

testWith({
  language: "gallina",
  assistant: GALLINA,
  run,
  audit: (name, atoms, statement) =>
    `Goal ${atoms.map((atom) => `forall ${atom} : Prop, `).join("")}${statement}. exact ${name}. Qed.\nPrint Assumptions ${name}.`,
  assumptions: (output) => Array.from(output.matchAll(AUDIT), ([, axiom]) => (axiom ? [axiom] : [])),
  excludedMiddle: ["classic"],
  functions: { and: "Logic.and", or: "Logic.or", iff: "Logic.iff" },
  words: () =>
    run("Print Grammar constr. Print Grammar tactic. Print Grammar vernac.").output.match(
      /(?<=")[A-Za-z]\w*(?=")/g,
    ) ?? [],
  spoilers: [
    ["proj1", "proj2"],
    ["conj", "or_introl"],
  ],
});

test("a lemma stands in for the one that was stated, and hides none of the user's", () => {
  const own = "Lemma not_and_or {A : Prop} (H : A) (C B : Prop) : B -> B /\\ A.";
  const source = save("own.v", `${own} Admitted.\nLemma em : forall NNPP : Prop, NNPP \\/ ~NNPP. Admitted.`);
  const { stdout } = stoup(["prove", source, "--logic", "CPC", "--format", "gallina"]);
  const uses = "Goal True -> True /\\ True. exact (not_and_or I False True). Qed.";
  assert.equal(run(`${stdout}\n${uses}`), { status: 0, output: "" });
});

test("a strict binder stays one wherever Coq allows it", () => {
  const source = save(
    "Strict.lean",
    "theorem k ⦃a : Prop⦄ : a → a := sorry\ntheorem l ⦃a : Prop⦄ : a ↔ a := sorry",
  );
  const { stdout } = stoup(["prove", source, "--logic", "IPC", "--format", "gallina"]);
  assert.equal(run(`${stdout}\nDefinition whole := k.\nGoal True <-> True. exact l. Qed.`), {
    status: 0,
    output: "",
  });
});

test.run();
