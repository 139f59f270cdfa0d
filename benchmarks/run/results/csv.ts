/** The file of a benchmark's results. Each row is written as soon as it is known, in one piece. */

import { closeSync, openSync, statSync, writeFileSync } from "node:fs";
import { stringify } from "csv-stringify/sync";
import { InputError, naming } from "../../../src/core/errors.js";
import { onFile, readText } from "../../../src/read/disk/file.js";
import type { Benchmark } from "../benchmark.js";
import { readResults } from "./read.js";
import { ensureSameLimits, recordStart, replaceFile } from "./record.js";
import { COLUMNS, type Row } from "./row.js";

/** A cell that a spreadsheet would take for a formula gets a quote in front. */
export function csvLines(rows: readonly (readonly unknown[])[]): string {
  return stringify(rows as unknown[][], { escape_formulas: true, cast: { boolean: String } });
}

const cellsOf = (row: Row): unknown[] => COLUMNS.map((column) => row[column]);
const HEADER = csvLines([COLUMNS]);

export class ResultFile {
  /** The rows that it had already. */
  readonly earlier: readonly Row[] = [];
  private readonly descriptor: number;
  private readonly padding: readonly string[] = [];

  constructor(
    private readonly path: string,
    benchmark: Benchmark,
  ) {
    const existing = this.attempt(() => statSync(path, { throwIfNoEntry: false }));
    const hasContent = existing?.isFile() === true && existing.size > 0;
    if (hasContent && !benchmark.resume && !benchmark.force) {
      throw new InputError(
        "the file exists; go on with --resume, replace it with --force, or choose another name",
      ).within(path);
    }
    const goesOn = hasContent && !benchmark.force && !HEADER.startsWith(this.attempt(() => readText(path)));
    if (goesOn) {
      const { rows, added } = readResults(path);
      // The only row's timeout may have been cut short, with nothing to compare it to.
      const isCut =
        rows.length === 1 && !readText(path).endsWith("\n") && rows[0].timeout_ms !== benchmark.timeoutMs;
      this.earlier = isCut && `${benchmark.timeoutMs}`.startsWith(`${rows[0].timeout_ms}`) ? [] : rows;
      ensureSameLimits(path, this.earlier, benchmark);
      this.padding = added.columns.map(() => "");
      replaceFile(
        path,
        csvLines([
          [...COLUMNS, ...added.columns],
          ...this.earlier.map((row, at) => [...cellsOf(row), ...added.cells[at]]),
        ]),
      );
    }
    this.descriptor = this.attempt(() => openSync(path, goesOn ? "a" : "w"));
    if (!goesOn) this.write(HEADER);
    if (existing?.isFile() ?? true) recordStart(path, benchmark, goesOn);
  }

  add(row: Row): void {
    this.write(csvLines([[...cellsOf(row), ...this.padding]]));
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private write(text: string): void {
    this.attempt(() => writeFileSync(this.descriptor, text));
  }

  private attempt<T>(operation: () => T): T {
    return naming(this.path, () => onFile(operation));
  }
}
