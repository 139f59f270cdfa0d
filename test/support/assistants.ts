/** The tests that Coq and Lean both must pass. Each lemma is held to a statement that is written here, with every bracket. */

import { readdirSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { extract, intern } from "../../src/core/formula.js";
import { FormulaTable } from "../../src/core/table.js";
import { and, atom, type Formula, gallina, implies, lean, not, or, truth } from "../../src/index.js";
import type { Language } from "../../src/oracle/assistants.js";
import type { Assistant } from "../../src/show/assistants/assistant.js";
import { lemmaText } from "../../src/show/assistants/index.js";
import { Namer } from "../../src/show/assistants/names.js";
import { save, stoup } from "./command.js";
import {
  type Case,
  COUNTING,
  entangled,
  ODD_NAMES,
  ownProgram,
  problemOf,
  resultOf,
  theorems,
} from "./programs.js";
import { readEntries, readEntry } from "./read.js";
import { shared } from "./shared.js";

export interface Judge {
  readonly language: Language;
  readonly assistant: Assistant;
  /** All that it prints for a file, and its status. */
  run(text: string): { status: number | null; output: string };
  /** The commands that hold the lemma to the statement, and print what it assumes. */
  audit(name: string, atoms: string[], statement: string): string;
  /** The names of what each audit found to be assumed. Anything else that it printed is a failure. */
  assumptions(output: string): string[][];
  readonly excludedMiddle: readonly string[];
  /** The functions for ∧, ∨ and, where it is no mere definition, ↔. */
  readonly functions: { and: string; or: string; iff?: string };
  /** Its keywords, by its own account. */
  words(): string[];
  /** Changes that each make a wrong proof of `a & b |- b & a`. */
  readonly spoilers: readonly (readonly [string, string])[];
}

/** The atoms are numbered as they first appear. */
function audit({ audit, functions }: Judge, name: string, given: Case): string {
  const { table, premises, axioms, formula } = problemOf(given);
  const atoms = new Map<string, string>();
  const copy = new FormulaTable(table.budget, table);
  const numberOf = (whole: Formula) => intern(copy, whole);
  const spelt = (whole: Formula): string => {
    if (whole.kind === "atom")
      return atoms.get(whole.name) ?? (atoms.set(whole.name, `x${atoms.size}`).get(whole.name) as string);
    if (!("left" in whole)) return whole.kind === "true" ? "True" : "False";
    const { left, right } = whole;
    if (whole.kind === "implies") return `(${spelt(left)} -> ${spelt(right)})`;
    if (functions.iff && "left" in left && table.isGivenAsIff(numberOf(whole)))
      return `(${functions.iff} ${spelt(left.left)} ${spelt(left.right)})`;
    return `(${functions[whole.kind]} ${spelt(left)} ${spelt(right)})`;
  };
  const statement = spelt(extract(table, table.curry(premises.concat(axioms), formula)));
  return audit(name, [...atoms.values()], statement);
}

function iltp(): Case[] {
  const files = readdirSync(shared("problems/iltp")).filter(
    (name) => Number(/\.(\d+)\.p$/.exec(name)?.[1] ?? 0) <= 5,
  );
  return files
    .flatMap((name) => readEntries(shared(`problems/iltp/${name}`)))
    .filter(({ expected }) => expected === "valid")
    .map((entry) => {
      const table = new FormulaTable();
      const { formula, premises, axioms, names } = readEntry(entry, table);
      const all = premises
        .concat(axioms)
        .map((each, at) => [names?.premises[at] ?? `other${at}`, extract(table, each)]);
      return {
        formula: extract(table, formula),
        logic: "IPC",
        options: { premises: Object.fromEntries(all) },
      };
    });
}

const casesIn = (logic: string): Case[] =>
  readdirSync(shared("cases"))
    .filter((name) => name.endsWith(".tsv") && name !== "typed.tsv")
    .flatMap((name) => readEntries(shared(`cases/${name}`)))
    .filter((entry) => entry.logic === logic && entry.expected === "valid")
    .map(({ text }) => ({ formula: text, logic }));

export function testWith(judge: Judge): void {
  const { language, assistant } = judge;
  const exported = (given: Case, name: string): string => {
    const { premises, axioms } = given.options ?? {};
    return { gallina, lean }[language](given.formula, given.logic, resultOf(given), {
      premises,
      axioms,
      name,
    });
  };
  const unsearched = (given: Case, name: string): string => {
    const { problem, program } = ownProgram(given);
    return lemmaText(program, problem, assistant, name, new Namer(assistant));
  };

  /** Returns how many are classical. */
  function accepts(cases: readonly Case[], ...writers: (typeof exported)[]): number {
    const all = cases.flatMap((given, at) => {
      const texts = new Set(writers.map((write) => write(given, "lemma_0")));
      return [...texts].map((text, way) => ({ given, name: `t${at}_${way}`, text }));
    });
    const file = all.map(
      ({ given, name, text }) => `${text.replace("lemma_0", name)}\n${audit(judge, name, given)}\n`,
    );
    const { status, output } = judge.run(file.join("\n"));
    assert.is(status, 0, output.replace(/^(Closed under|.* does not depend).*\n/gm, "").slice(0, 3000));
    const assumed = judge.assumptions(output);
    assert.is(assumed.length, all.length);
    for (const [at, { given, text }] of all.entries()) {
      assert.not.match(text, /\b(e?auto|tauto|intuition|simp|decide|grind|sorry|admit)\b/);
      const isClassical = /NNPP|Classical/.test(text);
      assert.equal(assumed[at], isClassical ? judge.excludedMiddle : [], text);
      assert.not.ok(isClassical && ["IPC", "MPC"].includes(given.logic));
    }
    return assumed.filter(({ length }) => length > 0).length;
  }

  test("every valid IPC case is accepted, with no axiom", () => {
    const cases = casesIn("IPC");
    assert.ok(cases.length >= 150);
    accepts(cases, exported, unsearched);
  });

  test("ILTP's theorems up to size 5 are accepted, with no axiom", () => {
    const cases = iltp();
    assert.ok(cases.length >= 45);
    accepts(cases, exported, unsearched);
  });

  test("random theorems are accepted, from every format of proof", () => {
    const constructive = [
      ...theorems("IPC", 40, 25),
      ...entangled(60),
      ...theorems("MPC", 10, 12),
      ...["focused", "natural", "inverse"].flatMap((calculus) => theorems("IPC", 10, 12, calculus)),
    ];
    const classical = ["learning", "tableau", "path"].flatMap((calculus, at) =>
      theorems("CPC", 20, 10 + 4 * at, calculus, "IPC"),
    );
    assert.ok(accepts([...constructive, ...classical], exported, unsearched) >= classical.length);
    const between = ["KC", "LC", "HT", "BD2"].flatMap((logic) => casesIn(logic).slice(0, 4));
    assert.is(accepts(between, exported), between.length);
  });

  test("proofs that count are accepted", () => {
    assert.is(accepts(COUNTING.slice(2), exported), 1);
  });

  test("long formulas, deep terms and many hypotheses are accepted", () => {
    const atoms = Array.from({ length: 300 }, (_, at) => `p${at}`);
    const chain = Object.fromEntries(
      atoms.slice(1).map((next, at) => [`rule${at}`, `${atoms[at]} -> ${next}`]),
    );
    const few = atoms.slice(0, 60);
    const nested = atoms.slice(0, 10);
    const cases = [
      { formula: "p0 -> p290", logic: "IPC", options: { axioms: chain } },
      { formula: `${few.join(" | ")} -> ${few.toReversed().join(" | ")}`, logic: "IPC" },
      { formula: `(${nested.join(" <-> ")}) -> (${nested.toReversed().join(" <-> ")})`, logic: "CPC" },
    ];
    assert.is(accepts(cases, exported), 1);
  });

  test("any name is accepted, for an atom, a hypothesis and a lemma", () => {
    const names = [...new Set([...judge.words(), ...assistant.reserved.split(/\s+/), ...ODD_NAMES])];
    const everyRule = (a: Formula, b: Formula) =>
      implies(and(or(a, b), not(b)), and(and(truth, or(a, b)), or(or(b, not(b)), a)));
    const cases = Array.from({ length: Math.ceil(names.length / 20) }, (_, at): Case => {
      const some = names.slice(20 * at, 20 * at + 20);
      const formula = and(
        everyRule(atom(some[0]), atom("q")),
        or(atom("q"), not(atom("q"))),
        ...some.map(atom),
      );
      return {
        formula,
        logic: "CPC",
        options: { premises: Object.fromEntries(some.map((name) => [name, atom(name)])) },
      };
    });
    const file = cases.map((given, at) => `${exported(given, `t${at}`)}\n${audit(judge, `t${at}`, given)}`);
    const rows = [...names, ...names.slice(0, 3)].map((name) => `"${name.replaceAll('"', '""')}",p -> p`);
    const list = save(
      "names.csv",
      ["name,formula", ...rows, "last,(true & p -> p | q) & (false -> p) & (q | ~q)"].join("\n"),
    );
    const { stdout, stderr } = stoup(["prove", list, "--logic", "CPC", "--format", language]);
    assert.is(stdout.match(/^(Lemma|theorem) /gm)?.length, rows.length + 1, stderr);
    const { status, output } = judge.run([stdout, ...file].join("\n"));
    assert.is(status, 0, output.slice(0, 3000));
    assert.is(judge.assumptions(output).length, cases.length);
  });

  test("every letter that a name keeps is one of the assistant's", () => {
    const namer = new Namer(assistant);
    const characters = Array.from({ length: 0xffff - 0x7f }, (_, at) => String.fromCharCode(at + 0x80));
    const [first, later] = ["", "a"].map((start) => characters.filter((each) => namer.keeps(start + each)));
    assert.ok(first.length > 200 && later.length > first.length);
    const names = [...first.slice(0, 500), `a${later.join("")}`];
    const given = {
      formula: truth,
      logic: "IPC",
      options: { premises: Object.fromEntries(names.map((name) => [name, truth])) },
    };
    assert.not.match(exported(given, "kept"), "is the hypothesis");
    accepts([given], exported);
  });

  test("a spoiled term is refused, and so is another statement", () => {
    const given = { formula: "a & b |- b & a", logic: "IPC" };
    const text = exported(given, "swap");
    const other = `${text}\n${audit(judge, "swap", { ...given, formula: "a & b |- a & b" })}`;
    assert.is(judge.run(text).status, 0);
    for (const wrong of [other, ...judge.spoilers.map(([old, spoiled]) => text.replace(old, spoiled))])
      assert.match(judge.run(wrong).output, /error/i);
  });
}
