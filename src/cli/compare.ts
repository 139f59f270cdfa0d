import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Command } from "commander";
import type { Table } from "../../benchmarks/compare/tables.js";
import { InputError, naming } from "../core/errors.js";
import { onFile } from "../read/disk/file.js";
import { columns } from "../show/columns.js";
import { print } from "./output.js";
import { examples } from "./values.js";

export function addCompare(program: Command): void {
  program
    .command("compare")
    .description("compare the calculi and the runs in files of results")
    .argument("<files...>", "what stoup bench --out wrote")
    .option("-o, --out <file>", "write the scores as a CSV")
    .option("--html <file>", "write the tables and plots as one page")
    .option("--plots <folder>", "write each plot as an SVG file")
    .addHelpText(
      "after",
      examples("stoup compare run.csv --html run.html", "stoup compare before.csv after.csv --plots figures"),
    )
    .action(run);
}

async function run(files: string[], flags: { out?: string; html?: string; plots?: string }): Promise<void> {
  const { readEntrants } = await import("../../benchmarks/compare/entrants.js");
  const { tablesOf } = await import("../../benchmarks/compare/tables.js");
  const { csvLines, guarded } = await import("../../benchmarks/run/results/cells.js");
  const entrants = readEntrants(files, (message) => process.stderr.write(`stoup: ${message}\n`));
  const tables = tablesOf(entrants);
  if (flags.out !== undefined)
    save(flags.out, csvLines([tables[0].columns, ...tables[0].rows.map((row) => row.map(guarded))]), files);
  if (flags.html !== undefined || flags.plots !== undefined) {
    const plots = await (await import("../../benchmarks/compare/plots.js")).plotsOf(entrants);
    const { page } = await import("../../benchmarks/compare/page.js");
    if (flags.html !== undefined)
      save(
        flags.html,
        page(
          files.map((file) => basename(file)),
          tables,
          plots,
        ),
        files,
      );
    const folder = flags.plots;
    if (folder !== undefined) {
      naming(folder, () => onFile(() => mkdirSync(folder, { recursive: true })));
      for (const { name, svg } of plots) save(join(folder, `${name}.svg`), svg, files);
    }
  }
  await print(tables.map(text).join("\n\n"));
}

/** What compare writes can be made again, and may be replaced. Results cannot. */
function save(path: string, content: string, inputs: readonly string[]): void {
  naming(path, () =>
    onFile(() => {
      const holdsResults =
        inputs.includes(path) ||
        (existsSync(path) && /^.{0,3}problem\W+logic\W/.test(readFileSync(path, "latin1")));
      if (holdsResults) throw new InputError("it holds the results of a benchmark; choose another name");
      writeFileSync(path, content);
    }),
  );
}

function text({ title, note, columns: titles, rows, firstNumeric }: Table): string {
  const table = rows.length > 0 ? columns([titles, ...rows.map((row) => row.map(String))], firstNumeric) : [];
  return [title, ...[...table, ...(note ? [note] : [])].map((line) => `  ${line}`)].join("\n");
}
