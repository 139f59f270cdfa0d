/** Runs a benchmark on this machine: each problem under each contestant, a few at a time. */

import { setTimeout } from "node:timers/promises";
import { pastLimits } from "../../src/core/errors.js";
import type { Filed } from "../../src/read/entry.js";
import { counted } from "../../src/show/amounts.js";
import { runExternal } from "../outside/run.js";
import { Gathering } from "../slurm/gather.js";
import type { Benchmark } from "./benchmark.js";
import { NoWorker } from "./child.js";
import { sortOut } from "./earlier.js";
import { Lane } from "./lane.js";
import { Leftovers } from "./leftovers.js";
import { planOf, type Run } from "./plan.js";
import { Progress } from "./progress.js";
import { oneLine, storedName } from "./results/cells.js";
import { readResults } from "./results/read.js";
import { keyOf, type Measurement, type Row, verdictOf } from "./results/row.js";
import { Summary } from "./summary.js";

/**
 * Ctrl-C, a closing terminal and a scheduler signal the children too, and one may end before we hear of it. So the
 * row of a run that such a signal ended, or a shell that reports one, waits for ours, which leaves it unwritten.
 */
const STOPPED = /^(SIG(HUP|INT|QUIT|KILL|TERM)|129|130|131|137|143)$/;
const SIGNAL_WAIT_MS = 500;

export async function runBenchmark(benchmark: Benchmark): Promise<Summary> {
  const plan = await planOf(benchmark);
  const earlier =
    benchmark.out === undefined ? undefined : await Gathering.open(benchmark.out, benchmark, plan);
  const { file, summary = new Summary() } = earlier ?? {};
  const elsewhere =
    benchmark.alsoDone === undefined ? [] : sortOut(readResults(benchmark.alsoDone).rows, plan).kept;
  const done = new Set([...(earlier?.done ?? []), ...elsewhere.map(keyOf)]);
  const total = plan.count(done);
  const progress = new Progress(total);
  const leftovers = new Leftovers();
  const lanes = Array.from({ length: Math.min(benchmark.jobs, total) }, () => new Lane(benchmark, leftovers));

  const runs = plan.runs(done);
  const work = async (lane: Lane): Promise<void> => {
    for (const run of runs) {
      const { problem } = run;
      const { doubts = [], ...measurement } = await measure(run, plan.axioms, lane, benchmark, leftovers);
      const row = { ...rowOf(run, measurement, benchmark), digest: plan.digestOf(problem) };
      if (STOPPED.test(row.exit_status ?? "") && row.status === "error") await setTimeout(SIGNAL_WAIT_MS);
      summary.warnings.add(problem, "doubts" in problem ? [...problem.doubts, ...doubts] : []);
      file?.add(row);
      summary.add(row);
      progress.add(row);
    }
  };
  const outcomes = await Promise.allSettled(lanes.map(work));
  progress.stop();
  await Promise.all(lanes.map((lane) => lane.close()));
  await leftovers.close();
  file?.close();
  const failure = outcomes.find((outcome) => outcome.status === "rejected")?.reason;
  if (failure instanceof NoWorker)
    summary.abandon(`${counted(total - progress.done, "run")} could not be made: ${failure.message}`);
  else if (failure) throw failure;
  return summary;
}

async function measure(
  { problem, contestant }: Run,
  axioms: readonly Filed[],
  lane: Lane,
  benchmark: Benchmark,
  leftovers: Leftovers,
): Promise<Measurement> {
  if ("fault" in problem) return { status: "error", checked: false, reason: problem.fault };
  const { entry, file, logic } = problem;
  const { timeoutMs, memoryMb, translate } = benchmark;
  const posed = { entry, file, axioms, logic, translate };
  if (!contestant.external) return lane.run({ ...posed, calculus: contestant.source, timeoutMs, memoryMb });
  try {
    return await runExternal(contestant.external, problem.name, posed, benchmark, leftovers);
  } catch (error) {
    const fault = pastLimits("its file could not be written", error);
    return { status: "error", checked: false, reason: fault.message };
  }
}

function rowOf({ problem, contestant }: Run, measurement: Measurement, { timeoutMs }: Benchmark): Row {
  const { name, logic, expected } = problem;
  return {
    ...measurement,
    problem: name,
    logic,
    calculus: storedName(measurement.calculus ?? contestant.names[0]),
    expected,
    verdict: verdictOf(measurement, expected),
    reason: measurement.reason && oneLine(`${measurement.reason}`).slice(0, 1000),
    timeout_ms: timeoutMs,
  };
}
