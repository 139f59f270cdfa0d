/** Installs the package as a user would, in a folder outside the checkout. */

import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { documentOf, launch } from "../support/browser.js";
import { copyCheckout } from "../support/clone.js";
import { playground, ROOT, save, scratch } from "../support/command.js";

const run = (folder: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd: join(scratch, folder), encoding: "utf8", stdio: "pipe" });

/** A repository with the files of the checkout as they are now. */
copyCheckout("source");
for (const step of [
  ["init"],
  ["add", "."],
  ["-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Copy"],
]) {
  run("source", "git", ...step);
}

function useFrom(folder: string, source: string) {
  save(`${folder}/package.json`, '{ "type": "module" }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
  save(
    `${folder}/use.ts`,
    `import { prove, proveAsync, type Result } from "stoup";
     import calculus from "./mine.js";
     const results: Result[] = [prove("p | ~p", "IPC", { calculus }), await proveAsync("p -> p", "IS4")];
     // @ts-expect-error The types are there, so a misspelt option is caught.
     const never = () => prove("p", "K", { timeout: 1 });
     console.log(results.map(({ status }) => status).join());`,
  );
  cpSync(
    join(scratch, folder, "node_modules/stoup/examples/goal-directed.ts"),
    join(scratch, folder, "mine.ts"),
  );
  run(
    folder,
    join(ROOT, "node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "use.ts",
    "mine.ts",
  );
  assert.match(
    run(folder, "npx", "--no-install", "stoup", "prove", "p -> p", "-l", "IPC", "-c", "./mine.ts"),
    /^valid in IPC \(proof term, checked/,
  );
  const installed = "node_modules/stoup/examples/goal-directed.ts";
  for (const path of ["./mine.js", installed])
    assert.match(
      run(folder, "npx", "--no-install", "stoup", "prove", "p -> p", "-l", "IPC", "-c", path),
      /checked/,
    );
  assert.is(run(folder, process.execPath, "use.js"), "invalid,valid\n");
  assert.match(
    run(folder, "npx", "--no-install", "stoup", "bench", "-t", "100", "-o", "run.csv"),
    /^learning +IS4 +65 +65 +65 /m,
  );
  assert.match(
    run(folder, "npx", "--no-install", "stoup", "compare", "run.csv", "--html", "run.html"),
    "Scores",
  );
  assert.match(run(folder, "npx", "--no-install", "stoup", "prove", "p", "-l", "K", "-f", "svg"), "<svg");
}

test("from a tarball, which holds only what users need", () => {
  const [{ filename, files }] = JSON.parse(run("", "npm", "pack", ROOT, "--json", "--ignore-scripts"));
  const needless = files.filter(({ path }: { path: string }) =>
    /^(test|src|\.ci)\/|^results\/.*(?<!\.svg)$|^dist\/.*(?<!\.d)\.ts$/.test(path),
  );
  assert.equal(needless, []);
  useFrom("tarball", join(scratch, filename));
});

test("the installed playground serves a page that refutes and draws, and writes the site", async () => {
  const { child, url } = await playground(join(scratch, "tarball/node_modules/.bin/stoup"));
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.goto(`${url}#formula=p|~p&logic=IPC`);
    await page.locator("svg .node").first().waitFor();
    assert.match(await page.locator("#status").innerText(), "Invalid in IPC");
  } finally {
    child.kill();
    await browser.close();
  }
  assert.is(
    run("tarball", "npx", "--no-install", "stoup", "playground", "--out", "site"),
    "site/index.html\n",
  );
});

test("from a git URL", () => {
  useFrom("git", `git+file://${join(scratch, "source")}`);
});

test("prove bundles for a browser with no shims, and runs in Chromium", () => {
  const contents =
    'import { prove } from "stoup"; document.body.textContent = ["p | ~p", "p -> p"].map((f) => prove(f, "IPC")).map((r) => r.status + r.checked)';
  const stdin = { contents, resolveDir: join(scratch, "tarball") };
  save(
    "bundle.js",
    buildSync({ stdin, bundle: true, platform: "browser", write: false }).outputFiles[0].text,
  );
  assert.match(
    documentOf(save("bundle.html", '<body><script src="bundle.js"></script>')),
    "invalidtrue,validtrue",
  );
});

test.run();
