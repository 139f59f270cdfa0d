import type { FormatName } from "../../src/read/entry.js";

/** What the user asks of a benchmark. It is plain data, so that a cluster's tasks can be handed the same. */
export interface Benchmark {
  readonly paths: readonly string[];
  readonly logic?: string;
  /** Whether to run Gödel's translation of each problem into that logic. */
  readonly translate?: boolean;
  /** The format of the files, if it is not to be detected. */
  readonly input?: FormatName;
  /** Files of axioms for every problem. */
  readonly axioms?: readonly string[];
  /** Names, paths of modules, "all" or "none". Without them, each problem's default. */
  readonly calculi?: readonly string[];
  /** Outside provers and what goes with them, each as NAME=TEXT. */
  readonly external?: readonly string[];
  readonly externalLogics?: readonly string[];
  readonly externalExits?: readonly string[];
  readonly validPattern?: readonly string[];
  readonly invalidPattern?: readonly string[];
  /** The folder for what the outside provers print. */
  readonly keepOutput?: string;
  readonly timeoutMs: number;
  readonly memoryMb: number;
  readonly jobs: number;
  /** The share K of N to run, counted from 1. */
  readonly shard?: readonly [number, number];
  readonly out?: string;
  readonly resume?: boolean;
  readonly force?: boolean;
  /** Another file of results, whose runs need not be made again. */
  readonly alsoDone?: string;
}

export type Limits = Pick<Benchmark, "timeoutMs" | "memoryMb">;
