/**
 * Runs each test file in a process of its own, and ends with "N passed, N failed".
 * uvu is content with a file that runs no test, so that counts as a failure here.
 *
 *   tsx test/run.ts            all but test/external, which needs more than a clone
 *   tsx test/run.ts WORD…      the files with one of the words in their path
 */

import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { build } from "esbuild";

const folder = fileURLToPath(new URL(".", import.meta.url));
const words = process.argv.slice(2);
const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".test.ts"))
  .filter((file) =>
    words.length > 0 ? words.some((word) => file.includes(word)) : !file.startsWith("external"),
  )
  .sort();

/** Compiled all at once, since to do so as each file loads takes over a second of every process. */
const built = mkdtempSync(join(folder, ".built-"));
process.on("exit", () => rmSync(built, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));
const ownUrl = ({ path }: { path: string }) => ({
  loader: "ts" as const,
  contents: readFileSync(path, "utf8").replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path))),
});
await build({
  entryPoints: files.map((file) => join(folder, file)),
  outbase: folder,
  outdir: built,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: true,
  sourcesContent: false,
  plugins: [{ name: "own URL", setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, ownUrl) }],
});

let passed = 0;
let failed = files.length === 0 ? 1 : 0;

/** Further certificates make each start of Node several times as long, and only a test that installs a clone needs them. */
const { NODE_EXTRA_CA_CERTS, ...offline } = process.env;

async function runFile(file: string) {
  const source = readFileSync(join(folder, file), "utf8");
  const started = performance.now();
  const { error, output } = await new Promise<{ error: unknown; output: string }>((resolve) => {
    const options = {
      timeout: 600_000,
      maxBuffer: 2 ** 26,
      env: source.includes("support/clone") ? process.env : offline,
    };
    execFile(
      process.execPath,
      ["--enable-source-maps", join(built, file.replace(/ts$/, "js"))],
      options,
      (error, stdout, stderr) => resolve({ error, output: stripVTControlCharacters(stdout + stderr) }),
    );
  });
  const total = Number(/Total:\s+(\d+)/.exec(output)?.[1] ?? 0);
  const good = Number(/Passed:\s+(\d+)/.exec(output)?.[1] ?? 0);
  const narrowed = /\btest\.(only|skip)\(/.test(source);
  const bad = Math.max(total - good, error || total === 0 || narrowed ? 1 : 0);
  passed += good;
  failed += bad;
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(`${bad > 0 ? "FAIL" : "ok  "} ${file} (${good} of ${total}, ${seconds} s)`);
  if ((error as { killed?: boolean } | null)?.killed) console.log(`${output}It ran out of time.`);
  else if (bad > 0) console.log(narrowed ? "It leaves tests out." : output || "It ran no test.");
}

await Promise.all(
  Array.from({ length: Math.min(4, availableParallelism()) }, async () => {
    for (let file = files.shift(); file !== undefined; file = files.shift()) await runFile(file);
  }),
);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
