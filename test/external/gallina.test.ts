import { spawnSync } from "node:child_process";
import { test } from "uvu";
import { GALLINA } from "../../src/show/assistants/gallina.js";
import { testWith } from "../support/assistants.js";
import { save, scratch } from "../support/command.js";

function run(text: string) {
  const options = { cwd: scratch, encoding: "utf8", maxBuffer: 2 ** 26 } as const;
  const { status, stdout, stderr, error } = spawnSync("coqc", ["-noglob", save("lemmas.v", text)], options);
  if (error) throw error;
  return { status, output: stderr + stdout };
}

const AUDIT = /Closed under the global context\n|Axioms:\n(classic) : forall P : Prop, P \\\/ ~ P\n/gy;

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

test.run();
