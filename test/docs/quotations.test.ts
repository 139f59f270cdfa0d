/**
 * Commands in the prose, in tables and in `--help` name only subcommands, flags, scripts and files that there are.
 * One that has a formula in quotes and reads no file is run, too.
 * The page on clusters may also quote flags of `sbatch`, which external/slurm-docs.test.ts checks.
 */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ROOT } from "../support/command.js";
import { needsOf, newPlace, succeeds } from "../support/manual/blocks.js";
import { flagsIn, foreignFlags, HELP, offers } from "../support/manual/flags.js";
import { PAGES, quotations } from "../support/manual/pages.js";

const { scripts } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const place = newPlace("nothing");

function check(quotation: string) {
  const unquoted = quotation.replace(/"[^"]*"|'[^']*'/g, "TEXT");
  for (const part of unquoted.split(/ [|&]+ /)) {
    const [, name = "", rest] =
      /^(?:npx )?stoup ([a-z]+)?(.*)/.exec(part) ?? /^(\w+)( --.*)/.exec(part) ?? [];
    const help = HELP.get(name);
    if (help === undefined) assert.not.match(part, /^(npx )?stoup /, `${quotation}: there is no ${name}`);
    else
      for (const { flag, value } of flagsIn(rest ?? ""))
        assert.ok(offers(help, flag, value), `${quotation}: there is no ${flag} ${value}`);
  }
  for (const [, script] of quotation.matchAll(/\bnpm run (\w+)/g)) assert.ok(script in scripts, quotation);
  for (const [path] of quotation.matchAll(
    /(?<=^| )(\.ci|benchmarks|dist|examples|problems|results|src|test)\/[\w./-]*(?= |$)/g,
  ))
    assert.ok(existsSync(join(ROOT, path)), `there is no ${path}`);
  const isWhole =
    /^stoup .*"/.test(quotation) &&
    !/(?<!>) [\w./]+\.[a-z]+\b(?<!\.(mjs|ts))|\b(?!TEXT)[A-Z]{4}/.test(unquoted);
  if (isWhole && needsOf(quotation) === "nothing") succeeds(quotation, place, quotation);
}

for (const page of PAGES.filter((page) => quotations(page).length > 0)) {
  test(`${page.path} quotes what there is`, () => {
    for (const quotation of quotations(page)) check(quotation);
    if (page.path !== "docs/cluster.md") assert.equal(quotations(page).flatMap(foreignFlags), []);
  });
}

test("each help has examples, of what there is", () => {
  for (const help of HELP.values()) {
    const examples = help.split("\nExamples:\n")[1].match(/(?<=^ {2})stoup .*(\n {3}.*)*/gm) ?? [];
    assert.ok(examples.length > 0, help);
    for (const example of examples) check(example.replace(/ <<<.*/s, ""));
  }
});

test.run();
