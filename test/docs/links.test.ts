/** A link must lead to a file that the package ships too, and to a heading that is there. */

import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ROOT, save, scratch } from "../support/command.js";
import { anchors, PAGES, targets } from "../support/manual/pages.js";

/** Some versions of npm build before they pack, whatever they are told. So this packs a copy that has no scripts. */
function shipped(): string[] {
  for (const name of readdirSync(ROOT).filter((name) => !/^(\.git|node_modules|dist)$/.test(name)))
    cpSync(join(ROOT, name), join(scratch, name), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  save("package.json", JSON.stringify({ ...manifest, scripts: {} }));
  const listing = execFileSync("npm", ["pack", "--dry-run", "--json"], { cwd: scratch, encoding: "utf8" });
  return JSON.parse(listing)[0].files.map(({ path }: { path: string }) => path);
}

const files = shipped();

for (const page of PAGES) {
  test(`${page.path} is shipped, with all that it links to`, () => {
    assert.ok(files.includes(page.path));
    assert.match(page.prose, /^# /);
    const broken = targets(page).filter((target) => {
      if (target.startsWith("https://")) return false;
      const [file, anchor] = target.split("#");
      const path = file ? posix.join(posix.dirname(page.path), file) : page.path;
      const headings = PAGES.filter((other) => other.path === path).flatMap(anchors);
      return !files.includes(path) || (anchor !== undefined && !headings.includes(anchor));
    });
    assert.equal(broken, []);
  });
}

test("the README links to every page", () => {
  const [readme, ...others] = PAGES;
  assert.equal(
    others.map(({ path }) => path).filter((path) => !targets(readme).includes(path)),
    [],
  );
});

test.run();
