/** The main tables of figures say what the files in results/ do, and a race's command is the recorded one. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { parseArgsStringToArgv } from "string-argv";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ROOT } from "../support/command.js";
import { PAGES, type Page } from "../support/manual/pages.js";

type Run = Record<string, string>;

const [readme] = PAGES;
const performance = PAGES.find(({ path }) => path === "docs/performance.md") as Page;
const result = (file: string) => readFileSync(join(ROOT, "results", file), "utf8");
const runsOf = (name: string): Run[] => parse(result(`${name}.csv`), { columns: true });

const isSolved = ({ verdict }: Run) => verdict === "correct" || verdict === "new";
const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);
const count = (list: unknown[]) => list.length.toLocaleString("en");
const column = (runs: Run[], name: string) => runs.map((run) => Number(run[name]));
const seconds = (ms: number) => `${(ms / 1000).toFixed(1)} s`;

function hasCells({ path, prose }: Page, cells: string[]) {
  const row = `| ${cells.join(" | ")} |`;
  assert.ok(prose.replace(/ +/g, " ").includes(row), `${path} lacks ${row}`);
}

test("the races", () => {
  for (const name of ["mqbf", "3cnf", "cube", "lwb", "iltp", "intuitr", "kc", "lc"]) {
    const runs = runsOf(`race-${name}`);
    const provers = [...new Set(runs.map(({ calculus }) => calculus))];
    const [ours, ...peers] = provers.map((prover) => runs.filter(({ calculus }) => calculus === prover));
    const cost = (run: Run) => (isSolved(run) ? Number(run.time_ms) : 2 * Number(run.timeout_ms));
    const best = ({ problem, logic }: Run) =>
      peers
        .flat()
        .filter((run) => run.problem === problem && run.logic === logic)
        .sort((a, b) => cost(a) - cost(b))[0];
    const solved = (own: Run[]) => count(own.filter(isSolved));
    const score = (own: Run[]) => `${solved(own)} (${(sum(own.map(cost)) / own.length / 1000).toFixed(2)})`;
    const either = peers.length > 1 ? [ours.map(best)] : [];
    hasCells(performance, [count(ours), ...[ours, ...peers, ...either].map(score)]);
    const others = peers.map((own) => `${solved(own)} ${own[0].calculus}`).join(", ");
    if (name !== "intuitr") hasCells(readme, [count(ours), solved(ours), others]);
  }
});

test("the whole libraries", () => {
  for (const name of ["mqbf", "3cnf", "cube", "lwb", "iltp", "intuitr", "deep-3cnf"]) {
    const runs = runsOf(name);
    const solved = runs.filter((run) => isSolved(run) && run.checked === "true");
    const times = column(solved, "time_ms");
    hasCells(performance, [
      `\`${name}.csv\``,
      count(runs),
      count(solved),
      seconds(sum(times)),
      seconds(Math.max(...times)),
      `${Math.round((100 * sum(column(solved, "check_ms"))) / sum(times))}%`,
      `${Math.max(...column(solved, "memory_mb"))} MB`,
    ]);
  }
});

test("each file of results has its problems named", () => {
  const [, method] = performance.prose.split("### The files of results");
  const files = readdirSync(join(ROOT, "results")).filter((file) => file.endsWith(".csv"));
  assert.equal(
    files.filter((file) => !method.includes(`\`${file}\``)),
    [],
  );
});

test("a command that writes a file of results is the recorded one, but for its order and --force", () => {
  const words = (args: string[]) => args.filter((word) => word !== "--force").sort();
  const commands = performance.blocks.flatMap(({ text }) => text.replaceAll("\\\n", "").trim().split("\n"));
  assert.ok(commands.length > 0);
  for (const command of commands) {
    const [, name] = /--out (\S+)\.csv/.exec(command) ?? [];
    const [recorded] = JSON.parse(result(`${name}.meta.json`)).starts;
    assert.equal(words(parseArgsStringToArgv(command)), words(recorded.command));
  }
});

test.run();
