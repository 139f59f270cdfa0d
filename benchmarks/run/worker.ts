/** What a child process of the harness does: one run at a time. */

import { Budget } from "../../src/core/budget.js";
import { FormulaTable } from "../../src/core/table.js";
import { Unsupported } from "../../src/oracle/call.js";
import { loadCalculus, plugInFrames } from "../../src/oracle/plugins.js";
import { decide } from "../../src/oracle/prove.js";
import { findLogic } from "../../src/read/logics/sums.js";
import type { Statement } from "../../src/read/statement.js";
import { Peak } from "./memory.js";
import { type Posed, posedReader } from "./posed.js";
import type { Measurement } from "./results/row.js";

export interface Task extends Posed {
  /** A name or the path of a module. Without it, the problem's default. */
  calculus?: string;
  timeoutMs: number;
  memoryMb: number;
}

const peak = new Peak();

/** Answers once the process has loaded the prover and the calculus, so that neither is timed. Returns its size. */
export async function ready(calculus: string | null): Promise<number> {
  // A module that does not load costs its run a row.
  if (calculus !== null) await loadCalculus(calculus).catch(() => {});
  return process.memoryUsage.rss() / 2 ** 20;
}

export default async function run(task: Task): Promise<Measurement> {
  const { timeoutMs, memoryMb } = task;
  let statement: Statement | undefined;
  try {
    const calculus = task.calculus === undefined ? undefined : await loadCalculus(task.calculus);
    const logic = findLogic(task.logic);
    const reader = await posedReader(task);
    peak.forget();
    const before = process.cpuUsage();
    const options = { calculus, timeoutMs, memoryMb, listModel: false };
    const table = new FormulaTable(new Budget(options));
    const read = (): Statement => {
      statement = reader(table, logic);
      return statement;
    };
    const result = decide(logic, table, read, options);
    const { timeMs, searchMs, checkMs, steps, rules } = result.stats;
    const { user, system } = process.cpuUsage(before);
    return {
      calculus: result.calculus,
      status: result.status,
      checked: result.checked,
      reason: result.reason,
      time_ms: timeMs,
      search_ms: searchMs,
      check_ms: checkMs,
      memory_mb: peak.megabytes(),
      steps,
      rules,
      cpu_ms: (user + system) / 1000,
      doubts: statement?.doubts,
    };
  } catch (error) {
    if (error instanceof Unsupported)
      return { status: "unsupported", checked: false, doubts: statement?.doubts };
    const reason = error instanceof Error ? error.message : String(error);
    const frames = plugInFrames(error);
    const message = [`${task.entry.name}: ${reason}`, ...frames].join("\n");
    const doubts = frames.length > 0 ? [{ kind: `an error in ${task.calculus}`, message }] : undefined;
    return { status: "error", checked: false, reason, doubts };
  }
}
