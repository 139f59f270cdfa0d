/** The folder beside the results in which the tasks find their order and leave their shards. */

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { naming } from "../../src/core/errors.js";
import { onFile } from "../../src/read/disk/file.js";
import type { Benchmark } from "../run/benchmark.js";
import { replaceFile } from "../run/results/record.js";

/** What the tasks are to run, and how to give its paths the meaning that they had on the command line. */
export interface Order extends Benchmark {
  readonly shard: readonly [number, number];
  readonly directory: string;
  readonly searchPath?: string;
}

export class ShardFolder {
  readonly path: string;
  readonly script: string;
  private readonly order: string;
  private readonly dropped: string;

  constructor(readonly out: string) {
    this.path = resolve(`${out}.shards`);
    this.script = join(this.path, "task.sh");
    this.order = join(this.path, "benchmark.json");
    this.dropped = join(this.path, "dropped");
  }

  get exists(): boolean {
    return existsSync(this.path);
  }

  get isDropped(): boolean {
    return existsSync(this.dropped);
  }

  rows(shard: number): string {
    return join(this.path, `${shard}.csv`);
  }

  /** A task writes this file last, so it also shows that the task has finished. */
  warnings(shard: number): string {
    return join(this.path, `${shard}.warnings`);
  }

  /** The matches among the names of its files. */
  matching(pattern: RegExp): string[][] {
    const names = this.exists ? this.attempt(() => readdirSync(this.path)) : [];
    return names.flatMap((name) => {
      const match = pattern.exec(name);
      return match ? [match] : [];
    });
  }

  /** Nothing if there is no such file. */
  read(name: string): string | undefined {
    try {
      return readFileSync(resolve(this.path, name), "utf8");
    } catch {
      return undefined;
    }
  }

  /** The shards that a task has begun. */
  shards(): number[] {
    return this.matching(/^(\d+)\.csv$/)
      .map(([, shard]) => Number(shard))
      .sort((a, b) => a - b);
  }

  unfinished(): number[] {
    return this.shards().filter((shard) => !this.isFinished(shard));
  }

  isFinished(shard: number): boolean {
    return existsSync(this.warnings(shard));
  }

  isEmpty(shard: number): boolean {
    return !statSync(this.rows(shard), { throwIfNoEntry: false })?.size;
  }

  prepare(order: Order): void {
    this.attempt(() => mkdirSync(this.path, { recursive: true }));
    // The script only runs its arguments, so no path passes through the shell.
    replaceFile(this.script, '#!/bin/sh\nexec "$@"\n');
    // JSON has no Infinity, so the limits go as text.
    const limits = { timeoutMs: `${order.timeoutMs}`, memoryMb: `${order.memoryMb}` };
    replaceFile(this.order, JSON.stringify({ ...order, ...limits }));
  }

  /** Nothing if it is lost or damaged. */
  readOrder(): Order | undefined {
    try {
      const order = JSON.parse(readFileSync(this.order, "utf8"));
      const limits = { timeoutMs: Number(order.timeoutMs), memoryMb: Number(order.memoryMb) };
      return limits.timeoutMs > 0 ? { ...order, ...limits } : undefined;
    } catch {
      return undefined;
    }
  }

  /** Its rows are not wanted, even if we are interrupted before its tasks have ended and it can be removed. */
  drop(): void {
    if (this.exists) replaceFile(this.dropped, "");
  }

  remove(): void {
    this.attempt(() => rmSync(this.path, { recursive: true, force: true, maxRetries: 3 }));
  }

  private attempt<T>(operation: () => T): T {
    return naming(this.path, () => onFile(operation));
  }
}
