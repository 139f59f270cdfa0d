/** The command that serves or writes the site. test/external/playground.test.ts drives the page. */

import { once } from "node:events";
import { appendFileSync, readdirSync, symlinkSync } from "node:fs";
import { type IncomingMessage, request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LOGICS } from "../../src/core/logics.js";
import { includes, weakest } from "../../src/playground/worker/inclusions.js";
import { exists, load, playground, ROOT, save, scratch, stoup } from "../support/command.js";

const FILES = readdirSync(join(ROOT, "dist/site")).sort();
const server = await playground();
test.after(() => void server.child.kill());

/** The path goes as it is written. */
async function ask(path: string, method = "GET") {
  const [response] = (await once(request(server.url, { path, method }).end(), "response")) as [
    IncomingMessage,
  ];
  return { status: response.statusCode, type: response.headers["content-type"], body: await text(response) };
}

test("the server gives out each file of the site, on 127.0.0.1", async () => {
  assert.match(server.url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  for (const name of FILES) assert.is((await ask(`/${name}`)).status, 200, name);
  const index = await ask("/?from=elsewhere");
  assert.is(index.type, "text/html; charset=utf-8");
  assert.match(index.body, `http-equiv="Content-Security-Policy" content="default-src 'none';`);
  assert.equal(await ask("/", "HEAD"), { ...index, body: "" });
  assert.match((await ask("/stoup-licences.txt")).body, /Eclipse Public License.*graphviz-[\d.]+tar\.gz/s);
});

test("the server gives out nothing else, and goes on after a refusal", async () => {
  const others = [
    "/package.json",
    "/../package.json",
    "/../../package.json",
    "/%2e%2e/bin/command.js",
    "/..%5cbin",
  ];
  const odd = ["//index.html", "/index.html/", "/stoup.js%00", "/%", "/__proto__", "/constructor", "*"];
  for (const path of [...others, ...odd, `/${save("mine.txt", "mine")}`, join(scratch, "mine.txt")])
    assert.equal(
      await ask(path),
      { status: 404, type: "text/plain; charset=utf-8", body: "The playground has no such file.\n" },
      path,
    );
  for (const method of ["POST", "PUT", "DELETE"]) assert.is((await ask("/", method)).status, 405);
  assert.is((await ask("/")).status, 200);
});

test("a bad port, a busy one, both flags and a folder that cannot be made are errors of one line", () => {
  const { port } = new URL(server.url);
  save("plain", "a file");
  for (const [args, message] of [
    [["--port", port], `port ${port} is in use; choose another, or --port 0 for a free one`],
    [["--port", "65536"], "Expected a whole number from 0 to 65535."],
    [["--port", "http"], "Expected a whole number from 0 to 65535."],
    [["--port", "0", "--out", "both"], "cannot be used with"],
    [["--out", "plain"], "plain: expected a folder, found a file"],
    [["--out", "plain/site"], "plain/site: no such file or folder"],
    [["--out", ""], "--out needs the name of a folder"],
  ] as [string[], string][]) {
    const { status, stdout, stderr } = stoup(["playground", ...args]);
    assert.equal([status, stdout, stderr.trimEnd().split("\n").length], [2, "", 1], `${args}`);
    assert.match(stderr, message);
  }
  assert.not.ok(exists("both"));
});

test("--out replaces only what it wrote and nobody has changed", () => {
  const write = (folder: string) => stoup(["playground", "--out", folder]);
  save("a/site/notes.txt", "mine");
  for (const _ of [1, 2])
    assert.equal(write("a/site"), { status: 0, stdout: "a/site/index.html\n", stderr: "" });
  assert.equal(readdirSync(join(scratch, "a/site")).sort(), [...FILES, "notes.txt"].sort());
  assert.is(load("a/site/notes.txt"), "mine");

  save("a/site/stoup.css", load("a/site/stoup.css").replace("76rem", "60rem"));
  assert.match(write("a/site").stderr, "a/site/stoup.css: stoup did not write this, or it was changed since");
  assert.match(load("a/site/stoup.css"), "60rem");
  write("added");
  appendFileSync(join(scratch, "added/index.html"), "<p>Mine</p>");
  assert.is(write("added").status, 2);

  save("home/index.html", "my own page");
  save("linked/target", "mine");
  symlinkSync("target", join(scratch, "linked/stoup.js"));
  assert.equal([write("home").status, write("linked").status], [2, 2]);
  assert.equal([load("home/index.html"), load("linked/target")], ["my own page", "mine"]);
  assert.equal([exists("home/stoup.js"), exists("linked/index.html")], [false, false]);
});

test("each logic lies directly above those that the textbooks put below it", () => {
  const below = LOGICS.map((logic) => {
    const weaker = LOGICS.filter((other) => other !== logic && includes(logic, other));
    const next = weaker.filter((one) => !weaker.some((other) => other !== one && includes(other, one)));
    return [logic.name, ...next.map(({ name }) => name)].join(" ");
  });
  // biome-ignore format: a family a line
  assert.equal(below, [
    "IPC MPC", "MPC", "KC IPC", "LC KC", "HT LC BD2", "BD2 IPC",
    "CK IPC", "CT CK", "IS4 CT", "PLL IS4", "CPC HT",
    "K CK CPC", "KD K", "KT CT KD", "KB K", "KDB KD KB", "KTB KT KDB", "K4 K", "KD4 KD K4", "S4 IS4 KT KD4",
    "K5 K", "KD5 KD K5", "K45 K5 K4.3", "KD45 KD4 KD5 K45", "KB4 KB K45", "S5 KTB KD45 KB4 S4.3",
    "GL K4", "Grz S4", "S4.2 S4", "S4.3 S4.2 K4.3", "K4.3 K4",
  ]);
  assert.equal(weakest(["S5", "KD45", "KB4", "K5", "S4.2", "S4.3", "KB"]), ["K5", "S4.2", "KB"]);
});

test.run();
