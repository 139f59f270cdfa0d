/** Every layout of a derivation compiles, whatever the names in it. */

import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { calculi, prove } from "../../src/index.js";
import { save, scratch, stoup } from "../support/command.js";
import { CUBE, Random } from "../support/random.js";

const ODD = "'a_b %#&\\\\{$}^~αΓ₁₂'";

function samples(): string[] {
  const random = new Random(1);
  return calculi.flatMap(({ name }) => {
    const isClassical = name === "tableau" || name === "path";
    const given = [`[${ODD} |- q] -> [|- ${ODD}] -> [|- q]`, "[]p -> []p", "(t -> [|- p]) -> [|- p]"];
    const texts = given.map((formula) =>
      prove(formula, isClassical ? "S4" : "IS4", { calculus: name, derivation: true }),
    );
    const hasAgents = ["focused", "bidirectional", "natural"].includes(name);
    if (hasAgents)
      for (const goal of [`[${ODD}][${ODD}]p`, "[b]p"])
        texts.push(prove(`[${ODD}]p -> ${goal}`, "IS4", { calculus: name, derivation: true }));
    for (let valid = 0; valid < 12 && name !== "two-level"; ) {
      const logic = random.pick(isClassical ? [...CUBE, "S4(a) + subsuming(b,a)"] : ["IPC", "IS4", "PLL"]);
      const { formula, ...options } = random.problem(
        logic,
        12,
        isClassical || hasAgents ? ["a", "b"] : ["1"],
      );
      const result = prove(formula, logic, { ...options, calculus: name, derivation: true, maxSteps: 1000 });
      if (result.status === "valid" || texts.length < 6) texts.push(result);
      valid += Number(result.status === "valid");
    }
    return texts.flatMap(({ derivation }) => derivation?.latex ?? []);
  });
}

/** With the rules and the operators that only `learning` has. */
const FURTHER = [
  ["GL", "[]([]p -> p) -> []p"],
  ["Grz", "[]<>p -> <>[]p"],
  ["LC", "(p -> q) | (q -> p)"],
  ["K", `p -> [${ODD}]<-${ODD}>p`],
  ["K", "[a]p & [a]+(p -> [a]p) -> [a]+p"],
  ["K", `[a,${ODD}]+p -> [a]p`],
  ["K", "<-1>p -> <a,-1>+p"],
].map(([logic, formula]) => stoup(["prove", formula, "--logic", logic, "--format", "latex"]).stdout);

test("pdflatex sets the derivations of all calculi", () => {
  const body = [...samples(), ...FURTHER].join("\n\n");
  for (const part of [
    "prooftree",
    "align*",
    "picture",
    "\\left[",
    "\\triangleright",
    "\\mapsto",
    "\\blacklozenge",
    "induction",
  ])
    assert.ok(body.includes(part), part);
  const file = save(
    "all.tex",
    `\\documentclass{article}\n\\usepackage{amsmath, amssymb, bussproofs}\n\\begin{document}\n${body}\n\\end{document}\n`,
  );
  const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", file], {
    cwd: scratch,
    encoding: "utf8",
  });
  assert.is(status, 0, stdout.slice(-1000));
  assert.not.match(stdout, "Missing character");
});

test.run();
