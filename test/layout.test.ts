/** Imports go one way, and the prover itself needs nothing of Node. */

import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ROOT } from "./support/command.js";

const source = (file: string) => readFileSync(join(ROOT, file), "utf8");

function importsOf(file: string): string[] {
  return [...source(file).matchAll(/^(?:import|export|\}) .*?from "(.+)";/gm)].map(([, target]) =>
    target.startsWith(".") ? posix.join(posix.dirname(file), target).replace(/\.js$/, ".ts") : target,
  );
}

function filesIn(folder: string): string[] {
  const names = readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`);
}

/** What each folder may import of the project, beside itself. */
const MAY_IMPORT: Record<string, string[]> = {
  "src/core": [],
  "src/kernel": ["src/core/"],
  "src/search": ["src/core/"],
  "src/read": ["src/core/"],
  "src/show": ["src/core/"],
  "src/explain": ["src/core/", "src/kernel/", "src/search/", "src/show/", "calculi/"],
  "src/oracle": [
    "src/core/",
    "src/kernel/",
    "src/search/",
    "src/read/",
    "src/show/",
    "src/explain/",
    "calculi/",
  ],
  benchmarks: ["src/core/", "src/search/", "src/read/", "src/show/", "src/oracle/", "calculi/", "problems/"],
};
for (const name of readdirSync(join(ROOT, "calculi")).filter((name) => !name.includes(".")))
  MAY_IMPORT[`calculi/${name}`] = ["src/toolkit.ts"];

test("imports go one way, and a built-in calculus has only the toolkit", () => {
  for (const [folder, others] of Object.entries(MAY_IMPORT)) {
    for (const file of filesIn(folder)) {
      for (const target of importsOf(file).filter((target) => target.endsWith(".ts"))) {
        const isAllowed = [`${folder}/`, ...others].some((start) => target.startsWith(start));
        assert.ok(isAllowed, `${file} imports ${target}`);
      }
    }
  }
  for (const target of importsOf("src/toolkit.ts")) assert.match(target, /^src\/(core|search)\//);
});

test("src has no loose files but the public names, and the harness needs no micro-benchmark", () => {
  const loose = (folder: string) => readdirSync(join(ROOT, folder)).filter((name) => name.includes("."));
  assert.equal([loose("src"), loose("benchmarks")], [["index.ts", "toolkit.ts"], []]);
  const harness = [...filesIn("benchmarks"), ...filesIn("src")].filter((file) => !file.includes("/micro/"));
  for (const file of harness) assert.not.match(source(file), /\/micro\//, file);
});

test("no file but the table of logics asks for one by its name, or by its operators", () => {
  for (const file of ["src", "calculi", "problems"]
    .flatMap(filesIn)
    .filter((file) => file !== "src/core/logics.ts"))
    assert.not.match(
      source(file),
      /logic\??\.operators|\boperators \}(: Logic| = (logic|findLogic))|logic\??\.name [=!]== "|LOGICS\.find\(/,
      file,
    );
});

test("prove, check and the toolkit reach no package, and need no part of Node", () => {
  const reached = new Set(["src/oracle/prove.ts", "src/oracle/check.ts", "src/toolkit.ts"]);
  for (const file of reached) {
    assert.ok(file.endsWith(".ts"), `prove reaches ${file}`);
    assert.not.match(source(file), /\b(process|Buffer)\.\w/, file);
    for (const target of importsOf(file)) reached.add(target);
  }
  assert.ok(reached.has("src/kernel/proofs/lemmas.ts"));
});

test("no reader imports itself by way of another", () => {
  for (const file of filesIn("src/read")) {
    const reached = new Set(importsOf(file));
    for (const each of reached)
      if (each.startsWith("src/read/")) for (const target of importsOf(each)) reached.add(target);
    assert.not.ok(reached.has(file), file);
  }
});

test("the command and the library load no format of files until it is needed", () => {
  const reached = new Set(["src/index.ts", "src/cli/prove.ts"]);
  for (const file of reached)
    if (file.endsWith(".ts")) for (const target of importsOf(file)) reached.add(target);
  assert.ok(reached.has("src/read/detect.ts"));
  const formats =
    /read\/(tptp|hylo|ksp|lwb|cegarbox|tables\/(list|rows)|assistants\/(coq|lean|context))|csv-parse/;
  assert.equal(
    [...reached].filter((file) => formats.test(file)),
    [],
  );
});

test.run();
