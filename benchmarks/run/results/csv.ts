/** The file of a benchmark's results. Each row is written as soon as it is known, in one piece. */

import { closeSync, existsSync, openSync, statSync, writeFileSync } from "node:fs";
import { InputError, naming } from "../../../src/core/errors.js";
import { onFile } from "../../../src/read/disk/file.js";
import { counted } from "../../../src/show/amounts.js";
import type { Benchmark } from "../benchmark.js";
import { sortOut } from "../earlier.js";
import type { Plan } from "../plan.js";
import { tell } from "../progress.js";
import { csvLines, guarded } from "./cells.js";
import { readUndamaged } from "./damage.js";
import { lock } from "./lock.js";
import { type Layout, readResults } from "./read.js";
import { ensureSameLimits, recordStart, replaceFile } from "./record.js";
import { COLUMNS, HEADER, type Row } from "./row.js";

export class ResultFile {
  /** The rows that it had already, and keeps. */
  earlier: readonly Row[] = [];
  private layout: Layout = COLUMNS;
  private readonly descriptor: number;

  static async open(path: string, benchmark: Benchmark, plan: Plan): Promise<ResultFile> {
    const isFile = attempt(path, () => statSync(path, { throwIfNoEntry: false }))?.isFile() ?? true;
    return new ResultFile(path, benchmark, plan, isFile ? await lock(path) : undefined);
  }

  /** A pipe or a device has no lock, and no record. */
  private constructor(
    private readonly path: string,
    benchmark: Benchmark,
    plan: Plan,
    private readonly unlock?: () => void,
  ) {
    const hasContent = unlock !== undefined && existsSync(path) && statSync(path).size > 0;
    if (hasContent && !benchmark.resume && !benchmark.force) {
      throw new InputError(
        "the file exists; go on with --resume, replace it with --force, or choose another name",
      ).within(path);
    }
    const text = hasContent && !benchmark.force ? attempt(path, () => readUndamaged(path).text) : "";
    const goesOn = !HEADER.startsWith(text);
    if (goesOn) this.takeUp(benchmark, plan, text.endsWith("\n"));
    this.descriptor = attempt(path, () => openSync(path, goesOn ? "a" : "w"));
    if (!goesOn) this.write(HEADER);
    if (unlock) recordStart(path, benchmark, goesOn);
  }

  add(row: Row): void {
    this.write(csvLines([this.cellsOf(row)]));
  }

  close(): void {
    closeSync(this.descriptor);
    this.unlock?.();
  }

  /** Writes the file again with the rows that stay. The others are saved first, so that none is lost. */
  private takeUp(benchmark: Benchmark, plan: Plan, isEnded: boolean): void {
    const { path } = this;
    const { rows, layout, hasHoles } = readResults(path);
    this.layout = layout;
    // The only row's timeout may have been cut short, with nothing to compare it to.
    const isCut =
      rows.length === 1 &&
      !isEnded &&
      rows[0].timeout_ms !== benchmark.timeoutMs &&
      `${benchmark.timeoutMs}`.startsWith(`${rows[0].timeout_ms}`);
    const whole = isCut ? [] : rows;
    ensureSameLimits(path, whole, benchmark);
    const { kept, stale, trusted, strangers } = sortOut(whole, plan);
    if (stale.length > 0) {
      let number = 1;
      while (existsSync(`${path}.replaced-${number}`)) number++;
      this.save(`${path}.replaced-${number}`, stale);
      tell(
        `${path}: ${stale[0].problem} has changed since its row was made, or its name has; ${counted(stale.length, "such row")} moved to ${path}.replaced-${number}, to be run again`,
      );
    }
    if (hasHoles) tell(`${path}: a part of it is zeros, as after a crash; those rows are run again`);
    if (trusted > 0)
      tell(
        `${path}: with no digest to go by, the problems of ${counted(trusted, "row")} are taken as unchanged`,
      );
    if (strangers > 0)
      tell(`${path}: it keeps ${counted(strangers, "row")} of problems that this command does not have`);
    this.save(path, kept);
    this.earlier = kept;
  }

  private save(path: string, rows: readonly Row[]): void {
    const header = this.layout.map((column) => (typeof column === "string" ? column : column.added));
    replaceFile(path, csvLines([header, ...rows.map((row) => this.cellsOf(row))]));
  }

  /** What someone has added stays as it is, formulas too. */
  private cellsOf(row: Row): unknown[] {
    return this.layout.map((column) =>
      typeof column === "string" ? guarded(row[column]) : row.cells?.[column.at],
    );
  }

  private write(text: string): void {
    attempt(this.path, () => writeFileSync(this.descriptor, text));
  }
}

const attempt = <T>(path: string, operation: () => T): T => naming(path, () => onFile(operation));
