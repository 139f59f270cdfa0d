/** Runs the manual's examples. A `console` block shows its output, and a `js` block has it in comments. */

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { MAIN, ROOT, scratch } from "./support/command.js";

const untimed = (text: string) => text.replace(/[\d.]+ m?s\)/g, "TIME)").trimEnd();

const manual = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));

for (const page of ["README.md", ...manual.map((name) => `docs/${name}`)]) {
  const text = readFileSync(join(ROOT, page), "utf8");
  const blocks = (language: string) =>
    [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].flatMap((block) => (block[1] === language ? block[2] : []));

  test(`${page} is true to its examples and links`, () => {
    assert.match(text, /^# /);
    for (const example of blocks("console").flatMap((block) => block.split(/^\$ /m).slice(1))) {
      const [command, ...shown] = example.split("\n");
      const script = `stoup() { "${process.execPath}" "${MAIN}" "$@"; }; exec 2>&1; ${command.replace("npx ", "")}`;
      assert.is(
        untimed(spawnSync("bash", ["-c", script], { cwd: scratch, encoding: "utf8" }).stdout),
        untimed(shown.join("\n")),
        command,
      );
    }
    for (const program of blocks("js")) {
      const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", program], {
        cwd: ROOT,
        encoding: "utf8",
      });
      assert.is(stdout + stderr, [...program.matchAll(/; \/\/ (.*\n)/g)].map(([, line]) => line).join(""));
    }
    for (const [, target] of text.matchAll(/\]\(([^)#:\s]+\.\w+)[)#]/g))
      assert.ok(existsSync(join(ROOT, dirname(page), target)), target);
  });
}

test.run();
