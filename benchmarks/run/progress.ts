/** Progress on standard error: a bar on a terminal, and now and then a plain line in a log. */

import { SingleBar } from "cli-progress";
import { isDecided, type Row } from "./results/row.js";

const LINE_EVERY_MS = 10_000;

export function tell(message: string): void {
  process.stderr.write(`stoup: ${message}\n`);
}

export class Progress {
  private readonly bar?: SingleBar;
  done = 0;
  private solved = 0;
  private lastLine = performance.now();

  constructor(private readonly total: number) {
    if (!process.stderr.isTTY) return;
    const format = "{bar} {value}/{total} runs, {solved} solved, {duration_formatted}  {problem}";
    this.bar = new SingleBar({ format, barsize: 24, clearOnComplete: true, linewrap: true });
    this.bar.start(total, 0, { solved: 0, problem: "" });
  }

  add(row: Row): void {
    this.done++;
    if (isDecided(row.status)) this.solved++;
    this.bar?.update(this.done, { solved: this.solved, problem: row.problem });
    if (this.bar || performance.now() - this.lastLine < LINE_EVERY_MS) return;
    this.lastLine = performance.now();
    process.stderr.write(`${this.done}/${this.total} runs, ${this.solved} solved, at ${row.problem}\n`);
  }

  stop(): void {
    this.bar?.stop();
  }
}
