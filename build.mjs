// After tsc: bundles the command into one script, and caches its bytecode for src/cli/launch.cts. Node starts that
// several times faster than a hundred modules. The packages that only some commands need are loaded on demand.

import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  chmodSync,
  cpSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { buildSync } from "esbuild";
import { rollup } from "rollup";

const { bin, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const EAGER = ["commander", "csv-parse"];

const [{ text }] = buildSync({
  entryPoints: ["dist/src/cli/main.js"],
  outfile: "dist/bin/command.js",
  write: false,
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  minify: true,
  lineLimit: 200,
  external: [...Object.keys(dependencies).filter((name) => !EAGER.includes(name)), "./dist/benchmarks/*"],
  define: { "import.meta.url": "bundleUrl" },
}).outputFiles;

// One character beyond ASCII makes Node read a script at half the speed, and a page that names no encoding misread it.
// Bundlers leave them in regular expressions, where an escape means the same, and in raw strings, where it would not.
function ascii(code) {
  if (/String\.raw`[^`]*[\u0080-\uffff]/.test(code))
    throw new Error("a raw string has a character beyond ASCII");
  return code.replace(/[\u0080-\uffff]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

// V8 tells a stale cache only by the length of its source, so none may be left.
rmSync("dist/bin", { recursive: true, force: true });
mkdirSync("dist/bin");
writeFileSync(
  "dist/bin/command.js",
  `(function (require, importModule, bundle) { "use strict";
const bundleUrl = new URL("../src/oracle/package.js", require("node:url").pathToFileURL(bundle)).href;
${ascii(text).replace(/(?<!\.\s*)\bimport\(/g, "importModule(")}})`,
);
renameSync("dist/src/cli/launch.cjs", bin.stoup);
chmodSync(bin.stoup, 0o755);

// The library becomes one module, which its entries and the workers share: a module costs most of a millisecond to load.
// Rollup makes it because it keeps constants constant, which V8 folds, and esbuild turns them into variables.
// The pool stays outside, for a browser's bundler to replace.
const LIBRARY = ["src/index", "src/toolkit"];
const ENTRIES = [...LIBRARY, "src/oracle/worker", "src/oracle/kept/worker", "benchmarks/run/worker"];
const library = await rollup({
  input: Object.fromEntries(ENTRIES.map((name) => [name, `dist/${name}.js`])),
  external: (id, importer) =>
    importer !== undefined && /^[^.]|\/(pool|package)\.js$/.test(id) && !isAbsolute(id),
});
function importedByLibrary(getModuleInfo) {
  const reached = new Set(LIBRARY.flatMap((name) => getModuleInfo(resolve(`dist/${name}.js`)).importedIds));
  for (const each of reached) for (const next of getModuleInfo(each).importedIds) reached.add(next);
  return reached;
}
let shared;
await library.write({
  dir: "dist",
  chunkFileNames: "shared/[name]-[hash].js",
  minifyInternalExports: false,
  plugins: [{ name: "ascii", renderChunk: ascii }],
  manualChunks(id, { getModuleInfo }) {
    shared ??= importedByLibrary(getModuleInfo);
    return shared.has(id) && !getModuleInfo(id).isEntry ? "library" : undefined;
  },
});

// The playground's site. A page that is opened from the disk may load scripts, but neither modules nor workers. So a
// worker's file only hands its code to the page, as a function, and the page starts it from that function's text.
const FOR_BROWSERS = { bundle: true, minify: true, target: "es2022", legalComments: "inline" };
cpSync("src/playground/static", "dist/site", { recursive: true });
buildSync({ ...FOR_BROWSERS, entryPoints: ["src/playground/page/main.ts"], outfile: "dist/site/stoup.js" });
buildSync({
  ...FOR_BROWSERS,
  entryPoints: ["src/playground/styles/index.css"],
  outfile: "dist/site/stoup.css",
});
for (const name of ["prover", "graphviz"])
  buildSync({
    ...FOR_BROWSERS,
    entryPoints: [`src/playground/worker/${name}.ts`],
    outfile: `dist/site/stoup-${name}.js`,
    banner: { js: "document.currentScript.work = function () {" },
    footer: { js: "};" },
    define: { "import.meta.url": "location.href" },
  });
const viz = "node_modules/@viz-js/viz";
const sources = new Set(readFileSync(`${viz}/lib/provenance.json`, "utf8").match(/https:[^"]+\.tar\.gz/g));
appendFileSync(
  "dist/site/stoup-licences.txt",
  `\nThis is Viz.js ${JSON.parse(readFileSync(`${viz}/package.json`, "utf8")).version}, unchanged but for bundling. ` +
    `The source code that it was built from, with each licence in full:\n\n${[...sources].join("\n")}\n`,
);

// Each of these runs adds the functions that it called to the cache.
const SAVING = `const { script, cache } = require("./${bin.stoup}");
process.on("exit", () => require("node:fs").writeFileSync(cache, script.createCachedData()));`;
for (const [logic, input, format = "text"] of [
  ["IPC", "p | q -> ~(~p & ~q)"],
  ["IPC", "fof(a, axiom, p <=> q). fof(c, conjecture, ~p | q)."],
  ["IPC", "fof(c, conjecture, p => p).", "szs"],
  ["S4", "[](p & q) -> <>[]p"],
  ["S4", "[](p | q) -> [][](q | p)"],
  ["KT", "begin [r1](p1 | p2) & <r1>~p1 end"],
]) {
  execFileSync(process.execPath, ["--eval", SAVING, "prove", "-", "--logic", logic, "--format", format], {
    input,
  });
}
