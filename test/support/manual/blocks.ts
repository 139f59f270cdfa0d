/** Runs the fenced blocks of a page. The head of test/docs/examples.test.ts has the rules. */

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { readLink } from "../../../src/playground/page/link.js";
import { FORMAT_NAMES } from "../../../src/read/entry.js";
import { BARE_PATH } from "../bare.js";
import { MAIN, ROOT, scratch } from "../command.js";
import { type Block, PAGES, type Page } from "./pages.js";

export const LIBRARIES =
  /\b(iltp|lwb-sample|lwb|MQBF|3CNF|IJCAR2022-KSP|intuitR-benchmarks)\b(?![.\w-]*\.(csv|svg))/g;
export const PEERS = /(?<==)(intuitR|intuitRIL|ksp|cegarbox-in)(?= )/g;
const PROGRAMS =
  /(^|[|&;=]|\$\(?) *(awk|cat|chmod|coqc|cut|find|grep|head|lean|ls|mkdir|npm|pdflatex|python3|sed|sleep|sort|tail|tar|timeout|wc) /m;
const SLURM = /--slurm\b|\b(sbatch|squeue|scancel) /;

export type Needs = "nothing" | "more" | "slurm";

export function needsOf(text: string): Needs {
  if (SLURM.test(text)) return "slurm";
  return [LIBRARIES, PEERS, PROGRAMS].some((pattern) => text.search(pattern) >= 0) ? "more" : "nothing";
}

const isScript = ({ kind, file }: Block) => !file && (kind === "sh" || kind === "console");
const commandsOf = ({ kind, text }: Block) =>
  kind === "console" ? (text.match(/^\$ .*(\\\n.*)*/gm) ?? []).join("\n") : text;
const filesOf = (block: Block): string[] => commandsOf(block).match(/[\w-]+\.[a-z]{1,5}\b/g) ?? [];

/** The scripts that have these needs, after the earlier ones with which they share a file. */
function scriptsFor(needs: Needs, page: Page): Block[] {
  const scripts = page.blocks.filter(isScript);
  const sources = (script: Block): Block[] => [
    script,
    ...scripts
      .slice(0, scripts.indexOf(script))
      .filter((earlier) => filesOf(earlier).some((file) => filesOf(script).includes(file)))
      .flatMap(sources),
  ];
  return scripts
    .map(sources)
    .flatMap((all) => (needsOf(all.map(commandsOf).join("\n")) === needs ? all : []));
}

/** Where examples run, and the folders in which they find programs. */
export interface Place {
  cwd: string;
  path: string;
}

/** A new folder, which has the examples, and in which `stoup` is both a command and a package. */
export function newPlace(needs: Needs): Place {
  const cwd = mkdtempSync(join(scratch, "page-"));
  const bin = join(cwd, "node_modules/.bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(ROOT, join(cwd, "node_modules/stoup"));
  symlinkSync(MAIN, join(bin, "stoup"));
  for (const folder of [".", "examples"])
    cpSync(join(ROOT, "examples"), join(cwd, folder), { recursive: true });
  return { cwd, path: `${bin}:${needs === "nothing" ? BARE_PATH : process.env.PATH}` };
}

const settings = ({ cwd, path }: Place) => ({ cwd, env: { ...process.env, PATH: path } });

export function shell(script: string, place: Place, input = "") {
  const args = ["-c", `exec 2>&1\n${script}`];
  const { status, stdout } = spawnSync("sh", args, { ...settings(place), input, encoding: "utf8" });
  return { status, stdout };
}

export function succeeds(script: string, place: Place, where: string) {
  const { status, stdout } = shell(`set -e\n${script}`, place);
  assert.is(status, 0, `${where} exits with ${status}:\n${stdout}`);
}

/** A server does not end by itself, so it is stopped once it has given its address. */
async function serves(command: string, place: Place, where: string) {
  const child = spawn("sh", ["-c", `exec ${command}`], settings(place));
  const [line] = await Promise.race([once(child.stdout, "data"), once(child, "close")]);
  child.kill();
  assert.match(`${line}`, /^http:/, where);
}

const SERVER = /^stoup playground(?!.*--out).*/gm;
const untimed = (text: string) => text.replace(/[\d.]+ m?s\)/g, "TIME)").trimEnd();

async function runScript({ kind, text, place: where }: Block, place: Place) {
  if (kind === "sh") {
    for (const server of text.match(SERVER) ?? []) await serves(server, place, where);
    return succeeds(text.replace(SERVER, ""), place, where);
  }
  assert.match(text, /^\$ /, `${where} starts with no command`);
  for (const example of text.split(/^\$ /m).slice(1)) {
    const [command] = example.match(/.*(?<!\\)$|(.*\\\n)+.*/m) as [string];
    const shown = example.slice(command.length + 1);
    assert.is(untimed(shell(command, place).stdout), untimed(shown), `${where}: ${command}`);
  }
}

function check({ kind, file, text, place: where }: Block, page: Page, place: Place) {
  if (file) {
    const used = page.blocks.some((block) => isScript(block) && commandsOf(block).includes(file));
    assert.ok(used, `${where}: no example uses ${file}`);
  } else if (kind === "js") {
    const comments = [...text.matchAll(/; \/\/ (.*\n)/g)].map(([, line]) => line).join("");
    assert.equal(shell("node --input-type=module", place, text), { status: 0, stdout: comments }, where);
  } else if (kind === "json") {
    assert.type(JSON.parse(text), "object", where);
  } else if (kind === "url") {
    assert.equal(readLink(new URL(text, "file:///")).doubts, [], where);
  } else {
    assert.ok(
      (FORMAT_NAMES as readonly string[]).includes(kind),
      `${where}: nothing runs the kind "${kind}"`,
    );
    const prove = `stoup prove - --input ${kind}`;
    const runs = [prove, `${prove} --logic K`].map((command) => shell(command, place, text));
    assert.ok(
      runs.some(({ status }) => status === 0),
      `${where}: ${runs[0].stdout}`,
    );
  }
}

/** For each page that has blocks with these needs, a function that runs them. `prepare` provides for a script. */
export function* examples(needs: Needs, prepare = (script: Block, place: Place) => ({ script, place })) {
  for (const page of PAGES) {
    const scripts = scriptsFor(needs, page);
    const blocks = page.blocks.filter((block) =>
      isScript(block) ? scripts.includes(block) : needs === "nothing",
    );
    if (blocks.length === 0) continue;
    const run = async () => {
      const folder = newPlace(needs);
      for (const { file, text } of page.blocks)
        if (file) writeFileSync(join(folder.cwd, file), text, { mode: 0o755 });
      for (const block of blocks) {
        if (isScript(block)) {
          const { script, place } = prepare(block, folder);
          await runScript(script, place);
        } else check(block, page, folder);
      }
    };
    yield { name: `${page.path} is true to its examples`, run };
  }
}
